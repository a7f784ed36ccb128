import { lineFigures, lineWidth, mediumOf } from '../lines/media.ts';
import type { Site } from '../parts/define-element.ts';
import { DRAWING_GRID, onGrid } from '../parts/line.ts';
import { InputError } from '../problems/input-error.ts';
import { formatQuantity } from '../units/format.ts';
import type { Size } from './define-generator.ts';

export interface StripFor {
  /** On the drawing grid. */
  readonly widthM: number;
  readonly wavelengthM: number;
}

/**
 * The strip of an impedance.
 * @throws InputError where it is too thin to etch, or too wide to be a line
 */
export function stripFor(z0Ohm: number, { board: { stackUp, process }, frequencyHz }: Site): StripFor {
  const line = `a line of ${formatQuantity(z0Ohm, 'resistance', 3)}`;
  const [lowest, highest] = mediumOf(stackUp).impedanceRange(stackUp, frequencyHz);
  if (z0Ohm < lowest)
    throw new InputError(`${line} is too wide for this substrate. Use a thinner one, or a higher εr`);
  const exactM = z0Ohm > highest ? 0 : lineWidth(stackUp, z0Ohm, frequencyHz);
  if (exactM < process.minTrackM) {
    const width = exactM > 0 ? ` would be ${formatQuantity(exactM, 'length', 2)} wide, which` : '';
    throw new InputError(
      `${line}${width} is too thin to etch: the least track is ${formatQuantity(process.minTrackM, 'length')}. Use a thicker substrate, or a lower εr`,
    );
  }
  const widthM = Math.max(onGrid(exactM), process.minTrackM);
  return { widthM, wavelengthM: lineFigures(stackUp, widthM, frequencyHz).wavelengthM };
}

export const lengthSize = (label: string, start: number, low = 0.6 * start, high = 1.4 * start): Size => ({
  label,
  dimension: 'length',
  start,
  low,
  high,
  scale: 'linear',
  grid: DRAWING_GRID,
});

/** It stays wide enough to etch. */
export const widthSize = (label: string, start: number, { board }: Site): Size =>
  lengthSize(label, start, Math.max(0.7 * start, board.process.minTrackM), 1.4 * start);

export const fixedLength = (label: string, metres: number): Size => lengthSize(label, metres, metres, metres);

/** A size that tuning leaves alone. */
export const held = (size: Size): Size => ({ ...size, low: size.start, high: size.start });

export const mapSizes = <Key extends string>(
  sizes: Readonly<Record<Key, Size>>,
  change: (size: Size, key: Key) => Size,
): Record<Key, Size> =>
  Object.fromEntries(
    Object.entries<Size>(sizes).map(([key, size]) => [key, change(size, key as Key)]),
  ) as Record<Key, Size>;

/** Sizes that tuning leaves alone, but for some. */
export const heldBut = (
  sizes: Record<string, Size>,
  isFree: (key: string) => boolean,
): Record<string, Size> => mapSizes(sizes, (size, key) => (isFree(key) ? size : held(size)));

/** The same sizes, starting from other values. */
export const restarted = <Key extends string>(
  sizes: Readonly<Record<Key, Size>>,
  values: Readonly<Record<Key, number>>,
): Record<Key, Size> => mapSizes(sizes, (size, key) => ({ ...size, start: values[key] }));
