import { abs, add, arg, type Complex, conj, mul, polar, scale, sub } from '../numerics/complex.ts';
import { toDegrees, toRadians } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import { formatBand, formatNumber } from '../units/format.ts';
import { createNetwork, entry, type Network, setEntry } from './network.ts';
import { parameterName } from './parameter-name.ts';

/** Frequencies this close, relatively, are one and the same. */
const ROUNDING = 1e-11;
/** A frequency this far outside the data, relatively, is still its end: files often hold nine or ten digits. */
export const END_ROUNDING = 1e-9;
/** A larger step of phase between points is too coarse… */
const COARSE_TURN = toRadians(45);
/** …unless the parameter is smaller than this, where phase is often noise and matters little. */
const FAINT = 0.05;
/** The chord of `COARSE_TURN` on the unit circle: a step as long is too coarse in any direction. */
const COARSE_CHORD = 2 * Math.sin(COARSE_TURN / 2);
/** An end smaller than the other by this factor lies in a null, where its phase says nothing of the path. */
const NULL_DEPTH = 0.1;

/** The shorter way round, in radians. */
const turnBetween = (from: Complex, to: Complex): number => arg(mul(to, conj(from)));

/** One parameter between two adjacent points of the data. */
interface Span {
  readonly from: Complex;
  readonly to: Complex;
  /** Missing where the path is a straight line through a null. */
  readonly turn?: number;
}

/**
 * At a null the phase flips while the curve runs straight on, and an arc would fill the null in. It shows in the
 * neighbouring points: they are larger, and the curve bends there by much less than the phase turns.
 */
function spanOf(network: Network, point: number, row: number, column: number): Span {
  const at = (offset: number): Complex => entry(network, point + offset, row, column);
  const [from, to] = [at(0), at(1)];
  if (Math.min(abs(from), abs(to)) <= NULL_DEPTH * Math.max(abs(from), abs(to))) return { from, to };
  const turn = turnBetween(from, to);
  if (Math.abs(turn) <= COARSE_TURN) return { from, to, turn };

  const runsStraightOn = (far: Complex, near: Complex, next: Complex): boolean =>
    abs(next) > abs(near) && Math.abs(turnBetween(sub(near, far), sub(next, near))) < Math.abs(turn) / 2;
  const sides: boolean[] = [];
  if (point > 0) sides.push(runsStraightOn(to, from, at(-1)));
  if (point + 2 < network.frequencyHz.length) sides.push(runsStraightOn(from, to, at(2)));
  return sides.length > 0 && sides.every(Boolean) ? { from, to } : { from, to, turn };
}

function valueIn({ from, to, turn }: Span, fraction: number): Complex {
  if (turn === undefined) return add(from, scale(sub(to, from), fraction));
  return polar(abs(from) + (abs(to) - abs(from)) * fraction, arg(from) + turn * fraction);
}

/** How the span is too coarse, if it is. */
function coarseness({ from, to, turn = 0 }: Span): string | undefined {
  const size = Math.max(abs(from), abs(to));
  if (Math.abs(turn) > COARSE_TURN + 1e-9 && size >= FAINT) {
    return `turns by ${formatNumber(toDegrees(Math.abs(turn)), 3)}°`;
  }
  const chord = abs(sub(to, from));
  return chord > COARSE_CHORD * Math.max(1, size) + 1e-9 ? `moves by ${formatNumber(chord, 2)}` : undefined;
}

/** The last point at or below a frequency, or the first point. */
function pointBelow(known: Float64Array, frequencyHz: number): number {
  let low = 0;
  let high = known.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (known[middle] <= frequencyHz) low = middle;
    else high = middle - 1;
  }
  return low;
}

function requireCovered(known: Float64Array, wanted: Float64Array): void {
  const [first, last] = [known[0], known[known.length - 1]];
  if (wanted.every((f) => f >= first * (1 - END_ROUNDING) && f <= last * (1 + END_ROUNDING))) return;
  const asked = formatBand(wanted[0], wanted[wanted.length - 1]);
  throw new InputError(`the data cover ${formatBand(first, last)}, which does not include ${asked}`);
}

/**
 * The network at other (ascending) frequencies, linear in magnitude and unwrapped phase, so that a delay does not
 * turn into loss. The warning concerns only the steps of the data in which a wanted frequency lies.
 * @throws InputError if a frequency lies outside the data
 */
export function interpolate(
  network: Network,
  frequencyHz: Float64Array,
): { network: Network; warnings: string[] } {
  const { ports, frequencyHz: known } = network;
  requireCovered(known, frequencyHz);
  const result = createNetwork(ports, frequencyHz, network.reference);
  const size = 2 * ports * ports;
  const warnings: string[] = [];
  let spans: Span[] = [];
  let spansAt = -1;

  for (const [index, f] of frequencyHz.entries()) {
    const point = pointBelow(known, f * (1 + ROUNDING));
    if (point === known.length - 1 || f <= known[point] * (1 + ROUNDING)) {
      result.s.set(network.s.subarray(point * size, (point + 1) * size), index * size);
      continue;
    }
    if (point !== spansAt) {
      spansAt = point;
      spans = Array.from({ length: ports * ports }, (_, k) =>
        spanOf(network, point, Math.floor(k / ports), k % ports),
      );
      const k = warnings.length === 0 ? spans.findIndex(coarseness) : -1;
      if (k >= 0) {
        warnings.push(
          `The data are too coarse to interpolate reliably: ${parameterName(ports, Math.floor(k / ports), k % ports)} ` +
            `${coarseness(spans[k])} in the one step ${formatBand(known[point], known[point + 1])}.`,
        );
      }
    }
    const fraction = (f - known[point]) / (known[point + 1] - known[point]);
    for (const [k, span] of spans.entries()) {
      setEntry(result, index, Math.floor(k / ports), k % ports, valueIn(span, fraction));
    }
  }
  return { network: result, warnings };
}
