import { zipSync } from 'fflate';
import { createStore, del, get, keys, set } from 'idb-keyval';
import { createEventQueue } from '../../core/host/event-queue.ts';
import { asProjectName, fileKinds, isProjectName, safeFileName } from '../../core/host/file-kinds.ts';
import type { FileRef, Host, OpenedFile, OutputFile, StoreKey } from '../../core/host/host.ts';
import { checkMaySave } from '../../core/host/replacing.ts';
import { InputError, messageOf } from '../../core/problems/input-error.ts';
import { type PickedFile, pickFile, readEntry, rereadEntry, saveFile, writeEntry } from './browser-files.ts';
import { handleFor, recentProjects, rememberProject } from './browser-recents.ts';
import { launchToken, readLaunched, rereadLaunched, writeLaunched } from './launched-file.ts';

/** A project's file that the page can reach again. */
interface Reachable {
  read(): Promise<Uint8Array | null>;
  write(bytes: Uint8Array): Promise<FileRef>;
}

function asOneFile(setName: string, files: readonly OutputFile[]): OutputFile {
  const bare = files.map(({ name, bytes }) => ({ name: safeFileName(name), bytes }));
  if (bare.length === 1) return bare[0];
  const contents = Object.fromEntries(bare.map(({ name, bytes }) => [name, bytes]));
  return { name: `${safeFileName(setName)}.zip`, bytes: zipSync(contents) };
}

/** The host for a page that the loopback server serves. */
export function createBrowserHost(): Host {
  const events = createEventQueue();
  const documents = createStore('etchwave', 'documents');
  /** The projects of this run, by handle. */
  const reachable = new Map<string, Reachable>();
  let unsaved = false;

  /** Lists a project among the recent files, and gives it a handle if it can be written back. */
  async function adopt({ name, bytes, entry }: PickedFile, known?: string): Promise<FileRef> {
    if (!isProjectName(name)) return { name };
    const handle = known ?? (entry ? await handleFor(entry) : crypto.randomUUID());
    await rememberProject({ handle, name, source: entry ?? bytes });
    if (!entry) return { name };
    reachable.set(handle, {
      read: () => rereadEntry(entry),
      async write(next) {
        checkMaySave(next, await rereadEntry(entry), name);
        return adopt({ ...(await writeEntry(entry, next)), bytes: next }, handle);
      },
    });
    return { name, handle };
  }

  async function opened(file: PickedFile): Promise<OpenedFile> {
    return { ...(await adopt(file)), bytes: file.bytes };
  }

  async function openLaunched(token: string): Promise<OpenedFile> {
    const file = await opened(await readLaunched(token));
    if (!isProjectName(file.name)) return file;
    reachable.set(token, {
      read: () => rereadLaunched(token),
      async write(bytes) {
        await writeLaunched(token, bytes);
        return { ...(await adopt({ name: file.name, bytes })), handle: token };
      },
    });
    return { ...file, handle: token };
  }

  function offerLaunched(): void {
    const token = launchToken();
    if (token === null) return;
    openLaunched(token).then(
      (file) => events.emit({ is: 'open', file }),
      (error) => events.emit({ is: 'problem', message: messageOf(error) }),
    );
  }

  offerLaunched();
  // Pasting a new address into a tab that shows the app does not reload it.
  window.addEventListener('hashchange', offerLaunched);
  window.addEventListener('beforeunload', (event) => {
    if (unsaved) event.preventDefault();
  });

  return {
    hasNativeMenu: false,
    async openFile(kind) {
      const file = await pickFile(fileKinds[kind]);
      return file && opened(file);
    },
    async saveProject(target, bytes) {
      const known = reachable.get(target.handle ?? '');
      if (known) return known.write(bytes);
      const saved = await saveFile(
        { name: asProjectName(safeFileName(target.name)), bytes },
        fileKinds.project,
      );
      return saved && adopt({ ...saved, bytes });
    },
    rereadProject: async (handle) => (await reachable.get(handle)?.read()) ?? null,
    async exportFiles(setName, files) {
      const saved = await saveFile(asOneFile(setName, files));
      return saved && (saved.entry ? saved.name : `${saved.name} in your downloads`);
    },
    async recentFiles() {
      return (await recentProjects()).map(({ name, handle, source }) => ({
        name,
        handle,
        location: source instanceof Uint8Array ? 'Copy kept in this browser' : '',
      }));
    },
    async openRecent(handle) {
      const project = (await recentProjects()).find((recent) => recent.handle === handle);
      if (!project) throw new InputError('That project is no longer among the recent files');
      const { name, source } = project;
      return opened(source instanceof Uint8Array ? { name, bytes: source } : await readEntry(source));
    },
    storedKeys: () => keys<StoreKey>(documents),
    readStored: async (key) => (await get<string>(key, documents)) ?? null,
    writeStored: (key, text) => (text === null ? del(key, documents) : set(key, text, documents)),
    async setWindowState(state) {
      document.title = state.title;
      unsaved = state.unsaved;
    },
    async closeWindow() {
      unsaved = false;
      window.close();
    },
    listen: events.listen,
  };
}
