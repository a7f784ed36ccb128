import { describe, expect, test } from 'vitest';
import { arrayFromFlags } from '../../../cli/array-flags.ts';
import { withEdit, withGeometry } from '../../../core/antennas/edit-array.ts';
import { envelopeOf } from '../../../core/antennas/envelope.ts';
import { withPositions } from '../../../core/antennas/imports.ts';
import { scanLossDb } from '../../../core/antennas/scan.ts';
import { asGeometry, asSteering } from '../../../core/antennas/switch-kind.ts';
import { abs, arg, complexList } from '../../../core/numerics/complex.ts';
import { amplitudeDb, powerDb, toRadians } from '../../../core/numerics/scalar.ts';
import { encodeText } from '../../../core/text/encoding.ts';
import { analyse, asinDeg, levelDb, near } from '../../support/arrays.ts';

describe('squint', () => {
  const flags = { linear: '16', f: '5GHz', steer: '30', at: '5.5GHz' };

  test('fixed phases keep f·sin θ', () => {
    expect(analyse(flags).cut.peakDeg).toBeCloseTo(asinDeg(0.5 / 1.1), 5);
  });

  test('a true delay keeps θ', () => {
    expect(analyse({ ...flags, delay: true }).cut.peakDeg).toBeCloseTo(30, 5);
  });

  test('a dipole keeps its length, so at twice the frequency it is a full-wave one', () => {
    expect(analyse({ linear: '1', element: 'dipole', f: '1GHz', at: '2GHz' }).directivityDbi).toBeCloseTo(
      powerDb(2.411),
      3,
    );
  });
});

describe('nulls', () => {
  test.each([
    [{ linear: '12', steer: '10' }],
    [{ planar: '6x5', steer: '10', element: 'dipole:30' }],
    [{ geometry: 'spherical:40', steer: '10', element: 'cosine' }],
  ])('%j sends nothing where it is told not to, and keeps its beam', (flags) => {
    const [plain, nulled] = [analyse(flags), analyse({ ...flags, null: ['-40', '55,20'] })];
    expect(Math.max(levelDb(nulled, -40), levelDb(nulled, 55, 20))).toBeLessThan(-150);
    expect(Math.abs(nulled.directivityDbi - plain.directivityDbi)).toBeLessThan(1);
  });

  test('one null costs a uniform line 1 − |AF|² of its gain', () => {
    const plain = analyse({ linear: '8' });
    const nulled = analyse({ linear: '8', null: ['21'] });
    const dbiAtBroadside = levelDb(nulled, 0) + nulled.beam.dbi;
    expect(dbiAtBroadside - plain.beam.dbi).toBeCloseTo(powerDb(1 - 10 ** (levelDb(plain, 21) / 10)), 8);
  });

  test('the user’s own elements are left alone', () => {
    const edits = [
      { index: 2, isOff: true as const },
      { index: 0, weight: { amplitude: 3, phaseDeg: 0 } },
      { index: 7, weight: { amplitude: 1.5, phaseDeg: 40 } },
    ];
    const nulled = analyse({ linear: '8', null: ['33'] }, { edits });
    const weights = complexList(nulled.weights);
    expect([abs(weights[2]), abs(weights[7]) / abs(weights[0]), arg(weights[7])]).toEqual(
      near([0, 0.5, toRadians(40)], 9),
    );
    expect(levelDb(nulled, 33)).toBeLessThan(-150);
  });

  test('a null on the beam is refused', () => {
    expect(() => analyse({ linear: '8', steer: '20', null: ['20'] })).toThrow(/leave no beam/);
  });
});

describe('steps of hardware', () => {
  test.each([2, 3, 4])('%d bits cost a long line sinc²(π/2ᵇ) of its gain', (bits) => {
    const flags = { linear: '400', steer: '23.7' };
    const half = Math.PI / 2 ** bits;
    const lossDb = analyse({ ...flags, phaseBits: `${bits}` }).beam.dbi - analyse(flags).beam.dbi;
    expect(lossDb).toBeCloseTo(amplitudeDb(Math.sin(half) / half), 1);
  });

  test('amplitudes take the nearest step', () => {
    const { weights } = analyse({ linear: '8', taper: 'chebyshev:30', amplitudeStep: '2' });
    expect(
      complexList(weights)
        .map((weight) => amplitudeDb(abs(weight)))
        .slice(0, 4),
    ).toEqual(near([-12, -6, -2, 0], 9));
  });
});

describe('figures', () => {
  test('a large aperture loses cos θ as it scans', () => {
    expect(scanLossDb(analyse({ planar: '48x48', element: 'cosine:0.5', steer: '50' }))).toBeCloseTo(
      -powerDb(Math.cos(toRadians(50))),
      1,
    );
  });

  test('a short dipole is cross-polarised by Ludwig’s closed form', () => {
    const analysis = analyse({ linear: '1', element: 'hertzian' });
    const cut = analysis.cutAt({ plane: 'elevation', phiDeg: 45 });
    const at = cut.anglesDeg.findIndex((angle) => Math.abs(angle - 60) < 1e-9);
    expect(analysis.crossPolarAt(cut)[at]).toBeCloseTo(
      powerDb(1.5) + amplitudeDb((1 - Math.cos(toRadians(60))) / 2),
      8,
    );
    expect(analysis.frontToBackDb).toBeCloseTo(0, 9);
    expect(analyse({ planar: '4x4', element: 'cosine', steer: '30,45' })).toMatchObject({
      crossPolarDb: null,
      frontToBackDb: null,
    });
  });

  test('the width across the cut is that of the other side, and the far field starts at 2D²/λ', () => {
    const { widthAcrossDeg } = analyse({ planar: '3x8' });
    expect(widthAcrossDeg).toBeCloseTo(12.8, 2);
    expect(analyse({ linear: '8' }).farFieldM).toBeCloseTo(2 * 4 ** 2, 9);
  });

  test('a rod’s realised gain counts its mismatch', () => {
    const { realisedGainDbi, gainDbi, activeReflections } = analyse({
      linear: '1',
      element: 'rod:0.15lambda',
    });
    const [gamma] = complexList(activeReflections);
    expect(abs(gamma)).toBeGreaterThan(0.7);
    expect(realisedGainDbi - gainDbi).toBeCloseTo(powerDb(1 - abs(gamma) ** 2), 9);
  });
});

describe('random errors', () => {
  const analysis = analyse({ linear: '64', taper: 'chebyshev:70' });
  const none = { amplitudeDb: 0, phaseDeg: 0, failedShare: 0, trials: 200, seed: 3 };

  test('phase errors fill the sidelobes with Rayleigh noise of σ²/D', () => {
    const { anglesDeg, dbi, peakDb } = envelopeOf(analysis, analysis.cut, { ...none, phaseDeg: 10 });
    const far = (levels: Float64Array) =>
      levels.filter((_, at) => Math.abs(anglesDeg[at]) > 15 && Math.abs(anglesDeg[at]) < 70);
    const mean = (levels: Float64Array) =>
      far(levels).reduce((sum, level) => sum + level, 0) / far(levels).length;
    const noise = 1 - Math.exp(-(toRadians(10) ** 2));
    expect(Math.abs(mean(dbi[1]) - powerDb(noise * Math.LN2))).toBeLessThan(0.2);
    expect(Math.abs(mean(dbi[2]) - powerDb(noise * Math.log(20)))).toBeLessThan(0.2);
    expect(peakDb[1]).toBeCloseTo(powerDb(1 - noise), 1);
  });

  test('failures lower the peak by the share that is left, the same for the same seed', () => {
    const [first, second] = [0, 1].map(
      () => envelopeOf(analysis, analysis.cut, { ...none, trials: 100, failedShare: 0.2 }).peakDb,
    );
    expect(Math.abs(first[1] - amplitudeDb(0.8))).toBeLessThan(0.25);
    expect(second).toEqual(first);
  });
});

describe('edits', () => {
  const array = arrayFromFlags({ planar: '4x3', steer: '25,40', taper: 'hamming' });

  test('a grid as a list has the same weights, and so has the same beam by phase steps', () => {
    const listed = withGeometry(array, asGeometry(array, 'list'));
    const excitation = {
      ...array.excitation,
      steering: asSteering(array, array.excitation.steering, 'phase-step'),
    };
    const { weights } = analyse({ linear: '1' }, array);
    expect([...analyse({ linear: '1' }, listed).weights]).toEqual(near([...weights], 9));
    expect([...analyse({ linear: '1' }, { ...listed, excitation }).weights]).toEqual(near([...weights], 3));
  });

  test('an edit that is taken back leaves nothing, and edits go with the count', () => {
    const edited = withEdit(array, 5, { isOff: true });
    expect(withEdit(edited, 5, { isOff: undefined })).toEqual(array);
    expect(withGeometry(edited, { ...array.geometry, spacingXM: 0.4 }).edits).toEqual(edited.edits);
    expect(withGeometry(edited, { ...array.geometry, rows: 2 })).not.toHaveProperty('edits');
  });

  test('a new list of places says which elements stay where they were moved', () => {
    const moved = withEdit(arrayFromFlags({ linear: '2' }), 1, { positionM: [1, 0, 0] });
    const { warnings } = withPositions(moved, encodeText('x (mm), y (mm)\n0, 0\n30, 0'), 'pair.csv');
    expect(warnings).toEqual([expect.stringMatching(/moved stay there.*: 2\./)]);
  });

  test('with its middle off and an end moved, a line of three is a pair', () => {
    const edits = [
      { index: 1, isOff: true as const },
      { index: 2, positionM: [0, 0, 0] as const },
    ];
    expect(analyse({ linear: '3' }, { edits }).cut.halfPowerDeg).toEqual(near([-30, 30], 5));
  });
});
