// Grounded copper beside a line, by partial capacitances: the spaces above and below the copper are each mapped
// conformally, and the result is used only as a ratio to the same line without that ground. The constants are
// fitted to ./section, for 0.1 ≤ w/h ≤ 12, gaps from 0.04 h, copper up to 0.15 h and covers of h/3 to 3 h.
import type { Propagation } from '../networks/elements.ts';
import { FREE_SPACE_IMPEDANCE } from '../numerics/constants.ts';
import { findRoot } from '../numerics/find-root.ts';
import { conductorLoss } from './conductor.ts';
import { dielectricAt } from './dielectric.ts';
import { etchedWidth } from './discontinuities.ts';
import { staticMicrostrip } from './microstrip-statics.ts';
import { arithmeticGeometricMean, striplineCapacitance } from './stripline-statics.ts';
import type { StackUp } from './substrate.ts';

/** From each edge of a strip to the ground beside it; Infinity where there is none. */
export type SideGaps = readonly [leftM: number, rightM: number];

/** The gaps over a share of a strip's length. */
export interface Stretch {
  readonly share: number;
  readonly gaps: SideGaps;
}

const NO_GROUND: SideGaps = [Infinity, Infinity];

/** C/ε of one face of a thin strip, to a plane `depthM` away and to the side grounds. No flux crosses the gaps. */
function faceCapacitance(widthM: number, [leftM, rightM]: SideGaps, depthM: number): number {
  // The edges of a wider strip do not feel each other, and the rest of it is a parallel plate.
  const w = Math.min(widthM, 20 * depthM);
  const e = (spanM: number): number => -Math.expm1((-Math.PI * spanM) / depthM);
  const across = e(w + leftM) * e(w + rightM);
  const k = Math.sqrt((e(w) * e(w + leftM + rightM)) / across);
  const complement = Math.sqrt((Math.exp((-Math.PI * w) / depthM) * e(leftM) * e(rightM)) / across);
  return arithmeticGeometricMean(k) / arithmeticGeometricMean(complement) + (widthM - w) / depthM;
}

function microstripCapacitance(stackUp: StackUp, widthM: number): number {
  const { z0Ohm, epsEff } = staticMicrostrip(stackUp, widthM);
  return (FREE_SPACE_IMPEDANCE * Math.sqrt(epsEff)) / z0Ohm;
}

/** The height of the lid that would take as much flux from the top of a microstrip as its surroundings do. */
function equivalentLid(stackUp: StackUp, widthM: number): number {
  const { epsR, heightM } = stackUp;
  const whole = microstripCapacitance({ ...stackUp, copperM: 0 }, widthM);
  const above = whole - epsR * faceCapacitance(widthM, NO_GROUND, heightM);
  const excess = (log: number): number => faceCapacitance(widthM, NO_GROUND, heightM * Math.exp(log)) - above;
  return heightM * Math.exp(excess(8) >= 0 ? 8 : excess(-2) <= 0 ? -2 : findRoot(excess, -2, 8));
}

/** A strip as the side grounds see it. */
interface Surroundings {
  /** C/ε0 with no side ground. */
  readonly alone: number;
  readonly faces: readonly (readonly [epsR: number, depthM: number])[];
  /** Between the copper's walls: the permittivity, the gap over which their flux dies away, and how far it spreads. */
  readonly walls: readonly [epsR: number, decayM: number, spread: number];
}

function inMicrostrip(stackUp: StackUp, widthM: number): Surroundings {
  const { epsR, heightM } = stackUp;
  const lidM = equivalentLid(stackUp, widthM);
  return {
    alone: microstripCapacitance(stackUp, widthM),
    faces: [
      [epsR, heightM * (1 + 0.17 / epsR)],
      [1, 0.9 * lidM * (1 + widthM / heightM) ** -0.2],
    ],
    walls: [1, Math.sqrt(lidM * heightM) / 1.66, 0.032],
  };
}

function inStripline({ epsR, heightM, coverM = heightM, copperM }: StackUp, widthM: number): Surroundings {
  const [nearM, farM] = [Math.min(heightM, coverM), Math.max(heightM, coverM)].map((m) => m + 0.93 * copperM);
  // The nearer plane draws flux through the gaps from the other side, which then acts as if it were shallower.
  const drawnM = farM - (0.76 * (farM - nearM) ** 2) / (farM + nearM);
  return {
    alone: epsR * striplineCapacitance({ width: widthM, thickness: copperM, below: heightM, above: coverM }),
    faces: [
      [epsR, nearM],
      [epsR, drawnM],
    ],
    walls: [epsR, Math.sqrt(nearM * drawnM) / 2.27, 0.078],
  };
}

const media: Record<
  StackUp['kind'],
  { surroundings: typeof inMicrostrip; reachM(stackUp: StackUp): number }
> = {
  microstrip: { surroundings: inMicrostrip, reachM: ({ heightM }) => 6 * heightM },
  stripline: { surroundings: inStripline, reachM: ({ heightM, coverM = heightM }) => heightM + coverM },
};

/** C/ε0 without the side grounds and with them. */
function capacitances(stackUp: StackUp, widthM: number, stretches: readonly Stretch[]): [number, number] {
  const t = stackUp.copperM;
  const { alone, faces, walls } = media[stackUp.kind].surroundings(stackUp, widthM);
  const [between, decayM, spread] = walls;
  const ofFaces = (gaps: SideGaps): number =>
    faces.reduce((sum, [epsR, depthM]) => sum + epsR * faceCapacitance(widthM, gaps, depthM), 0);
  const ofWall = (gapM: number): number =>
    t > 0 && gapM < Infinity
      ? between * (t / gapM) * (1 + spread * Math.log1p(gapM / t)) * Math.exp(-gapM / decayM)
      : 0;
  const bare = ofFaces(NO_GROUND);
  const added = stretches.reduce(
    (sum, { share, gaps }) => sum + share * (ofFaces(gaps) - bare + ofWall(gaps[0]) + ofWall(gaps[1])),
    0,
  );
  return [alone, alone + added];
}

const widened = (stretches: readonly Stretch[], widen: (gapM: number) => number): Stretch[] =>
  stretches.map(({ share, gaps }) => ({ share, gaps: [widen(gaps[0]), widen(gaps[1])] }));

/** The same in air, with every metal surface moved into its metal. */
function inAir(
  stackUp: StackUp,
  widthM: number,
  stretches: readonly Stretch[],
  recededM: number,
): [number, number] {
  const { heightM, coverM = heightM, copperM } = stackUp;
  const by = 2 * recededM;
  const emptied = { ...stackUp, epsR: 1, heightM: heightM + by, coverM: coverM + by, copperM: copperM - by };
  return capacitances(
    emptied,
    widthM - by,
    widened(stretches, (gapM) => gapM + by),
  );
}

/** Ground that is further from a strip than this changes its impedance by under 0.3 %. */
export const sideGroundReach = (stackUp: StackUp): number => media[stackUp.kind].reachM(stackUp);

/**
 * A line with grounded copper beside it. Several stretches give their mean effect; what they leave has no ground.
 * @param line of this width with no such ground, as etched
 * @param drawnM and the gaps are as drawn
 */
export function withSideGround(
  line: Propagation,
  { stackUp, overEtchM = 0 }: { readonly stackUp: StackUp; readonly overEtchM?: number },
  drawnM: number,
  drawn: readonly Stretch[],
): Propagation {
  if (drawn.every(({ gaps }) => Math.min(...gaps) === Infinity)) return line;
  const widthM = etchedWidth(drawnM, overEtchM);
  const stretches = widened(drawn, (gapM) => etchedWidth(gapM, -overEtchM));
  const [filled, empty] = [capacitances(stackUp, widthM, stretches), inAir(stackUp, widthM, stretches, 0)];
  const [more, moreInAir] = [filled[1] / filled[0], empty[1] / empty[0]];
  const [slower, lower] = [Math.sqrt(more / moreInAir), 1 / Math.sqrt(more * moreInAir)];

  // Wheeler's incremental-inductance rule gives the resistance; the share of the field in the laminate, its loss.
  const stepM = Math.min(stackUp.copperM, widthM) / 1000;
  const receded = inAir(stackUp, widthM, stretches, stepM);
  const [before, after] = [0, 1].map((i) => ({
    squaresPerM: stepM && (1 / receded[i] - 1 / empty[i]) / stepM,
    z0Ohm: FREE_SPACE_IMPEDANCE / Math.sqrt(filled[i] * empty[i]),
    filling: stackUp.epsR > 1 ? (1 - empty[i] / filled[i]) / (1 - 1 / stackUp.epsR) : 1,
  }));
  const lossOf = ({ squaresPerM, z0Ohm, filling }: typeof before, beta: number, hertz: number): number =>
    conductorLoss(stackUp, squaresPerM, widthM * stackUp.copperM, z0Ohm, hertz) +
    (beta * filling * dielectricAt(stackUp, hertz).tanDelta) / 2;
  const { frequencyHz, beta } = line;
  return {
    frequencyHz,
    z0Ohm: line.z0Ohm.map((ohm) => ohm * lower),
    beta: beta.map((value) => value * slower),
    alpha: line.alpha.map(
      (alpha, i) =>
        alpha &&
        alpha + lossOf(after, beta[i] * slower, frequencyHz[i]) - lossOf(before, beta[i], frequencyHz[i]),
    ),
  };
}
