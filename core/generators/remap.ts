import type { Settings } from '../circuits/controls.ts';
import type { Network } from '../networks/network.ts';
import { dot } from '../numerics/lists.ts';
import { remember } from '../numerics/remember.ts';
import type { Size, Specimen } from './define-generator.ts';
import { overBand } from './merits.ts';
import { restarted } from './sizes.ts';
import { fitSizes, type Sizes } from './tune.ts';

/** One design whose copper has been solved, and the means to model others like it. */
export interface Footing {
  readonly ranges: Readonly<Record<string, Size>>;
  readonly sizes: Sizes;
  readonly solved: Specimen;
  modelled(sizes: Sizes): Specimen;
  misses(specimen: Specimen): number[];
}

/** An error of this size in every entry of S weighs as much as a miss at its limit. */
const S_ERROR = 0.03;
const EXTRACTION_POINTS = 7;

export const costOf = (misses: readonly number[]): number => Math.sqrt(dot(misses, misses));

function kept(specimen: Specimen): Specimen['response'] {
  type Question = readonly [ArrayLike<number>, Settings | undefined];
  const answer = remember(
    (question: Question): Network => specimen.response(...question),
    ([frequencyHz, settings]) => JSON.stringify([Array.from(frequencyHz), settings]),
  );
  return (frequencyHz, settings) => answer([frequencyHz, settings]);
}

/**
 * Space mapping. It first finds the twin: the sizes at which the model does what the solved copper does. The copper at
 * other sizes is then taken for the model at the same offset, plus what the twin leaves over.
 * @returns what gives the best sizes, and their cost, for a stiffness of 1 or more
 */
export function remap({
  ranges,
  sizes,
  solved,
  modelled,
  misses,
}: Footing): (stiffness: number) => { sizes: Sizes; cost: number } {
  const fromHere = restarted(ranges, sizes);
  const target = overBand(solved, EXTRACTION_POINTS).s;
  const perEntry = 1 / (S_ERROR * Math.sqrt(target.length));
  const twin = fitSizes(fromHere, (values) =>
    Array.from(
      overBand(modelled(values), EXTRACTION_POINTS).s,
      (value, at) => perEntry * (value - target[at]),
    ),
  );
  const [atTwin, atSolved] = [modelled(twin), solved].map(kept);
  const missesAt = (values: Sizes): number[] => {
    const offset = Object.fromEntries(
      Object.entries(values).map(([key, value]) => [key, value + twin[key] - sizes[key]]),
    );
    const model = modelled(offset);
    return misses({
      ...model,
      response: (...question) => {
        const [network, plus, minus] = [model.response, atSolved, atTwin].map((respond) =>
          respond(...question),
        );
        return { ...network, s: network.s.map((value, at) => value + plus.s[at] - minus.s[at]) };
      },
    });
  };
  return (stiffness) => {
    const best = fitSizes(fromHere, missesAt, stiffness);
    return { sizes: best, cost: costOf(missesAt(best)) };
  };
}
