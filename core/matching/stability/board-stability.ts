import { cascade } from '../../networks/connect.ts';
import type { Network } from '../../networks/network.ts';
import { stabilityAt, twoPortAt } from '../../networks/stability.ts';
import { abs, absSquared, conj, mul, sub } from '../../numerics/complex.ts';
import { type Chain, linksOf, reversed } from '../chain.ts';

/** The largest reflection that any passive termination of port 1 gives at port 2. */
function largestReflection(network: Network, point: number): number {
  const { s11, s12, s21, s22, delta } = twoPortAt(network, point);
  const room = 1 - absSquared(s11);
  return room > 0 ? (abs(sub(s22, mul(delta, conj(s11)))) + abs(s12) * abs(s21)) / room : Infinity;
}

/**
 * At each frequency, a figure that is above 1 where no passive source and load can make the board oscillate. With one
 * device it is μ. The connectors hide a loop between two stages, so there the largest gain round it counts too.
 */
export function stabilityMargins(chain: Chain): number[] {
  const links = linksOf(chain);
  const whole = cascade(links);
  const cuts = chain.devices
    .slice(1)
    .map((_, k) => [cascade(links.slice(0, 2 * k + 3)), reversed(cascade(links.slice(2 * k + 3)))]);
  return Array.from(whole.frequencyHz, (_, point) =>
    Math.min(
      stabilityAt(whole, point).mu,
      ...cuts.map(
        ([before, after]) => 1 / (largestReflection(before, point) * largestReflection(after, point)),
      ),
    ),
  );
}

export const isStable = (chain: Chain): boolean => stabilityMargins(chain).every((margin) => margin > 1);
