import { complex } from '../../numerics/complex.ts';
import { checkLimits } from '../../text/limits.ts';
import { quoted, splitLines } from '../../text/lines.ts';
import { hertzIn, parseNumber } from '../../text/numbers.ts';
import {
  checkUnits,
  degreesIn,
  type Heading,
  type NumberRow,
  numberRows,
  readSheet,
  type Sheet,
  TABLE_LIMITS,
} from '../../text/sheet.ts';
import type { NetworkFile } from '../network-file.ts';
import { createRemarks, type Remarks } from '../remarks.ts';
import { isUsableReference } from '../touchstone/option-line.ts';
import { isFrequency, isTraceHeader, isUnnamed, traceNamed, withPlainIndices } from './trace-headings.ts';
import { type Entry, entryName, fromPair, networkOfTraces, type Trace } from './traces.ts';

/** The two columns that make one complex trace. */
interface Pair extends Entry {
  readonly format: keyof typeof fromPair;
  readonly columns: readonly [number, number];
}

const PAIRS = [
  ['ri', 'real', 'imag'],
  ['db', 'dB', 'angle'],
  ['ma', 'mag', 'angle'],
] as const;

function pairsOf(headings: readonly Heading[], remarks: Remarks, line?: number): Pair[] {
  if (headings.some(isUnnamed))
    throw remarks.error(
      '“Formatted Data” says neither which parameter this is nor in which format; save a Touchstone file, ' +
        'or name the columns, as in “Frequency (Hz), S11 real, S11 imag”',
      line,
    );
  const found = new Map<string, Entry & { readonly forms: Map<string | undefined, number> }>();
  const unused: string[] = [];
  for (const [at, heading] of headings.entries()) {
    const trace = traceNamed(heading);
    if (trace?.isMixedMode)
      throw remarks.error(
        `${quoted(heading.text)} is mixed-mode, and the file does not say which ports make a pair; save a Touchstone file`,
        line,
      );
    const known = trace && (found.get(entryName(trace)) ?? { ...trace, forms: new Map() });
    if (trace && known && !known.forms.has(trace.form))
      found.set(entryName(trace), { ...known, forms: known.forms.set(trace.form, at) });
    else if (heading.words && !isFrequency(heading)) unused.push(heading.text);
  }
  if (unused.length > 0)
    remarks.warn(
      `the column ${quoted(unused[0])} is not used${unused.length > 1 ? `, like ${unused.length - 1} more` : ''}`,
      line,
    );
  return [...found].map(([name, { row, column, forms }]) => {
    for (const [format, ...needed] of PAIRS) {
      const [first, second] = needed.map((form) => forms.get(form));
      if (first !== undefined && second !== undefined)
        return { row, column, format, columns: [first, second] };
    }
    throw remarks.error(
      `${name} needs columns for a magnitude or dB and a phase, or for real and imaginary parts; save it so, or as a Touchstone file`,
      line,
    );
  });
}

/** Some analysers put each channel between a BEGIN and an END. Lines are blanked, so that the rest keep their numbers. */
function firstBlock(lines: readonly string[], remarks: Remarks): string[] {
  const isBegin = (line: string): boolean => /^[\s"]*BEGIN\b/i.test(line);
  const [begin, end] = [lines.findIndex(isBegin), lines.findIndex((line) => /^[\s"]*END\b/i.test(line))];
  if (begin >= 0 && end < 0) remarks.warn('this block has no END; the file may be cut short', begin + 1);
  const next = end < 0 ? -1 : lines.findIndex((line, at) => at > end && isBegin(line));
  if (next >= 0) remarks.warn('another channel starts here; only the first is read', next + 1);
  return lines
    .slice(0, end < 0 ? undefined : end)
    .map((line, at) => (at === begin ? '' : withPlainIndices(line)));
}

function withoutShortEnd(sheet: Sheet, width: number, remarks: Remarks): Sheet {
  const { cells, place } = sheet.rows[sheet.rows.length - 1];
  if (sheet.rows.length < 2 || cells.length >= width || parseNumber(cells[0]) === undefined) return sheet;
  remarks.warn(
    `the last row has only ${cells.length} of its ${width} numbers and is left out; the file may be cut short`,
    place.line,
  );
  return { ...sheet, rows: sheet.rows.slice(0, -1) };
}

/** No analyser reaches this many kilohertz in a file that names no unit; nearly all go past as many hertz. */
const SURELY_HZ = 1e7;

function unitOf(heading: Heading, rows: readonly NumberRow[], remarks: Remarks, line?: number): number {
  const own = rows[0].units[0];
  checkUnits(rows, 0, hertzIn(own) ? new RegExp(`^${own}$`) : /^$/);
  const unitHz = hertzIn(own) ?? hertzIn(heading.words);
  if (unitHz !== undefined) return unitHz;
  if (!rows.some(({ values }) => values[0] >= SURELY_HZ))
    throw remarks.error('the frequency has no unit; name it, as in “Frequency (MHz)”', line);
  remarks.warn('the frequency has no unit, and is taken to be in hertz', line);
  return 1;
}

function traceOf(pair: Pair, at: number, rows: readonly NumberRow[], sheet: Sheet, remarks: Remarks): Trace {
  const { row, column, format, columns } = pair;
  checkUnits(rows, at, format === 'db' ? /^db$/ : /^$/);
  const negative = format === 'ma' && rows.find(({ values }) => values[at] < 0);
  if (negative)
    throw remarks.error(
      `the magnitude of ${entryName(pair)} is negative; if it is in decibels, write dB in its heading`,
      negative.place.line,
    );
  const second =
    format === 'ri'
      ? rows.map(({ values }) => values[at + 1])
      : degreesIn(rows, at + 1, sheet.headings?.[columns[1]]);
  return { row, column, at: (index) => fromPair[format](rows[index].values[at], second[index]) };
}

/** As in `! Z0 = 75` or `Reference impedance: 75 Ohm`. */
function statedOhms(above: readonly string[], remarks: Remarks): number | undefined {
  const pattern = /\b(?:z[0o]|(?:reference|system|port) impedance)[\s:=,;"]{1,9}(\d+(?:[.,]\d+)?)/i;
  const at = above.findIndex((line) => pattern.test(line));
  const ohms = parseNumber(pattern.exec(above[at] ?? '')?.[1] ?? '');
  if (ohms !== undefined && !isUsableReference(complex(ohms)))
    throw remarks.error(`${ohms} Ω cannot be a reference impedance`, at + 1);
  return ohms;
}

/**
 * Reads traces that were saved as columns under one line of headings.
 * @throws InputError with the file, the line and the cause
 */
export function readAnalyserCsv(text: string, fileName: string): NetworkFile {
  checkLimits(text, TABLE_LIMITS, fileName);
  const remarks = createRemarks(fileName);
  const lines = firstBlock(splitLines(text), remarks);
  const sheet = readSheet(lines.join('\n'), fileName, isTraceHeader);
  const { headings = [], place } = sheet;
  if (!isTraceHeader(headings))
    throw remarks.error('the headings are not parted as the numbers below them are', place.line);
  const pairs = pairsOf(headings, remarks, place.line);
  const columns = [headings.findIndex(isFrequency), ...pairs.flatMap((pair) => pair.columns)];
  const levels = pairs.flatMap(({ format, columns: [first] }) => (format === 'db' ? first : []));
  const notes: string[] = [];
  const rows = numberRows(withoutShortEnd(sheet, Math.max(...columns) + 1, remarks), columns, notes, levels);

  const above = lines.slice(0, Number(place.line) - 1);
  const ohms = statedOhms(above, remarks);
  const network = networkOfTraces(
    {
      parameter: 's',
      traces: pairs.map((pair, at) => traceOf(pair, 1 + 2 * at, rows, sheet, remarks)),
      frequencies: {
        values: rows.map(({ values }) => values[0]),
        lines: rows.map((row) => Number(row.place.line)),
      },
      unitHz: unitOf(headings[columns[0]], rows, remarks, place.line),
      reference: ohms === undefined ? undefined : new Map(pairs.map(({ row }) => [row, complex(ohms)])),
    },
    remarks,
  );
  return {
    network,
    noise: [],
    comments: above.flatMap((line) => /^[\s"]*[!#]\s*(\S.*)/.exec(line)?.[1] ?? []),
    warnings: [...remarks.warnings, ...notes.map((note) => `${fileName}: ${note}`)],
  };
}
