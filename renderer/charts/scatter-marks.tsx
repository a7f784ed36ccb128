import { symbol, symbolsFill } from 'd3';
import type { ReactElement } from 'react';
import type { Scatter } from '../../core/graphs/graph.ts';

type Pair = readonly [x: number, y: number];

const shapeOf = (index: number): string => symbol(symbolsFill[index % symbolsFill.length], 22)() ?? '';

/** Each set has a shape of its own. */
export function ScatterMarks({
  scatters,
  place,
}: {
  scatters: readonly Scatter[];
  /** Nothing, for a point that is off the plot. */
  place(point: Pair): Pair | undefined;
}): ReactElement[] {
  return [...scatters.entries()].map(([set, { label, points }]) => (
    <g key={set} className="scatter" data-series={label}>
      <title>{label}</title>
      {[...points.map(place).entries()].map(
        ([index, at]) => at && <path key={index} d={shapeOf(set)} transform={`translate(${at.join()})`} />,
      )}
    </g>
  ));
}

/** Names the first set, and counts the others. It ends at x. */
export function ScatterLegend({
  scatters,
  x,
  y,
}: {
  scatters: readonly Scatter[];
  x: number;
  y: number;
}): ReactElement | null {
  if (scatters.length === 0) return null;
  return (
    <g transform={`translate(${x - 4} ${y})`}>
      <path className="scatter" d={shapeOf(0)} transform="translate(0 -4)" />
      <text className="tick end" x={-8}>
        {scatters[0].label.slice(0, 18)}
        {scatters.length > 1 && ` and ${scatters.length - 1} more`}
      </text>
    </g>
  );
}
