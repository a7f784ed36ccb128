import { stabilityAt } from '../../networks/stability.ts';
import { outranks } from '../../numerics/least.ts';
import { dot } from '../../numerics/lists.ts';
import { InputError } from '../../problems/input-error.ts';
import { type Bench, createBench } from '../bench.ts';
import { responseOf } from '../chain.ts';
import type { MatchContext } from '../context.ts';
import { isInSpec, judge } from '../figures.ts';
import { type Ladders, ladderElements, type MatchDesign, withLadders } from '../match-design.ts';
import { bandSweep, tuningPoints } from '../site.ts';
import { isStable } from '../stability/board-stability.ts';
import { stabilityKeeper } from './keep-stable.ts';
import { type Variable, variablesOf } from './knobs.ts';
import { aimsOnly, type Goal, type Objective, refine, specResiduals } from './refine.ts';

/** Enough for the search to start afresh, with a tighter limit, from a design that is far off. */
const ROUNDS = 4;
/** The share of the cost that a result must save to be worth an edit. */
const WORTHWHILE = 0.01;

/**
 * What the board would give if lossless networks matched it. With an aim, or if it is unstable, that is no guide. Nor
 * is it a ceiling while a resistor can be tuned, so the spec's floor then counts as within reach.
 */
function reachableGainsDb(design: MatchDesign, variables: readonly Variable[], bench: Bench): number[] {
  const { source, load, minGainDb } = design.spec;
  const response = responseOf(bench.chain(design));
  if (response.ports === 1 || source || load) return [];
  const canShedLoss = variables.some(({ knob }) => knob.key === 'resistanceOhm');
  const floorDb = (canShedLoss ? minGainDb : undefined) ?? -Infinity;
  const points = Array.from(response.frequencyHz, (_, point) => stabilityAt(response, point));
  return points.every(({ unconditional }) => unconditional)
    ? points.map(({ maxGainDb }) => Math.max(maxGainDb, floorDb) + 0.1)
    : [];
}

const isInBounds = (ladders: Ladders): boolean =>
  ladderElements(ladders).every(({ bounds = {}, params, locked }) =>
    Object.entries(bounds).every(
      ([key, [low, high]]) => locked || (Number(params[key]) >= low && Number(params[key]) <= high),
    ),
  );

/** Tunes one design to its spec, and compares the results. */
export interface Tuner {
  readonly bench: Bench;
  readonly variables: readonly Variable[];
  readonly goal: Goal;
  /** The design itself, where nothing better is found. */
  tune(): MatchDesign;
  /** For `outranks`: keeping the bounds, staying stable, meeting the spec, the yield's `share`, and the cost. */
  standingOf(ladders: Ladders, share?: number): (number | boolean)[];
}

/**
 * @param onTry is called for each design that is tried
 * @throws InputError where there is nothing to tune
 */
export function tunerFor(design: MatchDesign, context: MatchContext, onTry: (knobs: number) => void): Tuner {
  const { site } = context;
  const { spec, band } = design;
  const variables = variablesOf(ladderElements(design), site);
  if (variables.length === 0) throw new InputError('There is nothing to tune. Add a part, or unlock one.');

  const keepStable = stabilityKeeper(design, context);
  // It rises whenever the rest of the spec has pulled the board out of stability.
  let firmness = 1;
  const also: Objective = (ladders) => {
    onTry(variables.length);
    return keepStable(ladders).map((value) => firmness * value);
  };
  const bench = createBench(design, site, bandSweep(site.board, band, tuningPoints(band)));
  const goal = { spec, idealGainDb: reachableGainsDb(design, variables, bench), also };
  const idealGainDb = reachableGainsDb(design, variables, context.band);
  const stableOn = bench.subject.lead
    ? []
    : [context.band, context.whole].filter((over) => isStable(over.chain(design)));
  const staysStable = (ladders: Ladders): boolean[] => stableOn.map((over) => isStable(over.chain(ladders)));

  const meetsSpec = (ladders: Ladders): boolean => isInSpec(spec, judge(context.band.chain(ladders), spec));
  const standingOf: Tuner['standingOf'] = (ladders, share = 0) => {
    const residuals = specResiduals(context.band.chain(ladders), spec, spec.returnLossDb, idealGainDb);
    const cost = dot(residuals, residuals) * (ladders === design ? 1 - WORTHWHILE : 1);
    return [isInBounds(ladders), ...staysStable(ladders), meetsSpec(ladders), share, -cost];
  };
  const better = (best: MatchDesign, other: MatchDesign): MatchDesign =>
    outranks(standingOf(other), standingOf(best)) ? other : best;
  const descend = (start: MatchDesign): MatchDesign => {
    let [best, latest] = [start, start];
    for (let round = 0; round < ROUNDS; round++) {
      latest = withLadders(design, refine(bench, latest, variables, goal));
      const before = best;
      best = better(best, latest);
      if (staysStable(latest).includes(false)) firmness *= 5;
      else if (best === before && round > 0) break;
    }
    return best;
  };
  const tune = (): MatchDesign => {
    const direct = descend(design);
    if (meetsSpec(direct) || (spec.minGainDb ?? spec.maxNoiseFigureDb) === undefined) return direct;
    // A limit on gain or noise that is far off can swamp the match. Matching first gives a second way in.
    const matched = refine(bench, design, variables, { ...goal, spec: aimsOnly(spec) });
    return better(direct, descend(withLadders(design, matched)));
  };
  return { bench, variables, goal, tune, standingOf };
}
