// What files and pasted text bring to an array.
import { storeNetwork } from '../components/stored-network.ts';
import { SYSTEM_OHM } from '../networks/network.ts';
import { readNetworkFile } from '../networks/read-network-file.ts';
import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { tidy } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import { decodeText } from '../text/encoding.ts';
import type { ArraySpec, CouplingSpec } from './array-spec.ts';
import { withGeometry } from './edit-array.ts';
import { arrangementOf } from './layout.ts';
import { readCut } from './patterns/read-cut.ts';
import { readPattern } from './patterns/read-pattern.ts';
import { readPositions, readWeights, type Weight } from './patterns/read-positions.ts';
import { Z } from './vectors.ts';

export interface Imported {
  readonly array: ArraySpec;
  readonly warnings: readonly string[];
}

const storedWeight = ([amplitude, phaseDeg]: Weight) => ({ amplitude, phaseDeg: tidy(phaseDeg % 360) });

/** The list replaces the geometry. Its weights, if it has any, replace the edits. */
export function withPositions(array: ArraySpec, bytes: Uint8Array, fileName: string): Imported {
  const { points, weights, warnings } = readPositions(decodeText(bytes, fileName), fileName);
  const edits = weights?.map((weight, index) => ({ index, weight: storedWeight(weight) }));
  const listed: ArraySpec = { ...withGeometry(array, { kind: 'list', points }), ...(edits && { edits }) };
  const moved = listed.edits?.flatMap(({ index, positionM }) => (positionM ? [index + 1] : [])) ?? [];
  if (moved.length > 0)
    warnings.push(`Elements that you moved stay there, whatever the list says: ${moved.join(', ')}.`);
  return { array: listed, warnings };
}

/**
 * Each element gets a weight, and keeps its other edits.
 * @throws InputError unless the list has a row for each element
 */
export function withWeights(array: ArraySpec, bytes: Uint8Array, file: string): Imported {
  const { weights, warnings } = readWeights(decodeText(bytes, file), file);
  const { length } = arrangementOf(array.geometry).places;
  if (weights.length !== length)
    throw new InputError(`the array has ${length} elements, but the list has ${weights.length}`, { file });
  const held = new Map(array.edits?.map((edit) => [edit.index, edit]));
  const edits = weights.map((weight, index) => ({ ...held.get(index), index, weight: storedWeight(weight) }));
  return { array: { ...array, edits }, warnings };
}

/** A list as `withPositions` reads it back. */
export function positionsText(points: readonly (readonly number[])[]): string {
  const isTurned = points.some((point) => point.length > 3);
  const rows = points.map(([x, y, z, ...facing]) =>
    [...[x, y, z].map((metres) => metres * 1e3), ...(isTurned && facing.length === 0 ? Z : facing)]
      .map((value) => Number(value.toFixed(6)) + 0)
      .join(', '),
  );
  return [`x (mm), y (mm), z (mm)${isTurned ? ', nx, ny, nz' : ''}`, ...rows].join('\n');
}

export function withPattern(array: ArraySpec, bytes: Uint8Array, fileName: string): Imported {
  const { table, format, warnings } = readPattern(bytes, fileName, array);
  return {
    array: { ...array, element: { kind: 'imported', source: `${fileName} (${format})`, table } },
    warnings,
  };
}

/** @throws InputError unless the file has a port for each element */
export function withMeasuredCoupling(array: ArraySpec, bytes: Uint8Array, file: string): Imported {
  const { network, warnings } = readNetworkFile(bytes, file);
  const { length } = arrangementOf(array.geometry).places;
  if (network.ports !== length)
    throw new InputError(`this is a ${network.ports}-port, but the array has ${length} elements`, { file });
  return {
    array: {
      ...array,
      coupling: { kind: 'measured', source: file, leadS: 0, network: storeNetwork(network, []) },
    },
    warnings,
  };
}

export function withMeasuredCut(array: ArraySpec, bytes: Uint8Array, fileName: string): Imported {
  const { anglesDeg, levelsDb, warnings } = readCut(bytes, fileName);
  const points = anglesDeg.map((angle, index): [number, number] => [angle, levelsDb[index]]);
  const cut = { name: fileName.replace(/\.\w+$/, ''), source: fileName, points };
  return { array: { ...array, measured: [...(array.measured ?? []), cut] }, warnings };
}

/** Wires a five-hundredth of a wavelength thick, at their nominal length, on 50 Ω. */
export const initialWires = ({ frequencyHz }: ArraySpec): CouplingSpec => ({
  kind: 'wires',
  thicknessM: Number((SPEED_OF_LIGHT / frequencyHz / 500).toPrecision(3)),
  lengthShare: 1,
  feedOhm: SYSTEM_OHM,
});
