import { add, type Complex, complex, div, ONE, sub } from '../numerics/complex.ts';
import { createNetwork, type Network, SYSTEM_OHM, setEntry } from './network.ts';
import { reflectionOf } from './reflection.ts';

/** A transmission line's figures at each point of a sweep. */
export interface Propagation {
  readonly frequencyHz: Float64Array;
  readonly z0Ohm: Float64Array;
  /** Np/m */
  readonly alpha: Float64Array;
  /** rad/m */
  readonly beta: Float64Array;
}

/** An impedance as a function of frequency in hertz. */
export type Impedance = (frequencyHz: number) => Complex;

/** The same on a sweep, which also tells it the place of the frequency. */
export type SweptImpedance = (frequencyHz: number, point: number) => Complex;

export function setSymmetric(
  network: Network,
  point: number,
  reflection: Complex,
  transmission: Complex,
): void {
  setEntry(network, point, 0, 0, reflection);
  setEntry(network, point, 1, 1, reflection);
  setEntry(network, point, 0, 1, transmission);
  setEntry(network, point, 1, 0, transmission);
}

export function uniformLine({ frequencyHz, z0Ohm, alpha, beta }: Propagation, lengthM: number): Network {
  const network = createNetwork(2, frequencyHz);
  const { s } = network;
  for (let point = 0; point < frequencyHz.length; point++) {
    const step = (z0Ohm[point] - SYSTEM_OHM) / (z0Ohm[point] + SYSTEM_OHM);
    const size = Math.exp(-alpha[point] * lengthM);
    const re = size * Math.cos(beta[point] * lengthM);
    const im = -size * Math.sin(beta[point] * lengthM);
    // With t the travel and Γ the step: S11 = Γ(1 − t²)/(1 − Γ²t²), and S21 = t(1 − Γ²)/(1 − Γ²t²).
    const tripRe = re * re - im * im;
    const tripIm = 2 * re * im;
    const echoRe = 1 - step * step * tripRe;
    const echoIm = -step * step * tripIm;
    const norm = echoRe * echoRe + echoIm * echoIm;
    const back = step / norm;
    const on = (1 - step * step) / norm;
    const at = 8 * point;
    s[at] = s[at + 6] = back * ((1 - tripRe) * echoRe - tripIm * echoIm);
    s[at + 1] = s[at + 7] = -back * (tripIm * echoRe + (1 - tripRe) * echoIm);
    s[at + 2] = s[at + 4] = on * (re * echoRe + im * echoIm);
    s[at + 3] = s[at + 5] = on * (im * echoRe - re * echoIm);
  }
  return network;
}

export function seriesImpedance(frequencyHz: Float64Array, impedance: SweptImpedance): Network {
  const network = createNetwork(2, frequencyHz);
  for (let point = 0; point < frequencyHz.length; point++) {
    const z = impedance(frequencyHz[point], point);
    const reflection = div(z, add(z, complex(2 * SYSTEM_OHM)));
    setSymmetric(network, point, reflection, sub(ONE, reflection));
  }
  return network;
}

/** From the line to ground, between two ports. */
export function shuntImpedance(frequencyHz: Float64Array, impedance: SweptImpedance): Network {
  const network = createNetwork(2, frequencyHz);
  for (let point = 0; point < frequencyHz.length; point++) {
    const { re, im } = impedance(frequencyHz[point], point);
    const total = complex(2 * re + SYSTEM_OHM, 2 * im);
    setSymmetric(network, point, div(complex(-SYSTEM_OHM), total), div(complex(2 * re, 2 * im), total));
  }
  return network;
}

/** A one-port: an impedance to ground. */
export function termination(frequencyHz: Float64Array, impedance: SweptImpedance): Network {
  const network = createNetwork(1, frequencyHz);
  for (let point = 0; point < frequencyHz.length; point++) {
    setEntry(network, point, 0, 0, reflectionOf(impedance(frequencyHz[point], point)));
  }
  return network;
}

export function openCircuit(frequencyHz: Float64Array): Network {
  const network = createNetwork(1, frequencyHz);
  for (let point = 0; point < frequencyHz.length; point++) setEntry(network, point, 0, 0, ONE);
  return network;
}
