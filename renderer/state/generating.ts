import { create } from 'zustand';
import { findItem, itemOf, withItem } from '../../core/project/edits.ts';
import { companionOf, type Generated, type Order } from '../../core/project/generated.ts';
import type { Project } from '../../core/project/project.ts';
import { runJob, withoutMeasurements } from './jobs.ts';
import { ask } from './notices.ts';
import { currentProject, edit, refit, show } from './workspace.ts';

/** Stands for a design's id in the job, while that design is yet to be made. */
export const GALLERY_JOB = 'the gallery';

/** Takes a design, and whatever substrate, components and companion it brought along, from a worker's copy of the project. */
function withDesignOf(made: Project, id: string, project: Project): Project {
  const stocked = <Item extends { id: string }>(own: Item[], other: Item[]): Item[] => {
    const added = other.filter((item) => own.every((held) => held.id !== item.id));
    return added.length > 0 ? [...own, ...added] : own;
  };
  const substrates = stocked(project.substrates, made.substrates);
  const components = stocked(project.components, made.components);
  const design = itemOf(made, 'designs', id);
  const taken = withItem({ ...project, substrates, components }, 'designs', design);
  const companion = companionOf(made, design);
  return companion ? withItem(taken, 'designs', companion) : taken;
}

/**
 * @param start the project, with the order's substrate
 * @param isForewarned the user has already seen what it misses
 */
export async function runGenerate(start: Project, order: Order, isForewarned = false): Promise<void> {
  const made = await runJob(GALLERY_JOB, 'Generating', (work) =>
    work.generate(withoutMeasurements(start), order),
  );
  if (!made) return;
  const title = 'No design was found that keeps the spec and the rules';
  if (made.shortfall && !isForewarned && !(await ask(title, made.shortfall, ['Keep the nearest']))) return;
  const { id, name } = made.design;
  edit(`Generate ${name}`, (project) => withDesignOf(made.project, id, project));
  show({ is: 'designs', id });
}

/** The design as it has been asked for, while a worker draws it. A second change builds on the first. */
export const useWanted = create<{ wanted?: Generated }>(() => ({}));

/** One undo step. If the design cannot be built so, it stays as it was. */
export async function runRegenerate(label: string, wanted: Generated): Promise<void> {
  useWanted.setState({ wanted });
  try {
    const made = await runJob(wanted.id, 'Generating', (work) =>
      work.regenerate(withoutMeasurements(currentProject()), wanted),
    );
    if (!made || !findItem(currentProject(), 'designs', wanted.id)) return;
    edit(label, (project) => withDesignOf(made, wanted.id, project));
    refit();
  } finally {
    if (useWanted.getState().wanted === wanted) useWanted.setState({ wanted: undefined });
  }
}
