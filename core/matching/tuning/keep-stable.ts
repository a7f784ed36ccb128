import { createSweep } from '../../parts/board.ts';
import { createBench } from '../bench.ts';
import type { Chain } from '../chain.ts';
import type { MatchContext } from '../context.ts';
import { isStage } from '../element.ts';
import { type Ladders, ladderElements, type MatchDesign } from '../match-design.ts';
import { bandSweep } from '../site.ts';
import { stabilityMargins } from '../stability/board-stability.ts';
import type { Objective } from './refine.ts';

const STABILITY_WEIGHT = 60;
const KEPT_MU = 1.01;
/** Every so many frequencies of the stability sweep are watched, and all at which the margin dips. */
const WATCH_EVERY = 4;

/** Tuning changes stability only through what a resistor does, or what lies between two stages. */
export const canDestabilise = (ladders: Ladders): boolean =>
  ladderElements(ladders).some((element) => isStage(element) || 'resistanceOhm' in element.params);

/** Residuals for a margin of stability that is below its floor. */
export const stabilityShortfalls = (chain: Chain, floorAt: (point: number) => number): number[] =>
  stabilityMargins(chain).map(
    (margin, point) => STABILITY_WEIGHT * (Math.max(0, floorAt(point) - margin) || 0),
  );

/** Keeps the board as stable as it is. */
export function stabilityKeeper(design: MatchDesign, { site, band, whole }: MatchContext): Objective {
  if (band.subject.lead || !canDestabilise(design)) return () => [];
  const all = stabilityMargins(whole.chain(design));
  const watched = whole.sweep.frequencyHz.filter(
    (_, point) =>
      point % WATCH_EVERY === 0 ||
      (all[point] < all[point - 1] && all[point] <= (all[point + 1] ?? Infinity)),
  );
  const inBand = bandSweep(site.board, design.band, 3).frequencyHz;
  const frequencyHz = Float64Array.from(new Set([...watched, ...inBand])).sort();
  const bench = createBench(design, site, createSweep(site.board, frequencyHz));
  const floors = stabilityMargins(bench.chain(design)).map((margin) => Math.min(margin, KEPT_MU));
  return (ladders) => stabilityShortfalls(bench.chain(ladders), (point) => floors[point]);
}
