import { formatQuantity } from '../units/format.ts';
import type { FieldJob, FieldReply, FieldWorker } from './jobs.ts';

export interface FieldControls {
  /** At least one. The first `plan.workers` are used. */
  readonly pool: readonly FieldWorker[];
  /** An AbortSignal. The promise then rejects at once; the pool's owner may end the workers that are still busy. */
  readonly signal?: {
    throwIfAborted(): void;
    addEventListener(type: 'abort', listener: () => void): void;
    removeEventListener(type: 'abort', listener: () => void): void;
  };
}

/** Gives each job to the next worker that is free. */
export async function runJobs(
  jobs: readonly FieldJob[],
  { pool, signal }: FieldControls,
  onDone = (): void => {},
): Promise<FieldReply[]> {
  const replies: FieldReply[] = [];
  const queue = jobs.entries();
  const working = pool.map(async (worker) => {
    for (const [index, job] of queue) {
      signal?.throwIfAborted();
      replies[index] = await worker(job);
      if (!replies[index].s.every(Number.isFinite))
        throw new RangeError(
          `the field’s matrix is singular at ${formatQuantity(job.frequencyHz, 'frequency')}`,
        );
      onDone();
    }
  });
  let stop = (): void => {};
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });
  signal?.addEventListener('abort', stop);
  await Promise.race([Promise.all(working), stopped]).finally(() =>
    signal?.removeEventListener('abort', stop),
  );
  signal?.throwIfAborted();
  return replies;
}
