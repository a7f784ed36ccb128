import { contains, type Edge, edgesOf, nearestOnEdge, sideOf } from '../geometry/measure.ts';
import { areNear, type Box, boundsOf, distance, type Point, type Polygon, point } from '../geometry/plane.ts';
import { posesAlong, type Track } from '../geometry/track.ts';

interface BoxedEdge extends Edge {
  readonly box: Box;
}

/** A piece of a centre line, with how far along the line it starts and ends. */
export interface Chord extends BoxedEdge {
  readonly startM: number;
  readonly endM: number;
}

export interface Obstacle {
  readonly polygon: Polygon;
  readonly box: Box;
}

/** Chords of this angle lie within 1 % of the radius from their arc. */
const CHORD_RADIANS = Math.PI / 12;

export function chordsOf(track: Track): Chord[] {
  const poses = posesAlong(track, ({ radians }) => Math.abs(radians) / CHORD_RADIANS);
  let endM = 0;
  return poses.slice(1).map((to, index) => {
    const [from, startM] = [poses[index], endM];
    endM += distance(from, to);
    return { from, to, box: boundsOf([from, to]), startM, endM };
  });
}

function areWithin(a: Edge, b: Edge, reachM: number): boolean {
  const isNear = (edge: Edge, end: Point): boolean => distance(nearestOnEdge(edge, end), end) < reachM;
  const straddles = (edge: Edge, { from, to }: Edge): boolean => sideOf(edge, from) * sideOf(edge, to) < 0;
  if (isNear(a, b.from) || isNear(a, b.to) || isNear(b, a.from) || isNear(b, a.to)) return true;
  return straddles(a, b) && straddles(b, a);
}

/** Whether a centre line comes back to within `pitchM` of itself. A U-turn that wide just does not. */
export function crowdsItself(chords: readonly Chord[], pitchM: number): boolean {
  const [reachM, uTurnM] = [0.98 * pitchM, (Math.PI / 2) * pitchM];
  return chords.some((a, index) => {
    for (let other = index + 2; other < chords.length; other++) {
      const b = chords[other];
      if (b.startM - a.endM > uTurnM && areNear(a.box, b.box, reachM) && areWithin(a, b, reachM)) return true;
    }
    return false;
  });
}

/** How many obstacles lie within `reachM` of a centre line. Its ends do not count, since they meet copper. */
export function obstaclesNear(
  chords: readonly Chord[],
  obstacles: readonly Obstacle[],
  reachM: number,
): number {
  if (obstacles.length === 0) return 0;
  const [firstM, lastM] = [1.1 * reachM, chords[chords.length - 1].endM - 1.1 * reachM];
  const middle = chords
    .filter(({ startM, endM }) => firstM < lastM && endM > firstM && startM < lastM)
    .map(({ from, to, box, startM, endM }): BoxedEdge => {
      const at = (alongM: number): Point => {
        const share = (alongM - startM) / (endM - startM);
        return point(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
      };
      return { from: at(Math.max(startM, firstM)), to: at(Math.min(endM, lastM)), box };
    });
  const whole = boundsOf(middle.flatMap(({ from, to }) => [from, to]));
  return obstacles.filter(({ polygon, box }) => {
    if (!areNear(whole, box, reachM)) return false;
    const near = middle.filter((chord) => areNear(chord.box, box, reachM));
    if (near.length === 0) return false;
    if (contains(polygon, near[0].from)) return true;
    return edgesOf(polygon).some((edge) => near.some((chord) => areWithin(chord, edge, reachM)));
  }).length;
}
