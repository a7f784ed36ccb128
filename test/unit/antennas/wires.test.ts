import { expect, test } from 'vitest';
import { coupledWires } from '../../../core/antennas/wires/wire-coupling.ts';
import type { Wires } from '../../../core/antennas/wires/wire-forms.ts';
import { abs, add, type Complex, complex, div, ONE, scale, sub } from '../../../core/numerics/complex.ts';
import { gaussRule } from '../../../core/numerics/legendre.ts';
import { seededRandom } from '../../../core/numerics/random.ts';
import { toDegrees } from '../../../core/numerics/scalar.ts';
import { powerToward, toward, UNIT_HZ } from '../../support/wires.ts';

const wiresOf = (change: Partial<Wires>): Wires => ({
  positions: new Float64Array(3),
  axis: [0, 0, 1],
  lengthM: 0.5,
  thicknessM: 0.002,
  form: 'dipole',
  feedOhm: 50,
  ...change,
});
/** The current becomes a sine only as the logarithm of the thickness grows. */
const THIN = 1e-120;
const solve = (change: Partial<Wires>, frequencyHz = UNIT_HZ) => coupledWires(wiresOf(change), frequencyHz);
const ohmOf = (gamma: Complex): Complex => scale(div(add(ONE, gamma), sub(ONE, gamma)), 50);
const loneOhm = (change: Partial<Wires>, frequencyHz?: number) => {
  const [re, im] = solve(change, frequencyHz).s;
  return ohmOf(complex(re, im));
};

test('thin wires have the impedances of a sinusoidal current', () => {
  expect(abs(sub(loneOhm({ thicknessM: THIN }), complex(73.1, 42.5)))).toBeLessThan(0.4);
  expect(
    abs(sub(loneOhm({ thicknessM: THIN, form: 'rod', lengthM: 0.25 }), complex(36.55, 21.25))),
  ).toBeLessThan(0.2);
  const { s } = solve({ thicknessM: THIN, positions: Float64Array.of(0, 0, 0, 0.5, 0, 0) });
  const [even, odd] = [1, -1].map((sign) => ohmOf(complex(s[0] + sign * s[2], s[1] + sign * s[3])));
  expect(abs(sub(scale(sub(even, odd), 0.5), complex(-12.5, -29.9)))).toBeLessThan(0.2);
});

test.each([
  ['short dipole', { lengthM: 0.01 }, 1.5],
  ['half-wave dipole', {}, 1.64],
  ['full-wave dipole', { lengthM: 1 }, 2.41],
  ['quarter-wave rod', { lengthM: 0.25, form: 'rod' }, 3.28],
] as const)('a thin %s has its directivity', (_name, change, directivity) => {
  const { s, radiate } = solve({ thicknessM: THIN, feedOhm: 2e4, ...change });
  const gain = powerToward(radiate(Float64Array.of(1, 0)), toward(90, 20)) / (1 - s[0] ** 2 - s[1] ** 2);
  expect(gain / directivity).toBeCloseTo(1, 2);
});

test('a resonant folded dipole has about 290 Ω', () => {
  expect(abs(sub(loneOhm({ form: 'folded', lengthM: 0.471, thicknessM: 0.001 }), complex(290)))).toBeLessThan(
    10,
  );
});

test('a rod 2.5 mm thick resonates at 5.25 GHz within 2 % of the 12.8 mm that matched best when it was built', () => {
  const reactance = (lengthM: number) => loneOhm({ form: 'rod', lengthM, thicknessM: 2.5e-3 }, 5.25e9).im;
  expect(reactance(0.98 * 12.8e-3)).toBeLessThan(0);
  expect(reactance(1.02 * 12.8e-3)).toBeGreaterThan(0);
});

test('a short dipole’s moment is half its length times the current in its feed', () => {
  const { s, modes } = solve({ lengthM: 0.02, thicknessM: THIN });
  const amperes = scale(complex(1 - s[0], -s[1]), 1 / Math.sqrt(50));
  expect(abs(sub(div(complex(modes[0], modes[1]), amperes), complex(0.01)))).toBeLessThan(5e-4);
});

test.each([
  ['dipole', 0.47, 0.01],
  ['dipole', 2.6, 0.002],
  ['folded', 0.42, 0.002],
  ['rod', 0.22, 0.044],
] as const)(
  'scattered wires are reciprocal and radiate what they accept: %s of %d λ',
  (form, lengthM, thicknessM) => {
    const random = seededRandom(7);
    const isRod = form === 'rod';
    const positions = Float64Array.from({ length: 15 }, (_, at) => (isRod && at % 3 === 2 ? 0 : random()));
    const { s, radiate } = solve({
      form,
      lengthM,
      thicknessM,
      positions,
      axis: isRod ? [0, 0, 1] : toward(50, 20),
    });
    const waves = Float64Array.from({ length: 10 }, () => random() - 0.5);
    let acceptedW = Math.hypot(...waves) ** 2;
    for (let row = 0; row < 5; row++) {
      let [re, im] = [0, 0];
      for (let column = 0; column < 5; column++) {
        const [at, mirror] = [2 * (5 * row + column), 2 * (5 * column + row)];
        expect(Math.hypot(s[at] - s[mirror], s[at + 1] - s[mirror + 1])).toBeLessThan(1e-9);
        re += s[at] * waves[2 * column] - s[at + 1] * waves[2 * column + 1];
        im += s[at] * waves[2 * column + 1] + s[at + 1] * waves[2 * column];
      }
      acceptedW -= re * re + im * im;
    }
    const sources = radiate(waves);
    let radiatedW = 0;
    for (const { at, weight } of gaussRule(16))
      for (const cos of [at, -at])
        for (let phi = 0; phi < 360; phi += 7.5)
          radiatedW += (weight / 96) * powerToward(sources, toward(toDegrees(Math.acos(cos)), phi));
    expect(radiatedW / acceptedW).toBeCloseTo(1, 3);
  },
);

test.each([
  [{ positions: Float64Array.of(0, 0, 0, 1, 0, 0, 1.001, 0, 0.2) }, /wires 2 and 3 touch/],
  [{ positions: Float64Array.of(0, 0, 0, 0, 0, 0.5) }, /wires 1 and 2 touch/],
  [{ positions: Float64Array.of(0, 0, 0, 0.008, 0, 0), form: 'folded' }, /touch/],
  [{ positions: new Float64Array(3 * 257) }, /up to 256 wires, not 257/],
  [{ positions: Float64Array.of(0, 0, 0, 1, 0, 0.1), form: 'rod' }, /rod 2 is at z = 100 mm/],
  [{ axis: [1, 0, 0], form: 'rod' }, /upright/],
  [{ thicknessM: 0.11 }, /up to 100 mm thick/],
  [{ lengthM: 3.1 }, /covers lengths/],
  [{ thicknessM: 0 }, /above zero/],
] as const)('wires outside the theory are refused: %#', (change, message) => {
  expect(() => solve(change)).toThrow(message);
});
