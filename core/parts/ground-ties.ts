import { distance } from '../geometry/plane.ts';
import { staticMicrostrip } from '../lines/microstrip-statics.ts';
import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { sum } from '../numerics/lists.ts';
import { type Board, componentOn } from './board.ts';
import { deviceFootprint } from './device-footprint.ts';

/** Current spreads, so a short tie has less than a long strip's inductance. This share is fitted to the field solver. */
const SPREAD = 2 / 3;

/**
 * An estimate of the inductance between a device's ground pins and its vias, which its model leaves out. Each pin leads
 * to the nearest hole by a microstrip as wide as the pin, and those are in parallel.
 */
export function groundTiesHenry(componentId: string, board: Board): number {
  const { stackUp, process } = board;
  const { grounds, vias, pinM } = deviceFootprint(componentOn(board, componentId), process);
  const perM = staticMicrostrip({ ...stackUp, epsR: 1 }, pinM).z0Ohm / SPEED_OF_LIGHT;
  const tiesM = grounds.map(
    ({ at }) => Math.min(...vias.map((via) => distance(at, via))) - process.viaDrillM / 2,
  );
  return (SPREAD * perM) / sum(tiesM.map((lengthM) => 1 / Math.max(0, lengthM)));
}
