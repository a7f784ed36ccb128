import type { Listed } from '../frequency-order.ts';
import type { Remarks } from '../remarks.ts';
import type { Declarations } from './keywords.ts';
import { numberCount, type Row, type Rows, rowLength, rowsFrom } from './rows.ts';

/** A frequency and four numbers: a row of noise data, or S11 and S21 from a one-path analyser. */
export const SHORT_RECORD = 5;

/** How the numbers of one frequency are laid out. */
export interface Shape {
  readonly ports: number;
  /** Numbers for each frequency, itself included. */
  readonly size: number;
}

function shapeFor(ports: number, matrix: Declarations['matrix']): Shape {
  return { ports, size: 1 + (matrix === 'full' ? 2 * ports * ports : ports * (ports + 1)) };
}

/** Values come in pairs, so a line with an odd count of numbers starts with a frequency. */
function apparentSizes(rows: Rows): number[] {
  const sizes: number[] = [];
  for (let row = 0; row < rows.lines.length; row++) {
    const length = rowLength(rows, row);
    if (length % 2 === 1 || row === 0) sizes.push(length);
    else sizes[sizes.length - 1] += length;
  }
  return sizes;
}

/** The shape that most frequencies have, so that one damaged row does not decide. */
function apparentShape(rows: Rows): Shape | undefined {
  const sizes = apparentSizes(rows);
  const votes = new Map<number, number>();
  for (let from = 0, to = 0; from < sizes.length; from = to) {
    while (to < sizes.length && sizes[to] === sizes[from]) to++;
    const ports = Math.sqrt((sizes[from] - 1) / 2);
    if (ports >= 1 && Number.isInteger(ports)) votes.set(ports, (votes.get(ports) ?? 0) + to - from);
  }
  if (
    sizes[0] === SHORT_RECORD &&
    sizes.slice(0, -1).every((size) => size === SHORT_RECORD) &&
    !votes.has(2)
  ) {
    return { ports: 2, size: SHORT_RECORD };
  }
  const [winner] = [...votes].sort((a, b) => b[1] - a[1]);
  return winner && shapeFor(winner[0], 'full');
}

/** The share of frequencies that fail to rise, if all the numbers are cut into records of this size. */
function disorder(rows: Rows, size: number): number {
  const starts = rows.numbers.subarray(0, numberCount(rows)).filter((_, index) => index % size === 0);
  return starts.filter((value, index) => index > 0 && value <= starts[index - 1]).length / starts.length;
}

/** The count of ports: as declared, else as the rows show, else as the file's name says. */
export function findShape(rows: Rows, declared: Declarations, remarks: Remarks): Shape {
  if (declared.ports !== undefined) return shapeFor(declared.ports, declared.matrix);
  const extension = /\.[syzhg]([1-9]\d{0,3})p$/i.exec(remarks.file);
  const named = extension ? shapeFor(Number(extension[1]), declared.matrix) : undefined;
  const apparent = declared.matrix === 'full' ? apparentShape(rows) : undefined;
  if (!apparent) {
    if (named) return named;
    throw remarks.error(
      `a row of ${rowLength(rows, 0)} numbers fits no count of ports; a one-port has 3 and a two-port 9`,
      rows.lines[0],
    );
  }
  if (!named || named.ports === apparent.ports || apparent.size === SHORT_RECORD) return apparent;
  // Lines that wrap within pairs look like a smaller network, but one whose frequencies make no sense.
  if (
    named.size > apparent.size &&
    disorder(rows, apparent.size) > 0.25 &&
    disorder(rows, named.size) === 0
  ) {
    return named;
  }
  remarks.warn(
    `the name says ${named.ports}-port, but the rows are those of a ${apparent.ports}-port and are read so`,
  );
  return apparent;
}

/** Noise starts where the frequency stops rising. Its rows' length tells it from network data out of order. */
function startsNoise(rows: Rows, row: number, previousFrequency: number): boolean {
  const next = rowLength(rows, row + 1);
  if (rowLength(rows, row) !== SHORT_RECORD || next === 9 - SHORT_RECORD) return false;
  return rows.numbers[rows.starts[row]] <= previousFrequency || next === SHORT_RECORD;
}

/** One record for each frequency, end to end. */
export interface Records extends Shape {
  readonly numbers: Float64Array;
  /** On which each starts. */
  readonly lines: readonly number[];
}

/** Joins wrapped lines into records, and parts a two-port's noise rows from them. */
export function groupRecords(
  rows: Rows,
  shape: Shape,
  remarks: Remarks,
): { records: Records; noiseRows: Row[] } {
  const { ports, size } = shape;
  const mayHaveNoise = ports === 2 && size !== SHORT_RECORD;
  const lines: number[] = [];
  let row = 0;
  while (row < rows.lines.length) {
    if (mayHaveNoise && row > 0 && startsNoise(rows, row, rows.numbers[rows.starts[row] - size])) break;
    const line = rows.lines[row];
    let found = rowLength(rows, row++);
    while (found + rowLength(rows, row) <= size) found += rowLength(rows, row++);
    if (found === size) {
      lines.push(line);
    } else if (found < size && row === rows.lines.length && lines.length > 0) {
      remarks.warn(
        `the last frequency has only ${found} of its ${size} numbers and is left out; the file may be cut short`,
        line,
      );
    } else {
      throw remarks.error(
        `a ${ports}-port has ${size} numbers for each frequency, but there are ${found} here`,
        line,
      );
    }
  }
  const numbers = rows.numbers.subarray(0, lines.length * size);
  return { records: { ...shape, numbers, lines }, noiseRows: rowsFrom(rows, row) };
}

export function frequenciesOf({ numbers, size, lines }: Records): Listed {
  const values = new Float64Array(lines.length);
  for (let record = 0; record < values.length; record++) values[record] = numbers[record * size];
  return { values, lines };
}
