import { expect, test } from 'vitest';
import { type Route, route } from '../../core/circuits/route.ts';
import { separation } from '../../core/geometry/measure.ts';
import { facing, placePoint, placePose } from '../../core/geometry/placement.ts';
import { boxAround, distance, type Polygon, point, rectangle } from '../../core/geometry/plane.ts';
import { findSubstrate } from '../../core/library/laminates.ts';
import { centreSweep, siteOf } from '../../core/matching/site.ts';
import { cascade } from '../../core/networks/connect.ts';
import { entry } from '../../core/networks/network.ts';
import { arg, mul, polar } from '../../core/numerics/complex.ts';
import { seededRandom } from '../../core/numerics/random.ts';
import { toDegrees, toRadians } from '../../core/numerics/scalar.ts';
import { type Port, portsOf } from '../../core/parts/define-part.ts';
import { definitionOf, paramsSchema } from '../../core/parts/registry.ts';
import { boardWith, MM, WLAN } from '../support/boards.ts';

const site = siteOf(boardWith(findSubstrate('TLX-8 0.508mm').substrate), WLAN);
const widthM = site.lineWidthM;
const port = (x: number, y: number, degrees: number): Port => ({
  x: x * MM,
  y: y * MM,
  angle: toRadians(degrees),
  widthM,
});
const start = port(0, 0, 0);

/** The parts' own ports and copper, put end to end. */
function laid(from: Port, { parts }: Route) {
  let end = from;
  const copper = parts.map((part): Polygon => {
    const [first, second] = portsOf(part, site.board);
    const at = facing(end, first);
    end = { ...second, ...placePose(at, second) };
    return part.definition.copper(part.params, site.board).shapes[0].polygon.map((p) => placePoint(at, p));
  });
  return { end, copper };
}

function expectSound(from: Port, to: Port, found: Route): void {
  const { end, copper } = laid(from, found);
  expect(distance(end, to)).toBeLessThan(1e-8);
  expect(Math.abs(arg(polar(1, end.angle - to.angle - Math.PI)))).toBeLessThan(1e-7);

  const sweep = centreSweep(site);
  const whole = cascade(found.parts.map(({ definition, params }) => definition.network(params, sweep)));
  const miss = arg(mul(entry(whole, 0, 1, 0), polar(1, toRadians(found.degrees))));
  expect(Math.abs(toDegrees(miss))).toBeLessThan(0.02);
  for (const { definition, params } of found.parts) {
    paramsSchema(definitionOf(definition.kind)).parse(params);
    expect(definition.warnings?.(params, sweep)).toEqual([]);
  }

  // Parts with more than a U-turn's length between them keep a substrate's height apart.
  const coarse = copper.map((polygon) => polygon.filter((_, i) => polygon.length < 9 || i % 4 === 0));
  const lengths = found.parts.map(
    ({ params }) => params.lengthM ?? params.radiusM * toRadians(Math.abs(params.degrees)),
  );
  let closest = Infinity;
  for (let a = 0; a < coarse.length; a++) {
    for (let b = a + 2, between = lengths[a + 1]; b < coarse.length; between += lengths[b++])
      if (between > 3 * widthM) closest = Math.min(closest, separation(coarse[a], coarse[b]).lengthM);
  }
  expect(closest).toBeGreaterThan(site.board.stackUp.heightM);
}

test('joins random ports exactly, at the length asked for, without crowding itself', () => {
  const random = seededRandom(4);
  for (let run = 0; run < 120; run++) {
    const heading = (): number => (run % 2 ? 360 * random() : 90 * Math.floor(4 * random()));
    const from = port(50 * random(), 50 * random(), heading());
    const { x, y } = placePoint({ ...from, angle: 7 * random() }, point((9 + 40 * random() ** 2) * MM, 0));
    const to = port(x / MM, y / MM, heading());
    const short = route(from, to, { widthM }, site, []);
    expectSound(from, to, short);
    const degrees = short.degrees + 720 * random() ** 3;
    const long = route(from, to, { widthM, degrees }, site, []);
    expect(Math.abs(long.degrees - degrees)).toBeLessThan(0.01);
    expectSound(from, to, long);
  }
});

test('ports in line get one line, and ports square to each other get right angles', () => {
  expect(route(start, port(0.3, 0, 180), { widthM }, site, []).parts).toHaveLength(1);
  const turns = (to: Port) =>
    route(start, to, { widthM }, site, []).parts.flatMap(({ params }) => params.degrees ?? []);
  expect(turns(port(20, 15, -90))).toEqual([90]);
  expect(turns(port(20, -15, 180))).toEqual([-90, 90]);
});

test('a length that is too short is refused with one that can be had', () => {
  const to = port(20, 15, 180);
  let shortest = Number.NaN;
  try {
    route(start, to, { widthM, degrees: 30 }, site, []);
  } catch (error) {
    shortest = Number(/shortest between these ports is ([\d.]+)°/.exec(error.message)?.[1]);
  }
  const asTheCrowFlies = (360 * 25 * MM) / site.wavelengthM;
  expect(shortest / asTheCrowFlies).toBeGreaterThan(0.99);
  expect(shortest / asTheCrowFlies).toBeLessThan(1.03);
  expectSound(start, to, route(start, to, { widthM, degrees: shortest }, site, []));
});

test.each([
  ['a curve straight from each', port(2, 2, -135)],
  ['a loop', port(0, 2.5, -30)],
])('ports that are two widths apart are joined by %s', (_, to) => {
  expectSound(start, to, route(start, to, { widthM }, site, []));
});

test('ports that overlap askew are refused', () => {
  expect(() => route(start, port(0.2, 0.5, 180), { widthM }, site, [])).toThrow(/running into itself/);
});

test.each([
  ['round a block', undefined, point(20 * MM, 0)],
  ['with its humps away from a block on the left', 600, point(20 * MM, 7 * MM)],
  ['with its humps away from a block on the right', 600, point(20 * MM, -7 * MM)],
])('goes %s', (_, degrees, centre) => {
  const [to, block] = [port(40, 0, 180), rectangle(boxAround(centre, 16 * MM, 8 * MM))];
  const own = [-2, 42].map((x) => rectangle(boxAround(point(x * MM, 0), 4 * MM, widthM)));
  const found = route(start, to, { widthM, degrees }, site, [block, ...own]);
  expectSound(start, to, found);
  for (const polygon of laid(start, found).copper)
    expect(separation(polygon, block).lengthM).toBeGreaterThan(site.board.process.minGapM);
});
