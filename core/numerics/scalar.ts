export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** The same angle, from −180° to 180°. */
export const wrapped = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);
/** The same angle, from 0° to 360°. */
export const withinTurn = (degrees: number): number => ((degrees % 360) + 360) % 360;

/** For inner loops, in which V8's `**` takes three times as long. The base must be positive. */
export const power = (base: number, exponent: number): number => Math.exp(exponent * Math.log(base));

export const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(x) / x);

/** Decibels of a wave or field ratio. */
export const amplitudeDb = (ratio: number): number => 20 * Math.log10(ratio);
/** Decibels of a power ratio. */
export const powerDb = (ratio: number): number => 10 * Math.log10(ratio);
export const powerFromDb = (decibels: number): number => 10 ** (decibels / 10);
export const amplitudeFromDb = (decibels: number): number => 10 ** (decibels / 20);

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** Drops the binary noise that arithmetic leaves on a decimal value, such as 0.30000000000000004. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

/** `count` evenly spaced values that include both ends exactly. */
export function linspace(start: number, stop: number, count: number): Float64Array {
  const values = new Float64Array(count);
  for (let i = 0; i < count - 1; i++) values[i] = start + ((stop - start) * i) / (count - 1);
  values[count - 1] = count === 1 ? start : stop;
  return values;
}
