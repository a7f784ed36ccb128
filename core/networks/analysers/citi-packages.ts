// The syntax of a CITIfile: packages, each of a header, the values of its variables, and one block for each array.
import { quoted, splitLines, withoutInvisibles } from '../../text/lines.ts';
import {
  checkDecimalMarks,
  type DecimalMarks,
  numbersOf,
  parseNumber,
  splitFields,
} from '../../text/numbers.ts';
import { checkPoints } from '../network-file.ts';
import type { Remarks } from '../remarks.ts';

interface Variable {
  readonly name: string;
  readonly count: number;
  readonly line: number;
}

interface ListItem {
  readonly line: number;
  readonly value: number;
}

/** The numbers between a BEGIN and its END. */
interface Block {
  readonly line: number;
  readonly values: number[];
  rows: number;
}

export interface Package {
  readonly line: number;
  readonly comments: string[];
  readonly variables: Variable[];
  /** For each variable in turn. */
  readonly lists: ListItem[][];
  /** Names and formats are in upper case. */
  readonly arrays: { readonly name: string; readonly format: string; readonly line: number }[];
  /** For each array in turn. */
  readonly blocks: Block[];
}

export const CITI_START = /^[\s"]*CITIFILE\b/i;

const SECTIONS = new Map([
  ['BEGIN', 'END'],
  ['VAR_LIST_BEGIN', 'VAR_LIST_END'],
  ['SEG_LIST_BEGIN', 'SEG_LIST_END'],
]);

function countIn(word: string | undefined, line: number, remarks: Remarks): number {
  const count = parseNumber(word ?? '') ?? Number.NaN;
  if (!Number.isInteger(count) || count < 1)
    throw remarks.error(`${quoted(word ?? '')} is not a count of points`, line);
  checkPoints(count, remarks);
  return count;
}

/** `SEG start stop count` is an even sweep. */
function addSegment(list: ListItem[], words: readonly string[], line: number, remarks: Remarks): void {
  if (words.length !== 4 || words[0] !== 'SEG')
    throw remarks.error('a segment is SEG, a start, a stop and a count', line);
  const [start, stop] = numbersOf(words.slice(1, 3), { file: remarks.file, line });
  const count = countIn(words[3], line, remarks);
  for (let step = 0; step < count; step++)
    list.push({ line, value: start + ((stop - start) * step) / Math.max(1, count - 1) });
}

function addKeyword(into: Package, text: string, words: string[], line: number, remarks: Remarks): void {
  const [keyword, name = '', , count] = words;
  if (keyword === 'VAR') into.variables.push({ name, count: countIn(count, line, remarks), line });
  else if (keyword === 'DATA')
    into.arrays.push({ name: words.slice(1, -1).join(','), format: words[words.length - 1], line });
  else if (keyword === 'COMMENT') into.comments.push(text.replace(/^\W*COMMENT/i, '').trim());
  else if (keyword === 'BEGIN') into.blocks.push({ line, values: [], rows: 0 });
  else if (SECTIONS.has(keyword)) into.lists.push([]);
  else if (parseNumber(keyword) !== undefined)
    throw remarks.error('these numbers are outside any BEGIN and END', line);
}

/** @throws InputError at a line that breaks the syntax, or where the file ends inside a block */
export function readPackages(text: string, remarks: Remarks): Package[] {
  const packages: Package[] = [];
  const marks: DecimalMarks = {};
  let open: { readonly end: string; readonly line: number } | undefined;
  let listed = 0;
  for (const [index, lineText] of splitLines(withoutInvisibles(text)).entries()) {
    const line = index + 1;
    const current = packages.at(-1);
    // `#` starts what only one instrument understands, such as `#NA POWER1 -10`.
    const words = /^[\s"]*[#!]/.test(lineText) ? [] : splitFields(lineText.toUpperCase());
    if (words.length === 0) continue;
    if (!open && words[0] === 'CITIFILE') {
      packages.push({ line, comments: [], variables: [], lists: [], arrays: [], blocks: [] });
    } else if (current && !open) {
      addKeyword(current, lineText, words, line, remarks);
      const end = SECTIONS.get(words[0]);
      open = end === undefined ? undefined : { end, line };
    } else if (words[0] === open?.end) {
      open = undefined;
    } else if (current && open?.end === 'SEG_LIST_END') {
      const list = current.lists[current.lists.length - 1];
      listed -= list.length;
      addSegment(list, words, line, remarks);
      listed += list.length;
      checkPoints(listed, remarks);
    } else if (current && open?.end === 'END') {
      const block = current.blocks[current.blocks.length - 1];
      for (const value of numbersOf(words, { file: remarks.file, line })) block.values.push(value);
      checkDecimalMarks(marks, words, { file: remarks.file, line });
      if (block.values.length !== ++block.rows * words.length)
        throw remarks.error(`this row has ${words.length} numbers, unlike those above it`, line);
    } else if (current) {
      // A list has one number to a line, so a comma in it is a decimal mark.
      const [value] = numbersOf([words.join(',')], { file: remarks.file, line });
      current.lists[current.lists.length - 1].push({ line, value });
    }
  }
  if (open) throw remarks.error(`this block has no ${open.end}; the file is cut short`, open.line);
  return packages;
}
