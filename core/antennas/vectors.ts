import { toDegrees, toRadians } from '../numerics/scalar.ts';

export type Vector = readonly [x: number, y: number, z: number];

export const [X, Y, Z]: readonly Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Direction cosines this close to 1 are on the horizon: stored lengths keep only twelve digits. */
export const HORIZON_TOLERANCE = 1e-9;

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** p·a + q·b */
export const blend = (p: number, a: Vector, q = 0, b = Z): Vector => [
  p * a[0] + q * b[0],
  p * a[1] + q * b[1],
  p * a[2] + q * b[2],
];

export const unit = (a: Vector): Vector => blend(1 / Math.hypot(...a), a);

export const vectorAt = (list: ArrayLike<number>, index: number): Vector => [
  list[3 * index],
  list[3 * index + 1],
  list[3 * index + 2],
];

export function directionOf(thetaDeg: number, phiDeg: number): Vector {
  const [theta, phi] = [toRadians(thetaDeg), toRadians(phiDeg)];
  return [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
}

/** The direction in front with these cosines along x and y. Past the horizon it is not of unit length. */
export function inFront(u: number, v: number): Vector {
  const radius = Math.hypot(u, v);
  return [u, v, radius < 1 - HORIZON_TOLERANCE ? Math.sqrt(1 - radius * radius) : 0];
}

/** Rounded to a millionth of a degree, which is about what the searches resolve. */
export const reportedDegrees = (radians: number): number => Math.round(toDegrees(radians) * 1e6) / 1e6 + 0;

/** θ from 0° to 180°, and φ from 0° up to 360°. */
export function anglesOf([x, y, z]: Vector): { thetaDeg: number; phiDeg: number } {
  const thetaDeg = reportedDegrees(Math.atan2(Math.hypot(x, y), z));
  const phi = thetaDeg % 180 === 0 ? 0 : Math.atan2(y, x);
  return { thetaDeg, phiDeg: reportedDegrees(reportedDegrees(phi) < 0 ? phi + 2 * Math.PI : phi) };
}

/** Where an element's own x, y and z point. */
export type Frame = readonly [x: Vector, y: Vector, z: Vector];

export const UPRIGHT: Frame = [X, Y, Z];

/** Turned by the shortest way from +z to a unit vector; to face −z, it is turned about y. */
export function frameFacing(facing: Vector): Frame {
  const up = facing[2] < 1e-9 - 1 ? Y : blend(1, Y, -facing[1] / (1 + facing[2]), blend(1, facing, 1, Z));
  return [cross(up, facing), up, facing];
}

/** The least and the greatest x, y and z of a list of points. */
export function spansOf(points: ArrayLike<number>): [low: number, high: number][] {
  return [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let at = axis; at < points.length; at += 3) {
      low = Math.min(low, points[at]);
      high = Math.max(high, points[at]);
    }
    return [low, high];
  });
}

export const extentsOf = (points: ArrayLike<number>): number[] =>
  spansOf(points).map(([low, high]) => high - low);

/** Of the box round a list of points. */
export const middleOf = (points: ArrayLike<number>): number[] =>
  spansOf(points).map(([low, high]) => (low + high) / 2);

/** The axis round which a pattern varies least: along a long and narrow array, and otherwise z. */
export function poleOf([x, y, z]: readonly number[]): 0 | 1 | 2 {
  if (x > 4 * Math.hypot(y, z)) return 0;
  return y > 4 * Math.hypot(x, z) ? 1 : 2;
}

/** How wide the sources lie across a pole, in wavelengths. */
export const widthAbout = (extents: readonly number[], pole: number): number =>
  Math.hypot(...extents.with(pole, 0));
