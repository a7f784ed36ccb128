import { InputError } from '../problems/input-error.ts';

/** How much text one kind of reader takes. What a limit leaves out is bounded only by the size of a file. */
export interface TextLimits {
  /** As in "the limit for …". */
  readonly noun: string;
  readonly lines: number;
  /** Characters in one line. */
  readonly width?: number;
  /** What lies between spaces, tabs, semicolons and line ends, or between commas if that makes more. */
  readonly fields?: number;
}

export const countText = (count: number): string => count.toLocaleString('en-US');

/** The one wording of a limit that has been passed. */
export const overLimit = (most: number, things: string, noun: string): string =>
  `there are more than ${countText(most)} ${things}, which is the limit for ${noun}`;

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const COMMA = 44;
const SEMICOLON = 59;

/** Searching for each kind of line end is far quicker than looking at every character. */
function hasFewerEnds(text: string, most: number): boolean {
  let count = 0;
  for (const end of '\n\r\x85\u2028\u2029')
    for (let at = text.indexOf(end); at >= 0 && count < most; at = text.indexOf(end, at + 1)) count++;
  return count < most;
}

/**
 * Call before taking a text apart. It allocates nothing, and stops at the first limit that is passed.
 * @throws InputError that names the limit
 */
export function checkLimits(text: string, limits: TextLimits, file?: string): void {
  const { noun, lines, width = text.length, fields = text.length } = limits;
  if (text.length <= Math.min(width, fields) && (text.length <= lines || hasFewerEnds(text, lines))) return;
  let [line, start, counted, words, commas] = [1, 0, 0, 0, 0];
  let inWord = false;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : LF;
    // Most of a table is the digits, points and minus signs inside its numbers.
    if (inWord && code > COMMA && code < SEMICOLON) continue;
    const endsLine = code === LF || code === CR || code === 0x85 || code === 0x2028 || code === 0x2029;
    const isWord = !endsLine && code !== SPACE && code !== TAB && code !== SEMICOLON;
    if (isWord && !inWord) words++;
    if (code === COMMA) commas++;
    inWord = isWord;
    if (!endsLine) continue;
    if (at - start > width)
      throw new InputError(overLimit(width, 'characters in this line', noun), { file, line });
    counted += Math.max(words, commas);
    if (counted > fields) throw new InputError(overLimit(fields, 'numbers', noun), { file });
    if (line > lines && start < text.length) throw new InputError(overLimit(lines, 'lines', noun), { file });
    if (code === CR && text.startsWith('\r\n', at + 1)) at += 2;
    else if (code === CR && text.charCodeAt(at + 1) === LF) at++;
    line++;
    start = at + 1;
    words = 0;
    commas = 0;
  }
}
