import type { Network } from '../networks/network.ts';
import { reflectionThrough } from '../networks/reflection.ts';
import { add, type Complex, complex, div, ONE, scale, sub } from '../numerics/complex.ts';
import { clamp } from '../numerics/scalar.ts';
import { definitionOf } from '../parts/registry.ts';
import type { Bench } from './bench.ts';
import { type Chain, reversed, seenFrom } from './chain.ts';
import type { ChartSettings, Ladders } from './match-design.ts';
import { type Rung, type Span, spansOf } from './rungs.ts';

/** One passive network of a board, walked away from the device before it or toward that. */
export interface Route {
  /** Which of the board's spans. */
  readonly span: number;
  readonly direction: ChartSettings['direction'];
}

/** A two-port on a route, with its first port toward the route's start. A lead or a launch has no rung. */
export interface Leg {
  readonly rung?: Rung;
  readonly network: Network;
}

export interface Walk {
  readonly span: Span;
  readonly chain: Chain;
  /** At each frequency: what is seen looking back from the route's start, and looking on from its end. */
  readonly behind: readonly Complex[];
  readonly ahead: readonly Complex[];
  /** The device that the route ends at, and what the route is to it. Absent where it ends at a connector. */
  readonly arrival?: { readonly device: number; readonly as: 'source' | 'load' };
  legs(ladders: Ladders): Leg[];
}

export function walkOf(bench: Bench, ladders: Ladders, { span: index, direction }: Route): Walk {
  const span = spansOf(ladders, bench.subject.ladders.length)[index];
  const chain = bench.chain(ladders);
  const isForward = (span.name === 'output') === (direction === 'outward');
  const ends = [seenFrom(chain, 2 * index, 'source'), seenFrom(chain, 2 * index + 1, 'load')];
  const device = isForward ? index : index - 1;
  return {
    span,
    chain,
    behind: ends[isForward ? 0 : 1],
    ahead: ends[isForward ? 1 : 0],
    arrival: chain.devices[device] && { device, as: isForward ? 'source' : 'load' },
    legs: (changed) => {
      const ladder = changed[span.name];
      const rungs = [undefined, ...bench.rungs(span.name, ladder).slice(span.from, span.to)];
      const legs = bench.sections(ladder, span).map((network, k) => ({ rung: rungs[k], network }));
      return direction === 'outward'
        ? legs
        : legs.map((leg) => ({ ...leg, network: reversed(leg.network) })).reverse();
    },
  };
}

/** What is seen looking back from the end of these legs. */
export function seenAfter(legs: readonly Leg[], point: number, behind: Complex): Complex {
  return legs.reduce((seen, { network }) => reflectionThrough(network, point, seen), behind);
}

/** What one leg does to the reflection seen looking back. Its last point is the node after it. */
export interface Arc {
  readonly rung?: Rung;
  readonly points: readonly Complex[];
}

const sharesOf = (count: number): number[] =>
  Array.from({ length: count }, (_, index) => (index + 1) / count);
const [FEW_POINTS, ARC_POINTS] = [8, 32];
const shares = sharesOf(ARC_POINTS);
/** A line of a whole wave turns twice round the chart. */
const POINTS_PER_WAVE = 64;

/** The path on which impedance (`sign` 1) or admittance (−1) changes along a straight line. */
function immittancePath(from: Complex, to: Complex, sign: 1 | -1): Complex[] {
  // On a straight line in z = (1 + Γ)/(1 − Γ), 1/(1 − Γ) = (z + 1)/2 is on one too.
  const [a, b] = [from, to].map((gamma) => div(ONE, sub(complex(1 + 1e-12), scale(gamma, sign))));
  // Points crowd toward the middle of the chart, where equal steps in z are longest.
  const [turnA, turnB] = [a, b].map(({ re, im }) => Math.atan2(im, re));
  return shares.map((share) => {
    if (share === 1) return to;
    const turn = turnA + (turnB - turnA) * share;
    const across = (b.im - a.im) * Math.cos(turn) - (b.re - a.re) * Math.sin(turn);
    const even =
      Math.abs(turnB - turnA) > 0.05 ? (a.re * Math.sin(turn) - a.im * Math.cos(turn)) / across : share;
    return scale(sub(ONE, div(ONE, add(a, scale(sub(b, a), even)))), sign);
  });
}

function pathOf(
  bench: Bench,
  { rung, network }: Leg,
  from: Complex,
  direction: Route['direction'],
): Complex[] {
  const to = reflectionThrough(network, 0, from);
  if (!rung) return [to];
  const { element } = rung;
  const { shortened, wavelength } = definitionOf(element.kind);
  if (element.connection !== 'series') return immittancePath(from, to, -1);
  if (!shortened) return immittancePath(from, to, 1);
  const waves = Number(element.params.lengthM) / (wavelength?.(element.params, bench.site) ?? Number.NaN);
  return sharesOf(clamp(Math.ceil(POINTS_PER_WAVE * waves) || ARC_POINTS, FEW_POINTS, ARC_POINTS)).map(
    (share) => {
      const piece = { ...element, params: shortened(element.params, share) };
      const part = bench.section({ ...rung, element: piece, members: [piece] });
      return reflectionThrough(direction === 'outward' ? part : reversed(part), 0, from);
    },
  );
}

/**
 * A route's way across the Smith chart.
 * @param bench on a sweep of one frequency
 */
export function trajectoryOf(bench: Bench, ladders: Ladders, route: Route): Arc[] {
  const { behind, legs } = walkOf(bench, ladders, route);
  let [node] = behind;
  return legs(ladders)
    .filter(({ rung }) => rung?.members.length !== 0)
    .map((leg) => {
      const points = [node, ...pathOf(bench, leg, node, route.direction)];
      node = points[points.length - 1];
      return { rung: leg.rung, points };
    });
}
