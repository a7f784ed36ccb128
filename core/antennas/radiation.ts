import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { factorsOf } from './factor/factors.ts';
import { BATCH } from './factor/kernels.ts';
import type { Sources } from './radiator.ts';
import { extentsOf, type Vector } from './vectors.ts';

/** The far field of some sources, on any scale. */
export interface Radiation {
  /** Of the sources along x, y and z, in wavelengths. */
  readonly extents: readonly number[];
  /** The finest `detail` of their elements. */
  readonly detail: number;
  /** What one direction costs, in terms summed, where it may be rough. */
  readonly cost: number;
  /** The same where it may not. */
  readonly exactCost: number;
  /** A mean power below this is mostly the error of the sums. */
  readonly floor: number;
  /**
   * For each unit vector, the six numbers of the field toward it and then those toward its opposite.
   * @param isRough it may err by 1e-5 of the field of all sources in phase
   */
  fields(directions: Float64Array, isRough?: boolean): Float64Array;
  /** The same of the power. */
  powers(directions: Float64Array, isRough?: boolean): Float64Array;
  power(direction: Vector): number;
}

/** What an element's pattern costs, in terms summed. */
const ELEMENT_COST = 20;

function groupOf({ element, positions, weights }: Sources, frequencyHz: number) {
  const points = positions.map((metres) => (metres * frequencyHz) / SPEED_OF_LIGHT);
  return { element, points, ...factorsOf(points, weights) };
}

const [own, batch, single] = [6, 12 * BATCH, 3].map((length) => new Float64Array(length));

const powerIn = (fields: Float64Array, at: number): number =>
  fields[at] ** 2 +
  fields[at + 1] ** 2 +
  fields[at + 2] ** 2 +
  fields[at + 3] ** 2 +
  fields[at + 4] ** 2 +
  fields[at + 5] ** 2;

export function radiationOf(sources: readonly Sources[], frequencyHz: number): Radiation {
  const groups = sources.map((each) => groupOf(each, frequencyHz));
  const sumBatch = (directions: Float64Array, isRough: boolean, ways = 2): void => {
    const count = directions.length / 3;
    batch.fill(0, 0, 12 * count);
    for (const { element, exact, rough } of groups) {
      const sums = (isRough ? rough : exact)(directions);
      for (let d = 0; d < count; d++) {
        for (let way = 0; way < ways; way++) {
          const sign = 1 - 2 * way;
          element.field(
            sign * directions[3 * d],
            sign * directions[3 * d + 1],
            sign * directions[3 * d + 2],
            own,
          );
          const re = sums[4 * d + 2 * way];
          const im = sums[4 * d + 2 * way + 1];
          for (let part = 0, at = 12 * d + 6 * way; part < 6; part += 2, at += 2) {
            batch[at] += re * own[part] - im * own[part + 1];
            batch[at + 1] += re * own[part + 1] + im * own[part];
          }
        }
      }
    }
  };
  const inBatches = (
    directions: Float64Array,
    isRough: boolean,
    take: (first: number, count: number) => void,
  ): void => {
    for (let first = 0; 3 * first < directions.length; first += BATCH) {
      const some = directions.subarray(3 * first, 3 * (first + BATCH));
      sumBatch(some, isRough);
      take(first, some.length / 3);
    }
  };
  return {
    extents: extentsOf(groups.length === 1 ? groups[0].points : groups.flatMap(({ points }) => [...points])),
    detail: groups.reduce((most, { element }) => Math.max(most, element.detail), 0),
    cost: groups.reduce((sum, { cost }) => sum + ELEMENT_COST + cost, 0),
    exactCost: groups.reduce((sum, { points }) => sum + ELEMENT_COST + points.length / 3, 0),
    floor: groups.reduce((sum, { floor }) => sum + floor, 0) ** 2,
    fields(directions, isRough = false) {
      const fields = new Float64Array(4 * directions.length);
      inBatches(directions, isRough, (first, count) => fields.set(batch.subarray(0, 12 * count), 12 * first));
      return fields;
    },
    powers(directions, isRough = false) {
      const powers = new Float64Array((2 * directions.length) / 3);
      inBatches(directions, isRough, (first, count) => {
        for (let i = 0; i < 2 * count; i++) powers[2 * first + i] = powerIn(batch, 6 * i);
      });
      return powers;
    },
    power(direction) {
      single.set(direction);
      sumBatch(single, false, 1);
      return powerIn(batch, 0);
    },
  };
}
