import { proxy, type Remote } from 'comlink';
import { create } from 'zustand';
import type { Project } from '../../core/project/project.ts';
import type { JobWork } from '../workers/job-worker.ts';
import { workerClient } from '../workers/worker-client.ts';

interface Job {
  readonly designId: string;
  /** What is going on, such as "Matching". */
  readonly label: string;
  /** Of the work that is done. */
  readonly share: number;
  cancel(): void;
}

export const useJob = create<{ job?: Job }>(() => ({}));

/** Measurements can be large, and a project is copied each time that it is sent to a worker. */
export const withoutMeasurements = (project: Project): Project => ({ ...project, measurements: [] });

/**
 * Runs long work on a design in a worker. Another job, or `cancel`, ends it.
 * @returns nothing if it was ended so
 */
export function runJob<Result>(
  designId: string,
  label: string,
  start: (work: Remote<JobWork>, report: (share: number) => void) => Promise<Result>,
): Promise<Result | undefined> {
  useJob.getState().job?.cancel();
  const worker = workerClient<JobWork>(
    () => new Worker(new URL('../workers/job-worker.ts', import.meta.url), { type: 'module' }),
  );
  return new Promise((resolve, reject) => {
    let isOver = false;
    const finish = (settle: () => void): void => {
      isOver = true;
      worker.end();
      useJob.setState({ job: undefined });
      settle();
    };
    const cancel = (): void => finish(() => resolve(undefined));
    const report = (share: number): void => {
      if (!isOver) useJob.setState({ job: { designId, label, share, cancel } });
    };
    report(0);
    worker
      .ask((work) => start(work, proxy(report)))
      .then(
        (result) => finish(() => resolve(result)),
        (error: Error) => finish(() => reject(error)),
      );
  });
}
