import { describe, expect, test } from 'vitest';
import { analyseLine, type LineAnalysis, type LineRequest } from '../../../core/lines/analyse-line.ts';
import { calculationOn } from '../../../core/lines/calculator.ts';
import { findLineKind, lineKinds } from '../../../core/lines/kinds/registry.ts';
import type { LineFigures } from '../../../core/lines/line-model.ts';
import type { LineSizes } from '../../../core/lines/line-sizes.ts';
import type { StackUp } from '../../../core/lines/substrate.ts';
import { couplerImpedances, pairFor, widthFor } from '../../../core/lines/synthesise-line.ts';
import { FREE_SPACE_IMPEDANCE, MU_0 } from '../../../core/numerics/constants.ts';
import atlc from '../../fixtures/em/lines.json' with { type: 'json' };
import { idealStackUp, MM } from '../../support/boards.ts';

const STATIC_HZ = 1e6;
const air = idealStackUp(1, MM);
const copper = { copperM: 35e-6, resistivityOhmM: 1.724e-8 };
const tlx = { ...idealStackUp(2.55, 0.787 * MM), ...copper, tanDelta: 0.0018 };

function ask(
  name: string,
  stackUp: StackUp,
  sizes: Partial<LineSizes> = {},
  frequencyHz = STATIC_HZ,
): LineRequest {
  const kind = findLineKind(name);
  if (!kind) throw new Error(name);
  return { kind, stackUp, sizes, frequencyHz };
}

const analyse = (...asked: Parameters<typeof ask>): LineAnalysis => analyseLine(ask(...asked));
const modesOf = (line: LineAnalysis): LineFigures[] => (line.pair ? [line.pair.even, line.pair.odd] : [line]);
const error = (value: number, truth: number): number => Math.abs(value / truth - 1);
const surfaceOhm = (hertz: number): number => Math.sqrt(Math.PI * hertz * MU_0 * copper.resistivityOhmM);

/** K(k′)/K(k), by the arithmetic-geometric mean. */
function ellipticRatio(k: number): number {
  const mean = (a: number, b: number): number => (a - b < 1e-15 ? a : mean((a + b) / 2, Math.sqrt(a * b)));
  return mean(1, Math.sqrt(1 - k * k)) / mean(1, k);
}

describe('against exact solutions', () => {
  const cohn = (k: number): number => (FREE_SPACE_IMPEDANCE / 4) * ellipticRatio(k);
  const tanh = (overSpacing: number): number => Math.tanh((Math.PI / 2) * overSpacing);

  test('thin air stripline between grounds 1 mm apart is 50 Ω at 1.4424 mm', () => {
    expect(error(widthFor(ask('stripline', air), 50), 1.4424 * MM)).toBeLessThan(5e-4);
  });

  test.each([0.01, 0.1, 1, 5])('thin stripline %d spacings wide has Cohn’s impedance', (w) => {
    expect(error(analyse('stripline', air, { widthM: w * MM }).z0Ohm, cohn(tanh(w)))).toBeLessThan(1.2e-3);
  });

  test.each([
    [0.1, 0.01],
    [0.5, 0.1],
    [2, 0.5],
  ])('a thin pair %d wide and %d apart has Cohn’s impedances', (w, g) => {
    const [even, odd] = modesOf(analyse('coupled-stripline', air, { widthM: w * MM, gapM: g * MM }));
    expect(error(even.z0Ohm, cohn(tanh(w) * tanh(w + g)))).toBeLessThan(1.2e-3);
    expect(error(odd.z0Ohm, cohn(tanh(w) / tanh(w + g)))).toBeLessThan(1.2e-3);
  });

  test.each([0.01, 0.035, 0.2])(
    'a wide strip %d mm thick has the impedance and loss of Cohn’s fringes',
    (t) => {
      const inAir = (w: number, thickness: number, b: number): number => {
        const x = 1 / (1 - thickness / b);
        const fringe = (2 * x * Math.log(x + 1) - (x - 1) * Math.log(x * x - 1)) / Math.PI;
        return FREE_SPACE_IMPEDANCE / (4 * ((x * w) / b + fringe));
      };
      const [z0Ohm, step] = [inAir(2, t, 1), 1e-6];
      const slope = (inAir(2 - 2 * step, t - 2 * step, 1 + 2 * step) - z0Ohm) / (step * MM);
      const line = analyse('stripline', { ...air, ...copper, copperM: t * MM }, { widthM: 2 * MM }, 1e10);
      expect(error(line.z0Ohm, z0Ohm)).toBeLessThan(1e-3);
      const loss = (surfaceOhm(1e10) * slope) / (2 * FREE_SPACE_IMPEDANCE * z0Ohm);
      expect(error(line.conductorLoss, loss)).toBeLessThan(0.01);
    },
  );

  test.each([0.1, 1, 10])('thin coplanar line %d gaps wide, far above its ground, has Wen’s figures', (w) => {
    const line = analyse('gcpw', idealStackUp(9.8, 100 * MM), { widthM: w * 1e-4, gapM: 1e-4 }, 1e3);
    expect(error(line.epsEff, 5.4)).toBeLessThan(1e-3);
    expect(error(line.z0Ohm, cohn(w / (w + 2)) / Math.sqrt(5.4))).toBeLessThan(6e-3);
  });

  test('air coax is 50 Ω at a ratio of 2.302, and loses least at 76.7 Ω', () => {
    const request = ask('coax', { ...air, ...copper, heightM: 7 * MM }, {}, 1e10);
    expect(error((7 * MM) / widthFor(request, 50), 2.3023)).toBeLessThan(1e-4);
    const [below, best, above] = [75.7, 76.7, 77.7].map(
      (ohm) => analyseLine({ ...request, sizes: { widthM: widthFor(request, ohm) } }).conductorLoss,
    );
    expect(best).toBeLessThan(Math.min(below, above));
    // At that ratio, 3.591, the loss is 3.591·Rs/(η·D).
    expect(error(best, (3.591 * surfaceOhm(1e10)) / (FREE_SPACE_IMPEDANCE * 7 * MM))).toBeLessThan(1e-3);
  });

  test.each(['stripline', 'coax', 'covered'])('%s in one dielectric loses π·tan δ per wavelength', (name) => {
    const line = analyse(name, tlx, { widthM: 0.3 * MM, coverM: 1 }, 1e9);
    expect(error(line.epsEff, 2.55)).toBeLessThan(1e-3);
    expect(error(line.dielectricLoss * line.wavelengthM, Math.PI * 0.0018)).toBeLessThan(1e-3);
  });
});

test.each(atlc)(
  '$kind on εr $epsR is within 2 % of atlc',
  ({ kind, epsR, heightM, copperM, modes, runs: _runs, ...sizes }) => {
    const ours = modesOf(analyse(kind, { ...idealStackUp(epsR, heightM), copperM }, sizes));
    for (const [index, theirs] of modes.entries()) {
      expect(error(ours[index].z0Ohm, theirs.z0Ohm)).toBeLessThan(0.02);
      expect(error(ours[index].epsEff, theirs.epsEff)).toBeLessThan(0.02);
    }
  },
);

test.each([
  ['covered', { coverEpsR: 1, coverTanDelta: 0 }],
  ['coupled', { gapM: 30 * MM }],
])('%s with nothing near the strip is the closed-form microstrip', (name, sizes) => {
  const bare = analyse('microstrip', tlx, { widthM: 2 * MM }, 1e10);
  for (const mode of modesOf(analyse(name, tlx, { widthM: 2 * MM, ...sizes }, 1e10))) {
    expect(error(mode.epsEff, bare.epsEff)).toBeLessThan(0.003);
    expect(error(mode.dielectricLoss, bare.dielectricLoss)).toBeLessThan(0.01);
  }
});

test('0.81 mm of RO4003 laid on a line gives the reference design’s 36 mm and 46 Ω', () => {
  const widthM = widthFor(ask('microstrip', tlx, {}, 5.25e9), 50);
  const line = analyse(
    'covered',
    tlx,
    { widthM, coverM: 0.81 * MM, coverEpsR: 3.38, coverGapM: 35e-6 },
    5.25e9,
  );
  expect(error(line.wavelengthM, 36 * MM)).toBeLessThan(0.01);
  expect(error(line.z0Ohm, 46)).toBeLessThan(0.01);
});

describe('synthesis', () => {
  test.each(lineKinds)('$name starts at 50 Ω, with loss and no warning', ({ name }) => {
    const { line } = calculationOn({ ...tlx, id: 'a', name, source: '', calculator: { kind: name } }, 5e9);
    expect(line?.z0Ohm).toBeCloseTo(50, 5);
    expect(line?.conductorLoss).toBeGreaterThan(0);
    expect(line?.warnings).toEqual([]);
  });

  test.each([
    ['coupled', 12],
    ['coupled-stripline', 30],
  ])('%s couples by %d dB', (name, couplingDb) => {
    const line = analyse(name, tlx, pairFor(ask(name, tlx), ...couplerImpedances(50, couplingDb)));
    expect(line.z0Ohm).toBeCloseTo(50, 2);
    expect(line.pair?.couplingDb).toBeCloseTo(couplingDb, 2);
  });
});

test.each([
  [() => widthFor(ask('stripline', tlx), 500), /no stripline on this substrate has 500 Ω; it gives/],
  [() => pairFor(ask('coupled', tlx), 40, 60), /must be above the odd one/],
  [() => pairFor(ask('coupled', tlx), 900, 800), /the nearest has/],
  [() => analyse('stripline', tlx, { offsetM: 0.4 * MM }), /against a ground; it must be less than 0.376 mm/],
  [() => analyse('stripline', tlx, { spacingM: 30e-6 }), /does not fit between grounds/],
  [() => analyse('coax', tlx, { widthM: MM }), /does not fit in a shield/],
])('an impossible line is refused with its cause, %#', (attempt, message) => {
  expect(attempt).toThrow(message);
});

test.each([
  ['coax', { widthM: 3 * MM, spacingM: 7 * MM }, 13e9, /TE11.*12 GHz/],
  ['stripline', { widthM: 20 * MM }, 5e9, /higher mode/],
  ['gcpw', { widthM: 2 * MM, gapM: 0.1 * MM }, 10e9, /dispersion model/],
  ['coupled', { gapM: 0.02 * MM }, 5e9, /dispersion model/],
  ['covered', { coverM: 10e-6 }, 5e9, /top of the strip is bare/],
])('%s warns outside its range', (name, sizes, hertz, message) => {
  expect(analyse(name, tlx, sizes, hertz).warnings.join()).toMatch(message);
});
