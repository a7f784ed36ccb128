// Stages as a table of name, gain, nf, iip3 and p1db.
import { tidied } from '../antennas/edit-array.ts';
import { InputError, type SourcePlace } from '../problems/input-error.ts';
import type { Table } from '../text/csv.ts';
import { quoted } from '../text/lines.ts';
import { checkDecimalMarks, type DecimalMarks, parseNumber } from '../text/numbers.ts';
import { columnOf, type Heading, readSheet } from '../text/sheet.ts';
import type { Budget } from './budget.ts';
import {
  figureParameters,
  MOST_STAGES,
  ONLY_STATE,
  type Stage,
  type StageState,
  stageKinds,
} from './chain-spec.ts';

type Key = keyof typeof figureParameters;

const COLUMNS = {
  name: /^(name|stage|part|component|block|stage name)$/,
  kind: /^(kind|type)$/,
  gainDb: /^(gain|g)( db)?$/,
  noiseFigureDb: /^(nf|noise figure|noisefigure)( db)?$/,
  iip3Dbm: /^(iip3|input ip3|ip3 in)( dbm)?$/,
  inputP1dbDbm: /^(p1db|ip1db|input p1db|p1db in|p1 db)( dbm)?$/,
  oip3: /^(oip3|output ip3|ip3 out)( dbm)?$/,
  op1db: /^(op1db|output p1db|p1db out)( dbm)?$/,
};

const UNKNOWN = /^(\?|unknown|n\/?a)$/i;
const IDEAL = /^([-–—]|ideal)?$/i;
const INFINITE = /^(\+?inf(inity)?|∞)$/i;
const SUMMARY = /^(grand )?(totals?|sum|cascade|overall):?$/i;
const UNIT = /\s*dBm?$/i;

function valueIn(cell: string, key: Key, place: SourcePlace): number | 'ideal' | undefined {
  const { label, min, max } = figureParameters[key];
  if (UNKNOWN.test(cell)) return undefined;
  if (IDEAL.test(cell) || (key.endsWith('Dbm') && INFINITE.test(cell))) return 'ideal';
  const value = parseNumber(cell.replace(/^'/, '').replace(UNIT, ''));
  if (value === undefined)
    throw new InputError(`${label}: ${quoted(cell)} is not a number, “unknown” or empty`, place);
  if (value < min || value > max)
    throw new InputError(`${label}: ${quoted(cell)} is not from ${min} to ${max}`, place);
  return value;
}

function stageIn(
  name: string,
  cell: (key: keyof typeof COLUMNS) => string,
  at: SourcePlace,
  warnings: string[],
): Omit<Stage, 'id'> {
  const [gain, noise] = (['gainDb', 'noiseFigureDb'] as const).map((key) => valueIn(cell(key), key, at));
  if (gain === undefined) throw new InputError('a stage’s gain cannot be unknown', at);
  const gainDb = gain === 'ideal' ? 0 : gain;
  if (gain === 'ideal') warnings.push(`${name} has no gain, so it is taken as 0 dB.`);
  if (noise === 'ideal' && gainDb < 0)
    warnings.push(
      `${name} has a loss but no noise figure, so it is taken as noiseless. A passive part’s is its loss.`,
    );
  const limitOf = (
    key: 'iip3Dbm' | 'inputP1dbDbm',
    output: 'oip3' | 'op1db',
    offsetDb: number,
  ): StageState['iip3Dbm'] => {
    const isAtOutput = cell(key) === '' && cell(output) !== '';
    const value = valueIn(cell(isAtOutput ? output : key), key, at);
    return isAtOutput && typeof value === 'number' ? value - gainDb + offsetDb : value;
  };
  const figures = {
    gainDb,
    noiseFigureDb: noise === 'ideal' ? 0 : noise,
    iip3Dbm: limitOf('iip3Dbm', 'oip3', 0),
    inputP1dbDbm: limitOf('inputP1dbDbm', 'op1db', 1),
  };
  const kind = stageKinds.find((each) => each === cell('kind').toLowerCase());
  if (!kind && cell('kind'))
    warnings.push(`The kind ${quoted(cell('kind'))} of ${name} is not one of ${stageKinds.join(', ')}.`);
  // Only an amplifier has nothing taken for granted.
  const isPlainLoss = gainDb <= 0 && Object.values(figures).every((figure) => figure !== undefined);
  return {
    name,
    kind: kind ?? (isPlainLoss ? 'attenuator' : 'amplifier'),
    states: [tidied({ name: ONLY_STATE, ...figures })],
  };
}

/**
 * An empty cell is ideal: no gain, no noise, no distortion. "unknown" or "?" is unknown.
 * @throws InputError that names the line
 */
export function readStages(text: string, file: string): { stages: Omit<Stage, 'id'>[]; warnings: string[] } {
  const isHeader = (headings: readonly Heading[]): boolean =>
    columnOf(headings, COLUMNS.gainDb) >= 0 && headings.length > 1;
  const { headings, rows, place } = readSheet(text, file, isHeader, true);
  if (!headings || !isHeader(headings))
    throw new InputError(
      'there is no header that names the columns; write name, gain, nf, iip3, p1db',
      place,
    );
  const strange = headings.filter(
    ({ words }) => words && !Object.values(COLUMNS).some((pattern) => pattern.test(words)),
  );
  const warnings = strange.map(
    ({ text: heading }) => `The column ${quoted(heading)} is not known, and is left out.`,
  );
  const marks: DecimalMarks = {};
  const stages = rows.flatMap(({ cells, place: at }, index): Omit<Stage, 'id'>[] => {
    const cell = (key: keyof typeof COLUMNS): string => cells[columnOf(headings, COLUMNS[key])] ?? '';
    const name =
      cell('name')
        .replace(/^'(?=[=+\-@])/, '')
        .replace(/\p{Cc}/gu, ' ') || `Stage ${index + 1}`;
    if (SUMMARY.test(name) || (cells.length === 1 && index > 0 && /\s\S+\s\S+\s/.test(cells[0]))) {
      warnings.push(`Line ${at.line} (${quoted(cells.join(' ').trim())}) is not a stage and is left out.`);
      return [];
    }
    if (cells.length > headings.length)
      throw new InputError(`this row has ${cells.length} values, but the header has ${headings.length}`, at);
    checkDecimalMarks(marks, (Object.keys(figureParameters) as Key[]).map(cell), at);
    return [stageIn(name, cell, at, warnings)];
  });
  if (stages.length > MOST_STAGES)
    throw new InputError(`there are ${stages.length} stages, and a chain can have ${MOST_STAGES}`, { file });
  if (stages.length === 0) throw new InputError('there are no stages', { file });
  return { stages, warnings };
}

/** Each stage as it is where it stands, so that `readStages` gives the same gain and limits again. */
export function stageTable({ stages }: Budget): Table {
  const cell = (value: number | undefined): string | number =>
    value === undefined ? 'unknown' : Number.isFinite(value) ? Number(value.toFixed(6)) : '';
  return [
    ['name', 'gain', 'nf', 'iip3', 'p1db', 'kind'],
    ...stages.map(({ stage, gainDb, noiseFigureDb, iip3Dbm, inputP1dbDbm }) => [
      stage.name,
      ...[gainDb, noiseFigureDb, iip3Dbm, inputP1dbDbm].map(cell),
      stage.kind,
    ]),
  ];
}
