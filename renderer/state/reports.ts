import { InputError } from '../../core/problems/input-error.ts';
import type { Topic } from '../../core/report/topics.ts';
import { exportFile } from './exports.ts';
import { runJob } from './jobs.ts';
import { settings } from './preferences.ts';
import { currentProject, useWorkspace } from './workspace.ts';

/** Stands for a design's id in the job. No design has an empty one. */
export const REPORT_JOB = '';

/** @param topic absent, it is of the whole project */
export async function exportReport(topic?: Topic): Promise<void> {
  const project = currentProject();
  const lengths = settings.use.getState().lengthUnit;
  const made = await runJob(REPORT_JOB, 'Writing the report', (work, report) =>
    work.designReport(project, { topic, lengths }, report),
  );
  if (made) await exportFile(`${made.title} report.html`, made.html);
}

export function topicInView(): Topic {
  const { view } = useWorkspace.getState();
  if (view.is === 'designs' || view.is === 'arrays' || view.is === 'chains')
    return { collection: view.is, id: view.id };
  throw new InputError('Select a design, an array, a chain or a link first, or report the whole project.');
}
