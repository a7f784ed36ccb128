import type { LibraryPart } from '../components/component.ts';
import { stateData, stateNames } from '../components/states.ts';
import { storeNetwork } from '../components/stored-network.ts';
import { readNetworkFile } from '../networks/read-network-file.ts';
import { categoryOf } from './part-data.ts';
import { partKey } from './parts.ts';

function hasSameData({ network }: LibraryPart, other: LibraryPart): boolean {
  if (!network || !other.network) return false;
  const [ours, theirs] = [network.s.flat(), other.network.s.flat()];
  return (
    ours.length === theirs.length && ours.every((value, index) => Math.abs(value - theirs[index]) < 1e-4)
  );
}

/** It is no load, and none of its states has data of another count of ports. */
const couldBeTwoPort = (part: LibraryPart): boolean =>
  part.category !== 'load' &&
  stateNames(part).every((_, state) => (stateData(part, state).network?.referenceOhm.length ?? 2) === 2);

/**
 * A component from a file of network data. Where the file's name or its numbers are those of a part in
 * `library`, the component takes that part's package, pin map and figures, and a warning says so.
 * @throws InputError where the file is not network data
 */
export function importPart(
  bytes: Uint8Array,
  path: string,
  library: readonly LibraryPart[],
): { part: LibraryPart; warnings: string[] } {
  const { network, noise, comments, warnings } = readNetworkFile(bytes, path);
  const fileName = path.replace(/^.*[\\/]/, '');
  const header = comments.slice(0, 4).join(' ').replace(/\s+/g, ' ').trim().slice(0, 400);
  const plain: LibraryPart = {
    name: fileName.replace(/\.(s\d+p|ts|cti|citi|dat|txt|csv|tsv)$/i, ''),
    category: 'passive',
    description: '',
    source: `Imported from ${fileName}.${header && ` Its header: ${header}`}`,
    network: storeNetwork(network, noise),
  };
  const part = { ...plain, category: categoryOf(plain) };

  const isNamed = ({ name }: LibraryPart): boolean =>
    partKey(name).length >= 5 && partKey(part.name).includes(partKey(name));
  const known =
    network.ports === 2
      ? library.filter(couldBeTwoPort).findLast((other) => hasSameData(part, other) || isNamed(other))
      : undefined;
  if (!known) return { part, warnings };
  const taken = known.pins ? 'package and pin map' : 'figures';
  return {
    part: {
      ...known,
      source: `${part.source} Other figures: the library's ${known.name}.`,
      network: part.network,
    },
    warnings: [
      ...warnings,
      `${fileName} is taken to be the library's ${known.name}, whose ${taken} it gets.`,
    ],
  };
}
