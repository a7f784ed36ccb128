import { clamp } from '../numerics/scalar.ts';
import type { ArrayAnalysis, Beam } from './analyse-array.ts';
import type { FarField } from './far-field.ts';
import { poleOf, type Vector, widthAbout } from './vectors.ts';

/** Evenly spaced polar angles (rows, 0 to π) and azimuths (columns, 0 to 2π) about a pole, ends included. */
export interface SphereGrid {
  /** Index of the axis that is the pole. With 2, for z, rows are θ and columns are φ. */
  readonly pole: 0 | 1 | 2;
  readonly rows: number;
  readonly columns: number;
}

/** The pattern over the whole sphere, for display. No figure is read from it. */
export interface PatternGrid extends SphereGrid {
  /** Row by row. */
  readonly dbi: Float32Array;
  readonly peakDbi: number;
  readonly beam: Beam;
}

/** Enough for a smooth outline, as steps per quarter turn. */
const LEAST_STEPS = 36;

/** What a pattern may cost, in terms summed, and one that follows the pointer. */
const [MOST_COST, DRAFT_COST] = [6e8, 3e6];

/** A line's lobes are cones about it. With the pole along the line they follow the rows, and columns can be few. */
function gridFor({ extents, detail, cost }: FarField, mostCost: number): SphereGrid {
  const pole = poleOf(extents);
  const [down, round] = [Math.hypot(...extents), widthAbout(extents, pole)].map(
    // A lobe is 1/size radians wide or more.
    (size) => (Math.PI / 2) * (size + detail / (2 * Math.PI)),
  );
  const wanted =
    pole === 2
      ? [Math.min(10 * down, 270), Math.min(8.5 * round, 180)]
      : [Math.min(16 * down, 1800), Math.min(12 * round, 60)];
  const least = [LEAST_STEPS, pole === 2 ? LEAST_STEPS : 24];
  const [rows, columns] = wanted.map((steps, side) => Math.max(steps, least[side]));
  const share = clamp(Math.sqrt(mostCost / (4 * rows * columns * cost)), 0, 1);
  const [steps, turns] = [rows, columns].map((count, side) =>
    Math.max(least[side], Math.ceil(share * count)),
  );
  return { pole, rows: 2 * steps + 1, columns: 4 * turns + 1 };
}

/** Calls `visit` with the index and the unit vector of each point of a grid. */
export function forEachDirection(
  { pole, rows, columns }: SphereGrid,
  visit: (index: number, x: number, y: number, z: number) => void,
): void {
  const azimuths = Float64Array.from({ length: columns }, (_, i) => (2 * Math.PI * i) / (columns - 1));
  const [cosines, sines] = [azimuths.map(Math.cos), azimuths.map(Math.sin)];
  const vector = new Float64Array(3);
  for (let row = 0; row < rows; row++) {
    const polar = (Math.PI * row) / (rows - 1);
    const ring = Math.sin(polar);
    vector[pole] = Math.cos(polar);
    for (let column = 0; column < columns; column++) {
      vector[(pole + 1) % 3] = ring * cosines[column];
      vector[(pole + 2) % 3] = ring * sines[column];
      visit(row * columns + column, vector[0], vector[1], vector[2]);
    }
  }
}

/** The directivity toward a vector of any length, interpolated between the four nearest samples. */
export function dbiToward({ pole, rows, columns, dbi }: PatternGrid, vector: Vector): number {
  const [along, first, second] = [vector[pole], vector[(pole + 1) % 3], vector[(pole + 2) % 3]];
  const row = (Math.atan2(Math.hypot(first, second), along) / Math.PI) * (rows - 1);
  const column = ((Math.atan2(second, first) / (2 * Math.PI) + 1) % 1) * (columns - 1);
  const [top, left] = [Math.min(Math.floor(row), rows - 2), Math.min(Math.floor(column), columns - 2)];
  const across = (i: number): number => dbi[i] + (dbi[i + 1] - dbi[i]) * (column - left);
  const upper = across(top * columns + left);
  return upper + (across((top + 1) * columns + left) - upper) * (row - top);
}

/** The directivity at each point of a grid whose rows and columns are odd in number. */
export function sampleOn(field: FarField, grid: SphereGrid): Float32Array {
  const { rows, columns } = grid;
  const upper = ((rows + 1) / 2) * columns;
  const directions = new Float64Array(3 * upper);
  forEachDirection(grid, (index, x, y, z) => {
    if (index >= upper) return;
    directions[3 * index] = x;
    directions[3 * index + 1] = y;
    directions[3 * index + 2] = z;
  });
  const powers = field.powers(directions, true);
  const dbi = new Float32Array(rows * columns);
  for (let index = 0; index < dbi.length; index++) {
    const row = rows - 1 - Math.floor(index / columns);
    const opposite = row * columns + (((index % columns) + (columns - 1) / 2) % (columns - 1));
    dbi[index] = field.dbi(powers[index < upper ? 2 * index : 2 * opposite + 1]);
  }
  return dbi;
}

/** Samples the pattern on a grid whose fineness follows the width of its lobes. */
export function samplePattern({ field, directivityDbi, beam }: ArrayAnalysis, isDraft = false): PatternGrid {
  const grid = gridFor(field, isDraft ? DRAFT_COST : MOST_COST);
  return { ...grid, dbi: sampleOn(field, grid), peakDbi: directivityDbi, beam };
}
