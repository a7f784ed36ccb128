import { power, toRadians } from '../../numerics/scalar.ts';
import { ONE_PATH } from '../network-file.ts';
import type { Remarks } from '../remarks.ts';
import type { Declarations } from './keywords.ts';
import type { Options } from './option-line.ts';
import { type Records, SHORT_RECORD } from './records.ts';

/** The offsets in the matrix that a pair of numbers fills. They differ where the file has only a triangle. */
interface Cell {
  readonly own: number;
  readonly mirror: number;
}

function cellsOf(ports: number, { matrix, twoPortOrder }: Declarations): Cell[] {
  const offset = (row: number, column: number): number => 2 * (row * ports + column);
  const byColumns = ports === 2 && matrix === 'full' && twoPortOrder !== '12_21';
  const cells: Cell[] = [];
  for (let row = 0; row < ports; row++) {
    const last = matrix === 'lower' ? row : ports - 1;
    for (let column = matrix === 'upper' ? row : 0; column <= last; column++) {
      const own = byColumns ? offset(column, row) : offset(row, column);
      cells.push({ own, mirror: matrix === 'full' ? own : offset(column, row) });
    }
  }
  return cells;
}

/** An analyser that drives only port 1 leaves out S12 and S22, or writes zeros for them, even in decibels. */
function isOnePath({ ports, size, numbers }: Records, declared: Declarations): boolean {
  if (ports !== 2 || declared.matrix !== 'full' || declared.twoPortOrder === '12_21') return false;
  return (
    size === SHORT_RECORD ||
    (numbers.every((value, at) => at % size < SHORT_RECORD || value === 0) &&
      numbers.some((value, at) => at % size === 1 && value !== 0))
  );
}

function firstNegative({ numbers, size, lines }: Records): number | undefined {
  return lines.find((_, record) => {
    for (let at = record * size + 1; at < (record + 1) * size; at += 2) if (numbers[at] < 0) return true;
    return false;
  });
}

/** Gives a function that writes a record's values into a matrix of zeros at `start`, as real and imaginary parts. */
export function matrixFiller(
  records: Records,
  { parameter, format }: Options,
  declared: Declarations,
  remarks: Remarks,
): (record: number, matrices: Float64Array, start: number) => void {
  const { ports, size, numbers } = records;
  const cells = cellsOf(ports, declared);
  if (parameter === 's' && isOnePath(records, declared)) {
    cells.length = 2;
    remarks.warn(ONE_PATH);
  } else if (size === SHORT_RECORD) {
    throw remarks.error(
      `5 numbers in a row do not make a ${parameter.toUpperCase()} matrix`,
      records.lines[0],
    );
  } else if (ports === 2 && !declared.normalised && declared.matrix === 'full' && !declared.twoPortOrder) {
    remarks.warn('[Two-Port Data Order] is missing, and is taken as 21_12');
  }
  const negative = format === 'ma' && firstNegative(records);
  if (negative)
    remarks.warn('a magnitude is negative; check that the format is MA, and not DB or RI', negative);

  return (record, matrices, start) => {
    for (let pair = 0; pair < cells.length; pair++) {
      let re = numbers[record * size + 1 + 2 * pair];
      let im = numbers[record * size + 2 + 2 * pair];
      if (format !== 'ri') {
        const magnitude = format === 'db' ? power(10, re / 20) : re;
        const radians = toRadians(im);
        re = magnitude * Math.cos(radians);
        im = magnitude * Math.sin(radians);
      }
      const { own, mirror } = cells[pair];
      matrices[start + own] = matrices[start + mirror] = re;
      matrices[start + own + 1] = matrices[start + mirror + 1] = im;
    }
  };
}
