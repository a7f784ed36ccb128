import type { Design } from '../../core/canvas/circuit-design.ts';
import { safeFileName } from '../../core/host/file-kinds.ts';
import { isError } from '../../core/problems/finding.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { type Built, plottedResponse } from '../../core/project/builds.ts';
import { fabricationOf, touchstoneOf } from '../../core/project/outputs.ts';
import type { Project } from '../../core/project/project.ts';
import { encodeText } from '../../core/text/encoding.ts';
import { builtOf } from './builds.ts';
import { host } from './host.ts';
import { notify } from './notices.ts';
import { currentProject } from './workspace.ts';

export async function exportFile(name: string, content: string | Uint8Array): Promise<void> {
  const bytes = typeof content === 'string' ? encodeText(content) : content;
  const place = await host.exportFiles(safeFileName(name), [{ name: safeFileName(name), bytes }]);
  if (place !== null) notify('done', `Exported to ${place}.`);
}

/** @throws InputError where the design has no copper */
function copperOf(project: Project, design: Design): Built {
  const built = builtOf(project, design);
  if ('fault' in built) throw new InputError(built.fault);
  return built;
}

export async function exportArtwork(design: Design): Promise<void> {
  const project = currentProject();
  const { layout, findings } = copperOf(project, design);
  const set = fabricationOf(project, design, layout);
  const files = set.files.map(({ name, bytes }) => ({ name, bytes }));
  const place = await host.exportFiles(safeFileName(design.name), files);
  if (place === null) return;
  const message = `Exported ${files.length === 1 ? 'one file' : `${files.length} files`} to ${place}.`;
  if ([...findings, ...set.findings].some(isError))
    notify('warning', `${message} The design has errors: see the problems below before you etch.`);
  else notify('done', message);
}

export async function exportResponse(design: Design): Promise<void> {
  const project = currentProject();
  const response = plottedResponse(project, design, copperOf(project, design));
  await exportFile(`${design.name}.s${response.ports}p`, touchstoneOf(project, design, response));
}
