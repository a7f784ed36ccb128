import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { StoreKey } from '../core/host/host.ts';
import { makeFolder, readIfThere, removeFile, writeWhole } from './files.ts';

/** A key becomes a file name, so it is kept to characters that cannot form a path. */
export function isStoreKey(key: unknown): key is StoreKey {
  return typeof key === 'string' && /^(library|settings|(recovery|origin)-[\w-]{1,100})$/.test(key);
}

export interface StoredDocuments {
  keys(): StoreKey[];
  read(key: StoreKey): string | null;
  write(key: StoreKey, text: string | null): void;
}

const SUFFIX = '.json';

/** One file for each document. */
export function storedDocuments(folder: string): StoredDocuments {
  const pathOf = (key: StoreKey): string => join(folder, key + SUFFIX);
  return {
    keys: () =>
      (existsSync(folder) ? readdirSync(folder) : [])
        .filter((name) => name.endsWith(SUFFIX))
        .map((name) => name.slice(0, -SUFFIX.length))
        .filter(isStoreKey),
    read(key) {
      const bytes = readIfThere(pathOf(key));
      return bytes && new TextDecoder().decode(bytes);
    },
    write(key, text) {
      if (text === null) return removeFile(pathOf(key));
      makeFolder(folder);
      writeWhole(pathOf(key), text);
    },
  };
}
