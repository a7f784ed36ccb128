import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import type { MatchDesign } from '../../core/matching/match-design.ts';
import type { Yield } from '../../core/matching/tolerance/monte-carlo.ts';
import { areSame } from '../../core/numerics/remember.ts';
import { messageOf } from '../../core/problems/input-error.ts';
import { boardOf } from '../../core/project/boards.ts';
import type { Project } from '../../core/project/project.ts';
import { groundsOf } from './assessments.ts';
import { runJob, useJob } from './jobs.ts';

type Grounds = readonly unknown[];

/** A yield, with the design as it was when that was counted. */
export interface Count {
  readonly design: MatchDesign;
  readonly result: Yield;
}

interface Counting {
  readonly last?: Count & { readonly grounds: Grounds };
  /** A run that is going on, was cancelled or has failed. None of these starts again by itself. */
  readonly asked?: { readonly grounds: Grounds; readonly fault?: string };
}

const LABEL = 'Counting the yield';
/** Lets a run of key presses end first. */
const PAUSE_MS = 250;

const useCountings = create<Readonly<Record<string, Counting | undefined>>>(() => ({}));

const yieldGrounds = (project: Project, design: MatchDesign): Grounds => [
  ...groundsOf(project, design),
  design.monteCarlo,
];

export async function runYield(project: Project, design: MatchDesign): Promise<void> {
  const { id } = design;
  const asked = { grounds: yieldGrounds(project, design) };
  const update = (changes: Counting): void =>
    useCountings.setState((all) => ({ [id]: { ...all[id], ...changes } }));
  update({ asked });
  try {
    const board = boardOf(project, design);
    const result = await runJob(id, LABEL, (work, report) => work.monteCarlo(design, board, report));
    if (result) return update({ asked: undefined, last: { ...asked, design, result } });
    // It was another job that ended it, and not the user, so it is to be taken up again.
    if (useJob.getState().job && useCountings.getState()[id]?.asked === asked) update({ asked: undefined });
  } catch (error) {
    update({ asked: { ...asked, fault: messageOf(error) } });
  }
}

interface YieldState {
  readonly count?: Count;
  /** The count, if there is one, is not for the design as it is now. */
  readonly isStale: boolean;
  readonly isCancelled: boolean;
  readonly fault?: string;
}

/** Keeps a design's yield up to date. It waits for any other job, and ends only a count that is out of date. */
export function useYield(project: Project, design: MatchDesign, isSolved: boolean): YieldState {
  const { last, asked } = useCountings((all) => all[design.id]) ?? {};
  const running = useJob(
    ({ job }) => job && (job.label === LABEL && job.designId === design.id ? 'count' : 'other'),
  );
  const grounds = yieldGrounds(project, design);
  const isStale = !last || !areSame(last.grounds, grounds);
  const isAsked = asked !== undefined && areSame(asked.grounds, grounds);
  const isDue = isSolved && isStale && !isAsked && running !== 'other';
  const start = useEffectEvent(() => {
    if ((useJob.getState().job?.label ?? LABEL) === LABEL) runYield(project, design);
  });
  // Each edit of the project begins the pause anew.
  useEffect(() => {
    if (!isDue) return;
    const timer = setTimeout(start, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [isDue, project]);
  const fault = isAsked ? asked.fault : undefined;
  return { count: last, isStale, isCancelled: isStale && isAsked && !fault && running !== 'count', fault };
}
