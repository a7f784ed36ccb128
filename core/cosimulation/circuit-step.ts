import type { CircuitDesign } from '../canvas/circuit-design.ts';
import { positionOf, snapped, valueAt } from '../matching/tuning/knobs.ts';
import type { Network } from '../networks/network.ts';
import { absSquared } from '../numerics/complex.ts';
import { leastSquares, type Residuals } from '../numerics/least-squares.ts';
import { dot } from '../numerics/lists.ts';
import { stored } from '../parts/polygon.ts';
import { orFault } from '../problems/input-error.ts';
import type { CircuitGoal } from './circuit-goal.ts';
import { type QuickModel, settingsIn, type TiedKnob, withSettings } from './circuit-knobs.ts';
import type { Proposal } from './space-mapping.ts';

/** What a move across a knob's whole range weighs: against 1 for misses at their limit, and for an error of 1 in S. */
const [MOVE_WEIGHT, EXTRACTION_WEIGHT] = [5, 0.1];
/** A loop that is this far open weighs as much as misses at their limit, in metres. */
const OPEN_M = 2e-6;
/** A change is taken back if that adds less than this share to the cost. */
const NEEDLESS = 0.02;
/** Two solves that are nearer than this share of the knobs' ranges differ mostly by their meshes. */
const NEAR = 0.003;
const SEARCH = { iterations: 15, tolerance: 0.01 };

/** One solved design, and the way on from it. */
export interface Footing {
  readonly design: CircuitDesign;
  readonly knobs: readonly TiedKnob[];
  readonly model: QuickModel;
  readonly goal: CircuitGoal;
  readonly response: Network;
  /** The others that were solved, oldest first. */
  readonly others: readonly { readonly design: CircuitDesign; readonly response: Network }[];
}

/** Their squares sum to the mean fourth power of the misses, which leans toward the worst. */
export function residualsOf(goal: CircuitGoal, response: Network): number[] {
  const misses = goal(response);
  return misses.flatMap((miss) =>
    [miss.re, miss.im].map((part) => part * Math.sqrt(absSquared(miss) / misses.length)),
  );
}

export const costOf = (residuals: readonly number[]): number => dot(residuals, residuals) ** 0.25;

/** A part that cannot be built at some setting makes that setting worse than any other. */
function search(residuals: Residuals, start: readonly number[], options = SEARCH): readonly number[] {
  const blocked = residuals(start).map(() => Number.NaN);
  const guarded: Residuals = (x) => {
    const values = orFault(() => residuals(x));
    return 'fault' in values ? blocked : values;
  };
  return leastSquares(guarded, start, { ...options, damping: 1e-3 }).x;
}

export function stepFrom(
  { design, knobs, model, goal, response, others }: Footing,
  stiffness: number,
): Proposal<CircuitDesign> {
  const settings = settingsIn(design, knobs);
  const positionsOf = (values: readonly number[]): number[] =>
    knobs.map((knob, i) => positionOf(knob, values[i]));
  const here = positionsOf(settings);
  const valuesAt = (x: readonly number[]): number[] =>
    knobs.map((knob, i) => (x[i] === here[i] ? settings[i] : valueAt(knob, x[i])));
  const at = (x: readonly number[]): CircuitDesign => withSettings(design, knobs, valuesAt(x));
  const moves = (x: readonly number[], weight: number): number[] =>
    x.map((value, i) => weight * (value - here[i]));

  // Parameter extraction: where the model does what the copper does here. What is left over is added to it.
  const perEntry = 1 / Math.sqrt(response.s.length);
  const twin = search(
    (x) => [
      ...model.respond(at(x)).s.map((value, i) => perEntry * (value - response.s[i])),
      ...moves(x, EXTRACTION_WEIGHT),
    ],
    here,
  );
  const twinAt = (x: readonly number[]): Float64Array =>
    model.respond(at(x.map((value, i) => value + twin[i] - here[i]))).s;
  const atTwin = twinAt(here);
  // Broyden's updates: along the way to each other solve, the slope that the model lacks, as that of a coupling.
  const slopes: { way: number[]; lack: Float64Array }[] = [];
  const mapped = (x: readonly number[]): Float64Array =>
    slopes.reduce(
      (s, { way, lack }) => {
        const share = dot(way, moves(x, 1)) / (dot(way, way) + NEAR ** 2);
        return s.map((value, i) => value + share * lack[i]);
      },
      twinAt(x).map((value, i) => value + response.s[i] - atTwin[i]),
    );
  for (const other of others) {
    const x = positionsOf(settingsIn(other.design, knobs));
    const expected = orFault(() => mapped(x));
    if (!('fault' in expected))
      slopes.push({ way: moves(x, 1), lack: other.response.s.map((value, i) => value - expected[i]) });
  }
  const missesAt = (x: readonly number[]): number[] => residualsOf(goal, { ...response, s: mapped(x) });
  const gaps = model.gaps(design);
  const opening = (x: readonly number[]): number[] =>
    model.gaps(at(x)).map((gap, i) => (gap - gaps[i]) / OPEN_M);
  const isOpen = (x: readonly number[]): boolean => opening(x).some((gap) => Math.abs(gap) > 0.01);

  const objective: Residuals = (x) => [...missesAt(x), ...opening(x), ...moves(x, MOVE_WEIGHT * stiffness)];
  const tuned = (from: readonly number[], isFree: (knob: TiedKnob) => boolean): number[] => {
    const held = (x: readonly number[]): number[] =>
      x.map((value, i) => (isFree(knobs[i]) ? value : from[i]));
    return held(search((x) => objective(held(x)), from));
  };
  const onGrid = (x: readonly number[]): number[] =>
    valuesAt(x).map((value, i) => (value === settings[i] ? value : snapped(knobs[i], value)));
  const isCopper = ({ grid }: TiedKnob): boolean => typeof grid === 'number';

  let x = tuned(here, () => true);
  if (!knobs.every(isCopper)) x = tuned(positionsOf(onGrid(x)), isCopper);
  const most = (1 + NEEDLESS) * costOf(objective(x));
  for (const i of x.keys()) if (costOf(objective(x.with(i, here[i]))) <= most) x = x.with(i, here[i]);
  let values = onGrid(x);
  // A loop comes before the grid: its lengths give way by some micrometres.
  if (isOpen(positionsOf(values))) {
    const from = positionsOf(values);
    const held = (y: readonly number[]): number[] =>
      y.map((value, i) => (knobs[i].key === 'lengthM' ? value : from[i]));
    const closed = held(search((y) => opening(held(y)), from, { iterations: 30, tolerance: 1e-6 }));
    values = values.map((value, i) => (closed[i] === from[i] ? value : stored(valueAt(knobs[i], closed[i]))));
  }
  return {
    design: withSettings(design, knobs, values),
    cost: costOf(missesAt(positionsOf(values))),
    holds: [],
  };
}
