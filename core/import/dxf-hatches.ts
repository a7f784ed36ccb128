import { contains } from '../geometry/measure.ts';
import { type Point, type Polygon, point } from '../geometry/plane.ts';
import { toRadians } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import { ellipsePoints, type Scale, splinePoints, sweepBetween } from './dxf-curves.ts';
import { centreLine, segmentsOf } from './dxf-polylines.ts';
import { numberAt, pointAt, runsOf, type Tag } from './dxf-records.ts';

const POLYLINE_PATH = 2;

/** The angles of a clockwise edge are measured clockwise, and those of an ellipse are not its parameter. */
function curvedEdge(scale: Scale, tags: readonly Tag[], major: Point, ratio: number): Point[] {
  const [start, end] = [50, 51].map((code) => {
    const angle = toRadians(numberAt(tags, code));
    return Math.atan2(Math.sin(angle), ratio * Math.cos(angle));
  });
  const sense = numberAt(tags, 73, 1) === 0 ? -1 : 1;
  return ellipsePoints(scale, pointAt(tags, 10), major, sense * ratio, start, sweepBetween(start, end));
}

function edgePoints(scale: Scale, tags: readonly Tag[]): Point[] {
  const kind = numberAt(tags, 72);
  if (kind === 1) return [pointAt(tags, 10), pointAt(tags, 11)];
  if (kind === 2) return curvedEdge(scale, tags, point(numberAt(tags, 40), 0), 1);
  if (kind === 3) return curvedEdge(scale, tags, pointAt(tags, 11), numberAt(tags, 40));
  if (kind === 4) return splinePoints(scale, tags, 'hatch');
  throw new InputError(`this hatch has an edge of the unknown kind ${kind}`);
}

/** The loops of a HATCH, to be filled by the even-odd rule. */
export function hatchLoops(scale: Scale, tags: readonly Tag[]): Polygon[] {
  const first = tags.findIndex(([code]) => code === 91);
  const end = tags.findIndex(([code], index) => index > first && (code === 75 || code === 98));
  const loops = runsOf(tags.slice(first, end < 0 ? undefined : end), 92)
    .map((path) =>
      numberAt(path, 92) & POLYLINE_PATH
        ? centreLine(scale, segmentsOf(runsOf(path, 10), true))
        : runsOf(path, 72).flatMap((edge) => {
            const points = edgePoints(scale, edge);
            scale.reading.spend(points.length);
            return points;
          }),
    )
    .filter(({ length }) => length > 2);
  // Style 1 fills only the outermost area, and style 2 ignores all islands.
  const style = numberAt(tags, 75);
  if (style === 0) return loops;
  return loops.filter((loop) => {
    scale.reading.spend(0);
    return loops.filter((other) => other !== loop && contains(other, loop[0])).length <= 2 - style;
  });
}
