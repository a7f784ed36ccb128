import { type ReactElement, useMemo, useState } from 'react';
import { statesWithData } from '../../core/components/states.ts';
import { limitsOf } from '../../core/graphs/design-graphs.ts';
import { frequencyAxis, type Limit } from '../../core/graphs/graph.ts';
import { type Chain, responseOf } from '../../core/matching/chain.ts';
import {
  boardInState,
  gainTraces,
  noiseTraces,
  stabilityTraces,
  type Trace,
} from '../../core/matching/charts/traces.ts';
import { type MatchContext, matchContext } from '../../core/matching/context.ts';
import type { MatchDesign } from '../../core/matching/match-design.ts';
import { componentOn } from '../../core/parts/board.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { LinePlot } from '../charts/line-plot.tsx';
import { NetworkPlot } from '../charts/network-plot.tsx';
import { Panel } from '../charts/panel.tsx';
import { Segments } from '../fields/buttons.tsx';
import { StillInDrag } from '../fields/still-in-drag.tsx';
import { Empty } from '../shell/empty.tsx';
import type { Solved } from '../state/assessments.ts';

const VIEWS = { response: 'S', gain: 'Gain', noise: 'Noise', stability: 'Stability' };
type View = keyof typeof VIEWS;

const TRACES: Record<Exclude<View, 'response'>, (chain: Chain) => Trace[]> = {
  gain: gainTraces,
  noise: noiseTraces,
  stability: stabilityTraces,
};

/** Whole steps keep the axis still while a part is dragged. */
function domainOf(view: View, traces: readonly Trace[]): [number, number] {
  const known = (trace: Trace): number[] => trace.values.filter(Number.isFinite);
  if (view === 'stability') return [0, 3];
  if (view === 'noise')
    return [
      0,
      Math.ceil(Math.min(Math.max(0, ...traces.flatMap(known)), 2 + Math.min(...known(traces[2]))) + 0.3),
    ];
  const top = 2 * Math.ceil(Math.max(...traces.flatMap(known)) / 2 + 0.1);
  return [Math.min(top - 10, 2 * Math.floor(Math.max(...known(traces[2])) / 2) - 4), top];
}

/** The context of the same copper with the device in another state, or why there is none. */
function contextInState(
  design: MatchDesign,
  usual: MatchContext,
  state: string | undefined,
): MatchContext | string {
  if (state === undefined) return usual;
  try {
    return matchContext(boardInState(usual.site.board, design.componentId, state), design);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

export function ResponsePanel({ design, solved }: { design: MatchDesign; solved: Solved }): ReactElement {
  const { ports } = solved.assessment.response;
  const [view, setView] = useState<View>('response');
  const [chosenState, setState] = useState<string>();
  const [first, ...others] = statesWithData(componentOn(solved.context.site.board, design.componentId));
  const state = others.find((name) => name === chosenState);
  const context = useMemo(
    () => contextInState(design, solved.context, state),
    [design, solved.context, state],
  );
  const chain = useMemo(
    () =>
      typeof context === 'string'
        ? undefined
        : context[view === 'stability' ? 'whole' : 'view'].chain(design),
    [context, view, design],
  );
  const panel = {
    title: 'Response',
    area: 'response',
    name: `${design.name} ${view}`,
    tools: (
      <>
        {others.length > 0 && (
          <select
            aria-label="State shown"
            value={state ?? first}
            onChange={({ target }) => setState(target.value)}
          >
            {[first, ...others].map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
        {ports > 1 && (
          <StillInDrag>
            <Segments label="Response shown" value={view} choices={VIEWS} onChange={setView} />
          </StillInDrag>
        )}
      </>
    ),
  };
  const empty = (message: string): ReactElement => (
    <Panel {...panel}>
      <Empty reason={message} />
    </Panel>
  );
  if (!chain) return empty(String(context));

  const { band, chart } = design;
  const limits = state ? [] : limitsOf(design, view, ports);
  if (view === 'response' || ports === 1)
    return (
      <NetworkPlot
        {...panel}
        network={responseOf(chain)}
        band={band}
        limits={limits}
        markersHz={chart?.markersHz}
      />
    );
  const traces = TRACES[view](chain);
  if (traces[2].values.every(Number.isNaN))
    return empty('There is no noise data near the band. Import or paste the noise table under Components.');

  const { frequencyHz } = chain.passives[0];
  const [lowHz, highHz] = [frequencyHz[0], frequencyHz[frequencyHz.length - 1]];
  const isStability = view === 'stability';
  const { x, size } = frequencyAxis(isStability ? 'All frequencies with data' : 'Frequency', frequencyHz);
  const shownLimits: Limit[] = isStability ? [{ from: lowHz, to: highHz, level: 1, keep: 'above' }] : limits;
  return (
    <LinePlot
      {...panel}
      x={x}
      y={{ unit: isStability ? '' : 'dB', domain: domainOf(view, traces) }}
      decimals={2}
      series={traces.map((trace, index) => ({ ...trace, trace: index }))}
      span={[band.lowHz / size, band.highHz / size]}
      markers={chart?.markersHz.map((hertz) => hertz / size)}
      limits={shownLimits.map((limit) => ({ ...limit, from: limit.from / size, to: limit.to / size }))}
    />
  );
}
