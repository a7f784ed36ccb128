import { tidy } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import { quoted } from '../text/lines.ts';
import { type Dimension, dimensions } from './dimensions.ts';
import { type Evaluated, evaluateExpression } from './expressions.ts';

const MAX_LENGTH = 200;

export interface QuantityContext {
  /** SI size of the unit that a bare number is in. Without it, lengths and frequencies need a unit. */
  readonly bareUnit?: number;
  /** What `lambda` stands for, in metres. */
  readonly wavelengthM?: number;
}

/** Turns the ways in which people write numbers and units into the one that mathjs reads. */
function respell(text: string): string {
  return text
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, '^$&')
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/[×·]/g, '*')
    .replace(/(\d),(\d)/g, '$1.$2')
    .replace(/μ/g, 'u')
    .replace(/Ω|ohms?\b/gi, 'ohm')
    .replace(/°/g, ' deg')
    .replace(/λ/g, ' lambda')
    .replace(/π/g, ' pi')
    .replace(/(?<![a-z])(mils|thou)\b/gi, 'mil')
    .replace(/"|(?<![a-z])in\b/g, ' inch')
    .replace(/(?<![a-z])([kmgt]?)hz\b/gi, (_, prefix: string) =>
      /k/i.test(prefix) ? 'kHz' : `${prefix.toUpperCase()}Hz`,
    )
    .replace(/(?<![a-z])([pnu])([fh])\b/g, (_, prefix: string, base: string) => prefix + base.toUpperCase());
}

/** Units that mathjs lacks. Each may end a value of its own dimension, and changes nothing. */
const LEVEL = /(?<![a-z])dbm?\s*$/i;
const ENDINGS: Partial<Record<Dimension, RegExp>> = {
  decibels: LEVEL,
  dbm: LEVEL,
  percent: /(?<![a-z])%\s*$/i,
};

/** Units in which thousands are usual. Before mm or GHz, three digits after a comma are decimals. */
const THOUSANDS = /(?<![\d.])([1-9]\d{0,2}),(\d{3}) ?([km]?hz|ohms?|Ω|pf|nh|mils?)(?![a-z])/i;

/** A number, bare or in metres or hertz. mathjs takes a tenth of a second to start, and most flags are no more. */
const PLAIN = /^(\d+(?:\.\d+)?(?:e-?\d+)?) ?(mm|um|MHz|GHz)?$/;
const PLAIN_UNITS: Record<string, [string, number]> = {
  mm: ['m', 1e-3],
  um: ['m', 1e-6],
  MHz: ['Hz', 1e6],
  GHz: ['Hz', 1e9],
};

function evaluate(text: string, wavelengthM: number | undefined): Evaluated {
  const [, digits, unit] = PLAIN.exec(text) ?? [];
  if (digits !== undefined) {
    if (unit === undefined) return Number(digits);
    const [base, size] = PLAIN_UNITS[unit];
    const value = Number(digits) * size;
    return { value, toNumber: (wanted) => (wanted === base ? value : Number.NaN) };
  }
  return evaluateExpression(text, wavelengthM);
}

/**
 * Reads what a user typed, such as `20 mil`, `1,41 mm` or `lambda/4`, in the dimension's base unit.
 * @throws InputError with the cause
 */
export function parseQuantity(text: string, dimension: Dimension, context: QuantityContext = {}): number {
  const { noun, base, example } = dimensions[dimension];
  const typed = text.trim();
  const refuse = (why: string): InputError => new InputError(`${quoted(typed)} ${why}`);
  if (typed === '') throw new InputError(`enter ${noun}, such as ${example}`);
  if (typed.length > MAX_LENGTH) throw refuse(`is longer than ${MAX_LENGTH} characters`);
  // mathjs would multiply the two halves of "1.2.3" or "1,234.5".
  if (/\d[.,]\d+[.,]\d/.test(typed)) throw refuse('has more than one decimal mark');
  const [, whole, rest, unit] = THOUSANDS.exec(typed.normalize('NFKC')) ?? [];
  if (unit) throw refuse(`is ambiguous; write ${whole}${rest} ${unit} or ${whole}.${rest} ${unit}`);
  const expression = respell(typed).replace(ENDINGS[dimension] ?? '', '');
  // mathjs would take it for a hundredth, or for a remainder.
  if (expression.includes('%')) throw refuse(`is not ${noun}; write it like ${example}`);
  if (expression.includes('lambda') && context.wavelengthM === undefined) {
    throw refuse('uses lambda, but no frequency is known here');
  }

  let value: number;
  try {
    const result = evaluate(expression, context.wavelengthM);
    if (typeof result === 'number') {
      const needsUnit = base === 'm' || base === 'Hz';
      if (needsUnit && context.bareUnit === undefined && result !== 0 && Number.isFinite(result)) {
        throw refuse(`needs a unit, as in ${example}`);
      }
      value = result * (context.bareUnit ?? 1);
    } else {
      value = base === undefined || result.value === null ? Number.NaN : result.toNumber(base);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    value = Number.NaN;
  }
  if (!Number.isFinite(value)) throw refuse(`is not ${noun}; write it like ${example}`);
  return tidy(value);
}
