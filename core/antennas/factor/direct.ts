import { extentsOf } from '../vectors.ts';
import { type Factor, factorsBy } from './kernels.ts';

const summed = factorsBy('sumWaves');

/** A line's factor is the same all round it, so a run of directions on one cone is summed once. */
function sumAlong(axis: number, sum: Factor, directions: Float64Array): Float64Array {
  const count = directions.length / 3;
  const [cones, coneOf] = [new Float64Array(3 * count), new Uint16Array(count)];
  let found = 0;
  for (let i = 0; i < count; i++) {
    const cosine = directions[3 * i + axis];
    if (i === 0 || cosine !== directions[3 * i - 3 + axis]) cones[3 * found++ + axis] = cosine;
    coneOf[i] = found - 1;
  }
  const sums = sum(cones.subarray(0, 3 * found));
  // From the end, so that no cone's sums are overwritten before they are read.
  const all = new Float64Array(sums.buffer, sums.byteOffset, 4 * count);
  for (let at = 4 * count - 1; at >= 0; at--) all[at] = all[4 * coneOf[at >> 2] + (at & 3)];
  return all;
}

/** The axis on which all of several points lie, or −1. */
export function axisThrough(points: Float64Array): number {
  const axis = extentsOf(points).findIndex((extent) => extent > 0);
  return axis >= 0 && points.every((value, at) => at % 3 === axis || value === 0) ? axis : -1;
}

/**
 * Sums every source for every direction, in double precision.
 * @param points x, y and z of each source, in wavelengths
 */
export function directFactor(points: Float64Array, weights: Float64Array): Factor {
  const count = weights.length / 2;
  const sources = new Float64Array(10 * Math.ceil(count / 2));
  for (let n = 0; n < count; n++) {
    const at = 10 * (n >> 1) + (n & 1);
    for (let axis = 0; axis < 3; axis++) sources[at + 2 * axis] = points[3 * n + axis];
    sources[at + 6] = weights[2 * n];
    sources[at + 8] = weights[2 * n + 1];
  }
  const axis = count > 16 ? axisThrough(points) : -1;
  const sum = summed(sources, sources.length / 10);
  return (directions) =>
    axis >= 0 && directions.length > 3 ? sumAlong(axis, sum, directions) : sum(directions);
}
