import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../../numerics/constants.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import type { Vector } from '../vectors.ts';

/** Equal, parallel wires. */
export interface Wires {
  /** x, y and z of each feed, in metres. */
  readonly positions: Float64Array;
  /** Their common direction, a unit vector. */
  readonly axis: Vector;
  /** From tip to tip; of a rod, its height. */
  readonly lengthM: number;
  /** The conductor's diameter. */
  readonly thicknessM: number;
  /** A rod stands along +z on an unbounded perfect ground at z = 0. */
  readonly form: 'dipole' | 'folded' | 'rod';
  readonly feedOhm: number;
}

/** The plain dipole in free space that stands for a wire, and how the port reaches it. */
export interface Equivalent {
  readonly lengthM: number;
  readonly radiusM: number;
  /** Axes nearer than this touch. */
  readonly widthM: number;
  /** The voltage across the dipole's gap for one volt at the port. */
  readonly voltageRatio: number;
  /** The port's current for one ampere in the gap. */
  readonly currentRatio: number;
  /** Across the port, in siemens. */
  readonly susceptance: number;
}

/** Between the axes of a folded dipole's conductors, in diameters. */
const FOLD_SPACING = 4;
const MOST_WIRES = 256;
/** In wavelengths, of the equivalent dipole. */
const [SHORTEST, LONGEST, THICKEST] = [0.002, 3, 0.1];
const LEAST_SLENDERNESS = 4;

const metres = (value: number): string => formatQuantity(value, 'length');

function dipoleFor({ form, lengthM, thicknessM }: Wires, k: number): Equivalent {
  const plain = {
    lengthM,
    radiusM: thicknessM / 2,
    widthM: thicknessM,
    voltageRatio: 1,
    currentRatio: 1,
    susceptance: 0,
  };
  if (form === 'dipole') return plain;
  if (form === 'rod') return { ...plain, lengthM: 2 * lengthM, voltageRatio: 2 };
  // Equal currents in the two conductors radiate as one thicker wire. Opposite ones see two shorted lines in series.
  const lineOhm = (FREE_SPACE_IMPEDANCE / Math.PI) * Math.acosh(FOLD_SPACING);
  return {
    lengthM,
    radiusM: thicknessM * Math.sqrt(FOLD_SPACING / 2),
    widthM: thicknessM * (FOLD_SPACING + 1),
    voltageRatio: 1 / 2,
    currentRatio: 1 / 2,
    susceptance: -1 / (2 * lineOhm * Math.tan((k * lengthM) / 2)),
  };
}

/** @throws InputError for wires that the theory does not cover */
export function equivalentDipole(wires: Wires, frequencyHz: number): Equivalent {
  const { positions, axis, lengthM, thicknessM, form, feedOhm } = wires;
  const count = positions.length / 3;
  if (![lengthM, thicknessM, feedOhm, frequencyHz].every((value) => value > 0 && Number.isFinite(value)))
    throw new InputError('a wire needs a length, a thickness, a feed impedance and a frequency above zero');
  if (count > MOST_WIRES)
    throw new InputError(
      `coupling is computed for up to ${MOST_WIRES} wires, not ${count}: the work grows as the cube of their number`,
    );
  if (form === 'rod') {
    if (axis[2] < 1 - 1e-9) throw new InputError('rods stand upright on their ground, along +z');
    const raised = positions.findIndex((value, at) => at % 3 === 2 && Math.abs(value) > 1e-6 * lengthM);
    if (raised >= 0)
      throw new InputError(
        `rod ${(raised + 1) / 3} is at z = ${metres(positions[raised])}, but rods stand on their ground at z = 0`,
      );
  }

  const wavelengthM = SPEED_OF_LIGHT / frequencyHz;
  const dipole = dipoleFor(wires, (2 * Math.PI) / wavelengthM);
  const at = `at ${formatQuantity(frequencyHz, 'frequency')}, wire theory`;
  const [shortestM, longestM] = [SHORTEST, LONGEST].map(
    (limit) => (limit * wavelengthM * lengthM) / dipole.lengthM,
  );
  if (lengthM < shortestM || lengthM > longestM)
    throw new InputError(
      `${at} covers lengths from ${metres(shortestM)} to ${metres(longestM)}, not ${metres(lengthM)}`,
    );
  const thickestM =
    (Math.min(THICKEST * wavelengthM, dipole.lengthM / LEAST_SLENDERNESS) * thicknessM) /
    (2 * dipole.radiusM);
  if (thicknessM > thickestM)
    throw new InputError(
      `${at} covers this wire up to ${metres(thickestM)} thick, not ${metres(thicknessM)}`,
    );
  return dipole;
}

/**
 * Where one wire's feed lies from another's, in metres: along the axis, and at right angles to it.
 * @throws InputError if the wires touch
 */
export function offsetBetween({ positions, axis }: Wires, dipole: Equivalent, first: number, second: number) {
  const [x, y, z] = [0, 1, 2].map((part) => positions[3 * first + part] - positions[3 * second + part]);
  const alongM = x * axis[0] + y * axis[1] + z * axis[2];
  const acrossM = Math.hypot(x - alongM * axis[0], y - alongM * axis[1], z - alongM * axis[2]);
  const slack = 1 + 1e-9;
  if (acrossM <= dipole.widthM * slack && Math.abs(alongM) <= dipole.lengthM * slack)
    throw new InputError(
      `wires ${second + 1} and ${first + 1} touch. Their feeds must be more than ${metres(dipole.widthM)} apart ` +
        `side by side, or more than ${metres(dipole.lengthM)} end to end`,
    );
  return { alongM, acrossM };
}
