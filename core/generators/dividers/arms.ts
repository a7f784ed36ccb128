// The left arm of one section of a Wilkinson divider: it swings out from the axis, and back in to the resistor.
import { endOf, jog, lengthOf, straight, type Track, turn } from '../../geometry/track.ts';
import { findRoot } from '../../numerics/find-root.ts';

export interface Arm {
  /** The first section leaves its tee square to the axis. The others start along it, and all end along it. */
  readonly isFirst: boolean;
  /** How far its start and its end are from the axis. */
  readonly fromM: number;
  readonly toM: number;
  readonly tightestM: number;
}

/** How far an arm's centre line gets from the axis. */
export const topOf = ({ isFirst, fromM, toM, tightestM }: Arm, bulgeM: number): number =>
  Math.max(toM, fromM + (isFirst ? tightestM : 0)) + bulgeM;

/**
 * The roundest arm that fits.
 * @param spanM along the axis
 * @param bulgeM how much further out it swings than it must
 * @returns nothing where that takes too tight a curve
 */
export function armTrack(arm: Arm, spanM: number, bulgeM: number): Track | undefined {
  const { isFirst, fromM, toM, tightestM } = arm;
  const topM = topOf(arm, bulgeM);
  const riseM = topM - fromM;
  const trackOf = (radiusM: number, levelM: number): Track => [
    ...(isFirst ? [straight(riseM - radiusM), turn(radiusM, -Math.PI / 2)] : jog(riseM, radiusM)),
    straight(levelM),
    ...jog(toM - topM, radiusM),
  ];
  const spareAt = (radiusM: number): number => {
    const { x, y } = endOf(trackOf(radiusM, 0));
    return spanM - (isFirst ? -y : x);
  };
  if (spareAt(tightestM) < 0) return undefined;
  const widestM = Math.max(tightestM, isFirst ? riseM : spanM);
  const spareM = spareAt(widestM);
  return spareM >= 0 ? trackOf(widestM, spareM) : trackOf(findRoot(spareAt, tightestM, widestM), 0);
}

/** @returns nothing where no arm of that length has this span */
export function bulgeFor(arm: Arm, spanM: number, lengthM: number): number | undefined {
  const excessAt = (bulgeM: number): number => {
    const track = armTrack(arm, spanM, bulgeM);
    return track ? lengthOf(track) - lengthM : lengthM;
  };
  if (excessAt(0) > 0) return undefined;
  const bulgeM = findRoot(excessAt, 0, lengthM);
  return Math.abs(excessAt(bulgeM)) < lengthM / 100 ? bulgeM : undefined;
}
