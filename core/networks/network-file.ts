// What the readers of network data have in common.
import { overLimit } from '../text/limits.ts';
import { MOST_DATA_POINTS, MOST_DATA_PORTS, NETWORK_LIMITS } from './limits.ts';
import { type Network, type NoisePoint, offsetOf } from './network.ts';
import type { Remarks } from './remarks.ts';

export interface NetworkFile {
  readonly network: Network;
  readonly noise: NoisePoint[];
  /** The comments above the data, without their marks. */
  readonly comments: string[];
  readonly warnings: string[];
}

/** 240 dB: no network has it, and products of values below it cannot overflow. */
const LARGEST_S = 1e12;

export function isPlausible(network: Network, point: number): boolean {
  for (let at = offsetOf(network, point, 0, 0); at < offsetOf(network, point + 1, 0, 0); at++)
    if (!(Math.abs(network.s[at]) <= LARGEST_S)) return false;
  return true;
}

export function checkPorts(ports: number, remarks: Remarks): void {
  if (ports > MOST_DATA_PORTS) throw remarks.error(overLimit(MOST_DATA_PORTS, 'ports', NETWORK_LIMITS.noun));
}

export function checkPoints(points: number, remarks: Remarks): void {
  if (points > MOST_DATA_POINTS)
    throw remarks.error(overLimit(MOST_DATA_POINTS, 'points', NETWORK_LIMITS.noun));
}

export const ONE_PATH =
  'only S11 and S21 are given, as by a one-path analyser; S12 and S22 are set to zero, ' +
  'so stability and the output match cannot be judged';
