import { climb } from '../numerics/climb.ts';
import { findRoot } from '../numerics/find-root.ts';
import { clamp, linspace, powerDb } from '../numerics/scalar.ts';
import { NOISE, TIE } from './lobes.ts';
import type { Radiation } from './radiation.ts';
import { blend, type Vector } from './vectors.ts';

/** A great circle. Its angles start at `zero`, and are positive toward `side`. */
export interface Circle {
  readonly zero: Vector;
  readonly side: Vector;
  /** What lies beyond ±90° is behind the array, and holds no sidelobes. */
  readonly isOneSided: boolean;
}

/** Power once round a great circle. */
export interface Trace extends Circle {
  power(angle: number): number;
  /** From −π to π. The horizons ±π/2 are among them. */
  readonly angles: Float64Array;
  readonly samples: Float64Array;
}

export interface Peak {
  readonly angle: number;
  readonly power: number;
}

const REFINED = 12;

export const directionOn = ({ zero, side }: Circle, angle: number): Vector =>
  blend(Math.cos(angle), zero, Math.sin(angle), side);

/** The directions of the first half of a trace's angles. The second half are their opposites. */
export function firstHalf(circle: Circle, angles: Float64Array): Float64Array {
  const directions = new Float64Array((3 * (angles.length - 1)) / 2);
  for (let i = 0; 3 * i < directions.length; i++) directions.set(directionOn(circle, angles[i]), 3 * i);
  return directions;
}

/** Where the sample at one of a trace's angles is, among values for `firstHalf` and their opposites. */
export function placeOf(index: number, angles: Float64Array): number {
  const half = (angles.length - 1) / 2;
  return 2 * (index % half) + (Math.floor(index / half) % 2);
}

/** Every quarter degree, or eight times to a sidelobe. Rough samples serve only to find the half-power angles. */
export function traceOf(radiation: Radiation, circle: Circle, isRough = false): Trace {
  const [first, second] = [circle.zero, circle.side].map((way) =>
    way.reduce((sum, part, axis) => sum + Math.abs(part) * radiation.extents[axis], 0),
  );
  const perQuadrant = Math.max(360, Math.ceil(4 * Math.PI * (1 + Math.hypot(first, second))));
  const angles = linspace(-Math.PI, Math.PI, 4 * perQuadrant + 1);
  const powers = radiation.powers(firstHalf(circle, angles), isRough);
  return {
    ...circle,
    power: (angle) => radiation.power(directionOn(circle, angle)),
    angles,
    samples: angles.map((_, index) => powers[placeOf(index, angles)]),
  };
}

const stepOf = ({ angles }: Trace): number => (2 * Math.PI) / (angles.length - 1);

/** Index of the first sample past an angle, on the side that `way` (±1) points to. */
function indexPast(trace: Trace, angle: number, way: number): number {
  const place = (angle + Math.PI) / stepOf(trace);
  return way > 0 ? Math.floor(place) + 1 : Math.ceil(place) - 1;
}

/** The top of the lobe that an angle lies on. */
export function peakNear(trace: Trace, start: number): Peak {
  const reach = trace.isOneSided ? Math.PI / 2 : Infinity;
  const confine = ([angle]: readonly number[]): number[] => [clamp(angle, -reach, reach)];
  const { at, value } = climb(([angle]) => trace.power(angle), [start], [stepOf(trace) / 2], confine);
  return { angle: at[0], power: value };
}

/** The highest lobe other than the one that `main` is the top of. A flank that the horizon cuts counts. */
export function highestOtherLobe(trace: Trace, main: Peak): Peak | null {
  const { angles, samples, isOneSided } = trace;
  const steps = angles.length - 1;
  const middle = indexPast(trace, main.angle, 1);
  const [first, last] = isOneSided ? [steps / 4, (3 * steps) / 4] : [middle - steps / 2, middle + steps / 2];
  const cyclic = (i: number): number => (i + 2 * steps) % steps;
  const tops: number[] = [];
  for (const way of [-1, 1]) {
    let valley = main.power;
    let pastMainLobe = false;
    for (let i = indexPast(trace, main.angle, way); i >= first && i <= last; i += way) {
      const here = samples[cyclic(i)];
      valley = Math.min(valley, here);
      pastMainLobe ||= here > valley * TIE;
      const isEnd = isOneSided && (i === first || i === last);
      const isTop = here >= samples[cyclic(i - way)] && (isEnd || here >= samples[cyclic(i + way)]);
      if (pastMainLobe && isTop && here > main.power * NOISE) tops.push(cyclic(i));
    }
  }
  // A sample can miss the top of its lobe, so the lobes within 1 dB of the highest are refined.
  const highest = tops.reduce((level, i) => Math.max(level, samples[i]), 0);
  return tops
    .filter((i) => samples[i] > 0.8 * highest)
    .sort((a, b) => samples[b] - samples[a])
    .slice(0, REFINED)
    .map((i) => peakNear(trace, angles[i]))
    .reduce<Peak | null>((best, peak) => (best && best.power >= peak.power ? best : peak), null);
}

export function sidelobeDbOf(trace: Trace, main: Peak): number | null {
  const lobe = highestOtherLobe(trace, main);
  return lobe && powerDb(lobe.power / main.power);
}

/** Where the power first falls to half on each side of a peak, followed past the horizon if need be. */
export function halfPowerAngles(trace: Trace, peak: Peak): [number, number] | null {
  const steps = trace.angles.length - 1;
  // The margin lets a pattern that only touches half power count as reaching it.
  const excess = (angle: number): number => trace.power(angle) - (peak.power / 2) * (1 + 1e-12);
  const crossing = (way: number): number | null => {
    const start = indexPast(trace, peak.angle, way);
    for (let i = start; Math.abs(i - start) <= steps; i += way) {
      const angle = i * stepOf(trace) - Math.PI;
      const mayBeBelow = trace.samples[(i + 2 * steps) % steps] <= 0.501 * peak.power;
      if (mayBeBelow && excess(angle) <= 0)
        return findRoot(excess, i === start ? peak.angle : (i - way) * stepOf(trace) - Math.PI, angle);
    }
    return null;
  };
  const [low, high] = [crossing(-1), crossing(1)];
  return low === null || high === null ? null : [low, high];
}
