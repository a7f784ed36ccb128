// From directions in any order and convention to the even grid of a table.
import { tidy, withinTurn } from '../../numerics/scalar.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatNumber } from '../../units/format.ts';
import { type FieldGrid, powerAt } from './pattern-table.ts';
import { phasor, type Sample } from './samples.ts';

type Field = readonly number[];
/** Fields at ascending angles, in degrees. */
type Series = (readonly [angle: number, field: Field])[];
/** A circle of constant θ, by φ. */
type Ring = [theta: number, Series];

const FINEST_DEG = 1;
const COARSE_DEG = 30;
const NOTHING: Field = [0, 0, 0, 0];
/** Files round their angles. */
const SLACK_DEG = 0.02;

const snapped = (degrees: number): number => Math.round(degrees * 1000) / 1000;
const inTurn = (degrees: number): number => snapped(withinTurn(snapped(degrees)));
const sizeOf = (field: Field): number => Math.sqrt(powerAt(field, 0));
const gapsOf = (angles: readonly number[]): number[] =>
  angles.slice(1).map((angle, at) => angle - angles[at]);
const median = (values: readonly number[]): number =>
  [...values].sort((a, b) => a - b)[(values.length - 1) >> 1];

/** The size is interpolated by itself, as in `tableElement`. */
function between(a: Field, b: Field, share: number): Field {
  const mean = a.map((part, at) => part + share * (b[at] - part));
  const size = sizeOf(a) + share * (sizeOf(b) - sizeOf(a));
  const shape = sizeOf(mean) > 1e-9 * size ? mean : a;
  const factor = size / (sizeOf(shape) || 1);
  return shape.map((part) => part * factor);
}

/** Directions given the usual way come first; a negative θ lies at φ + 180°, with both unit vectors reversed. */
function ringsOf(samples: readonly Sample[], warnings: string[]): Ring[] {
  const rings = new Map<number, Map<number, Field>>();
  const peak = samples.reduce((most, { field }) => Math.max(most, sizeOf(field)), 0);
  let clash: string | undefined;
  for (const isMirrored of [false, true]) {
    for (const { thetaDeg, phiDeg, field } of samples) {
      const turned = inTurn(thetaDeg);
      if (isMirrored ? turned > 0 && turned < 180 : turned > 180) continue;
      const [theta, phi] = [Math.min(turned, snapped(360 - turned)), inTurn(phiDeg + (isMirrored ? 180 : 0))];
      const ring = rings.get(theta) ?? new Map<number, Field>();
      rings.set(theta, ring);
      const earlier = ring.get(phi);
      if (!earlier) ring.set(phi, isMirrored ? field.map((part) => -part) : field);
      else if (Math.abs(sizeOf(earlier) - sizeOf(field)) > 0.1 * peak) clash ??= `θ = ${theta}°, φ = ${phi}°`;
    }
  }
  if (clash)
    warnings.push(`Some directions, such as ${clash}, have several different values. The first is used.`);
  return [...rings]
    .sort(([a], [b]) => a - b)
    .map(([theta, ring]) => [theta, [...ring].sort(([a], [b]) => a - b)]);
}

/** The field at each angle, or nothing inside a gap wider than `widest`. The angles ascend and lie within the series. */
function resampled(series: Series, angles: readonly number[], widest: number): (Field | undefined)[] {
  let at = 0;
  return angles.map((angle) => {
    while (at < series.length - 2 && series[at + 1][0] <= angle) at++;
    const [[a, atA], [b, atB]] = [series[at], series[at + 1]];
    if (angle - a < SLACK_DEG) return atA;
    if (b - angle < SLACK_DEG) return atB;
    return b - a > widest ? undefined : between(atA, atB, (angle - a) / (b - a));
  });
}

/** At a pole one field serves for every φ, seen in turning unit vectors. */
function poleRing(theta: number, [phi, [a, b, c, d]]: Series[number], angles: readonly number[]): Field[] {
  return angles.map((angle) => {
    const [cos, sin] = phasor(1, theta === 0 ? angle - phi : phi - angle);
    return [a * cos + c * sin, b * cos + d * sin, c * cos - a * sin, d * cos - b * sin];
  });
}

const isInner = ([theta]: Ring): boolean => theta % 180 !== 0;
const usualGap = (ring: Series): number => median(gapsOf(ring.map(([phi]) => phi)));

/** The file's finest steps. */
function stepsOf(rings: readonly Ring[], warnings: string[]): { thetaStep: number; phiStep: number } {
  const downward = gapsOf(rings.map(([theta]) => theta));
  const round = rings.filter(isInner).flatMap(([, ring]) => (ring.length > 1 ? [usualGap(ring)] : []));
  const [thetaStep, phiStep] = [downward, round].map((gaps) => gaps.reduce((a, b) => Math.min(a, b)));
  if (Math.min(thetaStep, phiStep) < FINEST_DEG - SLACK_DEG)
    warnings.push(`The pattern is kept in steps of ${FINEST_DEG}°, though the file’s are finer.`);
  const coarsest = Math.max(median(downward), median(round));
  if (coarsest > COARSE_DEG)
    warnings.push(
      `The file’s steps are ${formatNumber(coarsest)}° wide, so the pattern between them is an estimate.`,
    );
  return { thetaStep, phiStep };
}

/** The field at each φ, or nothing where the ring has a hole. */
function evenRing([theta, ring]: Ring, phis: readonly number[], phiStep: number): (Field | undefined)[] {
  if (theta % 180 === 0 && ring.length <= 2) return poleRing(theta, ring[0], phis);
  const [first, last] = [ring[0], ring[ring.length - 1]];
  const round: Series = [[last[0] - 360, last[1]], ...ring, [first[0] + 360, first[1]]];
  return resampled(round, phis, Math.max(COARSE_DEG, 1.5 * (ring.length > 2 ? usualGap(ring) : phiStep)));
}

/** The first and the last θ. A grid that stops less than a step short of a pole is carried on to it. */
function coverOf(thetas: readonly number[], warnings: string[]): [number, number] {
  const [top, bottom] = [thetas[0], thetas[thetas.length - 1]];
  const reach = median(gapsOf(thetas)) + SLACK_DEG;
  const [firstDeg, lastDeg] = [top <= reach ? 0 : top, bottom >= 180 - reach ? 180 : bottom];
  if (firstDeg > 0 || lastDeg < 180)
    warnings.push(
      `The file covers θ from ${firstDeg}° to ${lastDeg}° only. Nothing is taken to radiate elsewhere.`,
    );
  return [firstDeg, lastDeg];
}

/** @throws InputError if the samples are a single cut, or are not on circles of constant θ */
export function evenGrid(samples: readonly Sample[], file: string, warnings: string[]): FieldGrid {
  const rings = ringsOf(samples, warnings);
  const inner = rings.filter(isInner);
  if (rings.length < 3 || !(median(inner.map(([, ring]) => ring.length)) >= 3))
    throw new InputError(
      'a pattern needs a grid of at least three θ by three φ; a single cut does not tell the rest of the sphere',
      { file },
    );
  const { thetaStep, phiStep } = stepsOf(rings, warnings);
  const columns = Math.max(3, Math.round(360 / Math.max(FINEST_DEG, phiStep)));
  const phis = Array.from({ length: columns }, (_, column) => (360 * column) / columns);
  const evenRings = rings.map((ring) => evenRing(ring, phis, phiStep));
  const hasHoles = evenRings.some((fields) => fields.includes(undefined));
  const fullest = inner.reduce((most, [, ring]) => Math.max(most, ring.length), 0);
  const short = inner.find(([, ring]) => ring.length < fullest);
  if (short && !hasHoles)
    warnings.push(`Some directions are missing, first at θ = ${short[0]}°, and are interpolated.`);
  const thetas = rings.map(([theta]) => theta);
  const [firstDeg, lastThetaDeg] = coverOf(thetas, warnings);
  if (hasHoles)
    warnings.push('The file does not cover every φ. Nothing is taken to radiate where it has no values.');

  const rows = Math.max(2, Math.round(lastThetaDeg / Math.max(FINEST_DEG, thetaStep)) + 1);
  const downs = Array.from({ length: rows }, (_, row) => tidy((lastThetaDeg * row) / (rows - 1)));
  const fields = new Float64Array(4 * rows * columns);
  for (let column = 0; column < columns; column++) {
    const meridian: Series = thetas.map((theta, at) => [theta, evenRings[at][column] ?? NOTHING]);
    for (const [row, field] of resampled(meridian, downs, 180).entries())
      if (field && downs[row] > firstDeg - SLACK_DEG) fields.set(field, 4 * (row * columns + column));
  }
  return { rows, columns, lastThetaDeg, fields };
}
