/** Metres, seen from the top of the board, y up. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A closed contour; the first point is not repeated at the end. */
export type Polygon = readonly Point[];

export interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

export const point = (x: number, y: number): Point => ({ x, y });

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Anticlockwise. */
export function rectangle({ left, bottom, right, top }: Box): Polygon {
  return [point(left, bottom), point(right, bottom), point(right, top), point(left, top)];
}

export function boundsOf(points: Iterable<Point>): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return { left, bottom, right, top };
}

export function grow({ left, bottom, right, top }: Box, margin: number): Box {
  return { left: left - margin, bottom: bottom - margin, right: right + margin, top: top + margin };
}

export function boxAround({ x, y }: Point, width: number, height: number): Box {
  return { left: x - width / 2, right: x + width / 2, bottom: y - height / 2, top: y + height / 2 };
}

/** Whether two boxes touch or overlap. */
export const meet = (a: Box, b: Box): boolean =>
  a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;

/** Whether two boxes are nearer than `gap` along both axes. Unlike `meet`, touching is not enough for a gap of 0. */
export const areNear = (a: Box, b: Box, gap = 0): boolean =>
  a.left - b.right < gap && b.left - a.right < gap && a.bottom - b.top < gap && b.bottom - a.top < gap;

/** Whether a point lies in a box. One on the border between two boxes belongs to only one of them. */
export const holds = ({ left, bottom, right, top }: Box, { x, y }: Point): boolean =>
  left <= x && x < right && bottom <= y && y < top;

export const encloses = (outer: Box, inner: Box): boolean =>
  outer.left <= inner.left &&
  inner.right <= outer.right &&
  outer.bottom <= inner.bottom &&
  inner.top <= outer.top;

export const boxCentre = ({ left, bottom, right, top }: Box): Point =>
  point((left + right) / 2, (bottom + top) / 2);
