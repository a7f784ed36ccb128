import { isBendStatic } from '../lines/bends.ts';
import type { Strip } from '../lines/strip.ts';
import { formatQuantity } from '../units/format.ts';
import { createSweep, type Sweep, stripsOn } from './board.ts';
import type { Site } from './define-element.ts';
import { lineElement } from './line.ts';

// What a part of one width takes from a line of that width.

export const stripOn = (widthM: number, { board, frequencyHz }: Pick<Site, 'board' | 'frequencyHz'>): Strip =>
  stripsOn(createSweep(board, Float64Array.of(frequencyHz)), widthM)(0);

export const stripWavelength = (widthM: number, site: Site): number =>
  (2 * Math.PI) / stripOn(widthM, site).beta;

export const stripWarnings = (widthM: number, sweep: Sweep): readonly string[] =>
  lineElement.warnings?.({ widthM, lengthM: widthM }, sweep) ?? [];

/** The width that has the same impedance on another site. */
export const transplantedWidth = (widthM: number, from: Site, to: Site): number =>
  lineElement.transplant?.({ widthM, lengthM: widthM }, from, to).widthM ?? widthM;

export function wideBendWarnings(widthM: number, sweep: Sweep): string[] {
  const stripAt = stripsOn(sweep, widthM);
  const from = sweep.frequencyHz.find((_, point) => !isBendStatic(stripAt(point)));
  return from === undefined
    ? []
    : [`The bend is too wide for its model from ${formatQuantity(from, 'frequency')} up.`];
}
