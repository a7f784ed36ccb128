// The factor of sources anywhere in space. About their centre it holds next to no harmonic of θ or φ above 2π times
// their radius in wavelengths, so it can be interpolated between samples (Bucci, Gennarelli and Savarese, 1991). The
// samples of a large cluster are interpolated from those of its parts, as in the fast multipole method, which takes
// N·log N steps for N sources on a surface. It is good to about 1e-5 of the weights' sum.
import { extentsOf, poleOf } from '../vectors.ts';
import { directFactor } from './direct.ts';
import { type Factor, factorsBy } from './kernels.ts';
import { aboutCentre, blankSamples, HEAD, interpolator, WIDTH } from './samples.ts';
import { windowAt } from './window.ts';

/** Samples besides those of the oversampling, for the tails of the harmonics. */
const SPARE = 12;
/** Of 32 bytes each. */
const MOST_SAMPLES = 2 ** 21;
/** A cluster is divided if its parts have so many sources on average, and it is wider than so many wavelengths. */
const [LEAST_PART, LEAST_WIDTH] = [24, 1];

const [readRing, readSphere] = [factorsBy('readRing', interpolator), factorsBy('readSphere', interpolator)];

/** Sources about their own centre, with the rows of θ and the columns of φ that sample them. Both run from 0 to π. */
export interface Cluster {
  readonly centre: readonly number[];
  readonly points: Float64Array;
  readonly weights: Float64Array;
  readonly pole: number;
  readonly rows: number;
  readonly columns: number;
}

function centred(places: Float64Array, weights: Float64Array, pole: number): Cluster {
  const { centre, points } = aboutCentre(places);
  let [fromCentre, fromPole] = [0, 0];
  for (let at = 0; at < points.length; at += 3) {
    const across = points[at + ((pole + 1) % 3)] ** 2 + points[at + ((pole + 2) % 3)] ** 2;
    fromPole = Math.max(fromPole, across);
    fromCentre = Math.max(fromCentre, across + points[at + pole] ** 2);
  }
  const [rows, columns] = [fromCentre, fromPole].map(
    (square) => Math.ceil(4 * Math.PI * Math.sqrt(square)) + SPARE,
  );
  return { centre, points, weights, pole, rows, columns };
}

/** For points in wavelengths. Nothing if they lie so far apart that the samples would be too many. */
export function clusterOf(points: Float64Array, weights: Float64Array): Cluster | undefined {
  const cluster = centred(points, weights, poleOf(extentsOf(points)));
  return (cluster.rows + WIDTH) * (cluster.columns + WIDTH) <= MOST_SAMPLES ? cluster : undefined;
}

/** It is halved along each of its long sides. Nothing where summing it whole is less work. */
function partsOf({ points, weights, pole }: Cluster): Cluster[] | undefined {
  const extents = extentsOf(points);
  const longest = Math.max(...extents);
  const axes = [0, 1, 2].filter((axis) => extents[axis] > longest / 2);
  const count = weights.length / 2;
  if (longest < LEAST_WIDTH || count < LEAST_PART * 2 ** axes.length) return undefined;
  const parts = Array.from({ length: 2 ** axes.length }, (): [number[], number[]] => [[], []]);
  for (let n = 0; n < count; n++) {
    const [places, own] = parts[axes.reduce((part, axis) => 2 * part + Number(points[3 * n + axis] > 0), 0)];
    places.push(points[3 * n], points[3 * n + 1], points[3 * n + 2]);
    own.push(weights[2 * n], weights[2 * n + 1]);
  }
  return parts
    .filter(([places]) => places.length > 0)
    .map(([places, own]) => centred(new Float64Array(places), new Float64Array(own), pole));
}

/** Where a sample's four numbers are. Half a window of margin lies all round. */
const placeOf = ({ columns }: Cluster, row: number, column: number): number =>
  HEAD + 4 * ((row + WIDTH / 2) * (columns + WIDTH) + column + WIDTH / 2);

/** Adds a factor to each sample. Their angles lie midway between the multiples of their steps. */
function addSamples(data: Float64Array, cluster: Cluster, factor: Factor): void {
  const { pole, rows, columns } = cluster;
  const level = new Float64Array(3 * columns);
  for (let column = 0; column < columns; column++) {
    const phi = (Math.PI * (column + 0.5)) / columns;
    level[3 * column + ((pole + 1) % 3)] = Math.cos(phi);
    level[3 * column + ((pole + 2) % 3)] = Math.sin(phi);
  }
  const directions = new Float64Array(3 * columns);
  for (let row = 0; row < rows; row++) {
    const theta = (Math.PI * (row + 0.5)) / rows;
    const radius = Math.sin(theta);
    const height = Math.cos(theta);
    for (let at = 0; at < directions.length; at++) directions[at] = radius * level[at];
    for (let at = pole; at < directions.length; at += 3) directions[at] = height;
    const sums = factor(directions);
    for (let at = 0, to = placeOf(cluster, row, 0); at < sums.length; at++, to++) data[to] += sums[at];
  }
}

/** (θ, φ ± π) is the opposite of (π − θ, φ), and (θ ± π, φ) is that of (θ, φ). */
function fillMargins(data: Float64Array, cluster: Cluster): void {
  const { rows, columns } = cluster;
  const copyOpposite = (to: number, from: number): void => {
    for (let part = 0; part < 4; part++) data[to + part] = data[from + (part ^ 2)];
  };
  for (let row = 0; row < rows; row++) {
    for (let out = 0; out < WIDTH / 2; out++) {
      copyOpposite(placeOf(cluster, row, -1 - out), placeOf(cluster, rows - 1 - row, columns - 1 - out));
      copyOpposite(placeOf(cluster, row, columns + out), placeOf(cluster, rows - 1 - row, out));
    }
  }
  for (let out = 0; out < WIDTH / 2; out++) {
    for (let column = -WIDTH / 2; column < columns + WIDTH / 2; column++) {
      copyOpposite(placeOf(cluster, -1 - out, column), placeOf(cluster, rows - 1 - out, column));
      copyOpposite(placeOf(cluster, rows + out, column), placeOf(cluster, out, column));
    }
  }
}

/** The samples, and room for a ring and for `more` numbers. */
function sampled(cluster: Cluster, more = 0): Float64Array {
  const { centre, points, weights, pole, rows, columns } = cluster;
  const data = blankSamples(centre, pole, 4 * (rows + WIDTH + 1) * (columns + WIDTH) + more);
  const parts = partsOf(cluster);
  if (parts) for (const part of parts) addSamples(data, cluster, ringFactor(part, columns));
  else addSamples(data, cluster, directFactor(points, weights));
  fillMargins(data, cluster);
  return data;
}

/** A part's factor for the rows of a cluster with so many columns, and for no other directions. */
function ringFactor(part: Cluster, columns: number): Factor {
  const readings = columns * (1 + WIDTH);
  const data = sampled(part, readings);
  const [window, shares] = [interpolator(), new Float64Array(WIDTH)];
  for (let column = 0, at = data.length - readings; column < columns; column++, at += 1 + WIDTH) {
    data[at] = windowAt(window, ((column + 0.5) * part.columns) / columns + (WIDTH - 1) / 2, shares);
    data.set(shares, at + 1);
  }
  return readRing(data, part.rows, part.columns);
}

/** Its cost for each direction does not grow with the count of sources. */
export const sphereFactor = (cluster: Cluster): Factor =>
  readSphere(sampled(cluster), cluster.rows, cluster.columns);
