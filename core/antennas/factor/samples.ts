// Samples of a factor about the sources' centre, twice as close as its bandwidth calls for. The kernels interpolate them.
import { sinc } from '../../numerics/scalar.ts';
import { middleOf } from '../vectors.ts';
import { kaiser, tabulated } from './window.ts';

/** Samples under the window. */
export const WIDTH = 16;
const BETA = (Math.PI * WIDTH) / 4;
/** The numbers before the samples: the centre as `sumWaves` takes a source, and then the pole. */
export const HEAD = 12;

let table: Float64Array | undefined;

/** A sinc under Kaiser's window, which errs by about 1e-6 up to half of Nyquist's frequency. */
export function interpolator(): Float64Array {
  table ??= tabulated(
    WIDTH,
    (x) => (sinc(Math.PI * (x - WIDTH / 2)) * kaiser(BETA, x / WIDTH)) / kaiser(BETA, 0.5),
  );
  return table;
}

/** The middle of the box round some places, and where they are from there. */
export function aboutCentre(places: Float64Array): { centre: number[]; points: Float64Array } {
  const centre = middleOf(places);
  return { centre, points: places.map((value, at) => value - centre[at % 3]) };
}

/** A head, and room for so many numbers after it. A sample has four, as a `Factor` gives them. */
export function blankSamples([x, y, z]: readonly number[], pole: number, length: number): Float64Array {
  const data = new Float64Array(HEAD + length);
  data.set([x, 0, y, 0, z, 0, 1, 0, 0, 0, pole]);
  return data;
}
