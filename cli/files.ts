import { existsSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { EMPTY_LIBRARY, libraryFormat, type UserLibrary } from '../core/library/user-library.ts';
import { InputError } from '../core/problems/input-error.ts';
import type { Project } from '../core/project/project.ts';
import { readProjectFile, writeProjectFile } from '../core/project/project-file.ts';
import { readDocument } from '../core/text/document.ts';
import { decodeText } from '../core/text/encoding.ts';
import { makeFolder, readBytes } from '../electron/files.ts';
import { writeExportAt, writeProjectAt } from '../electron/user-files.ts';

export function readProject(path: string): Project {
  return readProjectFile(readBytes(path), path);
}

export const LIBRARY_FLAG = [
  '--library <file>',
  'your own substrates and parts, as exported from the Library',
] as const;

export function readLibrary(path: string | undefined): UserLibrary {
  return path === undefined
    ? EMPTY_LIBRARY
    : readDocument(decodeText(readBytes(path), path), libraryFormat, path);
}

/** A reader takes the number of ports from a name like `.s2p`. */
export function checkTouchstoneName(path: string, what: string, ports: number): void {
  const named = /\.s(\d+)p$/i.exec(path)?.[1];
  if (named !== undefined && Number(named) !== ports)
    throw new InputError(`${what} is a ${ports}-port, so name the file .s${ports}p`, { file: path });
}

/** The paths of a command's inputs, of which some may not have been given. */
type Sources = readonly (string | undefined)[];

/** Makes the folder of an output, which must not be a file that it was made from, under any name. */
function prepareOutput(path: string, sources: Sources): void {
  if (path === '') throw new InputError('--out is empty; name the file to write');
  const real = (file: string | undefined): string | undefined =>
    file !== undefined && existsSync(file) ? realpathSync.native(file) : undefined;
  if (existsSync(path) && sources.some((source) => real(source) === real(path))) {
    throw new InputError('--out names the input file, which would be lost', { file: path });
  }
  makeFolder(dirname(path));
}

/** Writes a file whole or not at all, and never over a project or one of its `sources`. */
export function writeOutput(path: string, data: Uint8Array | string, ...sources: Sources): void {
  prepareOutput(path, sources);
  writeExportAt(path, data);
}

/** Saves as the window does, and never over one of its `sources`. */
export function writeProject(path: string, project: Project, ...sources: Sources): void {
  prepareOutput(path, sources);
  writeProjectAt(path, writeProjectFile(project));
}
