import { createStore, get, update } from 'idb-keyval';
import { MAX_RECENT_FILES } from '../../core/host/file-kinds.ts';

export interface RecentProject {
  readonly handle: string;
  readonly name: string;
  /** The file itself where the browser can reach it again, and otherwise a copy. */
  readonly source: FileSystemFileHandle | Uint8Array;
}

const KEY = 'projects';
const store = createStore('etchwave-recent', 'recent');

export async function recentProjects(): Promise<RecentProject[]> {
  return (await get<RecentProject[]>(KEY, store)) ?? [];
}

const isSameEntry = async (source: RecentProject['source'], entry: FileSystemFileHandle): Promise<boolean> =>
  !(source instanceof Uint8Array) && source.isSameEntry(entry).catch(() => false);

/** A copy gives way to anything of its name. */
const isReplaced = async (old: RecentProject, { name, source }: RecentProject): Promise<boolean> =>
  old.source instanceof Uint8Array
    ? old.name === name
    : !(source instanceof Uint8Array) && isSameEntry(old.source, source);

/** A file keeps its handle while it is among the recent ones, so that recovered work can find it again. */
export async function handleFor(entry: FileSystemFileHandle): Promise<string> {
  for (const { handle, source } of await recentProjects().catch(() => []))
    if (await isSameEntry(source, entry)) return handle;
  return crypto.randomUUID();
}

export async function rememberProject(project: RecentProject): Promise<void> {
  try {
    const replaced = new Set<string>();
    for (const old of await recentProjects()) if (await isReplaced(old, project)) replaced.add(old.handle);
    await update<RecentProject[]>(
      KEY,
      (list = []) =>
        [project, ...list.filter(({ handle }) => !replaced.has(handle))].slice(0, MAX_RECENT_FILES),
      store,
    );
  } catch {
    // The list is a convenience: failing to keep it must not fail the open or save that changed it.
  }
}
