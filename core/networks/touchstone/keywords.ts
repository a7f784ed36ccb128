import { quoted } from '../../text/lines.ts';
import { parseNumber } from '../../text/numbers.ts';
import type { Remarks } from '../remarks.ts';

/** A version 2 keyword, with the words that follow it. */
export interface Keyword {
  readonly line: number;
  readonly words: string[];
}

/** By `keywordName`. */
export type Keywords = ReadonlyMap<string, Keyword>;

/** Writers differ in case, spaces, hyphens and underscores. */
export const keywordName = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');

const KNOWN = new Set(
  [
    'Version',
    'Number of Ports',
    'Two-Port Data Order',
    'Number of Frequencies',
    'Number of Noise Frequencies',
    'Reference',
    'Matrix Format',
    'Mixed-Mode Order',
    'Network Data',
    'Noise Data',
  ].map(keywordName),
);

export const isKnownKeyword = (name: string): boolean => KNOWN.has(name);

/** What the keywords say of the data. A version 1 file has none, and gets what that version implies. */
export interface Declarations {
  /** Version 1 gives Z, Y, H, G and the noise resistance in units of the reference. */
  readonly normalised: boolean;
  readonly ports?: number;
  readonly points?: number;
  readonly noisePoints?: number;
  readonly matrix: 'full' | 'lower' | 'upper';
  readonly twoPortOrder?: '12_21' | '21_12';
}

export function readDeclarations(keywords: Keywords, remarks: Remarks): Declarations {
  const read = <T>(
    title: string,
    expected: string,
    parse: (text: string) => T | undefined,
  ): T | undefined => {
    const keyword = keywords.get(keywordName(title));
    if (!keyword) return undefined;
    const text = keyword.words.join(' ');
    const value = parse(text.toLowerCase());
    if (value === undefined)
      throw remarks.error(`[${title}] must be ${expected}, not ${quoted(text)}`, keyword.line);
    return value;
  };
  const count = (title: string, least: number): number | undefined =>
    read(title, `a whole number from ${least} up`, (text) => {
      const value = parseNumber(text) ?? Number.NaN;
      return Number.isSafeInteger(value) && value >= least ? value : undefined;
    });
  const choice = <T extends string>(title: string, choices: readonly T[]): T | undefined =>
    read(title, choices.join(' or '), (text) => choices.find((name) => name === text));

  const version = read('Version', '1.x or 2.x', (text) => /^([12])([.,]\d+)?$/.exec(text)?.[1]);
  if (version === undefined && keywords.size > 0) {
    remarks.warn('the file has keywords but no [Version], and is read as version 2');
  }
  return {
    normalised: version === '1' || keywords.size === 0,
    ports: count('Number of Ports', 1),
    points: count('Number of Frequencies', 0),
    noisePoints: count('Number of Noise Frequencies', 0),
    matrix: choice('Matrix Format', ['full', 'lower', 'upper'] as const) ?? 'full',
    twoPortOrder: choice('Two-Port Data Order', ['12_21', '21_12'] as const),
  };
}
