import { InputError } from '../problems/input-error.ts';
import { type Aperture, apertureOf, type Linked, sourcesOf } from './aperture.ts';
import type { ArraySpec } from './array-spec.ts';
import { type Drive, drivenAlone, drivenThrough } from './drive.ts';
import { type FarField, farFieldOf } from './far-field.ts';
import { findLobes, type Lobes } from './lobes.ts';
import { radiationOf } from './radiation.ts';
import { aimOf } from './steering.ts';
import type { Vector } from './vectors.ts';
import { idealWeights, weightsAt } from './weights.ts';

/** An array at the frequency that its phases are set for, and at the one that is looked at. They are often one. */
export interface Setting {
  readonly spec: ArraySpec;
  readonly linked: Linked;
  readonly set: Aperture;
  readonly shown: Aperture;
}

function withStep(spec: ArraySpec, xDeg: number | undefined): ArraySpec {
  const { excitation } = spec;
  if (xDeg === undefined || excitation.kind !== 'ideal' || excitation.steering.kind !== 'phase-step')
    return spec;
  return { ...spec, excitation: { ...excitation, steering: { ...excitation.steering, xDeg } } };
}

export function settingOf(stored: ArraySpec, linked: Linked): Setting {
  const spec = withStep(stored, linked.stepDeg);
  const { frequencyHz, shownHz = frequencyHz, excitation } = spec;
  const shown = apertureOf(spec, linked, shownHz);
  const isOne = shownHz === frequencyHz || excitation.kind === 'design';
  return { spec, linked, shown, set: isOne ? shown : apertureOf(spec, linked, frequencyHz) };
}

/** @param excitation in place of the array's own */
export function driveOf({ spec, linked, set, shown }: Setting, excitation = spec.excitation): Drive {
  if (excitation.kind === 'ideal')
    return drivenAlone(shown, weightsAt(idealWeights(set, excitation, spec.edits), excitation, set, shown));
  if (!linked.feed) throw new RangeError('an array that a design feeds needs that design');
  return drivenThrough(shown, linked.feed(shown.frequencyHz), excitation.input, spec.edits);
}

export interface Excited {
  readonly drive: Drive;
  /** Absent, only the pattern tells where the beam is. */
  readonly aim?: Vector;
  readonly field: FarField;
  readonly lobes: Lobes;
}

/** @throws InputError where it radiates nothing */
export function excite(setting: Setting, excitation = setting.spec.excitation): Excited {
  const { spec, shown } = setting;
  const drive = driveOf(setting, excitation);
  if (!(drive.deliveredPower > 0))
    throw new InputError(
      'the elements take in no power: none reaches them, or they send back more than they are sent',
    );
  const aim =
    excitation.kind === 'ideal'
      ? aimOf(shown.layout, excitation.steering, shown.wavelengthM, spec.frequencyHz / shown.frequencyHz)
      : undefined;
  const field = farFieldOf(radiationOf(sourcesOf(shown, drive.sent), shown.frequencyHz));
  const isOwn = spec.edits?.some(({ weight }) => weight !== undefined);
  return { drive, aim, field, lobes: findLobes(field, shown, isOwn ? undefined : aim) };
}
