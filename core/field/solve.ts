import { mediumOf } from '../lines/media.ts';
import { createNetwork, type Network } from '../networks/network.ts';
import { abs, type Complex } from '../numerics/complex.ts';
import { largestDifference } from '../numerics/matrix.ts';
import { InputError } from '../problems/input-error.ts';
import { formatQuantity } from '../units/format.ts';
import type { FarField } from './far-field.ts';
import { FINENESS } from './mesh/density.ts';
import { type Model, meshProblem } from './model.ts';
import { type FieldPlan, fieldKey } from './plan.ts';
import { lowestSolvedHz } from './point-solver.ts';
import { type FieldControls, runJobs } from './pool.ts';
import type { MeshSetting } from './problem.ts';
import { adaptiveSweep } from './sweep/adaptive.ts';
import { madePassive } from './sweep/passive.ts';
import type { Solved } from './sweep/rational.ts';

export interface SweepControls extends FieldControls {
  /** After each frequency. `expected` grows if the response needs more. */
  readonly onProgress?: (solved: number, expected: number) => void;
  /** Solutions by `fieldKey`, such as a Map. */
  readonly cache?: {
    get(key: string): FieldSolution | undefined;
    set(key: string, solution: FieldSolution): unknown;
  };
  /** Saves the solves on a coarser mesh from which `meshError` comes. */
  readonly skipMeshError?: boolean;
}

export interface FieldSolution {
  /** Referred to 50 Ω, reciprocal and passive. */
  readonly network: Network;
  readonly solvedHz: readonly number[];
  /** Estimates of the largest |ΔS| that is due to the mesh, and to interpolation. */
  readonly meshError?: number;
  readonly sweepError: number;
  /** The plan's, and the solve's own. */
  readonly warnings: readonly string[];
}

/** The copper with waves sent to its ports. */
export interface DrivenField {
  /** For each of the plan's cells, x and then y of the surface current in A/m, interleaved. */
  readonly currentDensity: Float64Array;
  /** If it was asked for, and the stack-up is open. */
  readonly farField?: FarField;
}

/** Far below the mesh's error, since all that shows of a narrow resonance between two solved points is its skirt. */
const SWEEP_TOLERANCE: Record<MeshSetting, number> = { draft: 1e-3, normal: 5e-4, fine: 2e-4 };
const COARSER = 0.65;
/** Errors beyond this are worth a warning. */
const NOTICEABLE = 0.05;

const modelKey = ({ problem, model }: FieldPlan): string => fieldKey(problem, [model.highHz]);

/** The highest solved frequency, and the one at which the response changes fastest, where a shift shows most. */
function tellingPoints(solved: readonly Solved[], fit: (hertz: number) => Float64Array): Solved[] {
  const [top, ...rest] = solved.toSorted((a, b) => b.frequencyHz - a.frequencyHz);
  const slope = ({ frequencyHz }: Solved): number =>
    largestDifference(fit(1.0001 * frequencyHz), fit(1.0002 * frequencyHz));
  return [top, ...rest.sort((a, b) => slope(b) - slope(a)).slice(0, 1)];
}

const coarserModel = ({ problem, model }: FieldPlan): Model =>
  meshProblem(problem, model.highHz, COARSER * FINENESS[problem.mesh]).model;

async function meshErrorOf(
  plan: FieldPlan,
  model: Model,
  points: readonly Solved[],
  controls: FieldControls,
): Promise<number> {
  const key = `coarser ${modelKey(plan)}`;
  const replies = await runJobs(
    points.map(({ frequencyHz }) => ({ key, model, frequencyHz })),
    controls,
  );
  return Math.max(...replies.map(({ s }, i) => largestDifference(s, points[i].s)));
}

/** The S-parameters of a plan's copper over its sweep. */
export async function solveField(plan: FieldPlan, controls: SweepControls): Promise<FieldSolution> {
  const { problem, model, frequencyHz } = plan;
  const cacheKey = fieldKey(problem, frequencyHz);
  const known = controls.cache?.get(cacheKey);
  if (known && (controls.skipMeshError || known.meshError !== undefined)) return known;

  const used = { ...controls, pool: controls.pool.slice(0, plan.workers) };
  const key = modelKey(plan);
  let done = 0;
  const report = (): void => controls.onProgress?.(++done, Math.max(plan.expectedSolves, done + 1));
  const solve = async (list: readonly number[]): Promise<Solved[]> => {
    const replies = await runJobs(
      list.map((hertz) => ({ key, model, frequencyHz: hertz })),
      used,
      report,
    );
    return replies.map(({ s }, i) => ({ frequencyHz: list[i], s }));
  };
  const floorHz = lowestSolvedHz(model.stackUp);
  const candidates =
    frequencyHz[0] < floorHz
      ? [floorHz, 2 * floorHz, 3 * floorHz, ...frequencyHz.filter((hertz) => hertz > 3 * floorHz)]
      : [...frequencyHz];
  const work = { solve, atOnce: used.pool.length, tolerance: SWEEP_TOLERANCE[problem.mesh] };
  // The coarser mesh is made once the first jobs are out, while the workers are busy with them.
  const [{ fit, solved, error }, coarser] = await Promise.all([
    adaptiveSweep(candidates, work),
    Promise.resolve().then(() => (controls.skipMeshError ? undefined : coarserModel(plan))),
  ]);
  const meshError = coarser && (await meshErrorOf(plan, coarser, tellingPoints(solved, fit), used));

  const network = createNetwork(problem.ports.length, frequencyHz);
  let gain = 0;
  for (const [point, hertz] of frequencyHz.entries()) {
    const { s, excess } = madePassive(fit(hertz));
    network.s.set(s, point * s.length);
    gain = Math.max(gain, excess);
  }
  const warnings = [...plan.warnings];
  if (gain > NOTICEABLE / 2)
    warnings.push(
      `The ports couple through the air or the substrate, which makes S uncertain by about ${gain.toFixed(2)}.`,
    );
  if (meshError !== undefined && meshError > NOTICEABLE && problem.mesh !== 'fine')
    warnings.push(`A coarser mesh changes S by ${meshError.toFixed(2)}, so try a finer one.`);
  const solvedHz = solved.map((point) => point.frequencyHz).sort((a, b) => a - b);
  const solution = { network, solvedHz, meshError, sweepError: error, warnings };
  controls.cache?.set(cacheKey, solution);
  return solution;
}

/**
 * The surface current, and perhaps the far field, at one frequency of a plan's band.
 * @param waves incident on each port, in √W peak and referred to 50 Ω. A port whose wave is 0 is matched.
 */
export async function driveField(
  plan: FieldPlan,
  {
    waves,
    frequencyHz,
    farField = false,
  }: { waves: readonly Complex[]; frequencyHz: number; farField?: boolean },
  controls: FieldControls,
): Promise<DrivenField> {
  const { problem, model, cells } = plan;
  if (waves.length !== problem.ports.length)
    throw new RangeError(`${waves.length} waves cannot drive ${problem.ports.length} ports`);
  if (!waves.some((wave) => abs(wave) > 0))
    throw new InputError('no wave reaches the copper, so it carries no current');
  if (!(frequencyHz >= lowestSolvedHz(model.stackUp) && frequencyHz <= model.highHz)) {
    const [low, high] = [lowestSolvedHz(model.stackUp), model.highHz].map((hertz) =>
      formatQuantity(hertz, 'frequency', 3),
    );
    throw new InputError(`this mesh gives currents from ${low} to ${high}`);
  }
  const drive = { waves, cells: cells.length, farField: farField && !mediumOf(problem.stackUp).isCovered };
  const [reply] = await runJobs([{ key: modelKey(plan), model, frequencyHz, drive }], controls);
  return { currentDensity: reply.currentDensity ?? new Float64Array(), farField: reply.farField };
}

/**
 * Solves each of a plan's frequencies outright, for a unit wave at each port in turn.
 * @returns the S-parameters, and a `currentDensity` of `DrivenField` by frequency and then by port
 */
export async function driveEachPort(
  plan: FieldPlan,
  controls: Omit<SweepControls, 'cache' | 'skipMeshError'>,
): Promise<{ network: Network; densities: (readonly Float64Array[])[] }> {
  const { problem, model, cells, frequencyHz } = plan;
  const [key, eachPort] = [modelKey(plan), { ports: problem.ports.length, cells: cells.length }];
  let done = 0;
  const replies = await runJobs(
    Array.from(frequencyHz, (hertz) => ({ key, model, frequencyHz: hertz, eachPort })),
    { ...controls, pool: controls.pool.slice(0, plan.workers) },
    () => controls.onProgress?.(++done, frequencyHz.length),
  );
  const network = createNetwork(eachPort.ports, frequencyHz);
  for (const [point, { s }] of replies.entries()) network.s.set(madePassive(s).s, point * s.length);
  return { network, densities: replies.map(({ densityByPort = [] }) => densityByPort) };
}
