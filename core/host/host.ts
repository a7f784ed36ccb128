import type { CommandId } from './commands.ts';

/** A file that the user chose. Only the host can turn `handle` into a path. */
export interface FileRef {
  readonly name: string;
  /** Absent where the host cannot write back to the file. */
  readonly handle?: string;
}

export interface OpenedFile extends FileRef {
  readonly bytes: Uint8Array;
}

export interface RecentFile {
  readonly name: string;
  readonly handle: string;
  /** Its folder, for display; empty where the host does not know. */
  readonly location: string;
}

export interface OutputFile {
  /** A bare file name. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type FileKind = 'project' | 'network' | 'artwork' | 'pattern' | 'table';

/** Small documents that the host keeps for the user from one run to the next. */
export type StoreKey = 'library' | 'settings' | `${'recovery' | 'origin'}-${string}`;

export interface WindowState {
  readonly title: string;
  /** Closing the window asks first. */
  readonly unsaved: boolean;
}

/** What the host asks of the renderer. */
export type HostEvent =
  | { readonly is: 'command'; readonly command: CommandId }
  | { readonly is: 'open'; readonly file: OpenedFile }
  | { readonly is: 'problem'; readonly message: string }
  /** The user wants to close a window with unsaved work. The renderer asks, then calls `closeWindow`. */
  | { readonly is: 'close-request' };

/**
 * The renderer's only way to the outside. A dialog that is cancelled gives `null`; a failure rejects with a
 * message fit to show.
 */
export interface Host {
  /** Whether the host shows the commands in a native menu and owns their shortcuts. */
  readonly hasNativeMenu: boolean;
  openFile(kind: FileKind): Promise<OpenedFile | null>;
  /** Replaces the file behind `target.handle` atomically; without a handle, asks where to save. */
  saveProject(target: FileRef, bytes: Uint8Array): Promise<FileRef | null>;
  /** What the file behind a handle holds now, or `null` if it has gone. */
  rereadProject(handle: string): Promise<Uint8Array | null>;
  /** Asks where to put one file or a set of them, writes them, and says where they went. */
  exportFiles(setName: string, files: readonly OutputFile[]): Promise<string | null>;
  /** Projects that were opened or saved, newest first. */
  recentFiles(): Promise<RecentFile[]>;
  openRecent(handle: string): Promise<OpenedFile>;
  storedKeys(): Promise<StoreKey[]>;
  readStored(key: StoreKey): Promise<string | null>;
  /** `null` deletes. */
  writeStored(key: StoreKey, text: string | null): Promise<void>;
  setWindowState(state: WindowState): Promise<void>;
  closeWindow(): Promise<void>;
  /** Events from before the first listener, such as the file named at start, are delivered to it. */
  listen(listener: (event: HostEvent) => void): () => void;
}
