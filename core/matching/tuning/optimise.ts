import { outranks } from '../../numerics/least.ts';
import type { Board } from '../../parts/board.ts';
import { matchContext } from '../context.ts';
import { type MatchDesign, withLadders } from '../match-design.ts';
import { centre } from '../tolerance/centre.ts';
import { monteCarlo } from '../tolerance/monte-carlo.ts';
import { tunerFor } from './tuner.ts';

export interface Optimised {
  /** The design as it was, where nothing better was found. */
  readonly design: MatchDesign;
  readonly isBetter: boolean;
  /** Before and after, when aiming for yield. */
  readonly yields?: readonly [number, number];
}

/** Progress through stages of equal weight. */
function stages(
  count: number,
  report: (share: number) => void,
): { within(share: number): void; tried(knobs: number): void; done<Result>(result: Result): Result } {
  let [stage, tries] = [0, 0];
  const within = (share: number): void => report((stage + share) / count);
  return {
    within,
    // How many tries a search needs is not known beforehand, so its end is approached and never reached.
    tried: (knobs) => {
      if (++tries % 10 === 0) within(1 - Math.exp(-tries / (25 * (knobs + 2))));
    },
    done: (result) => {
      [stage, tries] = [stage + 1, 0];
      return result;
    },
  };
}

/**
 * Tunes every part that is not locked, within its bounds, to meet the spec on the board as drawn or on as many built
 * boards as can be. A result must do better on the first of these in which it differs: keeping the bounds, staying
 * stable, meeting the spec, the yield if that is the aim, and the cost.
 * @param report is told roughly what share of the work is done
 * @throws InputError where there is nothing to tune
 */
export function optimise(
  design: MatchDesign,
  board: Board,
  aim: 'spec' | 'yield',
  report: (share: number) => void = () => {},
): Optimised {
  // For the yield there are five stages: count, tune, count, centre, count.
  const { within, tried, done } = stages(aim === 'yield' ? 5 : 1, report);
  const { bench, variables, goal, tune, standingOf } = tunerFor(design, matchContext(board, design), tried);
  if (aim === 'spec') {
    const tuned = tune();
    return { design: tuned, isBetter: tuned !== design };
  }

  const counted = (candidate: MatchDesign): { design: MatchDesign; share: number } =>
    done({ design: candidate, share: monteCarlo(candidate, board, within).share });
  const first = counted(design);
  const tuned = done(tune());
  const best = [
    tuned === design ? done(first) : counted(tuned),
    counted(done(withLadders(design, centre(tuned, bench, variables, goal)))),
  ].reduce(
    (sofar, other) =>
      outranks(standingOf(other.design, other.share), standingOf(sofar.design, sofar.share)) ? other : sofar,
    first,
  );
  return { design: best.design, isBetter: best !== first, yields: [first.share, best.share] };
}
