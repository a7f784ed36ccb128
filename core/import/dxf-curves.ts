import { CHORD_ERROR_M, chordCount } from '../geometry/arcs.ts';
import { nearestOnEdge } from '../geometry/measure.ts';
import { distance, type Point, point } from '../geometry/plane.ts';
import { InputError } from '../problems/input-error.ts';
import { numberAt, pointAt, runsOf, type Tag } from './dxf-records.ts';
import { numberOf, type Reading } from './reading.ts';
import { anticlockwise, TURN } from './strokes.ts';

/** Curves are followed in the drawing's own units, of which one is at most `unitM` on the board. */
export interface Scale {
  readonly reading: Reading;
  readonly unitM: number;
}

const HIGHEST_DEGREE = 25;
const DEEPEST_HALVING = 16;

/** Anticlockwise from `start` to `end`; equal angles make a whole turn. */
export function sweepBetween(start: number, end: number): number {
  const sweep = anticlockwise(end - start);
  return sweep < 1e-9 ? TURN : sweep;
}

/** A negative `ratio` of the axes runs clockwise. `start` and `sweep` are of the parameter. */
export function ellipsePoints(
  { unitM }: Scale,
  centre: Point,
  major: Point,
  ratio: number,
  start: number,
  sweep: number,
): Point[] {
  const radiusM = Math.hypot(major.x, major.y) * Math.max(1, Math.abs(ratio)) * unitM;
  // A multiple of four puts corners on the axes of a whole circle.
  const chords = 4 * chordCount(radiusM, sweep / 4);
  return Array.from({ length: chords + 1 }, (_, index) => {
    const angle = start + (sweep * index) / chords;
    const [along, across] = [Math.cos(angle), ratio * Math.sin(angle)];
    return point(
      centre.x + along * major.x - across * major.y,
      centre.y + along * major.y + across * major.x,
    );
  });
}

/** Adds the chords of one smooth piece of a curve, halving until three points of each lie close to it. */
function follow(
  scale: Scale,
  curve: (t: number) => Point,
  t0: number,
  t1: number,
  into: Point[],
  depth = 0,
): void {
  const chord = { from: curve(t0), to: curve(t1) };
  const strays = [0.25, 0.5, 0.75].some((share) => {
    const on = curve(t0 + share * (t1 - t0));
    return distance(on, nearestOnEdge(chord, on)) * scale.unitM > 0.8 * CHORD_ERROR_M;
  });
  scale.reading.spend(2);
  if (strays && depth < DEEPEST_HALVING) {
    follow(scale, curve, t0, (t0 + t1) / 2, into, depth + 1);
    follow(scale, curve, (t0 + t1) / 2, t1, into, depth + 1);
  } else into.push(...(into.length === 0 ? [chord.from] : []), chord.to);
}

/** A rational B-spline, by de Boor's algorithm on weighted points. */
function throughControls(
  scale: Scale,
  degree: number,
  knots: number[],
  controls: Point[],
  weights: number[],
): Point[] {
  const isValid =
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= HIGHEST_DEGREE &&
    knots.length === controls.length + degree + 1 &&
    knots.every((knot, index) => index === 0 || knot >= knots[index - 1]) &&
    weights.every((weight) => weight > 0);
  if (!isValid)
    throw new InputError("this spline's degree, knots, weights and control points do not fit together");
  const weighted = controls.map(({ x, y }, index) => [x, y, 1].map((value) => value * (weights[index] ?? 1)));
  const points: Point[] = [];
  for (let span = degree; span < controls.length; span++) {
    const curve = (t: number): Point => {
      const d = weighted.slice(span - degree, span + 1);
      for (let r = 1; r <= degree; r++) {
        for (let j = degree; j >= r; j--) {
          const low = knots[j + span - degree];
          const alpha = (t - low) / (knots[j + 1 + span - r] - low);
          d[j] = d[j].map((value, axis) => (1 - alpha) * d[j - 1][axis] + alpha * value);
        }
      }
      return point(d[degree][0] / d[degree][2], d[degree][1] / d[degree][2]);
    };
    if (knots[span + 1] > knots[span]) follow(scale, curve, knots[span], knots[span + 1], points);
  }
  return points;
}

/** The natural cubic spline with the chords' lengths as its parameter. */
function throughFits(scale: Scale, given: Point[]): Point[] {
  const fits = given.filter((fit, index) => index === 0 || distance(fit, given[index - 1]) > 0);
  const h = fits.slice(1).map((fit, index) => distance(fit, fits[index]));
  const [xAt, yAt] = (['x', 'y'] as const).map((axis) => {
    const slope = h.map((length, i) => (fits[i + 1][axis] - fits[i][axis]) / length);
    const [upper, bend] = [fits.map(() => 0), fits.map(() => 0)];
    for (let i = 1; i < h.length; i++) {
      const pivot = 2 * (h[i - 1] + h[i]) - h[i - 1] * upper[i - 1];
      upper[i] = h[i] / pivot;
      bend[i] = (6 * (slope[i] - slope[i - 1]) - h[i - 1] * bend[i - 1]) / pivot;
    }
    for (let i = h.length - 1; i > 0; i--) bend[i] -= upper[i] * bend[i + 1];
    return (i: number, t: number): number =>
      fits[i][axis] +
      t * h[i] * slope[i] +
      (h[i] ** 2 / 6) * (((1 - t) ** 3 - 1 + t) * bend[i] + (t ** 3 - t) * bend[i + 1]);
  });
  const points: Point[] = [];
  for (const i of h.keys()) follow(scale, (t) => point(xAt(i, t), yAt(i, t)), 0, 1, points);
  return points;
}

/** A SPLINE, or a hatch's spline edge, which keeps its degree and weights under other codes. */
export function splinePoints(scale: Scale, tags: readonly Tag[], of: 'entity' | 'hatch'): Point[] {
  const [degreeCode, weightCode] = of === 'entity' ? [71, 41] : [94, 42];
  const all = (code: number): number[] =>
    tags.filter(([own]) => own === code).map(([, value]) => numberOf(value));
  const [controls, fits] = [10, 11].map((code) => runsOf(tags, code).map((run) => pointAt(run, code)));
  if (controls.length > 0)
    return throughControls(scale, numberAt(tags, degreeCode, 3), all(40), controls, all(weightCode));
  scale.reading.warn('A spline has only fit points, between which its course may differ from the one drawn');
  const isClosed = of === 'entity' && numberAt(tags, 70) & 1;
  return throughFits(scale, isClosed ? [...fits, ...fits.slice(0, 1)] : fits);
}
