import type { PortRef } from '../../canvas/circuit-design.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { powerFromDb } from '../../numerics/scalar.ts';
import type { Site } from '../../parts/define-element.ts';
import type { Size } from '../define-generator.ts';
import type { IdealNet } from '../ideal-net.ts';
import { HALF_POWER_DB } from '../merits.ts';
import type { Pen } from '../pen.ts';
import { lengthSize, type StripFor, stripFor, widthSize } from '../sizes.ts';
import type { Sizes } from '../tune.ts';

export type RingKey = 'throughWidth' | 'throughLength' | 'branchWidth' | 'branchLength';

/** Of the through lines and the branches of a two-branch coupler (Reed and Wheeler, 1956). */
function ringOhms(couplingDb: number): [through: number, branch: number] {
  const coupled = powerFromDb(-couplingDb);
  return [SYSTEM_OHM * Math.sqrt(1 - coupled), SYSTEM_OHM * Math.sqrt((1 - coupled) / coupled)];
}

/** What is left of a quarter wave between two tees that are `teeM` across. */
export const quarterWaveSize = (label: string, { wavelengthM }: StripFor, teeM: number): Size =>
  lengthSize(label, Math.max(wavelengthM / 4 - teeM / 2, wavelengthM / 8), wavelengthM / 12, wavelengthM / 3);

/** The lengths are those between the tees. */
export function ringSizes(site: Site, couplingDb = HALF_POWER_DB): Record<RingKey, Size> {
  const [through, branch] = ringOhms(couplingDb).map((ohm) => stripFor(ohm, site));
  return {
    throughWidth: widthSize('Through width', through.widthM, site),
    throughLength: quarterWaveSize('Through length', through, branch.widthM),
    branchWidth: widthSize('Branch width', branch.widthM, site),
    branchLength: quarterWaveSize('Branch length', branch, through.widthM),
  };
}

/**
 * A two-branch hybrid whose input is joined to `from`. Its through port lies straight on. Lines of the system
 * impedance must be joined to all four ports, or the ring does not close.
 * @param hand the side that its other two ports are on
 * @returns its ports: input, through, coupled and isolated
 */
export function drawRing(
  pen: Pen,
  sizes: Sizes<RingKey>,
  from?: PortRef,
  hand: 'left' | 'right' = 'right',
): PortRef[] {
  const [first, second, third, fourth] = [0, 1, 2, 3].map((corner) =>
    pen.add('tee', {}, { mirrored: corner < 2 === (hand === 'right') }),
  );
  if (from) pen.join(from, [first, 0]);
  const through = (end: PortRef): PortRef => pen.line(end, sizes.throughWidth, sizes.throughLength);
  const branch = (end: PortRef): PortRef => pen.line(end, sizes.branchWidth, sizes.branchLength);
  pen.join(through([first, 1]), [second, 0]);
  pen.join(branch([second, 2]), [third, 2]);
  pen.join(branch([first, 2]), [fourth, 2]);
  pen.join(through([fourth, 1]), [third, 0]);
  return [
    [first, 0],
    [second, 1],
    [third, 1],
    [fourth, 0],
  ];
}

/** @param nodes input, through, coupled and isolated */
export function idealRing(net: IdealNet, [a, b, c, d]: readonly string[], couplingDb = HALF_POWER_DB): void {
  const [through, branch] = ringOhms(couplingDb);
  net.line(a, b, through, 90);
  net.line(b, c, branch, 90);
  net.line(d, c, through, 90);
  net.line(a, d, branch, 90);
}
