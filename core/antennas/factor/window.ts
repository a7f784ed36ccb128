// Windows, as tables that the kernels read too.
/** Rows of a table for each unit of its argument. */
export const FINE = 1024;

function besselI0(x: number): number {
  let [term, sum] = [1, 1];
  for (let k = 1; term > 1e-17 * sum; k++) {
    term *= (x * x) / (4 * k * k);
    sum += term;
  }
  return sum;
}

/** Kaiser's window I₀(β·√(1 − t²)), at a share of the way across it. */
export const kaiser = (beta: number, share: number): number =>
  besselI0(beta * Math.sqrt(Math.max(0, 1 - (2 * share - 1) ** 2)));

export const tabulated = (span: number, valueAt: (x: number) => number): Float64Array =>
  Float64Array.from({ length: span * FINE + 2 }, (_, row) => valueAt(row / FINE));

/**
 * Writes a window's values at the whole numbers about a place.
 * @param values as many as the window is wide
 * @returns the first of those numbers
 */
export function windowAt(table: Float64Array, place: number, values: Float64Array): number {
  const width = values.length;
  const first = Math.ceil(place - width / 2);
  const fine = (first - (place - width / 2)) * FINE;
  const row = Math.floor(fine);
  for (let i = 0, at = row; i < width; i++, at += FINE)
    values[i] = table[at] + (fine - row) * (table[at + 1] - table[at]);
  return first;
}
