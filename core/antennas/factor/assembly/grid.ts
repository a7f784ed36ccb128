// AssemblyScript. The tables and the constants are those of gridded.ts.
import { between, FINE, windowAt } from './window';

const WIDTH = 6;
const CELLS = 4;
const WINDOW_BYTES = 8 * (WIDTH * FINE + 2);
const UNDO_BYTES = 8 * (FINE + 2);

/** The window's values about one direction. */
const ALONG_X = memory.data(8 * WIDTH, 8);
const ALONG_Y = memory.data(8 * WIDTH, 8);

function undone(undo: usize, cosine: f64): f64 {
  const fine = abs(cosine) * FINE;
  return between(undo + 8 * <i32>fine, fine - floor(fine));
}

/** Writes the transform toward each direction, and then toward its opposite. Both tables lie before the grid. */
export function readGrid(
  grid: usize,
  directions: usize,
  count: i32,
  sums: usize,
  columns: i32,
  rows: i32,
): void {
  const undo = grid - UNDO_BYTES;
  const window = undo - WINDOW_BYTES;
  for (let d = 0; d < count; d++) {
    const u = load<f64>(directions + 24 * d);
    const v = load<f64>(directions + 24 * d, 8);
    const left = windowAt(window, WIDTH, (u * columns) / CELLS, ALONG_X);
    const top = windowAt(window, WIDTH, (v * rows) / CELLS, ALONG_Y);
    let toward = f64x2.splat(0);
    let away = toward;
    for (let i = 0; i < WIDTH; i++) {
      const here = grid + 16 * ((left + i) & (columns - 1));
      const there = grid + 16 * (-(left + i) & (columns - 1));
      const alongX = v128.load64_splat(ALONG_X + 8 * i);
      for (let j = 0; j < WIDTH; j++) {
        const share = f64x2.mul(alongX, v128.load64_splat(ALONG_Y + 8 * j));
        toward = f64x2.add(
          toward,
          f64x2.mul(share, v128.load(here + 16 * columns * ((top + j) & (rows - 1)))),
        );
        away = f64x2.add(away, f64x2.mul(share, v128.load(there + 16 * columns * (-(top + j) & (rows - 1)))));
      }
    }
    const scale = f64x2.splat(undone(undo, u) * undone(undo, v));
    v128.store(sums + 32 * d, f64x2.mul(scale, toward));
    v128.store(sums + 32 * d, f64x2.mul(scale, away), 16);
  }
}
