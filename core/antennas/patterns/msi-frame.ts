import { toRadians } from '../../numerics/scalar.ts';
import type { Vector } from '../vectors.ts';
import type { PatternTable } from './pattern-table.ts';

/** An antenna on its mast looks along its own x, with z up. As an element it looks along +z, with y up. */
export const MSI_AXES: NonNullable<PatternTable['axes']> = [
  [0, 0, 1],
  [1, 0, 0],
  [0, 1, 0],
];

/** The element's direction at an azimuth, clockwise seen from above, and an angle below the horizon. */
export function msiDirection(azimuthDeg: number, downDeg: number): Vector {
  const [azimuth, down] = [toRadians(azimuthDeg), toRadians(downDeg)];
  return [-Math.sin(azimuth) * Math.cos(down), -Math.sin(down), Math.cos(azimuth) * Math.cos(down)];
}

/** A half-wave dipole's gain. */
export const DIPOLE_DBI = 2.15;
