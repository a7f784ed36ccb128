import { gaussRule } from '../numerics/legendre.ts';
import { clamp, powerDb } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import { formatNumber } from '../units/format.ts';
import type { Radiation } from './radiation.ts';
import { blend, poleOf, type Vector, vectorAt, widthAbout } from './vectors.ts';

/** A radiation that has been integrated over the sphere. */
export interface FarField extends Radiation {
  readonly meanPower: number;
  /** The directivity that a power stands for. */
  dbi(power: number): number;
  /** A direction on each of the strongest lobes, from the strongest down. */
  readonly summits: readonly Vector[];
}

/** Nulls read as this, since −∞ neither plots nor fits in JSON. */
export const NULL_DBI = -200;

/** A panel of Gauss's rule, and the radians of phase over which it is good to 1e-12. */
const [NODES, PANEL_PHASE] = [32, 60];
/** A small array gets this many directions, in terms summed, so that its narrowest sidelobes are found too. */
const AMPLE_COST = 3e5;
const [MOST_DIRECTIONS, MOST_COST] = [4e6, 2e10];
/** The samples can miss the top of a beam by 5 dB. */
const [SUMMITS, SUMMIT_SHARE] = [16, 0.25];

interface Node {
  readonly angle: number;
  readonly weight: number;
}

function panels(span: number, harmonic: number): Node[] {
  const count = Math.ceil((span * harmonic) / PANEL_PHASE);
  return Array.from({ length: count }, (_, panel) =>
    gaussRule(NODES)
      .toReversed()
      .map(({ at, weight }) => ({ angle: ((panel + at) * span) / count, weight: (weight * span) / count })),
  ).flat();
}

/**
 * Nodes over the half sphere in front, where an element's pattern may end. The power holds no harmonic above 2π times
 * the sources' size in wavelengths, besides the elements' own, so the rule is exact but for rounding.
 */
function ruleFor({ extents, detail, cost }: Radiation): { pole: number; rings: Node[]; spokes: Node[] } {
  const pole = poleOf(extents);
  const [down, round] = [Math.hypot(...extents), widthAbout(extents, pole)].map((size) => {
    const harmonic = 2 * Math.PI * size;
    return harmonic + 8 * Math.cbrt(harmonic) + detail + 8;
  });
  const needed = (pole === 2 ? 0.84 * round : 1.68 * Math.max(NODES, 1.68 * round)) * down;
  if (needed > MOST_DIRECTIONS || needed * cost > MOST_COST) {
    throw new InputError(
      `the array is ${formatNumber(Math.hypot(...extents))} wavelengths across, which with these elements gives too ` +
        'many lobes to work out; check the spacing and the frequency',
    );
  }
  const finer = clamp(Math.sqrt(AMPLE_COST / (needed * cost)), 1, 4);
  if (pole !== 2)
    return { pole, rings: panels(Math.PI, finer * down), spokes: panels(Math.PI, finer * round) };
  const length = Math.ceil(finer * round);
  const weight = (2 * Math.PI) / length;
  const spokes = Array.from({ length }, (_, i) => ({ angle: i * weight, weight }));
  return { pole, rings: panels(Math.PI / 2, finer * down), spokes };
}

function summitsIn(directions: Float64Array, powers: Float64Array, spokes: number): Vector[] {
  let highest = 0;
  for (const power of powers) highest = Math.max(highest, power);
  const steps = [2, -2, 2 * spokes, -2 * spokes];
  const tops: number[] = [];
  for (let at = 0; at < powers.length; at++) {
    if (powers[at] >= SUMMIT_SHARE * highest && steps.every((step) => !(powers[at + step] > powers[at])))
      tops.push(at);
  }
  // Among equals, those in front come first.
  const rank = (at: number): number => powers[at] * (at % 2 ? 0.999 : 1);
  return tops
    .sort((a, b) => rank(b) - rank(a))
    .slice(0, SUMMITS)
    .map((at) => blend(at % 2 ? -1 : 1, vectorAt(directions, at >> 1)));
}

/** @throws InputError where the sources lie too many wavelengths apart, or cancel in every direction */
export function farFieldOf(radiation: Radiation): FarField {
  const { pole, rings, spokes } = ruleFor(radiation);
  const [first, second] = pole === 2 ? [0, 1] : [1 - pole, 2];
  const [cosines, sines] = [Math.cos, Math.sin].map((part) => spokes.map(({ angle }) => part(angle)));
  const directions = new Float64Array(3 * rings.length * spokes.length);
  for (const [ring, { angle }] of rings.entries()) {
    const [along, radius] = [Math.cos(angle), Math.sin(angle)];
    for (let spoke = 0, at = 3 * ring * spokes.length; spoke < spokes.length; spoke++, at += 3) {
      directions[at + pole] = along;
      directions[at + first] = radius * cosines[spoke];
      directions[at + second] = radius * sines[spoke];
    }
  }
  const powers = radiation.powers(directions, true);
  let meanPower = 0;
  for (const [ring, { angle, weight }] of rings.entries()) {
    let sum = 0;
    for (let spoke = 0, at = 2 * ring * spokes.length; spoke < spokes.length; spoke++, at += 2)
      sum += spokes[spoke].weight * (powers[at] + powers[at + 1]);
    meanPower += (sum * weight * Math.sin(angle)) / (4 * Math.PI);
  }
  if (!(meanPower > radiation.floor)) {
    throw new InputError(
      'the array radiates next to nothing: its elements cancel wherever they could radiate; ' +
        'steer it less far, or widen the spacing',
    );
  }
  return {
    ...radiation,
    meanPower,
    dbi: (power) => Math.max(NULL_DBI, powerDb(power / meanPower)),
    summits: summitsIn(directions, powers, spokes.length),
  };
}
