import type { KeyboardEvent } from 'react';
import { clamp } from '../../core/numerics/scalar.ts';

/** Shift makes a step this many times as large. */
export const LARGE_STEP = 10;

/** The way that each arrow points, with y up. */
export const ARROWS: Readonly<Record<string, readonly [x: number, y: number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export const isPlainKey = ({ ctrlKey, metaKey, altKey, defaultPrevented }: KeyboardEvent): boolean =>
  !(ctrlKey || metaKey || altKey || defaultPrevented);

/**
 * Where a key takes a cursor along a row of points. Home and End go to the ends.
 * @param from absent, the first step lands in the middle
 * @returns nothing for any other key
 */
export function indexAfterKey(
  event: KeyboardEvent,
  [back, forth]: readonly [string, string],
  from: number | undefined,
  count: number,
): number | undefined {
  if (count === 0 || !isPlainKey(event)) return undefined;
  const step = (way: number): number =>
    from === undefined ? count >> 1 : from + way * (event.shiftKey ? LARGE_STEP : 1);
  const index = { Home: 0, End: count - 1, [back]: step(-1), [forth]: step(1) }[event.key];
  if (index === undefined) return undefined;
  event.preventDefault();
  return clamp(index, 0, count - 1);
}
