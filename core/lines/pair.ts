import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { remember } from '../numerics/remember.ts';
import { conductorLoss } from './conductor.ts';
import { dielectricAt } from './dielectric.ts';
import type { LineFigures } from './line-model.ts';
import { mediumOf } from './media.ts';
import { permittivityRise, termsAt } from './microstrip-dispersion.ts';
import { type PairSection, pairCapacitances } from './pair-statics.ts';
import type { StackUp } from './substrate.ts';

// Kirschning and Jansen (1984), for 0.1 ≤ u ≤ 10, 0.1 ≤ g ≤ 10, εr ≤ 18 and fn ≤ 25. u is w/h, g is gap/h, and fn is
// f·h in GHz·mm.
function p7(g: number, epsR: number, fn: number): number {
  const p5 = 0.334 * Math.exp(-3.3 * (epsR / 15) ** 3) + 0.746;
  const p6 = p5 * Math.exp(-((fn / 18) ** 0.368));
  return 1 + 4.069 * p6 * g ** 0.479 * Math.exp(-1.347 * g ** 0.595 - 0.17 * g ** 2.5);
}

function p15(u: number, g: number, epsR: number, fn: number): number {
  const p8 = 0.7168 * (1 + 1.076 / (1 + 0.0576 * (epsR - 1)));
  const p9 = p8 - 0.7913 * (1 - Math.exp(-((fn / 20) ** 1.424))) * Math.atan(2.481 * (epsR / 8) ** 0.946);
  const p10 = 0.242 * (epsR - 1) ** 0.55;
  const p11 = 0.6366 * (Math.exp(-0.3401 * fn) - 1) * Math.atan(1.263 * (u / 3) ** 1.629);
  const p12 = p9 + (1 - p9) / (1 + 1.183 * u ** 1.376);
  const p13 = (1.695 * p10) / (0.414 + 1.605 * p10);
  const p14 = 0.8928 + 0.1072 * (1 - Math.exp(-0.42 * (fn / 20) ** 3.215));
  return Math.abs(1 - (0.8928 * (1 + p11) * p12 * Math.exp(-p13 * g ** 1.092)) / p14);
}

const solved = remember(
  ([section, epsR]: [PairSection, number]) => pairCapacitances(section, epsR),
  JSON.stringify,
);

/** Wheeler's incremental-inductance rule (1942): resistance over surface resistance is d(L/µ0)/dn. */
function squaresPerM(section: PairSection): number[] {
  const { width, gap, thickness, below, above } = section;
  const by = Math.min(width, gap, thickness, below, above ?? Infinity) / 200;
  const receded = {
    width: width - by,
    gap: gap + by,
    thickness: thickness - by,
    below: below + by,
    above: above && above + by,
  };
  const before = solved([section, 1]);
  return solved([receded, 1]).map((after, mode) => (1 / after - 1 / before[mode]) / (by / 2));
}

/**
 * Two like strips side by side, in microstrip or stripline. The impedances are the static ones.
 * @returns its even and its odd mode at any frequency
 */
export function pairOf(
  stackUp: StackUp,
  widthM: number,
  gapM: number,
): (frequencyHz: number) => LineFigures[] {
  const { copperM, resistivityOhmM, heightM } = stackUp;
  const { isCovered, toGrounds } = mediumOf(stackUp);
  const [below, above] = toGrounds(stackUp);
  const section = { width: widthM, gap: gapM, thickness: copperM, below, above };
  const empty = solved([section, 1]);
  const fillings =
    isCovered || stackUp.epsR === 1
      ? [1, 1]
      : solved([section, stackUp.epsR]).map((full, mode) => (full / empty[mode] - 1) / (stackUp.epsR - 1));
  const squares = copperM > 0 && resistivityOhmM > 0 ? squaresPerM(section) : [0, 0];
  const [u, g] = [widthM / heightM, gapM / heightM];
  return (frequencyHz) => {
    const { epsR, tanDelta } = dielectricAt(stackUp, frequencyHz);
    const [terms, rise] = [termsAt(frequencyHz, heightM), permittivityRise(u, epsR)];
    const rises = [rise(terms, p7(g, epsR, terms.fn), 1), rise(terms, 1, p15(u, g, epsR, terms.fn))];
    return fillings.map((still, mode) => {
      const z0Ohm = FREE_SPACE_IMPEDANCE / (empty[mode] * Math.sqrt(1 + still * (epsR - 1)));
      const filling = 1 - (1 - still) / (1 + rises[mode]);
      const epsEff = 1 + filling * (epsR - 1);
      const wavelengthM = SPEED_OF_LIGHT / (frequencyHz * Math.sqrt(epsEff));
      return {
        z0Ohm,
        epsEff,
        wavelengthM,
        conductorLoss: conductorLoss(stackUp, squares[mode], widthM * copperM, z0Ohm, frequencyHz),
        dielectricLoss: (Math.PI * filling * epsR * tanDelta) / (epsEff * wavelengthM),
      };
    });
  };
}

/** In GHz·mm. Past it a single strip's impedance has risen by about a percent on common laminates. */
const STATIC_IMPEDANCE_UP_TO = 8;

/** Where a pair is outside its model's range up to a frequency, beyond what holds for each strip alone. */
export function pairWarnings(stackUp: StackUp, widthM: number, gapM: number, highHz: number): string[] {
  if (mediumOf(stackUp).isCovered) return [];
  const { heightM, epsR } = stackUp;
  const [u, g, fn] = [widthM / heightM, gapM / heightM, highHz * heightM * 1e-6];
  const warnings: string[] = [];
  if (u > 10 || g < 0.1 || g > 10 || epsR > 18 || fn > 25) {
    warnings.push(
      'The pair’s dispersion model holds for widths and gaps of 0.1 to 10 substrate heights, εr up to 18 and 25 GHz·mm.',
    );
  }
  if (fn > STATIC_IMPEDANCE_UP_TO)
    warnings.push(
      'The pair’s impedances are the static ones, and at this frequency the true ones are higher.',
    );
  return warnings;
}
