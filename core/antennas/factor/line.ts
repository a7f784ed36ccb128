// The factor of sources in a line beside an axis, such as a column of a cylinder. About their centre it depends on one
// direction cosine, and it is interpolated between samples of that.
import { extentsOf } from '../vectors.ts';
import { directFactor } from './direct.ts';
import { BATCH, type Factor, factorsBy } from './kernels.ts';
import { aboutCentre, blankSamples, HEAD, interpolator, WIDTH } from './samples.ts';

const read = factorsBy('readLine', interpolator);

export interface Line {
  readonly axis: number;
  /** Samples for each unit of the cosine. */
  readonly density: number;
  readonly samples: number;
}

/** For points in wavelengths. Nothing unless they differ along just one axis, and by few enough wavelengths. */
export function lineOf(points: Float64Array): Line | undefined {
  const extents = extentsOf(points);
  const [axis, ...others] = [0, 1, 2].filter((each) => extents[each] > 0);
  const density = Math.ceil(2 * extents[axis]);
  const samples = 2 * density + WIDTH + 1;
  return others.length === 0 && samples <= BATCH ? { axis, density, samples } : undefined;
}

export function lineFactor(
  places: Float64Array,
  weights: Float64Array,
  { axis, density, samples }: Line,
): Factor {
  const { centre, points } = aboutCentre(places);
  const cosines = new Float64Array(3 * samples);
  for (let i = 0; i < samples; i++) cosines[3 * i + axis] = (i - WIDTH / 2) / density - 1;
  const data = blankSamples(centre, axis, 4 * samples);
  data.set(directFactor(points, weights)(cosines), HEAD);
  return read(data, density);
}
