import { z } from 'zod';
import { storedNetworkSchema } from '../components/stored-network.ts';
import { ohmSchema } from '../components/typed-load.ts';
import { meshSettings } from '../field/problem.ts';
import { bandSchema, frequencySchema } from '../networks/band.ts';
import { chartViewSchema, DEFAULT_CHART_VIEW } from '../networks/chart-view.ts';
import { tidy } from '../numerics/scalar.ts';
import { componentIdOf, type Element, elementSchema, isStage, type Ladder } from './element.ts';

export const MAX_ELEMENTS = 256;
export const MAX_STAGES = 6;
export const MAX_RETURN_LOSS_DB = 60;
export const DEFAULT_RETURN_LOSS_DB = 15;
export const MAX_MARKERS = 8;
export const MIN_TRIALS = 10;
export const MAX_TRIALS = 20_000;

const ladderSchema = z.array(elementSchema).max(MAX_ELEMENTS);

const capacitance = z.number().min(1e-15).max(1e-3);
const length = z.number().min(1e-6).max(0.5);

/** The device is to see this impedance, at the plane of its data. */
const impedanceAim = z.strictObject({ is: z.literal('impedance'), ohm: ohmSchema });
/** A `share` of the way from the source that gives the most gain to the one that gives the least noise. */
const noiseAim = z.strictObject({ is: z.literal('noise'), share: z.number().min(0).max(1) });

const specSchema = z.strictObject({
  /** How near each port must come to its aim. Without an aim, that is its return loss. */
  returnLossDb: z.number().positive().max(MAX_RETURN_LOSS_DB),
  minGainDb: z.number().optional(),
  maxNoiseFigureDb: z.number().min(0).optional(),
  source: z.discriminatedUnion('is', [noiseAim, impedanceAim]).optional(),
  load: impedanceAim.optional(),
});

export const feedStyles = ['line', 'radial stub', 'choke'] as const;
export const partStyles = ['distributed', 'lumped', 'both'] as const;
export const circleKinds = ['stability', 'gain', 'noise'] as const;

const biasSchema = z.strictObject({
  /** On every feed: the capacitor that grounds it in band, and the one behind that for low frequencies. */
  bypassF: capacitance,
  decouplingF: capacitance,
  /** Absent, it follows the frequency. */
  feed: z.enum(feedStyles).optional(),
  /** Grounds the end of every feed. A line of `onwardM`, as wide as its neck, leads on to the capacitors. */
  radialStub: z
    .strictObject({ widthM: length, lengthM: length, degrees: z.number().min(10).max(170), onwardM: length })
    .optional(),
});

const chartSchema = z.strictObject({
  view: chartViewSchema,
  direction: z.enum(['outward', 'inward']),
  /** How many parts a drag tunes. */
  drag: z.enum(['one', 'two']),
  markersHz: z.array(frequencySchema).max(MAX_MARKERS),
  circles: z.array(z.enum(circleKinds)),
});

/** How a design's copper is solved. Absent, the mesh is normal. */
export const fieldSchema = z.strictObject({ mesh: z.enum(meshSettings) });

export const matchSchema = z.strictObject({
  id: z.string().min(1),
  name: z.string(),
  kind: z.literal('match'),
  substrateId: z.string(),
  componentId: z.string(),
  band: bandSchema,
  spec: specSchema,
  /** What Match builds with. Absent, it follows the frequency. */
  parts: z.enum(partStyles).optional(),
  bias: biasSchema,
  /** From the device outward. Later stages are elements of the output. */
  input: ladderSchema.refine((ladder) => !ladder.some(isStage), 'a stage can only follow the device'),
  output: ladderSchema,
  /** For pins that take a supply only, counted from 1, of the device or of the later `stage` with that id. */
  pinFeeds: z.array(
    z.strictObject({ stage: z.string().optional(), pin: z.number().int().positive(), feed: elementSchema }),
  ),
  chart: chartSchema.optional(),
  field: fieldSchema.optional(),
  /** The design's `sealOf` when correction found that its solved copper meets the spec. Any edit outdates it. */
  seal: z.string().optional(),
  /** What was solved then, over the band: the board's networks and devices, in order from the input. */
  solved: z.array(storedNetworkSchema).optional(),
  monteCarlo: z
    .strictObject({ trials: z.number().int().min(MIN_TRIALS).max(MAX_TRIALS), seed: z.number().int().min(0) })
    .optional(),
});

export type MatchDesign = z.infer<typeof matchSchema>;
export type Band = MatchDesign['band'];
export type Spec = MatchDesign['spec'];
export type Bias = MatchDesign['bias'];
export type ChartSettings = z.infer<typeof chartSchema>;

export const ladderNames = ['input', 'output'] as const;
export type LadderName = (typeof ladderNames)[number];
export type Ladders = Readonly<Record<LadderName, Ladder>>;

export const DEFAULT_CHART: ChartSettings = {
  view: DEFAULT_CHART_VIEW,
  direction: 'outward',
  drag: 'one',
  markersHz: [],
  circles: [],
};

export const centreOf = ({ lowHz, highHz }: Band): number => (lowHz + highHz) / 2;

/** Moves one end of a band. Pushed past the other end, it keeps the band's proportions. */
export function withEnd({ lowHz, highHz }: Band, end: keyof Band, hertz: number): Band {
  return end === 'lowHz'
    ? { lowHz: hertz, highHz: hertz < highHz ? highHz : tidy((hertz * highHz) / lowHz) }
    : { lowHz: hertz > lowHz ? lowHz : tidy((hertz * lowHz) / highHz), highHz: hertz };
}

export const ladderElements = ({ input, output }: Ladders): Element[] => [...input, ...output];

/** With the feeds of the pins. */
export function elementsOf(design: MatchDesign): Element[] {
  return [...ladderElements(design), ...design.pinFeeds.map(({ feed }) => feed)];
}

export function mapElements(design: MatchDesign, change: (element: Element) => Element): MatchDesign {
  return {
    ...design,
    input: design.input.map(change),
    output: design.output.map(change),
    pinFeeds: design.pinFeeds.map((entry) => ({ ...entry, feed: change(entry.feed) })),
  };
}

export function withLadders(design: MatchDesign, { input, output }: Ladders): MatchDesign {
  return { ...design, input: [...input], output: [...output] };
}

/** Every component whose data the design uses, each once, the one that it matches first. */
export function componentIdsOf(design: MatchDesign): string[] {
  return [
    ...new Set([
      design.componentId,
      ...elementsOf(design).flatMap((element) => componentIdOf(element) ?? []),
    ]),
  ];
}

/** The components of the device and of each later stage. */
export function stageComponentIds({
  componentId,
  output,
}: {
  componentId: string;
  output: Ladder;
}): string[] {
  return [componentId, ...output.filter(isStage).flatMap((stage) => componentIdOf(stage) ?? [])];
}

/** The design with the circuit of another, which was made from it. */
export function withCircuitOf(
  design: MatchDesign,
  { bias, input, output, pinFeeds }: MatchDesign,
): MatchDesign {
  return { ...design, bias, input, output, pinFeeds };
}
