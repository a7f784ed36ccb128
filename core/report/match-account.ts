import { waveOf } from '../canvas/column.ts';
import type { Merit } from '../generators/define-generator.ts';
import { decibels } from '../generators/merits.ts';
import { limitsOf, plotGraph } from '../graphs/design-graphs.ts';
import { roundDomain } from '../graphs/graph.ts';
import { assess, hasAmplifier } from '../matching/assess.ts';
import { noiseTraces, stabilityTraces, type Trace } from '../matching/charts/traces.ts';
import type { MatchContext } from '../matching/context.ts';
import { type Figures, missLabel } from '../matching/figures.ts';
import { noiseFault } from '../matching/findings/noise-findings.ts';
import { type MatchDesign, stageComponentIds } from '../matching/match-design.ts';
import { elementRows, figureRows } from '../matching/rows.ts';
import type { Network } from '../networks/network.ts';
import { amplitudeFromDb } from '../numerics/scalar.ts';
import { componentOn } from '../parts/board.ts';
import { contextOf } from '../project/boards.ts';
import { plottedResponse } from '../project/builds.ts';
import type { Project } from '../project/project.ts';
import type { DisplayUnit } from '../units/dimensions.ts';
import { block, caption, facts, figuresLine, sheet } from './blocks.ts';
import type { DesignAccount } from './chapter.ts';
import { lineChart } from './line-chart.ts';
import type { Content } from './markup.ts';
import { smithChart } from './smith-chart.ts';

/** Row and column, in the order of their styles of trace. */
const ENTRIES = [
  [0, 0],
  [1, 1],
  [1, 0],
];

function meritsOf(design: MatchDesign, { missDb, gainDb, noise }: Figures, { site }: MatchContext): Merit[] {
  const { spec, band } = design;
  const devices = stageComponentIds(design).map((id) => componentOn(site.board, id));
  // Noise that is known over only a part of the band meets no spec.
  const noiseDb = noise && !noiseFault(devices, band, spec) ? noise.maxDb : Number.NaN;
  return [
    ...missDb.map((worst, port) =>
      decibels('missDb', `Worst ${missLabel(spec, port)}`, worst, { most: -spec.returnLossDb }),
    ),
    ...(gainDb ? [decibels('minGainDb', 'Least gain', gainDb.min, { least: spec.minGainDb })] : []),
    decibels('maxNoiseFigureDb', 'Worst noise figure', noiseDb, { most: spec.maxNoiseFigureDb }),
  ];
}

function responseCharts(design: MatchDesign, response: Network): Content {
  const series = ENTRIES.filter(([row]) => row < response.ports)
    .map(([row, column]) => waveOf(response, row, column))
    .map(({ label, levelsDb }) => ({ label, values: levelsDb }));
  const limits = limitsOf(design, 'response', response.ports);
  const levels = limits.map(({ level }) => level);
  const [, top] = roundDomain([...series.map(({ values }) => values), levels, [-1]], 5);
  const [bottom] = roundDomain([[-34, ...levels.map((level) => level - 9)]], 5);
  const plot = { title: 'Response', values: [...response.frequencyHz], unit: 'dB', series };
  const allowed = limits.find(({ keep }) => keep === 'below');
  return [
    lineChart(plot.title, 'half', plotGraph({ ...plot, domain: [bottom, top] }, design.band, limits)),
    smithChart(response, design.band, allowed && amplitudeFromDb(allowed.level)),
  ];
}

function amplifierCharts(design: MatchDesign, { whole, view }: MatchContext, { noise }: Figures): Content {
  const chart = (title: string, hertz: Float64Array, unit: string, series: Trace[], top: number): Content => {
    const plot = { title, values: [...hertz], unit, series, domain: [0, top] as const };
    const limits = limitsOf(design, unit === 'dB' ? 'noise' : 'stability', 2);
    return lineChart(title, 'half', plotGraph(plot, design.band, limits));
  };
  const noiseTop = Math.ceil(Math.max(noise?.maxDb ?? 0, design.spec.maxNoiseFigureDb ?? 0) + 1);
  return [
    chart('Stability', whole.sweep.frequencyHz, '', stabilityTraces(whole.chain(design)), 3),
    noise && chart('Noise', view.sweep.frequencyHz, 'dB', noiseTraces(view.chain(design)), noiseTop),
  ];
}

/** @throws InputError where a part cannot be built, or has no data for the band */
export function matchAccount(project: Project, design: MatchDesign, unit: DisplayUnit): DesignAccount {
  const context = contextOf(project, design);
  const { board } = context.site;
  const built = assess(design, context);
  const { layout, figures, findings } = built;
  const rows = figureRows(figures, design.spec);
  return {
    layout,
    findings,
    merits: meritsOf(design, figures, context),
    headline: figuresLine(rows),
    blocks: [
      responseCharts(design, plottedResponse(project, design, built)),
      hasAmplifier(design, board) && amplifierCharts(design, context, figures),
      block('Figures', 'half', [facts(rows), caption('Over the band, from board edge to board edge.')]),
    ],
    dimensions: block('Dimensions', 'whole', sheet(elementRows(design, board, unit))),
  };
}
