import type { Propagation } from '../../networks/elements.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { toRadians } from '../../numerics/scalar.ts';
import { createSweep, type Sweep, uncovered } from '../../parts/board.ts';
import type { ElementParams, Site } from '../../parts/define-element.ts';
import { onGrid } from '../../parts/line.ts';
import { hairpinFields, quietPitch } from '../../parts/shifters/hairpins.ts';
import { RO4003_SLAB, type Slab, slabFields, underSlab } from '../../parts/shifters/slider.ts';
import {
  type Material,
  materialFields,
  materialRange,
  tunedLine,
} from '../../parts/shifters/tunable-line.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import type { Copper, Generator } from '../define-generator.ts';
import { withLeads } from '../leads.ts';
import { fixedLength, lengthSize, stripFor } from '../sizes.ts';
import { aimedDeg, coarsely, rangeMiss, shifterOptions, twoPortShifter, type Wanted } from './figures.ts';
import { survey } from './survey.ts';

type Folded = Wanted & { readonly hairpins: number };

/** A line whose speed is the control. */
interface Loading<Chosen> {
  readonly kind: string;
  /** Its turns are tuned as well as its legs. */
  readonly tunesTurns: boolean;
  /** What to change where the line is too long. */
  readonly remedy: string;
  /** Where the strip lies. */
  siteOf(site: Site): Site;
  /** At the two ends of the control. */
  ends(choices: Chosen, widthM: number, sweep: Sweep): Propagation[];
  params(choices: Chosen, site: Site): ElementParams;
}

const LONGEST_LEG_M = 0.6;
/** The wave that may cross from leg to leg, unmodelled. */
const LEAK = 0.02;

const hairpinsOption = {
  ...hairpinFields.hairpins,
  integer: true,
  hint: 'More make it shorter and wider',
};

function foldedCopper<Chosen extends Folded>(
  loading: Loading<Chosen>,
): Copper<Chosen, 'width' | 'leg' | 'pitch'> {
  return {
    sizes: (choices, brief) => {
      const { rangeDeg, hairpins } = choices;
      const site = loading.siteOf(brief.site);
      const sweep = createSweep(site.board, Float64Array.of(brief.band.lowHz));
      // The impedances at the two ends of the control lie on either side of the system's.
      const plainM = stripFor(SYSTEM_OHM, site).widthM;
      const [a, b] = loading.ends(choices, plainM, sweep).map(({ z0Ohm }) => z0Ohm[0]);
      const { widthM } = stripFor((SYSTEM_OHM * sweep.line(plainM).z0Ohm[0]) / Math.sqrt(a * b), site);
      const [fast, slow] = loading.ends(choices, widthM, sweep).map(({ beta }) => beta[0]);
      const eachM = toRadians(aimedDeg(rangeDeg)) / Math.abs(slow - fast) / (2 * hairpins);
      if (!(eachM <= LONGEST_LEG_M))
        throw new InputError(
          `this range takes legs of more than ${formatQuantity(LONGEST_LEG_M, 'length')}. Use more hairpins, or ${loading.remedy}`,
        );
      const legs = { widthM, legM: eachM, hairpins };
      const pitchM = onGrid(quietPitch(legs, site.board.stackUp, brief.band.highHz, LEAK));
      const legM =
        eachM - (loading.tunesTurns ? (Math.PI * pitchM * (2 * hairpins - 1)) / (4 * hairpins) : 0);
      // A line that is all turns has more range than was asked for.
      const startM = Math.max(legM, widthM);
      return {
        width: fixedLength('Width', widthM),
        leg: lengthSize('Leg', startM, Math.max(0.5 * startM, widthM / 2), startM + eachM / 2),
        pitch: fixedLength('Pitch', pitchM),
      };
    },
    draw: (choices, { width, leg, pitch }, { site }) =>
      withLeads(site, (pen) => {
        const hairpins = { widthM: width, legM: leg, pitchM: pitch, hairpins: choices.hairpins };
        const id = pen.add(loading.kind, { ...hairpins, ...loading.params(choices, site) });
        return [
          [id, 0],
          [id, 1],
        ];
      }),
    misses: ({ rangeDeg }, specimen) => [
      rangeMiss(survey(specimen, { ...coarsely(rangeDeg), points: 5 }), rangeDeg),
    ],
  };
}

const sliderCopper = foldedCopper<Folded & Slab>({
  kind: 'slider',
  tunesTurns: false,
  remedy: 'a thicker or denser slab with less air under it',
  siteOf: (site) => ({ ...site, board: uncovered(site.board) }),
  ends: (slab, widthM, sweep) => [sweep.line(widthM), underSlab(slab, widthM, sweep)],
  params: ({ slabM, slabEpsR, slabTanDelta, airGapM }) => ({
    slabM,
    slabEpsR,
    slabTanDelta,
    airGapM,
    control: 'Slider',
    setting: 0,
  }),
});

export const slider: Generator<Folded & Slab> = {
  ...twoPortShifter,
  kind: 'slider',
  label: 'Dielectric slider',
  summary: 'A slab slides over a long hairpin, and slows the wave where it covers it.',
  options: {
    ...shifterOptions,
    ...slabFields,
    airGapM: { ...slabFields.airGapM, hint: 'Between the top of the strip and the slab' },
    hairpins: hairpinsOption,
  },
  initial: () => ({ rangeDeg: 360, mostLossDb: 6, returnLossDb: 10, ...RO4003_SLAB, hairpins: 1 }),
  copper: () => sliderCopper,
};

const tunableCopper = foldedCopper<Folded & Material>({
  kind: 'tunable line',
  tunesTurns: true,
  remedy: 'a material that changes more',
  siteOf: (site) => site,
  ends: (material, widthM, sweep) => {
    const { low, high } = materialRange(material, sweep.board);
    return [low, high].map((value) => tunedLine(material, value, widthM, sweep));
  },
  params: (choices, { board }) => ({
    tunes: choices.tunes,
    changePercent: choices.changePercent,
    control: 'Material',
    setting: materialRange(choices, board).low,
  }),
});

export const tunableLine: Generator<Folded & Material> = {
  ...twoPortShifter,
  kind: 'tunable-line',
  label: 'Tunable line',
  summary: 'A line on a ferroelectric or a ferrite, whose εr or µr is the control.',
  options: {
    ...shifterOptions,
    tunes: materialFields.tunes,
    changePercent: {
      ...materialFields.changePercent,
      hint: 'From the substrate’s εr, or from a µr of 1. Take it from your material’s data',
    },
    hairpins: hairpinsOption,
  },
  initial: () => ({
    rangeDeg: 360,
    mostLossDb: 6,
    returnLossDb: 10,
    tunes: 'permittivity',
    changePercent: 30,
    hairpins: 1,
  }),
  copper: () => tunableCopper,
};
