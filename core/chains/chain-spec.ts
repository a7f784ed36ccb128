import { z } from 'zod';
import radio from '../../assets/radio.json' with { type: 'json' };
import { directionParameters, frequencyParameter } from '../antennas/array-spec.ts';
import {
  angleParameter,
  countParameter,
  type Parameter,
  parameterSchema,
  plainParameter,
  shapeOf,
} from '../antennas/kinds.ts';
import { loDriveSchema } from '../components/component.ts';

export const stageKinds = [
  'amplifier',
  'mixer',
  'filter',
  'switch',
  'attenuator',
  'line',
  'shifter',
] as const;
export type StageKind = (typeof stageKinds)[number];

export const [MOST_STAGES, MOST_CHANNELS] = [200, 1000];
const MOST_RATES = 100;
/** The name of a stage's state, where it has no other. */
export const ONLY_STATE = 'On';

const level = (label: string): Parameter => plainParameter(label, 'dbm', -200, 200);
const frequency = (label: string): Parameter => ({ ...frequencyParameter, label });

/** Levels are at the input. */
export const figureParameters = {
  gainDb: plainParameter('Gain', 'decibels', -200, 200),
  noiseFigureDb: plainParameter('Noise figure', 'decibels', 0, 200),
  iip3Dbm: level('IIP3'),
  inputP1dbDbm: level('Input P1dB'),
};

export const mixerParameters = {
  ifHz: frequency('IF'),
  loDriveDbm: level('LO drive'),
  loPhaseDeg: angleParameter('LO phase', 360),
};
export const shapeParameters = {
  lowHz: frequency('Lower edge'),
  highHz: frequency('Upper edge'),
  order: countParameter('Order', 20),
};
export const phaseParameter = angleParameter('Phase', 360);

export const chainParameters = { frequencyHz: frequency('Frequency'), inputDbm: level('Input') };
export const planParameters = {
  channelWidthHz: plainParameter('Channel width', 'frequency', 1, 1e12),
  bandwidthHz: plainParameter('Noise bandwidth', 'frequency', 1, 1e12),
  spurOrder: countParameter('Highest harmonic', 9),
};
export const eirpParameter = level('EIRP limit');

export const linkParameters = {
  distanceM: plainParameter('Distance', 'distance', 1e-3, 1e12),
  marginDb: plainParameter('Margin', 'decibels', 0, 200),
};
export const antennaGainParameter = { ...figureParameters.gainDb, label: 'Gain, dBi' };
export const ratesNoiseParameter = { ...figureParameters.noiseFigureDb, label: 'For noise figure' };

const limit = z.union([parameterSchema(level('')), z.literal('ideal')]).optional();

/** The user's own figures. One that is left out is that of the stage's source, and otherwise unknown. */
const stateSchema = z.strictObject({
  name: z.string(),
  gainDb: parameterSchema(figureParameters.gainDb).optional(),
  noiseFigureDb: parameterSchema(figureParameters.noiseFigureDb).optional(),
  iip3Dbm: limit,
  inputP1dbDbm: limit,
});

const port = z.number().int().min(1);

const stageSchema = z.strictObject({
  id: z.string().min(1),
  name: z.string(),
  kind: z.enum(stageKinds),
  source: z
    .union([
      z.strictObject({
        componentId: z.string(),
        /** Its S-parameters are left out, as for an amplifier that is taken to be matched. */
        isBySheet: z.literal(true).optional(),
      }),
      z.strictObject({
        designId: z.string(),
        /** In and out, from 1. The others end in 50 Ω. */
        ports: z.tuple([port, port]),
        settings: z.record(z.string(), z.number()).optional(),
      }),
    ])
    .optional(),
  states: z.array(stateSchema).optional(),
  /** Absent, it is the first. */
  state: z.string().optional(),
  /** A mixer without it is taken to leave the frequency as it is. */
  mixing: z
    .strictObject({
      ...z.object(shapeOf(mixerParameters)).partial({ loDriveDbm: true, loPhaseDeg: true }).shape,
      /** Of the RF. */
      loSide: z.enum(['above', 'below']),
      /** In place of its component's. */
      loDrive: loDriveSchema.optional(),
    })
    .optional(),
  /** Of a filter with no S-parameters: a Butterworth response between its half-power edges. One may be left out. */
  shape: z.object(shapeOf(shapeParameters)).partial({ lowHz: true, highHz: true }).strict().optional(),
  /** What a shifter adds. */
  phaseDeg: parameterSchema(phaseParameter).optional(),
});

const identity = { id: z.string().min(1), name: z.string() };

export const chainSchema = z.strictObject({
  ...identity,
  kind: z.enum(['transmit', 'receive']),
  /** `frequencyHz` is at the antenna. */
  ...shapeOf(chainParameters),
  channelsHz: z.array(parameterSchema(frequencyParameter)).max(MOST_CHANNELS),
  ...shapeOf(planParameters),
  eirpLimitDbm: parameterSchema(eirpParameter).optional(),
  /** In the order in which the signal passes them. */
  stages: z.array(stageSchema).max(MOST_STAGES),
});

const antennaSchema = z.union([
  z.strictObject({ gainDbi: parameterSchema(antennaGainParameter) }),
  z.strictObject({
    arrayId: z.string(),
    /** Where the other end lies. Absent, it is in the beam. */
    toward: z.strictObject(shapeOf(directionParameters)).optional(),
  }),
]);

export const linkSchema = z.strictObject({
  ...identity,
  kind: z.literal('link'),
  transmitterId: z.string(),
  receiverId: z.string().optional(),
  antennas: z.tuple([antennaSchema, antennaSchema]),
  ...shapeOf(linkParameters),
  /** Each is a rate in Mbit/s, and the level in dBm that it needs at a receiver of `ratesNoiseFigureDb`. */
  rates: z
    .array(z.tuple([z.number().positive(), parameterSchema(level(''))]))
    .min(1)
    .max(MOST_RATES),
  ratesNoiseFigureDb: parameterSchema(ratesNoiseParameter),
});

export type ChainSpec = z.infer<typeof chainSchema>;
export type LinkSpec = z.infer<typeof linkSchema>;
export type Stage = z.infer<typeof stageSchema>;
export type StageState = z.infer<typeof stateSchema>;
export type AntennaSpec = z.infer<typeof antennaSchema>;

export const isChain = (item: ChainSpec | LinkSpec): item is ChainSpec => item.kind !== 'link';

/** With the shipped channels, if the frequency lies among them. */
export function newChain(id: string, name: string, kind: ChainSpec['kind'], frequencyHz: number): ChainSpec {
  const { channelsHz, channelWidthHz, bandwidthHz, eirpLimitDbm } = radio;
  const isAmong = channelsHz.some((hertz) => Math.abs(hertz - frequencyHz) <= channelWidthHz / 2);
  return {
    id,
    name,
    kind,
    frequencyHz,
    inputDbm: kind === 'transmit' ? 0 : -60,
    channelsHz: isAmong ? channelsHz : [],
    channelWidthHz,
    bandwidthHz,
    spurOrder: 5,
    ...(kind === 'transmit' && isAmong && { eirpLimitDbm }),
    stages: [],
  };
}

export const newLink = (id: string, name: string, transmitterId: string, receiverId?: string): LinkSpec => ({
  id,
  name,
  kind: 'link',
  transmitterId,
  ...(receiverId !== undefined && { receiverId }),
  antennas: [{ gainDbi: 0 }, { gainDbi: 0 }],
  distanceM: 10,
  marginDb: 0,
  rates: radio.rates.map(([rate, levelDbm]) => [rate, levelDbm]),
  ratesNoiseFigureDb: radio.ratesNoiseFigureDb,
});
