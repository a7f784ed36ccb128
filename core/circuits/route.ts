import { inverseOf, type Placement, placePoint } from '../geometry/placement.ts';
import { boundsOf, type Point, type Polygon } from '../geometry/plane.ts';
import { posesAlong, radiusOf, simplified, type Track } from '../geometry/track.ts';
import { groundDistance, straightLength, trackPhase } from '../lines/bends.ts';
import type { Strip } from '../lines/strip.ts';
import { tidy, toDegrees, toRadians } from '../numerics/scalar.ts';
import type { Board } from '../parts/board.ts';
import { curvedBend } from '../parts/curved-bend.ts';
import type { Site } from '../parts/define-element.ts';
import type { Part, Port } from '../parts/define-part.ts';
import { line, onGrid } from '../parts/line.ts';
import { stripOn } from '../parts/strip-width.ts';
import { InputError } from '../problems/input-error.ts';
import { formatNumber } from '../units/format.ts';
import { chordsOf, crowdsItself, type Obstacle, obstaclesNear } from './route-clearance.ts';
import { detoursOfLength, lengthened, type Measure, trombones } from './route-lengths.ts';
import { detours, directTracks, isSquare, type Style, squareTracks, wrapped } from './route-tracks.ts';

export interface Route {
  /** Lines and curved bends, each with its first port against the second of the one before. */
  readonly parts: readonly Part[];
  /** The phase lag at the site's frequency, between lines of its own width. */
  readonly degrees: number;
}

/** A route's task, seen from its first port. */
interface Task {
  readonly goal: Placement;
  readonly obstacles: readonly Obstacle[];
  /** From the centre line to other copper: the least that can be etched, and what keeps coupling small. */
  readonly touchM: number;
  readonly coupleM: number;
  readonly measure: Measure;
}

interface Choice {
  readonly track: Track;
  readonly cost: number;
  readonly touches: number;
}

/** In radians. */
const CLOSE_ENOUGH = 1e-4;

/** Makes up for the slack with which the clearance of chords is judged. */
const CHORD_MARGIN = 1.03;

/** What touching one obstacle costs, in metres: more than any way round it. */
const TOUCH_COST = 1e3;

/** How bad a track looks, as a length: it should be short and compact, with few turns and those square. */
function ugliness(track: Track, { goal, measure }: Task, { radiusM }: Style): number {
  const { left, right, bottom, top } = boundsOf(posesAlong(track, () => 2));
  const turning = track.reduce((sum, { radians }) => sum + Math.abs(radians), 0);
  const askew = track.filter(({ radians }) => !isSquare(radians)).length > (isSquare(goal.angle) ? 0 : 1);
  const sizeM = measure(track) + (right - left + top - bottom) / 2;
  return sizeM * (askew ? 1.35 : 1) + (radiusM * turning) / 2;
}

/** The cheapest of the tracks that keep clear of themselves. Checking is dear, so it goes from the best down. */
function choose(tracks: readonly Track[], task: Task, style: Style, costOf = ugliness): Choice | undefined {
  const { obstacles, touchM, coupleM } = task;
  const ranked = tracks
    .map(simplified)
    .map((track) => ({ track, cost: costOf(track, task, style) }))
    .sort((a, b) => Math.round((a.cost - b.cost) * 1e9));
  let best: Choice | undefined;
  for (const { track, cost: own } of ranked) {
    if (best && own >= best.cost) break;
    const chords = chordsOf(track);
    if (chords.length === 0 || crowdsItself(chords, style.pitchM)) continue;
    const touches = obstaclesNear(chords, obstacles, touchM);
    const cost = own + TOUCH_COST * touches + 2 * style.radiusM * obstaclesNear(chords, obstacles, coupleM);
    if (!best || cost < best.cost - 1e-9) best = { track, cost, touches };
  }
  return best;
}

/** Lists of tracks, of which each is tried only if those before it gave nothing that is clear. */
function attempts({ goal, measure }: Task, style: Style, wantedM?: number): (() => Track[])[] {
  const plain = (): Track[] => [...squareTracks(goal, style), ...directTracks(goal, style)];
  const sizesM = [0, 1, 2, 4, 8, 16].map((radii) => radii * style.radiusM);
  if (wantedM === undefined) {
    return [
      plain,
      () => [
        ...plain().flatMap((track) => sizesM.slice(1).flatMap((outM) => trombones(track, 2 * outM))),
        ...detours(goal, style).flatMap((family) => sizesM.flatMap(family).filter((track) => !!track)),
      ],
    ];
  }
  const searchedM = [...sizesM.filter((outM) => outM < wantedM), wantedM];
  return [
    () => plain().flatMap((track) => lengthened(track, wantedM, style, measure)),
    () => detours(goal, style).flatMap((family) => detoursOfLength(family, searchedM, wantedM, measure)),
  ];
}

function search(task: Task, styles: readonly Style[], wantedM?: number): Choice | undefined {
  let best: Choice | undefined;
  for (const stage of [0, 1]) {
    for (const style of styles) {
      const choice = choose(attempts(task, style, wantedM)[stage](), task, style);
      if (choice?.touches === 0) return choice;
      if (choice && (!best || choice.touches < best.touches)) best = choice;
    }
  }
  return best;
}

/** The cramped style curves straight from the ports, and comes within a substrate's height of itself. */
function stylesFor(
  task: Task,
  strip: Strip,
  { stackUp, process }: Board,
): { usual: Style[]; cramped: Style[] } {
  const { goal, touchM, coupleM } = task;
  // As sharp as the curve's model allows, with a margin for its change over a sweep.
  const sharpestM = 0.55 * strip.plateWidthM;
  const tightM = Math.max(sharpestM, (touchM + coupleM) / 2);
  const portsApartM = Math.max(2 * touchM, Math.hypot(goal.x, goal.y));
  const usual = [
    { radiusM: Math.max(1.5 * strip.widthM, 1.25 * tightM), leadM: touchM },
    { radiusM: tightM, leadM: process.minTrackM },
  ].map(({ radiusM, leadM }) => ({
    radiusM: onGrid(radiusM),
    leadM: onGrid(leadM),
    pitchM: Math.min(touchM + coupleM, 2 * onGrid(radiusM), portsApartM),
  }));
  const pitchM = CHORD_MARGIN * (strip.widthM + Math.max(groundDistance(stackUp), process.minGapM));
  return { usual, cramped: [{ radiusM: onGrid(Math.max(sharpestM, pitchM / 2)), leadM: 0, pitchM }] };
}

/** Why there is no route, with the shortest that there is. */
function refusal(task: Task, styles: readonly Style[], beta: number, degrees = 0): InputError {
  const bare = { ...task, obstacles: [] };
  const lengthsM = styles.flatMap((style) => {
    const tracks = attempts(bare, style).flatMap((attempt) => attempt());
    const choice = choose(tracks, bare, style, task.measure);
    return choice ? [choice.cost] : [];
  });
  if (lengthsM.length === 0) {
    return new InputError(
      'No line of this width can join these ports without running into itself. Move them apart, or into line.',
    );
  }
  // Rounded up, so that it can be typed back.
  const shortest = Math.ceil(10 * toDegrees(beta * Math.min(...lengthsM))) / 10;
  const [wanted, least] = [degrees, shortest].map((value) => `${formatNumber(value, 6)}°`);
  return new InputError(
    degrees < shortest
      ? `A route of ${wanted} is too short: the shortest between these ports is ${least}.`
      : `There is no room between these ports to fold a route of ${wanted}; the shortest is ${least}. Move them apart.`,
  );
}

/**
 * Lines and curves from one port on the board to another, of a given electrical length or else short. It keeps
 * clear of the obstacles where it finds a way to; the design rules report where it did not.
 * @throws InputError where there is no such route
 */
export function route(
  from: Port,
  to: Port,
  { widthM, degrees }: { readonly widthM: number; readonly degrees?: number },
  { board, frequencyHz }: Site,
  obstacles: readonly Polygon[],
): Route {
  if (!(widthM > 0)) throw new InputError('A route needs a width above zero.');
  const strip = stripOn(widthM, { board, frequencyHz });
  const local = (place: Point): Point => placePoint(inverseOf(from), place);
  const touchM = widthM / 2 + board.process.minGapM;
  const coupleM = Math.max(touchM, widthM / 2 + 2 * groundDistance(board.stackUp));
  const task: Task = {
    goal: { ...local(to), angle: wrapped(to.angle + Math.PI - from.angle) },
    obstacles: obstacles
      .map((corners) => corners.map(local))
      .map((polygon) => ({ polygon, box: boundsOf(polygon) })),
    touchM,
    coupleM,
    measure: (track) => straightLength(strip, track),
  };
  const { usual, cramped } = stylesFor(task, strip, board);

  let aimM = degrees === undefined ? undefined : toRadians(degrees) / strip.beta;
  const first = search(task, usual, aimM);
  const isCramped = !first && !search(task, usual) && search(task, cramped)?.touches === 0;
  const styles = isCramped ? cramped : usual;
  let track = (isCramped ? search(task, cramped, aimM) : first)?.track;
  if (!track) throw refusal(task, styles, strip.beta, degrees);
  // Echoes between the curves move the phase by tenths of a degree, so the aim is corrected.
  for (let pass = 0; pass < 3 && degrees !== undefined && aimM !== undefined; pass++) {
    const missed = toRadians(degrees) - trackPhase(strip, track);
    if (Math.abs(missed) < CLOSE_ENOUGH) break;
    aimM += missed / strip.beta;
    track = search(task, styles, aimM)?.track ?? track;
  }
  return {
    parts: track.map((stretch) =>
      stretch.radians === 0
        ? line({ widthM, lengthM: stretch.lengthM })
        : curvedBend({ widthM, radiusM: tidy(radiusOf(stretch)), degrees: tidy(toDegrees(stretch.radians)) }),
    ),
    degrees: toDegrees(trackPhase(strip, track)),
  };
}
