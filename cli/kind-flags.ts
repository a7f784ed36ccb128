import { initialOf, type Kind, type Parameter } from '../core/antennas/kinds.ts';
import { InputError } from '../core/problems/input-error.ts';
import { formatQuantity } from '../core/units/format.ts';
import { quantityFlag } from './flags.ts';

/** The wavelength that `lambda` stands for. Unless it is real, a physical length means nothing. */
export interface Scale {
  readonly wavelengthM: number;
  readonly isReal: boolean;
}

export function parameterFlag(
  flag: string,
  text: string,
  parameter: Parameter & { readonly isEitherSign?: boolean },
  scale?: Scale,
): number {
  const { label, dimension, min, max, integer } = parameter;
  const at = (wavelengthM?: number): number => quantityFlag(flag, text, dimension, { wavelengthM });
  const value = parameter.isEitherSign ? Math.abs(at()) : at(scale?.wavelengthM);
  if (!(value >= min && value <= max && (!integer || Number.isInteger(value)))) {
    const [low, high, given] = [min, max, value].map((each) => formatQuantity(each, dimension, 8));
    const whole = integer ? 'a whole number ' : '';
    throw new InputError(`${flag}: ${label} must be ${whole}from ${low} to ${high}, not ${given}`);
  }
  if (
    dimension === 'length' &&
    scale?.isReal === false &&
    Math.abs(at(2 * scale.wavelengthM) / value - 2) > 1e-9
  )
    throw new InputError(`${flag}: “${text}” is a physical length, so give the frequency with --f`);
  return value;
}

/** "uniform, chebyshev[:sidelobeDb], …" */
export function kindsUsage(kinds: readonly Pick<Kind<never, unknown>, 'cliName' | 'parameters'>[]): string {
  const usages = kinds.map(({ cliName, parameters }) =>
    [cliName, ...Object.keys(parameters).map((key) => `[:${key.replace(/M$/, '')}]`)].join(''),
  );
  return usages.join(', ');
}

/** Reads NAME[:VALUE…]. Values that are left out keep their defaults. */
export function kindFlag<Spec extends { kind: string }>(
  flag: string,
  text: string,
  kinds: readonly Kind<Spec, unknown>[],
  scale: Scale,
): Spec {
  const [name, ...values] = text.split(':');
  const found = kinds.find(({ cliName, kind }) => [cliName, kind].includes(name.trim().toLowerCase()));
  if (!found) throw new InputError(`${flag}: “${name}” is not one of ${kindsUsage(kinds)}`);
  const parameters = Object.entries(found.parameters);
  if (values.length > parameters.length) {
    throw new InputError(`${flag}: “${text}” has too many values; write ${kindsUsage([found])}`);
  }
  const given = values.map((typed, index) => {
    const [key, parameter] = parameters[index];
    // In a taper, "30 dB below" and "−30 dB" name the same level.
    const isEitherSign = parameter.dimension === 'decibels';
    return [key, parameterFlag(flag, typed, { ...parameter, isEitherSign }, scale)];
  });
  return { ...initialOf(found, scale.wavelengthM), ...Object.fromEntries(given) };
}
