import { add, type Complex, complex, div, ONE, polar, scale, sub } from '../numerics/complex.ts';
import { tidy, toRadians } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import { quoted, withoutInvisibles } from '../text/lines.ts';
import { parseNumber, plainSigns, plainWidths } from '../text/numbers.ts';
import { formatNumber } from './format.ts';

const NUMBER = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?`;
/** A signed number, with j before or after it if it is the reactance, and perhaps its own unit. */
const TERM = new RegExp(String.raw`([+-]?)(?:(j)\*?)?(${NUMBER})?(k?)(?:\*?(j))?ω?`, 'gy');
const POLAR = new RegExp(`^(${NUMBER})[∠<@]([+-]?${NUMBER})(?:°|deg)?$`);
const MAX_LENGTH = 200;

/** Lower case, with one spelling of each sign and unit. */
function respell(text: string): string {
  return plainSigns(plainWidths(withoutInvisibles(text)))
    .replace(/[×·]/g, '*')
    .toLowerCase()
    .replace(/ohms?/g, 'ω')
    .replace(/i/g, 'j');
}

function readRectangular(text: string): Complex | undefined {
  const [, inner = text, kilo] = /^\((.*)\)(k?)ω?$/.exec(text) ?? [];
  const terms = [...inner.matchAll(TERM)].filter(([whole]) => whole !== '');
  if (terms.length === 0 || terms.map(([whole]) => whole).join('') !== inner) return undefined;
  const parts: { re?: number; im?: number } = {};
  for (const [index, [, sign, before, digits, prefix, after]] of terms.entries()) {
    const part = before || after ? 'im' : 're';
    const size = digits === undefined && part === 'im' ? 1 : parseNumber(digits ?? '');
    if (size === undefined || part in parts || (before && after) || (index > 0 && !sign)) return undefined;
    parts[part] = (sign === '-' ? -size : size) * (prefix ? 1e3 : 1) * (kilo ? 1e3 : 1);
  }
  return complex(parts.re ?? 0, parts.im ?? 0);
}

/**
 * Reads an impedance in ohms as a user typed it: `50`, `25+j10`, `25 − 10,5j Ω`, or a reflection against
 * `referenceOhm` as magnitude and degrees, `0.5∠120` or `0.5<120`.
 * @throws InputError with the cause
 */
export function parseImpedance(text: string, referenceOhm: number): Complex {
  const typed = text.trim();
  const refuse = (why: string): InputError => new InputError(`${quoted(typed)} ${why}`);
  if (typed === '') throw new InputError('enter an impedance, such as 25+j10');
  if (typed.length > MAX_LENGTH) throw refuse(`is longer than ${MAX_LENGTH} characters`);
  const spelled = respell(typed);
  if (/[\d.,]\s+[\d.,]/.test(spelled)) throw refuse('has two numbers in a row; write it like 25+j10');
  const compact = spelled.replace(/\s/g, '');
  if (/(?<![\d.,])[1-9]\d{0,2},\d{3}(?!\d)/.test(compact)) {
    throw refuse('has a comma that may part thousands; use a decimal point, or no mark');
  }
  if (/^[^k]*\d[^k]*[+-][^+-]*kj?ω$/.test(compact) && !compact.startsWith('(')) {
    throw refuse('leaves open which parts are in kΩ; write it like (1+j2) kΩ or 1k+j2k');
  }

  const [, magnitude, degrees] = POLAR.exec(compact)?.map(parseNumber) ?? [];
  let ohms = readRectangular(compact);
  if (magnitude !== undefined && degrees !== undefined) {
    const gamma = polar(magnitude, toRadians(degrees % 360));
    if (gamma.re === 1 && magnitude === 1) throw refuse('is an open circuit, which has no finite impedance');
    const { re, im } = scale(div(add(ONE, gamma), sub(ONE, gamma)), referenceOhm);
    // Rounding must not give a pure reactance a negative resistance, nor a resistor a reactance.
    ohms = complex(magnitude === 1 ? 0 : re, degrees % 180 === 0 ? 0 : im);
  }
  if (!ohms || !Number.isFinite(ohms.re + ohms.im)) {
    throw refuse('is not an impedance; write it like 25+j10, or a reflection like 0.5<120');
  }
  return complex(tidy(ohms.re), tidy(ohms.im));
}

/** "25 − j10", each part to `digits` significant figures. */
export function formatComplex({ re, im }: Complex, digits: number): string {
  return `${formatNumber(re, digits)} ${im < 0 ? '−' : '+'} j${formatNumber(Math.abs(im), digits)}`;
}
