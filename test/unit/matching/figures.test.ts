import { expect, test } from 'vitest';
import { figuresOf } from '../../../core/matching/figures.ts';
import { seriesImpedance } from '../../../core/networks/elements.ts';
import { linspace } from '../../../core/numerics/scalar.ts';

test('the worst figures of 200,000 points of a series resistor are those of its largest value, R/(R + 100)', () => {
  const measured = seriesImpedance(linspace(0, 100, 200_000), (ohm) => ({ re: ohm, im: 0 }));
  const { reflectionDb, gainDb } = figuresOf(measured);
  expect(reflectionDb[0]).toBeCloseTo(20 * Math.log10(0.5), 9);
  expect(gainDb.min).toBeCloseTo(20 * Math.log10(0.5), 9);
  expect(gainDb.max).toBeCloseTo(0, 9);
});
