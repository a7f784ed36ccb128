import { max } from 'd3';
import type { ReactElement, ReactNode } from 'react';
import { frequencyAxis, type Limit } from '../../core/graphs/graph.ts';
import { traceDb } from '../../core/matching/figures.ts';
import type { Band } from '../../core/matching/match-design.ts';
import type { Envelope } from '../../core/matching/tolerance/monte-carlo.ts';
import type { Network } from '../../core/networks/network.ts';
import { LinePlot } from './line-plot.tsx';

export interface Behind {
  readonly label: string;
  readonly network: Network;
}

interface NetworkPlotProps {
  readonly title: string;
  readonly area: string;
  readonly name: string;
  readonly network: Network;
  /** Another at the same frequencies, drawn faintly. */
  readonly behind?: Behind;
  readonly envelopes?: readonly Envelope[];
  readonly band?: Band;
  /** Between frequencies in hertz. */
  readonly limits?: readonly Limit[];
  readonly markersHz?: readonly number[];
  readonly tools?: ReactNode;
}

/** The entries that are drawn, as row and column. */
export const SHOWN_ENTRIES = [
  { label: 'S11', row: 0, column: 0, trace: 0 },
  { label: 'S22', row: 1, column: 1, trace: 1 },
  { label: 'S21', row: 1, column: 0, trace: 2 },
];

/** Reflection and transmission in dB against frequency. */
export function NetworkPlot({
  network,
  behind,
  envelopes = [],
  band,
  limits = [],
  markersHz,
  ...panel
}: NetworkPlotProps): ReactElement {
  const { frequencyHz, ports } = network;
  const { x, size } = frequencyAxis('Frequency', frequencyHz);
  const series = SHOWN_ENTRIES.filter(({ row }) => row < ports).map(({ label, row, column, trace }) => ({
    label,
    trace,
    values: traceDb(network, row, column),
    behind: behind && traceDb(behind.network, row, column),
  }));
  const ranges = SHOWN_ENTRIES.flatMap((shown) =>
    envelopes
      .filter(({ row, column }) => row === shown.row && column === shown.column)
      .map((envelope) => ({ ...shown, ...envelope })),
  );
  const peaks = [...series.map(({ values }) => values), ...ranges.map(({ high }) => high)];
  const levels = limits.map(({ level }) => level);
  // Whole steps of 5 dB keep the axis still while a part is dragged.
  const top = 5 * Math.ceil(Math.max(0, ...peaks.map((values) => (max(values) ?? 0) + 0.5), ...levels) / 5);
  const bottom = 5 * Math.floor(Math.min(-35, ...levels.map((level) => level - 10)) / 5);
  return (
    <LinePlot
      {...panel}
      x={x}
      y={{ unit: 'dB', domain: [bottom, top] }}
      series={series}
      behindLabel={behind?.label}
      envelopes={ranges}
      markers={markersHz?.map((hertz) => hertz / size)}
      span={band && [band.lowHz / size, band.highHz / size]}
      limits={limits.map((limit) => ({ ...limit, from: limit.from / size, to: limit.to / size }))}
    />
  );
}
