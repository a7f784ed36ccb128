import { HIGHEST_HZ } from '../../networks/limits.ts';
import { FREE_SPACE_IMPEDANCE } from '../../numerics/constants.ts';
import { clamp, powerDb, toRadians } from '../../numerics/scalar.ts';
import { InputError } from '../../problems/input-error.ts';
import { decodeText } from '../../text/encoding.ts';
import { checkLimits, type TextLimits } from '../../text/limits.ts';
import { splitLines, withoutInvisibles } from '../../text/lines.ts';
import { formatFixed, formatQuantity, formatShare } from '../../units/format.ts';
import { evenGrid } from './even-grid.ts';
import { hfssField } from './hfss-field.ts';
import { msiCuts } from './msi-cuts.ts';
import { cstText, csvColumns } from './named-columns.ts';
import { mininecOutput, necOutput } from './nec-output.ts';
import {
  type FieldGrid,
  gridOfTable,
  type PatternTable,
  peakOfGrid,
  powerAt,
  tableOfGrid,
} from './pattern-table.ts';
import type { Run, Scale } from './samples.ts';

export interface ReadPattern {
  readonly table: PatternTable;
  /** Its name, to show. */
  readonly format: string;
  readonly peakGainDbi: number;
  readonly warnings: string[];
}

/** Thirty frequencies at 1°. */
const PATTERN_LIMITS: TextLimits = { noun: 'a pattern', lines: 2_000_000, width: 2000, fields: 20_000_000 };

/** The first that recognises a file reads it. */
const FORMATS = [mininecOutput, necOutput, hfssField, msiCuts, cstText, csvColumns];

/** The radiated shares of the power that bear out an assumed scale. Above 1, a coarse grid is allowed for. */
const [LEAST_SHARE, MOST_SHARE] = [0.05, 1.1];
/** No antenna's peak lies outside this, in dBi. */
const [LEAST_DBI, MOST_DBI] = [-90, 90];

/** The nearest in frequency, and of those the one with the most directions. */
function chosenRun(runs: readonly Run[], wantedHz: number | undefined, warnings: string[]): Run {
  const aimHz = wantedHz ?? runs[0].frequencyHz ?? 0;
  const miss = ({ frequencyHz = aimHz }: Run) => Math.abs(frequencyHz - aimHz);
  const [run] = [...runs].sort((a, b) => miss(a) - miss(b) || b.samples.length - a.samples.length);
  const frequencies = new Set(runs.map(({ frequencyHz }) => frequencyHz)).size;
  const alike = runs.filter(({ frequencyHz }) => frequencyHz === run.frequencyHz).length;
  const at = formatQuantity(run.frequencyHz ?? 0, 'frequency');
  if (frequencies > 1)
    warnings.push(
      `The file has ${frequencies} frequencies. The ${wantedHz ? 'nearest' : 'first'}, ${at}, is used.`,
    );
  if (alike > 1)
    warnings.push(
      `The file has ${alike} patterns at one frequency. The first with the most directions is used.`,
    );
  if (miss(run) > 0.05 * aimHz)
    warnings.push(`The pattern is for ${at}, not ${formatQuantity(aimHz, 'frequency')}.`);
  return run;
}

/** Beyond these, sums of squares overflow and angles lose their digits. */
const [LARGEST_FIELD, LARGEST_DEG] = [1e30, 3600];

function checkSamples({ samples }: Run, file: string): void {
  for (const { thetaDeg, phiDeg, field } of samples) {
    const wild = [thetaDeg, phiDeg].find((angle) => !(Math.abs(angle) <= LARGEST_DEG));
    if (wild !== undefined) throw new InputError(`an angle lies beyond ±${LARGEST_DEG}°`, { file });
    if (!field.every((part) => Math.abs(part) <= LARGEST_FIELD))
      throw new InputError(`the level or phase at θ = ${thetaDeg}°, φ = ${phiDeg}° is absurdly large`, {
        file,
      });
  }
}

/** Over the whole sphere. Each row stands for the belt around it. */
function meanPower({ rows, columns, lastThetaDeg, fields }: FieldGrid): number {
  const edge = (row: number) => Math.cos(toRadians((lastThetaDeg * clamp(row, 0, rows - 1)) / (rows - 1)));
  let sum = 0;
  for (let row = 0; row < rows; row++) {
    const belt = edge(row - 0.5) - edge(row + 0.5);
    for (let column = 0; column < columns; column++) sum += belt * powerAt(fields, row * columns + column);
  }
  return sum / (2 * columns);
}

/** What the power must be multiplied by to be the gain. */
function toGain(scale: Scale, mean: number, warnings: string[]): number {
  if (scale.is === 'gain') return 1;
  const factor = scale.is === 'volts' ? (2 * Math.PI) / (FREE_SPACE_IMPEDANCE * scale.usualW) : 1;
  const share = factor * mean;
  if (scale.is === 'relative' || share < LEAST_SHARE || share > MOST_SHARE) {
    warnings.push(
      'The file does not tell the gain, so the antenna is taken to be lossless: its gain is its directivity.',
    );
    return 1 / mean;
  }
  const assumed =
    scale.is === 'volts'
      ? `The file does not state the power fed in. With the usual ${scale.usualW} W`
      : 'The file does not say that its levels are gain. Taken so';
  warnings.push(`${assumed}, ${formatShare(share)} is radiated; the rest counts as loss, mismatch included.`);
  return factor;
}

/**
 * An element's pattern, in whichever format its content shows.
 * @throws InputError that names the file, and the line where one is at fault
 */
export function readPattern(
  bytes: Uint8Array,
  fileName: string,
  { frequencyHz }: { frequencyHz?: number } = {},
): ReadPattern {
  const text = decodeText(bytes, fileName);
  checkLimits(text, PATTERN_LIMITS, fileName);
  const lines = splitLines(withoutInvisibles(text).replace(/[\u00a0\u202f]/g, ' '));
  const format = FORMATS.find(({ recognises }) => recognises(lines));
  if (!format)
    throw new InputError(
      lines.every((line) => line.trim() === '')
        ? 'the file is empty'
        : 'this is not a pattern from NEC-2, MININEC, HFSS (.ffd), CST or MSI/Planet, nor a CSV whose header names theta, phi and gain',
      { file: fileName },
    );
  const warnings: string[] = [];
  const runs = format.read(lines, fileName);
  if (runs.some(({ frequencyHz: hertz = 0 }) => hertz > HIGHEST_HZ))
    throw new InputError('a frequency is absurdly high; check its unit', { file: fileName });
  const run = chosenRun(runs, frequencyHz, warnings);
  warnings.push(...run.warnings);
  checkSamples(run, fileName);
  const grid = evenGrid(run.samples, fileName, warnings);
  const mean = meanPower(grid);
  if (mean === 0) throw new InputError('the pattern is zero in every direction', { file: fileName });
  const factor = toGain(run.scale, mean, warnings);
  const peakDbi = powerDb(factor * peakOfGrid(grid).gain);
  if (!(peakDbi > LEAST_DBI && peakDbi < MOST_DBI))
    throw new InputError(
      `a peak gain of ${formatFixed(peakDbi, 0)} dBi is not an antenna’s; check the units`,
      { file: fileName },
    );
  if (factor * mean > MOST_SHARE)
    warnings.push(
      `With these gains the antenna would radiate ${formatShare(factor * mean)} of the power that it is fed.`,
    );
  const fields = grid.fields.map((part) => part * Math.sqrt(factor));
  const table = { ...tableOfGrid({ ...grid, fields }, run.frequencyHz), ...(run.axes && { axes: run.axes }) };
  return { table, format: format.name, peakGainDbi: powerDb(peakOfGrid(gridOfTable(table)).gain), warnings };
}
