import { max } from 'd3';
import type { ReactElement, ReactNode } from 'react';
import { abs, type Complex, ZERO } from '../../core/numerics/complex.ts';
import { amplitudeFromDb, clamp } from '../../core/numerics/scalar.ts';
import type { Table } from '../../core/text/csv.ts';
import { formatQuantity } from '../../core/units/format.ts';
import { SmithChart } from './smith-chart.tsx';

/** A reflection against frequency. A dot marks its start. */
export interface Locus {
  readonly label: string;
  readonly trace: number;
  readonly isBehind?: boolean;
  readonly points: readonly Complex[];
}

interface LociChartProps {
  readonly title: string;
  readonly area: string;
  readonly name: string;
  readonly frequencyHz: Float64Array;
  readonly loci: readonly Locus[];
  /** The level of reflection to draw a circle at. */
  readonly limitDb?: number;
  /** Absent, the points are joined by straight lines. */
  readonly shape?: 'smooth' | 'straight';
  /** Magnifies loci that lie near the centre. */
  readonly isCloseUp?: boolean;
  readonly tools: ReactNode;
}

const CLOSEST = 8;

export function LociChart({
  frequencyHz,
  loci,
  limitDb,
  shape = 'straight',
  isCloseUp,
  ...panel
}: LociChartProps): ReactElement {
  const styled = loci.map((locus) => ({
    ...locus,
    className: `trace trace-${locus.trace}${locus.isBehind ? ' behind' : ''}`,
  }));
  const table = (): Table => [
    ['Frequency (Hz)', ...loci.flatMap(({ label }) => [`${label} real`, `${label} imaginary`])],
    ...Array.from(frequencyHz, (hertz, i) => [
      hertz,
      ...loci.flatMap(({ points }) => [points[i].re, points[i].im]),
    ]),
  ];
  const stopAt = (index: number): { label: string; gamma: Complex } => {
    const [{ label, points }, point] = [
      loci[Math.floor(index / frequencyHz.length)],
      index % frequencyHz.length,
    ];
    return { label: `${label}, ${formatQuantity(frequencyHz[point], 'frequency', 5)}`, gamma: points[point] };
  };
  const reach = max(loci, ({ points }) => max(points, abs)) ?? 1;
  const limit = limitDb === undefined ? undefined : amplitudeFromDb(limitDb);
  // Whole steps keep the chart still under small changes.
  const closeUp = clamp(Math.floor(0.8 / Math.max(reach, limit ?? 0)), 1, CLOSEST);
  return (
    <SmithChart
      {...panel}
      reach={reach}
      closeUp={isCloseUp ? closeUp : 1}
      stops={{ count: loci.length * frequencyHz.length, at: stopAt }}
      legend={styled}
      table={table}
    >
      {(scale) => (
        <>
          {limit !== undefined && (
            <path className="limit filled" d={scale.circle({ centre: ZERO, radius: limit })} />
          )}
          {styled.map(({ label, trace, className, isBehind, points }) => (
            <g key={label}>
              <path className={className} d={scale.path(points, shape)} />
              <circle className={`dot trace-${trace}`} {...scale.place(points[0])} r={isBehind ? 1.5 : 2.5} />
            </g>
          ))}
        </>
      )}
    </SmithChart>
  );
}
