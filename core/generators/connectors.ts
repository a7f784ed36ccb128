import { arrange } from '../canvas/arrange.ts';
import { type Arranged, portOn } from '../canvas/arrangement.ts';
import { type Placed, ROUTE, type StoredJoint } from '../canvas/circuit-design.ts';
import { namer } from '../canvas/edit-parts.ts';
import { storedPlace } from '../canvas/groups.ts';
import { inverseOf, placePoint, placePose } from '../geometry/placement.ts';
import { boundsOf, rectangle } from '../geometry/plane.ts';
import type { Site } from '../parts/define-element.ts';
import { edgeLaunchElement, portElement } from '../parts/fittings.ts';
import { LAUNCH_LENGTH_M, launchWidth } from '../parts/launch.ts';
import type { Drawn } from './define-generator.ts';
import { benchOn } from './pen.ts';

/** Room for the nuts of two cables, side by side. */
export const CONNECTOR_PITCH_M = 13e-3;
const SIDES = [0, 1, 2, 3].map((quarter) => ({ x: 0, y: 0, angle: (quarter * Math.PI) / 2 }));

/** The nearest places, in the same order, that are a pitch apart. */
function spread(places: readonly number[]): number[] {
  const runs: { sum: number; count: number }[] = [];
  const firstOf = ({ sum, count }: { sum: number; count: number }): number =>
    sum / count - ((count - 1) * CONNECTOR_PITCH_M) / 2;
  for (const place of places) {
    let run = { sum: place, count: 1 };
    for (
      let last = runs.at(-1);
      last && firstOf(last) + last.count * CONNECTOR_PITCH_M > firstOf(run);
      last = runs.at(-1)
    ) {
      run = { sum: last.sum + run.sum, count: last.count + run.count };
      runs.pop();
    }
    runs.push(run);
  }
  return runs.flatMap((run) =>
    Array.from({ length: run.count }, (_, index) => firstOf(run) + index * CONNECTOR_PITCH_M),
  );
}

/** Where a bare port's connector lies, and on which of `SIDES`. */
interface Berth {
  readonly portId: string;
  readonly side: number;
  readonly at: Placed['at'];
}

/** Side by side, and in order along each. */
function berthsFor(arranged: readonly Arranged[], site: Site, room: number): Berth[] {
  const corners = arranged.flatMap(({ box }) => rectangle(box));
  const bare = arranged.filter(({ placed }) => placed.kind === portElement.kind);
  return SIDES.flatMap((turn, side) => {
    const own = bare
      .map((part) => ({ portId: part.placed.id, ...placePose(inverseOf(turn), portOn(part, 0)) }))
      .filter(({ angle }) => Math.cos(angle) > 0.71)
      .sort((a, b) => a.y - b.y);
    const ys = spread(own.map(({ y }) => y));
    const shiftM = Math.max(0, ...own.map(({ y }, index) => Math.abs(ys[index] - y)));
    const { right } = boundsOf(corners.map((corner) => placePoint(inverseOf(turn), corner)));
    const x = right + room * (0.7 * shiftM + (shiftM > 0 ? 3 : 1) * site.lineWidthM) + LAUNCH_LENGTH_M;
    return own.map(({ portId }, index) => ({
      portId,
      side,
      at: storedPlace(placePose(turn, { x, y: ys[index], angle: Math.PI })),
    }));
  });
}

/** Each route is drawn out to the longest of its side. */
function evened(shortest: readonly Arranged[], berths: readonly Berth[]): Placed[] {
  const lengths = shortest.map(({ assembly }) => assembly.degrees ?? 0);
  return shortest.map(({ placed }, index) => {
    const degrees = Math.max(...lengths.filter((_, other) => berths[other].side === berths[index].side));
    return degrees - lengths[index] < 0.01
      ? placed
      : { ...placed, params: { ...placed.params, degrees: Number(degrees.toFixed(2)) } };
  });
}

/**
 * Leads each bare port to an edge connector. The routes to one side are of one electrical length.
 * @param room from 1 up: how far out the connectors go, for routes that found no way
 */
export function withConnectors(drawn: Drawn, site: Site, room: number): Drawn {
  const bench = benchOn(site);
  const berths = berthsFor(arrange(drawn, bench).parts, site, room);
  const fresh = namer(drawn);
  const routes = berths.map(
    (): Placed => ({ id: fresh(ROUTE), kind: ROUTE, params: { widthM: site.lineWidthM } }),
  );
  const leads = new Map<string, { route: Placed; launch: Placed }>();
  // Connectors are numbered in the order of the ports.
  for (const { id } of drawn.parts) {
    const index = berths.findIndex(({ portId }) => portId === id);
    if (index < 0) continue;
    const { kind } = edgeLaunchElement;
    const launch = { id: fresh(kind), kind, params: { widthM: launchWidth(site) }, at: berths[index].at };
    leads.set(id, { route: routes[index], launch });
  }
  const parts = drawn.parts.map((part) => leads.get(part.id)?.launch ?? part);
  const joints = drawn.joints.flatMap((joint): StoredJoint[] => {
    const [inner, port, outer] = joint;
    const lead = leads.get(outer);
    return lead
      ? [
          [inner, port, lead.route.id, 0],
          [lead.route.id, 1, lead.launch.id, 1],
        ]
      : [joint];
  });
  const shortest = arrange({ parts: [...parts, ...routes], joints }, bench).parts.slice(parts.length);
  return { ...drawn, parts: [...parts, ...evened(shortest, berths)], joints };
}
