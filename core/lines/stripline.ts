import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { formatQuantity } from '../units/format.ts';
import { conductorLoss, copperWarnings } from './conductor.ts';
import { coverOf, groundSpacing } from './cover.ts';
import { dielectricAt, dielectricWarnings } from './dielectric.ts';
import { type LineFigures, lineModel } from './line-model.ts';
import { striplineCapacitance } from './stripline-statics.ts';
import type { StackUp } from './substrate.ts';

/** It is TEM, so only the dielectric itself disperses. */
function striplineOf(stackUp: StackUp, widthM: number): (frequencyHz: number) => LineFigures {
  const { heightM, copperM } = stackUp;
  /** L/µ0, with every metal surface moved into its metal. */
  const inductance = (byM: number): number =>
    1 /
    striplineCapacitance({
      width: widthM - 2 * byM,
      thickness: copperM - 2 * byM,
      below: heightM + 2 * byM,
      above: coverOf(stackUp) + 2 * byM,
    });
  const own = inductance(0);
  // Wheeler's incremental-inductance rule (1942).
  const stepM = Math.min(copperM, widthM) / 1000;
  const squaresPerM = stepM > 0 ? (inductance(stepM) - own) / stepM : 0;
  return (frequencyHz) => {
    const { epsR, tanDelta } = dielectricAt(stackUp, frequencyHz);
    const z0Ohm = (FREE_SPACE_IMPEDANCE * own) / Math.sqrt(epsR);
    const wavelengthM = SPEED_OF_LIGHT / (frequencyHz * Math.sqrt(epsR));
    return {
      z0Ohm,
      epsEff: epsR,
      wavelengthM,
      conductorLoss: conductorLoss(stackUp, squaresPerM, widthM * copperM, z0Ohm, frequencyHz),
      dielectricLoss: (Math.PI * tanDelta) / wavelengthM,
    };
  };
}

export const striplineModel = lineModel('stripline', (_, frequencyHz) => frequencyHz, striplineOf);

/** The first TE mode fits half a wave across the strip and its fringes, or between the grounds. */
export const hasHigherMode = (widthM: number, spacingM: number, wavelengthM: number): boolean =>
  Math.max(widthM + (Math.PI * spacingM) / 4, spacingM) > wavelengthM / 2;

/** Of the thicker dielectric over the thinner: where the strip counts as off centre, and where the model ends. */
const [OFF_CENTRE, MOST_OFFSET] = [1.25, 10];

/** Where the stack-up puts every line outside the models' range, between two frequencies. */
export function striplineWarnings(stackUp: StackUp, lowHz: number, highHz: number): string[] {
  const sides = [stackUp.heightM, coverOf(stackUp)];
  const [thinM, thickM] = [Math.min(...sides), Math.max(...sides)];
  const warnings: string[] = [];
  if (thickM > OFF_CENTRE * thinM) {
    warnings.push(
      'The strip is off centre, so its grounds carry unequal currents. Stitch them together: the models leave out waves between them.',
    );
  }
  if (thickM > MOST_OFFSET * thinM)
    warnings.push(`Base and cover differ more than ${MOST_OFFSET} to 1, the limit of the line model.`);
  if (stackUp.copperM > thinM / 3)
    warnings.push(
      'The copper is more than a third as thick as the base or the cover, the limit of the line model.',
    );
  if (hasHigherMode(0, groundSpacing(stackUp), striplineModel.figures(stackUp, thinM, highHz).wavelengthM))
    warnings.push('The grounds are more than half a wavelength apart, so higher modes travel between them.');
  return [...warnings, ...copperWarnings(stackUp, lowHz), ...dielectricWarnings(stackUp, highHz)];
}

/** Where one width is outside the model's range, up to a frequency. */
export function striplineWidthWarnings(stackUp: StackUp, widthM: number, highHz: number): string[] {
  const { wavelengthM } = striplineModel.figures(stackUp, widthM, highHz);
  const width = formatQuantity(widthM, 'length', 3);
  return [
    ...(widthM < stackUp.copperM
      ? [`A strip ${width} wide is narrower than it is thick, the limit of the line model.`]
      : []),
    ...(hasHigherMode(widthM, groundSpacing(stackUp), wavelengthM)
      ? [`A strip ${width} wide carries a higher mode, which the line model leaves out.`]
      : []),
  ];
}
