import type { Design } from '../../core/canvas/circuit-design.ts';
import { safeFileName } from '../../core/host/file-kinds.ts';
import type { SolvedView } from '../../core/project/field-view.ts';
import { touchstoneOf } from '../../core/project/outputs.ts';
import { exportFile } from './exports.ts';
import { host } from './host.ts';
import { runJob, withoutMeasurements } from './jobs.ts';
import { notify } from './notices.ts';
import { currentProject } from './workspace.ts';

export const exportSolved = (design: Design, { plotted }: SolvedView): Promise<void> =>
  exportFile(
    `${design.name} solved.s${plotted.ports}p`,
    touchstoneOf(currentProject(), design, plotted, true),
  );

export async function exportOpenEms(design: Design): Promise<void> {
  const model = await runJob(design.id, 'Writing the model', (work) =>
    work.openEmsOf(withoutMeasurements(currentProject()), design),
  );
  if (!model) return;
  const files = model.files.map(({ name, bytes }) => ({ name, bytes }));
  const place = await host.exportFiles(safeFileName(`${design.name} openEMS`), files);
  if (place === null) return;
  notify(
    model.warnings.length > 0 ? 'warning' : 'done',
    [`Exported to ${place}.`, ...model.warnings].join('\n'),
  );
}
