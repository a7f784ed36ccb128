import { impedanceOf, mismatch, reflectionOf } from '../../networks/reflection.ts';
import { abs, type Complex, complex, scale } from '../../numerics/complex.ts';
import { least } from '../../numerics/least.ts';
import { dot } from '../../numerics/lists.ts';

/** A load is taken for one resonance where that model is nowhere further from it than this reflection. */
const CLOSE_ENOUGH = 0.05;

/** Fits R + j(a·ω − b/ω) with a, b ≥ 0, for ω in units of the band's centre. */
function seriesResonance(
  omegas: readonly number[],
  loads: readonly Complex[],
): { error: number; nepers: number } {
  const impedances = loads.map(impedanceOf);
  const resistance = impedances.reduce((sum, { re }) => sum + re, 0) / loads.length;
  const [x, q] = [impedances.map(({ im }) => im), omegas.map((omega) => -1 / omega)];
  const [pp, pq, qq, px, qx] = [dot(omegas, omegas), dot(omegas, q), dot(q, q), dot(omegas, x), dot(q, x)];
  const determinant = pp * qq - pq * pq;
  const choices = [
    [(px * qq - qx * pq) / determinant, (qx * pp - px * pq) / determinant],
    [px / pp, 0],
    [0, qx / qq],
    [0, 0],
  ].filter(([a, b]) => a >= 0 && b >= 0);
  const errorOf = ([a, b]: number[]): number =>
    Math.max(
      ...omegas.map((omega, k) =>
        abs(mismatch(reflectionOf(complex(resistance, a * omega - b / omega)), loads[k])),
      ),
    );
  const [a, b] = least(choices, errorOf);
  const [low, high] = [omegas[0], omegas[omegas.length - 1]];
  // ∫ ln(1/|Γ|) dω ≤ πR/L, and ∫ ln(1/|Γ|) dω/ω² ≤ πRC.
  return {
    error: resistance > 0 ? errorOf([a, b]) : Infinity,
    nepers: (Math.PI * resistance) / Math.max(a * (high - low), b * (1 / low - 1 / high)),
  };
}

/**
 * The best return loss that any lossless network can give a load all over a band, in dB. The limit is known only for
 * a load that behaves as one series or parallel resonance; for any other there is none. It can be infinite.
 */
export function bodeFanoLimitDb(frequencyHz: Float64Array, loads: readonly Complex[]): number | undefined {
  if (frequencyHz.length < 3) return undefined;
  const omegas = Array.from(frequencyHz, (hertz) => hertz / frequencyHz[frequencyHz.length >> 1]);
  // Half a turn of the chart swaps impedance and admittance.
  const fits = [1, -1].map((sign) =>
    seriesResonance(
      omegas,
      loads.map((load) => scale(load, sign)),
    ),
  );
  const { error, nepers } = least(fits, (fit) => fit.error);
  return error < CLOSE_ENOUGH ? 20 * Math.LOG10E * nepers : undefined;
}
