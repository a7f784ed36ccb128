import { expect, test } from 'vitest';
import { analyseArray } from '../../../core/antennas/analyse-array.ts';
import { newArray } from '../../../core/antennas/array-spec.ts';
import { elevationAt } from '../../../core/antennas/cut.ts';
import { shapeKinds } from '../../../core/antennas/geometries.ts';
import { sampleOn } from '../../../core/antennas/pattern-grid.ts';
import { directionOf, dot } from '../../../core/antennas/vectors.ts';
import { abs, complexList } from '../../../core/numerics/complex.ts';
import { SPEED_OF_LIGHT } from '../../../core/numerics/constants.ts';
import { indices } from '../../../core/numerics/lists.ts';
import { seededRandom } from '../../../core/numerics/random.ts';
import { powerDb, sinc } from '../../../core/numerics/scalar.ts';
import { analyse, asinDeg, levelDb } from '../../support/arrays.ts';

test.each(shapeKinds.map(({ cliName }) => cliName).filter((name) => name !== 'linear'))(
  'a %s array points where it is steered',
  (geometry) => {
    const { beam } = analyse({ geometry, steer: '35,110' });
    expect(dot(directionOf(beam.thetaDeg, beam.phiDeg), directionOf(35, 110))).toBeCloseTo(1, 10);
  },
);

test('a dense ring has the pattern of J₀', () => {
  const ring = analyse({ geometry: 'circular:64:2lambda' });
  expect(levelDb(ring, asinDeg(2.404825558 / (4 * Math.PI)), 17)).toBeLessThan(-140);
  expect(ring.cut.sidelobeDb).toBeCloseTo(-7.899, 3);
});

test('an equilateral grid has six grating lobes at sin θ = λ/(d·sin 60°), and none along its rows', () => {
  const { lobes, cut, cutAt } = analyse({
    geometry: `triangular:8:8:1.5lambda:${0.75 * Math.sqrt(3)}lambda`,
  });
  const sine = 1 / (0.75 * Math.sqrt(3));
  expect(lobes.gratings.map(({ direction: [u, v] }) => Math.hypot(u, v))).toEqual(
    Array(6).fill(expect.closeTo(sine, 9)),
  );
  expect(cut.gratingLobesDeg).toEqual([]);
  expect(cutAt(elevationAt(30)).gratingLobesDeg[1]).toBeCloseTo(asinDeg(sine), 5);
});

test('a cube at λ/2 sends as much backward, and says so', () => {
  const { frontToBackDb, warnings } = analyse({ geometry: 'cubic:4:4:4:0.5lambda' });
  expect(frontToBackDb).toBeCloseTo(0, 6);
  expect(warnings).toEqual([expect.stringMatching(/Grating lobe at −?180.0°/)]);
});

test('a cylinder steered by one column has the same beam, turned', () => {
  const flags = { geometry: 'cylindrical:12:3', element: 'cosine' };
  const [first, turned] = ['15', '135'].map((steer) => analyse({ ...flags, steer }));
  expect(turned.directivityDbi).toBeCloseTo(first.directivityDbi, 3);
  expect(Math.abs(turned.cut.peakDeg - 135)).toBeCloseTo(Math.abs(first.cut.peakDeg - 15), 2);
  const excitation = { ...first.setting.spec.excitation, sectorDeg: 61 };
  const { weights } = analyse(flags, { excitation });
  expect(
    weights.filter((_, at) => at % 2 === 0 && Math.hypot(weights[at], weights[at + 1]) > 0),
  ).toHaveLength(5 * 3);
});

test('an outward ring of upright dipoles is cut along the horizon', () => {
  const { cut } = analyse({
    geometry: 'ring:8:0.6lambda',
    element: 'dipole',
    steer: '90,45',
    coupling: 'wires',
  });
  expect(cut).toMatchObject({ plane: 'azimuth', peakDeg: expect.closeTo(45, 3) });
});

test('an upright square panel along the diagonal is no grid, and is tapered as its beam sees it', () => {
  const points = indices(25).map((n) =>
    [n % 5, n % 5, Math.SQRT2 * Math.floor(n / 5)].map((part) => 0.3 * part),
  );
  const { weights } = analyse(
    { geometry: 'cubic', steer: '90,135', taper: 'hamming' },
    { geometry: { kind: 'list', points } },
  );
  const sizes = complexList(weights).map(abs);
  // The middles of its lower side and of its left side.
  expect(sizes[2]).toBeCloseTo(sizes[10], 9);
  expect(sizes[2]).toBeLessThan(0.5 * sizes[12]);
});

test('the far field of a large cylinder starts at 2D²/λ of its own diagonal', () => {
  const { farFieldM } = analyse({ geometry: 'cylindrical:36:31:2lambda:0.1lambda' });
  expect(farFieldM).toBeCloseTo(2 * (Math.hypot(4, 3) + 0.5) ** 2, 9);
});

test.each([0, 3])(
  '10,000 elements scattered %d λ deep have the directivity of the sum over their pairs, on any display grid',
  (depth) => {
    const random = seededRandom(4);
    // Each place holds twenty, so that the pairs can be summed.
    const places = Array.from({ length: 500 }, () => [30 * random(), 20 * random(), depth * random()]);
    const points = places.flatMap((place) => Array(20).fill(place));
    const { directivityDbi, field } = analyseArray({
      ...newArray('a', 'A', SPEED_OF_LIGHT),
      geometry: { kind: 'list', points },
    });
    let pairs = 0;
    for (const [ax, ay, az] of places) {
      for (const [bx, by, bz] of places) {
        const kd = 2 * Math.PI * Math.hypot(ax - bx, ay - by, az - bz);
        pairs += Math.cos(2 * Math.PI * (az - bz)) * sinc(kd);
      }
    }
    expect(directivityDbi).toBeCloseTo(powerDb(500 ** 2 / pairs), 3);
    for (const rows of [5, 91])
      expect(sampleOn(field, { pole: 2, rows, columns: 2 * rows - 1 })[0]).toBeCloseTo(directivityDbi, 3);
  },
);

test.each([
  [{ geometry: 'spherical', element: 'rod' }, /one flat ground/],
  [{ geometry: 'spherical', element: 'dipole', coupling: 'wires' }, /only parallel wires/],
  [{ linear: '4', coupling: 'wires' }, /couples half-wave/],
  [{ geometry: 'spherical:1000:400lambda', element: 'cosine' }, /too many lobes/],
  [{ geometry: 'circular:8:30mm' }, /physical length/],
  [{ geometry: 'circular', spacing: '1lambda' }, /a circular array has none/],
  [{ linear: '4', input: '2' }, /has ideal weights/],
])('%j is refused', (flags, message) => {
  expect(() => analyse(flags)).toThrow(message);
});
