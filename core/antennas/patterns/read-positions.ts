import { amplitudeFromDb, tidy } from '../../numerics/scalar.ts';
import { InputError } from '../../problems/input-error.ts';
import { countText } from '../../text/limits.ts';
import { quoted } from '../../text/lines.ts';
import {
  checkUnits,
  columnOf,
  degreesIn,
  type Heading,
  type NumberRow,
  numberRows,
  readSheet,
  type Sheet,
} from '../../text/sheet.ts';
import { FARTHEST_M, MOST_LISTED, weightParameters } from '../array-spec.ts';

export type Weight = [amplitude: number, phaseDeg: number];

export interface PositionList {
  /** x, y and z in metres, and then the unit vector that the element faces if the list gives one. */
  readonly points: number[][];
  readonly weights?: Weight[];
  readonly warnings: string[];
}

const LENGTHS: readonly [RegExp, number][] = [
  [/^(mm|millimet(er|re)s?)$/, 1e-3],
  [/^(cm|centimet(er|re)s?)$/, 1e-2],
  [/^(m|met(er|re)s?)$/, 1],
  [/^([uµμ]m|microns?|micromet(er|re)s?)$/, 1e-6],
  [/^(mils?|thou)$/, 25.4e-6],
  [/^(in|inch(es)?)$/, 0.0254],
  [/^(ft|feet)$/, 0.3048],
];

const FILLER = '(?:pos|position|coord|coordinate|location|centre|center|element)';
const coordinate = (axis: string) =>
  new RegExp(`^(?:${FILLER} ?)*${axis}(?: ?${FILLER})*(?: in(?= ))?(?: (\\S+))?$`);
const facing = (axis: string) => new RegExp(`^(n|normal|facing) ?${axis}$|^${axis} normal$`);
const ROLES = {
  x: coordinate('x'),
  y: coordinate('y'),
  z: coordinate('z'),
  nx: facing('x'),
  ny: facing('y'),
  nz: facing('z'),
  amplitude: /^(amplitude|ampl?|magnitude|mag|weight)\b(?! phase)/,
  phase: /^(weight )?phase/,
};
type Role = keyof typeof ROLES;
const NAMES = Object.keys(ROLES) as Role[];
const LABEL = /^(|n|no|nr|i|id|index|name|label|element|port|number|notes?|comments?)$/;

const roleOf = ({ words }: Heading): Role | undefined => NAMES.findLast((role) => ROLES[role].test(words));

function namedColumns({ headings = [], place }: Sheet, warnings: string[]): Map<Role, number> {
  const columns = new Map<Role, number>();
  for (const [at, heading] of headings.entries()) {
    const role = roleOf(heading);
    if (role && columns.has(role)) throw new InputError(`there are two columns for ${role}`, place);
    if (role) columns.set(role, at);
    else if (!LABEL.test(heading.words)) warnings.push(`The column ${quoted(heading.text)} is not used.`);
  }
  return columns;
}

function columnsByRole(sheet: Sheet, warnings: string[]): Map<Role, number> {
  const { headings, rows, place } = sheet;
  const columns = namedColumns(sheet, warnings);
  if (!headings) {
    const numeric = rows[0].cells.flatMap((cell, at) => (/^[^\p{L}]*\p{Nd}/u.test(cell) ? [at] : []));
    if (![2, 3, 6].includes(numeric.length))
      throw new InputError(
        `${numeric.length} columns need a header that names them, such as “x (mm), y (mm), z (mm), amplitude, phase”`,
        place,
      );
    if (numeric.length === 6)
      warnings.push('The six columns are taken as x, y, z and the direction that each element faces.');
    for (const [role, at] of numeric.entries()) columns.set(NAMES[role], at);
    return columns;
  }
  if (['x', 'y', 'z'].every((axis) => columnOf(headings, coordinate(axis)) < 0))
    throw new InputError('the header names no column x, y or z', place);
  return columns;
}

/** Metres for each number of the three coordinates: by its cell, its heading, or the other headings. */
function lengthScale({ headings, place }: Sheet, columns: Map<Role, number>, warnings: string[]) {
  const metresIn = (unit: string, where = place): number => {
    const known = LENGTHS.find(([pattern]) => pattern.test(unit));
    if (!known)
      throw new InputError(
        `${quoted(unit)} is not a unit of length here; use mm, cm, m, µm, mil, in or ft`,
        where,
      );
    return known[1];
  };
  const named = (['x', 'y', 'z'] as const).map((axis) => {
    const unit = ROLES[axis].exec(headings?.[columns.get(axis) ?? -1]?.words ?? '')?.[1];
    return unit === undefined ? undefined : metresIn(unit);
  });
  const shared = named.find(Boolean);
  const assumption = shared
    ? 'Coordinates without a unit are taken to have that of the first column that names one.'
    : 'No unit is named, so lengths are taken as millimetres. A header such as “x (m)” names another.';
  return ({ values, units, place: where }: NumberRow, at: number, axis: number): number => {
    const metres = units[at] ? metresIn(units[at], where) : named[axis];
    if (!metres && values[at] !== 0 && !warnings.includes(assumption)) warnings.push(assumption);
    return tidy(values[at] * (metres ?? shared ?? 1e-3));
  };
}

/** @param rows of the columns, in their order */
function weightsIn(sheet: Sheet, columns: Map<Role, number>, rows: readonly NumberRow[]): Weight[] {
  const [amplitude, phase] = (['amplitude', 'phase'] as const).map((role) =>
    [...columns.keys()].indexOf(role),
  );
  const headingOf = (role: Role) => sheet.headings?.[columns.get(role) ?? -1];
  if (amplitude >= 0) checkUnits(rows, amplitude, /^db$/);
  const { text = '', words = '' } = headingOf('amplitude') ?? {};
  const inDb = /\bdb/.test(words);
  if (!inDb && /\b(power|m?w|watts?)\b/.test(words))
    throw new InputError(
      `${quoted(text)} is a power; give the amplitude as a ratio of voltages, or in dB`,
      sheet.place,
    );
  const phasesDeg = phase < 0 ? [] : degreesIn(rows, phase, headingOf('phase'));
  return rows.map(({ values, units, place }, at) => {
    const size =
      inDb || units[amplitude] ? tidy(amplitudeFromDb(values[amplitude])) : (values[amplitude] ?? 1);
    const { max } = weightParameters.amplitude;
    if (Math.abs(size) > max) throw new InputError(`an amplitude can be at most ${countText(max)}`, place);
    return [Math.abs(size), (phasesDeg[at] ?? 0) + (size < 0 ? 180 : 0)];
  });
}

/**
 * A list of elements, one to a row.
 * @throws InputError that names the line
 */
export function readPositions(text: string, fileName?: string): PositionList {
  const warnings: string[] = [];
  const sheet = readSheet(text, fileName, (headings) => headings.filter(roleOf).length >= 2);
  const columns = columnsByRole(sheet, warnings);
  const rows = numberRows(sheet, [...columns.values()], warnings);
  if (rows.length > MOST_LISTED)
    throw new InputError(`there are ${rows.length} positions, and an array can have ${MOST_LISTED}`, {
      file: fileName,
    });
  const [x, y, z, nx, ny, nz, amplitude, phase] = NAMES.map((role) => [...columns.keys()].indexOf(role));
  if (
    !sheet.headings &&
    columns.size === 3 &&
    rows.length > 2 &&
    rows.every(({ values }, at) => values[0] === at + 1)
  )
    warnings.push('The first column is taken as x. If it numbers the elements, add the header “n, x, y”.');

  const metres = lengthScale(sheet, columns, warnings);
  const seen = new Map<string, NumberRow>();
  let twins: string | undefined;
  const points = rows.map((row) => {
    const point = [x, y, z].map((at, axis) => (at < 0 ? 0 : metres(row, at, axis)));
    if (point.some((along) => Math.abs(along) > FARTHEST_M))
      throw new InputError(`this position is over ${FARTHEST_M / 1e3} km away; check its unit`, row.place);
    const twin = seen.get(point.join());
    if (twin) twins ??= `Lines ${twin.place.line} and ${row.place.line} give the same position.`;
    seen.set(point.join(), row);
    if (Math.max(nx, ny, nz) < 0) return point;
    const normal = [nx, ny, nz].map((at) => row.values[at] ?? 0);
    const size = Math.hypot(...normal);
    if (size === 0) throw new InputError('the element faces nowhere: nx, ny and nz are all zero', row.place);
    return [...point, ...normal.map((part) => tidy(part / size))];
  });
  if (twins) warnings.push(twins);
  if (amplitude < 0 && phase < 0) return { points, warnings };

  return { points, weights: weightsIn(sheet, columns, rows), warnings };
}

/**
 * A list of weights, one element to a row, under a header that names the amplitude, the phase or both.
 * @throws InputError that names the line
 */
export function readWeights(text: string, fileName?: string): { weights: Weight[]; warnings: string[] } {
  const warnings: string[] = [];
  const isWeight = (role?: Role): boolean => role === 'amplitude' || role === 'phase';
  const sheet = readSheet(text, fileName, (headings) => {
    const named = headings.filter(({ words }) => words);
    const known = named.filter((heading) => roleOf(heading) || LABEL.test(heading.words));
    return named.map(roleOf).some(isWeight) && 2 * known.length >= named.length;
  });
  const columns = new Map([...namedColumns(sheet, warnings)].filter(([role]) => isWeight(role)));
  if (columns.size === 0)
    throw new InputError(
      'the weights need a header that names their columns, such as “amplitude (dB), phase (deg)”',
      sheet.place,
    );
  return { weights: weightsIn(sheet, columns, numberRows(sheet, [...columns.values()], warnings)), warnings };
}
