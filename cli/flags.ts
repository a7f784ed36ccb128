import type { ZodNumber } from 'zod';
import type { Band } from '../core/matching/match-design.ts';
import { bandSchema } from '../core/networks/band.ts';
import { InputError, messageOf } from '../core/problems/input-error.ts';
import type { Dimension } from '../core/units/dimensions.ts';
import { formatQuantity } from '../core/units/format.ts';
import { parseQuantity, type QuantityContext } from '../core/units/quantity.ts';

export const JSON_FLAG = ['--json', 'print one JSON object'] as const;
export const DESIGN_FLAG = ['--design <name>', "which of the project's designs"] as const;

/** A stored key without its unit, as commander names the value of its flag: `mostLossDb` is `mostLoss`. */
export const optionNameOf = (key: string): string => key.replace(/(Db|Deg|Hz|Ohm|Percent|[MFHVA])$/, '');

/** `mostLossDb` is `--most-loss`. */
export const flagOf = (key: string): string =>
  `--${optionNameOf(key).replace(/[A-Z]/g, '-$&').toLowerCase()}`;

/** The value of a flag such as `--h 0.508mm`, in SI units; an error names the flag. */
export function quantityFlag(
  flag: string,
  text: string,
  dimension: Dimension,
  context?: QuantityContext,
): number {
  try {
    return parseQuantity(text, dimension, context);
  } catch (error) {
    throw new InputError(`${flag}: ${messageOf(error)}`);
  }
}

export function positiveFlag(
  flag: string,
  text: string,
  dimension: Dimension,
  context?: QuantityContext,
): number {
  const value = quantityFlag(flag, text, dimension, context);
  if (value <= 0) throw new InputError(`${flag}: “${text}” must be above zero`);
  return value;
}

/** A quantity that must lie in a schema's range. */
export function boundedFlag(flag: string, text: string, dimension: Dimension, schema: ZodNumber): number {
  const value = quantityFlag(flag, text, dimension);
  if (schema.safeParse(value).success) return value;
  const [least, most] = [schema.minValue, schema.maxValue].map((end) =>
    formatQuantity(Number(end), dimension),
  );
  throw new InputError(`${flag}: “${text}” is out of range; it must be from ${least} to ${most}`);
}

/** `LO:HI`. In `5.15:5.35GHz` the one unit serves both. */
export function bandFlag(flag: string, text: string): Band {
  const ends = text.split(':');
  if (ends.length !== 2)
    throw new InputError(`${flag}: “${text}” is not a band; write it like 5.15GHz:5.35GHz`);
  const unit = /^[\d.,\s]+$/.test(ends[0]) ? (/[a-z]*hz\s*$/i.exec(ends[1])?.[0] ?? '') : '';
  const [lowHz, highHz] = [ends[0] + unit, ends[1]].map((end) => positiveFlag(flag, end, 'frequency'));
  if (lowHz > highHz) throw new InputError(`${flag}: “${text}” ends below its start`);
  if (!bandSchema.safeParse({ lowHz, highHz }).success) {
    throw new InputError(`${flag}: “${text}” is outside 1 kHz to 1000 GHz`);
  }
  return { lowHz, highHz };
}

export function wholeFlag(flag: string, text: string, min: number, max: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new InputError(`${flag}: “${text}” is not a whole number from ${min} to ${max}`);
}

/** One of some words, in any case. */
export function wordFlag<Word extends string>(flag: string, text: string, words: readonly Word[]): Word {
  const word = words.find((candidate) => candidate.toLowerCase() === text.trim().toLowerCase());
  if (!word) throw new InputError(`${flag}: “${text}” is not one of ${words.join(', ')}`);
  return word;
}

/** Of a sweep that no flag gives. */
export const DEFAULT_POINTS = 101;
const MAX_POINTS = 100_001;

/** `LO:HI:POINTS` */
export function sweepFlag(flag: string, text: string): Band & { points: number } {
  const [low, high, count, ...rest] = text.split(':');
  if (count === undefined || rest.length > 0) {
    throw new InputError(`${flag}: “${text}” is not a sweep; write it like 5GHz:5.5GHz:101`);
  }
  const band = bandFlag(flag, `${low}:${high}`);
  const points = Number(count);
  if (!Number.isInteger(points) || points < 1 || points > MAX_POINTS) {
    throw new InputError(`${flag}: “${count}” is not a number of points from 1 to ${MAX_POINTS}`);
  }
  if ((points === 1) !== (band.lowHz === band.highHz)) {
    throw new InputError(`${flag}: a sweep has one point exactly when its ends are the same`);
  }
  return { ...band, points };
}

/** For a flag that may be given several times. */
export const eachFlag = (value: string, before: readonly string[] = []): string[] => [...before, value];
