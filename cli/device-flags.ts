import { existsSync } from 'node:fs';
import type { LibraryPart } from '../core/components/component.ts';
import { packageNames } from '../core/components/packages.ts';
import { pinMapFault, pinRoles } from '../core/components/pins.ts';
import { importPart } from '../core/library/import-part.ts';
import { partKey } from '../core/library/parts.ts';
import { InputError } from '../core/problems/input-error.ts';
import { readBytes } from '../electron/files.ts';
import { wordFlag } from './flags.ts';

export interface DeviceFlags {
  readonly package?: string;
  readonly pins?: string;
}

function findDevice(
  device: string,
  library: readonly LibraryPart[],
): { part: LibraryPart; warnings: string[] } {
  if (existsSync(device)) return importPart(readBytes(device), device, library);
  const part = library.findLast(({ name }) => partKey(name) === partKey(device));
  if (part) return { part, warnings: [] };
  const names = library.filter(({ network }) => network).map(({ name }) => name);
  throw new InputError(
    `there is no such file, and no library part of that name (with data: ${names.join(', ')})`,
    { file: device },
  );
}

/** A Touchstone file, a saved table or a library part, with the package and pin map that the flags give it. */
export function deviceFromFlags(
  device: string,
  flags: DeviceFlags,
  library: readonly LibraryPart[],
): { part: LibraryPart; warnings: string[] } {
  const { part, warnings } = findDevice(device, library);
  if (flags.pins === undefined) {
    if (flags.package !== undefined)
      throw new InputError('--package needs --pins, since a pin-out is never guessed');
    return { part, warnings };
  }
  const wanted = flags.package;
  const name =
    wanted === undefined ? part.package : packageNames.find((known) => partKey(known) === partKey(wanted));
  if (name === undefined)
    throw new InputError(`--pins needs --package, which is one of ${packageNames.join(', ')}`);
  const pins = flags.pins.split(',').map((word) => wordFlag('--pins', word, pinRoles));
  const fault = pinMapFault(name, pins, part.packageSizes);
  if (fault) throw new InputError(`--pins: ${fault}`);
  return { part: { ...part, package: name, pins }, warnings };
}
