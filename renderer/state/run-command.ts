import { type Design, isMatch } from '../../core/canvas/circuit-design.ts';
import type { CommandId } from '../../core/host/commands.ts';
import type { MatchDesign } from '../../core/matching/match-design.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { findItem } from '../../core/project/edits.ts';
import { emptyProject } from '../../core/project/project.ts';
import { addArray, addCircuit, addCircuitAround, addDesignLoad, addTypedLoad } from './additions.ts';
import { importArtwork } from './artwork-imports.ts';
import { addChain, addLink } from './chain-edits.ts';
import { runCorrection } from './corrections.ts';
import { runIntoCopper, runMatch, runOptimiser } from './design-jobs.ts';
import { openAnyFile, startProject } from './documents.ts';
import { exportArtwork, exportResponse } from './exports.ts';
import { runSolve } from './field-solves.ts';
import { host } from './host.ts';
import { toggleLengthUnit } from './lengths.ts';
import { attempt, useNotices } from './notices.ts';
import { closeOverlay, openManual, openPalette, useOverlay } from './overlay.ts';
import { focusNextPane } from './panes.ts';
import { openPaste, usePaste } from './paste.ts';
import { toggleTheme } from './preferences.ts';
import { saveProject } from './project-on-disk.ts';
import { exportReport, topicInView } from './reports.ts';
import { currentProject, redoEdit, show, undoEdit, useWorkspace } from './workspace.ts';

/** The design in view, or the only one. */
function designInView(): Design {
  const project = currentProject();
  const { view } = useWorkspace.getState();
  const shown = view.is === 'designs' ? findItem(project, 'designs', view.id) : undefined;
  if (shown) return shown;
  if (project.designs.length === 1) return project.designs[0];
  throw new InputError(
    project.designs.length === 0
      ? 'There is no design yet. Import S-parameters to start one.'
      : 'Select a design first.',
  );
}

function matchInView(): MatchDesign {
  const design = designInView();
  if (!isMatch(design)) throw new InputError(`That is for a match, and ${design.name} is a circuit.`);
  return design;
}

function inFieldEditor(): Design {
  const design = designInView();
  show({ is: 'designs', id: design.id, tab: 'field' });
  return design;
}

const actions: Record<CommandId, () => unknown> = {
  'new-project': () => startProject(emptyProject()),
  'open-project': async () => openAnyFile(await host.openFile('project')),
  'save-project': () => saveProject({ askWhere: false }),
  'save-project-as': () => saveProject({ askWhere: true }),
  'import-network': async () => openAnyFile(await host.openFile('network')),
  'paste-table': () => openPaste(),
  'import-artwork': async () => {
    const file = await host.openFile('artwork');
    if (file) await importArtwork(file);
  },
  'export-artwork': () => exportArtwork(designInView()),
  'export-network': () => exportResponse(designInView()),
  'report-item': () => exportReport(topicInView()),
  'report-project': () => exportReport(),
  undo: undoEdit,
  redo: redoEdit,
  match: () => runMatch(matchInView()),
  optimise: () => runOptimiser(matchInView(), 'spec'),
  'into-copper': () => runIntoCopper(matchInView()),
  'solve-field': () => runSolve(inFieldEditor()),
  'correct-layout': () => runCorrection(inFieldEditor()),
  'match-impedance': addTypedLoad,
  'match-design': () => addDesignLoad(matchInView()),
  'add-circuit': () => addCircuit(),
  'nest-design': () => addCircuitAround(designInView()),
  'add-array': addArray,
  'add-transmitter': () => addChain('transmit'),
  'add-receiver': () => addChain('receive'),
  'add-link': addLink,
  'show-palette': openPalette,
  'show-manual': () => openManual(),
  'show-gallery': () => show({ is: 'gallery' }),
  'show-library': () => show({ is: 'library' }),
  'show-start': () => show({ is: 'start' }),
  'next-pane': focusNextPane,
  'toggle-theme': toggleTheme,
  'toggle-length-unit': toggleLengthUnit,
};

export function runCommand(command: CommandId): void {
  if (useNotices.getState().question) return;
  if (usePaste.getState().request) {
    // The menu takes these keys from the dialog's text area, so they are handed back.
    if (command === 'undo' || command === 'redo') document.execCommand(command);
    return;
  }
  if (useOverlay.getState().overlay) {
    if (command === 'undo' || command === 'redo') return void document.execCommand(command);
    closeOverlay();
  }
  // Leaving a field commits what was typed in it, which a save or a match must include.
  if (command !== 'next-pane') document.querySelector<HTMLElement>(':is(input, textarea):focus')?.blur();
  void attempt(actions[command]);
}
