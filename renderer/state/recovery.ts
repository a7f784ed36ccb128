import { create } from 'zustand';
import type { StoreKey } from '../../core/host/host.ts';
import { isOriginOf, type Origin, originFormat, originOf, regainFile } from '../../core/host/origin.ts';
import { messageOf } from '../../core/problems/input-error.ts';
import type { Project } from '../../core/project/project.ts';
import { projectFormat } from '../../core/project/project-file.ts';
import { readDocument, writeDocument } from '../../core/text/document.ts';
import { host } from './host.ts';
import { attempt, notify } from './notices.ts';
import { currentProject, isUnsaved, replaceProject, useWorkspace } from './workspace.ts';

/** Unsaved work from a run that did not end cleanly. It stays on offer until it is restored or discarded. */
export interface Recovery {
  readonly key: StoreKey;
  readonly started: Date;
  readonly project: Project;
  /** Absent where the work had no file. */
  readonly origin?: Origin;
}

export const useRecoveries = create<{ offered: readonly Recovery[] }>(() => ({ offered: [] }));

const PREFIX = 'recovery-';
/** From an edit to the copy. Later edits do not put it off, or steady work would never be kept. */
const DELAY_MS = 400;

/** The copy of this window's unsaved work is a plain project file under this key. */
const ownKey: StoreKey = `${PREFIX}${Date.now()}`;
let timer: ReturnType<typeof setTimeout> | undefined;

const originKeyOf = (key: StoreKey): StoreKey => `origin-${key.slice(PREFIX.length)}`;

/** The work is offered even if this cannot be read. */
async function readOrigin(key: StoreKey, copy: string): Promise<Origin | undefined> {
  try {
    const text = await host.readStored(originKeyOf(key));
    const origin = text === null ? undefined : readDocument(text, originFormat, originKeyOf(key));
    return origin && isOriginOf(origin, copy) ? origin : undefined;
  } catch (error) {
    notify('warning', messageOf(error));
    return undefined;
  }
}

/** `null` deletes. Both writes are asked for at once, so that no later one can come between them. */
async function store(key: StoreKey, copy: string | null, origin?: Origin): Promise<void> {
  await Promise.all([
    host.writeStored(originKeyOf(key), origin ? writeDocument(origin, originFormat) : null),
    host.writeStored(key, copy),
  ]);
}

export async function findRecoveries(): Promise<void> {
  const stored = (await host.storedKeys()).filter((key) => key.startsWith(PREFIX) && key !== ownKey);
  const { held = [] } = await navigator.locks.query();
  const keys = stored.filter((key) => !held.some(({ name }) => name === key));
  for (const key of keys.sort().reverse()) {
    await attempt(async () => {
      const copy = (await host.readStored(key)) ?? '';
      const recovery = {
        key,
        started: new Date(Number(key.slice(PREFIX.length))),
        project: readDocument(copy, projectFormat, `Recovered work (${key})`),
        origin: await readOrigin(key, copy),
      };
      useRecoveries.setState(({ offered }) => ({ offered: [...offered, recovery] }));
    });
  }
}

function withdraw(key: StoreKey): void {
  useRecoveries.setState(({ offered }) => ({ offered: offered.filter((recovery) => recovery.key !== key) }));
}

export async function discardRecovery({ key }: Recovery): Promise<void> {
  await store(key, null);
  withdraw(key);
}

export function forgetOwnRecovery(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  return store(ownKey, null);
}

async function keepCopy(): Promise<void> {
  const { file } = useWorkspace.getState();
  const copy = writeDocument(currentProject(), projectFormat);
  await store(ownKey, copy, file && originOf(file, copy));
}

/** The old copy goes only once this window has its own. */
export async function restoreRecovery(recovery: Recovery): Promise<void> {
  const { project, origin } = recovery;
  const regained = origin && (await regainFile(origin, host, useWorkspace.getState().file));
  replaceProject(project, { file: regained?.file, unsaved: true });
  if (regained?.is === 'unchanged') notify('done', `Restored. Save writes to ${regained.file.name}.`);
  else if (regained)
    notify(
      'warning',
      `Restored, but ${regained.file.name} ${regained.is === 'changed' ? 'has changed since' : 'is out of reach'}, so Save asks where.`,
    );
  await keepCopy();
  await discardRecovery(recovery);
}

function keepCopySoon(): void {
  timer ??= setTimeout(() => {
    timer = undefined;
    keepCopy().catch((error: unknown) =>
      notify('error', `Unsaved work would not outlast a crash, so save it soon. ${messageOf(error)}`),
    );
  }, DELAY_MS);
}

export function keepRecoveryCopy(): void {
  // Held until this window ends, so that another tab does not take its work for a crash's.
  void navigator.locks.request(ownKey, () => new Promise(() => {}));
  useWorkspace.subscribe((state, before) => {
    if (state.history.present === before.history.present && state.saved === before.saved) return;
    if (isUnsaved(state)) keepCopySoon();
    else void attempt(forgetOwnRecovery);
  });
}
