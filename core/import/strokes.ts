import { arcPoints, chordCount } from '../geometry/arcs.ts';
import { sideOf } from '../geometry/measure.ts';
import { distance, type Point, type Polygon, point } from '../geometry/plane.ts';

export interface Arc {
  readonly from: Point;
  readonly to: Point;
  readonly centre: Point;
  /** Radians, negative for clockwise. */
  readonly sweep: number;
}

export const TURN = 2 * Math.PI;

export const bearing = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

export const stepFrom = ({ x, y }: Point, length: number, angle: number): Point =>
  point(x + length * Math.cos(angle), y + length * Math.sin(angle));

/** The same angle in radians, from 0 up to a whole turn. */
export const anticlockwise = (angle: number): number => ((angle % TURN) + TURN) % TURN;

/**
 * Chords along an arc, moved outwards by `outside` at its two ends. The radius runs evenly from one end's
 * to the other's, which rounding makes differ. `unitM` is the length of 1.
 */
export function alongArc({ from, to, centre, sweep }: Arc, outside = [0, 0], unitM = 1): Point[] {
  const [first, last] = [distance(centre, from) + outside[0], distance(centre, to) + outside[1]];
  const start = bearing(centre, from);
  const chords = chordCount(Math.max(first, last, 0) * unitM, sweep);
  return Array.from({ length: chords + 1 }, (_, index) => {
    const share = index / chords;
    return stepFrom(centre, Math.max(0, first + share * (last - first)), start + share * sweep);
  });
}

/** An arc with a width and square ends, anticlockwise. */
export function arcBand(arc: Arc, [first, last]: readonly number[], unitM = 1): Polygon {
  const inner = alongArc(arc, [-first / 2, -last / 2], unitM);
  const band = alongArc(arc, [first / 2, last / 2], unitM).concat(inner.reverse());
  return arc.sweep > 0 ? band : band.reverse();
}

/** A straight line with round ends, anticlockwise. */
export function capsule(from: Point, to: Point, widthM: number): Polygon {
  const right = bearing(from, to) - Math.PI / 2;
  const chords = 2 * chordCount(widthM / 2, Math.PI / 2);
  return [
    ...arcPoints(to, widthM / 2, right, Math.PI, chords),
    ...arcPoints(from, widthM / 2, right + Math.PI, Math.PI, chords),
  ];
}

/** What a convex, anticlockwise pen covers on a straight move. */
export function dragged(pen: Polygon, from: Point, to: Point): Polygon {
  const across = pen.map(({ x, y }) => sideOf({ from, to }, point(from.x + x, from.y + y)));
  const [right, left] = [across.indexOf(Math.min(...across)), across.indexOf(Math.max(...across))];
  const half = (first: number, steps: number, at: Point): Point[] =>
    Array.from({ length: steps + 1 }, (_, index) => {
      const { x, y } = pen[(first + index) % pen.length];
      return point(at.x + x, at.y + y);
    });
  const ahead = (left - right + pen.length) % pen.length;
  return [...half(right, ahead, to), ...half(left, pen.length - ahead, from)];
}
