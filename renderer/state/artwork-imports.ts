import type { CircuitDesign } from '../../core/canvas/circuit-design.ts';
import { strayHoleWarnings, withArtwork } from '../../core/canvas/imported.ts';
import type { OpenedFile } from '../../core/host/host.ts';
import type { ImportedArtwork, ImportOptions } from '../../core/import/read-artwork.ts';
import { CHOOSE_UNIT } from '../../core/import/reading.ts';
import { messageOf } from '../../core/problems/input-error.ts';
import { findItem } from '../../core/project/edits.ts';
import { addCircuit } from './additions.ts';
import { warn } from './imports.ts';
import { runJob } from './jobs.ts';
import { ask } from './notices.ts';
import { currentProject, editItem, refit, useWorkspace } from './workspace.ts';

const UNITS: Record<string, ImportOptions['unit']> = {
  Millimetres: 'mm',
  Inches: 'inch',
  Mils: 'mil',
  Micrometres: 'um',
};
const ANY_LAYER = 'Choose for me';

function circuitInView(): CircuitDesign | undefined {
  const { view } = useWorkspace.getState();
  const design = view.is === 'designs' ? findItem(currentProject(), 'designs', view.id) : undefined;
  return design?.kind === 'circuit' ? design : undefined;
}

const read = ({ bytes, name }: OpenedFile, options: ImportOptions): Promise<ImportedArtwork | undefined> =>
  runJob(circuitInView()?.id ?? '', `Reading ${name}`, (work) => work.readArtwork(bytes, name, options));

async function askUnit(file: OpenedFile, detail: string): Promise<ImportedArtwork | undefined> {
  const answer = await ask(`What is the unit of ${file.name}?`, detail, Object.keys(UNITS));
  return answer === undefined ? undefined : readAsking(file, { unit: UNITS[answer] });
}

/** Asks for what the file leaves open. @returns nothing if the user gives up */
async function readAsking(
  file: OpenedFile,
  options: ImportOptions = {},
): Promise<ImportedArtwork | undefined> {
  let artwork: ImportedArtwork | undefined;
  try {
    artwork = await read(file, options);
  } catch (error) {
    if (options.unit || !messageOf(error).includes(CHOOSE_UNIT)) throw error;
    return askUnit(file, messageOf(error));
  }
  if (artwork?.assumed.includes('unit')) return askUnit(file, 'The file does not say.');
  if (!artwork?.assumed.includes('layer')) return artwork;
  const { layers } = artwork;
  const layer = await ask(
    `Which layer of ${file.name} is the copper?`,
    `It has shapes on ${layers.join(', ')}.`,
    [...layers, ANY_LAYER],
  );
  if (layer === undefined) return undefined;
  return layer === ANY_LAYER ? artwork : read(file, { ...options, layer });
}

/** Adds a DXF, Gerber or drill file to the circuit in view, or else to a new one. */
export async function importArtwork(file: OpenedFile): Promise<void> {
  const artwork = await readAsking(file);
  if (!artwork) return;
  const { name } = file;
  if (artwork.role === 'copper' && (artwork.side ?? 'top') !== 'top') {
    const detail = 'A circuit has one layer of copper, and its ground planes are made for it.';
    const answer = await ask(
      `${name} is ${artwork.side === 'inner' ? 'an inner' : 'the bottom'} layer`,
      detail,
      ['Leave it out', 'Add it as the circuit'],
    );
    if (answer !== 'Add it as the circuit') return;
  }
  const design = circuitInView();
  if (design) editItem(`Import ${name}`, 'designs', withArtwork(design, artwork, name));
  else addCircuit(name.replace(/\.\w+$/, ''), (empty) => withArtwork(empty, artwork, name));
  refit();
  const grown = circuitInView();
  const warnings = [...artwork.warnings, ...(grown ? strayHoleWarnings(grown) : [])];
  warn(warnings);
}
