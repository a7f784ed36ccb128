import { lineFrom, quoted, withLineFeeds, withoutInvisibles } from '../../text/lines.ts';
import {
  checkDecimalMarks,
  type DecimalMarks,
  numbersOf,
  parseNumber,
  splitFields,
} from '../../text/numbers.ts';
import { checkPoints } from '../network-file.ts';
import type { Remarks } from '../remarks.ts';
import { isKnownKeyword, type Keyword, type Keywords, keywordName } from './keywords.ts';
import { type Options, parseOptionLine, resemblesOptionLine } from './option-line.ts';
import { addPlainRows } from './plain-rows.ts';
import { addRow, emptyRows, type Row, type Rows, rowLength } from './rows.ts';

/** A file sorted into its kinds of line. */
export interface Scan {
  readonly options: Options;
  readonly keywords: Keywords;
  /** Those above the data. */
  readonly comments: string[];
  /** Version 1's noise rows are among these. */
  readonly rows: Rows;
  /** Those under [Noise Data]. */
  readonly noiseRows: Row[];
  /** The numbers of each `! Port Impedance` comment. */
  readonly portImpedances: Row[];
}

/** A spreadsheet puts quotes around a line that has separators in it, and pads short lines with them. */
function partsOf(text: string): { content: string; comment?: string } {
  const bang = text.indexOf('!');
  const content = (bang < 0 ? text : text.slice(0, bang)).replace(/^(?:[\s;,]|"(?=\s*(?:[#[]|$)))+/, '');
  return { content, comment: bang < 0 ? undefined : text.slice(bang + 1).trim() };
}

const countNumbers = (fields: readonly string[]): number =>
  fields.filter((field) => parseNumber(field) !== undefined).length;

const isDataRow = (fields: readonly string[]): boolean =>
  fields.length >= 3 && countNumbers(fields) === fields.length;

/** Without an option line the unit and the format are unknown, and a guess at them would pass unnoticed. */
function findOptionLine(text: string, remarks: Remarks): { options: Options; line: number } {
  let fault: Error | undefined;
  for (let line = 1, offset = 0; offset < text.length; line++) {
    const lineText = lineFrom(text, offset);
    offset += lineText.length + 1;
    const { content } = partsOf(lineText);
    if (content.startsWith('#')) {
      const options = parseOptionLine(content);
      if (typeof options !== 'string') return { options, line };
      if (resemblesOptionLine(content)) fault ??= remarks.error(options, line);
    } else if (isDataRow(splitFields(content))) {
      throw (
        fault ??
        remarks.error(
          'this is not Touchstone network data: no option line, such as “# GHz S MA R 50”, comes before the numbers',
          line,
        )
      );
    }
  }
  if (text.trim() === '') throw remarks.error('the file is empty, so it is not network data');
  throw (
    fault ??
    remarks.error('this is not Touchstone network data: it has no option line, such as “# GHz S MA R 50”')
  );
}

/** HFSS continues a long list of impedances in further comments that hold nothing but numbers. */
function collectImpedances(comment: string, line: number, list: Row[], continues: boolean): boolean {
  const label = /^port\s*impedances?/i.exec(comment);
  if (!label && !continues) return false;
  const fields = splitFields(comment.slice(label?.[0].length));
  const values = fields.flatMap((field) => parseNumber(field) ?? []);
  if (values.length === 0 || values.length < fields.length) return false;
  if (label) list.push({ line, values: [] });
  for (const value of values) list[list.length - 1].values.push(value);
  return true;
}

/** A comma before a digit belongs to its word, as in `D2,3` or `50,0`. */
const wordsOf = (text: string): string[] => text.split(/[\s;"]|,(?!\d)/).filter(Boolean);

/** The keywords whose words may go on in the following lines. */
const WRAPPING = ['reference', 'mixedmodeorder'];

/** The count of ports tells where a wrapped keyword ends in a file that leaves out [Network Data]. */
function unfinishedKeyword(keywords: Keywords): Keyword | undefined {
  const [name, keyword] = [...keywords].at(-1) ?? [];
  if (!name || !keyword || !WRAPPING.includes(name)) return undefined;
  return keyword.words.length < Number(keywords.get('numberofports')?.words[0] ?? Number.POSITIVE_INFINITY)
    ? keyword
    : undefined;
}

function addKeyword(
  keywords: Map<string, Keyword>,
  title: string,
  rest: string,
  line: number,
  remarks: Remarks,
): void {
  const name = keywordName(title);
  const words = wordsOf(rest);
  if (keywords.has(name)) throw remarks.error(`[${title}] appears a second time`, line);
  if (name.endsWith('data') && words.length > 0)
    throw remarks.error(`the numbers must start on the line below [${title}]`, line);
  keywords.set(name, { line, words });
}

/** A title or the names of the columns, as against a row of data with a slip in it. */
const isWording = (fields: readonly string[]): boolean =>
  parseNumber(fields[0]) === undefined && countNumbers(fields) < fields.length / 2;

/** The `!` of #DIV/0! or #REF! starts no comment: the rest of the line is a row that has lost its frequency. */
const SPREADSHEET_ERROR = /^#[\p{Lu}/\d]{3,}$/u;

export function scanTouchstone(source: string, remarks: Remarks): Scan {
  const text = withLineFeeds(withoutInvisibles(source));
  const { options, line: optionLine } = findOptionLine(text, remarks);
  const keywords = new Map<string, Keyword>();
  const rows = emptyRows(text.length >> 3);
  const scan: Scan = { options, keywords, comments: [], rows, noiseRows: [], portImpedances: [] };
  const marks: DecimalMarks = {};
  const skipped: { line: number; lineText: string }[] = [];
  let frequencies = 0;
  let inInformation = false;
  let inImpedances = false;
  let otherOptionLine: number | undefined;

  const countRow = (length: number): void => {
    // Values come in pairs, so an odd row starts a frequency.
    frequencies += length % 2;
    checkPoints(frequencies, remarks);
  };

  for (let line = 1, offset = 0; offset < text.length; line++) {
    const inHeader = rows.lines.length === 0;
    const inNoise = keywords.has('noisedata');
    if (!inHeader && !inNoise && !inInformation) {
      const known = rows.lines.length;
      offset = addPlainRows(rows, text, offset, line, marks);
      for (let row = known; row < rows.lines.length; row++, line++) countRow(rowLength(rows, row));
      inImpedances &&= rows.lines.length === known;
    }
    const lineText = lineFrom(text, offset);
    offset += lineText.length + 1;
    const { content, comment } = partsOf(lineText);
    if (comment && inHeader && content === '') scan.comments.push(comment);
    const mayContinue: boolean = inImpedances && content === '';
    inImpedances =
      !!comment && !inHeader && collectImpedances(comment, line, scan.portImpedances, mayContinue);
    const fields = splitFields(SPREADSHEET_ERROR.test(content) ? lineText : content);
    if (fields.length === 0 || line === optionLine) continue;

    const bracket = /^\[([^\]]*)\](.*)/.exec(content);
    const name = bracket && keywordName(bracket[1]);
    const laterOptions = content.startsWith('#') ? parseOptionLine(content) : undefined;
    const unfinished = inHeader ? unfinishedKeyword(keywords) : undefined;
    if (inInformation || name === 'begininformation') {
      inInformation = name !== 'endinformation';
    } else if (name === 'end') {
      break;
    } else if (name && /^binary$|sparse/.test(name)) {
      throw remarks.error(`[${bracket[1]}] is not read; export the full matrix as text`, line);
    } else if (name && isKnownKeyword(name)) {
      addKeyword(keywords, bracket[1], bracket[2], line, remarks);
    } else if (typeof laterOptions === 'object') {
      if (JSON.stringify(laterOptions) !== JSON.stringify(options)) otherOptionLine ??= line;
    } else if (unfinished && !bracket) {
      for (const word of wordsOf(content)) unfinished.words.push(word);
    } else if (bracket || line < optionLine || ((inHeader || laterOptions) && isWording(fields))) {
      skipped.push({ line, lineText });
    } else {
      const place = { file: remarks.file, line };
      const values = numbersOf(fields, place);
      checkDecimalMarks(marks, fields, place);
      if (inNoise) scan.noiseRows.push({ line, values });
      else addRow(rows, { line, values });
      countRow(values.length);
    }
  }

  if (skipped.length > 0) {
    const others = skipped.length > 1 ? `, like ${skipped.length - 1} more` : '';
    remarks.warn(
      `${quoted(skipped[0].lineText.trim())} is not Touchstone and is skipped${others}`,
      skipped[0].line,
    );
  }
  if (otherOptionLine)
    remarks.warn('this option line is ignored, since only the first one counts', otherOptionLine);
  return scan;
}
