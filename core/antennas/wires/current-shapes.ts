// The few shapes that the current on a wire can take. Lengths are in radians: k times metres.

import { solveInPlace } from '../../numerics/gauss-jordan.ts';
import { gaussRule, legendre } from '../../numerics/legendre.ts';
import { dot, indices } from '../../numerics/lists.ts';
import { LAGS, NODES, SEGMENTS } from './reactions.ts';

/** The current at each node. */
export type Shape = readonly number[];

/** Each node's current integrated against a function of the place, which runs from −1 at one tip to 1 at the other. */
export function tested(step: number, along: (place: number) => number, reach = 1): number[] {
  const sums = new Float64Array(SEGMENTS + 1);
  const placeOf = (node: number) => (2 * node) / SEGMENTS - 1;
  for (let segment = 0; segment < SEGMENTS; segment++) {
    const [start, end] = [Math.max(placeOf(segment), -reach), Math.min(placeOf(segment + 1), reach)];
    if (end <= start) continue;
    for (const { at, weight } of gaussRule(4)) {
      const place = start + at * (end - start);
      const share = ((place - placeOf(segment)) * SEGMENTS) / 2;
      const value = (along(place) * weight * (end - start) * SEGMENTS * step) / (2 * Math.sin(step));
      sums[segment] += value * Math.sin(step * (1 - share));
      sums[segment + 1] += value * Math.sin(step * share);
    }
  }
  return [...sums.subarray(1, -1)];
}

/**
 * Real, orthonormal sets of node currents that span a lone wire's answers to its feed and to any smooth field along it.
 * Being real, they keep the array's matrix symmetric and its power balanced.
 * @param evenOnly leaves out what is odd about the feed, which nothing excites among wires that stand level
 */
export function currentShapes(
  step: number,
  self: Float64Array,
  gap: readonly number[],
  evenOnly: boolean,
): Shape[] {
  const degrees = indices(Math.ceil((step * SEGMENTS) / 2) + 2);
  const fields = degrees
    .filter((degree) => !evenOnly || degree % 2 === 0)
    .map((degree) => tested(step, (place) => legendre(place, degree + 1)[degree]));
  const [reactance, answers] = [0, 1].map(() => new Float64Array(2 * NODES * NODES));
  for (let row = 0; row < NODES; row++) {
    for (let column = 0; column < NODES; column++)
      reactance[2 * (row * NODES + column)] = self[2 * (row - column + NODES - 1) + 1];
    for (const [column, field] of [gap, ...fields].entries())
      answers[2 * (row * NODES + column)] = field[row];
  }
  solveInPlace(reactance, answers, NODES);

  const shapes: Shape[] = [];
  for (let column = 0; column <= fields.length; column++) {
    let shape = indices(NODES).map((row) => answers[2 * (row * NODES + column)]);
    // Twice, because at resonance all the answers are nearly the same.
    for (const earlier of [...shapes, ...shapes]) {
      const shared = dot(shape, earlier);
      shape = shape.map((value, node) => value - shared * earlier[node]);
    }
    const size = Math.sqrt(dot(shape, shape));
    shapes.push(shape.map((value) => value / size));
  }
  return shapes;
}

/** Takes the reactions between two wires' nodes to those between their shapes, as a complex matrix. */
export function shapeReactions(shapes: readonly Shape[]): (reactions: Float64Array) => Float64Array {
  const overlaps = shapes.flatMap((first) =>
    shapes.map((second) => {
      const overlap = new Float64Array(LAGS);
      for (let m = 0; m < NODES; m++)
        for (let n = 0; n < NODES; n++) overlap[m - n + NODES - 1] += first[m] * second[n];
      return overlap;
    }),
  );
  return (reactions) => {
    const block = new Float64Array(2 * overlaps.length);
    for (let pair = 0; pair < overlaps.length; pair++) {
      const overlap = overlaps[pair];
      let re = 0;
      let im = 0;
      for (let lag = 0; lag < LAGS; lag++) {
        re += overlap[lag] * reactions[2 * lag];
        im += overlap[lag] * reactions[2 * lag + 1];
      }
      block[2 * pair] = re;
      block[2 * pair + 1] = im;
    }
    return block;
  };
}

export interface PointCurrent {
  /** From −1 at one tip to 1 at the other. */
  readonly place: number;
  /** Each shape's current moment there. */
  readonly moments: Float64Array;
}

/** A few point currents with the far field of a whole wire: exp(jz·cos θ) is interpolated between Gauss's points. */
export function pointCurrents(step: number, shapes: readonly Shape[]): PointCurrent[] {
  const places = gaussRule(Math.ceil(0.6 * step * SEGMENTS) + 3).map(({ at }) => 2 * at - 1);
  return places.map((place) => {
    const others = places.filter((other) => other !== place);
    const lagrange = tested(step, (z) =>
      others.reduce((product, other) => (product * (z - other)) / (place - other), 1),
    );
    return { place, moments: Float64Array.from(shapes, (shape) => dot(shape, lagrange)) };
  });
}
