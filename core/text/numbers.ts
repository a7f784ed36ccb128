import { InputError, type SourcePlace } from '../problems/input-error.ts';
import { quoted, withoutInvisibles } from './lines.ts';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** The minus sign, and the dashes that word processors and data sheets put in its place, the Symbol font's too. */
const DASHES = /[\u00ad\u2010-\u2015\u2212\uf02d]/g;
/** East Asian forms of ASCII. Only these are normalised, or a footnote mark as in 10² would become a digit. */
const FULL_WIDTH = /[\uff01-\uff5e]/g;

export const plainWidths = (text: string): string =>
  text.replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'));

/** With one spelling each of the minus and the degree sign. */
export const plainSigns = (text: string): string => text.replace(DASHES, '-').replace(/[º˚]/g, '°');

/** The decibels of an exact zero, as NumPy, MATLAB and C print them. */
export const isMinusInfinity = (field: string): boolean =>
  /^-(inf(inity)?|∞|1\.#inf0*)$/i.test(plainSigns(field));

/**
 * One finite number, which may have a Unicode minus, a Fortran `D` exponent or a decimal comma.
 * Whether `1,000` can be trusted depends on the rest of its table: see `checkDecimalMarks`.
 */
export function parseNumber(field: string): number | undefined {
  let text = field;
  if (!DECIMAL.test(text)) {
    text = plainWidths(text).trim().replace(DASHES, '-').replace(/d/i, 'e').replace(',', '.');
    if (!DECIMAL.test(text)) return undefined;
  }
  const value = Number(text);
  return Number.isFinite(value) ? value : undefined;
}

/**
 * The fields of a row of numbers, parted by spaces, tabs, semicolons or commas, and perhaps in quotes.
 * A comma within a field is kept, as a decimal mark, where something else parts the row's fields.
 */
export function splitFields(row: string): string[] {
  const spaced = withoutInvisibles(row).replace(/,?"([^"]*)",?/g, ' $1 ');
  const fields = spaced.split(/[\s;]+/).filter(Boolean);
  if (!spaced.includes(',')) return fields;
  if (fields.length === 1 || fields.some((field) => field.startsWith(',') || field.endsWith(','))) {
    return spaced.split(/[\s;,]+/).filter(Boolean);
  }
  return fields;
}

/**
 * The numbers in a row's fields. −∞ is one, since it stands for the decibels of zero.
 * @throws InputError at a field that is none
 */
export function numbersOf(fields: readonly string[], place: SourcePlace): number[] {
  return fields.map((field) => {
    const value = parseNumber(field);
    if (value !== undefined) return value;
    if (isMinusInfinity(field)) return Number.NEGATIVE_INFINITY;
    throw new InputError(`${quoted(field)} is not a number`, place);
  });
}

/** What a table has shown of its decimal marks so far. Start with `{}`. */
export interface DecimalMarks {
  point?: boolean;
  comma?: boolean;
  /** The first field in which the mark could also part thousands. */
  doubtful?: { readonly field: string; readonly place: SourcePlace };
}

/**
 * Call for each row of a table. `1,250` is 1.25 among decimal commas, but may be 1250 among decimal points.
 * @throws InputError once the table has both marks and such a field
 */
export function checkDecimalMarks(marks: DecimalMarks, fields: readonly string[], place: SourcePlace): void {
  for (const field of fields) {
    marks.point ||= field.includes('.');
    marks.comma ||= field.includes(',');
    if (!marks.doubtful && /^[1-9]\d{0,2}[.,]\d{3}$/.test(field)) marks.doubtful = { field, place };
  }
  if (marks.point && marks.comma && marks.doubtful) {
    throw new InputError(
      `${quoted(marks.doubtful.field)} is ambiguous, because the numbers have both points and commas; ` +
        'use one decimal mark and no thousands separators',
      marks.doubtful.place,
    );
  }
}

/** The size of the unit of frequency that some words name. */
export function hertzIn(words: string): number | undefined {
  const prefix = /(?<![a-z])([kmg]?)hz/i.exec(words)?.[1];
  return prefix === undefined ? undefined : 1000 ** ['', 'k', 'm', 'g'].indexOf(prefix.toLowerCase());
}
