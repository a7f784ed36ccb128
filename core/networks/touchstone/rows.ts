/** The numbers of one line. */
export interface Row {
  readonly line: number;
  readonly values: number[];
}

/** The rows of a long table, with their numbers end to end: an array for each row would cost more than reading it. */
export interface Rows {
  /** Longer than it is filled. */
  numbers: Float64Array;
  /** Where each row starts in `numbers`, and then where the last one ends. */
  readonly starts: number[];
  readonly lines: number[];
}

export const emptyRows = (expectedNumbers: number): Rows => ({
  numbers: new Float64Array(expectedNumbers),
  starts: [0],
  lines: [],
});

export const numberCount = ({ starts }: Rows): number => starts[starts.length - 1];

/** NaN beyond the last row. */
export const rowLength = ({ starts }: Rows, row: number): number =>
  row + 1 < starts.length ? starts[row + 1] - starts[row] : Number.NaN;

export function makeRoom(rows: Rows, count: number): void {
  const needed = numberCount(rows) + count;
  if (needed <= rows.numbers.length) return;
  const larger = new Float64Array(2 * needed);
  larger.set(rows.numbers);
  rows.numbers = larger;
}

export function addRow(rows: Rows, { line, values }: Row): void {
  makeRoom(rows, values.length);
  rows.numbers.set(values, numberCount(rows));
  rows.starts.push(numberCount(rows) + values.length);
  rows.lines.push(line);
}

export const rowsFrom = ({ numbers, starts, lines }: Rows, first: number): Row[] =>
  lines
    .slice(first)
    .map((line, k) => ({ line, values: [...numbers.subarray(starts[first + k], starts[first + k + 1])] }));
