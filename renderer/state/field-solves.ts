import { create } from 'zustand';
import { type Design, isMatch } from '../../core/canvas/circuit-design.ts';
import { areSame } from '../../core/numerics/remember.ts';
import { messageOf } from '../../core/problems/input-error.ts';
import { findItem } from '../../core/project/edits.ts';
import type { FieldView, SolvedView } from '../../core/project/field-view.ts';
import type { Project } from '../../core/project/project.ts';
import type { FieldViewWork } from '../workers/field-view-worker.ts';
import { workerClient } from '../workers/worker-client.ts';
import { groundsOf } from './assessments.ts';
import { circuitGrounds } from './circuits.ts';
import { runJob, withoutMeasurements } from './jobs.ts';
import { latestOnly } from './latest-only.ts';
import { currentProject } from './workspace.ts';

/** Everything that a design's solved response depends on. */
export const fieldGrounds = (project: Project, design: Design): readonly unknown[] => [
  ...(isMatch(design) ? groundsOf(project, design) : circuitGrounds(project, design)),
  design.field?.mesh,
];

export interface FieldAnswer {
  readonly grounds: readonly unknown[];
  readonly view?: FieldView;
  readonly fault?: string;
  /** The last that was solved, though its copper may have changed since. */
  readonly lastSolved?: FieldView & { readonly solved: SolvedView };
}

export const useFieldAnswers = create<Readonly<Record<string, FieldAnswer | undefined>>>(() => ({}));

const viewer = workerClient<FieldViewWork>(
  () => new Worker(new URL('../workers/field-view-worker.ts', import.meta.url), { type: 'module' }),
);

const enqueue = latestOnly(async ({ project, design }: { project: Project; design: Design }) => {
  const { view, fault } = await viewer
    .ask((work) => work.view(withoutMeasurements(project), design))
    .then(
      (found) => ({ view: found, fault: undefined }),
      (error: unknown) => ({ view: undefined, fault: messageOf(error) }),
    );
  useFieldAnswers.setState((answers) => {
    const lastSolved = view?.solved ? { ...view, solved: view.solved } : answers[design.id]?.lastSolved;
    return { [design.id]: { grounds: fieldGrounds(project, design), view, fault, lastSolved } };
  });
});

export const isCurrent = (
  answer: { grounds: readonly unknown[] },
  project: Project,
  design: Design,
): boolean => areSame(answer.grounds, fieldGrounds(project, design));

/** Has a worker mesh a design that has changed, and join its parts to any solution of that copper that is kept. */
export function requestField(project: Project, design: Design): void {
  const answer = useFieldAnswers.getState()[design.id];
  if (!answer || !isCurrent(answer, project, design)) void enqueue(design.id, { project, design });
}

/** The design can be edited meanwhile: the solution is kept for the copper that it belongs to. */
export async function runSolve(design: Design): Promise<void> {
  const answer = useFieldAnswers.getState()[design.id];
  if (answer?.view?.solved && isCurrent(answer, currentProject(), design)) return;
  const found = await runJob(design.id, 'Solving', (work, report) =>
    work.solveDesign(withoutMeasurements(currentProject()), design, report),
  );
  if (!found) return;
  await viewer.ask((work) => work.keep(found.key, found.solution));
  const project = currentProject();
  const now = findItem(project, 'designs', design.id);
  if (now) await enqueue(now.id, { project, design: now });
}
