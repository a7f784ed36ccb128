import type { DisplayUnit } from './dimensions.ts';
import { formatFixed, formatNumber } from './format.ts';

/** The units in which the user may see the lengths of a board. */
export const lengthUnits = {
  mm: { symbol: 'mm', size: 1e-3 },
  mil: { symbol: 'mil', size: 25.4e-6 },
} satisfies Record<string, DisplayUnit>;

export type LengthUnitName = keyof typeof lengthUnits;

/** To `digits` figures, but never coarser than one unit. */
const figuresOf = (value: number, digits: number): string =>
  Math.abs(value) >= 10 ** digits ? formatFixed(value, 0) : formatNumber(value, digits);

/** The number alone. Three figures become four from 100 mil up, where they would resolve less than in millimetres. */
export function formatLength(metres: number, unit: DisplayUnit = lengthUnits.mm, digits = 4): string {
  const value = metres / unit.size;
  return figuresOf(value, unit === lengthUnits.mil && digits === 3 && Math.abs(value) >= 100 ? 4 : digits);
}

/** The decimals that resolve about as much in `unit` as `decimalsOfMm` do in millimetres. */
export const decimalsIn = (unit: DisplayUnit, decimalsOfMm: number): number =>
  Math.max(0, decimalsOfMm + Math.round(Math.log10(unit.size / lengthUnits.mm.size)));

/** "20.0 × 30.5 mm" */
export function formatSides(
  sidesM: readonly number[],
  decimalsOfMm: number,
  unit: DisplayUnit = lengthUnits.mm,
): string {
  const sides = sidesM.map((metres) => formatFixed(metres / unit.size, decimalsIn(unit, decimalsOfMm)));
  return `${sides.join(' × ')} ${unit.symbol}`;
}

const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[+-]\d+)?`;
/** Numbers that share one "mm": "3 mm", "20 × 30 mm", "1 ± 0.1 mm", "2,-3 mm". Not "3 mm²", nor "3 mm.dxf". */
const LENGTHS = String.raw`(?<![\w.])${NUMBER}(?:(?:\s[×±/]\s|[–,])[-−]?${NUMBER})*\smm(?![\w²/-]|\.\w)`;
/** What the user typed. */
const QUOTE = '“[^”]*”';

/** To as many figures, and to more where those would not convert back, so that two lengths never become one. */
function restateNumber(text: string, unit: DisplayUnit): string {
  const ratio = lengthUnits.mm.size / unit.size;
  const millimetres = Number(text);
  const given = Math.min(12, text.replace(/\.|e.*/g, '').replace(/^0+/, '').length || 1);
  const lastPlace = 10 ** (Math.floor(Math.log10(millimetres)) + 1 - given);
  const digits = Math.max(3, given);
  const back = Number((millimetres * ratio).toPrecision(digits)) / ratio;
  const convertsBack = Math.abs(back - millimetres) <= 0.49 * lastPlace;
  return figuresOf(millimetres * ratio, convertsBack ? digits : digits + 1);
}

/**
 * A message or a table's cell, which core/ words in millimetres, with its lengths in `unit`.
 * @param names stay as they are, such as "Four at 30 mm"
 */
export function restateLengths(text: string, unit: DisplayUnit, names: readonly string[] = []): string {
  if (unit === lengthUnits.mm || !text.includes('mm')) return text;
  const kept = names
    .filter((name) => /\d\smm/.test(name) && text.includes(name))
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return text.replace(
    new RegExp([...kept, QUOTE, `(${LENGTHS})`].join('|'), 'g'),
    (found, lengths: string | undefined) =>
      lengths
        ?.replace(new RegExp(NUMBER, 'g'), (number) => restateNumber(number, unit))
        .replace('mm', unit.symbol) ?? found,
  );
}
