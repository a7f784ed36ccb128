// A two-way divider between ports of its own, which is also how each divider of a tree is tuned.
import { endOf, lengthOf, straight } from '../../geometry/track.ts';
import type { Band } from '../../matching/match-design.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { findRoot } from '../../numerics/find-root.ts';
import { least } from '../../numerics/least.ts';
import { amplitudeFromDb } from '../../numerics/scalar.ts';
import type { Site } from '../../parts/define-element.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import type { Brief, Drawn, Size } from '../define-generator.ts';
import { drawFirstLead, leadLength } from '../leads.ts';
import { isMet } from '../merits.ts';
import { Pen } from '../pen.ts';
import { restarted, stripFor } from '../sizes.ts';
import { modeller } from '../specimen.ts';
import { fitSizes, netlistOf, type Sizes } from '../tune.ts';
import { type Goal, goalMerits, goalMisses } from './outputs.ts';
import { clearanceOf, highestOhm } from './runs.ts';
import { circuitOf, type Split, type SplitCircuit } from './split.ts';
import { drawSplitter, splitterOf, splitterSizes, trackAway } from './splitter.ts';

/** Below this, the input's transformer leaves too little of the band. */
const LEAST_LEVEL = 0.15;

/** A miss that never shrinks. With it, tuning stops once its gains are small against the spec. */
const FLOOR = 2;

export const splitGoal = (
  { style, ratioDb, sections }: Split,
  { returnLossDb, isolationDb }: { readonly returnLossDb: number; readonly isolationDb?: number },
): Goal => ({
  amplitudes: [amplitudeFromDb(ratioDb), 1],
  returnLossDb,
  isolationDb: style === 'wilkinson' ? isolationDb : undefined,
  amplitudeDb: 0.25,
  phaseDeg: 3,
  points: 2 * sections + 1,
});

/** A T's outputs face away from each other, and a Wilkinson's away from its input. */
export function drawLoneSplitter(split: Split, sizes: Sizes, site: Site): Drawn {
  const splitter = splitterOf(split, sizes, site);
  const { sides, radiusM } = splitter;
  const asideM = Math.max(...sides.map((side) => side.asideM)) + Math.max(radiusM, clearanceOf(site));
  const away = sides.map((_, side) => (split.style === 'tee' ? [] : trackAway(splitter, side, asideM)));
  const aheadM = Math.max(
    ...away.map(
      (track, side) => endOf(track).x + Math.max(0, lengthOf(sides[side].transformer) - lengthOf(track)),
    ),
  );
  const tracks = away.map((track) => [...track, straight(aheadM + leadLength(site) - endOf(track).x)]);
  const pen = new Pen(site);
  const [input, onward] = drawFirstLead(pen);
  return pen.finish([input, ...drawSplitter(pen, onward, splitter, tracks)]);
}

const mostOhm = (site: Site): number => Math.max(highestOhm(site), SYSTEM_OHM);

/** By how much the highest of a divider's lines lies above what suits the board, at some level. */
function excessOhm(split: Split, band: Band, site: Site, level = 1): number {
  const { arms, outputs } = circuitOf(split, band, level);
  return Math.max(...arms[1], ...outputs[1]) - mostOhm(site);
}

function tooHigh(split: Split, band: Band, site: Site): InputError {
  const [needed, most] = [excessOhm(split, band, site), 0].map((ohm) =>
    formatQuantity(ohm + mostOhm(site), 'resistance', 3),
  );
  const cures = [
    split.ratioDb !== 0 && 'a more even split',
    split.style !== 'tee' && 'Ts',
    'a thicker substrate',
  ];
  return new InputError(
    `a split of ${formatQuantity(Math.abs(split.ratioDb), 'decibels', 3)} takes a line of ${needed}, and ${most} is the most that suits this board: too far for a transformer to make up. Use ${cures.filter(Boolean).join(', ')} or a lower εr`,
  );
}

/**
 * The textbook's circuit, at a level low enough for all of its lines to be etched.
 * @throws InputError where there is none
 */
function etchableCircuit(split: Split, band: Band, site: Site): SplitCircuit {
  stripFor(SYSTEM_OHM, site);
  const excessAt = (level: number): number => excessOhm(split, band, site, level);
  if (excessAt(1) <= 0) return circuitOf(split, band);
  if (excessAt(LEAST_LEVEL) > 0) throw tooHigh(split, band, site);
  return circuitOf(split, band, findRoot(excessAt, LEAST_LEVEL, 1));
}

/** Gives tuning a line at each port that has none, to make up for large junctions. */
function withMatching({ input, outputs, ...rest }: SplitCircuit): SplitCircuit {
  const some = (lines: readonly number[]): readonly number[] => (lines.length > 0 ? lines : [SYSTEM_OHM]);
  return { ...rest, input: some(input), outputs: [some(outputs[0]), some(outputs[1])] };
}

/**
 * The sizes of the plainest divider that meets a goal, or else of the nearest. They start from their tuned values.
 * @throws InputError where none can be drawn
 */
export function tunedSplitter(split: Split, goal: Goal, brief: Brief): Record<string, Size> {
  const { site, band } = brief;
  const plain = etchableCircuit(split, band, site);
  const full = withMatching(plain);
  const forms: [SplitCircuit, quarters: number][] = [[plain, 1]];
  if (JSON.stringify(full) !== JSON.stringify(plain)) forms.push([full, 1]);
  if (split.style === 'wilkinson' && split.sections === 1) forms.push([full, 3]);
  const model = modeller(brief);
  const specimenOf = (values: Sizes) => model(netlistOf(drawLoneSplitter(split, values, site), site));
  const nearest: { sizes: Record<string, Size>; worst: number }[] = [];
  let refusal: InputError | undefined;
  for (const [circuit, quarters] of forms) {
    try {
      const ranges = splitterSizes(split, circuit, quarters, site);
      const values = fitSizes(ranges, (tried) => [FLOOR, ...goalMisses(goal, specimenOf(tried))]);
      const sizes = restarted(ranges, values);
      const merits = goalMerits(goal, specimenOf(values));
      if (merits.every(isMet)) return sizes;
      nearest.push({ sizes, worst: Math.max(...merits.map(({ value, most = Infinity }) => value - most)) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal ??= error;
    }
  }
  // Lines that were widened to make the others etchable are not the cause.
  if (nearest.length === 0) throw excessOhm(split, band, site) > 0 ? tooHigh(split, band, site) : refusal;
  return least(nearest, ({ worst }) => worst).sizes;
}
