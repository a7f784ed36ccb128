import { expect, test } from 'vitest';
import { decimalsIn, formatLength, lengthUnits, restateLengths } from '../../../core/units/lengths.ts';

const { mm, mil } = lengthUnits;

test.each([
  ['A gap of 0.127 mm is under 0.1524 mm.', 'A gap of 5 mil is under 6 mil.'],
  ['25.4 × 50.8 mm', '1000 × 2000 mil'],
  ['from −0.254 mm to 2.54–5.08 mm', 'from −10 mil to 100–200 mil'],
  ['0.508 ± 0.0254 mm', '20 ± 1 mil'],
  ['a port at 2.54,-5.08 mm', 'a port at 100,-200 mil'],
  ['2.54e-7 mm', '0.00001 mil'],
  ['Width\u00a00.787\u00a0mm.', 'Width\u00a031\u00a0mil.'],
  ['3.45 mm is under 3.46 mm', '136 mil is under 136.2 mil'],
  ['3 mm², 2 mm-wave stages, rod 28 mm.out', '3 mm², 2 mm-wave stages, rod 28 mm.out'],
  ['30 mm', '1181 mil'],
  ['“3 mm x” is not a length', '“3 mm x” is not a length'],
  ['up to 25 GHz·mm, on TL2 mm, 35 µm', 'up to 25 GHz·mm, on TL2 mm, 35 µm'],
])('an inch is 25.4 mm: %s', (text, inMil) => {
  expect(restateLengths(text, mil)).toBe(inMil);
  expect(restateLengths(text, mm)).toBe(text);
});

test('a length keeps its resolution in either unit', () => {
  expect([formatLength(0.508e-3), formatLength(0.508e-3, mil)]).toEqual(['0.508', '20']);
  expect([formatLength(6.15e-3, mm, 3), formatLength(6.15e-3, mil, 3)]).toEqual(['6.15', '242.1']);
  expect([decimalsIn(mm, 3), decimalsIn(mil, 3), decimalsIn(mil, 1)]).toEqual([3, 1, 0]);
});

test('a name keeps its millimetres, and a length that ends like it does not', () => {
  expect(
    restateLengths('Four at 30 mm (2) and 54 mm are 254 mm apart', mil, ['Four at 30 mm (2)', '54 mm']),
  ).toBe('Four at 30 mm (2) and 54 mm are 10000 mil apart');
});

test('every length of three or four figures converts back to what was written', () => {
  for (let count = 100; count < 10_000; count++) {
    const written = (count / 100).toFixed(2);
    expect((Number.parseFloat(restateLengths(`${written} mm`, mil)) * 0.0254).toFixed(2)).toBe(written);
  }
});
