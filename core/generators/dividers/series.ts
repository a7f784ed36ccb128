// A main line that is tapped at every whole wavelength. All taps then see one voltage, so each takes power in
// proportion to the conductance that its transformer shows. Each stretch has the impedance of all that lies beyond it.
import type { PortRef } from '../../canvas/circuit-design.ts';
import { humpedTo } from '../../geometry/humps.ts';
import { lengthOf, straight } from '../../geometry/track.ts';
import { lineFigures } from '../../lines/media.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { clamp, powerDb } from '../../numerics/scalar.ts';
import type { Site } from '../../parts/define-element.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import type { Brief, Drawn, Generator, Size } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { drawFirstLead, leadLength } from '../leads.ts';
import { returnLossOption } from '../merits.ts';
import { Pen } from '../pen.ts';
import { fixedLength, heldBut, lengthSize, stripFor } from '../sizes.ts';
import type { Sizes } from '../tune.ts';
import { type Goal, goalMisses } from './outputs.ts';
import { feedOf, initialRow, type Row, type RowChosen, rowOf, rowOptions } from './row.ts';
import { clearanceOf, drawRun, highestOhm, sectionSizes, sectionsOf, tightestOf } from './runs.ts';

type Chosen = RowChosen & { readonly returnLossDb: number };

/** The widest line of a tap or of the input. */
const LOWEST_OHM = 24;
/** The main line is long, so it is kept from being thin and lossy. */
const HIGHEST_MAIN_OHM = 100;
/** How much of a wavelength tuning may add to a stretch, or take off. */
const PLAY = 0.08;

/** Each output's share of the power, and the share that reaches its tap. */
function sharesOf(amplitudes: readonly number[]): { share: number; reaching: number }[] {
  const beyond = (from: number): number => amplitudes.slice(from).reduce((sum, value) => sum + value ** 2, 0);
  return amplitudes.map((value, k) => ({ share: value ** 2 / beyond(0), reaching: beyond(k) / beyond(0) }));
}

/** The fewest whole wavelengths that span the pitch, and leave tuning some room. */
const stretchOf = ({ pitchM }: Row, wavelengthM: number): number =>
  wavelengthM * Math.ceil(pitchM / wavelengthM + PLAY / 4);

/** A tap is a quarter wave of high impedance. Where that would be too thin, one of low impedance follows it. */
function seriesSizes(row: Row, site: Site): Record<string, Size> {
  stripFor(SYSTEM_OHM, site);
  const figuresOf = (widthM: number) => lineFigures(site.board.stackUp, widthM, site.frequencyHz);
  const { conductorLoss, dielectricLoss } = figuresOf(site.lineWidthM);
  const nepers = (conductorLoss + dielectricLoss) * stretchOf(row, site.wavelengthM);
  // Further taps make up for what the main line has lost.
  const shares = sharesOf(row.amplitudes.map((amplitude, k) => amplitude * Math.exp(k * nepers)));
  const foldableOhm = figuresOf(Math.min(site.wavelengthM, row.pitchM) / 10).z0Ohm;
  const lowestMainOhm = clamp(foldableOhm, LOWEST_OHM, SYSTEM_OHM);
  const mostOhm = Math.max(highestOhm(site), SYSTEM_OHM);
  const weakest = Math.min(...shares.map(({ share }) => share));
  const nodeOhm = SYSTEM_OHM * Math.min(1, weakest * (mostOhm / LOWEST_OHM) ** 2);
  const inputOhm = Math.sqrt(SYSTEM_OHM * nodeOhm);
  if (inputOhm < LOWEST_OHM)
    throw new InputError(
      `the weakest tap is ${formatQuantity(-powerDb(weakest), 'decibels', 3)} below the input, which is too weak for a tap of lines from ${LOWEST_OHM} Ω to ${formatQuantity(mostOhm, 'resistance', 3)}. Use a milder taper, fewer outputs, a thicker substrate or a corporate feed`,
    );
  const sizes = sectionSizes('input', 'Input', [inputOhm], site);
  for (const [k, { share, reaching }] of shares.entries()) {
    const ohm = Math.sqrt((SYSTEM_OHM * nodeOhm) / share);
    const ohms = ohm > mostOhm ? [mostOhm, (SYSTEM_OHM * mostOhm) / ohm] : [ohm];
    const tap = sectionSizes(`tap${k + 1}Step`, `Tap ${k + 1}${ohms.length > 1 ? ', step' : ''}`, ohms, site);
    Object.assign(
      sizes,
      heldBut(tap, (key) => key.endsWith(`${ohms.length}Width`) || key.endsWith('1Length')),
    );
    if (k === 0) continue;
    const mainOhm = clamp(nodeOhm / reaching, lowestMainOhm, Math.min(HIGHEST_MAIN_OHM, mostOhm));
    const { widthM, wavelengthM } = stripFor(mainOhm, site);
    const lengthM = stretchOf(row, wavelengthM);
    const playM = PLAY * wavelengthM;
    sizes[`main${k}Width`] = fixedLength(`Main line ${k} width`, widthM);
    sizes[`main${k}Length`] = lengthSize(
      `Main line ${k} length`,
      lengthM,
      Math.max(lengthM - playM, 1.001 * row.pitchM),
      lengthM + playM,
    );
  }
  return sizes;
}

/** The main line runs along x and swings to −y between the taps, which lead to +y. */
function drawSeries({ amplitudes, pitchM }: Row, sizes: Sizes, site: Site): Drawn {
  const taps = amplitudes.map((_, k) => sectionsOf(sizes, `tap${k + 1}Step`));
  const mains = [...sectionsOf(sizes, 'input'), ...sectionsOf(sizes, 'main')];
  const crowded = (what: string): InputError =>
    new InputError(
      `a pitch of ${formatQuantity(pitchM, 'length')} leaves no room ${what}. Use a wider pitch, a thinner substrate or a corporate feed`,
    );
  const widest = taps.map((tap) => Math.max(site.lineWidthM, ...tap.map(({ widthM }) => widthM)));
  if (widest.slice(1).some((widthM, k) => (widthM + widest[k]) / 2 + clearanceOf(site) > pitchM))
    throw crowded('between neighbouring taps');
  const tees = taps.map(([{ widthM }], k) => ({
    fromM: mains[k].widthM,
    toM: (mains[k + 1] ?? mains[k]).widthM,
    branchM: widthM,
  }));
  const edges = tees.map(({ fromM, toM }) => Math.max(fromM, toM) / 2);
  const rowM = leadLength(site) + Math.max(...taps.map((tap, k) => edges[k] + lengthOf(tap)));

  const pen = new Pen(site);
  const [input, onward] = drawFirstLead(pen);
  let end = pen.line(onward, mains[0].widthM, mains[0].lengthM);
  const outputs = tees.map((widths, k): PortRef => {
    if (k > 0) {
      const { widthM, lengthM } = mains[k];
      const teesM = (tees[k - 1].branchM + widths.branchM) / 2;
      const runM = pitchM - teesM;
      const radiusM = Math.min(runM / 5, site.wavelengthM / 6);
      const track =
        radiusM >= tightestOf(widthM, site) &&
        humpedTo({ runM, radiusM, count: 1, side: -1 }, Math.max(lengthM, 1.001 * pitchM) - teesM, lengthOf);
      if (!track) throw crowded('to fold a wavelength of the main line between two taps');
      end = drawRun(pen, end, track, widthM);
    }
    const id = pen.add('tee', widths);
    pen.join(end, [id, 0]);
    end = [id, 1];
    return drawRun(pen, [id, 2], [straight(rowM - edges[k])], site.lineWidthM, taps[k]);
  });
  return pen.finish([input, ...outputs]);
}

const goalOf = (choices: Chosen, brief: Brief): Goal => ({
  amplitudes: rowOf(choices, brief).amplitudes,
  returnLossDb: choices.returnLossDb,
  amplitudeDb: 0.5,
  phaseDeg: 3,
  squints: true,
  points: 3,
});

export const series: Generator<Chosen> = {
  kind: 'series',
  label: 'Series feed',
  summary:
    'One line with a tap for each element of a row. It is compact, but its beam squints with frequency.',
  options: { ...rowOptions, returnLossDb: returnLossOption },
  initial: (frequencyHz) => ({ ...initialRow(frequencyHz), returnLossDb: 15 }),
  copper: () => ({
    sizes: (choices, brief) => seriesSizes(rowOf(choices, brief), brief.site),
    draw: (choices, sizes, brief) => drawSeries(rowOf(choices, brief), sizes, brief.site),
    misses: (choices, specimen) => goalMisses(goalOf(choices, specimen), specimen),
  }),
  ideal: (choices, brief) => {
    const net = new IdealNet(brief.site);
    const outputs = sharesOf(rowOf(choices, brief).amplitudes).map(({ share, reaching }, k) => {
      if (k > 0) net.line(`tap ${k - 1}`, `tap ${k}`, SYSTEM_OHM / reaching, 360);
      net.line(`tap ${k}`, `output ${k}`, SYSTEM_OHM / Math.sqrt(share), 90);
      return `output ${k}`;
    });
    return net.finish(['tap 0', ...outputs]);
  },
  ...feedOf(goalOf),
};
