// Times array patterns against NumPy in the same run, and their growth with the elements: `npm run bench:arrays`.

import { analyseArray } from '../../core/antennas/analyse-array.ts';
import { sourcesOf } from '../../core/antennas/aperture.ts';
import { type ArraySpec, BROADSIDE, type GeometrySpec, newArray } from '../../core/antennas/array-spec.ts';
import { sampleOn } from '../../core/antennas/pattern-grid.ts';
import { radiationOf } from '../../core/antennas/radiation.ts';
import { blend, directionOf } from '../../core/antennas/vectors.ts';
import { SPEED_OF_LIGHT } from '../../core/numerics/constants.ts';
import { indices } from '../../core/numerics/lists.ts';
import { seededRandom } from '../../core/numerics/random.ts';
import { toDegrees } from '../../core/numerics/scalar.ts';
import { arrayView } from '../../core/project/array-view.ts';
import { emptyProject } from '../../core/project/project.ts';
import { askPython } from '../support/judges.ts';

const random = seededRandom(1);
const blank = newArray('a', 'Array', SPEED_OF_LIGHT);
const steered = (thetaDeg: number, more = {}) => ({
  ...BROADSIDE,
  steering: { kind: 'angle' as const, thetaDeg, phiDeg: 20 },
  ...more,
});

const astray = (): number => 0.4 * (random() - 0.5);
const arrayOf = (geometry: GeometrySpec): ArraySpec => ({ ...blank, geometry, excitation: steered(30) });
const listOf = (count: number, placeOf: (n: number) => number[]): ArraySpec =>
  arrayOf({ kind: 'list', points: indices(count).map(placeOf) });

/** A half-wave grid with each element up to a fifth of a wavelength astray, in z too if `depth` is 1. */
function sheet(count: number, depth: number): ArraySpec {
  const side = Math.ceil(Math.sqrt(count));
  return listOf(count, (n) => [
    ((n % side) - side / 2) / 2 + astray(),
    (Math.floor(n / side) - side / 2) / 2 + astray(),
    depth && astray(),
  ]);
}

// These too have about half a wavelength between neighbours.
const cube = (count: number): ArraySpec =>
  listOf(count, () => [0, 1, 2].map(() => (random() * Math.cbrt(count)) / 2));

function sphere(count: number, facesOutward = false): ArraySpec {
  const radius = Math.sqrt(count / (16 * Math.PI));
  return listOf(count, () => {
    const out = directionOf(toDegrees(Math.acos(2 * random() - 1)), 360 * random());
    return [...blend(radius, out), ...(facesOutward ? out : [])];
  });
}

function cylinder(count: number): ArraySpec {
  const columns = Math.round(Math.sqrt(count));
  const rows = Math.round(count / columns);
  return arrayOf({
    kind: 'cylindrical',
    columns,
    rows,
    radiusM: columns / (4 * Math.PI),
    spacingYM: 0.5,
    arcDeg: 360,
  });
}

const ring = (count: number): ArraySpec =>
  arrayOf({ kind: 'circular', count, radiusM: count / (4 * Math.PI) });
const ofCosines = (array: ArraySpec): ArraySpec => ({ ...array, element: { kind: 'cosine', exponent: 1 } });

/** The least processor time of some runs, in seconds. */
function timed(work: (run: number) => unknown, runs = 5): number {
  const times = Array.from({ length: runs }, (_, run) => {
    const before = process.cpuUsage();
    work(run);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  });
  return Math.min(...times);
}

const SPHERE = { pole: 2, rows: 181, columns: 361 } as const;

console.table(
  [0, 1].map((depth) => {
    const array = sheet(32 * 32, depth);
    const { field, setting, drive, positions, weights, directivityDbi } = analyseArray(array);
    const ours = sampleOn(field, SPHERE);
    const { seconds, db } = askPython('../bench/array_factor.py', {
      positions: [...positions],
      weights: [...weights],
    });
    const peakDb = db.reduce((most: number, level: number) => Math.max(most, level));
    const peak = ours[db.indexOf(peakDb)];
    const errorDb = db.reduce(
      (most: number, level: number, at: number) =>
        level > peakDb - 60 ? Math.max(most, Math.abs(level - peakDb - ours[at] + peak)) : most,
      0,
    );
    const pattern = timed(() =>
      sampleOn({ ...field, ...radiationOf(sourcesOf(setting.shown, drive.sent), SPEED_OF_LIGHT) }, SPHERE),
    );
    const whole = timed(() => sampleOn(analyseArray(array).field, SPHERE));
    return {
      '32 × 32': depth ? 'astray in x, y and z' : 'astray in x and y',
      dBi: directivityDbi.toFixed(2),
      'NumPy, s': seconds.toFixed(2),
      'pattern, s': pattern.toFixed(3),
      ratio: (seconds / pattern).toFixed(1),
      'with all figures, s': whole.toFixed(3),
      'its ratio': (seconds / whole).toFixed(1),
      'differs above −60 dB by': errorDb.toFixed(4),
    };
  }),
);

const grid = (side: number): ArraySpec => ({
  ...blank,
  geometry: { kind: 'planar', columns: side, rows: side, spacingXM: 0.5, spacingYM: 0.5 },
  element: { kind: 'cosine', exponent: 1 },
});
const views: [string, ArraySpec, object, boolean][] = [
  ['64 × 64, dragged', grid(64), {}, true],
  ['64 × 64 with 4-bit phases, dragged', grid(64), { phaseBits: 4 }, true],
  ['64 × 64, let go', grid(64), {}, false],
];
const shown = (array: ArraySpec, isDraft = false): unknown =>
  arrayView(emptyProject(), array, { isDraft, showsAllBeams: false, showsMap: false });
console.table(
  views.map(([name, array, more, isDraft]) => ({
    'all that the editor shows': name,
    seconds: timed(
      (run) => shown({ ...array, excitation: steered(10 + run, more) }, isDraft),
      isDraft ? 12 : 2,
    ).toFixed(3),
  })),
);

const growing: [string, number, (count: number) => ArraySpec][] = [
  ['astray in x and y', 1000, (count) => sheet(count, 0)],
  ['astray in x, y and z', 1000, (count) => sheet(count, 1)],
  ['scattered through a cube', 1000, cube],
  ['scattered over a sphere', 1000, sphere],
  ['on a cylinder', 1000, cylinder],
  ['on a cylinder, facing outward', 1000, (count) => ofCosines(cylinder(count))],
  ['on a sphere, facing outward', 100, (count) => ofCosines(sphere(count, true))],
  ['on a ring', 100, ring],
];
console.table(
  growing.map(([name, count, make]) => {
    const arrays = [make(count), make(10 * count)];
    const [figures, all] = [analyseArray, shown].map((work) => {
      // The sizes take turns, so that both meet the same load.
      const rounds = indices(3).map(() => arrays.map((array) => timed(() => work(array), 1)));
      const [small, large] = [0, 1].map((size) => Math.min(...rounds.map((round) => round[size])));
      return `${small.toFixed(3)} to ${large.toFixed(2)} (${(large / small).toFixed(1)}×)`;
    });
    return {
      elements: name,
      count: `${count} to ${10 * count}`,
      'all figures, s': figures,
      'all that the editor shows, s': all,
    };
  }),
);
