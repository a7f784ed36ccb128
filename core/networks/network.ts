import { type Complex, complex } from '../numerics/complex.ts';
import { zeros } from '../numerics/zeros.ts';

/** The reference of every simulated network, in ohms. */
export const SYSTEM_OHM = 50;

/** Power-wave S-parameters of an N-port over a sweep. */
export interface Network {
  readonly ports: number;
  /** Strictly ascending. */
  readonly frequencyHz: Float64Array;
  /** `[frequency][row][column]`, real and imaginary parts interleaved: see `offsetOf`. */
  readonly s: Float64Array;
  /** Reference impedance of each port, in ohms. */
  readonly reference: readonly Complex[];
}

/** Two-port noise parameters at one frequency. `gammaOpt` is referred to port 1's reference. */
export interface NoisePoint {
  readonly frequencyHz: number;
  readonly nfMinDb: number;
  readonly gammaOpt: Complex;
  readonly rnOhm: number;
}

const systemReferences: (readonly Complex[])[] = [];

export function systemReference(ports: number): readonly Complex[] {
  systemReferences[ports] ??= new Array<Complex>(ports).fill(complex(SYSTEM_OHM));
  return systemReferences[ports];
}

/** A network of zeros, to be filled by its maker before anyone else sees it. */
export function createNetwork(
  ports: number,
  frequencyHz: Float64Array,
  reference: readonly Complex[] = systemReference(ports),
): Network {
  return { ports, frequencyHz, s: zeros(2 * ports * ports * frequencyHz.length), reference };
}

/** Where the real part of an entry lies in `s`. Rows and columns count from 0. */
export function offsetOf(network: Network, point: number, row: number, column: number): number {
  return 2 * ((point * network.ports + row) * network.ports + column);
}

/** One frequency's part of `s`, not a copy. */
export const matrixAt = (network: Network, point: number): Float64Array =>
  network.s.subarray(offsetOf(network, point, 0, 0), offsetOf(network, point + 1, 0, 0));

export function entry(network: Network, point: number, row: number, column: number): Complex {
  const offset = offsetOf(network, point, row, column);
  return complex(network.s[offset], network.s[offset + 1]);
}

export function setEntry(network: Network, point: number, row: number, column: number, value: Complex): void {
  const offset = offsetOf(network, point, row, column);
  network.s[offset] = value.re;
  network.s[offset + 1] = value.im;
}
