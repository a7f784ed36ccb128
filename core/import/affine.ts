import { type Point, point } from '../geometry/plane.ts';
import { toRadians } from '../numerics/scalar.ts';

/** x′ = a x + c y + e and y′ = b x + d y + f. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const shift = ({ x, y }: Point): Affine => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y = x): Affine => [x, 0, 0, y, 0, 0];

export function turn(degrees: number): Affine {
  const [cos, sin] = [Math.cos(toRadians(degrees)), Math.sin(toRadians(degrees))];
  return [cos, sin, -sin, cos, 0, 0];
}

/** The steps in the order in which they act. */
export function inTurn(...steps: Affine[]): Affine {
  return steps.reduce(([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
    g * a + i * b,
    h * a + j * b,
    g * c + i * d,
    h * c + j * d,
    g * e + i * f + k,
    h * e + j * f + l,
  ]);
}

/** A mirror also reverses the order, so that an anticlockwise contour stays so. */
export function mapped(points: readonly Point[], [a, b, c, d, e, f]: Affine): Point[] {
  const moved = points.map(({ x, y }) => point(a * x + c * y + e, b * x + d * y + f));
  return a * d < b * c ? moved.reverse() : moved;
}

/** The most that any length grows by: the larger singular value. */
export function stretchOf([a, b, c, d]: Affine): number {
  return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
}
