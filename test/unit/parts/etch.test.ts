import { describe, expect, test } from 'vitest';
import { cascade } from '../../../core/networks/connect.ts';
import { linspace } from '../../../core/numerics/scalar.ts';
import { stripsOn } from '../../../core/parts/board.ts';
import { step } from '../../../core/parts/junctions.ts';
import { line } from '../../../core/parts/line.ts';
import { boardWith, MM, sweepOf, worstDifference } from '../../support/boards.ts';
import { copperCases, networkOfPart } from '../../support/copper-cases.ts';

const etchedBy = (mm: number) => sweepOf([2e9, 5e9, 7e9], { ...boardWith(), overEtchM: mm * MM });

/** A wide section between two narrow leads. */
const section = ({ narrowMm, wideMm, lengthMm, leadMm }, sweep) => {
  const [narrowM, wideM] = [narrowMm * MM, wideMm * MM];
  const lead = line({ widthM: narrowM, lengthM: leadMm * MM });
  const parts = [
    lead,
    step({ fromM: narrowM, toM: wideM }),
    line({ widthM: wideM, lengthM: lengthMm * MM }),
    step({ fromM: wideM, toM: narrowM }),
    lead,
  ];
  return cascade(parts.map((part) => networkOfPart(part, sweep)));
};

const stubs = (e: number) => ({
  fromMm: 0.8 - 2 * e,
  toMm: 1.4 - 2 * e,
  leadMm: 2 + e,
  stubWidthMm: 1 - 2 * e,
  // Its root moves toward the centre line by as much as its end does.
  stubLengthMm: 4,
});

/** How far the corner between a lead and an edge at this angle to it slides, as both recede by 1. */
const slide = (radians: number) => Math.tan(radians / 2);
const TAPER_SLIDE = slide(Math.atan(2 / 3));
const RADIAL_SLIDE = slide(Math.PI / 6);

// Each circuit is redrawn with every edge moved in by e. A taper redrawn so is sliced at other places, and a radial
// stub has a slightly different arc.
const circuits: [string, (sizes, sweep) => { s: Float64Array }, (e: number) => object, number][] = [
  [
    'steps',
    section,
    (e) => ({ narrowMm: 0.5 - 2 * e, wideMm: 5 - 2 * e, lengthMm: 4 - 2 * e, leadMm: 2 + e }),
    1e-9,
  ],
  ['a tee with an open stub', copperCases.tee, stubs, 1e-9],
  ['a cross with open stubs', copperCases.cross, stubs, 1e-9],
  [
    'a taper',
    copperCases.taper,
    (e) => ({
      fromMm: 0.6 - 2 * e,
      toMm: 4.6 - 2 * e,
      lengthMm: 3,
      leadMm: 2 + e * TAPER_SLIDE,
      endLeadMm: 2 - e * TAPER_SLIDE,
    }),
    1e-3,
  ],
  [
    'a radial stub',
    copperCases.radial,
    (e) => ({
      widthMm: 0.8 - 2 * e,
      lengthMm: 4 - e - e * RADIAL_SLIDE,
      degrees: 60,
      leadMm: 1 + e * RADIAL_SLIDE,
    }),
    2e-3,
  ],
];

describe.each(circuits)('%s', (_, solve, drawn, tolerance) => {
  test.each([0.04, -0.04])('over-etched by %d mm is the circuit redrawn with receded edges', (e) => {
    const etched = solve(drawn(0), etchedBy(e));
    expect(worstDifference(etched, solve(drawn(e), etchedBy(0)))).toBeLessThan(tolerance);
    expect(worstDifference(etched, solve(drawn(0), etchedBy(0)))).toBeGreaterThan(0.02);
  });

  test('has the same slope on both sides of no etch error', () => {
    const [below, at, above] = [-1e-4, 0, 1e-4].map((e) => solve(drawn(0), etchedBy(e)));
    const mean = below.s.map((value, i) => (value + above.s[i]) / 2);
    expect(worstDifference(at, { s: mean })).toBeLessThan(1e-3 * worstDifference(below, above));
  });
});

test('a track that would be etched away thins smoothly to a tenth of its width', () => {
  const widths = Array.from(linspace(0, 0.3, 301), (e) => stripsOn(etchedBy(e), 0.2 * MM)(0).widthM / MM);
  const slopes = widths.slice(1).map((width, i) => (width - widths[i]) / 0.001);
  expect(slopes[0]).toBeCloseTo(-2, 9);
  expect(widths.at(-1)).toBeCloseTo(0.02, 6);
  expect(Math.max(...slopes.slice(1).map((slope, i) => Math.abs(slope - slopes[i])))).toBeLessThan(0.2);
});
