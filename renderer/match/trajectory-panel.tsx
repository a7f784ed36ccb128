import { type ReactElement, useMemo } from 'react';
import { type RoutePicture, routePicture } from '../../core/matching/charts/route-picture.ts';
import {
  type ChartSettings,
  DEFAULT_CHART,
  type MatchDesign,
  withLadders,
} from '../../core/matching/match-design.ts';
import { spansOf } from '../../core/matching/rungs.ts';
import { dragNode } from '../../core/matching/tuning/drag.ts';
import { abs, type Complex } from '../../core/numerics/complex.ts';
import { formatQuantity } from '../../core/units/format.ts';
import { SmithChart } from '../charts/smith-chart.tsx';
import type { LegendEntry } from '../charts/smith-corners.tsx';
import { Segments } from '../fields/buttons.tsx';
import { StillInDrag } from '../fields/still-in-drag.tsx';
import type { Solved } from '../state/assessments.ts';
import { draftItem, editItem } from '../state/workspace.ts';
import { ChartCircles } from './chart-circles.tsx';
import { ChartMenu } from './chart-menu.tsx';
import { endOf, RouteDrawing } from './route-drawing.tsx';

interface TrajectoryPanelProps {
  readonly design: MatchDesign;
  readonly solved: Solved;
  readonly span: number;
  readonly selected: string | undefined;
  onSpan(span: number): void;
}

const END_LABELS = { connector: 'At the connector', source: 'Source, as seen', load: 'Load, as seen' };

function legendOf({ aim, circles, ends }: RoutePicture, shown: ChartSettings['circles']): LegendEntry[] {
  const entries: [unknown, string, string][] = [
    [circles && shown.includes('stability'), 'Unstable', 'unstable-edge'],
    [circles && shown.includes('gain'), ends === 'source' ? 'Avail. gain' : 'Power gain', 'circles gain'],
    [circles?.noise && shown.includes('noise'), 'Noise', 'circles noise'],
    [true, 'Band', 'locus'],
    [aim, aim?.label ?? '', 'limit'],
  ];
  return entries.filter(([isShown]) => isShown).map(([, label, className]) => ({ label, className }));
}

function spanLabel(span: number, count: number): string {
  if (span === 0) return count > 2 ? 'In' : 'Input';
  if (span === count - 1) return count > 2 ? 'Out' : 'Output';
  return `${span}–${span + 1}`;
}

/** One network on the Smith chart, at the centre of the band. */
export function TrajectoryPanel({
  design,
  solved,
  span,
  selected,
  onSpan,
}: TrajectoryPanelProps): ReactElement {
  const { context } = solved;
  const { ports } = solved.assessment.response;
  const chart = design.chart ?? DEFAULT_CHART;
  const { direction } = chart;
  const picture = useMemo(
    () => routePicture(design, context, { span, direction }, selected),
    [design, context, span, direction, selected],
  );
  const { arcs, circles, ends } = picture;
  const chosen = arcs.find(({ rung }) => rung?.members.some(({ id }) => id === selected));
  const spans = spansOf(design, ports);

  const setChart = (changes: Partial<ChartSettings>): void =>
    editItem('Set up the chart', 'designs', { ...design, chart: { ...chart, ...changes } });
  const move = (
    id: string,
    target: Complex,
    { shiftKey, altKey }: { shiftKey: boolean; altKey: boolean },
  ): void => {
    const alone = shiftKey ? 'one value' : 'one part';
    const tunes = (chart.drag === 'two') === altKey ? alone : 'two parts';
    draftItem(
      'designs',
      withLadders(design, dragNode(context.centre, design, { span, direction }, { id, target, tunes })),
    );
  };

  return (
    <SmithChart
      title="Smith chart"
      area="smith"
      name={`${design.name} ${spanLabel(span, spans.length).toLowerCase()}`}
      view={chart.view}
      onView={(view) => setChart({ view })}
      menu={
        <ChartMenu
          chart={chart}
          known={context.whole.sweep.frequencyHz}
          isTwoPort={ports > 1}
          onChange={setChart}
        />
      }
      tools={
        <StillInDrag>
          <span className="dim">{formatQuantity(context.site.frequencyHz, 'frequency')}</span>
          {ports > 1 && (
            <Segments
              label="Network shown"
              value={String(span)}
              choices={Object.fromEntries(spans.map((_, index) => [index, spanLabel(index, spans.length)]))}
              onChange={(index) => onSpan(Number(index))}
            />
          )}
        </StillInDrag>
      }
      resting={
        chosen
          ? { label: `After ${chosen.rung?.element.id}`, gamma: endOf(chosen.points) }
          : { label: END_LABELS[ends], gamma: endOf(endOf(arcs).points) }
      }
      reach={Math.max(...arcs.flatMap(({ points }) => [points[0], endOf(points)].map(abs)))}
      legend={legendOf(picture, chart.circles)}
      table={() => [
        ['Node', 'Γ real', 'Γ imaginary'],
        ['start', arcs[0].points[0].re, arcs[0].points[0].im],
        ...arcs.map(({ rung, points }, k) => [
          rung?.element.id ?? (k > 0 ? 'end' : 'lead'),
          endOf(points).re,
          endOf(points).im,
        ]),
      ]}
    >
      {(scale) => (
        <>
          {circles && <ChartCircles circles={circles} shown={chart.circles} scale={scale} />}
          <RouteDrawing design={design} picture={picture} selected={selected} scale={scale} onMove={move} />
        </>
      )}
    </SmithChart>
  );
}
