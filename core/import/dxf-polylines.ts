import { midpoint } from '../geometry/measure.ts';
import { distance, type Point, type Polygon } from '../geometry/plane.ts';
import type { Scale } from './dxf-curves.ts';
import { numberAt, pointAt, type Tag } from './dxf-records.ts';
import { type Arc, alongArc, anticlockwise, arcBand, bearing, stepFrom } from './strokes.ts';

interface Segment {
  readonly from: Point;
  readonly to: Point;
  readonly arc?: Arc;
  /** At its two ends. */
  readonly widths: readonly number[];
}

/** A sharper turn of a wide polyline is bevelled, not mitred. */
const SHARPEST_MITRE = (5 / 6) * Math.PI;
const QUARTER = Math.PI / 2;

/** A bulge is the tangent of a quarter of the arc's sweep. */
function bulged(from: Point, to: Point, bulge: number): Arc | undefined {
  if (Math.abs(bulge) < 1e-7) return undefined;
  const aside = (distance(from, to) * (1 / bulge - bulge)) / 4;
  const centre = stepFrom(midpoint(from, to), aside, bearing(from, to) + QUARTER);
  return { from, to, centre, sweep: 4 * Math.atan(bulge) };
}

/** `widths` are for vertices that have none of their own. */
export function segmentsOf(
  vertices: readonly (readonly Tag[])[],
  closed: boolean,
  widths = [0, 0],
): Segment[] {
  return vertices.slice(0, closed ? undefined : -1).flatMap((tags, index) => {
    const [from, to] = [pointAt(tags, 10), pointAt(vertices[(index + 1) % vertices.length], 10)];
    if (distance(from, to) === 0) return [];
    const own = [numberAt(tags, 40), numberAt(tags, 41)];
    return [
      { from, to, arc: bulged(from, to, numberAt(tags, 42)), widths: own.some(Boolean) ? own : widths },
    ];
  });
}

export function centreLine({ reading, unitM }: Scale, segments: readonly Segment[]): Point[] {
  return segments.flatMap(({ from, to, arc }, index) => {
    const between = arc ? alongArc(arc, [0, 0], unitM).slice(1, -1) : [];
    reading.spend(between.length);
    return [...(index === 0 ? [from] : []), ...between, to];
  });
}

/** What fills the outside of the corner between two wide segments. */
function mitre(before: Segment, after: Segment): Polygon {
  const arriving = bearing(before.from, before.to) + (before.arc?.sweep ?? 0) / 2;
  const leaving = bearing(after.from, after.to) - (after.arc?.sweep ?? 0) / 2;
  const bend = anticlockwise(leaving - arriving + Math.PI) - Math.PI;
  const outwards = arriving - Math.sign(bend) * QUARTER;
  const half = Math.min(before.widths[1], after.widths[0]) / 2;
  const tip = Math.abs(bend) > SHARPEST_MITRE ? half * Math.cos(bend / 2) : half / Math.cos(bend / 2);
  const at = after.from;
  return [
    at,
    stepFrom(at, half, outwards),
    stepFrom(at, tip, outwards + bend / 2),
    stepFrom(at, half, outwards + bend),
  ];
}

/** The pieces of a polyline with widths, of either winding. */
export function widePieces(
  { reading, unitM }: Scale,
  segments: readonly Segment[],
  closed: boolean,
): Polygon[] {
  return segments.flatMap((segment, index) => {
    const { from, to, arc, widths } = segment;
    const side = (at: Point, width: number): Point => stepFrom(at, width / 2, bearing(from, to) + QUARTER);
    const band = arc
      ? arcBand(arc, widths, unitM)
      : [side(from, -widths[0]), side(to, -widths[1]), side(to, widths[1]), side(from, widths[0])];
    reading.spend(band.length);
    const next = segments[index + 1] ?? (closed ? segments[0] : undefined);
    return next ? [band, mitre(segment, next)] : [band];
  });
}
