import { hasAmplifier } from '../matching/assess.ts';
import { type Bench, createBench } from '../matching/bench.ts';
import type { Chain } from '../matching/chain.ts';
import type { MatchContext } from '../matching/context.ts';
import { isInSpec, judge, returnLossOf } from '../matching/figures.ts';
import { matchCopper } from '../matching/match-copper.ts';
import { componentIdsOf, type MatchDesign } from '../matching/match-design.ts';
import { bandSweep, tuningPoints } from '../matching/site.ts';
import { isStable } from '../matching/stability/board-stability.ts';
import { stabilityFrequencies } from '../matching/stability/stability-sweep.ts';
import { specResiduals } from '../matching/tuning/refine.ts';
import { interpolate } from '../networks/interpolate.ts';
import type { Network } from '../networks/network.ts';
import { stabilityAt } from '../networks/stability.ts';
import { dot } from '../numerics/lists.ts';
import { componentOn, createSweep } from '../parts/board.ts';
import type { Site } from '../parts/define-element.ts';
import { dampedVersions } from './added-dampers.ts';
import { errorsIn } from './changes.ts';
import { fieldOf } from './design-field.ts';
import { mappedBench } from './mapped-bench.ts';
import { freeIn, type Step, scattered, stepped } from './match-step.ts';
import { solvedBoard } from './solved-chain.ts';
import { withSolvedGrounds } from './solved-grounds.ts';
import type { Proposal, Subject } from './space-mapping.ts';

/** Correction stops once the ports are this far inside the spec. */
const AMPLE_DB = 3;
/** After a new resistor or a fresh start, the old dimensions are little guide, so a step is this much less stiff. */
const FROM_AFAR = 0.1;
const [FRESH_STARTS, FINALISTS] = [8, 2];
/** What may be lost, in dB, of the maximum available gain, and of the maximum stable gain, before it counts. */
const [LOSS_DB, DAMPING_DB] = [0.5, 2];
/** A fresh start is taken where it leaves less than this share of the cost. */
const FAR_BETTER = 0.8;
const WIDE_POINTS = 16;

/** The gain below which loss counts against a design, so that loss does not become a way to match. */
function wantedGainsDb({ spec }: MatchDesign, response: Network): number[] {
  if (response.ports === 1 || spec.source || spec.load) return [];
  return Array.from(response.frequencyHz, (_, point) => {
    const { maxGainDb, unconditional } = stabilityAt(response, point);
    return Math.max(maxGainDb - (unconditional ? LOSS_DB : DAMPING_DB), (spec.minGainDb ?? -Infinity) + 0.1);
  });
}

function errorsOf(design: MatchDesign, site: Site): number {
  const { layout, broken } = matchCopper(design, site);
  return errorsIn([...layout.findings, ...broken]);
}

function rated(design: MatchDesign, { bench, goal, wide }: Omit<Step, 'stiffness'>): Proposal<MatchDesign> {
  const chain = bench.chain(design);
  const residuals = specResiduals(chain, goal.spec, goal.spec.returnLossDb, goal.idealGainDb);
  const isMatched = returnLossOf(judge(chain, goal.spec)) >= goal.spec.returnLossDb;
  // The residuals are the cubes of the misses.
  return { design, cost: dot(residuals, residuals) ** (1 / 6), holds: [!wide || isStable(chain), isMatched] };
}

/** A floor on the gain that is out of reach would take all of the match's margin for nothing, so it gives way. */
function matchFirst(design: MatchDesign, step: Step): Proposal<MatchDesign> {
  const { spec, idealGainDb } = step.goal;
  const figures = judge(step.bench.chain(design), spec);
  const gainDb = figures.gainDb?.min ?? Infinity;
  if (gainDb >= (spec.minGainDb ?? -Infinity) || returnLossOf(figures) >= spec.returnLossDb + AMPLE_DB)
    return rated(design, step);
  const minGainDb = gainDb - LOSS_DB;
  const goal = {
    spec: { ...spec, minGainDb },
    idealGainDb: idealGainDb.map((ideal) => Math.min(ideal, gainDb)),
  };
  return rated(stepped(design, { ...step, goal }), step);
}

type Check = (design: MatchDesign) => boolean;

/** Tunes each start roughly and the best of them to the end. Those that are stable and allowed come best first. */
function bestOf(starts: readonly MatchDesign[], step: Step, isAllowed: Check): Proposal<MatchDesign>[] {
  const { isEverywhere, wide = step.bench } = step;
  const ranked = (designs: readonly MatchDesign[], isRough: boolean): Proposal<MatchDesign>[] =>
    designs
      .map((design) =>
        rated(stepped(design, { ...step, isRough, stiffness: FROM_AFAR * step.stiffness }), step),
      )
      .filter(({ design, holds }) => holds[0] && (!isEverywhere || isStable(wide.chain(design))))
      .sort((a, b) => a.cost - b.cost);
  const finalists = ranked(starts, true)
    .slice(0, FINALISTS)
    .map(({ design }) => design);
  return ranked(finalists, false).filter(({ design }) => isAllowed(design));
}

/** The best design with a resistor more: one that is stable over all of the data, unless that costs the spec. */
function damped(design: MatchDesign, step: Step, isAllowed: Check): Proposal<MatchDesign> | undefined {
  const { bench, goal } = step;
  const versions = dampedVersions(design, bench.site);
  const meetsSpec = (tuned: Proposal<MatchDesign>): boolean =>
    isInSpec(goal.spec, judge(bench.chain(tuned.design), goal.spec));
  const everywhere = bestOf(versions, { ...step, isEverywhere: true }, isAllowed);
  return everywhere.find(meetsSpec) ?? bestOf(versions, step, isAllowed).at(0) ?? everywhere.at(0);
}

/**
 * A match is corrected to its spec. Where the solved board is not stable in the band, as when its ground has more
 * inductance than its model, no dimensions can match it, so a resistor is added.
 */
export function matchSubject(start: MatchDesign, { site, band, whole }: MatchContext): Subject<MatchDesign> {
  const { board } = site;
  const { spec } = start;
  const { frequencyHz } = band.sweep;
  const model = createBench(start, site, bandSweep(board, start.band, tuningPoints(start.band)));
  const errors = errorsOf(start, site);

  /** What the first solve tells for all the others. Outside the band the model stands in, on the solved ground. */
  function learn(chain: Chain, response: Network): Pick<Step, 'goal' | 'wide'> & { keptStable?: Bench } {
    const goal = { spec, idealGainDb: wantedGainsDb(start, response) };
    if (!hasAmplifier(start, board)) return { goal };
    const grounded = withSolvedGrounds(board, model.chain(start), chain);
    const components = componentIdsOf(start).map((id) => componentOn(grounded, id));
    const [wide, dense] = [stabilityFrequencies(components, WIDE_POINTS), whole.sweep.frequencyHz].map(
      (hertz) => createBench(start, site, createSweep(grounded, hertz)),
    );
    return { goal, wide, keptStable: isStable(dense.chain(start)) ? dense : undefined };
  }
  let hasLookedAfar = false;
  let learnt: ReturnType<typeof learn> | undefined;
  const isAllowed = (design: MatchDesign): boolean =>
    errorsOf(design, site) <= errors && (!learnt?.keptStable || isStable(learnt.keptStable.chain(design)));

  return {
    start,
    frequencyHz,
    fieldOf: (design) =>
      isAllowed(design)
        ? fieldOf(matchCopper(design, site), board, frequencyHz, design.field?.mesh)
        : undefined,
    judge: (design, field, copper) => {
      const { chain, response } = solvedBoard(design, field, copper);
      const figures = judge(chain, spec, response);
      const meetsSpec = isInSpec(spec, figures);
      const few = solvedBoard(design, field, interpolate(copper, model.sweep.frequencyHz).network);
      learnt ??= learn(few.chain, few.response);
      const known = { ...learnt, bench: mappedBench(model, design, few) };
      const isSafe = !learnt.wide || isStable(chain);
      const variables = freeIn(design, site);
      const canDamp = variables.some(({ knob }) => knob.key === 'resistanceOhm');
      return {
        ...rated(design, known),
        holds: [isSafe, returnLossOf(figures) >= spec.returnLossDb],
        response,
        meetsSpec,
        isSettled:
          variables.length === 0 ||
          (meetsSpec && isSafe && returnLossOf(figures) >= spec.returnLossDb + AMPLE_DB),
        propose: (stiffness) => {
          const step = { ...known, stiffness };
          const plain = matchFirst(stepped(design, step), step);
          const [isSafeThere, isMatchedThere] = plain.holds;
          const safer = isSafeThere || canDamp ? undefined : damped(design, step, isAllowed);
          if (safer) return matchFirst(safer.design, step);
          if (!isSafeThere || isMatchedThere || hasLookedAfar) return plain;
          hasLookedAfar = true;
          const [afar] = bestOf(scattered(design, site, FRESH_STARTS), step, isAllowed);
          return afar?.cost < FAR_BETTER * plain.cost ? afar : plain;
        },
      };
    },
  };
}
