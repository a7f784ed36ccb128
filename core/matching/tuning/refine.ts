import { seriesNames } from '../../components/preferred-values.ts';
import { absSquared } from '../../numerics/complex.ts';
import { leastSquares } from '../../numerics/least-squares.ts';
import { amplitudeFromDb } from '../../numerics/scalar.ts';
import type { Site } from '../../parts/define-element.ts';
import { missesOf } from '../aims.ts';
import { type Bench, withDevicesOf } from '../bench.ts';
import { type Chain, responseOf } from '../chain.ts';
import { judge, noiseTraceDb, returnLossOf, traceDb } from '../figures.ts';
import { type Ladders, ladderElements, type Spec } from '../match-design.ts';
import { atPositions, positionsOf, snapAll, strainsOf, type Variable } from './knobs.ts';

/** What is to be made small, as residuals. */
export type Objective = (ladders: Ladders) => number[];

export interface Goal {
  readonly spec: Spec;
  /** What a lossless match would give at each frequency of the bench; empty where that is not known. */
  readonly idealGainDb: readonly number[];
  /** The devices on another reading of their data, which should be matched too if there is margin to spare. */
  readonly otherReading?: Bench;
  /** Anything else that has to hold. */
  readonly also?: Objective;
}

/** Makes a third of a decibel of lost gain weigh as much as a reflection 4 dB inside its limit. */
const LOSS_WEIGHT = 0.75;
/** The same for gain below the spec's floor, and for noise above its ceiling. */
const SHORTFALL_WEIGHT = 8;
const NOISE_WEIGHT = 20;
/** The margin that the nominal response keeps when some is spent on the other reading. */
const KEPT_MARGIN_DB = 2;

/** For the aims against `limitDb`, and the gain and noise against theirs. The cube's square is close to minimax. */
export function specResiduals(
  chain: Chain,
  spec: Spec,
  limitDb: number,
  idealGainDb: readonly number[] = [],
): number[] {
  const response = responseOf(chain);
  const scale = amplitudeFromDb(3 * limitDb);
  const values: number[] = [];
  for (const misses of missesOf(chain, response, spec)) {
    for (const miss of misses) {
      const weight = absSquared(miss) * scale;
      values.push(miss.re * weight, miss.im * weight);
    }
  }
  if (response.ports === 1) return values;
  for (const [point, gain] of traceDb(response, 1, 0).entries()) {
    const floor = Math.min((spec.minGainDb ?? -Infinity) + 0.05, idealGainDb[point] ?? Infinity);
    values.push(
      LOSS_WEIGHT * Math.max(0, (idealGainDb[point] ?? gain) - gain),
      SHORTFALL_WEIGHT * Math.max(0, floor - gain),
    );
  }
  const { maxNoiseFigureDb } = spec;
  if (maxNoiseFigureDb === undefined) return values;
  return [
    ...values,
    ...noiseTraceDb(chain).map(
      (figure) => NOISE_WEIGHT * (Math.max(0, figure + 0.03 - maxNoiseFigureDb) || 0),
    ),
  ];
}

export function minimise(
  objective: Objective,
  start: Ladders,
  variables: readonly Variable[],
  site: Site,
): Ladders {
  const laddersAt = (x: readonly number[]): Ladders => ({
    input: atPositions(start.input, variables, x),
    output: atPositions(start.output, variables, x),
  });
  const residuals = (x: readonly number[]): number[] => {
    const ladders = laddersAt(x);
    return [...objective(ladders), ...strainsOf(ladderElements(ladders), site)];
  };
  const from = positionsOf(ladderElements(start), variables);
  return laddersAt(leastSquares(residuals, from, { iterations: 25, tolerance: 0.005 }).x);
}

/** Chips take values that can be bought, one at a time with the rest retuned after each. Then copper goes onto its grid. */
export function settle(
  start: Ladders,
  variables: readonly Variable[],
  retune: (ladders: Ladders, free: readonly Variable[]) => Ladders,
): Ladders {
  const snap = ({ input, output }: Ladders, which: readonly Variable[]): Ladders => ({
    input: snapAll(input, which),
    output: snapAll(output, which),
  });
  let [ladders, free] = [start, variables];
  for (const series of seriesNames) {
    for (const chip of variables.filter(({ knob }) => knob.grid === series)) {
      free = free.filter((variable) => variable !== chip);
      ladders = retune(snap(ladders, [chip]), free);
    }
  }
  return snap(ladders, free);
}

/** The spec without its limits on gain and noise. */
export const aimsOnly = (spec: Spec): Spec => ({
  ...spec,
  minGainDb: undefined,
  maxNoiseFigureDb: undefined,
});

function tune(bench: Bench, start: Ladders, variables: readonly Variable[], goal: Goal): Ladders {
  const { spec, idealGainDb, otherReading, also } = goal;
  const first = bench.chain(start);
  // Against a limit far out of reach, reflection would outweigh any loss, and loss would become a way to match.
  const limitDb = Math.min(
    spec.returnLossDb + (otherReading ? KEPT_MARGIN_DB : 0),
    returnLossOf(judge(first, spec)) + 6,
  );
  const otherLimitDb = otherReading
    ? Math.min(spec.returnLossDb, returnLossOf(judge(withDevicesOf(otherReading, first), spec)) + 3)
    : 0;
  const objective: Objective = (ladders) => {
    const chain = bench.chain(ladders);
    return [
      ...specResiduals(chain, spec, limitDb, idealGainDb),
      ...(otherReading
        ? specResiduals(withDevicesOf(otherReading, chain), aimsOnly(spec), otherLimitDb)
        : []),
      ...(also?.(ladders) ?? []),
    ];
  };
  return minimise(objective, start, variables, bench.site);
}

/** Tunes all ladders together through the devices' feedback, to values that can be drawn and bought. */
export function refine(
  bench: Bench,
  start: Ladders,
  variables: readonly Variable[],
  wholeGoal: Goal,
): Ladders {
  const { spec } = wholeGoal;
  const hasMargin = (candidate: Ladders): boolean =>
    returnLossOf(judge(bench.chain(candidate), spec)) >= spec.returnLossDb + KEPT_MARGIN_DB;

  let goal: Goal = { ...wholeGoal, otherReading: undefined };
  let ladders = tune(bench, start, variables, goal);
  if (wholeGoal.otherReading && hasMargin(ladders)) {
    const hedged = tune(bench, ladders, variables, wholeGoal);
    if (hasMargin(hedged)) [ladders, goal] = [hedged, wholeGoal];
  }
  return settle(ladders, variables, (snapped, free) => tune(bench, snapped, free, goal));
}
