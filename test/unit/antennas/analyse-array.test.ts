import { describe, expect, test } from 'vitest';
import type { ArrayFlags } from '../../../cli/array-flags.ts';
import type { ArrayAnalysis } from '../../../core/antennas/analyse-array.ts';
import { elevationAt } from '../../../core/antennas/cut.ts';
import { powerDb } from '../../../core/numerics/scalar.ts';
import { analyse, asinDeg, near } from '../../support/arrays.ts';

const amplitudes = ({ weights }: ArrayAnalysis): number[] =>
  Array.from({ length: weights.length / 2 }, (_, i) => Math.hypot(weights[2 * i], weights[2 * i + 1]));

describe('figures from theory', () => {
  test('eight isotropic elements at λ/2', () => {
    const { directivityDbi, cut, warnings } = analyse({ linear: '8' });
    expect(directivityDbi).toBeCloseTo(powerDb(8), 10);
    expect(cut.halfPowerDeg).toEqual(near([-6.4, 6.4], 2));
    expect(cut.sidelobeDb).toBeCloseTo(-12.8, 2);
    expect(warnings).toEqual([]);
  });

  test('four at 30 mm and 5.25 GHz with −110° steps', () => {
    const { cut } = analyse({ linear: '4', spacing: '30mm', f: '5.25GHz', phaseStep: '-110' });
    expect(cut.peakDeg).toBeCloseTo(35.6, 1);
    expect(cut.halfPowerDeg).toEqual(near([21.4, 53.0], 1));
  });

  test('Dolph-Chebyshev, 8 elements, 30 dB', () => {
    const analysis = analyse({ linear: '8', taper: 'chebyshev:30' });
    expect(amplitudes(analysis).slice(0, 4)).toEqual(near([0.2622, 0.5187, 0.812, 1], 4));
    expect(analysis.directivityDbi).toBeCloseTo(8.282, 3);
    expect(analysis.cut.sidelobeDb).toBeCloseTo(-30, 6);
  });

  test('Dolph-Chebyshev, 6 elements, 10 dB, is strongest at its edges', () => {
    const analysis = analyse({ linear: '6', taper: 'chebyshev:10' });
    expect(amplitudes(analysis)).toEqual(near([1, 0.6071, 0.6808, 0.6808, 0.6071, 1], 4));
    expect(analysis.cut.sidelobeDb).toBeCloseTo(-10, 6);
  });

  test('steering to +30° takes −90° per element', () => {
    const { weights, cut } = analyse({ linear: '3', steer: '30' });
    expect([...weights]).toEqual(near([1, 0, 0, -1, -1, 0], 9));
    expect(cut.peakDeg).toBe(30);
  });

  test.each([
    ['isotropic', 1],
    ['hertzian', 1.5],
    ['dipole', 1.6409],
    ['full-wave', 2.411],
    ['folded', 1.6409],
    ['rod:0.004lambda:0.0001lambda', 3],
    ['rod:0.25lambda', 3.2818],
    ['cosine:0', 2],
    ['cosine:2.5', 12],
  ])('one %s element has a directivity of %d', (element, directivity) => {
    expect(analyse({ linear: '1', element }).directivityDbi).toBeCloseTo(powerDb(directivity), 3);
  });

  test('a line of 1024 at λ/2 has D = N and the sidelobe of a uniform aperture', () => {
    const { directivityDbi, cut } = analyse({ linear: '1024', steer: '17' });
    expect(directivityDbi).toBeCloseTo(powerDb(1024), 8);
    expect(cut.sidelobeDb).toBeCloseTo(-13.26, 2);
  });

  test('64×64 cosine elements approach 4πA/λ²', () => {
    const { directivityDbi } = analyse({ planar: '64x64', element: 'cosine:0.5' });
    expect(directivityDbi).toBeCloseTo(powerDb(4 * Math.PI * 32 * 32), 1);
  });

  test.each([
    [2, [30]],
    [4, [14.5, 48.6]],
    [8, [7.2, 22.0, 38.7, 61.0]],
    [16, [3.6, 10.8, 18.2, 25.9, 34.2, 43.4, 54.3, 69.6]],
  ])('the steps of a Butler matrix of %d at λ/2 point to ±%j°', (size, beams) => {
    for (const [index, degrees] of beams.entries()) {
      for (const sign of [1, -1]) {
        const phaseStep = `${(-sign * (2 * index + 1) * 180) / size}`;
        expect(analyse({ linear: `${size}`, phaseStep }).cut.peakDeg).toBeCloseTo(sign * degrees, 1);
      }
    }
  });

  test('four rods at −110° have the same angles along the ground', () => {
    const { cut, beam } = analyse({
      linear: '4',
      spacing: '30mm',
      f: '5.25GHz',
      phaseStep: '-110',
      element: 'rod:12.8mm:2.5mm',
    });
    expect(cut).toMatchObject({
      plane: 'azimuth',
      peakDeg: expect.closeTo(35.6, 1),
      halfPowerDeg: near([21.4, 53.0], 1),
    });
    expect(beam).toMatchObject({ thetaDeg: 90, phiDeg: expect.closeTo(54.4, 1) });
  });
});

describe('corners', () => {
  test('one isotropic element has no beamwidth and no sidelobe', () => {
    expect(analyse({ linear: '1' }).cut).toMatchObject({ peakDeg: 0, halfPowerDeg: null, sidelobeDb: null });
  });

  test('two elements at λ/2 fall to half at ±30°', () => {
    expect(analyse({ linear: '2' }).cut).toMatchObject({
      halfPowerDeg: near([-30, 30], 5),
      sidelobeDb: null,
    });
  });

  test.each(['5', '40', '300'])('a binomial line of %s has no sidelobe', (linear) => {
    expect(analyse({ linear, taper: 'binomial' }).cut.sidelobeDb).toBeNull();
  });

  test('an endfire pair is a cardioid, with a half-power point behind the horizon', () => {
    const { cut, directivityDbi } = analyse({ linear: '2', spacing: 'lambda/4', phaseStep: '-90' });
    expect(cut).toMatchObject({ peakDeg: 90, halfPowerDeg: near([0, 180], 4) });
    expect(directivityDbi).toBeCloseTo(powerDb(2), 9);
  });

  test('the mirror lobe behind the array is in the samples, and is no sidelobe', () => {
    const { cut } = analyse({ linear: '8', steer: '-30' });
    expect(cut).toMatchObject({ phiDeg: 0, peakDeg: -30, sidelobeDb: expect.closeTo(-12.8, 2) });
    expect(cut.dbi[cut.anglesDeg.findIndex((angle) => Math.abs(angle + 150) < 1e-9)]).toBeCloseTo(
      powerDb(8),
      9,
    );
  });

  test('a planar array is cut in the plane that it is steered in', () => {
    expect(analyse({ planar: '8x8', steer: '30,135' }).cut).toMatchObject({ phiDeg: 135, peakDeg: 30 });
    const { cut, beam } = analyse({ planar: '4x4', phaseStep: '90,90' });
    expect(cut).toMatchObject({ phiDeg: 45, peakDeg: -45 });
    expect(beam).toMatchObject({ thetaDeg: 45, phiDeg: 225 });
  });

  test('a step of 270° is one of −90°', () => {
    expect(analyse({ linear: '8', phaseStep: '270' }).cut.peakDeg).toBe(30);
  });

  test('a cut along a null has no figures', () => {
    const cut = analyse({ linear: '4', steer: '30' }).cutAt(elevationAt(90));
    expect(cut).toMatchObject({ halfPowerDeg: null, sidelobeDb: null });
  });

  test('arrays that cannot be computed are refused', () => {
    expect(() => analyse({ linear: '4', spacing: '30m', f: '5GHz' })).toThrow(/500.3 wavelengths apart/);
    expect(() =>
      analyse({ linear: '32', spacing: '0.1lambda', phaseStep: '180', taper: 'binomial' }),
    ).toThrow(/cancel/);
  });
});

describe('grating lobes and warnings', () => {
  test.each([
    ['1lambda', '0', [-90, 90]],
    ['1.5lambda', '0', [asinDeg(-2 / 3), asinDeg(2 / 3)]],
    ['1lambda', '60', [asinDeg(Math.sqrt(3) / 2 - 1)]],
    ['0.5lambda', '-90', [90]],
  ])('at %s, steered to %s°, the peak stays the steered lobe', (spacing, steer, lobes) => {
    const { cut, warnings } = analyse({ linear: '8', spacing, steer });
    expect(cut).toMatchObject({ peakDeg: Number(steer), gratingLobesDeg: near(lobes, 5) });
    expect(cut.sidelobeDb).toBeCloseTo(0, 8);
    expect(warnings).toEqual([expect.stringContaining(`${Math.abs(lobes[0]).toFixed(1)}°`)]);
  });

  test('grating lobes off the cut are still warned of', () => {
    const { cut, warnings } = analyse({ planar: '8x8', spacing: '0.8lambda', steer: '45,30' });
    expect(cut.gratingLobesDeg).toEqual([]);
    expect(warnings[0]).toMatch(/^Grating lobe at θ 46.8°, φ 151.0°/);
  });

  test.each<[ArrayFlags, RegExp]>([
    [{ linear: '8', spacing: '0.97lambda' }, /just beyond the horizon/],
    [{ linear: '10', spacing: '0.25lambda', phaseStep: '-108' }, /outside visible space \(sin θ = 1.2\)/],
    [{ linear: '8', spacing: '0.7lambda', steer: '60', element: 'cosine' }, /stronger than the steered beam/],
    [{ geometry: 'cubic', steer: '150', element: 'cosine' }, /send nothing toward/],
    [{ linear: '8', taper: 'taylor:40' }, /set for −40 dB/],
    [{ planar: '8x8', taper: 'taylor:40', steer: '10,45' }, /set for −40 dB/],
    [{ geometry: 'circular', phaseStep: '30,20' }, /step along y has no effect/],
    [{ linear: '8', steer: '30,45' }, /one element wide along y/],
  ])('%j warns', (flags, message) => {
    expect(analyse(flags).warnings).toContainEqual(expect.stringMatching(message));
  });
});
