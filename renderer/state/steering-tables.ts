import { create } from 'zustand';
import type { ArraySpec } from '../../core/antennas/array-spec.ts';
import type { SteeringTable } from '../../core/antennas/steering-table/rows.ts';
import { areSame } from '../../core/numerics/remember.ts';
import { messageOf } from '../../core/problems/input-error.ts';
import type { Project } from '../../core/project/project.ts';
import { neededBy } from './array-results.ts';
import { runJob } from './jobs.ts';
import { currentProject, useProject } from './workspace.ts';

interface Answer {
  readonly table?: SteeringTable;
  readonly fault?: string;
}

const useAnswers = create<
  Readonly<Record<string, (Answer & { readonly grounds: readonly unknown[] }) | undefined>>
>(() => ({}));

/** The input, the settings and the shown frequency are not among them, since a row sets those. */
function tableGrounds(
  { designs, substrates, process, components }: Project,
  array: ArraySpec,
): readonly unknown[] {
  const { frequencyHz, geometry, edits, element, coupling, excitation, table } = array;
  const feedId = excitation.kind === 'design' && excitation.designId;
  return [
    frequencyHz,
    geometry,
    edits,
    element,
    coupling,
    feedId,
    table,
    designs,
    substrates,
    process,
    components,
  ];
}

export async function computeTable(array: ArraySpec): Promise<void> {
  const project = currentProject();
  const answer = await runJob(array.id, 'Computing the steering table', (work, report) =>
    work.steeringTableOf(neededBy(project, array), array, report),
  ).then(
    (table) => table && { table },
    (error: unknown) => ({ fault: messageOf(error) }),
  );
  if (answer) useAnswers.setState({ [array.id]: { ...answer, grounds: tableGrounds(project, array) } });
}

/** The last table of an array, even if it is out of date, or why the array as it is now has none. */
export function useSteeringTable(array: ArraySpec): Answer & { readonly isStale: boolean } {
  const project = useProject();
  const answer = useAnswers((answers) => answers[array.id]);
  const isStale = !answer || !areSame(answer.grounds, tableGrounds(project, array));
  return { table: answer?.table, fault: isStale ? undefined : answer.fault, isStale };
}
