import { componentOn, createSweep } from '../../parts/board.ts';
import type { Site } from '../../parts/define-element.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatBand, formatFixed } from '../../units/format.ts';
import { createBench } from '../bench.ts';
import { type Ladders, ladderElements, type MatchDesign } from '../match-design.ts';
import { bandSweep } from '../site.ts';
import { stabilityFrequencies } from '../stability/stability-sweep.ts';
import { leastMuOn, limitsOn, NO_LADDERS, stabilities } from './damped-device.ts';
import { dampersFor } from './dampers.ts';
import { type DampingGoal, tuneDampers } from './tune-dampers.ts';

/** Resistors that make a device unconditionally stable, and what they cost at the centre of the band. */
export interface Stabiliser {
  readonly label: string;
  /** To go next to the device. */
  readonly ladders: Ladders;
  /** Over all of the device's data, and not only the band. */
  readonly isEverywhere: boolean;
  /** Below the device's own maximum available or stable gain. */
  readonly gainCostDb: number;
  /** Above its least noise figure. Absent without noise data. */
  readonly noiseCostDb?: number;
}

/** At μ = 1 the simultaneous match lies on the chart's rim, so it takes some margin to be buildable. */
const WANTED_MU = 1.08;
/** A device that is this stable in the band needs no more there. */
const SUFFICIENT_MU = 1.01;

// In decibels of gain.
const PER_RESISTOR = 0.25;
const PER_DB_OF_NOISE = { usually: 2, ifAskedFor: 8 };

type Costs = Pick<Stabiliser, 'gainCostDb' | 'noiseCostDb'>;

/** Every pair of dampers that can meet the goal, cheapest first. */
function rankedFor(goal: DampingGoal, costsOf: (ladders: Ladders) => Costs): Stabiliser[] {
  const { site } = goal.band;
  const outputs = dampersFor('output', site);
  return dampersFor('input', site)
    .flatMap((input) => outputs.map((output) => [input, output]))
    .slice(1)
    .flatMap(([input, output]) => {
      const ladders = tuneDampers(input, output, goal);
      if (!ladders) return [];
      const resistors = ladderElements(ladders).filter(({ kind }) => kind === 'resistor');
      const label = [input.label, output.label].filter(Boolean).join(', ');
      return {
        stabiliser: { label, ladders, isEverywhere: goal.everywhere !== undefined, ...costsOf(ladders) },
        cost: goal.costOf(ladders) + PER_RESISTOR * resistors.length + input.dislikeDb + output.dislikeDb,
      };
    })
    .sort((a, b) => a.cost - b.cost)
    .map(({ stabiliser }) => stabiliser);
}

/**
 * The ways to make an amplifier unconditionally stable, cheapest first: over all of its data where that can be done,
 * and otherwise in the band. There are none where it needs no help.
 * @throws InputError where not even the band can be made stable
 */
export function stabilisersFor(
  design: Pick<MatchDesign, 'componentId' | 'bias' | 'band' | 'spec'>,
  site: Site,
): Stabiliser[] {
  const { board } = site;
  const component = componentOn(board, design.componentId);
  const band = createBench(design, site, bandSweep(board, design.band, 3));
  if (band.subject.lead || component.category !== 'amplifier') return [];
  const [coarse, dense] = [48, 1600].map((points) =>
    createBench(design, site, createSweep(board, stabilityFrequencies([component], points))),
  );
  const isStableInBand = leastMuOn(band, NO_LADDERS) >= SUFFICIENT_MU;
  if (isStableInBand && leastMuOn(dense, NO_LADDERS) > 1) return [];

  const own = limitsOn(band, NO_LADDERS);
  const costsOf = (ladders: Ladders): Costs => {
    const { gainDb, noiseDb } = limitsOn(band, ladders);
    return { gainCostDb: own.gainDb - gainDb, noiseCostDb: noiseDb && own.noiseDb && noiseDb - own.noiseDb };
  };
  const { source, maxNoiseFigureDb } = design.spec;
  const perDb =
    PER_DB_OF_NOISE[source?.is === 'noise' || maxNoiseFigureDb !== undefined ? 'ifAskedFor' : 'usually'];
  const goal: DampingGoal = {
    band,
    bandMu: isStableInBand ? SUFFICIENT_MU : WANTED_MU,
    costOf: (ladders) => {
      const { gainCostDb, noiseCostDb = 0 } = costsOf(ladders);
      return gainCostDb + perDb * noiseCostDb;
    },
  };
  const everywhere = rankedFor({ ...goal, everywhere: { coarse, dense } }, costsOf);
  if (everywhere.length > 0 || isStableInBand) return everywhere;
  const inBand = rankedFor(goal, costsOf);
  if (inBand.length > 0) return inBand;
  const k = Math.min(...stabilities(band, NO_LADDERS).map((point) => point.k));
  throw new InputError(
    `${component.name} is not unconditionally stable over ${formatBand(design.band.lowHz, design.band.highHz)} ` +
      `(K = ${formatFixed(k, 2)}), and no resistor at its input or output makes it so. ` +
      'Try another bias point or band, or add feedback.',
  );
}
