import { mediumOf } from './media.ts';
import { arm, type Junction, type Strip } from './strip.ts';
import type { StackUp } from './substrate.ts';

/** What is left of a drawn width. Below a fifth of it, that levels off smoothly toward a tenth. */
export function etchedWidth(drawnM: number, overEtchM: number): number {
  const [leftM, leastM] = [drawnM - 2 * overEtchM, drawnM / 10];
  return leftM >= 2 * leastM ? leftM : leastM * (1 + Math.exp(leftM / leastM - 2));
}

export function openEndJunction(stackUp: StackUp, strip: Strip): Junction {
  return {
    arms: [arm(strip, mediumOf(stackUp).openEndExtension(stackUp, strip) - strip.recededM)],
    susceptance: 0,
    valid: true,
  };
}

/** How far toward the cut-off of a wide strip's first even mode the step model is followed. */
const NEAR_CUT_OFF = 0.8;

/** What a step adds to the two strips that meet at it. */
interface StepExcess {
  readonly reactanceOhm: number;
  /** How far the electrical step lies from the drawn one, into the narrow strip. */
  readonly shiftM: number;
  readonly valid: boolean;
}

/**
 * A symmetric step, as a step between parallel-plate guides. The current's constriction is a series inductance:
 * the static conformal-mapping value, plus the growth of the first evanescent modes toward their cut-off.
 * The wide strip's exposed edges fringe like an open end, which moves the electrical step into the narrow strip.
 */
export function stepExcess(stackUp: StackUp, wide: Strip, narrow: Strip): StepExcess {
  const ratio = Math.min(narrow.plateWidthM / wide.plateWidthM, 1 - 1e-12);
  const wavelengths = (wide.plateWidthM * wide.beta) / (2 * Math.PI);
  let constriction =
    Math.log((1 - ratio * ratio) / (4 * ratio)) +
    ((ratio + 1 / ratio) / 2) * Math.log((1 + ratio) / (1 - ratio));
  for (let m = 1; m <= 3; m++) {
    const coupling = (Math.sin(m * Math.PI * ratio) / (m * Math.PI * ratio)) ** 2;
    constriction += (coupling / m) * (1 / Math.sqrt(1 - (Math.min(wavelengths, NEAR_CUT_OFF) / m) ** 2) - 1);
  }
  return {
    reactanceOhm: 2 * wide.z0Ohm * wavelengths * constriction * mediumOf(stackUp).stepShare,
    shiftM:
      mediumOf(stackUp).openEndExtension(stackUp, wide) * (1 - narrow.widthM / wide.widthM) - wide.recededM,
    valid: wavelengths <= NEAR_CUT_OFF,
  };
}

export function stepJunction(stackUp: StackUp, a: Strip, b: Strip): Junction {
  const [wide, narrow] = a.widthM > b.widthM ? [a, b] : [b, a];
  const { reactanceOhm, shiftM, valid } = stepExcess(stackUp, wide, narrow);
  const arms = [arm(wide, shiftM, 1, reactanceOhm), arm(narrow, -shiftM)];
  return { arms: wide === a ? arms : arms.reverse(), susceptance: 0, valid };
}

export const teeJunction = (stackUp: StackUp, a: Strip, b: Strip, branch: Strip): Junction =>
  mediumOf(stackUp).tee(stackUp, a, b, branch);

export const crossJunction: typeof teeJunction = (stackUp, a, b, branch) =>
  mediumOf(stackUp).cross(stackUp, a, b, branch);
