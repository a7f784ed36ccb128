// The copper of a two-way divider, up to where its outputs can be led away.
import type { PortRef } from '../../canvas/circuit-design.ts';
import { jog, lengthOf, mirrored, straight, type Track, turn } from '../../geometry/track.ts';
import { clamp } from '../../numerics/scalar.ts';
import type { Site } from '../../parts/define-element.ts';
import { type LineParams, onGrid } from '../../parts/line.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import type { Size } from '../define-generator.ts';
import type { Pen } from '../pen.ts';
import { fixedLength, lengthSize, stripFor, widthSize } from '../sizes.ts';
import { type Sizes, startsOf } from '../tune.ts';
import { type Arm, armTrack, bulgeFor, topOf } from './arms.ts';
import { landOf, resistorOf, resistorSize } from './resistors.ts';
import { drawRun, sectionSizes, sectionsOf, tightestOf } from './runs.ts';
import { bySide, type Pair, type Split, type SplitCircuit } from './split.ts';

/** How the keys and the labels of the two sides' sizes start. An equal divider has only the first. */
const SIDES = [
  { arm: 'arm', output: 'output', armLabel: 'Arm', outputLabel: 'Output' },
  { arm: 'weakArm', output: 'weakOutput', armLabel: 'Weak arm', outputLabel: 'Weak output' },
] as const;

/** Of a section along the axis, over the length of its arms. The roundest is first. */
const SPAN_SHARES = [0.72, 0.78, 0.66, 0.84, 0.6, 0.9, 0.54, 0.94, 0.48, 0.97, 0.42, 0.99];

/** The width of the neck, over that of the lines beyond it. */
const NECK_SHARE = 0.6;

/** One side of a divider. Its tracks are drawn as for the left. */
interface Side {
  readonly arms: readonly { readonly widthM: number; readonly track: Track }[];
  /** Still to be drawn, along whatever leads away. */
  readonly transformer: readonly LineParams[];
  /** From the axis to where that starts, and to the furthest copper. */
  readonly asideM: number;
  readonly reachM: number;
  /** The length of line from the input to there. */
  readonly pathM: number;
}

export interface Splitter {
  readonly split: Split;
  readonly input: readonly LineParams[];
  readonly resistorsOhm: readonly number[];
  /** Left and right. */
  readonly sides: Pair<Side>;
  /** From the input to the outputs, along the axis. */
  readonly aheadM: number;
  /** Of the curves that lead away. */
  readonly radiusM: number;
}

const namesOf = ({ ratioDb }: Split, side: number) => SIDES[ratioDb === 0 ? 0 : side];

/** The places of one side's arms, which follow from the widths alone. */
function armsOf(split: Split, sizes: Sizes, side: number, site: Site): Arm[] {
  const { arm, output } = namesOf(split, side);
  const widths = sectionsOf(sizes, arm).map(({ widthM }) => widthM);
  const onward = [...widths.slice(1), sizes[`${output}1Width`] ?? site.lineWidthM];
  const ends = widths.map(
    (widthM, k) => (landOf(split.chip, site).lengthM + Math.max(widthM, onward[k])) / 2,
  );
  const inputM = sectionsOf(sizes, 'input').at(-1)?.widthM ?? site.lineWidthM;
  return widths.map((widthM, k) => ({
    isFirst: k === 0,
    fromM: k === 0 ? inputM / 2 : ends[k - 1],
    toM: ends[k],
    tightestM: tightestOf(widthM, site),
  }));
}

const tooWide = (widthM: number): InputError =>
  new InputError(
    `arms ${formatQuantity(widthM, 'length', 2)} wide are too short to curve round to the resistor. Use a thinner substrate, a smaller chip or a more even split`,
  );

/**
 * A short neck at the input, narrower than the lines beyond it. Its inductance makes up for the capacitance of the
 * junctions, so that match and isolation are best at one frequency, and the smaller tee is modelled better.
 */
function neckSizes({ start }: Size, site: Site): Record<string, Size> {
  const shortestM = Math.max(site.board.stackUp.heightM / 2, site.board.process.minGapM);
  const widthM = Math.max(
    onGrid(NECK_SHARE * Math.min(start, site.lineWidthM)),
    site.board.process.minTrackM,
  );
  return {
    input1Width: fixedLength('Neck width', widthM),
    input1Length: lengthSize('Neck length', 2 * shortestM, shortestM, 2 * shortestM + site.wavelengthM / 16),
  };
}

/**
 * @param quarters the length of each arm, in quarter waves
 * @throws InputError where a line cannot be etched, or an arm cannot be drawn
 */
export function splitterSizes(
  split: Split,
  circuit: SplitCircuit,
  quarters: number,
  site: Site,
): Record<string, Size> {
  const sides = SIDES.slice(0, split.ratioDb === 0 ? 1 : 2);
  const sizes = sectionSizes('input', 'Input', circuit.input, site);
  const strips = sides.map((_, side) => circuit.arms[side].map((ohm) => stripFor(ohm, site)));
  const numbered = (label: string, k: number): string => (split.sections > 1 ? `${label} ${k + 1}` : label);
  for (const [side, { arm, output, armLabel, outputLabel }] of sides.entries()) {
    Object.assign(sizes, sectionSizes(output, outputLabel, circuit.outputs[side], site));
    for (const [k, { widthM }] of strips[side].entries())
      sizes[`${arm}${k + 1}Width`] = widthSize(`${numbered(armLabel, k)} width`, widthM, site);
  }
  if (circuit.input.length === 0)
    Object.assign(sizes, neckSizes(sizes.arm1Width ?? sizes.output1Width, site));
  const arms = sides.map((_, side) => armsOf(split, startsOf(sizes), side, site));
  for (const [k, ohm] of circuit.resistors.entries()) {
    const padM = landOf(split.chip, site).widthM;
    const lengths = strips.map((own) => (quarters * own[k].wavelengthM) / 4 - padM / 2);
    const bulgesAt = (spanM: number) =>
      lengths.map((lengthM, side) => bulgeFor(arms[side][k], spanM, lengthM));
    const spanM = SPAN_SHARES.map((share) => share * Math.min(...lengths)).find(
      (tried) => tried > 0 && !bulgesAt(tried).includes(undefined),
    );
    if (!spanM) throw tooWide(strips[0][k].widthM);
    const playM = site.wavelengthM / 10;
    sizes[`span${k + 1}`] = lengthSize(numbered('Span', k), spanM, 0.9 * spanM, 1.4 * spanM);
    sizes[`resistor${k + 1}`] = resistorSize(numbered('Resistor', k), ohm);
    for (const [side, bulgeM = 0] of bulgesAt(spanM).entries()) {
      const [key, label] = [`${sides[side].arm}${k + 1}Bulge`, `${numbered(sides[side].armLabel, k)} bulge`];
      sizes[key] = lengthSize(label, bulgeM, Math.max(0, bulgeM - playM), bulgeM + playM);
    }
  }
  return sizes;
}

/** @throws InputError where an arm cannot be drawn with these sizes */
export function splitterOf(split: Split, sizes: Sizes, site: Site): Splitter {
  const input = sectionsOf(sizes, 'input');
  const inputM = input.at(-1)?.widthM ?? site.lineWidthM;
  const [strong, weak] = [0, 1].map((side): Side => {
    const { arm, output } = namesOf(split, side);
    const places = armsOf(split, sizes, side, site);
    const arms = places.map((place, k) => {
      const widthM = sizes[`${arm}${k + 1}Width`];
      const track = armTrack(place, sizes[`span${k + 1}`], sizes[`${arm}${k + 1}Bulge`]);
      if (!track) throw tooWide(widthM);
      return { widthM, track };
    });
    const reaches = arms.map(({ widthM }, k) => topOf(places[k], sizes[`${arm}${k + 1}Bulge`]) + widthM / 2);
    return {
      arms,
      transformer: sectionsOf(sizes, output),
      asideM: places.at(-1)?.toM ?? inputM / 2,
      reachM: Math.max(inputM / 2, ...reaches),
      pathM: lengthOf([...input, ...arms.flatMap(({ track }) => track)]),
    };
  });
  const firstWidths = [strong, weak].map(({ arms, transformer }) => (arms[0] ?? transformer[0]).widthM);
  const spans = strong.arms.map((_, k) => ({
    lengthM: sizes[`span${k + 1}`] + landOf(split.chip, site).widthM,
  }));
  const widestM = Math.max(
    site.lineWidthM,
    ...[...strong.transformer, ...weak.transformer].map(({ widthM }) => widthM),
  );
  const tightestM = tightestOf(widestM, site);
  return {
    split,
    input,
    resistorsOhm: strong.arms.map((_, k) => sizes[`resistor${k + 1}`]),
    sides: bySide(split, [strong, weak]),
    aheadM: lengthOf([...input, ...spans]) + Math.max(...firstWidths) / 2,
    radiusM: clamp(site.wavelengthM / 14, tightestM, 2.5 * tightestM),
  };
}

/** How near to the axis a track from an output can come to run along it. */
export const nearestOf = ({ split, sides, radiusM }: Splitter, side: number): number =>
  sides[side].asideM + (split.style === 'tee' ? radiusM : 0);

/** The track from an output that ends parallel to the axis, at a distance from it. It is drawn as for the left. */
export function trackAway(splitter: Splitter, side: number, asideM: number): Track {
  const { split, radiusM } = splitter;
  const outM = Math.max(0, asideM - nearestOf(splitter, side));
  return split.style === 'tee' ? [straight(outM), turn(radiusM, -Math.PI / 2)] : jog(outM, radiusM);
}

/**
 * @param from the end of a line of the system impedance
 * @param tracks for the left and the right output, each drawn as for the left and longer than its transformer
 * @returns their ends
 */
export function drawSplitter(
  pen: Pen,
  from: PortRef,
  splitter: Splitter,
  tracks: readonly Track[],
): PortRef[] {
  const { split, input, resistorsOhm, sides } = splitter;
  const { site } = pen;
  const turned = (track: Track, side: number): Track => (side === 0 ? track : mirrored(track));
  const widths = sides.map(({ arms, transformer }) => [...arms, ...transformer].map(({ widthM }) => widthM));
  const branchM = input.at(-1)?.widthM ?? site.lineWidthM;
  const last = input.reduce((end, { widthM, lengthM }) => pen.line(end, widthM, lengthM), from);
  const fork = pen.add('tee', { fromM: widths[0][0], toM: widths[1][0], branchM }, { mirrored: true });
  pen.join(last, [fork, 2]);
  let ends = sides.map((_, side): PortRef => [fork, side]);
  for (const [k, ohm] of resistorsOhm.entries()) {
    const tees = sides.map(({ arms }, side) => {
      const { widthM, track } = arms[k];
      const end = drawRun(pen, ends[side], turned(track, side), widthM);
      const own = {
        fromM: widthM,
        toM: widths[side][k + 1] ?? site.lineWidthM,
        branchM: landOf(split.chip, site).widthM,
      };
      const id = pen.add('tee', own, { mirrored: side === 0 });
      pen.join(end, [id, 0]);
      return id;
    });
    pen.join(pen.append([tees[0], 2], 'resistor', resistorOf(ohm, split.chip, site)), [tees[1], 2]);
    ends = tees.map((id) => [id, 1]);
  }
  return sides.map(({ transformer }, side) =>
    drawRun(pen, ends[side], turned(tracks[side], side), site.lineWidthM, transformer),
  );
}
