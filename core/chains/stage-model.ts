// One stage at one frequency: a two-port with its noise, and its limits.
import { createNetwork, entry, type Network, setEntry } from '../networks/network.ts';
import { type NoisyTwoPort, thermalNoise, withNoiseFigure } from '../networks/noise.ts';
import { absSquared, complex } from '../numerics/complex.ts';
import { amplitudeFromDb, powerDb } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import { formatBand } from '../units/format.ts';
import { ONLY_STATE, type Stage, type StageKind, type StageState } from './chain-spec.ts';
import { driveCurves, gainAtDrive, type LoDrive } from './lo-drive.ts';
import { mixingOf } from './tuning.ts';

/** What a component or a design gives a stage. */
export interface Source {
  /** Data-sheet figures. */
  readonly states: readonly StageState[];
  readonly loDrive?: LoDrive;
  /**
   * Its S-parameters at one frequency, if that state has any, with its noise where that is known.
   * @throws InputError where its data does not reach that frequency
   */
  twoPort?(frequencyHz: number, state: string): NoisyTwoPort | undefined;
}

export const NO_SOURCE: Source = { states: [] };

export interface StageModel {
  /** Noise that is unknown is left out of it. */
  readonly twoPort: NoisyTwoPort;
  readonly isNoiseKnown: boolean;
  readonly hasData: boolean;
  /** Infinite for a linear stage, and absent where they are unknown. */
  readonly iip3Dbm?: number;
  readonly inputP1dbDbm?: number;
  /** What it assumes. */
  readonly notes: readonly string[];
}

/** They pass both ways alike, and their loss is their noise. */
const PASSIVE: readonly StageKind[] = ['filter', 'switch', 'attenuator', 'line', 'shifter'];
/** They are linear unless they say otherwise. */
const LINEAR: readonly StageKind[] = ['filter', 'attenuator', 'line'];

export function stateNamesOf({ states = [] }: Stage, source: Pick<Source, 'states'>): string[] {
  const names = [...new Set([...source.states, ...states].map(({ name }) => name))];
  return names.length > 0 ? names : [ONLY_STATE];
}

/** @throws InputError where its source no longer has that state */
function stateOf(stage: Stage, source: Pick<Source, 'states'>): string {
  const names = stateNamesOf(stage, source);
  const { state = names[0] } = stage;
  if (names.includes(state)) return state;
  throw new InputError(`${stage.name} has no state “${state}”; it has ${names.join(', ')}`);
}

/** What a Butterworth response loses. */
function shapeLossDb({ kind, shape }: Stage, hertz: number): number {
  if (kind !== 'filter' || !shape) return 0;
  const { lowHz = 0, highHz, order } = shape;
  const omega = highHz === undefined ? lowHz / hertz : (hertz - (lowHz * highHz) / hertz) / (highHz - lowHz);
  return Math.min(300, powerDb(1 + Math.abs(omega) ** (2 * order)));
}

/** All stages are joined as if at one frequency. A mixer passes nothing backward, so that holds. */
const ANY_HZ = Float64Array.of(1);

function matched(gainDb: number, isReciprocal: boolean): Network {
  const network = createNetwork(2, ANY_HZ);
  setEntry(network, 0, 1, 0, complex(amplitudeFromDb(gainDb)));
  if (isReciprocal) setEntry(network, 0, 0, 1, complex(amplitudeFromDb(gainDb)));
  return network;
}

export const gainDbOf = (network: Network): number =>
  powerDb(Math.max(1e-30, absSquared(entry(network, 0, 1, 0))));

/** By the LO's drive, where that is given. */
function mixerGain(stage: Stage, source: Source, hertz: number, notes: string[]): number | undefined {
  const { loDriveDbm, loDrive = source.loDrive } = mixingOf(stage) ?? {};
  if (loDriveDbm === undefined) return undefined;
  if (!loDrive) throw new InputError(`${stage.name} has an LO drive, but no table of its gain against that`);
  const curves = driveCurves(loDrive);
  const [lowHz, highHz] = [curves[0].hertz, curves[curves.length - 1].hertz];
  if (hertz < lowHz || hertz > highHz)
    notes.push(
      `The table of ${stage.name} is for ${formatBand(lowHz, highHz)}, and its nearest frequency is used.`,
    );
  return gainAtDrive(loDrive, hertz, loDriveDbm, stage.name);
}

/**
 * A typed gain takes the place of S-parameters.
 * @throws InputError where it has no gain at that frequency
 */
export function modelOf(stage: Stage, source: Source, hertz: number): StageModel {
  const state = stateOf(stage, source);
  const [sheet, own] = [source.states, stage.states ?? []].map((states) =>
    states.find(({ name }) => name === state),
  );
  const figures = { ...sheet, ...own };
  const notes: string[] = [];
  const data =
    own?.gainDb === undefined && stage.kind !== 'mixer' ? source.twoPort?.(hertz, state) : undefined;
  const nominalDb = mixerGain(stage, source, hertz, notes) ?? figures.gainDb;
  if (!data && nominalDb === undefined)
    throw new InputError(`${stage.name} has no gain in its state “${state}”. Type one`);
  const isPassive = PASSIVE.includes(stage.kind) && (data !== undefined || Number(nominalDb) <= 0);
  const network = data
    ? { ...data.network, frequencyHz: ANY_HZ }
    : matched(Number(nominalDb) - shapeLossDb(stage, hertz), isPassive);
  const gainDb = gainDbOf(network);
  const shortfallDb = (figures.gainDb ?? gainDb) - gainDb;

  const isSimulated = data?.waves[0] !== undefined && own?.noiseFigureDb === undefined;
  // What a filter or a starved mixer loses besides adds to its noise figure.
  const figureDb =
    figures.noiseFigureDb === undefined
      ? undefined
      : Math.max(0, figures.noiseFigureDb + (data ? 0 : shortfallDb));
  if (data && !isSimulated && !isPassive && figureDb !== undefined && own?.noiseFigureDb === undefined)
    notes.push(`${stage.name} has no noise parameters here, so it keeps the noise figure of its data sheet.`);
  const isThermal =
    isPassive &&
    (data ? own?.noiseFigureDb === undefined : figureDb === undefined || Math.abs(figureDb + gainDb) < 1e-9);
  const twoPort = isSimulated
    ? { network, waves: data.waves }
    : isThermal
      ? thermalNoise(network)
      : withNoiseFigure(network, figureDb ?? 0);

  // A part that gives more gain than on its data sheet keeps its limits at the output.
  const limitOf = (key: 'iip3Dbm' | 'inputP1dbDbm'): number | undefined => {
    const limit = figures[key] ?? (LINEAR.includes(stage.kind) ? 'ideal' : undefined);
    if (limit === undefined || limit === 'ideal') return limit && Infinity;
    return limit + (data && own?.[key] === undefined ? Math.min(0, shortfallDb) : 0);
  };
  return {
    twoPort,
    isNoiseKnown: isSimulated || isThermal || figureDb !== undefined,
    hasData: data !== undefined,
    iip3Dbm: limitOf('iip3Dbm'),
    inputP1dbDbm: limitOf('inputP1dbDbm'),
    notes,
  };
}
