import { zeros } from '../numerics/zeros.ts';
import { createNetwork, type Network, SYSTEM_OHM } from './network.ts';

/** What lies between a star's centre and one of its ports, from the centre outward. */
export interface Arm {
  /** Voltage at the centre over the voltage after an ideal transformer. */
  readonly turns: number;
  readonly seriesReactanceOhm: number;
  readonly z0Ohm: number;
  /** Length of a lossless line; negative where a junction's reference plane lies beyond its copper. */
  readonly radians: number;
}

/** An arm of no length. */
export const WIRE: Arm = { turns: 1, seriesReactanceOhm: 0, z0Ohm: SYSTEM_OHM, radians: 0 };

export interface Star {
  readonly arms: readonly Arm[];
  /** From the centre to ground, in siemens. */
  readonly susceptance: number;
}

/** Lossless arms that meet at one node: the equivalent circuit of steps, tees and open ends. */
export function starNetwork(
  ports: number,
  frequencyHz: Float64Array,
  starAt: (point: number) => Star,
): Network {
  const network = createNetwork(ports, frequencyHz);
  const { s } = network;
  // Of each arm: 1/L, where L is its voltage at the centre for a unit wave into a matched port.
  const transfers = zeros(2 * ports);
  for (let point = 0, out = 0; point < frequencyHz.length; point++) {
    const { arms, susceptance } = starAt(point);
    let totalRe = 0;
    let totalIm = susceptance * SYSTEM_OHM;
    for (let port = 0; port < ports; port++) {
      // The arm's chain matrix [a, jb; jc, d], normalised to the system impedance.
      const { turns, seriesReactanceOhm, z0Ohm, radians } = arms[port];
      const cos = Math.cos(radians);
      const sin = Math.sin(radians);
      const x = seriesReactanceOhm / SYSTEM_OHM;
      const z = z0Ohm / SYSTEM_OHM;
      const a = turns * (cos - (x * sin) / z);
      const b = turns * (z * sin + x * cos);
      const re = a / (a * a + b * b);
      const im = -b / (a * a + b * b);
      totalRe += (cos * re - (sin / z) * im) / turns;
      totalIm += (cos * im + (sin / z) * re) / turns;
      transfers[2 * port] = re;
      transfers[2 * port + 1] = im;
    }
    const weight = 2 / (totalRe * totalRe + totalIm * totalIm);
    for (let row = 0; row < ports; row++) {
      const re = transfers[2 * row];
      const im = transfers[2 * row + 1];
      const shareRe = weight * (re * totalRe + im * totalIm);
      const shareIm = weight * (im * totalRe - re * totalIm);
      for (let column = 0; column < ports; column++) {
        // With the centre shorted, a port reflects −conj(L)/L.
        const shorted = row === column ? -1 / (re * re + im * im) : 0;
        s[out++] =
          shareRe * transfers[2 * column] -
          shareIm * transfers[2 * column + 1] +
          shorted * (re * re - im * im);
        s[out++] =
          shareRe * transfers[2 * column + 1] + shareIm * transfers[2 * column] + shorted * 2 * re * im;
      }
    }
  }
  return network;
}
