// The method of moments for parallel wires: see docs/coupling.md.

import { type Complex, complex, div, mul, ONE, scale, sub } from '../../numerics/complex.ts';
import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../../numerics/constants.ts';
import { dot, indices } from '../../numerics/lists.ts';
import type { Coupled } from '../radiator.ts';
import {
  currentShapes,
  type PointCurrent,
  pointCurrents,
  type Shape,
  shapeReactions,
  tested,
} from './current-shapes.ts';
import { mutualReactions, SEGMENTS, selfReactions } from './reactions.ts';
import { symmetricSolver } from './symmetric-solver.ts';
import { type Equivalent, equivalentDipole, offsetBetween, type Wires } from './wire-forms.ts';
import { wirePattern } from './wire-pattern.ts';

/** The feed's gap as a share of the length, unless the wire is thicker than that. */
const GAP = 1 / 20;

/** The lower triangle of the impedances between all shapes of all wires. */
function arrayMatrix(
  wires: Wires,
  dipole: Equivalent,
  k: number,
  shapes: readonly Shape[],
  self: Float64Array,
) {
  const [count, size] = [wires.positions.length / 3, shapes.length];
  const matrix = new Float64Array(2 * (count * size) ** 2);
  const between = shapeReactions(shapes);
  const known = new Map<string, Float64Array>();
  const mutual = (first: number, second: number): Float64Array => {
    const { alongM, acrossM } = offsetBetween(wires, dipole, first, second);
    const key = `${Math.round(k * alongM * 1e9)} ${Math.round(k * acrossM * 1e9)}`;
    const block =
      known.get(key) ?? between(mutualReactions((k * dipole.lengthM) / SEGMENTS, k * acrossM, k * alongM));
    known.set(key, block);
    return block;
  };
  const own = between(self);
  for (let first = 0; first < count; first++) {
    for (let second = 0; second <= first; second++) {
      const block = first === second ? own : mutual(first, second);
      for (let row = 0; row < size; row++)
        matrix.set(
          block.subarray(2 * row * size, 2 * (row + 1) * size),
          2 * size * ((first * size + row) * count + second),
        );
    }
  }
  return matrix;
}

/** One wire's share of the currents, summed with a real weight for each shape. */
function summed(currents: Float64Array, wire: number, weights: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let shape = 0, at = 2 * wire * weights.length; shape < weights.length; shape++, at += 2) {
    re += weights[shape] * currents[at];
    im += weights[shape] * currents[at + 1];
  }
  return complex(re, im);
}

/**
 * The wires as rows of point currents.
 * @param answers the currents of all shapes, for a unit wave at each port
 */
function radiatorOf(
  { positions, axis, form }: Wires,
  { lengthM }: Equivalent,
  points: readonly PointCurrent[],
  answers: readonly Float64Array[],
): Required<Coupled>['radiate'] {
  const sources = answers.length * points.length;
  const element = wirePattern(axis, 0, form === 'rod');
  const places = Float64Array.from({ length: 3 * sources }, (_, at) => {
    const [source, part] = [Math.floor(at / 3), at % 3];
    const alongM = (points[source % points.length].place * lengthM) / 2;
    return positions[3 * Math.floor(source / points.length) + part] + alongM * axis[part];
  });
  // A moment M gives r·E = −jηk·M·sin θ/4π, and the gain for one watt is 4π·|r·E|²/η.
  const toField = Math.sqrt(FREE_SPACE_IMPEDANCE / (4 * Math.PI));
  return (waves) => {
    const currents = new Float64Array(answers[0].length);
    for (const [port, answer] of answers.entries()) {
      const [re, im] = [waves[2 * port], waves[2 * port + 1]];
      for (let at = 0; at < currents.length; at += 2) {
        currents[at] += re * answer[at] - im * answer[at + 1];
        currents[at + 1] += re * answer[at + 1] + im * answer[at];
      }
    }
    const weights = new Float64Array(2 * sources);
    for (let source = 0; source < sources; source++) {
      const moment = summed(
        currents,
        Math.floor(source / points.length),
        points[source % points.length].moments,
      );
      weights[2 * source] = toField * moment.im;
      weights[2 * source + 1] = -toField * moment.re;
    }
    return [{ element, positions: places, weights }];
  };
}

/**
 * `s` is referred to `feedOhm`, and `modes` holds current moments in A·m per √W. The power of what `radiate` gives is
 * the realised gain times the sum of |wave|².
 * @throws InputError if wires touch, are too many, or are outside the range of the theory
 */
export function coupledWires(wires: Wires, frequencyHz: number): Required<Coupled> {
  const { positions, feedOhm } = wires;
  const dipole = equivalentDipole(wires, frequencyHz);
  const count = positions.length / 3;
  const k = (2 * Math.PI * frequencyHz) / SPEED_OF_LIGHT;
  const step = (k * dipole.lengthM) / SEGMENTS;

  const gapShare = Math.max(GAP, (2 * dipole.radiusM) / dipole.lengthM);
  const gap = tested(step, () => 1 / (gapShare * k * dipole.lengthM), gapShare);
  const self = selfReactions(step, k * dipole.radiusM);
  const isLevel = indices(count).every(
    (wire) => wire === 0 || Math.abs(k * offsetBetween(wires, dipole, wire, 0).alongM) < 1e-5,
  );
  const shapes = currentShapes(step, self, gap, isLevel);
  const [size, order] = [shapes.length, count * shapes.length];
  const feeds = Float64Array.from(shapes, (shape) => dot(shape, gap));

  // Thévenin's equivalent of a generator that sends a unit wave, with the port's susceptance across it.
  const divider = div(ONE, complex(1, feedOhm * dipole.susceptance));
  const openVolts = scale(divider, 2 * Math.sqrt(feedOhm));
  const dropOhm = scale(divider, feedOhm * dipole.currentRatio);
  const matrix = arrayMatrix(wires, dipole, k, shapes, self);
  for (let row = 0; row < order; row++) {
    for (let shape = 0; shape < size; shape++) {
      const at = 2 * (row * order + row - (row % size) + shape);
      const share = dipole.voltageRatio * feeds[row % size] * feeds[shape];
      matrix[at] += share * dropOhm.re;
      matrix[at + 1] += share * dropOhm.im;
    }
  }
  const solve = symmetricSolver(matrix, order);

  const whole = tested(step, () => 1 / k);
  const moments = Float64Array.from(shapes, (shape) => dot(shape, whole));
  const [s, modes] = [0, 1].map(() => new Float64Array(2 * count * count));
  const answers = Array.from({ length: count }, (_, port) => {
    const currents = new Float64Array(2 * order);
    for (const [shape, feed] of feeds.entries()) {
      const { re, im } = scale(openVolts, dipole.voltageRatio * feed);
      currents.set([re, im], 2 * (port * size + shape));
    }
    solve(currents);
    for (let wire = 0; wire < count; wire++) {
      const sent = wire === port ? 1 : 0;
      const volts = sub(scale(openVolts, sent), mul(dropOhm, summed(currents, wire, feeds)));
      const moment = summed(currents, wire, moments);
      s.set([volts.re / Math.sqrt(feedOhm) - sent, volts.im / Math.sqrt(feedOhm)], 2 * (wire * count + port));
      modes.set([moment.re, moment.im], 2 * (wire * count + port));
    }
    return currents;
  });

  return { s, modes, radiate: radiatorOf(wires, dipole, pointCurrents(step, shapes), answers) };
}
