import {
  type ArraySpec,
  directionParameters,
  type IdealExcitation,
  MOST_NULLS,
  type SteeringSpec,
  steeringParametersOf,
  weightingParameters,
} from '../core/antennas/array-spec.ts';
import { countParameter, type Parameter } from '../core/antennas/kinds.ts';
import { layoutOf } from '../core/antennas/layout.ts';
import { taperKinds } from '../core/antennas/tapers.ts';
import type { Control } from '../core/circuits/controls.ts';
import { InputError } from '../core/problems/input-error.ts';
import { flagOf, quantityFlag } from './flags.ts';
import { kindFlag, parameterFlag, type Scale } from './kind-flags.ts';

export interface ExcitationFlags {
  readonly steer?: string;
  readonly phaseStep?: string;
  readonly delay?: boolean;
  readonly taper?: string;
  readonly null?: readonly string[];
  readonly phaseBits?: string;
  readonly amplitudeStep?: string;
  readonly undoCoupling?: boolean;
  readonly weights?: string;
  readonly input?: string;
  readonly set?: readonly string[];
}

const FOR_WEIGHTS = [
  'steer',
  'phaseStep',
  'delay',
  'taper',
  'null',
  'phaseBits',
  'amplitudeStep',
  'undoCoupling',
  'weights',
] as const;

function anglePair(flag: string, text: string, parameters: Readonly<Record<string, Parameter>>): number[] {
  const [one, other = '0', ...rest] = text.split(',');
  if (rest.length > 0) throw new InputError(`${flag}: “${text}” has more than two angles`);
  return Object.values(parameters).map((parameter, index) =>
    parameterFlag(flag, [one, other][index], parameter),
  );
}

function steeringFlags(
  { steer, phaseStep, delay }: ExcitationFlags,
  array: ArraySpec,
  stored: SteeringSpec,
): SteeringSpec {
  if (steer !== undefined && phaseStep !== undefined)
    throw new InputError('--steer and --phase-step both set the beam; give one of them');
  const limits = steeringParametersOf(layoutOf(array).isFlat);
  let steering = stored;
  if (steer !== undefined) {
    const [thetaDeg, phiDeg] = anglePair('--steer', steer, limits.angle);
    steering = { kind: stored.kind === 'delay' ? 'delay' : 'angle', thetaDeg, phiDeg };
  } else if (phaseStep !== undefined) {
    const [xDeg, yDeg] = anglePair('--phase-step', phaseStep, limits['phase-step']);
    steering = { kind: 'phase-step', xDeg, yDeg };
  }
  if (!delay) return steering;
  if (steering.kind === 'phase-step') throw new InputError('--delay steers to an angle, so give --steer');
  return { ...steering, kind: 'delay' };
}

function idealFlags(
  flags: ExcitationFlags,
  array: ArraySpec,
  stored: IdealExcitation,
  scale: Scale,
): IdealExcitation {
  const { taper, phaseBits, amplitudeStep, undoCoupling } = flags;
  if (flags.input !== undefined || flags.set)
    throw new InputError(
      '--input and --set are for an array that a design feeds, and this one has ideal weights',
    );
  if (undoCoupling && !array.coupling)
    throw new InputError('--undo-coupling: this array has no coupling; see --coupling');
  const nulls = flags.null?.map((text) => {
    const [thetaDeg, phiDeg] = anglePair('--null', text, directionParameters);
    return { thetaDeg, phiDeg };
  });
  if (nulls && nulls.length > MOST_NULLS) throw new InputError(`--null: there can be ${MOST_NULLS} at most`);
  return {
    ...stored,
    steering: steeringFlags(flags, array, stored.steering),
    ...(taper !== undefined && { taper: kindFlag('--taper', taper, taperKinds, scale) }),
    ...(nulls && { nulls }),
    ...(phaseBits !== undefined && {
      phaseBits: parameterFlag('--phase-bits', phaseBits, weightingParameters.phaseBits),
    }),
    ...(amplitudeStep !== undefined && {
      amplitudeStepDb: parameterFlag('--amplitude-step', amplitudeStep, weightingParameters.amplitudeStepDb),
    }),
    ...(undoCoupling && { undoesCoupling: true }),
  };
}

function settingFlag(text: string, controls: readonly Control[]): [string, number] {
  const [name, value, ...rest] = text.split('=');
  const control = controls.find((each) => each.name === name.trim());
  if (control && value !== undefined && rest.length === 0)
    return [control.name, quantityFlag('--set', value, control.dimension)];
  const names = controls.map((each) => each.name).join(', ') || 'none';
  throw new InputError(`--set: “${text}” is not NAME=VALUE for a control of the design, which has ${names}`);
}

/** An array's excitation, with whatever the flags set. */
export function excitationFlags(
  flags: ExcitationFlags,
  array: ArraySpec,
  scale: Scale,
  controlsOf: (designId: string) => readonly Control[],
): ArraySpec['excitation'] {
  const { excitation } = array;
  if (excitation.kind === 'ideal') return idealFlags(flags, array, excitation, scale);
  const misplaced = FOR_WEIGHTS.find((key) => flags[key] !== undefined);
  if (misplaced)
    throw new InputError(
      `${flagOf(misplaced)} is for ideal weights, and a design feeds this array; use --input or --set`,
    );
  const given = flags.set?.map((text) => settingFlag(text, controlsOf(excitation.designId)));
  return {
    ...excitation,
    ...(flags.input !== undefined && {
      input: parameterFlag('--input', flags.input, countParameter('the input', 1024)),
    }),
    ...(given && { settings: { ...excitation.settings, ...Object.fromEntries(given) } }),
  };
}
