import { memo, type ReactElement } from 'react';
import { formatNumber } from '../../core/units/format.ts';

type Tick = readonly [value: number, pixel: number];

export const ticksOf = (place: (value: number) => number, values: readonly number[]): Tick[] =>
  values.map((value) => [value, place(value)]);

interface PlotGridProps extends Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>> {
  readonly across: readonly Tick[];
  readonly up: readonly Tick[];
}

/** The rules of a line plot and their figures. They are drawn again only when one of them moves. */
export const PlotGrid = memo(
  ({ across, up, left, right, top, bottom }: PlotGridProps): ReactElement => (
    <>
      {across.map(([tick, x]) => (
        <g key={tick} transform={`translate(${x})`}>
          <line className="grid" y1={top} y2={bottom} />
          <text className="tick middle" y={bottom + 14}>
            {formatNumber(tick, 6)}
          </text>
        </g>
      ))}
      {up.map(([tick, y]) => (
        <g key={tick} transform={`translate(0 ${y})`}>
          <line className={tick === 0 ? 'grid major' : 'grid'} x1={left} x2={right} />
          <text className="tick end" x={left - 6} y={3.5}>
            {formatNumber(tick)}
          </text>
        </g>
      ))}
    </>
  ),
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);
