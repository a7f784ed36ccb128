import type { DecimalMarks } from '../../text/numbers.ts';
import { makeRoom, numberCount, type Rows } from './rows.ts';

const TAB = 9;
const LF = 10;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const UPPER_E = 69;
const LOWER_E = 101;

/** Longer rows are left to the careful reader. */
const LONGEST_ROW = 1 << 16;

/** The row in hand, and a line feed. Bytes are read twice as fast as a string. */
const bytes = new Uint8Array(LONGEST_ROW + 1);

declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): unknown };
const encoder = new TextEncoder();

/** All that a double holds exactly. An exact integer times or over one of them is rounded correctly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * The quick way through a long table: adds a row that has only decimals between spaces or tabs. It declines any other
 * row, and any that could tell `checkDecimalMarks` something new.
 */
export function addPlainRow(rows: Rows, line: number, text: string, marks: DecimalMarks): boolean {
  if (marks.comma || text.length > LONGEST_ROW) return false;
  // Up to the first character that is not ASCII, where the row is declined, bytes and characters correspond.
  encoder.encodeInto(text, bytes);
  bytes[text.length] = LF;
  makeRoom(rows, (text.length + 1) >> 1);
  const { numbers } = rows;
  const first = numberCount(rows);
  let count = first;
  let at = 0;
  for (let code = bytes[at]; code !== LF; ) {
    if (code === SPACE || code === TAB) {
      code = bytes[++at];
      continue;
    }
    const fieldAt = at;
    const lead = code;
    if (lead === MINUS || lead === PLUS) code = bytes[++at];

    const digitsAt = at;
    let integer = 0;
    let power = 0;
    for (; code >= ZERO && code <= NINE; code = bytes[++at]) integer = 10 * integer + (code - ZERO);
    let digits = at - digitsAt;
    if (code === POINT) {
      if (!marks.point) return false;
      power = ++at;
      // Nine digits fit a 32-bit integer, whose arithmetic is three times as quick.
      let nine = 0;
      for (code = bytes[at]; code >= ZERO && code <= NINE && at < power + 9; code = bytes[++at])
        nine = (10 * nine + (code - ZERO)) | 0;
      integer = integer * POWERS_OF_TEN[at - power] + nine;
      for (; code >= ZERO && code <= NINE; code = bytes[++at]) integer = 10 * integer + (code - ZERO);
      power -= at;
      digits -= power;
    }
    if (digits === 0) return false;

    if (code === LOWER_E || code === UPPER_E) {
      const sign = bytes[++at];
      if (sign === MINUS || sign === PLUS) at++;
      const from = at;
      let exponent = 0;
      for (code = bytes[at]; code >= ZERO && code <= NINE; code = bytes[++at])
        exponent = (10 * exponent + (code - ZERO)) | 0;
      if (at === from || at > from + 3) return false;
      power += sign === MINUS ? 0 - exponent : exponent;
    } else if (power === -3 && digits <= 6 && lead > ZERO && !marks.doubtful) return false;
    if (code !== SPACE && code !== TAB && code !== LF) return false;

    if (integer <= Number.MAX_SAFE_INTEGER && Math.abs(power) < POWERS_OF_TEN.length) {
      const size = power < 0 ? integer / POWERS_OF_TEN[-power] : integer * POWERS_OF_TEN[power];
      numbers[count++] = lead === MINUS ? -size : size;
    } else {
      numbers[count] = Number(text.slice(fieldAt, at));
      if (!Number.isFinite(numbers[count++])) return false;
    }
  }
  if (count === first) return false;
  rows.starts.push(count);
  rows.lines.push(line);
  return true;
}
