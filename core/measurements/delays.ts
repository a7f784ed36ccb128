// Where the fit starts looking for the ports' delays.
import type { Network } from '../networks/network.ts';
import { conj, mul, polar } from '../numerics/complex.ts';
import { atBoardEdge, measuredPorts, sizeOf, valuesOf } from './extension.ts';
import type { Extension } from './measurement.ts';
import { type Overlay, rangeOf } from './overlay.ts';

/** A connector cannot be shorter than nothing, though an analyser may have been set to take off a little too much. */
const leastDelay = ({ extensions, site }: Overlay, port: number): number =>
  Math.min(0, extensions[port].delayS) - 0.25 / site.frequencyHz;

/** The nearest delays that leave every measured phase as it is at the band's centre. */
export function neighbouringDelays(overlay: Overlay, extensions: readonly Extension[]): Extension[][] {
  const ports = measuredPorts(overlay);
  const [first, second] = [0, 1].map((port) => (ports.includes(port) ? [-2, -1, 0, 1, 2] : [0]));
  return first
    .flatMap((a) => second.map((b) => [a, b]))
    .filter(([a, b]) => Math.abs(a) + Math.abs(b) === (ports.length === 1 ? 1 : 2))
    .map((halves) =>
      extensions.map(({ delayS, lossDb }, port) => ({
        delayS: delayS + halves[port] / (2 * overlay.site.frequencyHz),
        lossDb,
      })),
    )
    .filter((shifted) => ports.every((port) => shifted[port].delayS >= leastDelay(overlay, port)));
}

/** The search reaches this far to each side of the delay that is set: 40 cm of coaxial line. */
const SEARCH_S = 2e-9;
const STEPS_PER_PERIOD = 24;
const MOST_STEPS = 600;

/**
 * The delays that best turn a measurement onto a model, best first. A reflection looks much the same whenever the
 * delay grows by half a period, so there are several; of equals, the nearest to those that are set comes first.
 */
export function likelyDelays(raw: Network, model: Network, overlay: Overlay, count: number): Extension[][] {
  const { entries, extensions } = overlay;
  const { lowHz, highHz } = rangeOf(raw);
  const stepS = 1 / (STEPS_PER_PERIOD * highHz);
  // Beyond this, a reflection turns by more than half a circle from one point to the next.
  const aliasS = (raw.frequencyHz.length - 1) / (4 * (highHz - lowHz)) || 0;
  const reach = Math.min(
    MOST_STEPS,
    Math.max(STEPS_PER_PERIOD / 2, Math.floor(Math.min(SEARCH_S, aliasS) / stepS)),
  );
  const measured = atBoardEdge(raw, extensions, overlay);
  // For each entry, its correlation with the model against the sum of its two ports' steps.
  const correlations = entries.map((which) => {
    const weight = sizeOf(raw, which) ** -2;
    const modelled = valuesOf(model, which);
    const products = valuesOf(measured, which).map((value, point) => mul(value, conj(modelled[point])));
    return Float64Array.from({ length: 4 * reach + 1 }, (_, index) => {
      const turn = 2 * Math.PI * (index - 2 * reach) * stepS;
      return (
        weight *
        products.reduce(
          (sum, product, point) => sum + mul(product, polar(1, turn * raw.frequencyHz[point])).re,
          0,
        )
      );
    });
  });
  const [first, second] = [0, 1].map((port) => (measuredPorts(overlay).includes(port) ? reach : 0));
  const leastSteps = extensions.map(({ delayS }, port) => (leastDelay(overlay, port) - delayS) / stepS);
  const score = (a: number, b: number): number => {
    if (Math.abs(a) > first || Math.abs(b) > second || a < leastSteps[0] || b < leastSteps[1])
      return -Infinity;
    let sum = 0;
    for (let k = 0; k < entries.length; k++)
      sum += correlations[k][2 * reach + (entries[k].row ? b : a) + (entries[k].column ? b : a)];
    return sum - 1e-3 * Math.abs(sum) * (Math.hypot(a, b) / STEPS_PER_PERIOD);
  };

  const peaks: { steps: number[]; height: number }[] = [];
  for (let a = -first; a <= first; a++) {
    for (let b = -second; b <= second; b++) {
      const height = score(a, b);
      if ([-1, 0, 1].every((da) => [-1, 0, 1].every((db) => score(a + da, b + db) <= height)))
        peaks.push({ steps: [a, b], height });
    }
  }
  return peaks
    .sort((a, b) => b.height - a.height)
    .slice(0, count)
    .map(({ steps }) =>
      extensions.map(({ delayS, lossDb }, port) => ({ delayS: delayS + steps[port] * stepS, lossDb })),
    );
}
