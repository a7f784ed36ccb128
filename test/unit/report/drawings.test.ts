import { expect, test } from 'vitest';
import type { Polygon } from '../../../core/geometry/plane.ts';
import { plotIn } from '../../../core/graphs/design-graphs.ts';
import { contoursAt } from '../../../core/report/contours.ts';
import { lineChart } from '../../../core/report/line-chart.ts';
import { html } from '../../../core/report/markup.ts';
import { uvChart } from '../../../core/report/uv-chart.ts';
import { lengthUnits } from '../../../core/units/lengths.ts';

const SIDE = 41;
const sampled = (at: (x: number, y: number) => number): Float32Array =>
  Float32Array.from({ length: SIDE * SIDE }, (_, index) => at(index % SIDE, Math.floor(index / SIDE)));

const areaOf = (polygon: Polygon): number =>
  polygon.reduce((sum, a, at) => {
    const b = polygon[(at + 1) % polygon.length];
    return sum + (a.x * b.y - b.x * a.y) / 2;
  }, 0);

test('the contours of a ring are its two circles, one the other way round', () => {
  const ring = sampled((x, y) => -Math.abs(Math.hypot(x - 20, y - 20) - 12));
  const [inner, outer, ...rest] = contoursAt(ring, SIDE, -3.5)
    .map(areaOf)
    .sort((a, b) => a - b);
  expect(rest).toEqual([]);
  expect(outer / (Math.PI * 15.5 ** 2)).toBeCloseTo(1, 2);
  expect(inner / (Math.PI * 8.5 ** 2)).toBeCloseTo(-1, 2);
});

test('a contour that meets the edge of the grid is closed along it, and a null is no hindrance', () => {
  const slope = sampled((x) => (x === 0 ? -Infinity : x));
  expect(contoursAt(slope, SIDE, 29.75).map(areaOf)).toEqual([10.25 * 40]);
  expect(contoursAt(slope, SIDE, 0.5).map(areaOf)).toEqual([39 * 40]);
});

test('a u–v map has u to the right and v up, with the beam on its lobe', () => {
  // θ = 30° and φ = 90° is u = 0, v = 0.5.
  const dbi = sampled((x, y) => -Math.hypot(x - 20, y - 30));
  const { text } = uvChart({ side: SIDE, dbi }, 0, { thetaDeg: 30, phiDeg: 90, dbi: 0 });
  const highest = [...text.matchAll(/fill="#\w+" d="M([^"]*)Z"/g)].at(-1)?.[1].split(' ').map(Number) ?? [];
  const middle = (axis: number): number => {
    const values = highest.filter((_, at) => at % 2 === axis);
    return (Math.min(...values) + Math.max(...values)) / 2;
  };
  const radius = Number(/class="frame" r="(\d+)"/.exec(text)?.[1]);
  expect([middle(0), middle(1)]).toEqual([0, -radius / 2]);
  expect(text).toContain(`class="beam" cx="0" cy="${-radius / 2}"`);
});

test('a trace lies where its axes say, and is lifted over a gap', () => {
  const { text } = lineChart('Ramp', 'half', {
    x: { label: 'x', unit: '', values: [0, 1, 2, 4] },
    y: { unit: '', domain: [-10, 10] },
    series: [{ label: 'y', values: [-10, 0, Number.NaN, 10], trace: 0 }],
  });
  const [width, height] = /class="frame" width="(\d+)" height="(\d+)"/.exec(text)?.slice(1).map(Number) ?? [];
  expect(text).toContain(`d="M0 ${height}h0L${width / 4} ${height / 2}M${width} 0h0"`);
  expect(text).toContain(`x="${width / 4}" y="${height + 13}">1</text>`);
});

test('text is escaped once, however deeply it is nested', () => {
  expect(html`<p title="${'"'}">${[html`<b>${'<&>'}</b>`, false, 'x']}</p>`.text).toBe(
    '<p title="&#34;"><b>&#60;&#38;&#62;</b>x</p>',
  );
});

test('a plot along a length follows the unit, and one along anything else does not', () => {
  const plot = (unit: string) => ({
    title: '',
    along: { label: '', unit },
    values: [25.4],
    unit: '°',
    series: [],
  });
  expect(plotIn(plot('mm'), lengthUnits.mil)).toMatchObject({
    along: { unit: 'mil' },
    values: [expect.closeTo(1000, 9)],
  });
  expect(plotIn(plot('V'), lengthUnits.mil)).toEqual(plot('V'));
});
