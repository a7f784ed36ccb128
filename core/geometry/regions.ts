import {
  area,
  difference,
  EndType,
  FillRule,
  inflatePaths,
  intersect,
  JoinType,
  type Path64,
  type Paths64,
  PointInPolygonResult,
  pointInPolygon,
  simplifyPaths,
} from 'clipper2-ts';
import { boxIndex } from './box-index.ts';
import { toNanometres, toPath, toPolygon } from './nanometres.ts';
import { boundsOf, type Polygon, point } from './plane.ts';

/** A connected area. Its outer contour runs anticlockwise and its holes clockwise. */
export interface Region {
  readonly outer: Polygon;
  readonly holes: readonly Polygon[];
}

/** Shapes are grown by this before they are united, which closes the cracks that rounding opens on a slant. */
export const WELD_M = 4e-9;
/** Welding leaves jogs and spikes up to this size, which a later offset would magnify. */
export const BURR_NM = 12;
/** A corner sharper than 60° is cut off square instead of growing into a spike. */
const MITRE_LIMIT = 2;

export const contoursOf = ({ outer, holes }: Region): Polygon[] => [outer, ...holes];

/** Gives coordinates that differ only by noise one value, even where they round to either side. */
function snapper(): (value: number) => number {
  const seen = new Set<number>();
  return (value) => {
    if (seen.has(value - 1)) return value - 1;
    if (seen.has(value + 1)) return value + 1;
    seen.add(value);
    return value;
  };
}

function solidPaths(polygons: readonly Polygon[]): Paths64 {
  const [snapX, snapY] = [snapper(), snapper()];
  return polygons.flatMap((polygon) => {
    const path = toPath(polygon).map(({ x, y }) => point(snapX(x), snapY(y)));
    const size = area(path);
    return size === 0 ? [] : [size > 0 ? path : path.reverse()];
  });
}

function offset(paths: Paths64, byNm: number): Paths64 {
  if (byNm === 0) return paths;
  const moved = inflatePaths(paths, byNm, JoinType.Miter, EndType.Polygon, MITRE_LIMIT);
  return simplifyPaths(moved, BURR_NM).filter((path) => path.length >= 3);
}

/** Contours do not cross, so any corner of the hole that is not on the other one tells. */
function surrounds(outer: Path64, hole: Path64): boolean {
  for (const corner of hole) {
    const where = pointInPolygon(corner, outer);
    if (where !== PointInPolygonResult.IsOn) return where === PointInPolygonResult.IsInside;
  }
  return true;
}

/**
 * Regions, the largest first. Each hole belongs to the smallest outer contour around it.
 * @param beforeHole may throw, to stop work that takes too long
 */
export function nest(paths: Paths64, beforeHole?: () => void): Region[] {
  const sized = paths.map((path) => ({ path, size: area(path), holes: [] as Polygon[] }));
  const outers = sized.filter(({ size }) => size > 0).sort((a, b) => b.size - a.size);
  const outersAt = boxIndex(outers, ({ path }) => boundsOf(path));
  for (const { path, size } of sized) {
    if (size >= 0) continue;
    beforeHole?.();
    const around = outersAt(boundsOf([path[0]])).filter((outer) => outer.size > -size);
    // The largest is the parent if no other is, and the dearest to test.
    const parent = around.findLast((outer, rank) => rank === 0 || surrounds(outer.path, path));
    parent?.holes.push(toPolygon(path));
  }
  return outers.map(({ path, holes }) => ({ outer: toPolygon(path), holes }));
}

/**
 * The union of simple polygons of either winding, with every edge moved out by `growM` and corners mitred.
 * @param contours of regions to unite with them
 */
export function unite(polygons: readonly Polygon[], growM = 0, contours: readonly Polygon[] = []): Region[] {
  const weldNm = toNanometres(WELD_M);
  return nest(
    offset(offset([...solidPaths(polygons), ...contours.map(toPath)], weldNm), toNanometres(growM) - weldNm),
  );
}

/** `contours` are those of regions, or simple polygons that do not overlap. */
export function common(contours: readonly Polygon[], others: readonly Polygon[]): Region[] {
  return nest(intersect(contours.map(toPath), others.map(toPath), FillRule.NonZero));
}

/** `contours` are those of regions, or simple polygons that do not overlap. */
export function without(contours: readonly Polygon[], others: readonly Polygon[]): Region[] {
  return nest(difference(contours.map(toPath), others.map(toPath), FillRule.NonZero));
}
