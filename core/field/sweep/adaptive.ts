import { least } from '../../numerics/least.ts';
import { largestDifference } from '../../numerics/matrix.ts';
import { type Fit, rationalFit, type Solved } from './rational.ts';

export interface SweepFit {
  readonly fit: Fit;
  readonly solved: readonly Solved[];
  /** The most that the last solved frequencies changed the fit by. */
  readonly error: number;
}

export interface SweepWork {
  /** Solves some frequencies side by side. */
  readonly solve: (frequencyHz: readonly number[]) => Promise<Solved[]>;
  readonly atOnce: number;
  readonly tolerance: number;
}

const FIRST_POINTS = 4;
/** A response that needs more is cut in two, since a fit's cost grows as the fourth power of its points. */
const MOST_POINTS = 40;
/** Fits are compared at no more frequencies than this. */
const MOST_COMPARED = 1000;

/** The Chebyshev points of a band, each moved to the nearest candidate that is still free. */
function firstPoints(candidates: readonly number[], count: number): number[] {
  const [low, high] = [candidates[0], candidates[candidates.length - 1]];
  const chosen: number[] = [];
  for (let i = 0; i < count; i++) {
    const wanted = low + ((high - low) * (1 - Math.cos((Math.PI * i) / (count - 1)))) / 2;
    chosen.push(least(candidates, (hertz) => (chosen.includes(hertz) ? Infinity : Math.abs(hertz - wanted))));
  }
  return chosen;
}

/** Where the fit is least sure, but not close to a point that is solved or chosen. */
function nextPoints(
  open: readonly number[],
  doubts: readonly number[],
  solved: readonly Solved[],
  count: number,
): number[] {
  const taken = solved.map(({ frequencyHz }) => frequencyHz);
  while (taken.length < solved.length + Math.min(count, open.length)) {
    const worth = (i: number): number =>
      (doubts[i] + 1e-9) * Math.min(...taken.map((hertz) => Math.abs(hertz - open[i]))) ** 2;
    taken.push(open[least([...open.keys()], (i) => -worth(i))]);
  }
  return taken.slice(solved.length);
}

function exactly(solved: readonly Solved[], fit: Fit): Fit {
  const known = new Map(solved.map(({ frequencyHz, s }) => [frequencyHz, s]));
  return (frequencyHz) => known.get(frequencyHz) ?? fit(frequencyHz);
}

async function inHalves(
  candidates: readonly number[],
  work: SweepWork,
  solved: readonly Solved[],
): Promise<SweepFit> {
  const middle = candidates.length >> 1;
  const low = await adaptiveSweep(candidates.slice(0, middle), work, solved);
  const high = await adaptiveSweep(candidates.slice(middle), work, solved);
  return {
    fit: (frequencyHz) => (frequencyHz < candidates[middle] ? low : high).fit(frequencyHz),
    solved: [...low.solved, ...high.solved],
    error: Math.max(low.error, high.error),
  };
}

/** Solves more of the ascending candidates until leaving out the latest no longer changes the fit. */
export async function adaptiveSweep(
  candidates: readonly number[],
  work: SweepWork,
  known: readonly Solved[] = [],
): Promise<SweepFit> {
  const solved = known.filter(({ frequencyHz }) => candidates.includes(frequencyHz));
  const unsolved = (list: readonly number[]): number[] =>
    list.filter((hertz) => !solved.some(({ frequencyHz }) => frequencyHz === hertz));
  const first = Math.max(FIRST_POINTS, work.atOnce);
  solved.push(
    ...(await work.solve(unsolved(candidates.length <= first ? candidates : firstPoints(candidates, first)))),
  );
  const compared = candidates.filter((_, i) => i % Math.ceil(candidates.length / MOST_COMPARED) === 0);
  for (;;) {
    const fit = exactly(solved, rationalFit(solved));
    const open = unsolved(compared);
    if (open.length === 0) return { fit, solved, error: 0 };
    // Two rivals, since one may happen to be the same function as the fit.
    const rivals = [1, 2].map((back) => rationalFit(solved.toSpliced(-back, 1)));
    const doubtAt = (hertz: number): number => {
      const here = fit(hertz);
      return Math.max(...rivals.map((rival) => largestDifference(rival(hertz), here)));
    };
    const doubts = open.map(doubtAt);
    const error = Math.max(...doubts, ...solved.map(({ frequencyHz }) => doubtAt(frequencyHz)));
    if (error < work.tolerance) return { fit, solved, error };
    if (solved.length >= MOST_POINTS) return inHalves(candidates, work, solved);
    solved.push(...(await work.solve(nextPoints(open, doubts, solved, work.atOnce))));
  }
}
