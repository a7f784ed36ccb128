import type { Network } from '../networks/network.ts';
import type { Plot, Specimen } from './define-generator.ts';
import { across } from './merits.ts';

const PLOT_POINTS = 61;

export const overSweep = (specimen: Specimen): Network =>
  specimen.response(across(specimen.sweep, PLOT_POINTS));

export const tracePlot = (
  network: Network,
  title: string,
  unit: string,
  traces: Record<string, number[]>,
): Plot => ({
  title,
  values: [...network.frequencyHz],
  unit,
  series: Object.entries(traces).map(([label, values]) => ({ label, values })),
});

/** For waves that are meant to vanish, whose nulls would otherwise set the scale. */
export const leakPlot = (network: Network, traces: Record<string, number[]>): Plot => ({
  ...tracePlot(network, 'Isolation and match', 'dB', traces),
  domain: [-50, 0],
});

/** One trace from several, such as their highest. */
export const atEachPoint = (traces: readonly number[][], pick: (...values: number[]) => number): number[] =>
  traces[0].map((_, point) => pick(...traces.map((trace) => trace[point])));

export const extremes = (traces: readonly number[][]): Record<string, number[]> => ({
  Highest: atEachPoint(traces, Math.max),
  Lowest: atEachPoint(traces, Math.min),
});
