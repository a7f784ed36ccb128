import fc from 'fast-check';
import { expect, test } from 'vitest';
import { meshProblem } from '../../core/field/model.ts';
import { pointSolver } from '../../core/field/point-solver.ts';
import type { FieldProblem } from '../../core/field/problem.ts';
import { circlePolygon } from '../../core/geometry/arcs.ts';
import { signedArea } from '../../core/geometry/measure.ts';
import { placePoint } from '../../core/geometry/placement.ts';
import type { Polygon } from '../../core/geometry/plane.ts';
import { contoursOf, unite, without } from '../../core/geometry/regions.ts';
import { largestDifference, transposed } from '../../core/numerics/matrix.ts';
import { toRadians } from '../../core/numerics/scalar.ts';
import { orthogonalise } from '../../core/numerics/singular-values.ts';
import { idealStackUp, idealStripline, MM } from '../support/boards.ts';
import { COPPER, edgePort, mm, problemOf, solved, strip, turnedBy } from '../support/field.ts';

const HERTZ = 5e9;

/** Evenly spread, unlike fc.double. */
const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 0, max: 997 })).map((step) => low + ((high - low) * step) / 997);
const size = between(Math.log(0.03), Math.log(2.5)).map(Math.exp);

/** Discs, slivers and bars at any angle, some nearly in line with the track. */
const shapes = fc
  .tuple(
    fc.oneof(
      size.map((radius) => circlePolygon(mm(0, 0), radius * MM)),
      fc.tuple(size, size).map(([below, above]): Polygon => [mm(-2, 0), mm(2, -below), mm(1, above)]),
      fc.tuple(size, between(0.2, 3)).map(([width, length]) => strip(-length, length, width)),
    ),
    between(4, 10),
    between(-2, 2),
    fc.oneof(fc.constant(0), between(-0.03, 0.03), between(0, 6)),
  )
  .map(([shape, x, y, angle]) => shape.map((corner) => placePoint({ ...mm(x, y), angle }, corner)));

const boards = fc
  .record({
    stackUp: fc.constantFrom(
      idealStackUp(),
      idealStackUp(10, 0.635 * MM),
      { ...idealStackUp(3.5, 0.2 * MM), ...COPPER, tanDelta: 0.004 },
      idealStripline(2.55, 0.508 * MM),
    ),
    width: between(0.4, 2),
    added: fc.array(shapes, { minLength: 1, maxLength: 4 }),
    removed: fc.array(shapes, { maxLength: 1 }),
    vias: fc.array(fc.tuple(between(4, 10), between(-1, 1), fc.constant(0.4)), { maxLength: 2 }),
  })
  .map(({ stackUp, width, added, removed, vias }): FieldProblem => {
    const problem = problemOf(
      stackUp,
      [strip(0, 14, width), ...added],
      [edgePort(0, 0), edgePort(14, 0)],
      vias,
    );
    return { ...problem, copper: without(problem.copper.flatMap(contoursOf), removed) };
  });

const areaOf = (contours: readonly Polygon[]): number =>
  contours.reduce((sum, contour) => sum + signedArea(contour), 0);

const largestGain = (s: Float64Array): number =>
  Math.max(...orthogonalise([s.slice(0, 4), s.slice(4)]).lengths);

const rawSolution = (problem: FieldProblem, fineness = 1): Float64Array =>
  pointSolver(meshProblem(problem, HERTZ, fineness).model)(HERTZ).s;

test('cells cover any copper once, whichever way it is turned', () => {
  fc.assert(
    fc.property(boards, between(0, 6), (board, angle) => {
      const problem = turnedBy({ ...board, vias: [] }, angle);
      const { cells, copperCells } = meshProblem(problem, HERTZ, 1);
      const own = cells.slice(0, copperCells);
      expect(areaOf(own) / areaOf(unite(own, 3e-8).flatMap(contoursOf))).toBeCloseTo(1, 3);
      expect(areaOf(own) / areaOf(problem.copper.flatMap(contoursOf))).toBeCloseTo(1, 2);
    }),
    { seed: 5, numRuns: 25 },
  );
});

test('the raw solution is reciprocal, passive within 0.005, and the same when turned by 30°', () => {
  fc.assert(
    fc.property(boards, (board) => {
      const s = rawSolution(board);
      expect(largestDifference(s, transposed(s))).toBeLessThan(1e-9);
      expect(largestGain(s)).toBeLessThan(1.005);
      expect(largestDifference(s, rawSolution(turnedBy(board, toRadians(30))))).toBeLessThan(0.02);
    }),
    { seed: 6, numRuns: 10 },
  );
});

test('what is written is passive, and within 0.05 of a mesh twice as fine', async () => {
  await fc.assert(
    fc.asyncProperty(boards, async (board) => {
      const { s } = await solved(board, [HERTZ]);
      expect(largestGain(s)).toBeLessThan(1 + 1e-12);
      expect(largestDifference(s, rawSolution(board, 2))).toBeLessThan(0.05);
    }),
    { seed: 7, numRuns: 4 },
  );
});
