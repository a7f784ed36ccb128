import type { Bench } from '../matching/bench.ts';
import { type Ladders, ladderElements, type MatchDesign, withLadders } from '../matching/match-design.ts';
import { stabilityMargins } from '../matching/stability/board-stability.ts';
import { canDestabilise, stabilityShortfalls } from '../matching/tuning/keep-stable.ts';
import { atPositions, positionsOf, type Variable, variablesOf } from '../matching/tuning/knobs.ts';
import { type Goal, type Objective, refine } from '../matching/tuning/refine.ts';
import { quasiRandomPoint } from '../numerics/quasi-random.ts';
import { clamp } from '../numerics/scalar.ts';
import type { Site } from '../parts/define-element.ts';
import { withHeadroom } from './changes.ts';

/** How one step of a match's correction is taken. */
export interface Step {
  /** It agrees with the solved copper. */
  readonly bench: Bench;
  readonly goal: Goal;
  /** Some frequencies across an amplifier's data. The board is kept as stable there as it is. */
  readonly wide?: Bench;
  /** It is to become stable at all of them. */
  readonly isEverywhere?: boolean;
  readonly stiffness: number;
  /** Only to compare it with others, so chips keep values that cannot be bought. */
  readonly isRough?: boolean;
}

/** What a move across a knob's whole range weighs, against 1 for a reflection at its limit. */
const MOVE_WEIGHT = 4;
const [BAND_MU, WIDE_MU] = [1.04, 1.01];

export function freeIn(design: MatchDesign, site: Site): Variable[] {
  return ladderElements(design).flatMap((element) =>
    variablesOf([element], site).map(({ id, knob }) => ({
      id,
      knob: element.bounds?.[knob.key] ? knob : withHeadroom(knob, Number(element.params[knob.key])),
    })),
  );
}

function stabilityObjective(design: MatchDesign, { bench, wide, isEverywhere }: Step): Objective {
  if (!wide || !canDestabilise(design)) return () => [];
  // A floor on the gain is met by giving up margin.
  const bandMu = design.spec.minGainDb === undefined ? BAND_MU : WIDE_MU;
  const floors = stabilityMargins(wide.chain(design)).map((margin) =>
    isEverywhere || margin > 1 ? Math.min(isEverywhere ? Infinity : margin, WIDE_MU) : 0,
  );
  return (ladders) => [
    ...stabilityShortfalls(bench.chain(ladders), () => bandMu),
    ...stabilityShortfalls(wide.chain(ladders), (point) => floors[point]),
  ];
}

export function stepped(design: MatchDesign, step: Step): MatchDesign {
  const { bench, goal, stiffness, isRough } = step;
  const variables = freeIn(design, bench.site).map(
    ({ id, knob }): Variable => ({ id, knob: isRough ? { ...knob, grid: 'any' } : knob }),
  );
  const anchor = positionsOf(ladderElements(design), variables);
  const keepStable = stabilityObjective(design, step);
  const also: Objective = (ladders) => [
    ...positionsOf(ladderElements(ladders), variables).map(
      (x, i) => MOVE_WEIGHT * stiffness * (x - anchor[i]),
    ),
    ...keepStable(ladders).map((value) => Math.max(1, stiffness) * value),
  ];
  // From far off, each round asks only for some decibels more than it finds.
  const rounds = isRough ? [1] : [1, 2];
  return withLadders(
    design,
    rounds.reduce<Ladders>((from) => refine(bench, from, variables, { ...goal, also }), design),
  );
}

/** How far a fresh start lies from the design at most, as a share of each knob's range. */
const SCATTER = 0.3;

/** The design with its copper's dimensions scattered, as starts from which tuning may find another valley. */
export function scattered(design: MatchDesign, site: Site, count: number): MatchDesign[] {
  const variables = freeIn(design, site).filter(({ knob }) => typeof knob.grid === 'number');
  const here = positionsOf(ladderElements(design), variables);
  return Array.from({ length: count }, (_, index) => {
    const x = quasiRandomPoint(index, here.length).map((share, i) =>
      clamp(here[i] + SCATTER * (2 * share - 1), 0, 1),
    );
    return withLadders(design, {
      input: atPositions(design.input, variables, x),
      output: atPositions(design.output, variables, x),
    });
  });
}
