import type { PortRef } from '../../canvas/circuit-design.ts';
import { lineFigures } from '../../lines/media.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { clamp, toDegrees } from '../../numerics/scalar.ts';
import { etchableWidth, onGrid } from '../../parts/line.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import type { Brief, Copper, Drawn, Generator, Size } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { drawFirstLead, leadLength } from '../leads.ts';
import { Pen } from '../pen.ts';
import { lengthSize } from '../sizes.ts';
import { modeller } from '../specimen.ts';
import { fitSizes, netlistOf, type Sizes } from '../tune.ts';
import { centred } from './centred.ts';
import {
  cutOffBand,
  FILTER_CHOICES,
  filterOf,
  filterOptions,
  firstOption,
  missesOf,
  type Rung,
  rungsOf,
  twinOf,
} from './filter.ts';
import { type FilterChoices, lowPass } from './mask.ts';

type Chosen = FilterChoices & { readonly first: string; readonly lowOhm: number; readonly highOhm: number };

/** Against the wavelength at the cut-off. A wider strip resonates across its width in the stop band. */
const WIDEST = 1 / 6;
/** With less of a ratio between the impedances, the lines are too long to pass for coils and capacitors. */
const LEAST_RATIO = 2.5;
/** Nor does a line pass for a coil below this. */
const LEAST_HIGH_OHM = 60;
/** The sines of the shortest and longest sections to start from, and the rounds in which those are worked out. */
const START_SINES = [0.05, 0.92] as const;
const ROUNDS = 6;

interface Strip {
  readonly widthM: number;
  readonly z0Ohm: number;
  readonly wavelengthM: number;
}

/**
 * The narrow strip and the wide one, as near to the chosen impedances as they can be made.
 * @throws InputError where they differ too little
 */
function stripsOf({ lowOhm, highOhm }: Chosen, { site, band }: Brief): Strip[] {
  const { stackUp, process } = site.board;
  const widestM = (WIDEST * site.wavelengthM * site.frequencyHz) / band.highHz;
  const [narrow, wide] = [etchableWidth(highOhm, site), Math.min(etchableWidth(lowOhm, site), widestM)]
    .map((exactM) => Math.max(onGrid(exactM), process.minTrackM))
    .map((widthM) => ({ widthM, ...lineFigures(stackUp, widthM, band.highHz) }));
  if (narrow.z0Ohm < LEAST_RATIO * wide.z0Ohm || narrow.z0Ohm < LEAST_HIGH_OHM || wide.z0Ohm >= SYSTEM_OHM) {
    const [low, high] = [wide, narrow].map(({ z0Ohm }) => formatQuantity(z0Ohm, 'resistance', 3));
    const remedy =
      narrow.widthM === process.minTrackM
        ? 'A narrower one cannot be etched: use a thicker substrate, or a lower εr'
        : wide.z0Ohm > 1.05 * lowOhm
          ? 'A wider one would resonate: use a thinner substrate'
          : 'Choose impedances that lie further apart';
    throw new InputError(
      `strips of ${low} and ${high} differ too little from 50 Ω for a stepped filter. ${remedy}`,
    );
  }
  return [narrow, wide];
}

/**
 * One size for each section that is not the mirror image of another. A line has the reactance Z·sin θ in series, or the
 * susceptance sin θ/Z to ground, and lends Z·tan(θ/2) or tan(θ/2)/Z to each of its neighbours.
 * @param ohms of the narrow line and the wide one
 */
function sectionSizes(
  choices: Chosen,
  [highOhm, lowOhm]: readonly number[],
  sizeOf: (label: string, radians: number, rung: Rung) => Size,
): Record<string, Size> {
  const rungs = rungsOf(choices);
  let angles = rungs.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    const lent = angles.map((radians) => (Math.tan(radians / 2) * lowOhm) / highOhm);
    angles = rungs.map(({ g, isShunt }, index) => {
      const sine =
        g * (isShunt ? lowOhm / SYSTEM_OHM : SYSTEM_OHM / highOhm) -
        (lent[index - 1] ?? 0) -
        (lent[index + 1] ?? 0);
      return Math.asin(clamp(sine, ...START_SINES));
    });
  }
  return Object.fromEntries(
    rungs.map((rung, index) => {
      const twin = twinOf(index, rungs.length);
      return [`length${twin}`, sizeOf(`Length ${twin}`, angles[index], rung)];
    }),
  );
}

const lengthIn = (sizes: Sizes, index: number, { order }: Chosen): number =>
  sizes[`length${twinOf(index, order)}`];

const copper: Copper<Chosen, string> = {
  sizes: (choices, brief) => {
    const strips = stripsOf(choices, brief);
    const { minTrackM, minGapM } = brief.site.board.process;
    return sectionSizes(
      choices,
      strips.map(({ z0Ohm }) => z0Ohm),
      (label, radians, rung) => {
        const { wavelengthM } = strips[Number(rung.isShunt)];
        const leastM = Math.max(minTrackM, minGapM);
        const startM = Math.max((radians * wavelengthM) / (2 * Math.PI), leastM);
        return lengthSize(label, startM, Math.max(0.2 * startM, leastM), 1.7 * startM);
      },
    );
  },
  draw: (choices, sizes, brief) => {
    const [strips, { site }] = [stripsOf(choices, brief), brief];
    const pen = new Pen(site);
    const [input, onward] = drawFirstLead(pen);
    const end = rungsOf(choices).reduce<PortRef>(
      (from, { isShunt }, index) =>
        pen.line(from, strips[Number(isShunt)].widthM, lengthIn(sizes, index, choices)),
      onward,
    );
    return pen.finish([input, pen.line(end, site.lineWidthM, leadLength(site))]);
  },
  misses: missesOf(lowPass),
};

const idealOhm = ({ isShunt }: Rung, { lowOhm, highOhm }: Chosen): number => (isShunt ? lowOhm : highOhm);

function idealLines(choices: Chosen, lengths: Sizes, { site, band }: Brief): Drawn {
  const net = new IdealNet(site);
  for (const [index, rung] of rungsOf(choices).entries()) {
    const line = {
      z0Ohm: idealOhm(rung, choices),
      degrees: lengthIn(lengths, index, choices),
      atHz: band.highHz,
    };
    net.add('ideal line', line, `${index}`, `${index + 1}`);
  }
  return net.finish(['0', `${choices.order}`]);
}

/** In degrees at the cut-off. Even ideal lines are only roughly coils and capacitors, so they are tuned too. */
function idealLengths(choices: Chosen, brief: Brief): Sizes {
  const specimenOf = modeller(brief);
  const sizes = sectionSizes(choices, [choices.highOhm, choices.lowOhm], (label, radians) => {
    const start = toDegrees(radians);
    return {
      label,
      dimension: 'degrees',
      start,
      low: 0.2 * start,
      high: 1.7 * start,
      scale: 'linear',
      grid: 0.01,
    };
  });
  return fitSizes(sizes, (lengths) =>
    copper.misses(choices, specimenOf(netlistOf(idealLines(choices, lengths, brief), brief.site))),
  );
}

export const steppedLowPass: Generator<Chosen> = {
  ...filterOf(lowPass),
  kind: 'stepped',
  label: 'Stepped-impedance low-pass',
  summary: 'Wide and narrow lines in turn, which pass all below the frequency or the top of the band.',
  options: {
    ...filterOptions,
    first: {
      ...firstOption,
      hint: 'A wide line stands for a shunt capacitor, and a narrow one for a series coil',
    },
    lowOhm: {
      label: 'Low impedance',
      hint: 'Or as low as it can be without resonating across its width',
      dimension: 'resistance',
      min: 5,
      max: 40,
    },
    highOhm: {
      label: 'High impedance',
      hint: 'Or as high as can be etched',
      dimension: 'resistance',
      min: 65,
      max: 250,
    },
  },
  initial: () => ({ ...FILTER_CHOICES, first: 'series', lowOhm: 15, highOhm: 120 }),
  band: cutOffBand,
  copper: () => centred(copper),
  ideal: (choices, brief) => idealLines(choices, idealLengths(choices, brief), brief),
  sheets: (choices, brief, sizes) => {
    const strips = 'length1' in sizes ? stripsOf(choices, brief) : undefined;
    const lengths = strips ? sizes : idealLengths(choices, brief);
    const rows = rungsOf(choices).map((rung, index) => {
      const [strip, length] = [strips?.[Number(rung.isShunt)], lengthIn(lengths, index, choices)];
      return [
        `${index + 1}`,
        formatQuantity(strip?.z0Ohm ?? idealOhm(rung, choices), 'resistance', 3),
        formatQuantity(strip ? (360 * length) / strip.wavelengthM : length, 'degrees', 3),
        ...(strip ? [strip.widthM, length].map((size) => formatQuantity(size, 'length')) : []),
      ];
    });
    const heading = ['Section', 'Impedance', 'At the cut-off', ...(strips ? ['Width', 'Length'] : [])];
    return [{ title: 'Elements', rows: [heading, ...rows] }];
  },
};
