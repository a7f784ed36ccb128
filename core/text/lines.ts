/** CR CR LF is what a Windows line end becomes when it is written in text mode a second time. */
const LINE_END = /\r\r\n|\r\n|[\n\r\x85\u2028\u2029]/g;

/** A text with Unix, Windows, old Mac or Unicode line ends, in any mixture, with Unix ones only. */
export const withLineFeeds = (text: string): string =>
  // Looking for single characters is several times quicker than the pattern.
  [...'\r\x85\u2028\u2029'].some((end) => text.includes(end)) ? text.replace(LINE_END, '\n') : text;

export const splitLines = (text: string): string[] => withLineFeeds(text).split('\n');

/** The line that starts at an offset, in a text that has only line feeds. */
export function lineFrom(text: string, offset: number): string {
  const end = text.indexOf('\n', offset);
  return text.slice(offset, end < 0 ? undefined : end);
}

/** The line that a character is on, from 1. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (const _end of text.slice(0, offset).matchAll(LINE_END)) line++;
  return line;
}

/** Without the marks of no width that web pages, and files joined end to end, leave in a text. */
export const withoutInvisibles = (text: string): string => text.replace(/[\u200b-\u200f\u2060\ufeff]/g, '');

/** The first lines of a text, which tell what it is, each cut to a length that any pattern can search. */
export const topLines = (text: string, count: number): string[] =>
  splitLines(text.slice(0, 1_000_000))
    .filter((line) => line.trim() !== '')
    .slice(0, count)
    .map((line) => line.slice(0, 500));

const EXCERPT_LENGTH = 40;

/** A piece of the user's text, short and printable enough for a message. */
export function quoted(text: string): string {
  const excerpt = text.slice(0, EXCERPT_LENGTH).replace(/\p{Cc}/gu, ' ');
  return `“${excerpt}${text.length > EXCERPT_LENGTH ? '…' : ''}”`;
}
