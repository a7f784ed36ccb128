import type { Propagation } from '../networks/elements.ts';
import { findRoot } from '../numerics/find-root.ts';
import { rememberOn } from '../numerics/remember.ts';
import { zeros } from '../numerics/zeros.ts';
import { InputError } from '../problems/input-error.ts';
import { formatQuantity } from '../units/format.ts';
import type { StackUp } from './substrate.ts';

/** A line at one frequency. */
export interface LineFigures {
  readonly z0Ohm: number;
  readonly epsEff: number;
  readonly wavelengthM: number;
  /** Np/m, roughness included. */
  readonly conductorLoss: number;
  /** Np/m */
  readonly dielectricLoss: number;
}

export const lossDbPerM = ({ conductorLoss, dielectricLoss }: LineFigures): number =>
  20 * Math.LOG10E * (conductorLoss + dielectricLoss);

/** Analysis and synthesis of one strip, fast enough for an optimiser. */
export interface LineModel {
  figures(stackUp: StackUp, widthM: number, frequencyHz: number): LineFigures;
  sweep(stackUp: StackUp, widthM: number, frequencyHz: Float64Array): Propagation;
  /** The lowest and highest impedance for which `width` has an answer. */
  impedanceRange(stackUp: StackUp, frequencyHz: number): [number, number];
  /**
   * The width that analyses to the given impedance at this frequency.
   * @throws InputError where no width in the model's range does
   */
  width(stackUp: StackUp, z0Ohm: number, frequencyHz: number): number;
}

/** The range of w/h over which the static models hold. */
const NARROWEST = 0.01;
export const WIDEST = 100;

/**
 * @param conditionsAt does once, for a frequency, whatever does not depend on width
 * @param lineOf does once, for a width, whatever does not depend on frequency
 */
export function lineModel<Conditions>(
  name: string,
  conditionsAt: (stackUp: StackUp, frequencyHz: number) => Conditions,
  lineOf: (stackUp: StackUp, widthM: number) => (conditions: Conditions) => LineFigures,
): LineModel {
  const figures: LineModel['figures'] = (stackUp, widthM, frequencyHz) =>
    lineOf(stackUp, widthM)(conditionsAt(stackUp, frequencyHz));
  const conditionsOver = rememberOn((frequencyHz: Float64Array, stackUp: StackUp) =>
    Array.from(frequencyHz, (hertz) => conditionsAt(stackUp, hertz)),
  );
  const impedanceRange: LineModel['impedanceRange'] = (stackUp, frequencyHz) => {
    const at = (u: number): number => figures(stackUp, u * stackUp.heightM, frequencyHz).z0Ohm;
    return [at(WIDEST), at(NARROWEST)];
  };
  return {
    figures,
    impedanceRange,
    sweep(stackUp, widthM, frequencyHz) {
      const [lineAt, conditions] = [lineOf(stackUp, widthM), conditionsOver(frequencyHz, stackUp)];
      const [z0Ohm, alpha, beta] = [0, 1, 2].map(() => zeros(frequencyHz.length));
      for (let point = 0; point < frequencyHz.length; point++) {
        const line = lineAt(conditions[point]);
        z0Ohm[point] = line.z0Ohm;
        alpha[point] = line.conductorLoss + line.dielectricLoss;
        beta[point] = (2 * Math.PI) / line.wavelengthM;
      }
      return { frequencyHz, z0Ohm, alpha, beta };
    },
    width(stackUp, z0Ohm, frequencyHz) {
      const [lowest, highest] = impedanceRange(stackUp, frequencyHz);
      if (!(z0Ohm >= lowest && z0Ohm <= highest)) {
        const [wanted, low, high] = [z0Ohm, lowest, highest].map((ohm) =>
          formatQuantity(ohm, 'resistance', 3),
        );
        throw new InputError(`no ${name} on this substrate has ${wanted}; it gives ${low} to ${high}`);
      }
      const widthAt = (logU: number): number => Math.exp(logU) * stackUp.heightM;
      const excess = (logU: number): number => figures(stackUp, widthAt(logU), frequencyHz).z0Ohm - z0Ohm;
      return widthAt(findRoot(excess, Math.log(NARROWEST) - 1e-9, Math.log(WIDEST) + 1e-9));
    },
  };
}
