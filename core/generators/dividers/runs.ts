// Tracks whose width changes along them, so that a transformer can lie round a bend.
import type { PortRef } from '../../canvas/circuit-design.ts';
import { radiusOf, simplified, type Track } from '../../geometry/track.ts';
import { lineFigures } from '../../lines/media.ts';
import { toDegrees } from '../../numerics/scalar.ts';
import type { Site } from '../../parts/define-element.ts';
import type { LineParams } from '../../parts/line.ts';
import type { Size } from '../define-generator.ts';
import type { Pen } from '../pen.ts';
import { lengthSize, stripFor, widthSize } from '../sizes.ts';
import type { Sizes } from '../tune.ts';

/** A step this near to the end of a stretch moves there, and leaves no sliver. */
const SLIVER_M = 3e-6;
/** Above this a line is lossy, and the models of its junctions are poor. */
const HIGHEST_OHM = 130;

/** The gap at which two lines hardly couple. */
export const clearanceOf = ({ board }: Site): number =>
  Math.max(3 * board.stackUp.heightM, board.process.minGapM);

/** The tightest curve that is still within its model, and leaves room inside it. */
export const tightestOf = (widthM: number, { board }: Site): number =>
  widthM / 2 + Math.max(1.25 * board.stackUp.heightM, board.process.minGapM);

/** The highest impedance to design with. Tuning can still make its line a little thinner. */
export function highestOhm({ board, frequencyHz }: Site): number {
  const { z0Ohm } = lineFigures(board.stackUp, 1.15 * board.process.minTrackM, frequencyHz);
  return Math.min(z0Ohm, HIGHEST_OHM);
}

/** A quarter wave of each impedance, as `${stem}1Width`, `${stem}1Length` and so on. */
export function sectionSizes(
  stem: string,
  label: string,
  ohms: readonly number[],
  site: Site,
): Record<string, Size> {
  return Object.fromEntries(
    ohms.flatMap((ohm, index) => {
      const { widthM, wavelengthM } = stripFor(ohm, site);
      const [key, name] = [stem + (index + 1), ohms.length > 1 ? `${label} ${index + 1}` : label];
      return [
        [`${key}Width`, widthSize(`${name} width`, widthM, site)],
        [`${key}Length`, lengthSize(`${name} length`, wavelengthM / 4, wavelengthM / 12, wavelengthM / 2.4)],
      ];
    }),
  );
}

export function sectionsOf(sizes: Sizes, stem: string): LineParams[] {
  const sections: LineParams[] = [];
  for (let count = 1; `${stem}${count}Width` in sizes; count++)
    sections.push({ widthM: sizes[`${stem}${count}Width`], lengthM: sizes[`${stem}${count}Length`] });
  return sections;
}

/** Draws a track that starts with some sections, and has a width of its own beyond them. */
export function drawRun(
  pen: Pen,
  from: PortRef,
  track: Track,
  widthM: number,
  sections: readonly LineParams[] = [],
): PortRef {
  const widths = [...sections, { widthM, lengthM: Infinity }];
  let [end, index, leftM, isStep] = [from, 0, widths[0].lengthM, false];
  for (const stretch of simplified(track)) {
    for (let restM = stretch.lengthM; restM > 0; ) {
      const [width, pieceM] = [widths[index].widthM, leftM < restM - SLIVER_M ? leftM : restM];
      const degrees = toDegrees((stretch.radians * pieceM) / stretch.lengthM);
      // A curve takes the width of what it is joined to.
      if (isStep && degrees !== 0) end = pen.line(end, width, 0);
      end = degrees === 0 ? pen.line(end, width, pieceM) : pen.bend(end, width, radiusOf(stretch), degrees);
      [restM, leftM] = [restM - pieceM, leftM - pieceM];
      isStep = leftM < SLIVER_M;
      if (isStep) leftM = widths[++index].lengthM;
    }
  }
  return end;
}
