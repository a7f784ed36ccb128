import { least } from '../../numerics/least.ts';
import { dot } from '../../numerics/lists.ts';
import { clamp, linspace } from '../../numerics/scalar.ts';
import type { Copper, Size } from '../define-generator.ts';
import { mapSizes } from '../sizes.ts';
import { modeller } from '../specimen.ts';
import { netlistOf, startsOf } from '../tune.ts';

/** The furthest that sizes are scaled, as a logarithm, and in how many steps. */
const [REACH, TRIES] = [0.3, 21];

/**
 * The same copper, starting from the best of its sizes all scaled alike. Tuning cannot find its way from a start
 * whose pass band lies off the wanted one.
 */
export const centred = <Chosen>(copper: Copper<Chosen, string>): Copper<Chosen, string> => ({
  ...copper,
  sizes: (choices, brief) => {
    const [sizes, specimenOf] = [copper.sizes(choices, brief), modeller(brief)];
    const scaled = (log: number): Record<string, Size> =>
      mapSizes(sizes, (size) => ({ ...size, start: clamp(size.start * Math.exp(log), size.low, size.high) }));
    return least(Array.from(linspace(-REACH, REACH, TRIES), scaled), (tried) => {
      const drawn = copper.draw(choices, startsOf(tried), brief);
      const misses = copper.misses(choices, specimenOf(netlistOf(drawn, brief.site)));
      return dot(misses, misses);
    });
  },
});
