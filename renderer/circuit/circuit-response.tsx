import { max } from 'd3';
import type { ReactElement, ReactNode } from 'react';
import type { CircuitDesign } from '../../core/canvas/circuit-design.ts';
import { type Wave, waveOf, wavesFrom } from '../../core/canvas/column.ts';
import type { Merit } from '../../core/generators/define-generator.ts';
import { standingOf } from '../../core/generators/merits.ts';
import { frequencyAxis } from '../../core/graphs/graph.ts';
import type { Network } from '../../core/networks/network.ts';
import type { CircuitView } from '../../core/project/circuit-view.ts';
import { formatFixed } from '../../core/units/format.ts';
import { LinePlot } from '../charts/line-plot.tsx';
import type { Behind } from '../charts/network-plot.tsx';
import { Panel } from '../charts/panel.tsx';
import { Segments } from '../fields/buttons.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { Figure } from '../shell/editor-frame.tsx';
import { Empty } from '../shell/empty.tsx';
import { useCircuitAnswers } from '../state/circuits.ts';
import { setCanvas, settingsOn } from './circuit-actions.ts';

interface ResponseProps {
  readonly design: CircuitDesign;
  readonly view: CircuitView | undefined;
}

const MOST_TRANSMISSIONS = 4;

export const drivenOf = (design: CircuitDesign, { ports }: Network): number =>
  Math.min(settingsOn(design).driven, ports - 1);

const HEADLINE_MERITS = 4;

interface BandFiguresProps {
  readonly design: CircuitDesign;
  readonly band: Network;
  readonly merits: readonly Merit[] | undefined;
}

/** A generated design's first merits; or else the worst reflection over the band, and the transmissions at its centre. */
export function BandFigures({ design, band, merits }: BandFiguresProps): ReactNode {
  if (merits)
    return merits
      .slice(0, HEADLINE_MERITS)
      .map((merit) => (
        <Figure
          key={merit.key}
          label={merit.label}
          value={formatFixed(merit.value, merit.decimals)}
          unit={merit.unit}
          verdict={standingOf(merit)}
        />
      ));
  const [reflection, ...transmissions] = wavesFrom(band, drivenOf(design, band), 3);
  return (
    <>
      <Figure
        label={`Worst ${reflection.label}`}
        value={formatFixed(Math.max(...reflection.levelsDb), 1)}
        unit="dB"
      />
      {transmissions.map(({ label, centre }) => (
        <Figure
          key={label}
          label={`${label} at the centre`}
          value={formatFixed(centre.levelDb, 2)}
          unit={`dB ∠ ${formatFixed(centre.phaseDeg, 1)}°`}
        />
      ))}
    </>
  );
}

export function CircuitFigures({ design }: { design: CircuitDesign }): ReactElement {
  const view = useCircuitAnswers((answers) => answers[design.id]?.view);
  if (!view || 'fault' in view.response) return <h2>{design.name}</h2>;
  return (
    <div className="figures leading">
      <BandFigures design={design} band={view.response.band} merits={view.verdict?.merits} />
    </div>
  );
}

export function CircuitResponse({ design, view }: ResponseProps): ReactElement {
  if (!view || 'fault' in view.response) {
    return (
      <Panel title="Response" area="response">
        <Empty reason={view && 'fault' in view.response ? view.response.fault : ''} />
      </Panel>
    );
  }
  return <CircuitPlot design={design} network={view.response.plotted} />;
}

interface CircuitPlotProps {
  readonly design: CircuitDesign;
  readonly network: Network;
  readonly title?: string;
  /** Another at the same frequencies, drawn faintly. */
  readonly behind?: Behind;
}

/** What leaves the ports when the chosen one is driven. */
export function CircuitPlot({
  design,
  network: plotted,
  title = 'Response',
  behind,
}: CircuitPlotProps): ReactElement {
  const { plot } = settingsOn(design);
  const driven = drivenOf(design, plotted);
  const waves = wavesFrom(plotted, driven, MOST_TRANSMISSIONS);
  const valuesOf = ({ levelsDb, phasesDeg }: Wave): readonly number[] =>
    plot === 'level' ? levelsDb : phasesDeg;
  const { x, size } = frequencyAxis('Frequency', plotted.frequencyHz);
  const top = 5 * Math.ceil(Math.max(0, ...waves.map(({ levelsDb }) => (max(levelsDb) ?? 0) - 0.01)) / 5);
  return (
    <LinePlot
      title={title}
      area="response"
      name={`${design.name} response`}
      x={x}
      y={plot === 'level' ? { unit: 'dB', domain: [-40, top] } : { unit: '°', domain: [-180, 180] }}
      series={waves.map((wave, trace) => ({
        label: wave.label,
        trace,
        values: valuesOf(wave),
        behind: behind && valuesOf(waveOf(behind.network, wave.row, wave.column)),
      }))}
      behindLabel={behind?.label}
      span={[design.band.lowHz / size, design.band.highHz / size]}
      tools={
        <>
          {plotted.ports > 1 && (
            <NumberField
              label="From port"
              dimension="number"
              integer
              value={driven + 1}
              min={1}
              max={plotted.ports}
              onChange={(port) => setCanvas(design, { driven: port - 1 })}
            />
          )}
          <Segments
            label="Plot"
            value={plot}
            choices={{ level: 'dB', phase: 'Phase' }}
            onChange={(chosen) => setCanvas(design, { plot: chosen })}
          />
        </>
      }
    />
  );
}
