import { abs, arg, type Complex, complex } from '../numerics/complex.ts';
import { mean } from '../numerics/lists.ts';
import { toDegrees, toRadians, wrapped } from '../numerics/scalar.ts';
import { formatFixed } from '../units/format.ts';

const NEIGHBOURS = 4;
const LEAST_JUMP_DEG = 25;
/** How many times the neighbours' own scatter about their line a jump must be. */
const LEAST_JUMP_RATIO = 8;

export interface Jump {
  readonly index: number;
  readonly givenDeg: number;
  readonly trendDeg: number;
}

export const jumpText = ({ givenDeg, trendDeg }: Omit<Jump, 'index'>): string =>
  `is ${formatFixed(givenDeg, 0)}°, but the rows beside it point to ${formatFixed(trendDeg, 0)}°; check it for a misprint`;

const SMOOTH_TANGENT = Math.tan(toRadians(LEAST_JUMP_DEG / 4));

/** Whether the angle from the value at an offset to the next is too small to be part of a jump. */
const isSmooth = (v: Float64Array, at: number): boolean =>
  Math.abs(v[at] * v[at + 3] - v[at + 1] * v[at + 2]) <=
  SMOOTH_TANGENT * (v[at] * v[at + 2] + v[at + 1] * v[at + 3]);

/**
 * Finds angles that lie far off a straight line through their neighbours, as one with a lost sign does.
 * @param values real and imaginary parts in turn
 * @param faint the magnitude below which an angle is mostly noise
 */
export function jumpsIn(frequencyHz: ArrayLike<number>, values: Float64Array, faint: number): Jump[] {
  const { length } = frequencyHz;
  if (length <= NEIGHBOURS) return [];
  const valueAt = (index: number): Complex => complex(values[2 * index], values[2 * index + 1]);
  const angleAt = (index: number): number => toDegrees(arg(valueAt(index)));
  const jumps: Jump[] = [];
  for (let index = 0, isSmoothBefore = true; index < length; index++) {
    const isSmoothAfter = index === length - 1 || isSmooth(values, 2 * index);
    const isSmoothAround = isSmoothBefore && isSmoothAfter;
    isSmoothBefore = isSmoothAfter;
    // Nearly every point of a dense sweep ends here.
    if (isSmoothAround) continue;
    const givenDeg = angleAt(index);
    const size = abs(valueAt(index));
    if (size < faint) continue;

    const start = Math.min(Math.max(0, index - NEIGHBOURS / 2), length - NEIGHBOURS - 1);
    const others = Array.from({ length: NEIGHBOURS }, (_, k) => start + k + (start + k >= index ? 1 : 0));
    const x = others.map((other) => frequencyHz[other] - frequencyHz[index]);
    const y: number[] = [];
    for (const other of others) y.push((y.at(-1) ?? 0) + wrapped(angleAt(other) - (y.at(-1) ?? 0)));
    const [meanX, meanY] = [mean(x), mean(y)];
    const slope =
      mean(x.map((at, k) => (at - meanX) * (y[k] - meanY))) / mean(x.map((at) => (at - meanX) ** 2));
    const expected = meanY - slope * meanX;
    const scatter = Math.max(...x.map((at, k) => Math.abs(y[k] - expected - slope * at)));
    const isFar =
      Math.abs(wrapped(givenDeg - expected)) >= Math.max(LEAST_JUMP_DEG, LEAST_JUMP_RATIO * scatter);
    // An angle does turn quickly near a null, and a trend says little far beyond its points.
    const isNearNull = size < 0.7 * mean(others.map((other) => abs(valueAt(other))));
    const isRemote = Math.abs(meanX) > x[NEIGHBOURS - 1] - x[0];
    if (isFar && !isNearNull && !isRemote) jumps.push({ index, givenDeg, trendDeg: wrapped(expected) });
  }
  return jumps;
}
