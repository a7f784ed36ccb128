import { arrange } from '../canvas/arrange.ts';
import { flatten } from '../canvas/arrangement.ts';
import { elaborate, type Netlist } from '../circuits/netlist.ts';
import { positionOf, snapped, valueAt } from '../matching/tuning/knobs.ts';
import { leastSquares } from '../numerics/least-squares.ts';
import { rememberFor } from '../numerics/remember.ts';
import type { ElementParams, Site } from '../parts/define-element.ts';
import { InputError } from '../problems/input-error.ts';
import type { Brief, Copper, Drawn, Size } from './define-generator.ts';
import { benchOn } from './pen.ts';
import { restarted } from './sizes.ts';
import { modeller } from './specimen.ts';

export type Sizes<Key extends string = string> = Readonly<Record<Key, number>>;

/** What a move across a size's whole range weighs, against 1 for a miss at its limit. It settles sizes that matter little. */
const MOVE_WEIGHT = 0.3;

/** A bench knows a part by its object of parameters, and from one trial to the next most parts stay the same. */
const kept = rememberFor((site: Site) => ({ bench: benchOn(site), known: new Map<string, ElementParams>() }));
/** A fit that starts one standard value away from its best needs no more. */
const REFIT_STEPS = 5;

/** Without the ground that a pour brings near. */
export function netlistOf(drawn: Drawn, site: Site): Netlist {
  const { bench, known } = kept(site);
  const parts = drawn.parts.map((part) => {
    const key = JSON.stringify(part.params);
    const params = known.get(key) ?? part.params;
    known.set(key, params);
    return { ...part, params };
  });
  return elaborate(flatten(arrange({ ...drawn, parts }, bench)), site.board);
}

export const startsOf = <Key extends string>(sizes: Readonly<Record<Key, Size>>): Sizes<Key> =>
  Object.fromEntries(Object.entries<Size>(sizes).map(([key, { start }]) => [key, start])) as Sizes<Key>;

/**
 * The sizes that bring some misses nearest to zero, as they can be etched and bought.
 * @param missesAt it may throw an InputError for sizes that cannot be drawn, but not for the start
 */
export function fitSizes<Key extends string>(
  sizes: Readonly<Record<Key, Size>>,
  missesAt: (values: Sizes<Key>) => number[],
  moveWeight = MOVE_WEIGHT,
): Sizes<Key> {
  const fit = (keys: readonly Key[], from: Sizes<Key>, iterations = 25): Sizes<Key> => {
    const knobs = keys.map((key) => ({ ...sizes[key], key }));
    const at = (x: readonly number[]): Sizes<Key> => ({
      ...from,
      ...Object.fromEntries(knobs.map((knob, i) => [knob.key, valueAt(knob, x[i])])),
    });
    const start = knobs.map((knob) => positionOf(knob, from[knob.key]));
    const blocked = missesAt(from).map(() => 1e6);
    const residuals = (x: readonly number[]): number[] => {
      const moves = x.map((position, i) => moveWeight * (position - start[i]));
      try {
        return [...missesAt(at(x)), ...moves];
      } catch (error) {
        if (error instanceof InputError) return [...blocked, ...moves];
        throw error;
      }
    };
    return keys.length > 0
      ? at(leastSquares(residuals, start, { iterations, tolerance: 2e-3, damping: 1e-3 }).x)
      : from;
  };
  const settle = (keys: readonly Key[], values: Sizes<Key>): Sizes<Key> => ({
    ...values,
    ...Object.fromEntries(keys.map((key) => [key, snapped({ ...sizes[key], key }, values[key])])),
  });
  const free = (Object.keys(sizes) as Key[]).filter((key) => sizes[key].low < sizes[key].high);
  const [etched, bought] = [true, false].map((isEtched) =>
    free.filter((key) => (typeof sizes[key].grid === 'number') === isEtched),
  );
  // One part after another takes the nearest value of its series, and the rest make up for what that lacks.
  const stocked = bought.reduce(
    (values, key, index) => fit([...bought.slice(index + 1), ...etched], settle([key], values), REFIT_STEPS),
    fit(free, startsOf(sizes)),
  );
  return settle(etched, stocked);
}

/**
 * Tunes a design's sizes by the circuit model of its copper, with all of its junctions.
 * @throws InputError where it cannot be built
 */
export function tunedSizes<Chosen, Key extends string>(
  copper: Copper<Chosen, Key>,
  choices: Chosen,
  brief: Brief,
): Sizes<Key> {
  const specimenOf = modeller(brief);
  return fitSizes(copper.sizes(choices, brief), (values) =>
    copper.misses(choices, specimenOf(netlistOf(copper.draw(choices, values, brief), brief.site))),
  );
}

/** A design's sizes, starting from their tuned values. */
export function tunedStart<Chosen, Key extends string>(
  copper: Copper<Chosen, Key>,
  choices: Chosen,
  brief: Brief,
): Record<Key, Size> {
  const sizes = copper.sizes(choices, brief);
  return restarted(sizes, tunedSizes({ ...copper, sizes: () => sizes }, choices, brief));
}
