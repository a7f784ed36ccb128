// The file that unsaved work came from, kept beside its recovery copy.
import { z } from 'zod';
import { orFault } from '../problems/input-error.ts';
import { digest } from '../text/digest.ts';
import type { DocumentFormat } from '../text/document.ts';
import { decodeText } from '../text/encoding.ts';
import type { Host, OpenedFile } from './host.ts';

const schema = z.strictObject({
  name: z.string(),
  handle: z.string().optional(),
  /** Of what the file held when it was last opened or saved. */
  fileDigest: z.string(),
  /** Of the copy that this belongs to. The two are written apart, so a crash can part them. */
  copyDigest: z.string(),
});

export type Origin = z.infer<typeof schema>;

export const originFormat: DocumentFormat<Origin> = {
  tag: 'etchwave-origin',
  noun: 'the origin of recovered work',
  migrations: [],
  schema,
};

export const originOf = ({ name, handle, bytes }: OpenedFile, copy: string): Origin => ({
  name,
  handle,
  fileDigest: digest(decodeText(bytes, name)),
  copyDigest: digest(copy),
});

export const isOriginOf = ({ copyDigest }: Origin, copy: string): boolean => copyDigest === digest(copy);

function isUnchanged({ name, bytes }: OpenedFile, origin: Origin): boolean {
  const now = orFault(() => ({ fileDigest: digest(decodeText(bytes, name)) }));
  return 'fileDigest' in now && now.fileDigest === origin.fileDigest;
}

/** The file for restored work. Unless it is `unchanged` it has no handle, so Save asks where. */
export interface Regained {
  readonly file: OpenedFile;
  readonly is: 'unchanged' | 'changed' | 'out of reach';
}

/**
 * @param open the window's file. A browser reaches the one named at start by a new handle in each run, so that one is
 * known only by its name and content.
 */
export async function regainFile(
  origin: Origin,
  host: Pick<Host, 'openRecent'>,
  open: OpenedFile | undefined,
): Promise<Regained> {
  const { name, handle } = origin;
  const reached = handle === undefined ? [] : [await host.openRecent(handle).catch(() => undefined), open];
  const found = reached.find((file) => file?.handle !== undefined && file.name === name);
  if (found && isUnchanged(found, origin)) return { file: found, is: 'unchanged' };
  return { file: { name, bytes: new Uint8Array() }, is: found ? 'changed' : 'out of reach' };
}
