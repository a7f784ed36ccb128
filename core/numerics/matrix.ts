import { add, type Complex, complex, mul, ZERO } from './complex.ts';
import { solveInPlace } from './gauss-jordan.ts';

/** Square, row by row, and interleaved, like one frequency of a network. */
export type Matrix = Float64Array;

export const orderOf = (matrix: Matrix): number => Math.sqrt(matrix.length / 2);

export function valueAt(matrix: Matrix, row: number, column: number): Complex {
  const at = 2 * (row * orderOf(matrix) + column);
  return complex(matrix[at], matrix[at + 1]);
}

export function matrixOf(order: number, entryOf: (row: number, column: number) => Complex): Matrix {
  const matrix = new Float64Array(2 * order * order);
  for (let at = 0; at < order * order; at++) {
    const { re, im } = entryOf(Math.floor(at / order), at % order);
    matrix[2 * at] = re;
    matrix[2 * at + 1] = im;
  }
  return matrix;
}

export const diagonal = (order: number, value: Complex): Matrix =>
  matrixOf(order, (row, column) => (row === column ? value : ZERO));

export const transposed = (a: Matrix): Matrix =>
  matrixOf(orderOf(a), (row, column) => valueAt(a, column, row));

/** x·a + y·b */
export const combined = (x: number, a: Matrix, y: number, b: Matrix): Matrix =>
  a.map((value, i) => x * value + y * b[i]);

export function product(a: Matrix, b: Matrix): Matrix {
  const order = orderOf(a);
  return matrixOf(order, (row, column) => {
    let sum = ZERO;
    for (let k = 0; k < order; k++) sum = add(sum, mul(valueAt(a, row, k), valueAt(b, k, column)));
    return sum;
  });
}

export const applied = (a: Matrix, vector: readonly Complex[]): Complex[] =>
  vector.map((_, row) => vector.reduce((sum, value, k) => add(sum, mul(valueAt(a, row, k), value)), ZERO));

/** a⁻¹·b */
export function quotient(a: Matrix, b: Matrix): Matrix {
  const result = b.slice();
  if (!solveInPlace(a.slice(), result, orderOf(a))) throw new RangeError('the matrix is singular');
  return result;
}

/** The greatest distance between two entries in the same place. */
export function largestDifference(a: Float64Array, b: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < a.length; i += 2)
    largest = Math.max(largest, (a[i] - b[i]) ** 2 + (a[i + 1] - b[i + 1]) ** 2);
  return Math.sqrt(largest);
}
