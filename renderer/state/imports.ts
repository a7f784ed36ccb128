// Bringing network data and libraries in from files.

import { type Component, type LibraryPart, portCount } from '../../core/components/component.ts';
import type { OpenedFile } from '../../core/host/host.ts';
import { importPart } from '../../core/library/import-part.ts';
import { noiseLoss, withData, withoutData } from '../../core/library/part-data.ts';
import { libraryParts } from '../../core/library/parts.ts';
import { libraryFormat, withNamed } from '../../core/library/user-library.ts';
import { checkBand } from '../../core/matching/check-band.ts';
import type { MatchDesign } from '../../core/matching/match-design.ts';
import { siteOf } from '../../core/matching/site.ts';
import { dataSheetText } from '../../core/networks/read-network-file.ts';
import type { Site } from '../../core/parts/define-element.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { boardOf } from '../../core/project/boards.ts';
import { adopt, designsUsing, itemOf, withItem } from '../../core/project/edits.ts';
import { readDocument } from '../../core/text/document.ts';
import { addPart } from './additions.ts';
import { host } from './host.ts';
import { notify } from './notices.ts';
import { openPaste, type PasteTarget } from './paste.ts';
import { userLibrary } from './preferences.ts';
import { currentProject, edit, editItem, show } from './workspace.ts';

export const knownParts = (): LibraryPart[] => [...libraryParts, ...userLibrary.use.getState().parts];

/**
 * Asks for a two-port's file and puts it to use in a design, all as one undo step.
 * @throws InputError where the file is not of a two-port, or has no data for the design's band
 */
export async function importInto(
  design: MatchDesign,
  use: (component: Component, site: Site) => MatchDesign,
): Promise<void> {
  const file = await host.openFile('network');
  if (!file) return;
  const { part, warnings } = importPart(file.bytes, file.name, knownParts());
  if (portCount(part) !== 2)
    throw new InputError(`this is a ${portCount(part)}-port, and a two-port is needed`, { file: file.name });
  checkBand([part], design.band);
  const { project, id } = adopt(currentProject(), 'components', part);
  const site = siteOf(boardOf(project, design), design.band);
  edit(`Add ${part.name}`, () => withItem(project, 'designs', use(itemOf(project, 'components', id), site)));
  warn(warnings);
}

/** A table that cannot be read as it stands goes to the paste dialog, where the user can settle it. */
function readOrAsk(
  file: OpenedFile,
  target: PasteTarget | undefined,
  library: readonly LibraryPart[],
): ReturnType<typeof importPart> | undefined {
  try {
    return importPart(file.bytes, file.name, library);
  } catch (error) {
    const text = dataSheetText(file.bytes, file.name);
    if (text === undefined) throw error;
    openPaste({ target, text, name: file.name.replace(/\.\w+$/, '') });
    return undefined;
  }
}

export function warn(warnings: readonly string[]): void {
  if (warnings.length > 0) notify('warning', warnings.join('\n'));
}

export function importNetwork(file: OpenedFile): void {
  const read = readOrAsk(file, undefined, knownParts());
  if (!read) return;
  addPart(read.part);
  warn(read.warnings);
}

/** Gives one state of a component new S-parameters. Its package, pins and figures stay. */
export function replaceData(component: Component, state: number, file: OpenedFile | null): void {
  const read = file && readOrAsk(file, { componentId: component.id, state }, []);
  if (!read?.part.network) return;
  const { network, source } = read.part;
  editItem(`Import data for ${component.name}`, 'components', withData(component, state, network, source));
  warn([...read.warnings, ...noiseLoss(component, state, network)]);
}

/** @throws InputError where a design is matched to that data */
export function removeData(component: Component, state: number): void {
  const [design] = state === 0 ? designsUsing(currentProject(), 'components', component.id) : [];
  if (design) throw new InputError(`${design.name} uses this data, so it can be replaced but not removed.`);
  editItem(`Remove data from ${component.name}`, 'components', withoutData(component, state));
}

export async function mergeLibrary(text: string, fileName: string): Promise<void> {
  const { substrates, parts } = readDocument(text, libraryFormat, fileName);
  await userLibrary.update((library) => ({
    substrates: substrates.reduce(withNamed, library.substrates),
    parts: parts.reduce(withNamed, library.parts),
  }));
  show({ is: 'library' });
  notify('done', `Added ${substrates.length} substrates and ${parts.length} parts to your library.`);
}
