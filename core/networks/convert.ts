import {
  abs,
  add,
  arg,
  type Complex,
  complex,
  conj,
  div,
  mul,
  ONE,
  polar,
  scale,
  sub,
  ZERO,
} from '../numerics/complex.ts';
import { solveInPlace } from '../numerics/gauss-jordan.ts';

/** c₀·x + c₁·y, of a port's stimulus x and response y. */
type Combination = readonly [Complex, Complex];

/**
 * Every kind of network parameters is a matrix M in y = M·x. The kinds differ only in how each port's
 * voltage and inward current are made of its x and y.
 */
export interface PortVariables {
  readonly voltage: Combination;
  readonly current: Combination;
}

/** A port of a Z matrix, port 1 of H, or port 2 of G, with impedances in units of `unitOhm`. */
export function currentDriven(unitOhm: number): PortVariables {
  const root = Math.sqrt(unitOhm);
  return { voltage: [ZERO, complex(root)], current: [complex(1 / root), ZERO] };
}

/** A port of a Y matrix, port 2 of H, or port 1 of G, with admittances in units of 1/`unitOhm`. */
export function voltageDriven(unitOhm: number): PortVariables {
  const root = Math.sqrt(unitOhm);
  return { voltage: [complex(root), ZERO], current: [ZERO, complex(1 / root)] };
}

/** a = (V + Z·I) / 2√R and b = (V − Z*·I) / 2√R, for R = Re Z > 0. */
export function powerWaves(z: Complex): PortVariables {
  const k = 1 / Math.sqrt(z.re);
  return { voltage: [scale(conj(z), k), scale(z, k)], current: [complex(k), complex(-k)] };
}

function wavesOnLine(z: Complex, voltsPerWave: Complex): PortVariables {
  const amperes = div(voltsPerWave, z);
  return { voltage: [voltsPerWave, voltsPerWave], current: [amperes, scale(amperes, -1)] };
}

/** a, b = (V ± Z·I) / 2√Z, for any Z but 0: a mode below cut-off has an imaginary one. */
export const travellingWaves = (z: Complex): PortVariables =>
  wavesOnLine(z, polar(Math.sqrt(abs(z)), arg(z) / 2));

/** a, b = (V ± Z·I)·√R / 2|Z|, for R = Re Z > 0. */
export const pseudoWaves = (z: Complex): PortVariables => wavesOnLine(z, complex(abs(z) / Math.sqrt(z.re)));

/** Writes (diag(c₀) + diag(c₁)·M)ᵀ into `result`. */
function combineTransposed(matrix: Float64Array, ports: readonly Combination[], result: Float64Array): void {
  const order = ports.length;
  for (let row = 0; row < order; row++) {
    const [c0, c1] = ports[row];
    for (let column = 0; column < order; column++) {
      const from = 2 * (row * order + column);
      const to = 2 * (column * order + row);
      result[to] = c1.re * matrix[from] - c1.im * matrix[from + 1] + (row === column ? c0.re : 0);
      result[to + 1] = c1.re * matrix[from + 1] + c1.im * matrix[from] + (row === column ? c0.im : 0);
    }
  }
}

/** (V + z·I) / 2√R */
function wave({ voltage, current }: PortVariables, z: Complex): Combination {
  const part = (k: 0 | 1): Complex =>
    scale(add(voltage[k], mul(z, current[k])), 0.5 / Math.sqrt(Math.abs(z.re)));
  return [part(0), part(1)];
}

/** Rewrites one matrix in place. It returns false where the network has no S-matrix: it oscillates in those terminations. */
export type Conversion = (matrix: Float64Array) => boolean;

/**
 * From any parameters to power-wave S-parameters. With a = A·x and b = B·x, S = B·A⁻¹. No Z or Y matrix
 * is formed on the way, so opens, shorts and throughs, which lack one or both, convert like anything else.
 */
export function conversionToS(from: readonly PortVariables[], reference: readonly Complex[]): Conversion {
  const order = from.length;
  const incident = from.map((port, k) => wave(port, reference[k]));
  const reflected = from.map((port, k) => wave(port, scale(conj(reference[k]), -1)));
  const a = new Float64Array(2 * order * order);
  const b = new Float64Array(2 * order * order);
  const unchanged = from.map((): Combination => [ZERO, ONE]);
  return (matrix) => {
    combineTransposed(matrix, incident, a);
    combineTransposed(matrix, reflected, b);
    if (!solveInPlace(a, b, order)) return false;
    combineTransposed(b, unchanged, matrix);
    return true;
  };
}

/** The reflection coefficient (Zs − Z) / (Zs + Z*) of a source, such as Γopt, for another reference Z. */
export function referSource(gamma: Complex, from: Complex, to: Complex): Complex {
  if (from.re === to.re && from.im === to.im) return gamma;
  // Zs is kept as a ratio, since that of an open circuit is infinite.
  const volts = add(from, mul(gamma, conj(from)));
  const amperes = sub(ONE, gamma);
  return div(sub(volts, mul(to, amperes)), add(volts, mul(conj(to), amperes)));
}
