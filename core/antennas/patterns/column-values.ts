import { amplitudeFromDb } from '../../numerics/scalar.ts';
import { InputError } from '../../problems/input-error.ts';
import { quoted } from '../../text/lines.ts';
import { hertzIn } from '../../text/numbers.ts';
import { checkUnits, degreesIn, type Heading, type NumberRow } from '../../text/sheet.ts';
import { POWER } from './column-roles.ts';
import { DIPOLE_DBI } from './msi-frame.ts';

const DECIBELS = /\bdb|db[id]?\b/;

/** One column of a pattern. */
export interface Column {
  readonly heading: Heading;
  readonly rows: readonly NumberRow[];
  /** Among the values of each row. */
  readonly at: number;
}

const valuesOf = ({ rows, at }: Column): number[] => rows.map(({ values }) => values[at]);

/** Those of its heading, and the unit in its first cell. */
export const wordsOf = ({ heading, rows, at }: Column): string => `${heading.words} ${rows[0].units[at]}`;

export const degreesOf = ({ heading, rows, at }: Column): number[] => degreesIn(rows, at, heading);

/** Millivolts become volts. */
export function fieldsOf(column: Column): number[] {
  const scale = /\bmv\b/.test(column.heading.words) ? 1e-3 : 1;
  return valuesOf(column).map((value) => value * scale);
}

/**
 * Levels as ratios of fields.
 * @param isGain the pattern's total is a gain, so that its bare components are powers too
 * @throws InputError for a negative ratio
 */
export function amplitudesOf(column: Column, isGain: boolean, warnings: string[]): number[] {
  const [words, values, name] = [wordsOf(column), valuesOf(column), quoted(column.heading.text)];
  checkUnits(column.rows, column.at, DECIBELS);
  // CST leaves the brackets empty on a linear scale.
  const isLinear = /\b(lin|linear|abs|mag|m?v)\b/.test(words);
  const negative = values.findIndex((value) => value < 0);
  const inDb = DECIBELS.test(words) || (!isLinear && negative >= 0);
  if (!isLinear && !DECIBELS.test(words))
    warnings.push(`${name} names no unit, and is taken as ${inDb ? 'decibels' : 'a plain ratio'}.`);
  const isOverDipole = /dbd/.test(words);
  if (isOverDipole) warnings.push(`${name} is raised by ${DIPOLE_DBI} dB to give dBi.`);
  if (inDb) return values.map((db) => amplitudeFromDb(db + (isOverDipole ? DIPOLE_DBI : 0)));
  if (negative >= 0) throw new InputError(`${name} cannot be negative`, column.rows[negative].place);
  const isPower = POWER.test(words) || (isGain && /^abs (theta|phi)$/.test(words.trim()));
  return isPower ? values.map(Math.sqrt) : fieldsOf(column);
}

/** One that is not above zero is left undefined. */
export function frequenciesOf(column: Column, warnings: string[]): (number | undefined)[] {
  const [values, named] = [valuesOf(column), hertzIn(wordsOf(column))];
  const likely = values[0] < 100 ? 'GHz' : values[0] < 1e6 ? 'MHz' : 'Hz';
  if (named === undefined) warnings.push(`The frequencies have no unit, and are taken as ${likely}.`);
  const hertz = named ?? hertzIn(likely) ?? 1;
  return values.map((value) => (value > 0 ? Math.round(value * hertz) : undefined));
}
