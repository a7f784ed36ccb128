import { dot } from './lists.ts';
import { clamp } from './scalar.ts';

export interface Fit {
  readonly x: readonly number[];
  /** Sum of the squared residuals. */
  readonly cost: number;
}

export type Residuals = (x: readonly number[]) => readonly number[];

const STEP = 1e-6;

/** Gaussian elimination, which needs no pivoting on a positive definite matrix. It overwrites its arguments. */
export function solvePositiveDefinite(matrix: number[][], right: number[]): number[] {
  const n = right.length;
  for (let pivot = 0; pivot < n; pivot++) {
    for (let row = pivot + 1; row < n; row++) {
      const factor = matrix[row][pivot] / matrix[pivot][pivot];
      for (let column = pivot; column < n; column++) matrix[row][column] -= factor * matrix[pivot][column];
      right[row] -= factor * right[pivot];
    }
  }
  for (let row = n - 1; row >= 0; row--) {
    for (let column = row + 1; column < n; column++) right[row] -= matrix[row][column] * right[column];
    right[row] /= matrix[row][row];
  }
  return right;
}

/** Columns of the Jacobian. */
function slopesAt(residuals: Residuals, x: readonly number[], here: readonly number[]): number[][] {
  return x.map((value, axis) => {
    const step = value > 0.5 ? -STEP : STEP;
    return residuals(x.with(axis, value + step)).map((moved, i) => (moved - here[i]) / step);
  });
}

/** The standard deviation of each variable at a minimum, where the residuals are in standard deviations. */
export function standardErrors(residuals: Residuals, x: readonly number[]): number[] {
  const slopes = slopesAt(residuals, x, residuals(x));
  const normal = slopes.map((a) => slopes.map((b) => dot(a, b)));
  return x.map((_, axis) => {
    const unit = x.map((_value, other) => Number(other === axis));
    return Math.sqrt(
      solvePositiveDefinite(
        normal.map((row) => [...row]),
        unit,
      )[axis],
    );
  });
}

/** Columns of the Jacobian; zero for a variable that the gradient presses against its bound. */
function freeSlopes(residuals: Residuals, x: readonly number[], here: readonly number[]): number[][] {
  return slopesAt(residuals, x, here).map((slope, axis) => {
    const value = x[axis];
    const gradient = dot(slope, here);
    const pinned = (value <= 0 && gradient > 0) || (value >= 1 && gradient < 0);
    return pinned ? slope.fill(0) : slope;
  });
}

/** Levenberg-Marquardt inside the unit cube. It stops when a step gains less than `tolerance` of the cost. */
export function leastSquares(
  residuals: Residuals,
  start: readonly number[],
  { iterations, tolerance, damping = 0.05 }: { iterations: number; tolerance: number; damping?: number },
): Fit {
  let x = start.map((value) => clamp(value, 0, 1));
  let here = residuals(x);
  let cost = dot(here, here);
  for (let iteration = 0; iteration < iterations; iteration++) {
    const slopes = freeSlopes(residuals, x, here);
    const normal = slopes.map((a) => slopes.map((b) => dot(a, b)));
    const size = Math.max(...normal.map((row, i) => row[i]));
    if (!(size > 0)) break;

    const before = cost;
    for (let attempt = 0; attempt < 8 && cost === before; attempt++) {
      const move = solvePositiveDefinite(
        normal.map((row, i) => row.with(i, row[i] + damping * size)),
        slopes.map((slope) => -dot(slope, here)),
      );
      const trial = x.map((value, axis) => clamp(value + move[axis], 0, 1));
      const there = residuals(trial);
      const trialCost = dot(there, there);
      if (trialCost < cost) [x, here, cost] = [trial, there, trialCost];
      damping = cost < before ? Math.max(damping / 5, 1e-10) : damping * 4;
    }
    if (!(cost < before * (1 - tolerance))) break;
  }
  return { x, cost };
}
