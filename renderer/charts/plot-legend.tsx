import type { ReactElement } from 'react';
import type { Series } from '../../core/graphs/graph.ts';
import { readingOf } from './plot-frame.tsx';

/** In pixels. */
const LEGEND_ROW = 14;
const [SWATCH, LETTER] = [19, 6];

/**
 * Lays the entries out in rows of a width. Each has room for its reading, so that none moves with the cursor.
 * @returns where each starts, in pixels from the first
 */
export function legendPlaces(series: readonly Series[], width: number, decimals = 1): [number, number][] {
  const places: [number, number][] = [];
  let [x, y] = [0, 0];
  for (const { label, behind } of series) {
    const room = SWATCH + LETTER * (label.length + (behind ? 2 : 1) * (5 + decimals));
    if (x > 0 && x + room > width) [x, y] = [0, y + LEGEND_ROW];
    places.push([x, y]);
    x += room;
  }
  return places;
}

interface LegendProps {
  readonly series: readonly Series[];
  readonly left: number;
  readonly places: readonly (readonly [number, number])[];
  readonly cursor: number | undefined;
  readonly decimals: number | undefined;
}

/** Each series' name, with its value at the cursor. */
export function PlotLegend({ series, left, places, cursor, decimals }: LegendProps): ReactElement[] {
  return series.map(({ label, values, trace, behind }, index) => (
    <g key={label} transform={`translate(${left + places[index][0]} ${15 + places[index][1]})`}>
      <path className={`trace trace-${trace}`} d="M0 -4h14" />
      <text className="reading halo" x={SWATCH}>
        {label} {cursor !== undefined && readingOf(values[cursor], decimals)}
        {cursor !== undefined && behind && (
          <tspan className="tick"> {readingOf(behind[cursor], decimals)}</tspan>
        )}
      </text>
    </g>
  ));
}
