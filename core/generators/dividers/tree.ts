// A tree of two-way dividers whose outputs lie in a row. Each divider slides along the row until its two branches
// have the same delay, so the outputs stay in phase over the band with no meanders, however uneven the tree.
import type { PortRef } from '../../canvas/circuit-design.ts';
import { endOf, lengthOf, straight, type Track } from '../../geometry/track.ts';
import { findRoot } from '../../numerics/find-root.ts';
import { remember } from '../../numerics/remember.ts';
import type { Site } from '../../parts/define-element.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import type { Brief, Size } from '../define-generator.ts';
import { leadLength } from '../leads.ts';
import type { Pen } from '../pen.ts';
import { heldBut, lengthSize } from '../sizes.ts';
import type { Sizes } from '../tune.ts';
import { allForks, type Fork, forksOf } from './forks.ts';
import { splitGoal, tunedSplitter } from './lone-splitter.ts';
import type { Goal } from './outputs.ts';
import type { Row } from './row.ts';
import { clearanceOf } from './runs.ts';
import type { Split } from './split.ts';
import { drawSplitter, nearestOf, type Splitter, splitterOf, trackAway } from './splitter.ts';

export type Tree = Row & Pick<Split, 'style' | 'chip'>;

/** A part of a tree, laid out. */
interface Limb {
  /** Of its input, along the row from the first output. */
  readonly alongM: number;
  /** From its input to the row: straight, and by way of the lines. */
  readonly depthM: number;
  readonly pathM: number;
  draw(pen: Pen, from: PortRef): PortRef[];
}

/** Up to this, a tree is cheap enough to tune with its Wilkinsons' widths free. Ts pass their echoes on, so theirs always are. */
const FEW_OUTPUTS = 6;

/** The forks of a tree, and the numbers of the dividers and the skews that they share. */
function catalogueOf({ amplitudes }: Tree) {
  const root = forksOf(amplitudes);
  const forks = allForks(root);
  return {
    root,
    ratios: [...new Set(forks.map(({ ratioDb }) => Math.abs(ratioDb)))],
    skews: [...new Set(forks.map(({ likeness }) => likeness))].filter(Boolean),
  };
}

export const splitIn = ({ style, chip }: Tree, ratioDb: number): Split => ({
  style,
  chip,
  ratioDb,
  sections: 1,
});

/**
 * Each kind of divider is tuned on its own, and the few sizes that stay free are for tuning the tree as a whole.
 * @throws InputError where a divider cannot be built
 */
export function treeSizes(
  tree: Tree,
  spec: Pick<Goal, 'returnLossDb' | 'isolationDb'>,
  brief: Brief,
): Record<string, Size> {
  const { ratios, skews } = catalogueOf(tree);
  // The reflections of the levels may add.
  const returnLossDb = spec.returnLossDb + 1.5 * Math.log2(tree.amplitudes.length);
  const isFree = (key: string): boolean =>
    tree.style === 'tee'
      ? /^(output1|weakOutput1Width)/.test(key)
      : tree.amplitudes.length <= FEW_OUTPUTS && /arm1Width/i.test(key);
  const dividers = ratios.flatMap((ratioDb, index) => {
    const split = splitIn(tree, ratioDb);
    const tuned = tunedSplitter(split, splitGoal(split, { ...spec, returnLossDb }), brief);
    const own = heldBut(tuned, isFree);
    return Object.entries(own).map(([key, size]) => [
      `divider${index + 1}.${key}`,
      { ...size, label: `Divider ${index + 1}: ${size.label}` },
    ]);
  });
  const playM = brief.site.wavelengthM / 4;
  const trims = skews.map((_, index) => [
    `skew${index + 1}`,
    lengthSize(`Skew ${index + 1}`, 0, -playM, playM),
  ]);
  return {
    ...Object.fromEntries([...dividers, ...trims]),
    trim: lengthSize('Trim of all dividers', 0, -playM / 4, playM / 4),
  };
}

/** The sizes of one kind of divider, with its quarter waves longer by about the trim. */
function dividerSizes(sizes: Sizes, index: number, { style }: Tree): Sizes {
  const prefix = `divider${index + 1}.`;
  const [trimmed, byM] = style === 'tee' ? [/output1Length/i, sizes.trim] : [/Bulge/, sizes.trim / 2];
  return Object.fromEntries(
    Object.entries(sizes)
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, value]) => [
        key.slice(prefix.length),
        trimmed.test(key) ? Math.max(0, value + byM) : value,
      ]),
  );
}

const crowded = ({ pitchM }: Tree, what: string): InputError =>
  new InputError(
    `a pitch of ${formatQuantity(pitchM, 'length')} leaves no room ${what}. Use a wider pitch, a thinner substrate or a higher εr`,
  );

/** @param skewM by how much the left branch is the longer */
function joined(tree: Tree, splitter: Splitter, limbs: readonly Limb[], skewM: number, site: Site): Limb {
  const { split, sides, aheadM } = splitter;
  // A T is shallow, so the long runs of two levels would lie close together.
  const leadM = leadLength(site) + (split.style === 'tee' ? clearanceOf(site) : 0);
  const layoutAt = (alongM: number): { tracks: Track[]; depthM: number; paths: number[] } => {
    const away = limbs.map((limb, side) => trackAway(splitter, side, Math.abs(alongM - limb.alongM)));
    const takes = away.map(
      (track, side) => (split.style === 'tee' ? -endOf(track).y : endOf(track).x) + limbs[side].depthM,
    );
    const needs = away.map((track, side) => Math.max(0, lengthOf(sides[side].transformer) - lengthOf(track)));
    const depthM = leadM + Math.max(takes[0] + needs[0], takes[1] + needs[1]);
    const tracks = away.map((track, side) => [...track, straight(depthM - takes[side])]);
    const paths = tracks.map((track, side) => sides[side].pathM + lengthOf(track) + limbs[side].pathM);
    return { tracks, depthM: aheadM + depthM, paths };
  };
  const excessAt = (alongM: number): number => {
    const { paths } = layoutAt(alongM);
    return paths[0] - paths[1] - skewM;
  };
  const [lowM, highM] = [limbs[0].alongM + nearestOf(splitter, 0), limbs[1].alongM - nearestOf(splitter, 1)];
  if (lowM >= highM) throw crowded(tree, 'for a divider between two outputs');
  if (excessAt(lowM) > 0 || excessAt(highM) < 0) throw crowded(tree, 'to bring the outputs into phase');
  const alongM = findRoot(excessAt, lowM, highM);
  const { tracks, depthM, paths } = layoutAt(alongM);
  return {
    alongM,
    depthM,
    pathM: (paths[0] + paths[1]) / 2,
    draw: (pen, from) =>
      drawSplitter(pen, from, splitter, tracks).flatMap((end, side) => limbs[side].draw(pen, end)),
  };
}

/**
 * Draws a tree ahead of a line of the system impedance.
 * @param sizes values for those of `treeSizes`
 * @returns its outputs from left to right. They are lines of that impedance too, and face the same way as `from`
 * @throws InputError where the pitch is too small
 */
export function drawTree(pen: Pen, from: PortRef, tree: Tree, sizes: Sizes): PortRef[] {
  const { site } = pen;
  const { pitchM, amplitudes } = tree;
  const { root, ratios, skews } = catalogueOf(tree);
  const laneM = (pitchM - clearanceOf(site)) / 2;
  const splitterFor = remember((ratioDb: number) =>
    splitterOf(splitIn(tree, ratioDb), dividerSizes(sizes, ratios.indexOf(Math.abs(ratioDb)), tree), site),
  );
  const limbOf = (fork: Fork | number): Limb => {
    if (typeof fork === 'number')
      return { alongM: fork * pitchM, depthM: 0, pathM: 0, draw: (_, end) => [end] };
    const { ratioDb, branches, first, count, likeness, hand } = fork;
    const splitter = splitterFor(ratioDb);
    const skewM = likeness ? hand * sizes[`skew${skews.indexOf(likeness) + 1}`] : 0;
    const limb = joined(tree, splitter, branches.map(limbOf), skewM, site);
    const [left, right] = splitter.sides;
    if (
      (first > 0 && limb.alongM - left.reachM < first * pitchM - laneM) ||
      (first + count < amplitudes.length && limb.alongM + right.reachM > (first + count - 1) * pitchM + laneM)
    )
      throw crowded(tree, 'between neighbouring dividers');
    return limb;
  };
  if (site.lineWidthM / 2 > laneM) throw crowded(tree, 'between neighbouring outputs');
  return limbOf(root).draw(pen, from);
}
