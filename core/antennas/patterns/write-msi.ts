import { clamp, tidy, toDegrees } from '../../numerics/scalar.ts';
import type { Vector } from '../vectors.ts';
import { DIPOLE_DBI, msiDirection } from './msi-frame.ts';

export interface MsiAntenna {
  readonly name: string;
  readonly frequencyHz: number;
  readonly peakDbi: number;
  gainDbiToward(direction: Vector): number;
  /** Where the peak lies. Both cuts pass through it, as in makers' files; without it, through +z. */
  readonly beam?: Vector;
}

const DEEPEST_DB = 99.99;

/** The antenna's +z is the boresight and its y is up. The gain is in dBd, which readers assume if they ignore the unit. */
export function msiText({
  name,
  frequencyHz,
  peakDbi,
  gainDbiToward,
  beam: [x, y, z] = [0, 0, 1],
}: MsiAntenna): string {
  // A beam behind the antenna lies in the back half of the vertical cut.
  const azimuthDeg = toDegrees(Math.atan2(z < 0 ? x : -x, Math.abs(z)));
  const downDeg = toDegrees(Math.atan2(-y, Math.hypot(x, z)));
  const cut = (toward: (degree: number) => Vector): string[] =>
    Array.from({ length: 360 }, (_, degree) => {
      const loss = clamp(peakDbi - gainDbiToward(toward(degree)), 0, DEEPEST_DB);
      return `${degree} ${loss.toFixed(2)}`;
    });
  return [
    `NAME ${name.replace(/[\s\p{Cc}]+/gu, ' ').trim()}`,
    `FREQUENCY ${tidy(frequencyHz / 1e6)}`,
    `GAIN ${(peakDbi - DIPOLE_DBI).toFixed(2)} dBd`,
    'TILT ELECTRICAL',
    `COMMENT Etchwave, cuts through azimuth ${Math.round(azimuthDeg)} and downtilt ${Math.round(downDeg)} degrees`,
    'HORIZONTAL 360',
    ...cut((degree) => msiDirection(degree, downDeg)),
    'VERTICAL 360',
    ...cut((degree) => msiDirection(azimuthDeg, degree)),
    '',
  ].join('\r\n');
}
