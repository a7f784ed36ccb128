import { entry, type Network, setEntry } from '../networks/network.ts';
import { absSquared, type Complex, mul, polar } from '../numerics/complex.ts';
import { mean } from '../numerics/lists.ts';
import { amplitudeFromDb } from '../numerics/scalar.ts';
import type { Extension } from './measurement.ts';
import type { Entry, Overlay } from './overlay.ts';

/** The network at the board's edges, from one that was measured through the extensions. */
export function atBoardEdge(
  raw: Network,
  extensions: readonly Extension[],
  { entries, site }: Overlay,
): Network {
  const result = { ...raw, s: raw.s.slice() };
  for (const { row, column } of entries) {
    const delayS = extensions[row].delayS + extensions[column].delayS;
    const lossDb = extensions[row].lossDb + extensions[column].lossDb;
    for (const [point, hertz] of raw.frequencyHz.entries()) {
      const undo = polar(
        amplitudeFromDb(lossDb * Math.sqrt(hertz / site.frequencyHz)),
        2 * Math.PI * hertz * delayS,
      );
      setEntry(result, point, row, column, mul(entry(raw, point, row, column), undo));
    }
  }
  return result;
}

export const valuesOf = (network: Network, { row, column }: Entry): Complex[] =>
  Array.from(network.frequencyHz, (_, point) => entry(network, point, row, column));

export const meanSquare = (values: readonly Complex[]): number => mean(values.map(absSquared));

/** What an entry's errors are divided by, so that an amplifier's gain does not outweigh its reflections. */
export const sizeOf = (network: Network, which: Entry): number =>
  Math.max(1, Math.sqrt(meanSquare(valuesOf(network, which))));

export const measuredPorts = ({ entries }: Overlay): number[] =>
  [0, 1].filter((port) => entries.some(({ row, column }) => row === port || column === port));
