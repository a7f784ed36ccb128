import { reversed } from '../matching/chain.ts';
import { entry } from '../networks/network.ts';
import { cascadeNoisy, type NoisyTwoPort } from '../networks/noise.ts';
import { reflectionThrough } from '../networks/reflection.ts';
import { abs, absSquared, type Complex, mul, ONE, sub, ZERO } from '../numerics/complex.ts';
import { BOLTZMANN, STANDARD_K } from '../numerics/constants.ts';
import { sum } from '../numerics/lists.ts';
import { powerDb, powerFromDb } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import type { ChainSpec, Stage } from './chain-spec.ts';
import { gainDbOf, modelOf, type Source, type StageModel } from './stage-model.ts';
import { type Tuned, tuningOf } from './tuning.ts';

/** Where it rests on a figure that is unknown, `value` is the best that it can be. It is infinite for a linear chain. */
export interface Figure {
  readonly value: number;
  readonly isKnown: boolean;
}

/** From the chain's input to the output of a stage. Levels are those of a small signal. */
export interface Totals {
  readonly gainDb: number;
  readonly outputDbm: number;
  readonly noiseFigureDb: Figure;
  readonly noiseTemperatureK: Figure;
  /** At that output, in the noise bandwidth, from a source at 290 K. */
  readonly noiseDbm: Figure;
  readonly snrDb: Figure;
  readonly iip3Dbm: Figure;
  readonly oip3Dbm: Figure;
  readonly inputP1dbDbm: Figure;
  readonly outputP1dbDbm: Figure;
  /** From the input level up to `inputP1dbDbm`. */
  readonly headroomDb: Figure;
  readonly spurFreeRangeDb: Figure;
}

export interface StageBudget extends Tuned {
  readonly stage: Stage;
  readonly inputDbm: number;
  /** Where it stands. */
  readonly gainDb: number;
  /** What its neighbours' reflections, and its own, add to its gain between 50 Ω. */
  readonly mismatchDb: number;
  /** Its own, each absent where it is unknown. */
  readonly noiseFigureDb?: number;
  readonly iip3Dbm?: number;
  readonly inputP1dbDbm?: number;
  readonly headroomDb?: number;
  /** Of the chain's noise temperature, and of its third-order distortion. */
  readonly noiseShare?: number;
  readonly distortionShare?: number;
  readonly totals: Totals;
}

export interface Budget {
  readonly frequencyHz: number;
  readonly inputDbm: number;
  readonly stages: readonly StageBudget[];
  readonly totals: Totals;
  readonly notes: readonly { readonly stage: Stage; readonly message: string }[];
}

export type Sources = (stage: Stage) => Source;

/** Of a source at 290 K. */
export const thermalDbm = (bandwidthHz: number): number =>
  powerDb(BOLTZMANN * STANDARD_K * bandwidthHz * 1e3);

const noiseK = ({ network, waves: [waves] }: NoisyTwoPort): number =>
  (STANDARD_K * Math.max(0, waves?.second ?? 0)) / powerFromDb(gainDbOf(network));

const figureDbOf = (kelvin: number): number => powerDb(1 + kelvin / STANDARD_K);

/** The power of the wave that leaves each stage, against what the source has to give. */
function onwardDb(
  stages: readonly Stage[],
  models: readonly StageModel[],
  cascades: readonly NoisyTwoPort[],
): number[] {
  const loads: Complex[] = [];
  loads[models.length - 1] = ZERO;
  for (let index = models.length - 1; index > 0; index--)
    loads[index - 1] = reflectionThrough(reversed(models[index].twoPort.network), 0, loads[index]);
  return cascades.map(({ network }, index) => {
    const loop = mul(entry(network, 0, 1, 1), loads[index]);
    if (abs(loop) >= 1 && index + 1 < stages.length)
      throw new InputError(
        `${stages[index].name} and ${stages[index + 1].name} reflect more than they lose between them, and may oscillate. Put an attenuator there`,
      );
    return gainDbOf(network) - powerDb(absSquared(sub(ONE, loop)));
  });
}

/** The stages up to one, taken together. */
interface Head {
  readonly models: readonly StageModel[];
  readonly gainDb: number;
  readonly kelvin: number;
  readonly iip3Dbm: number;
  readonly p1dbDbm: number;
}

function totalsOf(
  { models, gainDb, kelvin, iip3Dbm, p1dbDbm }: Head,
  inputDbm: number,
  floorDbm: number,
): Totals {
  const hasNoise = models.every(({ isNoiseKnown }) => isNoiseKnown);
  const hasIp3 = models.every((model) => model.iip3Dbm !== undefined);
  const hasP1db = models.every((model) => model.inputP1dbDbm !== undefined);
  const figureDb = figureDbOf(kelvin);
  return {
    gainDb,
    outputDbm: inputDbm + gainDb,
    noiseFigureDb: { value: figureDb, isKnown: hasNoise },
    noiseTemperatureK: { value: kelvin, isKnown: hasNoise },
    noiseDbm: { value: floorDbm + figureDb + gainDb, isKnown: hasNoise },
    snrDb: { value: inputDbm - floorDbm - figureDb, isKnown: hasNoise },
    iip3Dbm: { value: iip3Dbm, isKnown: hasIp3 },
    oip3Dbm: { value: iip3Dbm + gainDb, isKnown: hasIp3 },
    inputP1dbDbm: { value: p1dbDbm, isKnown: hasP1db },
    outputP1dbDbm: { value: p1dbDbm + gainDb - 1, isKnown: hasP1db },
    headroomDb: { value: p1dbDbm - inputDbm, isKnown: hasP1db },
    spurFreeRangeDb: { value: (2 / 3) * (iip3Dbm - floorDbm - figureDb), isKnown: hasNoise && hasIp3 },
  };
}

const shareOf = (part: number, whole: number): number => (whole > 0 ? Math.max(0, part / whole) : 0);

/**
 * The cascade at one frequency. Noise and gain are solved with the stages' reflections. Intercepts and compression
 * points add as the reciprocals of their powers, which is the worst case.
 * @throws InputError where it has no stage, or one has no gain at that frequency
 */
export function budgetOf(
  chain: ChainSpec,
  sourceOf: Sources,
  frequencyHz = chain.frequencyHz,
  inputDbm = chain.inputDbm,
): Budget {
  const { stages } = chain;
  if (stages.length === 0) throw new InputError(`${chain.name} has no stage yet. Add one to it.`);
  const tuning = tuningOf(chain, frequencyHz);
  const models = stages.map((stage, index) => modelOf(stage, sourceOf(stage), tuning[index].rfHz));
  const cascades: NoisyTwoPort[] = [];
  for (const { twoPort } of models)
    cascades.push(cascades.length > 0 ? cascadeNoisy(cascades[cascades.length - 1], twoPort) : twoPort);
  const after = onwardDb(stages, models, cascades);
  const before = [0, ...after];
  const kelvins = cascades.map(noiseK);
  const [thirds, compressions] = (['iip3Dbm', 'inputP1dbDbm'] as const).map((key) =>
    models.map((model, index) => powerFromDb(before[index] - (model[key] ?? Infinity))),
  );
  const last = stages.length - 1;
  const headTo = (index: number): Head => {
    const [iip3Dbm, p1dbDbm] = [thirds, compressions].map(
      (shares) => -powerDb(sum(shares.slice(0, index + 1))),
    );
    return {
      models: models.slice(0, index + 1),
      gainDb: after[index],
      kelvin: kelvins[index],
      iip3Dbm,
      p1dbDbm,
    };
  };
  const rows = models.map(({ twoPort, isNoiseKnown, iip3Dbm, inputP1dbDbm }, index): StageBudget => {
    const gainDb = after[index] - before[index];
    return {
      ...tuning[index],
      stage: stages[index],
      inputDbm: inputDbm + before[index],
      gainDb,
      mismatchDb: gainDb - gainDbOf(twoPort.network),
      iip3Dbm,
      inputP1dbDbm,
      ...(inputP1dbDbm !== undefined && { headroomDb: inputP1dbDbm - inputDbm - before[index] }),
      ...(isNoiseKnown && {
        noiseFigureDb: figureDbOf(noiseK(twoPort)),
        noiseShare: shareOf(kelvins[index] - (kelvins[index - 1] ?? 0), kelvins[last]),
      }),
      ...(iip3Dbm !== undefined && { distortionShare: shareOf(thirds[index], sum(thirds)) }),
      totals: totalsOf(headTo(index), inputDbm, thermalDbm(chain.bandwidthHz)),
    };
  });
  const notes = models.flatMap((model, index) =>
    model.notes.map((message) => ({ stage: stages[index], message })),
  );
  return { frequencyHz, inputDbm, stages: rows, totals: rows[last].totals, notes };
}

/**
 * The output with compression. Each stage's gain is taken to fall as 1/(1 + P/P₀), which is the one curve whose
 * compression points add as above. Stages whose point is unknown are left out.
 */
export const compressedDbm = ({ gainDb, inputP1dbDbm }: Totals, inputDbm: number): number =>
  inputDbm + gainDb - powerDb(1 + (powerFromDb(1) - 1) * powerFromDb(inputDbm - inputP1dbDbm.value));
