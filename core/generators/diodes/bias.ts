import type { PortRef } from '../../canvas/circuit-design.ts';
import { simulate } from '../../circuits/simulate.ts';
import { groundDistance } from '../../lines/bends.ts';
import { biasFor, dcBlock, supplyFeed } from '../../matching/bias.ts';
import type { Sketch } from '../../matching/element.ts';
import { supplyTrack } from '../../matching/ladder.ts';
import { bandSweep } from '../../matching/site.ts';
import { least } from '../../numerics/least.ts';
import { remember } from '../../numerics/remember.ts';
import { linspace } from '../../numerics/scalar.ts';
import { capacitor, chipCapacitor } from '../../parts/capacitor.ts';
import type { Site } from '../../parts/define-element.ts';
import { type Part, portsOf } from '../../parts/define-part.ts';
import { onGrid } from '../../parts/line.ts';
import { stripOn } from '../../parts/strip-width.ts';
import { viaLength } from '../../parts/via.ts';
import { drawFirstLead, leadLength } from '../leads.ts';
import { lowestDb } from '../merits.ts';
import { Pen } from '../pen.ts';
import { netlistOf } from '../tune.ts';

/** The same blocks, feeds and bypass capacitors as an amplifier's. */
const biasOn = remember((site: Site) => {
  const bias = biasFor(site);
  return { ...bias, block: dcBlock(site), feed: supplyFeed(site, bias) };
});

/** Between copper that should not couple. It leaves a web of a stripline's cover between two windows. */
export const clearance = ({ board: { stackUp, process } }: Site): number =>
  onGrid(Math.max(3 * groundDistance(stackUp), 2 * process.minGapM, 1.2e-3 + process.minTrackM));

/** Within the model of a curve, and wide enough that the two sides of a U-turn keep their clearance. */
export const uTurnRadius = (site: Site): number =>
  onGrid(
    Math.max(
      1.25 * site.lineWidthM,
      0.55 * stripOn(site.lineWidthM, site).plateWidthM,
      (site.lineWidthM + clearance(site)) / 2,
    ),
  );

/** Of a chip and the via behind it. */
export const groundedLength = (chip: Part, { board }: Site): number =>
  portsOf(chip, board)[1].x + viaLength(board.process);

/** Half of the supply pad, which is the widest thing on a feed's own line. */
const HALF_PAD_M = 1e-3;

/** How far a feed's copper lies from its tee: behind it, where the capacitors are, and ahead of it. */
export const feedReach = (site: Site): [behindM: number, aheadM: number] => [
  groundedLength(capacitor(chipCapacitor(1e-12, site)), site),
  HALF_PAD_M,
];

export const drawLead = (pen: Pen, from: PortRef, lengthM = 0): PortRef =>
  pen.line(from, pen.site.lineWidthM, onGrid(Math.max(lengthM, leadLength(pen.site))));

export const drawStart = (pen: Pen): [port: PortRef, onward: PortRef] =>
  drawFirstLead(pen, onGrid(leadLength(pen.site)));

export function drawBlock(pen: Pen, from: PortRef): PortRef {
  const { kind, params } = biasOn(pen.site).block;
  return pen.append(from, kind, params);
}

/** @param betweenM the track between the two capacitors */
function drawFeedWith(pen: Pen, from: PortRef, feed: Sketch, betweenM: number): PortRef {
  const { site } = pen;
  const { bypassF, decouplingF } = biasOn(site);
  const track = supplyTrack(site);
  const [, onward, branch] = pen.tee(from, 'left');
  let end = pen.append(branch, feed.kind, feed.params);
  for (const [farads, lengthM] of [
    [bypassF, betweenM],
    [decouplingF, track.lengthM],
  ]) {
    const [, past, aside] = pen.tee(end, 'left');
    pen.append(pen.append(aside, 'capacitor', chipCapacitor(farads, site)), 'via');
    end = pen.append(past, 'line', { ...track, lengthM });
  }
  pen.append(end, 'supply pad');
  return onward;
}

/** How far from the centre a feed is to leave the line alone, and the loss that counts as doing so. */
const [CLEAR_SHARE, CLEAR_DB] = [0.05, 0.2];

/**
 * The two capacitors and the track between them resonate somewhere, and the feed then loads the line. Where that is
 * near the band, a longer track moves it away. The feed's own length was chosen beside that resonance, so it is tried anew.
 */
const feedOn = remember((site: Site): { feed: Sketch; betweenM: number } => {
  const { feed } = biasOn(site);
  const [lowHz, highHz] = [1 - CLEAR_SHARE, 1 + CLEAR_SHARE].map((share) => share * site.frequencyHz);
  const sweep = bandSweep(site.board, { lowHz, highHz }, 21);
  const lossDb = (tried: { feed: Sketch; betweenM: number }): number => {
    const pen = new Pen(site);
    const [port, start] = drawStart(pen);
    const end = drawLead(pen, drawFeedWith(pen, start, tried.feed, tried.betweenM));
    return -lowestDb(simulate(netlistOf(pen.finish([port, end]), site), sweep), [[1, 0]]);
  };
  const usual = { feed, betweenM: supplyTrack(site).lengthM };
  if (feed.kind !== 'line' || lossDb(usual) <= CLEAR_DB) return usual;
  const others = [1, 2, 3].flatMap((sixteenths) =>
    Array.from(linspace(0.12, 0.32, 6), (waves) => ({
      feed: { ...feed, params: { ...feed.params, lengthM: onGrid(waves * site.wavelengthM) } },
      betweenM: onGrid(usual.betweenM + (sixteenths * site.wavelengthM) / 16),
    })),
  );
  return least([usual, ...others], lossDb);
});

/**
 * A tee to a feed on the left, its two capacitors, which point back along the line, and the pad for the wire.
 * @returns the tee's other end
 */
export function drawFeed(pen: Pen, from: PortRef): PortRef {
  const { feed, betweenM } = feedOn(pen.site);
  return drawFeedWith(pen, from, feed, betweenM);
}
