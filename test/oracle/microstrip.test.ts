import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyseLine } from '../../core/lines/analyse-line.ts';
import { gcpwKind } from '../../core/lines/kinds/gcpw.ts';
import { lossDbPerM } from '../../core/lines/line-model.ts';
import { microstrip, microstripModel } from '../../core/lines/microstrip.ts';
import { withSideGround } from '../../core/lines/side-ground.ts';
import type { StackUp } from '../../core/lines/substrate.ts';
import { uniformLine } from '../../core/networks/elements.ts';
import { interpolate } from '../../core/networks/interpolate.ts';
import { entry } from '../../core/networks/network.ts';
import { readNetworkFile } from '../../core/networks/read-network-file.ts';
import { abs, arg, div } from '../../core/numerics/complex.ts';
import { SPEED_OF_LIGHT } from '../../core/numerics/constants.ts';
import { amplitudeDb, linspace } from '../../core/numerics/scalar.ts';
import { idealStackUp, MM, worstDifference } from '../support/boards.ts';
import { hasReferenceData, referencePath } from '../support/judges.ts';

const read = (path: string) => readNetworkFile(readFileSync(referencePath(path)), path).network;
const fr4 = {
  ...idealStackUp(4.413, 1.55 * MM),
  tanDelta: 0.0182,
  copperM: 35e-6,
  resistivityOhmM: 1.7e-8,
  roughnessM: 0.15e-6,
};

describe.skipIf(!hasReferenceData())('microstrip', () => {
  const beside = (file: string, stackUp: StackUp = fr4) => {
    const theirs = read(`public/touchstone/tools/${file}`);
    return { theirs, ours: uniformLine(microstripModel.sweep(stackUp, 3 * MM, theirs.frequencyHz), 25 * MM) };
  };

  test('25 mm of line on FR-4 agrees with ADS up to 20 GHz', () => {
    const { ours, theirs } = beside('mlin,freqencyinvariant,kirschning.s2p');
    expect(worstDifference(ours, theirs)).toBeLessThan(0.01);
  });

  test('so it does with a wideband dielectric', () => {
    const { ours, theirs } = beside('mlin,djordjevicsvensson,kirschning.s2p', { ...fr4, referenceHz: 1e9 });
    expect(worstDifference(ours, theirs)).toBeLessThan(0.01);
  });

  // Qucs takes its dielectric loss from the static εeff, where ADS and Etchwave take the dispersed one.
  test('its phase agrees with Qucs up to 20 GHz', () => {
    const { ours, theirs } = beside('mline,hammerstad,kirschning.s2p');
    for (const point of theirs.frequencyHz.keys()) {
      expect(Math.abs(arg(div(entry(ours, point, 1, 0), entry(theirs, point, 1, 0))))).toBeLessThan(1e-3);
    }
  });

  const measured = { ...fr4, epsR: 4.421, tanDelta: 0.0167, copperM: 50e-6, referenceHz: 1e9 };

  /** From the 100 mm by which two boards differ. */
  function measuredLine(name: string, hertz: number): { epsEff: number; lossDbPerM: number } {
    const [short, long] = [100, 200].map((length) => read(`public/measured/${name}${length}.s2p`));
    const steps = linspace(hertz / 50, hertz, 50);
    const [near, far] = [short, long].map((network) => interpolate(network, steps).network);
    const through = Array.from(steps, (_, point) => div(entry(far, point, 1, 0), entry(near, point, 1, 0)));
    const phase = through.reduce((sum, s21, i) => sum + arg(i === 0 ? s21 : div(s21, through[i - 1])), 0);
    return {
      epsEff: ((phase * SPEED_OF_LIGHT) / (2 * Math.PI * hertz * 0.1)) ** 2,
      lossDbPerM: -amplitudeDb(abs(through[49])) / 0.1,
    };
  }

  test.each([1e9, 2.4e9, 5e9])('the measured microstrip at %d Hz', (hertz) => {
    const [ours, theirs] = [microstrip(measured, 3 * MM, hertz), measuredLine('MSL', hertz)];
    expect(Math.abs(ours.epsEff / theirs.epsEff - 1)).toBeLessThan(0.005);
    expect(Math.abs(lossDbPerM(ours) / theirs.lossDbPerM - 1)).toBeLessThan(0.1);
  });

  test.each([1e9, 2.4e9, 5e9])(
    'the measured coplanar line at %d Hz, on the microstrip’s εr',
    (frequencyHz) => {
      const sizes = { widthM: 1.7 * MM, gapM: 0.5 * MM };
      const ours = analyseLine({ kind: gcpwKind, stackUp: measured, frequencyHz, sizes });
      const theirs = measuredLine('CPWG', frequencyHz);
      expect(Math.abs(ours.epsEff / theirs.epsEff - 1)).toBeLessThan(0.02);
      expect(Math.abs(lossDbPerM(ours) / theirs.lossDbPerM - 1)).toBeLessThan(0.1);
    },
  );

  test.each([1e9, 2.4e9, 5e9])('so does microstrip that follows the ground beside it, at %d Hz', (hertz) => {
    const bare = microstripModel.sweep(measured, 1.7 * MM, Float64Array.of(hertz));
    const { alpha, beta } = withSideGround(bare, { stackUp: measured }, 1.7 * MM, [
      { share: 1, gaps: [0.5 * MM, 0.5 * MM] },
    ]);
    const theirs = measuredLine('CPWG', hertz);
    const epsEff = ((beta[0] * SPEED_OF_LIGHT) / (2 * Math.PI * hertz)) ** 2;
    expect(Math.abs(epsEff / theirs.epsEff - 1)).toBeLessThan(0.02);
    expect(Math.abs((20 * Math.LOG10E * alpha[0]) / theirs.lossDbPerM - 1)).toBeLessThan(0.1);
  });
});
