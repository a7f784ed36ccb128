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

/** In characters. The window starts small, since a run of plain rows may be short. */
const [FIRST_WINDOW, WIDEST_WINDOW] = [1 << 9, 1 << 16];

/** The text in hand. Bytes are read twice as fast as a string. */
const bytes = new Uint8Array(3 * WIDEST_WINDOW);
const words = new DataView(bytes.buffer);

declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): unknown };
const encoder = new TextEncoder();

/** All that a double holds exactly. An exact integer times or over one of them is rounded correctly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The value of four bytes, worked out on all of them at once, or −1 unless each is a digit. */
function fourDigitsAt(at: number): number {
  const digits = words.getInt32(at, true) ^ 0x30303030;
  if ((digits | (digits + 0x06060606)) & 0xf0f0f0f0) return -1;
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (Math.imul(pairs, 100) + (pairs >> 16)) & 0xffff;
}

/**
 * Adds the row at `start` of the window, unless it declines it. Up to the first character that is not ASCII, where it
 * does, bytes and characters correspond.
 * @returns where the next row starts, or 0
 */
function addRowAt(rows: Rows, line: number, window: string, start: number, marks: DecimalMarks): number {
  const { numbers } = rows;
  const first = numberCount(rows);
  let count = first;
  let at = start;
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
      if (!marks.point) return 0;
      power = ++at;
      for (let four = fourDigitsAt(at); four >= 0; four = fourDigitsAt(at)) {
        integer = 10_000 * integer + four;
        at += 4;
      }
      code = bytes[at];
      for (; code >= ZERO && code <= NINE; code = bytes[++at]) integer = 10 * integer + (code - ZERO);
      power -= at;
      digits -= power;
    }
    if (digits === 0) return 0;

    if (code === LOWER_E || code === UPPER_E) {
      const sign = bytes[++at];
      if (sign === MINUS || sign === PLUS) at++;
      const from = at;
      let exponent = 0;
      for (code = bytes[at]; code >= ZERO && code <= NINE; code = bytes[++at])
        exponent = (10 * exponent + (code - ZERO)) | 0;
      if (at === from || at > from + 3) return 0;
      power += sign === MINUS ? 0 - exponent : exponent;
    } else if (power === -3 && digits <= 6 && lead > ZERO && !marks.doubtful) return 0;
    if (code !== SPACE && code !== TAB && code !== LF) return 0;

    if (integer <= Number.MAX_SAFE_INTEGER && Math.abs(power) < POWERS_OF_TEN.length) {
      const size = power < 0 ? integer / POWERS_OF_TEN[-power] : integer * POWERS_OF_TEN[power];
      numbers[count++] = lead === MINUS ? -size : size;
    } else {
      numbers[count] = Number(window.slice(fieldAt, at));
      if (!Number.isFinite(numbers[count++])) return 0;
    }
  }
  if (count === first) return 0;
  rows.starts.push(count);
  rows.lines.push(line);
  return at + 1;
}

/**
 * The quick way through a long table: adds the rows from an offset on that have only decimals between spaces or tabs,
 * and end in a line feed. It stops at any other row, and at any that could tell `checkDecimalMarks` something new.
 * @param line the number of the first
 * @returns the offset at which it stopped
 */
export function addPlainRows(
  rows: Rows,
  text: string,
  offset: number,
  line: number,
  marks: DecimalMarks,
): number {
  if (marks.comma) return offset;
  const lineOfNoRow = line - rows.lines.length;
  for (let size = FIRST_WINDOW; ; size = Math.min(2 * size, WIDEST_WINDOW)) {
    const window = text.slice(offset, offset + size);
    const end = window.lastIndexOf('\n') + 1;
    if (end === 0 && (size === WIDEST_WINDOW || window.length < size)) return offset;
    encoder.encodeInto(window, bytes);
    makeRoom(rows, end >> 1);
    for (let start = 0; start < end; ) {
      const next = addRowAt(rows, lineOfNoRow + rows.lines.length, window, start, marks);
      if (next === 0) return offset + start;
      start = next;
    }
    offset += end;
  }
}
