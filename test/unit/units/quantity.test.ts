import { expect, test } from 'vitest';
import type { Dimension } from '../../../core/units/dimensions.ts';
import { formatBand, formatFixed, formatQuantity } from '../../../core/units/format.ts';
import { parseQuantity } from '../../../core/units/quantity.ts';

test.each<[string, Dimension, number]>([
  ['20 mil', 'length', 0.508e-3],
  ['20mils', 'length', 0.508e-3],
  ['1,41 mm', 'length', 1.41e-3],
  ['lambda/4', 'length', 0.01],
  ['0.5λ + 1mm', 'length', 0.021],
  ['1/16 in', 'length', 1.5875e-3],
  ['35µm', 'thickness', 35e-6],
  ['5.25ghz', 'frequency', 5.25e9],
  ['433 MHz', 'frequency', 433e6],
  ['2.2pf', 'capacitance', 2.2e-12],
  ['1kΩ', 'resistance', 1000],
  ['sqrt(50*200)', 'resistance', 100],
  ['−110°', 'degrees', -110],
  ['-15 dB', 'decibels', -15],
  ['14dBm', 'dbm', 14],
  ['2,5 %', 'percent', 2.5],
  ['10²', 'number', 100],
  ['2*10⁻³', 'number', 0.002],
])('%s', (text, dimension, value) => {
  expect(parseQuantity(text, dimension, { wavelengthM: 0.04 }) / value).toBeCloseTo(1, 12);
});

test('a bare number is in the unit that the field shows, and needs a unit where none is shown', () => {
  expect(parseQuantity('1.5', 'length', { bareUnit: 1e-3 })).toBe(1.5e-3);
  expect(() => parseQuantity('1.5', 'length')).toThrow(/needs a unit/);
});

test.each([
  '3 GHz',
  'mm',
  'abc',
  '1/0',
  'a = 3',
  '1:1e9',
  '[1, 2]',
  'import("x")',
  'sqrt(-1)',
  '1.2.3 mm',
  'lambda',
  '',
  '"1"',
])('“%s” is refused as a length', (text) => {
  expect(() => parseQuantity(text, 'length', { bareUnit: 1e-3 })).toThrow(
    expect.objectContaining({ name: 'InputError' }),
  );
});

test.each<[string, Dimension]>([
  ['2 %', 'number'],
  ['5%', 'length'],
  ['50 dB', 'resistance'],
  ['3 %', 'decibels'],
  ['3 dB', 'percent'],
])('the unit of %s is not dropped to make it a %s', (text, dimension) => {
  expect(() => parseQuantity(text, dimension, { bareUnit: 1 })).toThrow(/is not a/);
});

test('values are shown in their natural unit, with a true minus and no minus zero', () => {
  expect(formatQuantity(1e-8, 'capacitance')).toBe('10 nF');
  expect(formatBand(868e6, 1.2e9)).toBe('0.868–1.2 GHz');
  expect([formatFixed(-15.04, 1), formatFixed(-0.04, 1)]).toEqual(['−15.0', '0.0']);
});

test('a comma that could part thousands is refused in the units that run to thousands', () => {
  expect(() => parseQuantity('5,250 MHz', 'frequency')).toThrow('write 5250 MHz or 5.250 MHz');
  expect(() => parseQuantity('1,000Ω', 'resistance')).toThrow('ambiguous');
  expect(parseQuantity('5,250 GHz', 'frequency')).toBe(5.25e9);
  expect(parseQuantity('0,125 MHz', 'frequency')).toBe(125e3);
});
