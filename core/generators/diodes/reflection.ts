import type { PortRef } from '../../canvas/circuit-design.ts';
import { indices } from '../../numerics/lists.ts';
import { hybridCopper } from '../couplers/branch-line.ts';
import { drawRing, idealRing, type RingKey } from '../couplers/hybrid-ring.ts';
import type { Brief, Drawn, Size } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { HALF_POWER_DB } from '../merits.ts';
import { Pen } from '../pen.ts';
import { held } from '../sizes.ts';
import type { Sizes } from '../tune.ts';
import { tunedStart } from '../tune.ts';
import { clearance, drawBlock, drawFeed, drawLead, drawStart, feedReach, uTurnRadius } from './bias.ts';
import { drawLoad, type LoadKey, type Mounted } from './load.ts';

/** Far enough to centre a hybrid again, and not so far that it is detuned to make up for its loads. */
const near = (size: Size): Size => ({ ...size, low: 0.95 * size.start, high: 1.05 * size.start });

/** A hybrid tuned by itself, and the widest load that fits beside another on it. */
export function hybridFor(brief: Brief): { ring: Record<RingKey, Size>; widestM: number } {
  const { site } = brief;
  const ring = tunedStart(
    hybridCopper,
    { couplingDb: HALF_POWER_DB, returnLossDb: 20, isolationDb: 20 },
    brief,
  );
  return {
    ring: {
      throughWidth: held(ring.throughWidth),
      throughLength: near(ring.throughLength),
      branchWidth: held(ring.branchWidth),
      branchLength: near(ring.branchLength),
    },
    widestM: ring.branchLength.start + Math.max(ring.throughWidth.start, site.lineWidthM) - clearance(site),
  };
}

/** A hybrid with two equal loads. */
export interface Stage {
  readonly load: Sizes<LoadKey>;
  readonly diode: Mounted;
  /** It has a DC block and a feed of its own. Otherwise it shares the bias of the stage before. */
  readonly isFed: boolean;
}

/** Stages that share the first one's bias. */
export const equalStages = (count: number, load: Sizes<LoadKey>, diode: Mounted): Stage[] =>
  indices(count).map((index) => ({ load, diode, isFed: index === 0 }));

const WIDEST_DIODE_M = 1.4e-3;

/** Stages in a row, all to the left of a line that runs east. The last block keeps the bias off port 2. */
export function drawStages(ring: Sizes<RingKey>, stages: readonly Stage[], { site }: Brief): Drawn {
  const pen = new Pen(site);
  const { lineWidthM, board } = site;
  const [radiusM, gapM, [behindM, aheadM]] = [uTurnRadius(site), clearance(site), feedReach(site)];
  const overhang = ({ load }: Stage): number =>
    Math.max(load.width, ring.throughWidth, WIDEST_DIODE_M) / 2 - radiusM;
  const upright = (from: PortRef): PortRef => pen.line(from, lineWidthM, board.stackUp.heightM);
  const [input, start] = drawStart(pen);
  let end = start;
  for (const [index, stage] of stages.entries()) {
    const pastM = index > 0 ? overhang(stages[index - 1]) + gapM : 0;
    if (stage.isFed) {
      const blocked = drawBlock(pen, index > 0 ? drawLead(pen, end, pastM) : end);
      end = drawLead(pen, drawFeed(pen, drawLead(pen, blocked, behindM)), aheadM + gapM + overhang(stage));
    } else end = drawLead(pen, end, pastM + overhang(stage));
    const [, through, coupled, isolated] = drawRing(
      pen,
      ring,
      upright(pen.bend(end, lineWidthM, radiusM, 90)),
    );
    for (const port of [through, coupled]) drawLoad(pen, drawLead(pen, port), stage.load, stage.diode);
    end = pen.bend(upright(isolated), lineWidthM, radiusM, 90);
  }
  return pen.finish([input, drawLead(pen, drawBlock(pen, drawLead(pen, end)))]);
}

export const separators = ['hybrid', 'circulator'] as const;

/**
 * Ideal stages in a row.
 * @param addLoad hangs one load of a stage on a node
 */
export function idealStages(
  count: number,
  separator: (typeof separators)[number],
  { site }: Brief,
  addLoad: (net: IdealNet, node: string, stage: number) => void,
): Drawn {
  const net = new IdealNet(site);
  for (let stage = 0; stage < count; stage++) {
    const [from, to, one, other] = [`${stage}`, `${stage + 1}`, `${stage}a`, `${stage}b`];
    if (separator === 'hybrid') {
      idealRing(net, [from, one, other, to]);
      addLoad(net, other, stage);
    } else net.add('circulator', {}, from, one, to);
    addLoad(net, one, stage);
  }
  return net.finish(['0', `${count}`]);
}
