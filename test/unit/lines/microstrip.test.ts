import { expect, test } from 'vitest';
import { lossDbPerM } from '../../../core/lines/line-model.ts';
import {
  microstrip,
  microstripModel,
  substrateWarnings,
  widthWarnings,
} from '../../../core/lines/microstrip.ts';
import { idealStackUp, MM } from '../../support/boards.ts';

const real = {
  ...idealStackUp(),
  copperM: 35e-6,
  resistivityOhmM: 1.724e-8,
  roughnessM: 1e-6,
  tanDelta: 0.002,
};

test.each([
  [14, 7.289],
  [50, 1.424],
  [80, 0.638],
])('%d Ω on 0.508 mm TLX-8 is the reference design’s %d mm', (ohm, millimetres) => {
  const errorAt = (hertz: number) =>
    Math.abs(microstripModel.width(idealStackUp(), ohm, hertz) / (millimetres * MM) - 1);
  expect(errorAt(1e6)).toBeLessThan(3e-4);
  expect(errorAt(5.25e9)).toBeLessThan(0.01);
});

test('synthesis and analysis agree, from foam to alumina', () => {
  for (const epsR of [1, 1.03, 1.3, 2.2, 4.4, 9.8]) {
    for (const ohm of [15, 50, 110]) {
      const stackUp = { ...real, epsR };
      expect(microstrip(stackUp, microstripModel.width(stackUp, ohm, 1e10), 1e10).z0Ohm).toBeCloseTo(ohm, 6);
    }
  }
});

test('in air a narrow strip is a wire of a quarter of its width, and moves at the speed of light', () => {
  const line = microstrip(idealStackUp(1, 10 * MM), 0.2 * MM, 1e9);
  expect(line.z0Ohm / (59.9585 * Math.acosh(10 / 0.05))).toBeCloseTo(1, 3);
  expect(line.wavelengthM).toBeCloseTo(0.299792458, 9);
});

test('a very wide strip loses what parallel plates do', () => {
  const [hertz, stackUp] = [1e9, { ...real, roughnessM: 0 }];
  const line = microstrip(stackUp, 100 * stackUp.heightM, hertz);
  const surfaceOhm = Math.sqrt(Math.PI * hertz * 4e-7 * Math.PI * stackUp.resistivityOhmM);
  const plates = (surfaceOhm * Math.sqrt(2.55)) / (376.73 * stackUp.heightM);
  expect(Math.abs(line.conductorLoss / plates - 1)).toBeLessThan(0.03);
  expect(
    Math.abs(line.dielectricLoss / ((Math.PI * 0.002 * Math.sqrt(2.55)) / 0.299792458) - 1),
  ).toBeLessThan(0.03);
});

test('thickness, resistivity, roughness, loss tangent and frequency each move the result the right way', () => {
  const at = (changes = {}, hertz = 5e9) => microstrip({ ...real, ...changes }, 1.4 * MM, hertz);
  expect(at({ copperM: 70e-6 }).z0Ohm).toBeLessThan(at().z0Ohm - 0.1);
  expect(
    at({ resistivityOhmM: 4 * 1.724e-8, roughnessM: 0 }).conductorLoss / at({ roughnessM: 0 }).conductorLoss,
  ).toBeCloseTo(2, 2);
  expect(at({ roughnessM: 50e-6 }).conductorLoss / at({ roughnessM: 0 }).conductorLoss).toBeCloseTo(2, 2);
  expect(at({ tanDelta: 0.004 }).dielectricLoss / at().dielectricLoss).toBeCloseTo(2, 9);
  expect(at({}, 20e9).epsEff).toBeGreaterThan(at().epsEff + 0.03);
  expect(lossDbPerM(at({ copperM: 0, tanDelta: 0 }))).toBe(0);
});

test('outside its range the model says so', () => {
  expect(() => microstripModel.width(real, 400, 5e9)).toThrow(
    /no microstrip on this substrate has 400 Ω; it gives/,
  );
  expect(widthWarnings(real, 0.02 * MM, 5e9).join()).toMatch(/outside the line model's range/);
  expect(widthWarnings(real, 20 * MM, 5e9).join()).toMatch(/resonates across its width/);
  expect(substrateWarnings({ ...real, heightM: 5 * MM }, 1e6, 1e10).join()).toMatch(
    /0.13 free-space.*skin depths/,
  );
  expect([...widthWarnings(real, 1.4 * MM, 5e9), ...substrateWarnings(real, 5e9, 5e9)]).toEqual([]);
});
