// Half-wave resonators that lie side by side over half of their lengths (Cohn, 1958). In copper all have one width,
// so each is a plain strip, with no step or offset at its middle.
import type { PortRef } from '../../canvas/circuit-design.ts';
import { groundSpacing } from '../../lines/cover.ts';
import { mediumOf } from '../../lines/media.ts';
import type { Band } from '../../matching/match-design.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { findRoot } from '../../numerics/find-root.ts';
import { modesOn, pairWavelength } from '../../parts/coupled-lines.ts';
import type { Site } from '../../parts/define-element.ts';
import { DRAWING_GRID, onGrid } from '../../parts/line.ts';
import { stripOn } from '../../parts/strip-width.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import type { Brief, Copper, Generator, Size } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { drawFirstLead, leadLength } from '../leads.ts';
import { Pen } from '../pen.ts';
import { fixedLength, lengthSize } from '../sizes.ts';
import { BAND_PASS_CHOICES, filterOf, filterOptions, missesOf, twinOf } from './filter.ts';
import { bandPass, type FilterChoices } from './mask.ts';
import { elementValues, type Shape } from './prototype.ts';

/** J·Z0 of each section, between resonators of the system impedance. */
function invertersOf(shape: Shape, { lowHz, highHz }: Band): number[] {
  const [g, slope] = [elementValues(shape), (Math.PI * (highHz - lowHz)) / (highHz + lowHz)];
  return g
    .slice(1)
    .map(
      (next, index) => (index % shape.order === 0 ? Math.sqrt(slope) : slope) / Math.sqrt(g[index] * next),
    );
}

const idealOhms = (inverter: number): number[] =>
  [1, -1].map((sign) => SYSTEM_OHM * (1 + sign * inverter + inverter ** 2));

/** The strips are narrowed by this factor at a time, until every gap is some way above the least. */
const [NARROWER, GAP_MARGIN] = [0.85, 1.25];
/** Against the wavelength. A wider resonator radiates, and is no longer a line. */
const WIDEST = 1 / 16;
/** In heights of the substrate. */
const FURTHEST = 20;
/** A resonator's length must be right to a small share of the bandwidth. */
const FINE_GRID = DRAWING_GRID / 5;

const twinIn = (index: number, { order }: Shape): number => twinOf(index, order + 1, true);

/**
 * The widest strips that couple tightly enough, and their gaps. A section is an inverter of (Ze − Zo)/2 between
 * resonators of (Ze + Zo)/2.
 * @throws InputError where no strips and gaps that can be etched do
 */
function pairsFor(shape: Shape, { site, band }: Brief): { widthM: number; gapsM: number[] } {
  const { stackUp, process } = site.board;
  const inverters = invertersOf(shape, band).filter((_, index) => twinIn(index, shape) > index);
  const excess = (index: number, widthM: number, gapM: number): number => {
    const [even, odd] = modesOn({ widthM, gapM }, site).map(({ z0Ohm }) => z0Ohm);
    const meanOhm = (even + odd) / 2;
    const ratio =
      (even - odd) / 2 / (inverters[index] * (index === 0 ? Math.sqrt(SYSTEM_OHM * meanOhm) : meanOhm));
    return Math.abs(ratio - 1) < 1e-3 ? 0 : ratio - 1;
  };
  const reaches = (widthM: number, gapM: number): boolean =>
    inverters.every((_, index) => excess(index, widthM, gapM) >= 0);
  let widthM = Math.max(Math.min(site.lineWidthM, onGrid(WIDEST * site.wavelengthM)), process.minTrackM);
  while (widthM > process.minTrackM && !reaches(widthM, GAP_MARGIN * process.minGapM))
    widthM = Math.max(Math.min(onGrid(NARROWER * widthM), widthM - DRAWING_GRID), process.minTrackM);
  if (!reaches(widthM, process.minGapM)) {
    throw new InputError(
      `this band needs a gap under the least, ${formatQuantity(process.minGapM, 'length')}. Use a narrower band, more ripple, or a thicker substrate`,
    );
  }
  const furthestM = FURTHEST * groundSpacing(stackUp);
  const gapsM = inverters.map((_, index) => {
    if (excess(index, widthM, furthestM) >= 0)
      throw new InputError('the band is too narrow: its resonators would lie too far apart. Use a wider one');
    const at = (share: number): number => process.minGapM * (furthestM / process.minGapM) ** share;
    return at(findRoot((share) => excess(index, widthM, at(share)), 0, 1));
  });
  return { widthM, gapsM };
}

/** Between a lead and the first section. It keeps the wider lead away from the open end of the first resonator. */
const neckOf = ({ board }: Site): number =>
  Math.max(board.process.minGapM, onGrid(1.5 * board.stackUp.heightM));

const copper: Copper<FilterChoices, string> = {
  sizes: (choices, brief) => {
    const { site } = brief;
    const { stackUp, process } = site.board;
    const { widthM, gapsM } = pairsFor(choices, brief);
    const endM = mediumOf(stackUp).openEndExtension(stackUp, stripOn(widthM, site));
    const sections = gapsM.flatMap((gapM, index): [string, Size][] => {
      const lengthM = pairWavelength({ widthM, gapM }, site) / 4 - endM;
      if (lengthM < 2 * endM)
        throw new InputError('the resonators would be too short for so thick a substrate. Use a thinner one');
      const gap = lengthSize(`Gap ${index + 1}`, gapM, Math.max(0.6 * gapM, process.minGapM), 1.6 * gapM);
      const length = lengthSize(`Length ${index + 1}`, lengthM, 0.88 * lengthM, 1.12 * lengthM);
      return [
        [`gap${index + 1}`, gap],
        [`length${index + 1}`, { ...length, grid: FINE_GRID }],
      ];
    });
    return { width: fixedLength('Width', widthM), ...Object.fromEntries(sections) };
  },
  draw: (choices, sizes, { site }) => {
    const pen = new Pen(site);
    const leadM = leadLength(site);
    const [input, onward] = drawFirstLead(pen);
    let end: PortRef = pen.line(onward, sizes.width, neckOf(site));
    for (let index = 0; index <= choices.order; index++) {
      const twin = twinIn(index, choices);
      const pair = { widthM: sizes.width, gapM: sizes[`gap${twin}`], lengthM: sizes[`length${twin}`] };
      end = [pen.append(end, 'coupled lines', pair)[0], 3];
    }
    return pen.finish([input, pen.line(pen.line(end, sizes.width, neckOf(site)), site.lineWidthM, leadM)]);
  },
  misses: missesOf(bandPass),
};

export const edgeCoupled: Generator<FilterChoices> = {
  ...filterOf(bandPass),
  kind: 'edgecoupled',
  label: 'Edge-coupled band-pass',
  summary: 'Half-wave strips side by side, which pass one narrow band.',
  options: filterOptions,
  initial: () => BAND_PASS_CHOICES,
  copper: () => copper,
  ideal: (choices, { site, band }) => {
    const net = new IdealNet(site);
    for (const [index, inverter] of invertersOf(choices, band).entries()) {
      const [evenOhm, oddOhm] = idealOhms(inverter);
      const nodes = [`${index}`, `${index} open`, `${index + 1} other open`, `${index + 1}`];
      net.add('ideal coupled lines', { evenOhm, oddOhm, degrees: 90, atHz: site.frequencyHz }, ...nodes);
    }
    return net.finish(['0', `${choices.order + 1}`]);
  },
  sheets: (choices, { site, band }, sizes) => {
    const isBuilt = 'width' in sizes;
    const rows = invertersOf(choices, band).map((inverter, index) => {
      const [gapM, lengthM] = ['gap', 'length'].map((key) => sizes[key + twinIn(index, choices)]);
      const ohms = isBuilt
        ? modesOn({ widthM: sizes.width, gapM }, site).map(({ z0Ohm }) => z0Ohm)
        : idealOhms(inverter);
      return [
        `${index + 1}`,
        ...ohms.map((ohm) => formatQuantity(ohm, 'resistance')),
        ...(isBuilt ? [sizes.width, gapM, lengthM].map((size) => formatQuantity(size, 'length')) : []),
      ];
    });
    const heading = ['Section', 'Even', 'Odd', ...(isBuilt ? ['Width', 'Gap', 'Length'] : [])];
    return [{ title: 'Elements', rows: [heading, ...rows] }];
  },
};
