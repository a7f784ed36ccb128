import { ORIGIN, type Placement, placePose } from '../geometry/placement.ts';
import { type Point, point } from '../geometry/plane.ts';
import { endOf, mirrored, straight, type Track, turn } from '../geometry/track.ts';

// Tracks from the origin, heading along x, to a goal: a place and the heading on arrival.

/** How a route is drawn. */
export interface Style {
  readonly radiusM: number;
  /** The least straight at each port. */
  readonly leadM: number;
  /** The least between two stretches of its centre line. */
  readonly pitchM: number;
}

const [QUARTER, WHOLE] = [Math.PI / 2, 2 * Math.PI];

/** Angles closer than this are the same, in radians. */
const SAME_ANGLE = 1e-9;

/** The same direction, from −π to π. */
export function wrapped(radians: number): number {
  const rest = radians - WHOLE * Math.round(radians / WHOLE);
  return Math.abs(rest) < SAME_ANGLE ? 0 : rest;
}

export const isSquare = (radians: number): boolean => wrapped(4 * radians) === 0;

/** The turn to one side that changes the heading by `radians`. */
const toSide = (side: number, radians: number): number =>
  wrapped(radians) + (side * wrapped(radians) < 0 ? side * WHOLE : 0);

/** Dubins' paths (1957): two turns with a straight or a third turn between them. The words keep their places. */
function dubins(from: Placement, to: Placement, radiusM: number): (Track | undefined)[] {
  const centre = (pose: Placement, side: number): Point => placePose(pose, { ...ORIGIN, y: side * radiusM });
  const arc = (side: number, radians: number) => turn(radiusM, toSide(side, radians));
  return [1, -1].flatMap((first) =>
    [first, -first].flatMap((last) => {
      const [a, b] = [centre(from, first), centre(to, last)];
      const [apartM, bearing] = [Math.hypot(b.x - a.x, b.y - a.y), Math.atan2(b.y - a.y, b.x - a.x)];
      const acrossM = (first - last) * radiusM;
      const runM = Math.sqrt(apartM ** 2 - acrossM ** 2);
      const heading = bearing + Math.atan2(acrossM, runM);
      const direct =
        runM >= 0
          ? [arc(first, heading - from.angle), straight(runM), arc(last, to.angle - heading)]
          : undefined;
      if (first !== last) return [direct];
      const swing = first * (QUARTER + Math.acos(apartM / (4 * radiusM)));
      const looped = [
        arc(first, bearing + swing - from.angle),
        arc(-first, -2 * swing),
        arc(first, to.angle - bearing + swing),
      ];
      return [direct, apartM < 4 * radiusM ? looped : undefined];
    }),
  );
}

/** Dubins' paths between a given start and a given finish. */
function bridged(goal: Placement, radiusM: number, start: Track, finish: Track): (Track | undefined)[] {
  const backward = endOf(mirrored(finish).toReversed());
  const to = placePose(goal, { x: -backward.x, y: -backward.y, angle: backward.angle });
  return dubins(endOf(start), to, radiusM).map((middle) => middle && [...start, ...middle, ...finish]);
}

export function directTracks(goal: Placement, { radiusM, leadM }: Style): Track[] {
  const isAhead = goal.x > 0 && Math.abs(goal.y) < 1e-9 && wrapped(goal.angle) === 0;
  const lead = [straight(leadM)];
  return [...(isAhead ? [[straight(goal.x)]] : []), ...bridged(goal, radiusM, lead, lead)].filter(
    (track) => track !== undefined,
  );
}

/** Tracks that first go `outM` out of their way, ahead or to a side, at one port or both. They keep their places. */
export function detours(
  goal: Placement,
  { radiusM, leadM }: Style,
): ((outM: number) => (Track | undefined)[])[] {
  const ways = [undefined, 0, QUARTER, -QUARTER];
  const away = (way: number | undefined, outM: number): Track =>
    way === undefined ? [straight(leadM)] : [straight(leadM), turn(radiusM, way), straight(outM)];
  return ways
    .flatMap((first) => ways.map((last) => [first, last]))
    .slice(1)
    .map(
      ([first, last]) =>
        (outM) =>
          bridged(goal, radiusM, away(first, outM), away(last, outM).toReversed()),
    );
}

/** The direction of each straight of a track, by its index. */
export function straightsOf(track: Track): { index: number; heading: number }[] {
  let heading = 0;
  return track.flatMap(({ radians }, index) => {
    heading += radians;
    return radians === 0 ? [{ index, heading }] : [];
  });
}

export const stretched = (track: Track, indices: readonly number[], byM: number): Track =>
  track.map((stretch, index) => (indices.includes(index) ? straight(stretch.lengthM + byM) : stretch));

/** Every way to reach the goal by lengthening the straights of two directions: one of each, or all alike. */
function closed(track: Track, goal: Placement): Track[] {
  const end = endOf(track);
  const miss = point(goal.x - end.x, goal.y - end.y);
  const straights = straightsOf(track);
  const groups = straights.flatMap(({ index, heading }) => {
    const alike = straights
      .filter((other) => wrapped(other.heading - heading) === 0)
      .map((other) => other.index);
    const outermost = alike.length > 1 && alike[0] === index ? [[index, alike[alike.length - 1]]] : [];
    return [...outermost, [index]].map((indices) => ({ indices, heading }));
  });
  const across = (heading: number): number => miss.x * Math.sin(heading) - miss.y * Math.cos(heading);
  return groups.flatMap((a, i) =>
    groups.slice(i + 1).flatMap((b) => {
      const sine = Math.sin(b.heading - a.heading);
      const [aM, bM] = [across(b.heading) / sine, -across(a.heading) / sine];
      if (Math.abs(sine) < 0.1 || aM < -1e-12 || bM < -1e-12) return [];
      return [
        stretched(stretched(track, a.indices, aM / a.indices.length), b.indices, bM / b.indices.length),
      ];
    }),
  );
}

/** Tracks of up to four turns, of which all are right angles but the last, where the ports are askew. */
export function squareTracks(goal: Placement, { radiusM, leadM }: Style): Track[] {
  const after = (turns: number[]): number[][] =>
    turns.length === 3 ? [turns] : [turns, ...[QUARTER, -QUARTER].flatMap((next) => after([...turns, next]))];
  return after([]).flatMap((turns) => {
    const last = wrapped(turns.reduce((rest, radians) => rest - radians, goal.angle));
    if (last === 0 || Math.abs(last) > 1.5 * QUARTER) return [];
    const corners = turns.flatMap((radians) => [turn(radiusM, radians), straight(0)]);
    return closed([straight(leadM), ...corners, turn(radiusM, last), straight(leadM)], goal);
  });
}
