import type { Artwork } from '../../artwork/artwork.ts';
import { modelFindings } from '../../circuits/simulate.ts';
import { boundsOf } from '../../geometry/plane.ts';
import { amplitudeDb, amplitudeFromDb } from '../../numerics/scalar.ts';
import type { Site } from '../../parts/define-element.ts';
import { portsOf } from '../../parts/define-part.ts';
import { type Bench, withDevicesOf } from '../bench.ts';
import { responseOf } from '../chain.ts';
import { type Ladder, partOf } from '../element.ts';
import { type Figures, isInSpec, judge, returnLossOf, traceDb } from '../figures.ts';
import { ladderElements, type MatchDesign } from '../match-design.ts';
import { influencesOn, sensitivityOf } from '../tolerance/sensitivity.ts';
import type { benchesOn } from '../tolerance/variations.ts';
import type { Goal } from '../tuning/refine.ts';
import type { Drawn } from '../untangle.ts';
import type { SpanCandidate } from './span-search.ts';

// Costs are in decibels of return loss.
const PER_DB_OF_LOSS = 6;
/** Where the aim is low noise. */
const PER_DB_OF_NOISE = 20;
const PER_ELEMENT = 0.4;
const PER_WAVELENGTH = 2;
const PER_METRE = 25;
const PER_MODEL_WARNING = 2;
const MISSED_SPEC = 10;
const PER_RULE_ERROR = 100;
/** For each decibel by which the spec is missed on the other reading of the device's data. */
const PER_DB_IN_DOUBT = 0.7;

/** Margin beyond this earns nothing. */
export const USEFUL_MARGIN_DB = 5;

export function lengthOf(ladder: Ladder, { board }: Site): number {
  return ladder
    .filter(({ connection }) => connection === 'series')
    .reduce((sum, element) => sum + portsOf(partOf(element), board)[1].x, 0);
}

function bulkOf(ladder: Ladder, site: Site): number {
  return (
    PER_ELEMENT * ladder.length + (PER_WAVELENGTH / site.wavelengthM + PER_METRE) * lengthOf(ladder, site)
  );
}

/** One span gets credit for some extra margin, since the others' errors will reach it through the device. */
export function spanCost(
  { ladder, returnLossDb, lossDb }: SpanCandidate,
  site: Site,
  specDb: number,
): number {
  return (
    bulkOf(ladder, site) + PER_DB_OF_LOSS * lossDb - Math.min(returnLossDb, specDb + USEFUL_MARGIN_DB + 3)
  );
}

export interface Jury {
  /** The board as drawn, on a dense sweep. */
  readonly nominal: Bench;
  /** The bench that `goal` belongs to, and those of boards that are a little off. */
  readonly tuning: Bench;
  readonly strayed: ReturnType<typeof benchesOn>;
  readonly goal: Goal;
}

/** A whole board, with the figures that simulating its copper gives. */
export interface Candidate {
  readonly design: MatchDesign;
  /** Of each span, from the input on. */
  readonly families: readonly string[];
  readonly figures: Figures;
  readonly meetsSpec: boolean;
  /** By which the worst port beats the spec. */
  readonly marginDb: number;
  /** How far all tolerances together move a reflection. */
  readonly sensitivity: number;
  readonly artwork: Artwork;
  readonly sizeM: readonly [number, number];
  readonly ruleErrors: number;
  /** Lower is better: margin that survives the tolerances, against loss, size, doubtful models and broken rules. */
  readonly cost: number;
}

export function rate({ design, copper }: Drawn, spans: readonly SpanCandidate[], jury: Jury): Candidate {
  const { nominal, tuning, strayed, goal } = jury;
  const { site } = nominal;
  const { spec, otherReading, idealGainDb } = goal;
  const figures = judge(nominal.chain(design), spec);
  const chain = tuning.chain(design);
  const lossDb = figures.gainDb
    ? Math.max(...traceDb(responseOf(chain), 1, 0).map((gain, point) => idealGainDb[point] - gain))
    : spans[0].lossDb;
  const sensitivity = sensitivityOf(influencesOn(design, site, strayed));
  // A uniform spread has a standard deviation of 1/√3 of its range.
  const robustDb = -amplitudeDb(amplitudeFromDb(-returnLossOf(figures)) + sensitivity / Math.sqrt(3));
  const doubtDb = otherReading
    ? spec.returnLossDb - returnLossOf(judge(withDevicesOf(otherReading, chain), spec))
    : -1;
  const { netlist, layout, broken } = copper;
  const { artwork } = layout;
  const errors = broken.length;
  const meetsSpec = isInSpec(spec, figures);
  const cost =
    bulkOf(ladderElements(design), site) +
    PER_DB_OF_LOSS * lossDb +
    (spec.source?.is === 'noise' ? PER_DB_OF_NOISE * spec.source.share * (figures.noise?.maxDb ?? 0) : 0) +
    PER_DB_IN_DOUBT * Math.max(0, doubtDb + 1) +
    PER_MODEL_WARNING * modelFindings(netlist, tuning.sweep).length +
    PER_RULE_ERROR * errors +
    (meetsSpec ? 0 : MISSED_SPEC) -
    Math.min(robustDb, spec.returnLossDb + USEFUL_MARGIN_DB);
  const { right, top } = boundsOf(artwork.outline);
  return {
    design,
    families: spans.map(({ family }) => family),
    figures,
    meetsSpec,
    marginDb: returnLossOf(figures) - spec.returnLossDb,
    sensitivity,
    artwork,
    sizeM: [right, top],
    ruleErrors: errors,
    cost: Number.isFinite(cost) ? cost : Infinity,
  };
}
