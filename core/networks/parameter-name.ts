/** "S21", or "S10,2" where the digits alone would be ambiguous. Rows and columns count from 0. */
export function parameterName(ports: number, row: number, column: number): string {
  return `S${row + 1}${ports > 9 ? ',' : ''}${column + 1}`;
}
