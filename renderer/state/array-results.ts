import { create } from 'zustand';
import { type ArraySpec, designIdsOf, steeringChainOf } from '../../core/antennas/array-spec.ts';
import { areSame } from '../../core/numerics/remember.ts';
import { messageOf } from '../../core/problems/input-error.ts';
import type { ArrayView, FeedView, Viewing } from '../../core/project/array-view.ts';
import { emptyProject, type Project } from '../../core/project/project.ts';
import type { ArrayWork } from '../workers/array-worker.ts';
import { workerClient } from '../workers/worker-client.ts';
import { exportFile } from './exports.ts';
import { withoutMeasurements } from './jobs.ts';
import { latestOnly } from './latest-only.ts';
import { currentProject } from './workspace.ts';

/** The latest answer for an array. */
export interface ArrayAnswer {
  readonly grounds: readonly unknown[];
  readonly viewing: Viewing;
  readonly view?: ArrayView;
  readonly feed?: FeedView;
  readonly fault?: string;
}

export const useArrayAnswers = create<Readonly<Record<string, ArrayAnswer | undefined>>>(() => ({}));

const isLinked = (array: ArraySpec): boolean =>
  designIdsOf(array).length > 0 || steeringChainOf(array) !== undefined;

/** All that an array's pattern rests on. Identity tells what has changed. */
const arrayGrounds = (
  { designs, substrates, process, components, chains }: Project,
  array: ArraySpec,
): readonly unknown[] =>
  isLinked(array) ? [array, designs, substrates, process, components, chains] : [array];

export const isFor = (answer: Pick<ArrayAnswer, 'grounds'>, project: Project, array: ArraySpec): boolean =>
  areSame(answer.grounds, arrayGrounds(project, array));

/** No more of a project than an array needs, since it is copied for each move of the pointer. */
export const neededBy = (project: Project, array: ArraySpec): Project =>
  isLinked(array) ? withoutMeasurements(project) : emptyProject();

const worker = workerClient<ArrayWork>(
  () => new Worker(new URL('../workers/array-worker.ts', import.meta.url), { type: 'module' }),
);

const enqueue = latestOnly(async ([project, array, viewing]: readonly [Project, ArraySpec, Viewing]) => {
  const answer = await worker
    .ask(async (work) => await work.view(neededBy(project, array), array, viewing))
    .catch((error: unknown) => ({ fault: messageOf(error) }));
  useArrayAnswers.setState({ [array.id]: { grounds: arrayGrounds(project, array), viewing, ...answer } });
});

/** Solves in a worker. */
export const requestArray = (project: Project, array: ArraySpec, viewing: Viewing): Promise<void> =>
  enqueue(array.id, [project, array, viewing]);

export async function exportPattern(array: ArraySpec, format: 'csv' | 'msi'): Promise<void> {
  const text = await worker.ask((work) => work.patternText(neededBy(currentProject(), array), array, format));
  await exportFile(`${array.name} pattern.${format}`, text);
}
