import type { Plot } from '../generators/define-generator.ts';
import type { Band, MatchDesign } from '../matching/match-design.ts';
import type { DisplayUnit } from '../units/dimensions.ts';
import { lengthUnits } from '../units/lengths.ts';
import { extentOf, frequencyAxis, type Graph, type Limit, roundStep } from './graph.ts';

/** The spec's limits that belong in a view of a match, between frequencies in hertz. */
export function limitsOf(
  { band, spec }: MatchDesign,
  view: 'response' | 'gain' | 'noise' | 'stability',
  ports: number,
): Limit[] {
  const limit = (level: number | undefined, keep: Limit['keep']): Limit[] =>
    level === undefined ? [] : [{ from: band.lowHz, to: band.highHz, level, keep }];
  const gain = limit(ports > 1 ? spec.minGainDb : undefined, 'above');
  const isMatchJudged = !spec.source || (ports > 1 && !spec.load);
  return {
    response: [...limit(isMatchJudged ? -spec.returnLossDb : undefined, 'below'), ...gain],
    gain,
    noise: limit(spec.maxNoiseFigureDb, 'below'),
    stability: [],
  }[view];
}

/** So that a flat trace does not show its rounding errors. */
const LEAST_SPAN = 0.2;

function fittedDomain({ series }: Plot): [number, number] {
  const [low, high] = extentOf(series.map(({ values }) => values));
  const room = Math.max(0, LEAST_SPAN - (high - low)) / 2;
  const step = roundStep(high - low + 2 * room, 5);
  return [step * Math.floor((low - room) / step), step * Math.ceil((high + room) / step)];
}

/** A plot along a length, which generators give in millimetres, along `unit` instead. */
export function plotIn(plot: Plot, unit: DisplayUnit): Plot {
  const { along, values } = plot;
  const { mm } = lengthUnits;
  if (along?.unit !== mm.symbol) return plot;
  return {
    ...plot,
    along: { ...along, unit: unit.symbol },
    values: values.map((value) => value * (mm.size / unit.size)),
  };
}

/** Against frequency, it has the band shaded and any limits, which are between frequencies in hertz. */
export function plotGraph(plot: Plot, band: Band, limits: readonly Limit[] = []): Graph {
  const { along, values, unit, domain = fittedDomain(plot) } = plot;
  const drawn = { y: { unit, domain }, series: plot.series.map((series, trace) => ({ ...series, trace })) };
  if (along) return { ...drawn, x: { ...along, values } };
  const { x, size } = frequencyAxis('Frequency', values);
  return {
    ...drawn,
    x,
    span: [band.lowHz / size, band.highHz / size],
    limits: limits.map((limit) => ({ ...limit, from: limit.from / size, to: limit.to / size })),
  };
}
