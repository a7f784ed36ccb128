// A matrix of order n is a Float64Array of 2n² values, row by row, with real and imaginary parts interleaved.

/** row[to] −= factor · row[from], from column `first` on. */
function subtractRow(
  matrix: Float64Array,
  order: number,
  to: number,
  from: number,
  first: number,
  re: number,
  im: number,
): void {
  for (let column = first; column < order; column++) {
    const target = 2 * (to * order + column);
    const source = 2 * (from * order + column);
    matrix[target] -= re * matrix[source] - im * matrix[source + 1];
    matrix[target + 1] -= re * matrix[source + 1] + im * matrix[source];
  }
}

function scaleRow(matrix: Float64Array, order: number, row: number, re: number, im: number): void {
  for (let at = 2 * row * order; at < 2 * (row + 1) * order; at += 2) {
    const real = matrix[at];
    matrix[at] = re * real - im * matrix[at + 1];
    matrix[at + 1] = re * matrix[at + 1] + im * real;
  }
}

function swapRows(matrix: Float64Array, order: number, first: number, second: number): void {
  for (let k = 0; k < 2 * order; k++) {
    const held = matrix[2 * first * order + k];
    matrix[2 * first * order + k] = matrix[2 * second * order + k];
    matrix[2 * second * order + k] = held;
  }
}

/**
 * Solves A·X = B for square matrices by Gauss–Jordan elimination with partial pivoting.
 * X replaces `b`, and `a` is spoilt.
 * @returns false if A is singular
 */
export function solveInPlace(a: Float64Array, b: Float64Array, order: number): boolean {
  for (let column = 0; column < order; column++) {
    let pivot = column;
    let norm = 0;
    for (let row = column; row < order; row++) {
      const at = 2 * (row * order + column);
      const candidate = a[at] * a[at] + a[at + 1] * a[at + 1];
      if (candidate > norm) [pivot, norm] = [row, candidate];
    }
    if (norm === 0 || !Number.isFinite(norm)) return false;
    swapRows(a, order, column, pivot);
    swapRows(b, order, column, pivot);

    const diagonal = 2 * (column * order + column);
    const inverseRe = a[diagonal] / norm;
    const inverseIm = -a[diagonal + 1] / norm;
    scaleRow(a, order, column, inverseRe, inverseIm);
    scaleRow(b, order, column, inverseRe, inverseIm);
    for (let row = 0; row < order; row++) {
      if (row === column) continue;
      const re = a[2 * (row * order + column)];
      const im = a[2 * (row * order + column) + 1];
      subtractRow(a, order, row, column, column, re, im);
      subtractRow(b, order, row, column, 0, re, im);
    }
  }
  return true;
}
