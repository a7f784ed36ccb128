import { formatQuantity } from '../units/format.ts';
import { HIGHEST_HZ } from './limits.ts';
import { checkPoints } from './network-file.ts';
import type { Remarks } from './remarks.ts';

/** A file's frequencies in its own order and unit, and the line of each. */
export interface Listed {
  readonly values: ArrayLike<number>;
  readonly lines: readonly number[];
}

export interface Ordered {
  /** Strictly ascending. */
  readonly frequencyHz: Float64Array;
  /** The place of each in the file's order. */
  readonly places: readonly number[];
}

/** Fifteen digits undo the rounding of a product, so that 4.1 GHz is 4100000000 Hz. Whole hertz are the quick case. */
function unrounded(hertz: number): number {
  const whole = Math.round(hertz);
  return hertz < 1e15 && Math.abs(hertz - whole) < 4e-16 * hertz ? whole : Number(hertz.toPrecision(15));
}

/** Of the rows at one frequency, the first stays. */
export function orderFrequencies({ values, lines }: Listed, unitHz: number, remarks: Remarks): Ordered {
  checkPoints(lines.length, remarks);
  const hertz = new Float64Array(lines.length);
  const places = lines.map((line, place) => {
    const value = values[place];
    hertz[place] = unitHz === 1 ? value : unrounded(value * unitHz);
    if (hertz[place] >= 0 && hertz[place] <= HIGHEST_HZ) return place;
    throw remarks.error(
      Number.isFinite(value) ? `${value} cannot be a frequency` : 'the frequency is not finite',
      line,
    );
  });
  const fallen = places.find((place) => place > 0 && hertz[place] < hertz[place - 1]);
  if (fallen !== undefined) {
    remarks.warn('the frequencies are out of order, and have been sorted', lines[fallen]);
    places.sort((a, b) => hertz[a] - hertz[b]);
  }
  const repeats = (place: number, k: number): boolean => k > 0 && hertz[place] === hertz[places[k - 1]];
  const repeated = places.filter(repeats);
  if (repeated.length > 0) {
    remarks.warn(
      `${formatQuantity(hertz[repeated[0]], 'frequency', 9)} is repeated; the first row of each frequency is kept, ` +
        `and ${repeated.length} left out`,
      lines[repeated[0]],
    );
  } else if (fallen === undefined) return { frequencyHz: hertz, places };
  const kept = places.filter((place, k) => !repeats(place, k));
  return { frequencyHz: Float64Array.from(kept, (place) => hertz[place]), places: kept };
}
