import { formatQuantity } from '../units/format.ts';
import { groundDistance } from './bends.ts';
import { coverOf } from './cover.ts';
import { openEndJunction } from './discontinuities.ts';
import type { Strip } from './strip.ts';
import type { StackUp } from './substrate.ts';

/** The Π of capacitors between the ends of two strips, in siemens, with its ports at the drawn ends. */
interface GapSusceptances {
  readonly series: number;
  readonly shunt: number;
}

/** Kirschning, Jansen and Koster (1983), for equal widths: 0.1 ≤ w/h ≤ 3, s/h ≥ 0.2 and 6 ≤ εr ≤ 13. */
function microstripGap(stackUp: StackUp, strip: Strip, gapM: number): GapSusceptances {
  const { epsR, heightM } = stackUp;
  const [u, g] = [strip.widthM / heightM, gapM / heightM];
  const q1 = 0.04598 * (0.03 + u ** 1.23) * (0.272 + 0.07 * epsR);
  const q2 = 0.107 * (u + 9) * g ** 3.23 + (2.09 * g ** 1.05 * (1.5 + 0.3 * u)) / (1 + 0.6 * u);
  const q3 = Math.exp(-0.5978) - 0.55;
  const farad =
    5e-10 * heightM * Math.exp(-1.86 * g) * q1 * (1 + 4.19 * (1 - Math.exp(-0.785 / Math.sqrt(u))));
  const openEnd = openEndJunction(stackUp, { ...strip, recededM: 0 }).arms[0].radians / strip.z0Ohm;
  return { series: 2 * Math.PI * strip.frequencyHz * farad, shunt: (openEnd * (q2 + q3)) / (q2 + 1) };
}

/** Oliner's gap in a thin strip midway between grounds b apart. It is exact for a wide strip. */
function striplineGap(stackUp: StackUp, { beta, z0Ohm }: Strip, gapM: number): GapSusceptances {
  const b = 2 * groundDistance(stackUp);
  const [tanh, unit] = [Math.tanh((Math.PI * gapM) / (2 * b)), (beta * b) / (Math.PI * z0Ohm)];
  return { series: (-unit * Math.log(tanh)) / 2, shunt: unit * Math.log1p(tanh) };
}

interface GapModel {
  susceptances(stackUp: StackUp, strip: Strip, gapM: number): GapSusceptances;
  /** Whether it is outside each of its ranges, and that range in words. u is the width over the distance to ground. */
  ranges(stackUp: StackUp, u: number, gapM: number): [isOutside: boolean, range: string][];
}

const models: Record<StackUp['kind'], GapModel> = {
  microstrip: {
    susceptances: microstripGap,
    ranges: ({ epsR, heightM }, u, gapM) => [
      [u < 0.1 || u > 3, 'widths of 0.1 to 3 substrate heights'],
      [gapM < 0.2 * heightM, `gaps of ${formatQuantity(0.2 * heightM, 'length', 3)} and more`],
      [epsR < 2 || epsR > 13, 'εr from 2 to 13'],
    ],
  },
  stripline: {
    susceptances: striplineGap,
    ranges: (stackUp, u) => [
      [u < 1, 'strips at least half as wide as the grounds are apart'],
      [Math.abs(coverOf(stackUp) / stackUp.heightM - 1) > 0.2, 'a strip midway between its grounds'],
    ],
  },
};

export function gapSusceptances(stackUp: StackUp, strip: Strip, drawnM: number): GapSusceptances {
  // Copper that has grown leaves at least a tenth of the gap.
  const gapM = Math.max(drawnM + 2 * strip.recededM, drawnM / 10);
  const { series, shunt } = models[stackUp.kind].susceptances(stackUp, strip, gapM);
  return { series, shunt: shunt - (strip.beta * strip.recededM) / strip.z0Ohm };
}

export function gapWarnings(stackUp: StackUp, widthM: number, gapM: number): string[] {
  const ranges = models[stackUp.kind].ranges(stackUp, widthM / groundDistance(stackUp), gapM);
  ranges.push([gapM < 4 * stackUp.copperM, 'gaps of at least four times the copper’s thickness']);
  return ranges
    .filter(([isOutside]) => isOutside)
    .map(([, range]) => `The gap’s model holds only for ${range}.`);
}
