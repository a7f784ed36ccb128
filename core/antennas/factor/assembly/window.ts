// AssemblyScript. Reads the tables of ../window.ts.
export const FINE = 1024;

export function between(row: usize, share: f64): f64 {
  const here = load<f64>(row);
  return here + share * (load<f64>(row, 8) - here);
}

/** Writes a window's values at the whole numbers about a place, and returns the first of those numbers. */
export function windowAt(table: usize, width: i32, place: f64, values: usize): i32 {
  const start = place - <f64>(width / 2);
  const first = ceil(start);
  const fine = (first - start) * FINE;
  const row = table + 8 * <i32>fine;
  const share = fine - floor(fine);
  for (let i = 0; i < width; i++) store<f64>(values + 8 * i, between(row + 8 * i * FINE, share));
  return <i32>first;
}
