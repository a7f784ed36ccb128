import { abs, div, interleaved, ZERO } from '../numerics/complex.ts';
import { powerDb } from '../numerics/scalar.ts';
import type { Aperture, Linked } from './aperture.ts';
import type { ArraySpec } from './array-spec.ts';
import { arrayWarnings } from './array-warnings.ts';
import { beamPlane, type Cut, circleOf, cutOf, type Plane, widthAcrossDeg } from './cut.ts';
import { type Excited, excite, type Setting, settingOf } from './excite.ts';
import { gainOffsets } from './gains.ts';
import type { Layout } from './layout.ts';
import { NOISE } from './lobes.ts';
import { crossPolarDb, crossPolarDbi, wantedPolarisation } from './polarisation.ts';
import { anglesOf, blend, middleOf } from './vectors.ts';
import { normalised } from './weights.ts';

export interface Beam {
  /** From 0° to 180°. */
  readonly thetaDeg: number;
  /** From 0° up to 360°. */
  readonly phiDeg: number;
  readonly dbi: number;
}

/** Plain data. */
export interface ArrayFigures {
  /** Where the pattern is looked at. */
  readonly frequencyHz: number;
  /** In the strongest direction. That is the beam, unless a warning says otherwise. */
  readonly directivityDbi: number;
  /** In that direction too. It counts the loss in the feed and the elements. */
  readonly gainDbi: number;
  /** It also counts what the input reflects. */
  readonly realisedGainDbi: number;
  readonly beam: Beam;
  /** The cut through the beam. */
  readonly cut: Cut;
  /** Between the half-power points at right angles to that cut. */
  readonly widthAcrossDeg: number | null;
  /** Null where nothing goes the opposite way to the beam. */
  readonly frontToBackDb: number | null;
  readonly crossPolarDb: number | null;
  /** 2D²/λ. */
  readonly farFieldM: number;
  /** x, y and z of each element in metres. */
  readonly positions: Float64Array;
  /** Real and imaginary part of the wave sent to each element; the largest magnitude is 1. */
  readonly weights: Float64Array;
  /** The same of what each sends back, over what it is sent. Absent where all are matched and uncoupled. */
  readonly activeReflections?: Float64Array;
  readonly warnings: readonly string[];
}

export interface ArrayAnalysis extends ArrayFigures, Excited {
  readonly setting: Setting;
  cutAt(plane: Plane): Cut;
  /** At the same angles as the cut. */
  crossPolarAt(cut: Cut): Float64Array;
}

/** Every pair of so many elements is measured. */
const MOST_PAIRED = 1024;

/**
 * The greatest distance between two elements. In a grid, or among many, it is twice the greatest from their middle: the
 * same wherever the array is symmetric about that, and otherwise a little more.
 */
function spreadM({ places, positions, grid }: Layout): number {
  const farthestFrom = ([x, y, z]: readonly number[]): number =>
    Math.sqrt(
      places.reduce(
        (most, { at }) => Math.max(most, (at[0] - x) ** 2 + (at[1] - y) ** 2 + (at[2] - z) ** 2),
        0,
      ),
    );
  if (grid || places.length > MOST_PAIRED) return 2 * farthestFrom(middleOf(positions));
  return Math.max(...places.map(({ at }) => farthestFrom(at)));
}

/** A rod counts with its image. An element with no size counts as half a wavelength. */
function diameterM({ layout, element: { wire, plateM }, wavelengthM }: Aperture): number {
  const ownM = plateM
    ? Math.hypot(...plateM)
    : (wire?.lengthM ?? wavelengthM / 2) * (wire?.form === 'rod' ? 2 : 1);
  return spreadM(layout) + ownM;
}

/** @throws InputError where the array cannot stand or be fed as it is described, or radiates nothing */
export function analyseArray(spec: ArraySpec, linked: Linked = {}): ArrayAnalysis {
  const setting = settingOf(spec, linked);
  const { shown } = setting;
  const excited = excite(setting);
  const { field, lobes, drive } = excited;
  const { beam } = lobes;
  const { excitation } = setting.spec;
  const askedDeg =
    excitation.kind === 'ideal' && 'phiDeg' in excitation.steering ? excitation.steering.phiDeg : 0;
  const cutAt = (plane: Plane): Cut => cutOf(field, shown, lobes, plane);
  const cut = cutAt(beamPlane(shown, askedDeg, beam.direction));
  const circle = circleOf(cut, shown, beam.direction);
  const widths = [
    cut.halfPowerDeg && cut.halfPowerDeg[1] - cut.halfPowerDeg[0],
    widthAcrossDeg(field, circle, lobes),
  ];
  const wanted = wantedPolarisation(field, shown, beam);
  const directivityDbi = field.dbi(lobes.strongest.power);
  const { gainDb, realisedDb } = gainOffsets(shown.element, drive);
  const behind = field.power(blend(-1, beam.direction));
  const reflections = drive.sent.map((wave, index) =>
    abs(wave) > 0 ? div(drive.returned[index], wave) : ZERO,
  );
  return {
    ...excited,
    setting,
    frequencyHz: shown.frequencyHz,
    directivityDbi,
    gainDbi: directivityDbi + gainDb,
    realisedGainDbi: directivityDbi + realisedDb,
    beam: { ...anglesOf(beam.direction), dbi: field.dbi(beam.power) },
    cut,
    widthAcrossDeg: widths[1],
    frontToBackDb: behind > NOISE * beam.power ? powerDb(beam.power / behind) : null,
    crossPolarDb: crossPolarDb(field, wanted, circle, beam, widths),
    farFieldM: (2 * diameterM(shown) ** 2) / shown.wavelengthM,
    positions: shown.layout.positions,
    weights: interleaved(normalised(drive.sent)),
    ...((shown.coupled ?? shown.element.reflection) && { activeReflections: interleaved(reflections) }),
    warnings: arrayWarnings(setting, excited, cut),
    cutAt,
    crossPolarAt: (plane) =>
      crossPolarDbi(field, wanted, circleOf(plane, shown, beam.direction), plane.anglesDeg),
  };
}
