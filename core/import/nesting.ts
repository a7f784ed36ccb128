import { EndType, inflatePaths, JoinType, simplifyPaths } from 'clipper2-ts';
import { contains, signedArea } from '../geometry/measure.ts';
import { toNanometres, toPath, toPolygon } from '../geometry/nanometres.ts';
import { type Box, boundsOf, encloses, grow, meet, type Polygon } from '../geometry/plane.ts';
import { BURR_NM, WELD_M } from '../geometry/regions.ts';
import { type Figure, filled, paint } from './painting.ts';
import type { Reading } from './reading.ts';

interface Contour {
  readonly figure: Figure;
  readonly box: Box;
  readonly size: number;
  /** Even for metal and odd for a hole. */
  depth: number;
  readonly holes: Figure[];
}

/** Edges closer than this coincide. */
const TOUCH_M = 50e-9;
/** A contact shorter than this is one at a point. */
const SHARED_EDGE_M = 10e-6;

const areaOf = (figure: Figure): number => figure.reduce((sum, contour) => sum + signedArea(contour), 0);

/** Moves every edge outwards by a hair. Contours go one by one, which is far quicker than one sweep. */
function offset(figure: Figure, byM: number): Figure {
  return figure.flatMap((contour) => {
    const isHole = signedArea(contour) < 0;
    const path = toPath(isHole ? contour.toReversed() : contour);
    const moved = inflatePaths([path], toNanometres(isHole ? -byM : byM), JoinType.Miter, EndType.Polygon, 2);
    return simplifyPaths(moved, BURR_NM).map((each) => toPolygon(isHole ? each.reverse() : each));
  });
}

function comesNear(polygon: Polygon, box: Box): boolean {
  let from = polygon[polygon.length - 1];
  for (const to of polygon) {
    const [left, right] = [Math.min(from.x, to.x), Math.max(from.x, to.x)];
    if (meet(box, { left, right, bottom: Math.min(from.y, to.y), top: Math.max(from.y, to.y) })) return true;
    from = to;
  }
  return false;
}

function relation(reading: Reading, inner: Contour, outer: Contour): 'inside' | 'flush' | undefined {
  if (!outer.figure.some((contour) => comesNear(contour, grow(inner.box, TOUCH_M)))) {
    const around = outer.figure.filter((contour) => contains(contour, inner.figure[0][0]));
    return around.length % 2 === 1 ? 'inside' : undefined;
  }
  const outside = (byM: number): number =>
    areaOf(
      paint(reading, [
        { dark: true, figure: offset(inner.figure, byM) },
        { dark: false, figure: outer.figure },
      ]),
    );
  if (outside(TOUCH_M) < TOUCH_M * SHARED_EDGE_M) return 'inside';
  return outside(-TOUCH_M) < TOUCH_M * SHARED_EDGE_M ? 'flush' : undefined;
}

/** A union that closes the cracks which rounding opens between shapes that abut on a slant. */
function welded(reading: Reading, figures: readonly Figure[]): Figure {
  if (figures.length === 1) return figures[0];
  const grown = figures.map((figure) => ({ dark: true, figure: offset(figure, WELD_M) }));
  return offset(paint(reading, grown), -WELD_M);
}

/**
 * The metal that a drawing's contours and solids stand for. A contour inside another is a hole in it, and
 * one inside a hole is metal again. Contours that overlap, abut, coincide or share an edge are united.
 */
export function nestedMetal(reading: Reading, loops: readonly Polygon[], solids: readonly Figure[]): Figure {
  const contours = loops
    .map((loop) => filled(reading, [loop]))
    .filter(({ length }) => length > 0)
    .map(
      (figure): Contour => ({
        figure,
        box: boundsOf(figure.flat()),
        size: areaOf(figure),
        depth: 0,
        holes: [],
      }),
    )
    .sort((a, b) => b.size - a.size);
  const reaches = contours.map(({ box }) => grow(box, TOUCH_M));
  for (const [index, contour] of contours.entries()) {
    reading.spend(0);
    const around: Contour[] = [];
    let flushDepth = -1;
    for (let larger = 0; larger < index; larger++) {
      if (!encloses(reaches[larger], contour.box)) continue;
      const other = contours[larger];
      const how = relation(reading, contour, other);
      if (!how) continue;
      contour.depth = Math.max(contour.depth, other.depth + (how === 'inside' ? 1 : 0));
      if (how === 'inside') around.push(other);
      else if (contour.size < 0.999 * other.size) flushDepth = Math.max(flushDepth, other.depth);
    }
    if (flushDepth === contour.depth) {
      reading.warn(
        'A contour lies inside another and shares an edge with it, so it was united with it and not cut out',
      );
    }
    if (contour.depth % 2 === 1) for (const other of around) other.holes.push(contour.figure);
  }
  const metal = contours
    .filter(({ depth }) => depth % 2 === 0)
    .map(({ figure, holes }) =>
      holes.length === 0
        ? figure
        : paint(reading, [
            { dark: true, figure },
            { dark: false, figure: welded(reading, holes) },
          ]),
    );
  return welded(reading, [...metal, ...solids]);
}
