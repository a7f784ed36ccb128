import { chordCount } from './arcs.ts';
import { ORIGIN, type Placement, placePoint, placePose } from './placement.ts';
import { type Point, type Polygon, point } from './plane.ts';

/** A piece of a centre line: an arc that turns to the left by `radians`, or a straight where that is 0. */
export interface Stretch {
  readonly lengthM: number;
  readonly radians: number;
}

/** A centre line that leaves the origin along the x axis. */
export type Track = readonly Stretch[];

export const straight = (lengthM: number): Stretch => ({ lengthM, radians: 0 });
export const turn = (radiusM: number, radians: number): Stretch => ({
  lengthM: radiusM * Math.abs(radians),
  radians,
});

export const radiusOf = ({ lengthM, radians }: Stretch): number => lengthM / Math.abs(radians);

export const lengthOf = (pieces: readonly { readonly lengthM: number }[]): number =>
  pieces.reduce((sum, { lengthM }) => sum + lengthM, 0);

export const mirrored = (track: Track): Track =>
  track.map(({ lengthM, radians }) => ({ lengthM, radians: -radians }));

/** Two opposite curves that move a track to its left, with a straight between them once they are square. */
export function jog(leftM: number, radiusM: number): Track {
  const radians = Math.sign(leftM) * Math.acos(Math.max(0, 1 - Math.abs(leftM) / (2 * radiusM)));
  return [
    turn(radiusM, radians),
    straight(Math.max(0, Math.abs(leftM) - 2 * radiusM)),
    turn(radiusM, -radians),
  ];
}

/** Where the first `share` of a stretch leads. */
export function advance(from: Placement, { lengthM, radians }: Stretch, share = 1): Placement {
  const half = (share * radians) / 2;
  const chordM = share * lengthM * (half === 0 ? 1 : Math.sin(half) / half);
  return placePose(from, { x: chordM * Math.cos(half), y: chordM * Math.sin(half), angle: 2 * half });
}

export const endOf = (track: Track): Placement =>
  track.reduce((pose, stretch) => advance(pose, stretch), ORIGIN);

/** Poses along a track, from end to end, with each arc cut into `chordsOf` it. */
export function posesAlong(track: Track, chordsOf: (arc: Stretch) => number): Placement[] {
  const poses = [ORIGIN];
  for (const stretch of track) {
    const from = poses[poses.length - 1];
    const chords = stretch.radians === 0 ? 1 : Math.ceil(chordsOf(stretch));
    for (let chord = 1; chord <= chords; chord++) poses.push(advance(from, stretch, chord / chords));
  }
  return poses;
}

/** Less than this is left by rounding, in metres. */
const NOTHING = 1e-10;

/** The same line, without stretches of no length, and with neighbours of one curvature made one. */
export function simplified(track: Track): Track {
  const kept: Stretch[] = [];
  for (const next of track) {
    if (next.lengthM < NOTHING) continue;
    const last = kept.at(-1);
    if (last && Math.abs(last.radians / last.lengthM - next.radians / next.lengthM) < 1e-6)
      kept[kept.length - 1] = { lengthM: last.lengthM + next.lengthM, radians: last.radians + next.radians };
    else kept.push(next);
  }
  return kept;
}

/** The outline of a strip along a track, anticlockwise. No radius may be under half of the width. */
export function trackOutline(track: Track, widthM: number): Polygon {
  const poses = posesAlong(track, (arc) => chordCount(radiusOf(arc) + widthM / 2, arc.radians));
  // The inner edge of the tightest turn is a single point.
  const edge = (y: number): Point[] =>
    poses
      .map((pose) => placePoint(pose, point(0, y)))
      .filter(({ x, y }, i, all) => i === 0 || Math.hypot(x - all[i - 1].x, y - all[i - 1].y) > NOTHING);
  return [...edge(-widthM / 2), ...edge(widthM / 2).reverse()];
}
