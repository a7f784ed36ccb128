import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../../numerics/constants.ts';
import { remember } from '../../numerics/remember.ts';
import { clamp } from '../../numerics/scalar.ts';
import { conductorLoss } from '../conductor.ts';
import type { LineFigures } from '../line-model.ts';
import type { StaticLine } from '../microstrip-statics.ts';
import type { StackUp } from '../substrate.ts';
import { capacitanceOf } from './capacitance.ts';
import { type CrossSection, finestFeature, receded } from './cross-section.ts';

const solved = remember(capacitanceOf, JSON.stringify);

const inAir = (section: CrossSection): number => solved({ ...section, layers: [] }).relative;

/** Wheeler's incremental-inductance rule (1942): resistance over surface resistance is d(L/µ0)/dn. */
function squaresPerM(section: CrossSection): number {
  const stepM = Math.min(section.copper.topM - section.copper.bottomM, finestFeature(section)) / 200;
  return stepM > 0 ? (1 / inAir(receded(section, stepM)) - 1 / inAir(section)) / stepM : 0;
}

/**
 * One mode of a line, from the static field of its cross-section.
 * @param disperse takes the static figures to those at this frequency
 */
export function solveSection(
  section: CrossSection,
  stackUp: StackUp,
  frequencyHz: number,
  disperse: (still: StaticLine) => StaticLine = (still) => still,
): LineFigures {
  const { lidM, layers, strip } = section;
  const empty = inAir(section);
  const { relative, tanDelta } =
    lidM !== undefined && layers[0].topM === lidM
      ? { relative: empty * layers[0].epsR, tanDelta: layers[0].tanDelta }
      : solved(section);
  const stillOhm = FREE_SPACE_IMPEDANCE / Math.sqrt(relative * empty);
  const still = relative / empty;
  const { z0Ohm, epsEff } = disperse({ z0Ohm: stillOhm, epsEff: still });
  // Dispersion draws field from elsewhere into the substrate, and its loss with it.
  const drawnIn = stackUp.epsR > still ? clamp((epsEff - still) / (stackUp.epsR - still), 0, 1) : 0;
  const lossy = (1 - drawnIn) * still * tanDelta + drawnIn * stackUp.epsR * stackUp.tanDelta;
  const wavelengthM = SPEED_OF_LIGHT / (frequencyHz * Math.sqrt(epsEff));
  const areaM2 = (strip.leftM === 0 ? 2 : 1) * (strip.rightM - strip.leftM) * stackUp.copperM;
  return {
    z0Ohm,
    epsEff,
    wavelengthM,
    conductorLoss:
      stackUp.resistivityOhmM && conductorLoss(stackUp, squaresPerM(section), areaM2, stillOhm, frequencyHz),
    dielectricLoss: (Math.PI * lossy) / (epsEff * wavelengthM),
  };
}
