// AssemblyScript. Interpolates the samples of ../sphere.ts and ../line.ts. The window lies before `data`.
import { sumWaves } from './sum';
import { FINE, windowAt } from './window';

const WIDTH = 16;
const WINDOW_BYTES = 8 * (WIDTH * FINE + 2);
/** The factor toward a direction and toward its opposite. */
const PAIR_BYTES = 32;

// Where each thing is in `data`: see ../samples.ts.
const CENTRE = 0;
const POLE = 80;
const SAMPLES = 96;

/** The window's values about one direction. */
const DOWN = memory.data(8 * WIDTH, 8);
const ROUND = memory.data(8 * WIDTH, 8);
/** The `WIDTH` columns about one direction, at its θ. */
const NEAR = memory.data(PAIR_BYTES * WIDTH, 16);

/** A direction's part along the pole (0), or along one of the two axes after it. */
function partOf(data: usize, direction: usize, axis: i32): f64 {
  return load<f64>(direction + 8 * ((<i32>load<f64>(data, POLE) + axis) % 3));
}

/** Interpolates `count` neighbouring columns to one θ. */
function blendRows(
  window: usize,
  first: usize,
  rows: i32,
  columns: i32,
  theta: f64,
  count: i32,
  ring: usize,
): void {
  const stride = PAIR_BYTES * (columns + WIDTH);
  const top = windowAt(window, WIDTH, (theta * rows) / Math.PI + (WIDTH - 1) * 0.5, DOWN);
  for (let column = 0; column < count; column++) {
    let toward = f64x2.splat(0);
    let away = toward;
    let at = first + top * stride + column * PAIR_BYTES;
    for (let i = 0; i < WIDTH; i += 2, at += 2 * stride) {
      const upper = v128.load64_splat(DOWN + 8 * i);
      const lower = v128.load64_splat(DOWN + 8 * i, 8);
      toward = f64x2.add(
        toward,
        f64x2.add(f64x2.mul(upper, v128.load(at)), f64x2.mul(lower, v128.load(at + stride))),
      );
      away = f64x2.add(
        away,
        f64x2.add(f64x2.mul(upper, v128.load(at, 16)), f64x2.mul(lower, v128.load(at + stride, 16))),
      );
    }
    v128.store(ring + column * PAIR_BYTES, toward);
    v128.store(ring + column * PAIR_BYTES, away, 16);
  }
}

function multiply(target: usize, by: v128): void {
  const re = load<f64>(target);
  const im = load<f64>(target, 8);
  store<f64>(target, re * f64x2.extract_lane(by, 0) - im * f64x2.extract_lane(by, 1));
  store<f64>(target, re * f64x2.extract_lane(by, 1) + im * f64x2.extract_lane(by, 0), 8);
}

/** Interpolates between `WIDTH` columns of a ring, and multiplies two sums by the result. */
function blendColumns(ring: usize, shares: usize, towardSum: usize, awaySum: usize): void {
  let toward = f64x2.splat(0);
  let away = toward;
  for (let i = 0; i < WIDTH; i++) {
    const share = v128.load64_splat(shares + 8 * i);
    toward = f64x2.add(toward, f64x2.mul(share, v128.load(ring + PAIR_BYTES * i)));
    away = f64x2.add(away, f64x2.mul(share, v128.load(ring + PAIR_BYTES * i, 16)));
  }
  multiply(towardSum, toward);
  multiply(awaySum, away);
}

/** Room for all the columns at one θ follows the samples. */
function ringOf(data: usize, rows: i32, columns: i32): usize {
  return data + SAMPLES + PAIR_BYTES * (rows + WIDTH) * (columns + WIDTH);
}

/** Writes the factor toward each direction, and then toward its opposite. A long run at one θ shares a ring. */
export function readSphere(
  data: usize,
  directions: usize,
  count: i32,
  sums: usize,
  rows: i32,
  columns: i32,
): void {
  const window = data - WINDOW_BYTES;
  const ring = ringOf(data, rows, columns);
  const longRun = 1 + columns / 8;
  let ringHeight: f64 = NaN;
  sumWaves(data + CENTRE, directions, count, sums, 1);
  for (let d = 0; d < count; d++) {
    const x = partOf(data, directions + 24 * d, 1);
    const y = partOf(data, directions + 24 * d, 2);
    const z = partOf(data, directions + 24 * d, 0);
    // The samples end at φ = π. A direction beyond that is the opposite of one among them.
    const isBeyond = y < 0;
    const sign: f64 = isBeyond ? -1 : 1;
    const phi = Math.atan2(abs(y), sign * x);
    const left = windowAt(window, WIDTH, (phi * columns) / Math.PI + (WIDTH - 1) * 0.5, ROUND);
    if (sign * z !== ringHeight) {
      const theta = Math.atan2(sqrt(x * x + y * y), sign * z);
      if (d + longRun < count && partOf(data, directions + 24 * (d + longRun), 0) === z) {
        ringHeight = sign * z;
        blendRows(window, data + SAMPLES, rows, columns, theta, columns + WIDTH, ring);
      } else blendRows(window, data + SAMPLES + PAIR_BYTES * left, rows, columns, theta, WIDTH, NEAR);
    }
    const near = sign * z === ringHeight ? ring + PAIR_BYTES * left : NEAR;
    const sum = sums + PAIR_BYTES * d;
    blendColumns(near, ROUND, isBeyond ? sum + 16 : sum, isBeyond ? sum : sum + 16);
  }
}

/**
 * The same for one row of another sphere's samples, which share their θ. After the ring come, for each direction, its
 * first column and the window's values there.
 */
export function readRing(
  data: usize,
  directions: usize,
  count: i32,
  sums: usize,
  rows: i32,
  columns: i32,
): void {
  const window = data - WINDOW_BYTES;
  const ring = ringOf(data, rows, columns);
  const theta = Math.acos(partOf(data, directions, 0));
  blendRows(window, data + SAMPLES, rows, columns, theta, columns + WIDTH, ring);
  sumWaves(data + CENTRE, directions, count, sums, 1);
  let reading = ring + PAIR_BYTES * (columns + WIDTH);
  for (let d = 0; d < count; d++, reading += 8 * (1 + WIDTH)) {
    const sum = sums + PAIR_BYTES * d;
    blendColumns(ring + PAIR_BYTES * <i32>load<f64>(reading), reading + 8, sum, sum + 16);
  }
}

/** The same for a line along the pole, which has so many samples for each unit of the cosine. */
export function readLine(data: usize, directions: usize, count: i32, sums: usize, density: i32): void {
  sumWaves(data + CENTRE, directions, count, sums, 1);
  for (let d = 0; d < count; d++) {
    const place = (1 + partOf(data, directions + 24 * d, 0)) * density + WIDTH / 2;
    const first = windowAt(data - WINDOW_BYTES, WIDTH, place, DOWN);
    const sum = sums + PAIR_BYTES * d;
    blendColumns(data + SAMPLES + PAIR_BYTES * first, DOWN, sum, sum + 16);
  }
}
