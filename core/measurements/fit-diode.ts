import { entry, type Network } from '../networks/network.ts';
import { absSquared } from '../numerics/complex.ts';
import { leastSquares } from '../numerics/least-squares.ts';
import { dot, sum } from '../numerics/lists.ts';
import { InputError } from '../problems/input-error.ts';

/** The share of the power into port 1 that comes out nowhere. Lossless leads and reference planes do not change it. */
export const absorbed = (network: Network): number[] =>
  Array.from(network.frequencyHz, (_, point) => {
    const leaving = Array.from({ length: network.ports }, (_port, row) =>
      absSquared(entry(network, point, row, 0)),
    );
    return 1 - sum(leaving);
  });

/** The resistances that are tried, each this many times the one before. */
const [LEAST_OHM, MOST_OHM, STEP] = [0.005, 500, 1.3];

/**
 * The series resistance with which a model absorbs what was measured. Absorption peaks where the resistance is
 * matched, so a low and a high one can both fit; this is the low one.
 * @param model the absorbed shares, at the measurement's frequencies
 * @throws InputError where no resistance fits
 */
export function fitResistance(measured: readonly number[], model: (ohm: number) => number[]): number {
  const residuals = (ohm: number): number[] => model(ohm).map((share, point) => share - measured[point]);
  const costOf = (ohm: number): number => {
    const misses = residuals(ohm);
    return dot(misses, misses);
  };
  let [ohm, cost] = [LEAST_OHM, costOf(LEAST_OHM)];
  for (let next = costOf(ohm * STEP); next < cost && ohm < MOST_OHM; next = costOf(ohm * STEP))
    [ohm, cost] = [ohm * STEP, next];
  if (ohm === LEAST_OHM)
    throw new InputError(
      'the measurement loses no more than the model does with no Rs at all, so it cannot tell Rs. Check the calibration, the bias and what was measured',
    );
  if (ohm >= MOST_OHM)
    throw new InputError(
      `the measurement loses more than any Rs up to ${MOST_OHM} Ω explains. Check the bias and what was measured`,
    );
  const at = (position: number): number => ohm * STEP ** (2 * position - 1);
  return at(
    leastSquares(([position]) => residuals(at(position)), [0.5], { iterations: 20, tolerance: 1e-9 }).x[0],
  );
}
