import { expect, test } from 'vitest';
import { directFactor } from '../../../core/antennas/factor/direct.ts';
import { factorsOf } from '../../../core/antennas/factor/factors.ts';
import { directionOf, X, Y, Z } from '../../../core/antennas/vectors.ts';
import { indices } from '../../../core/numerics/lists.ts';
import { seededRandom } from '../../../core/numerics/random.ts';

const random = seededRandom(7);
const anyDirection = (): number[] => [...directionOf(180 * random(), 360 * random())];
const within = (...sides: number[]): number[] => sides.map((side) => side * random());

/** The axes are where the samples' poles and seams lie. Directions round a pole are read another way. */
const directions = Float64Array.from([
  ...[X, Y, Z].flatMap((axis) => [...axis, ...axis.map((part) => -part)]),
  ...indices(200).flatMap(anyDirection),
  ...[50, 90].flatMap((thetaDeg) => indices(60).flatMap((step) => directionOf(thetaDeg, 6 * step))),
]);

function largestError(got: Float64Array, wanted: Float64Array): number {
  const errors = indices(wanted.length / 2).map((i) =>
    Math.hypot(got[2 * i] - wanted[2 * i], got[2 * i + 1] - wanted[2 * i + 1]),
  );
  return Math.max(...errors);
}

test('the direct sum is Σ w·exp(±j·2π·r·d)', () => {
  const [points, weights] = [within(...Array(21).fill(40)), within(...Array(14).fill(1))];
  const wanted = Float64Array.from({ length: (4 * directions.length) / 3 }, (_, at) =>
    indices(7).reduce((sum, n) => {
      const turns = [0, 1, 2].reduce(
        (path, axis) => path + points[3 * n + axis] * directions[3 * (at >> 2) + axis],
        0,
      );
      const phase = (at & 2 ? -2 : 2) * Math.PI * turns + Math.atan2(weights[2 * n + 1], weights[2 * n]);
      return (
        sum + Math.hypot(weights[2 * n], weights[2 * n + 1]) * (at & 1 ? Math.sin(phase) : Math.cos(phase))
      );
    }, 0),
  );
  const got = directFactor(Float64Array.from(points), Float64Array.from(weights))(directions);
  expect(largestError(got, wanted)).toBeLessThan(1e-11);
});

test.each<[string, () => number[]]>([
  ['in the plane z = 0', () => within(12, 9, 0)],
  ['in a rough sheet', () => within(14, 11, 0.4)],
  ['in a box', () => within(5, 6, 4)],
  ['on a sphere far from the origin', () => anyDirection().map((part) => 300 + 4 * part)],
  ['in a beam along x', () => within(40, 1, 2)],
  ['in a beam along y', () => within(2, 40, 1)],
  ['in a line beside the y axis', () => [3, 30 * random(), -2]],
  ['in two knots', () => (random() < 0.5 ? [1, 2, 3] : [-4, 0, 1])],
])('the rough factor of sources %s is within 1e-5 of the direct sum', (_, place) => {
  const count = 600;
  const points = Float64Array.from(indices(count).flatMap(place));
  const inPhase = Float64Array.from({ length: 2 * count }, (_, at) => (at % 2 ? 0.8 : 0.6) / count);
  const scattered = inPhase.map((part) => (random() < 0.5 ? part : -part));
  for (const weights of [inPhase, scattered]) {
    const { exact, rough, cost } = factorsOf(points, weights);
    expect(cost).toBeLessThan(count / 3);
    expect(largestError(rough(directions).slice(), exact(directions))).toBeLessThan(1e-5);
  }
});

test('one source at a corner, whose errors nothing evens out, is interpolated as well', () => {
  const points = Float64Array.from([0, 0, 0, ...indices(999).flatMap(() => within(12, 12, 1))]);
  const { exact, rough } = factorsOf(points, new Float64Array(2000).fill(1, 0, 1));
  expect(largestError(rough(directions).slice(), exact(directions))).toBeLessThan(1e-5);
});
