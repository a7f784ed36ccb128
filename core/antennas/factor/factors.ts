import { axisThrough, directFactor } from './direct.ts';
import { griddedFactor, sidesFor } from './gridded.ts';
import type { Factor } from './kernels.ts';
import { lineFactor, lineOf } from './line.ts';
import { clusterOf, sphereFactor } from './sphere.ts';

/** The array factor of some sources, in two qualities. */
export interface Factors {
  readonly exact: Factor;
  readonly rough: Factor;
  /** Of the rough one for each direction, in terms summed. */
  readonly cost: number;
  /** A rough sum below this is mostly error. */
  readonly floor: number;
}

/** Of one reading, in terms summed. Preparing for it pays where the sources are three times as many. */
const [LINE_COST, GRID_COST, SPHERE_COST] = [12, 50, 130];
/** A line on an axis is summed once for each cone, which serves about so many directions. */
const ON_CONE = 32;

/** A faster way than summing every source, where there is one. */
function shortcutFor(
  points: Float64Array,
  weights: Float64Array,
): { cost: number; prepare(): Factor } | undefined {
  const count = weights.length / 2;
  const line = count > 3 * LINE_COST && lineOf(points);
  if (line) return { cost: LINE_COST, prepare: () => lineFactor(points, weights, line) };
  const sides = count > 3 * GRID_COST && sidesFor(points);
  if (sides) return { cost: GRID_COST, prepare: () => griddedFactor(points, weights, sides) };
  const cluster = count > 3 * SPHERE_COST && clusterOf(points, weights);
  return cluster ? { cost: SPHERE_COST, prepare: () => sphereFactor(cluster) } : undefined;
}

/** @param points x, y and z of each source, in wavelengths */
export function factorsOf(points: Float64Array, weights: Float64Array): Factors {
  const count = weights.length / 2;
  const exact = directFactor(points, weights);
  let inPhase = 0;
  for (let n = 0; n < count; n++) inPhase += Math.hypot(weights[2 * n], weights[2 * n + 1]);
  const isOnAxis = axisThrough(points) >= 0;
  const shortcut = isOnAxis ? undefined : shortcutFor(points, weights);
  if (!shortcut)
    return { exact, rough: exact, cost: isOnAxis ? count / ON_CONE : count, floor: 1e-6 * inPhase };
  let prepared: Factor | undefined;
  const rough: Factor = (directions) => {
    prepared ??= shortcut.prepare();
    return prepared(directions);
  };
  return { exact, rough, cost: shortcut.cost, floor: 3e-5 * inPhase };
}
