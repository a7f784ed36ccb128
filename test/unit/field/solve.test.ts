import { describe, expect, test } from 'vitest';
import { type FieldWorker, fieldJobRunner } from '../../../core/field/jobs.ts';
import { meshProblem } from '../../../core/field/model.ts';
import { planField } from '../../../core/field/plan.ts';
import { pointSolver } from '../../../core/field/point-solver.ts';
import type { FieldPort } from '../../../core/field/problem.ts';
import { driveField, solveField } from '../../../core/field/solve.ts';
import { signedArea } from '../../../core/geometry/measure.ts';
import { placePoint } from '../../../core/geometry/placement.ts';
import { entry } from '../../../core/networks/network.ts';
import { abs, ONE, sub, ZERO } from '../../../core/numerics/complex.ts';
import { largestDifference } from '../../../core/numerics/matrix.ts';
import { linspace } from '../../../core/numerics/scalar.ts';
import { idealStackUp, idealStripline, MM, worstDifference } from '../../support/boards.ts';
import {
  box,
  COPPER,
  chainOf,
  edgePort,
  mm,
  problemOf,
  referenceCase,
  solved,
  strip,
  turnedBy,
} from '../../support/field.ts';

const through = chainOf(idealStackUp(), [[1.41, 10]]);
const onePool = (): { pool: FieldWorker[] } => ({ pool: [fieldJobRunner()] });

describe('the sweep', () => {
  test.each([
    [
      'a gap-coupled half wave',
      problemOf(
        idealStackUp(),
        [strip(0, 3, 1.41), strip(4, 22, 1.41), strip(23, 26, 1.41)],
        [edgePort(0, 0), edgePort(26, 0)],
      ),
      455,
    ],
    [
      'a loosely coupled stripline notch',
      problemOf(
        idealStripline(2.55, 0.508 * MM),
        [strip(0, 14, 0.75), box(7, 1.3, 25, 2)],
        [edgePort(0, 0), edgePort(14, 0)],
      ),
      413,
    ],
  ])('finds %s from under 20 solves', async (_, problem, peak) => {
    const plan = planField(problem, linspace(1e9, 8e9, 701));
    const { network, solvedHz } = await solveField(plan, { ...onePool(), skipMeshError: true });
    const solve = pointSolver(plan.model);
    const exact = Array.from({ length: 10 }, (_, i) => solve(plan.frequencyHz[peak - 5 + i]).s);
    // The resonance is among these points.
    expect(Math.max(...exact.slice(2).map((s, i) => largestDifference(s, exact[i])))).toBeGreaterThan(0.03);
    expect(
      largestDifference(
        network.s.slice(8 * (peak - 5), 8 * (peak + 5)),
        Float64Array.from(exact.flatMap((s) => [...s])),
      ),
    ).toBeLessThan(0.003);
    expect(solvedHz.length).toBeLessThan(20);
  });

  test.each([[[1e3]], [[1e3, 1e5, 1e7, 1e9, 1e10]]])(
    'reaches down to 1 kHz in %j, where a via is a short',
    async (band) => {
      expect(abs(sub(entry(await solved(through, band), 0, 1, 0), ONE))).toBeLessThan(1e-4);
      expect(abs(entry(await solved(referenceCase('grounded-stub').problem, band), 0, 1, 0))).toBeLessThan(
        1e-4,
      );
    },
  );

  test('reports progress, and is not solved again from a cache', async () => {
    const [plan, cache, counts] = [planField(through, linspace(1e9, 5e9, 41)), new Map(), [] as number[]];
    const first = await solveField(plan, { ...onePool(), cache, onProgress: (done) => counts.push(done) });
    expect(counts).toEqual(first.solvedHz.map((_, i) => i + 1));
    expect(await solveField(plan, { pool: [], cache })).toBe(first);
  });

  test('is cancelled without waiting for a busy worker', async () => {
    const control = new AbortController();
    const solving = solveField(planField(through, [1e9]), {
      pool: [() => new Promise(() => {})],
      signal: control.signal,
    });
    control.abort(new Error('cancelled'));
    await expect(solving).rejects.toThrow('cancelled');
  });
});

test.each(['wide-step', 'grounded-stub'])(
  'the mesh error of %s is 1 to 5 times what a far finer mesh shows',
  async (name) => {
    const plan = planField(referenceCase(name).problem, linspace(2e9, 8e9, 3));
    const { network, meshError = 0 } = await solveField(plan, onePool());
    const finer = pointSolver(meshProblem(plan.problem, 8e9, 2.5).model);
    const error = worstDifference(network, {
      s: [...plan.frequencyHz].flatMap((hertz) => [...finer(hertz).s]),
    });
    expect(meshError).toBeGreaterThan(error);
    expect(meshError).toBeLessThan(5 * error);
  },
);

test('a wave of 1 √W drives 1/√50 A along a matched line', async () => {
  const plan = planField(through, [1e8]);
  const { currentDensity } = await driveField(plan, { waves: [ONE, ZERO], frequencyHz: 1e8 }, onePool());
  const moment = plan.cells.reduce((sum, cell, i) => sum + signedArea(cell) * currentDensity[4 * i], 0);
  expect((moment / (10 * MM)) * Math.sqrt(50)).toBeCloseTo(1, 2);
});

describe('the plan', () => {
  const plate = chainOf(idealStackUp(), [
    [1.4, 3],
    [62, 62],
    [1.4, 3],
  ]);

  test('puts over 5,000 unknowns in 1 GB on two cores', () => {
    const plan = planField(plate, linspace(9e9, 10.4e9, 11), { workers: 2, memoryBytes: 1e9 });
    expect(plan.unknowns).toBeGreaterThan(5000);
    expect(plan.workers).toBe(2);
  });

  test('refuses copper that is too large, with advice', () => {
    expect(() => planField(plate, [40e9])).toThrow(/too large to solve.*draft mesh.*openEMS/);
    expect(() => planField(through, [5e9], { memoryBytes: 1e7 })).toThrow(/too large to solve/);
  });

  test('takes fewer cores where memory is short, or the copper is small', () => {
    const band = linspace(9e9, 10.4e9, 11);
    const workersOf = (problem: typeof plate, memoryBytes: number): number =>
      planField(problem, band, { workers: 4, memoryBytes }).workers;
    expect([workersOf(plate, 4e9), workersOf(plate, 1e9), workersOf(through, 4e9)]).toEqual([4, 2, 1]);
  });

  test.each<[FieldPort[], RegExp]>([
    [[], /no ports/],
    [[edgePort(0, 0.5)], /port 1 at 0,0.5 mm is not the middle.*0,0 mm/],
    [[edgePort(0, 0), edgePort(0, 0)], /ports 1 and 2 are on the same edge/],
    [[edgePort(10, 0)], /port 1 has no room/],
    [[{ kind: 'probe', at: mm(5, 5), diameterM: 0.3 * MM }], /port 1 has no copper at 5,5 mm/],
    [[{ kind: 'probe', at: mm(5.2, 0), diameterM: 0.3 * MM }], /port 1 at 5.2,0 mm touches a via/],
    [[{ kind: 'gap', from: mm(1, 0), to: mm(2, 0), widthM: MM }], /port 1 crosses no gap/],
  ])('refuses the ports %j', (ports, cause) => {
    const problem = problemOf(idealStackUp(), [strip(0, 10, 1.4), strip(10.3, 12, 1.4)], ports, [
      [5, 0, 0.4],
    ]);
    expect(() => planField(problem, [1e9])).toThrow(cause);
  });

  test('warns of what it leaves out or does roughly, and of nothing else', () => {
    const warningsOf = (problem, hertz = 5e9): readonly string[] => planField(problem, [hertz]).warnings;
    const stackUp = { ...idealStackUp(), ...COPPER };
    expect(warningsOf({ ...through, stackUp })).toEqual([]);
    expect(warningsOf(chainOf(stackUp, [[0.05, 10]]))).toEqual([
      expect.stringMatching(/under twice as wide as it is thick/),
    ]);
    expect(warningsOf(chainOf(stackUp, [[20, 5]]))[1]).toMatch(
      /Above 4.7 GHz port 2 is over half a wavelength wide/,
    );
    expect(warningsOf(through, 40e9)).toEqual([expect.stringMatching(/Above 29 GHz the substrate/)]);
    expect(warningsOf({ ...through, vias: [{ centre: mm(5, 5), diameterM: MM }] })).toEqual([
      expect.stringMatching(/touch no copper are left out: 1 of 1/),
    ]);
  });
});

test('a bar across a track, barely past its edge, solves alike however it is turned', async () => {
  // Cuts from the bar's corners run along the track's edges, where rounding decides which side they are on.
  const bar = box(-0.4, -0.28, 0.4, 2.4).map((corner) => placePoint({ ...mm(7, 0), angle: -0.25 }, corner));
  const problem = problemOf(idealStackUp(), [strip(0, 14, 0.5), bar], [edgePort(0, 0), edgePort(14, 0)]);
  const upright = await solved(problem, [9e9]);
  for (const angle of [0.3, 0.52, 1, 2])
    expect(worstDifference(await solved(turnedBy(problem, angle), [9e9]), upright)).toBeLessThan(0.002);
});

describe('a file’s rounding', () => {
  test('leaves no crack between shapes that were drawn to touch', async () => {
    const cracked = problemOf(
      idealStackUp(),
      [strip(0, 5, 1.41), strip(5.001, 10, 1.41)],
      [...through.ports],
    );
    expect(cracked.copper).toHaveLength(2);
    expect(worstDifference(await solved(cracked, [5e9]), await solved(through, [5e9]))).toBeLessThan(1e-3);
  });

  test('leaves ports side by side calibrated together, and those that are far from flush are warned of', async () => {
    const pair = (stagger: number) => {
      const ports = [edgePort(0, 0), edgePort(10, 0), edgePort(stagger, 1.7), edgePort(10, 1.7)];
      return problemOf(idealStackUp(), [strip(0, 10, 1.4), box(stagger, 1, 10, 2.4)], ports);
    };
    for (const stagger of [0.001, 0.02])
      expect(worstDifference(await solved(pair(stagger), [5e9]), await solved(pair(0), [5e9]))).toBeLessThan(
        0.005,
      );
    expect(planField(pair(2), [5e9]).warnings).toEqual([
      expect.stringMatching(/ports 1 and 3 run side by side/),
    ]);
  });
});

test('a bare via close beside a stripline does not short it', async () => {
  const ports = [edgePort(0, 0), edgePort(10, 0)];
  const problem = problemOf(idealStripline(2.55, 0.508 * MM), [strip(0, 10, 0.75)], ports, [[5, 0.915, 1]]);
  expect(abs(entry(await solved(problem, [1e9]), 0, 1, 0))).toBeGreaterThan(0.99);
});
