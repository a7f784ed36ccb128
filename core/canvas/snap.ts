import { depthIn, edgesOf, nearestOnEdge } from '../geometry/measure.ts';
import { facing, inverseOf, type Placement, placePoint, placePose, skewOf } from '../geometry/placement.ts';
import {
  type Box,
  boundsOf,
  distance,
  encloses,
  grow,
  meet,
  type Point,
  type Polygon,
  point,
} from '../geometry/plane.ts';
import { least } from '../numerics/least.ts';
import type { Arranged, Arrangement, FreePort } from './arrangement.ts';
import type { Assembly } from './assembly.ts';

/** @param gridM absent, the point stays as it is */
export const onLattice = ({ x, y }: Point, gridM: number | undefined): Point =>
  gridM ? point(Math.round(x / gridM) * gridM, Math.round(y / gridM) * gridM) : point(x, y);

/** The motion that brings one of the `moving` ports against a free one, where `motion` has left it within reach of that. */
export function snapToPort(
  moving: readonly Placement[],
  motion: Placement,
  fixed: readonly FreePort[],
  reachM: number,
): { motion: Placement; target: FreePort } | undefined {
  const pairs = moving.flatMap((port) => {
    const moved = placePose(motion, port);
    return fixed
      .filter((target) => distance(target, moved) <= reachM)
      .map((target) => ({
        port,
        target,
        miss: distance(target, moved) / reachM + skewOf(target, moved) / Math.PI,
      }));
  });
  if (pairs.length === 0) return undefined;
  const { port, target } = least(pairs, ({ miss }) => miss);
  return { motion: facing(target, port), target };
}

const outlinesOf = ({ footprints }: Assembly): Polygon[] =>
  footprints.flatMap(({ shapes, body }) => [
    ...shapes.map(({ polygon }) => polygon),
    ...(body ? [body] : []),
  ]);

const partsNear = ({ parts }: Arrangement, at: Point, reachM: number): Arranged[] => {
  const near = grow(boundsOf([at]), reachM);
  return parts.filter(({ box }) => meet(box, near));
};

/** The smallest part under a point, or else the nearest within reach. */
export function partAt(arrangement: Arrangement, at: Point, reachM: number): Arranged | undefined {
  const hits = partsNear(arrangement, at, reachM).flatMap((part) => {
    const { assembly, placement, box } = part;
    const local = placePoint(inverseOf(placement), at);
    const depths = [
      ...outlinesOf(assembly).map((polygon) => depthIn(polygon, local)),
      ...assembly.footprints.flatMap(({ drills = [] }) =>
        drills.map(({ centre, diameterM }) => diameterM / 2 - distance(centre, local)),
      ),
      ...assembly.ports.map((port) => -distance(port, local)),
    ];
    const awayM = depths.reduce((nearest, depth) => Math.min(nearest, Math.max(0, -depth)), Infinity);
    return awayM <= reachM
      ? { part, rank: awayM + 1e-6 * (box.right - box.left + box.top - box.bottom) }
      : [];
  });
  return hits.length > 0 ? least(hits, ({ rank }) => rank).part : undefined;
}

export const partsWithin = ({ parts }: Arrangement, area: Box): Arranged[] =>
  parts.filter(({ box }) => encloses(area, box));

/** The nearest corner, port or hole within reach, or else the nearest point of an edge. */
export function featureAt(arrangement: Arrangement, at: Point, reachM: number): Point | undefined {
  const [marks, onEdges]: Point[][] = [[], []];
  for (const { assembly, placement } of partsNear(arrangement, at, reachM)) {
    const local = placePoint(inverseOf(placement), at);
    const keep = (list: Point[], points: readonly Point[]): void => {
      for (const near of points) if (distance(near, local) <= reachM) list.push(placePoint(placement, near));
    };
    keep(marks, assembly.ports);
    for (const { shapes, vias = [], drills = [] } of assembly.footprints) {
      keep(marks, [...vias, ...drills.map(({ centre }) => centre)]);
      for (const { polygon } of shapes) {
        keep(marks, polygon);
        keep(
          onEdges,
          edgesOf(polygon).map((edge) => nearestOnEdge(edge, local)),
        );
      }
    }
  }
  const found = marks.length > 0 ? marks : onEdges;
  return found.length > 0 ? least(found, (near) => distance(near, at)) : undefined;
}
