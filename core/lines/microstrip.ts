import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { formatQuantity } from '../units/format.ts';
import { conductorLoss, copperWarnings } from './conductor.ts';
import { dielectricAt, dielectricWarnings } from './dielectric.ts';
import { type LineFigures, lineModel, WIDEST } from './line-model.ts';
import { dispersion, type FrequencyTerms, termsAt } from './microstrip-dispersion.ts';
import { staticMicrostrip } from './microstrip-statics.ts';
import type { StackUp } from './substrate.ts';

interface Conditions {
  readonly frequencyHz: number;
  readonly terms: FrequencyTerms;
  /** With the εr and tan δ of this frequency. */
  readonly laminate: StackUp;
}

const conditionsAt = (stackUp: StackUp, frequencyHz: number): Conditions => ({
  frequencyHz,
  terms: termsAt(frequencyHz, stackUp.heightM),
  laminate: dielectricAt(stackUp, frequencyHz),
});

function microstripOf(stackUp: StackUp, widthM: number): (conditions: Conditions) => LineFigures {
  if (stackUp.referenceHz !== undefined)
    return (conditions) => microstripOf(conditions.laminate, widthM)(conditions);
  const { epsR, heightM, tanDelta, copperM } = stackUp;
  const still = staticMicrostrip(stackUp, widthM);
  const dispersed = dispersion(widthM / heightM, epsR, still);
  // The current's crowding, from Hammerstad and Jensen (1980).
  const squaresPerM = (2 * Math.exp(-1.2 * (still.z0Ohm / FREE_SPACE_IMPEDANCE) ** 0.7)) / widthM;
  return ({ frequencyHz, terms }) => {
    const { z0Ohm, epsEff } = dispersed(terms);
    const wavelengthM = SPEED_OF_LIGHT / (frequencyHz * Math.sqrt(epsEff));
    const filling = epsR > 1 ? (epsR * (epsEff - 1)) / (epsEff * (epsR - 1)) : 1;
    return {
      z0Ohm,
      epsEff,
      wavelengthM,
      conductorLoss: conductorLoss(stackUp, squaresPerM, widthM * copperM, still.z0Ohm, frequencyHz),
      dielectricLoss: (Math.PI * Math.max(0, filling) * tanDelta) / wavelengthM,
    };
  };
}

export const microstripModel = lineModel('microstrip', conditionsAt, microstripOf);

export const microstrip = microstripModel.figures;

/** Width of the parallel-plate guide with magnetic walls that has this line's impedance and velocity. */
export function plateWidth(heightM: number, z0Ohm: number, epsEff: number): number {
  return (FREE_SPACE_IMPEDANCE * heightM) / (z0Ohm * Math.sqrt(epsEff));
}

/** Where the substrate puts every line outside the models' range, between two frequencies. */
export function substrateWarnings(stackUp: StackUp, lowHz: number, highHz: number): string[] {
  const warnings: string[] = [];
  if (stackUp.epsR > 20) warnings.push('εr is above 20, the limit of the dispersion model.');
  if (stackUp.heightM * highHz > 0.13 * SPEED_OF_LIGHT) {
    warnings.push(
      'The substrate is thicker than 0.13 free-space wavelengths, the limit of the dispersion model.',
    );
  }
  return [...warnings, ...copperWarnings(stackUp, lowHz), ...dielectricWarnings(stackUp, highHz)];
}

/** Where one width is outside the models' range, up to a frequency. */
export function widthWarnings(stackUp: StackUp, widthM: number, highHz: number): string[] {
  const warnings: string[] = [];
  const u = widthM / stackUp.heightM;
  const width = formatQuantity(widthM, 'length', 3);
  if (u < 0.1 || u > WIDEST) {
    warnings.push(`A width of ${width} is outside the line model's range of 0.1 to 100 substrate heights.`);
  }
  const { z0Ohm, epsEff, wavelengthM } = microstrip(stackUp, widthM, highHz);
  if (plateWidth(stackUp.heightM, z0Ohm, epsEff) > wavelengthM / 2) {
    warnings.push(`A strip ${width} wide resonates across its width, which the line model leaves out.`);
  }
  return warnings;
}
