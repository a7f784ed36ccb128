// A non-uniform Fourier transform of type 3 (Lee and Greengard, 2005), with a Kaiser-Bessel window: the sources are
// spread onto a grid, whose transform is then read between its points. It is good to about 1e-5 of the weights' sum.
import { fourierSums } from '../../numerics/fourier.ts';
import { spansOf } from '../vectors.ts';
import { type Factor, factorsBy } from './kernels.ts';
import { FINE, kaiser, tabulated, windowAt } from './window.ts';

/** Points under the window, and its shape for twofold oversampling (Beatty, Nishimura and Pauly, 2005). */
const WIDTH = 6;
const BETA = Math.PI * Math.sqrt((0.75 * WIDTH) ** 2 - 0.8);
/** Of the grid, per wavelength. */
const CELLS = 4;
const LARGEST_SIDE = 2048;

/** The window's transform, at so many turns per cell. */
function spectrum(turns: number): number {
  const root = Math.sqrt(BETA ** 2 - (Math.PI * WIDTH * turns) ** 2);
  return (WIDTH * Math.sinh(root)) / root;
}

function lookUp(table: Float64Array, x: number): number {
  const row = Math.floor(x * FINE);
  return table[row] + (x * FINE - row) * (table[row + 1] - table[row]);
}

let tables: { window: Float64Array; undo: Float64Array } | undefined;

function tablesOf(): NonNullable<typeof tables> {
  tables ??= {
    window: tabulated(WIDTH, (x) => kaiser(BETA, x / WIDTH)),
    undo: tabulated(1, (cosine) => 1 / spectrum(cosine / CELLS)),
  };
  return tables;
}

const read = factorsBy('readGrid', () => Float64Array.from([...tablesOf().window, ...tablesOf().undo]));

/** The sides of the transform for points in wavelengths, or nothing unless they lie in z = 0 and are few enough apart. */
export function sidesFor(points: Float64Array): [number, number] | undefined {
  const [x, y, z] = spansOf(points).map(([low, high]) => Math.max(-low, high));
  const [columns, rows] = [x, y].map((reach) => 2 ** Math.ceil(Math.log2(4 * (CELLS * reach + WIDTH / 2))));
  return z === 0 && columns * rows <= LARGEST_SIDE ** 2 ? [columns, rows] : undefined;
}

/** Transforms along y where the grid is not empty, and then along x. */
function transform(grid: Float64Array, columns: number, rows: number, reach: number): void {
  const line = new Float64Array(2 * rows);
  for (let p = -reach; p <= reach; p++) {
    const at = 2 * (p & (columns - 1));
    for (let q = 0; q < 2 * rows; q++) line[q] = grid[at + (q & ~1) * columns + (q & 1)];
    fourierSums(line);
    for (let q = 0; q < 2 * rows; q++) grid[at + (q & ~1) * columns + (q & 1)] = line[q];
  }
  const visible = rows / CELLS + WIDTH;
  for (let q = 0; q < rows; q++)
    if (Math.min(q, rows - q) <= visible) fourierSums(grid.subarray(2 * q * columns, 2 * (q + 1) * columns));
}

/** Its cost for each direction does not grow with the count of sources. */
export function griddedFactor(
  points: Float64Array,
  weights: Float64Array,
  [columns, rows]: [number, number],
): Factor {
  const { window, undo } = tablesOf();
  const grid = new Float64Array(2 * columns * rows);
  const [alongX, alongY] = [new Float64Array(WIDTH), new Float64Array(WIDTH)];
  let reach = 0;
  for (let n = 0; n < weights.length / 2; n++) {
    const left = windowAt(window, CELLS * points[3 * n], alongX);
    const top = windowAt(window, CELLS * points[3 * n + 1], alongY);
    reach = Math.max(reach, -left, left + WIDTH);
    for (let i = 0; i < WIDTH; i++) {
      alongX[i] *= lookUp(undo, (CELLS * Math.abs(left + i)) / columns);
      alongY[i] *= lookUp(undo, (CELLS * Math.abs(top + i)) / rows);
    }
    for (let j = 0; j < WIDTH; j++) {
      for (let i = 0; i < WIDTH; i++) {
        const at = 2 * (((top + j) & (rows - 1)) * columns + ((left + i) & (columns - 1)));
        grid[at] += alongX[i] * alongY[j] * weights[2 * n];
        grid[at + 1] += alongX[i] * alongY[j] * weights[2 * n + 1];
      }
    }
  }
  transform(grid, columns, rows, reach);
  return read(grid, columns, rows);
}
