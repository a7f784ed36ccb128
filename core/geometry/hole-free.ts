import { area, FillRule, intersect, type Path64, type Paths64 } from 'clipper2-ts';
import { type Edge, edgeBox, edgesOf, nearestOnEdge, squaredFrom } from './measure.ts';
import { toPath, toPolygon } from './nanometres.ts';
import { nearPairs } from './near-pairs.ts';
import { boundsOf, distance, type Point, type Polygon, rectangle } from './plane.ts';
import { contoursOf, type Region } from './regions.ts';

/** What is thinner than this is left by rounding. */
const THINNEST_NM = 4;

/** Where a corner touches an edge of its own contour, that edge gains the corner too. */
function withTouchPoints(path: Path64): Path64 {
  const edges = edgesOf(path);
  const touches = new Map<Edge, Point[]>();
  const tryCorner = (edge: Edge, corner: Point): void => {
    if (corner === edge.to || squaredFrom(edge.from, edge.to, corner) >= 1) return;
    const near = nearestOnEdge(edge, corner);
    if (near !== edge.from && near !== edge.to) touches.set(edge, [...(touches.get(edge) ?? []), corner]);
  };
  for (const [a, b] of nearPairs(edges, edgeBox, 1)) {
    tryCorner(a, b.from);
    tryCorner(b, a.from);
  }
  if (touches.size === 0) return path;
  return edges.flatMap((edge) => [
    edge.from,
    ...(touches.get(edge) ?? []).sort((a, b) => distance(edge.from, a) - distance(edge.from, b)),
  ]);
}

/** Whether two corners may coincide. It spares most contours the search for where they do. */
const mayRepeat = (path: Path64): boolean =>
  new Set(path.map(({ x, y }) => (Math.imul(x, 0x9e3779b1) ^ y) >> 1)).size < path.length;

/** Clipper lets a contour touch itself. Parting it there gives simple loops, of which some may be holes. */
function simpleLoops(touching: Path64): Paths64 {
  const path = withTouchPoints(touching);
  if (!mayRepeat(path)) return [path];
  const loops: Paths64 = [];
  const open: Path64 = [];
  const placeOf = new Map<string, number>();
  const keyOf = ({ x, y }: Point): string => `${x},${y}`;
  for (const corner of path) {
    const loop = open.splice(placeOf.get(keyOf(corner)) ?? open.length);
    for (const closed of loop) placeOf.delete(keyOf(closed));
    if (loop.length > 0) loops.push(loop);
    placeOf.set(keyOf(corner), open.push(corner) - 1);
  }
  return [...loops, open];
}

function isThick(loop: Path64): boolean {
  const { left, right, top, bottom } = boundsOf(loop);
  return Math.abs(area(loop)) > THINNEST_NM * Math.max(right - left, top - bottom, 0);
}

function cutOpen(paths: Paths64): Paths64 {
  const loops = paths.flatMap(simpleLoops).filter(isThick);
  const middles = loops
    .filter((loop) => area(loop) < 0)
    .map(boundsOf)
    .map(({ left, right }) => Math.round((left + right) / 2))
    .sort((a, b) => a - b);
  if (middles.length === 0) return loops;
  const cut = middles[middles.length >> 1];
  const whole = boundsOf(loops.flat());
  return [
    { ...whole, right: cut },
    { ...whole, left: cut },
  ].flatMap((half) => cutOpen(intersect(loops, [[...rectangle(half)]], FillRule.NonZero)));
}

/**
 * Anticlockwise pieces that cover the region, cut upright through its holes. None touches itself or
 * holds another, so every reader fills them alike, whatever it makes of one contour inside another.
 */
export function holeFreePieces(region: Region): Polygon[] {
  return cutOpen(contoursOf(region).map(toPath)).map(toPolygon);
}
