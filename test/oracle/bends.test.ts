import { describe, expect, test } from 'vitest';
import { turn } from '../../core/geometry/track.ts';
import { curveFactor, mitreJunction } from '../../core/lines/bends.ts';
import { gapSusceptances } from '../../core/lines/gap.ts';
import { cascade } from '../../core/networks/connect.ts';
import { uniformLine } from '../../core/networks/elements.ts';
import { entry } from '../../core/networks/network.ts';
import { starNetwork } from '../../core/networks/star.ts';
import { abs } from '../../core/numerics/complex.ts';
import { SPEED_OF_LIGHT } from '../../core/numerics/constants.ts';
import { toDegrees } from '../../core/numerics/scalar.ts';
import { stripsOn } from '../../core/parts/board.ts';
import { definitionOf } from '../../core/parts/registry.ts';
import { boardWith, fixtureBytes, idealStackUp, MM, sweepOf, worstDifference } from '../support/boards.ts';

const mitred = definitionOf('mitred bend');

describe('within 0.04 of openEMS where they do not warn, but for a meander on a thick substrate', () => {
  const paramsOf = {
    'mitred bend': ({ mitrePercent }) => ({ degrees: 90, mitre: 'typed', mitrePercent }),
    'curved bend': ({ radiusMm }) => ({ degrees: 90, radiusM: radiusMm * MM }),
    gap: ({ gapMm }) => ({ gapM: gapMm * MM }),
    meander: ({ radiusMm, legMm, widthMm, frequencyHz: [frequencyHz] }, sweep) => {
      // The electrical length at which the part draws the copper that was solved.
      const [strip, radiusM] = [stripsOn(sweep, widthMm * MM)(0), radiusMm * MM];
      const arcs = [0.5, 1, 0.5].map((half) => turn(radiusM, half * Math.PI));
      const lengthM = arcs.reduce((sum, arc) => sum + arc.lengthM * curveFactor(strip, arc), 2 * legMm * MM);
      return {
        spanM: 4 * radiusM,
        pitchM: 2 * radiusM,
        humps: 1,
        frequencyHz,
        degrees: toDegrees(strip.beta * lengthM),
      };
    },
  };
  /** It misses the aim, and must not grow past this. */
  const MEANDER_MISS = 0.046;
  const cases = JSON.parse(fixtureBytes('em/bends.json').toString());

  test.each(cases.map((solved, index) => [solved.kind, index, solved]))('%s, case %d', (kind, _, solved) => {
    const sweep = sweepOf(solved.frequencyHz, boardWith(idealStackUp(solved.epsR, solved.heightMm * MM)));
    const widthM = solved.widthMm * MM;
    const ownM = kind === 'gap' ? sweep.board.process.minTrackM : 0;
    const lead = uniformLine(sweep.line(widthM), solved.leadMm * MM - ownM);
    const params = { widthM, ...paramsOf[kind](solved, sweep) };
    const part = definitionOf(kind).network(params, sweep);
    const whole = cascade([lead, part, lead]);
    const byPoint = solved.frequencyHz.map((hertz: number, point: number) => ({
      isWarned: definitionOf(kind).warnings(params, sweepOf([hertz], sweep.board)).length > 0,
      miss: worstDifference(
        { s: whole.s.slice(8 * point, 8 * point + 8) },
        { s: solved.s.slice(8 * point, 8 * point + 8) },
      ),
    }));
    // The first point is judged even where it is warned of, so that no case goes unjudged.
    for (const { miss } of byPoint.filter(({ isWarned }, point) => point === 0 || !isWarned))
      expect(miss).toBeLessThan(kind === 'meander' ? MEANDER_MISS : 0.04);
  });
});

describe('against Kirschning, Jansen and Koster’s fits to measured right angles', () => {
  // Picofarads per metre of width, and nanohenries in each arm per metre of height.
  const fits = {
    0: (u, er) => [(10.35 * er + 2.5) * u + 2.6 * er + 5.64, 220 * (1 - 1.35 * Math.exp(-0.18 * u ** 1.39))],
    50: (u, er) => [
      (3.93 * er + 0.62) * u + 7.6 * er + 3.8,
      440 * (1 - 1.062 * Math.exp(-0.177 * u ** 0.947)),
    ],
  };
  test.each([0, 50])('a mitre of %d %', (mitrePercent) => {
    const [heightM, hertz] = [0.635 * MM, 5e9];
    for (const [epsR, u] of [
      [2.5, 1],
      [2.5, 3],
      [4.4, 2],
      [9.8, 0.5],
      [9.8, 1],
      [9.8, 2],
    ]) {
      const sweep = sweepOf([hertz], boardWith(idealStackUp(epsR, heightM)));
      const [pF, nH] = fits[mitrePercent](u, epsR);
      const omega = 2 * Math.PI * hertz;
      const arm = { turns: 1, seriesReactanceOhm: omega * nH * 1e-9 * heightM, z0Ohm: 50, radians: 0 };
      const tee = starNetwork(2, sweep.frequencyHz, () => ({
        arms: [arm, arm],
        susceptance: omega * pF * 1e-12 * u * heightM,
      }));
      const own = mitred.network({ widthM: u * heightM, degrees: 90, mitre: 'typed', mitrePercent }, sweep);
      expect(worstDifference(own, tee)).toBeLessThan(0.04);
    }
  });
});

describe('a guide with no fringing', () => {
  const guide = { widthM: 1, plateWidthM: 1, recededM: 0, z0Ohm: 1, beta: 1e-3, epsEff: 1, frequencyHz: 1 };

  test('has the 0.559 squares of a whole right angle: 1 − 2 ln 2 / π', () => {
    const [half] = mitreJunction(idealStackUp(), guide, { radians: Math.PI / 2, depthM: 0, armM: 0.5 }).arms;
    expect((2 * (half.radians + half.seriesReactanceOhm)) / guide.beta).toBeCloseTo(
      1 - (2 * Math.LN2) / Math.PI,
      3,
    );
  });

  test('has, in a long curve, the inductance of an annulus', () => {
    expect(curveFactor(guide, turn(5, 1000)) ** 2).toBeCloseTo(1 / (5 * Math.log(5.5 / 4.5)), 4);
  });
});

test.each([20, 45, 90, 120])('the best mitre of %d° reflects less than half as much as none', (degrees) => {
  const reflection = (mitre: string) =>
    abs(
      entry(mitred.network({ widthM: 1.41 * MM, degrees, mitre, mitrePercent: 0 }, sweepOf([5e9])), 0, 0, 0),
    );
  expect(reflection('best')).toBeLessThan(reflection('typed') / 2);
});

test('a wide stripline gap has the fringing of Cohn’s coupled strips, in both modes', () => {
  const [b, gapM, widthM, beta] = [2 * MM, 0.3 * MM, 1, 10];
  const stackUp = { ...idealStackUp(1, b / 2), kind: 'stripline' as const };
  const strip = {
    widthM,
    plateWidthM: widthM,
    recededM: 0,
    z0Ohm: 1,
    beta,
    epsEff: 1,
    frequencyHz: (beta * SPEED_OF_LIGHT) / (2 * Math.PI),
  };
  const { series, shunt } = gapSusceptances(stackUp, strip, gapM);
  // Cohn's exact capacitance of a strip is 4ε·K(k)/K(k'), which for a wide one is that of plates this wide.
  const plates = (k: number): number => (2 * b * Math.log(4 / Math.sqrt(1 - k * k))) / Math.PI;
  const [w, x] = [2 * Math.PI, (Math.PI * gapM) / (2 * b)];
  const freeEdge = (plates(Math.tanh(w)) - (2 * b * w) / Math.PI) / 2;
  const facingEdge = (k: number): number => plates(k) - plates(Math.tanh(w)) + freeEdge;
  expect(shunt / beta / facingEdge(Math.tanh(w) * Math.tanh(w + x))).toBeCloseTo(1, 3);
  expect((shunt + 2 * series) / beta / facingEdge(Math.tanh(w) / Math.tanh(w + x))).toBeCloseTo(1, 3);
});
