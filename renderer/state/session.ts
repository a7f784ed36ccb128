import type { HostEvent, OpenedFile } from '../../core/host/host.ts';
import { messageOf } from '../../core/problems/input-error.ts';
import { readFile } from '../host/browser-files.ts';
import { requestCircuits } from './circuits.ts';
import { closeWindow, openAnyFile } from './documents.ts';
import { host } from './host.ts';
import { designBeingMeasured } from './measurements.ts';
import { attempt, notify } from './notices.ts';
import { followTheme, settings, userLibrary } from './preferences.ts';
import { checkProjectFile } from './project-on-disk.ts';
import { findRecoveries, keepRecoveryCopy, useRecoveries } from './recovery.ts';
import { runCommand } from './run-command.ts';
import { commandFor } from './shortcuts.ts';
import { isUnsaved, useWorkspace } from './workspace.ts';

/** A file that is named at start hides the start screen, and with it any work that a crash left. */
async function openFromHost(file: OpenedFile): Promise<void> {
  await openAnyFile(file);
  for (const { project } of useRecoveries.getState().offered)
    notify('warning', `Unsaved work on ${project.name} can be restored from View → Start Screen.`);
}

function onHostEvent(event: HostEvent): void {
  if (event.is === 'command') runCommand(event.command);
  else if (event.is === 'open') void attempt(() => openFromHost(event.file));
  else if (event.is === 'problem') notify('error', event.message);
  else void attempt(closeWindow);
}

function followTitle(): void {
  let shown = '';
  const update = (): void => {
    const state = useWorkspace.getState();
    const unsaved = isUnsaved(state);
    const title = `${state.file?.name ?? state.history.present.name}${unsaved ? ' •' : ''} – Etchwave`;
    if (title === shown) return;
    shown = title;
    void attempt(() => host.setWindowState({ title, unsaved }));
  };
  update();
  useWorkspace.subscribe(update);
}

function keepCircuitsSolved(): void {
  useWorkspace.subscribe(({ history }, before) => {
    if (history.present !== before.history.present) requestCircuits(history.present);
  });
}

function acceptDrops(): void {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', async (event) => {
    event.preventDefault();
    for (const file of [...(event.dataTransfer?.files ?? [])]) {
      await attempt(async () => openAnyFile(await readFile(file), designBeingMeasured()));
    }
  });
}

function onShortcut(event: KeyboardEvent): void {
  const command = commandFor(event);
  if (!command) return;
  event.preventDefault();
  runCommand(command);
}

/** Connects the window to its host. */
export function startSession(): void {
  followTheme();
  followTitle();
  keepRecoveryCopy();
  keepCircuitsSolved();
  acceptDrops();
  addEventListener('focus', () => attempt(checkProjectFile));
  addEventListener('unhandledrejection', ({ reason }) => notify('error', messageOf(reason)));
  if (!host.hasNativeMenu) addEventListener('keydown', onShortcut);
  void attempt(settings.load);
  // A file named at start may be a part of the user's library.
  void Promise.all([attempt(userLibrary.load), attempt(findRecoveries)]).then(() => host.listen(onHostEvent));
}
