import { abs, arg, type Complex, conj, mul, ONE, polar, scale, ZERO } from '../numerics/complex.ts';
import { applied, diagonal, quotient } from '../numerics/matrix.ts';
import { remember } from '../numerics/remember.ts';
import { amplitudeDb, amplitudeFromDb, toRadians } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import type { Aperture } from './aperture.ts';
import type { ElementEdit, IdealExcitation } from './array-spec.ts';
import { withNulls } from './nulls.ts';
import { steeringPhases, taperOver } from './steering.ts';
import { directionOf, dot, UPRIGHT, Z } from './vectors.ts';

/** The largest is 1, and the first that is not zero is the reference of phase. */
export function normalised(weights: readonly Complex[]): Complex[] {
  const largest = weights.reduce((most, weight) => Math.max(most, abs(weight)), 0);
  const first = weights.find((weight) => abs(weight) > 0);
  if (!first) throw new InputError('no element is fed: all are off, or face away from the beam');
  const factor = scale(conj(first), 1 / (abs(first) * largest));
  return weights.map((weight) => mul(weight, factor));
}

function quantised(weight: Complex, { phaseBits, amplitudeStepDb }: IdealExcitation): Complex {
  const nearest = (value: number, step: number | undefined): number =>
    step ? step * Math.round(value / step) : value;
  return polar(
    amplitudeFromDb(nearest(amplitudeDb(abs(weight)), amplitudeStepDb)),
    nearest(arg(weight), phaseBits && (2 * Math.PI) / 2 ** phaseBits),
  );
}

const inverseOf = remember(
  (matrix: Float64Array) => quotient(matrix, diagonal(Math.sqrt(matrix.length / 2), ONE)),
  undefined,
  2,
);

/**
 * The waves to send to the elements: taper and steering, the user's own weights, nulls, the coupling undone, and then
 * the steps that hardware has.
 * @throws InputError where nothing is left to radiate
 */
export function idealWeights(
  aperture: Aperture,
  excitation: IdealExcitation,
  edits: readonly ElementEdit[] = [],
): Complex[] {
  const { layout, wavelengthM, coupled } = aperture;
  const { steering, taper, nulls = [], sectorDeg = 180, phaseBits, amplitudeStepDb } = excitation;
  const beam = steering.kind === 'phase-step' ? Z : directionOf(steering.thetaDeg, steering.phiDeg);
  const least = layout.isFlat ? -2 : Math.cos(toRadians(sectorDeg)) - 1e-9;
  const isFed = layout.places.map(({ frame = UPRIGHT }) => dot(frame[2], beam) >= least);
  const phases = steeringPhases(layout, steering, wavelengthM);
  let weights = taperOver(layout, taper, beam, isFed).map((size, index) =>
    polar(size, phases[index] - phases[0]),
  );
  const isFree = [...isFed];
  for (const { index, isOff, weight } of edits) {
    if (weight) weights[index] = polar(weight.amplitude, toRadians(weight.phaseDeg));
    if (isOff) weights[index] = ZERO;
    isFed[index] = !isOff && (isFed[index] || weight !== undefined);
    isFree[index] &&= !isOff && !weight;
  }
  if (nulls.length > 0) {
    const directions = nulls.map(({ thetaDeg, phiDeg }) => directionOf(thetaDeg, phiDeg));
    weights = withNulls(aperture, weights, directions, isFree);
  }
  if (coupled && excitation.undoesCoupling)
    weights = applied(inverseOf(coupled.modes), weights).map((weight, index) =>
      isFed[index] ? weight : ZERO,
    );
  weights = normalised(weights);
  return (phaseBits ?? amplitudeStepDb) ? weights.map((weight) => quantised(weight, excitation)) : weights;
}

/** Weights that were set for one wavelength, in another: a true delay turns further, and a phase stays. */
export function weightsAt(
  weights: Complex[],
  { steering }: IdealExcitation,
  set: Aperture,
  shown: Aperture,
): Complex[] {
  if (steering.kind !== 'delay' || set === shown) return weights;
  const [before, after] = [set, shown].map(({ layout, wavelengthM }) =>
    steeringPhases(layout, steering, wavelengthM),
  );
  return normalised(weights.map((weight, index) => mul(weight, polar(1, after[index] - before[index]))));
}
