import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { amplitudeDb } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import { coverOf, groundSpacing } from './cover.ts';
import { dielectricAt, dielectricWarnings } from './dielectric.ts';
import type { LineCase, LineKind } from './line-kind.ts';
import { type LineFigures, lossDbPerM } from './line-model.ts';
import type { LineSizes, SizeKey } from './line-sizes.ts';
import { mediumOf } from './media.ts';
import type { StackUp } from './substrate.ts';

export interface PairFigures {
  readonly even: LineFigures;
  readonly odd: LineFigures;
  /** Of a matched quarter wave, as a positive number. */
  readonly couplingDb: number;
  readonly differentialOhm: number;
}

/** For a pair: the geometric mean of its modes' impedances, and the means of their phase constants and losses. */
export interface LineAnalysis extends LineFigures {
  readonly pair?: PairFigures;
  readonly warnings: readonly string[];
}

/** A line as the user has asked for it. Sizes that are left out start from the substrate's. */
export interface LineRequest {
  readonly kind: LineKind;
  readonly stackUp: StackUp;
  readonly frequencyHz: number;
  readonly sizes: Partial<LineSizes>;
}

export const sizesOf = (kind: LineKind): SizeKey[] => Object.keys(kind.sizes) as SizeKey[];

export function caseOf({ stackUp: stated, frequencyHz, sizes }: LineRequest): LineCase {
  const stackUp = dielectricAt(stated, frequencyHz);
  const { heightM, epsR, tanDelta } = stackUp;
  const { isCovered } = mediumOf(stackUp);
  const starting: LineSizes = {
    widthM: heightM / 2,
    gapM: heightM / 2,
    spacingM: isCovered ? groundSpacing(stackUp) : heightM,
    offsetM: isCovered ? Math.abs(coverOf(stackUp) - heightM) / 2 : 0,
    coverM: heightM,
    coverGapM: 0,
    coverEpsR: epsR,
    coverTanDelta: tanDelta,
  };
  return { ...starting, ...sizes, stackUp, frequencyHz };
}

/** The share of the voltage that a matched quarter wave couples. */
const couplingOf = (evenOhm: number, oddOhm: number): number => (evenOhm - oddOhm) / (evenOhm + oddOhm);

/** Weaker coupling than this is lost in rounding. */
const WEAKEST_COUPLING = 1e-6;

function bothModes(even: LineFigures, odd: LineFigures, frequencyHz: number): Omit<LineAnalysis, 'warnings'> {
  const wavelengthM = 2 / (1 / even.wavelengthM + 1 / odd.wavelengthM);
  const couplingDb = -amplitudeDb(Math.max(WEAKEST_COUPLING, couplingOf(even.z0Ohm, odd.z0Ohm)));
  return {
    z0Ohm: Math.sqrt(even.z0Ohm * odd.z0Ohm),
    epsEff: (SPEED_OF_LIGHT / (frequencyHz * wavelengthM)) ** 2,
    wavelengthM,
    conductorLoss: (even.conductorLoss + odd.conductorLoss) / 2,
    dielectricLoss: (even.dielectricLoss + odd.dielectricLoss) / 2,
    pair: { even, odd, couplingDb, differentialOhm: 2 * odd.z0Ohm },
  };
}

/** @throws InputError where the line cannot be built, or is past what its model can work out */
export function analyseLine(request: LineRequest): LineAnalysis {
  const { kind, stackUp, frequencyHz } = request;
  const line = caseOf(request);
  const modes = kind.modes(line);
  if (!modes.every((mode) => Number.isFinite(mode.z0Ohm + mode.epsEff + lossDbPerM(mode))))
    throw new InputError('this line is too far outside the range of the model');
  const figures = kind.isPair ? bothModes(modes[0], modes[1], frequencyHz) : modes[0];
  return {
    ...figures,
    warnings: [...dielectricWarnings(stackUp, frequencyHz), ...kind.warnings(line, modes)],
  };
}
