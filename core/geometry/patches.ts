import { type Box, boundsOf, boxCentre, grow, holds, meet, type Point } from './plane.ts';

/** A part of the plane, with all that lies in it or near it. */
export interface Patch<T> {
  readonly core: Box;
  readonly items: readonly T[];
}

interface Sized {
  readonly box: Box;
  readonly polygon: readonly Point[];
}

const EVERYWHERE: Box = { left: -Infinity, bottom: -Infinity, right: Infinity, top: Infinity };

const cornersOf = (items: readonly Sized[]): number =>
  items.reduce((sum, { polygon }) => sum + polygon.length, 0);

/**
 * Halves the plane until each part has few corners within `marginM` of it. Polygon arithmetic costs more than in
 * proportion to its input, so work that is local is done patch by patch.
 */
export function patchesOf<T extends Sized>(
  items: readonly T[],
  marginM: number,
  mostCorners: number,
  core = EVERYWHERE,
): Patch<T>[] {
  const corners = cornersOf(items);
  if (corners <= mostCorners) return [{ core, items }];
  const middles = items.map(({ box }) => boxCentre(box));
  const { left, bottom, right, top } = boundsOf(middles.filter((middle) => holds(core, middle)));
  if (!(Math.max(right - left, top - bottom) > 4 * marginM)) return [{ core, items }];
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const halves =
    right - left > top - bottom
      ? [
          { ...core, right: x },
          { ...core, left: x },
        ]
      : [
          { ...core, top: y },
          { ...core, bottom: y },
        ];
  const shares = halves.map((half) => items.filter(({ box }) => meet(box, grow(half, marginM))));
  // Where most of the corners belong to shapes that lie across the cut, it would only double the work.
  if (cornersOf(shares.flat()) > 1.7 * corners) return [{ core, items }];
  return halves.flatMap((half, side) => patchesOf(shares[side], marginM, mostCorners, half));
}
