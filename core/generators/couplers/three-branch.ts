import type { PortRef } from '../../canvas/circuit-design.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { amplitudeFromDb } from '../../numerics/scalar.ts';
import type { Site } from '../../parts/define-element.ts';
import type { Hand } from '../../parts/junctions.ts';
import { stripOn } from '../../parts/strip-width.ts';
import type { Size } from '../define-generator.ts';
import type { IdealNet } from '../ideal-net.ts';
import { HALF_POWER_DB } from '../merits.ts';
import type { Pen } from '../pen.ts';
import { stripFor, widthSize } from '../sizes.ts';
import type { Sizes } from '../tune.ts';
import { quarterWaveSize, type RingKey } from './hybrid-ring.ts';

export type ThreeBranchKey = RingKey | 'middleWidth';

/** Of the through lines, the outer branches and the middle one. */
export type ThreeBranchOhms = readonly [through: number, branch: number, middle: number];

/**
 * By even and odd modes, admittances b, a and c couple a wave k with no reflection where k = c/b² = 2a/(1 + a²).
 * That leaves b free. It is that of the two-branch coupler, which gives 35.4, 120.7 and 35.4 Ω for an even split.
 */
export function threeBranchOhms(couplingDb = HALF_POWER_DB): ThreeBranchOhms {
  const k = amplitudeFromDb(-couplingDb);
  const through = Math.sqrt(1 - k * k);
  return [SYSTEM_OHM * through, (SYSTEM_OHM * k) / (1 - through), (SYSTEM_OHM * through ** 2) / k];
}

/** The outer branches are thin. Tuning makes up for the thinnest track, down to this share of their impedance. */
const LEAST_SHARE = 0.6;

/** The lengths are those between the tees. */
export function threeBranchSizes(site: Site, ohms = threeBranchOhms()): Record<ThreeBranchKey, Size> {
  const [throughOhm, branchOhm, middleOhm] = ohms;
  const thinnestOhm = Math.floor(stripOn(site.board.process.minTrackM, site).z0Ohm);
  const nearestOhm = thinnestOhm > LEAST_SHARE * branchOhm ? Math.min(branchOhm, thinnestOhm) : branchOhm;
  const [through, branch, middle] = [throughOhm, nearestOhm, middleOhm].map((ohm) => stripFor(ohm, site));
  return {
    throughWidth: widthSize('Through width', through.widthM, site),
    throughLength: quarterWaveSize('Through length', through, (branch.widthM + middle.widthM) / 2),
    branchWidth: widthSize('Outer branch width', branch.widthM, site),
    branchLength: quarterWaveSize('Branch length', middle, through.widthM),
    middleWidth: widthSize('Middle branch width', middle.widthM, site),
  };
}

/**
 * A three-branch hybrid, drawn and joined as `drawRing` draws one of two.
 * @returns its ports: input, through, coupled and isolated
 */
export function drawThreeBranch(
  pen: Pen,
  sizes: Sizes<ThreeBranchKey>,
  from?: PortRef,
  hand: Hand = 'right',
): PortRef[] {
  const { throughWidth, throughLength, branchWidth, branchLength, middleWidth } = sizes;
  const [near, far] = [hand === 'right', hand === 'left'].map((mirrored) =>
    [0, 1, 2].map(() => pen.add('tee', {}, { mirrored })),
  );
  if (from) pen.join(from, [near[0], 0]);
  for (const tees of [near, far])
    for (const at of [0, 1])
      pen.join(pen.line([tees[at], 1], throughWidth, throughLength), [tees[at + 1], 0]);
  for (const at of [0, 2]) pen.join(pen.line([near[at], 2], branchWidth, branchLength), [far[at], 2]);
  // The outer tees are as wide as the leads, where those are wider than the through lines.
  const middleLength = branchLength + Math.max(0, pen.site.lineWidthM - throughWidth);
  pen.join(pen.line([near[1], 2], middleWidth, middleLength), [far[1], 2]);
  return [
    [near[0], 0],
    [near[2], 1],
    [far[2], 1],
    [far[0], 0],
  ];
}

/** @param nodes input, through, coupled and isolated */
export function idealThreeBranch(
  net: IdealNet,
  [a, b, c, d]: readonly string[],
  [through, branch, middle] = threeBranchOhms(),
): void {
  const [near, far] = [`${a} to ${b}`, `${d} to ${c}`];
  net.line(a, near, through, 90);
  net.line(near, b, through, 90);
  net.line(b, c, branch, 90);
  net.line(d, far, through, 90);
  net.line(far, c, through, 90);
  net.line(a, d, branch, 90);
  net.line(near, far, middle, 90);
}
