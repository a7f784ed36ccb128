import { useEffect } from 'react';
import { create } from 'zustand';
import type { ChainSpec, LinkSpec } from '../../core/chains/chain-spec.ts';
import { messageOf } from '../../core/problems/input-error.ts';
import type { Project } from '../../core/project/project.ts';
import type { ChainWork } from '../workers/chain-worker.ts';
import { workerClient } from '../workers/worker-client.ts';
import { withoutMeasurements } from './jobs.ts';
import { latestOnly } from './latest-only.ts';

/** The latest answer for a chain or a link. It is stale once `project` is no longer the one in view. */
export interface ChainAnswer extends ReturnType<ChainWork> {
  readonly project: Project;
  readonly fault?: string;
}

export const useChainAnswers = create<Readonly<Record<string, ChainAnswer | undefined>>>(() => ({}));

const worker = workerClient<ChainWork>(
  () => new Worker(new URL('../workers/chain-worker.ts', import.meta.url), { type: 'module' }),
);

const enqueue = latestOnly(async ([project, item]: readonly [Project, ChainSpec | LinkSpec]) => {
  const answer = await worker
    .ask((follow) => follow(withoutMeasurements(project), item))
    .catch((error: unknown) => ({
      fault: messageOf(error),
    }));
  useChainAnswers.setState({ [item.id]: { project, ...answer } });
});

/** Has a worker follow a chain or a link. */
export function useChainAnswer(project: Project, item: ChainSpec | LinkSpec): ChainAnswer | undefined {
  useEffect(() => void enqueue(item.id, [project, item]), [project, item]);
  return useChainAnswers((answers) => answers[item.id]);
}
