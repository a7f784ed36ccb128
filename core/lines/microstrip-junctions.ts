import { FREE_SPACE_IMPEDANCE } from '../numerics/constants.ts';
import { rememberOn } from '../numerics/remember.ts';
import { power } from '../numerics/scalar.ts';
import { guideJunction } from './guide-junction.ts';
import { arm, halfDrawn, type Junction, type JunctionModels, type Strip } from './strip.ts';
import type { StackUp } from './substrate.ts';

/** The terms of an open end that are the same at every frequency. */
const endTerms = rememberOn(({ epsR, heightM }: StackUp, widthM: number) => {
  const u = widthM / heightM;
  const q2 = 1 + u ** 0.371 / (2.358 * epsR + 1);
  return {
    v: u ** 0.8544,
    ofQ3: 0.5274 * Math.atan(0.084 * u ** (1.9413 / q2)),
    q4: 1 + 0.0377 * Math.atan(0.067 * u ** 1.456) * (6 - 5 * Math.exp(0.036 * (1 - epsR))),
    q5: 1 - 0.218 * Math.exp(-7.5 * u),
  };
});

/** The length that fringing adds to an open end: Kirschning, Jansen and Koster (1981), for 0.01 ≤ w/h ≤ 100. */
function openEndExtension(stackUp: StackUp, { widthM, epsEff }: Strip): number {
  const { v, ofQ3, q4, q5 } = endTerms(stackUp, widthM);
  const e = power(epsEff, 0.81);
  const q1 = (0.434907 * (e + 0.26) * (v + 0.236)) / ((e - 0.189) * (v + 0.87));
  const q3 = 1 + ofQ3 / power(epsEff, 0.9236);
  return (stackUp.heightM * q1 * q3 * q5) / q4;
}

/**
 * Magnetic walls keep all flux between the plates, and so overstate a step's inductance. This share of it is what
 * openEMS gives for three lone steps of width ratio 3 to 17 on εr 2.55.
 */
const OPEN_STRIP_SHARE = 0.9;

/** The tee's squared turns ratio falls with frequency and would turn negative; below this it is held. */
const LEAST_TURNS_SQUARED = 0.5;

/** Hammerstad's tee (1981), in the form for unequal through arms that Qucs uses. */
function tee({ epsR, heightM }: StackUp, a: Strip, b: Strip, branch: Strip): Junction {
  const toCutOff = ({ frequencyHz, z0Ohm }: Strip): number => (frequencyHz * heightM) / (0.4e6 * z0Ohm);
  const r = Math.sqrt(a.z0Ohm * b.z0Ohm) / branch.z0Ohm;
  const q = toCutOff(a) * toCutOff(b);
  const meanPlate = Math.sqrt(a.plateWidthM * b.plateWidthM);
  const d2 = meanPlate * (0.5 - r * (0.05 + 0.7 * Math.exp(-1.6 * r) + 0.25 * r * q - 0.17 * Math.log(r)));

  const [mainA, mainB] = [a, b].map((strip) => {
    const ratio = strip.z0Ohm / branch.z0Ohm;
    const f2 = toCutOff(strip) ** 2;
    const turnsSquared = 1 - Math.PI * f2 * (ratio ** 2 / 12 + (0.5 - d2 / strip.plateWidthM) ** 2);
    const d = 0.055 * branch.plateWidthM * ratio * (1 - 2 * ratio * f2);
    return {
      d,
      turns: Math.sqrt(Math.max(turnsSquared, LEAST_TURNS_SQUARED)),
      valid: turnsSquared >= LEAST_TURNS_SQUARED && d > 0,
    };
  });
  // The published form takes √(da·db), and one of the two can be negative.
  const meanShift = Math.sqrt(Math.max(mainA.d, 0) * Math.max(mainB.d, 0));
  const shape =
    1 +
    0.9 * Math.log(r) +
    4.5 * r * q -
    4.4 * Math.exp(-1.3 * r) -
    20 * (branch.z0Ohm / FREE_SPACE_IMPEDANCE) ** 2;
  const plateInWavelengths = (meanPlate * Math.sqrt(a.beta * b.beta)) / (2 * Math.PI);
  const susceptance =
    (5.5 * plateInWavelengths * (1 + 2 / epsR) * meanShift * shape) /
    (branch.z0Ohm * mainA.turns * mainB.turns * branch.plateWidthM);
  return {
    arms: [
      arm(a, halfDrawn(branch) - mainA.d, mainA.turns),
      arm(b, halfDrawn(branch) - mainB.d, mainB.turns),
      arm(branch, Math.max(halfDrawn(a), halfDrawn(b)) - d2),
    ],
    susceptance,
    valid: mainA.valid && mainB.valid,
  };
}

/**
 * Current spreads less into an open strip's branch than into a guide's. For a narrow branch Hammerstad's tee
 * shortens the through arms by 0.055 where the mapping gives 1/4π.
 */
const THROUGH_SHARE = 0.055 * 4 * Math.PI;

/** Added to each branch, in substrate heights. It is fitted to three crosses in openEMS, on εr 2.55 to 4.4. */
const BRANCH_EXTRA = 0.35;

export const microstripJunctions: JunctionModels = {
  plateHeight: ({ heightM }) => heightM,
  openEndExtension,
  stepShare: OPEN_STRIP_SHARE,
  tee,
  cross: ({ heightM }, a, b, branch) =>
    guideJunction(a, b, branch, {
      branches: 2,
      throughShare: THROUGH_SHARE,
      branchExtraM: BRANCH_EXTRA * heightM,
    }),
};
