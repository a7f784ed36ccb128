import { mediumOf } from '../../lines/media.ts';
import { type Network, SYSTEM_OHM } from '../../networks/network.ts';
import { linspace, toDegrees, toRadians, wrapped } from '../../numerics/scalar.ts';
import { createSweep } from '../../parts/board.ts';
import { onGrid } from '../../parts/line.ts';
import { betweenDiscs, discFields, rotaryElement, siteBetweenDiscs } from '../../parts/shifters/rotary.ts';
import { arcOf, type Discs } from '../../parts/shifters/rotary-geometry.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatFixed } from '../../units/format.ts';
import type { Brief, Copper, Drawn, Generator, Size, Specimen } from '../define-generator.ts';
import { leadLength } from '../leads.ts';
import { across, degrees, largest, leaks } from '../merits.ts';
import { Pen } from '../pen.ts';
import { fixedLength, lengthSize, stripFor, widthSize } from '../sizes.ts';
import { modeller } from '../specimen.ts';
import { netlistOf, type Sizes } from '../tune.ts';
import { aimedDeg, figuresOf, shifterMerits, shifterOptions, shifterPlots, type Wanted } from './figures.ts';
import { frontOf, stepsDeg } from './phase-front.ts';
import { compactDiscs } from './rotary-fit.ts';
import { delaysFor, drawLeads } from './rotary-leads.ts';
import { controlOf, survey } from './survey.ts';

type Chosen = Wanted & {
  readonly tracks: string;
  readonly mostTurnDeg: number;
  readonly mostErrorDeg: number;
};

const CONTROL = 'Turn';
/** How far tuning may move each output's delay. */
const PLAY_DEG = 20;
/** Shares of the turn, unevenly spaced so that the echoes of no track repeat between them. */
const TUNED_AT = [0.04, 0.23, 0.42, 0.66, 0.85];
/** Its phase is that of the inner track, which is the step from each output to the next. */
const SAMPLING = { isDivider: true, settings: 24 };

const outputsOf = ({ tracks }: Chosen): number[] => Array.from({ length: Number(tracks) }, (_, at) => at + 1);

const turnOf = (specimen: Specimen): number => controlOf(specimen).high;

/** @param share of the whole turn */
const turnedBy = (specimen: Specimen, share: number, points = 1): Network =>
  specimen.response(points > 1 ? across(specimen.band, points) : [specimen.site.frequencyHz], {
    [CONTROL]: share * turnOf(specimen),
  });

function discsOf({ tracks }: Chosen, sizes: Sizes, { site }: Brief): Discs {
  const { turn: turnDeg, pitch, quarter, quarterWidth } = sizes;
  const initial = rotaryElement.initial(site, 'series');
  return { ...initial, tracks, turnDeg, pitchM: pitch, quarterM: quarter, quarterWidthM: quarterWidth };
}

function draw(choices: Chosen, sizes: Sizes, brief: Brief): Drawn {
  const { site } = brief;
  const pen = new Pen(site);
  const discs = { ...discsOf(choices, sizes, brief), control: CONTROL, setting: sizes.turn / 2 };
  const id = pen.add(rotaryElement.kind, discs);
  const delays = outputsOf(choices).map((port) => sizes[`delay${port}`] ?? 0);
  return pen.finish([
    pen.line([id, 0], site.lineWidthM, leadLength(site)),
    ...drawLeads(pen, id, discs, delays),
  ]);
}

const angleSize = (label: string, start: number, playDeg: number): Size => ({
  ...lengthSize(label, start, start - playDeg, start + playDeg),
  dimension: 'degrees',
  grid: 0.1,
});

const copper: Copper<Chosen, string> = {
  sizes: (choices, brief) => {
    const { site, band } = brief;
    if (mediumOf(site.board.stackUp).isCovered)
      throw new InputError(
        'both discs are cut from one bare laminate, and make the stripline by covering each other. Choose the laminate without a cover, as microstrip',
      );
    const inner = siteBetweenDiscs(site);
    const [, quarter] = [1, Math.SQRT2].map((factor) => stripFor(factor * SYSTEM_OHM, inner));
    const [single, double] = ([1, 2] as const).map(
      (foils) =>
        createSweep(betweenDiscs(site.board, inner.lineWidthM, foils), Float64Array.of(band.lowHz)).line(
          inner.lineWidthM,
        ).beta[0],
    );
    const quarters = { quarter: quarter.wavelengthM / 4, quarterWidth: quarter.widthM };
    // r = λ·360°/(2π·α) for a whole turn of phase. Turning bares both arcs by as much as it shortens their overlap.
    const aimDeg = 1.01 * aimedDeg(choices.rangeDeg);
    const { turnDeg: turn, pitchM: roughM } = compactDiscs(choices.mostTurnDeg, (turnDeg) =>
      discsOf(
        choices,
        { ...quarters, turn: turnDeg, pitch: aimDeg / turnDeg / (2 * single - double) },
        brief,
      ),
    );
    const tree = { ...quarters, turn };
    const bareAt = (pitch: number): Specimen =>
      modeller(brief)(netlistOf(draw(choices, { ...tree, pitch }, brief), site));
    const { spanDeg } = figuresOf(survey(bareAt(roughM), { isDivider: true }));
    const pitch = onGrid(roughM * Math.max(1, aimDeg / spanDeg));
    // The arcs' length gives the whole turns of a step, and the model gives the rest.
    const arc = arcOf(discsOf(choices, { ...tree, pitch }, brief)) + toRadians(turn) / 2;
    const roughDeg = (360 * pitch * arc) / inner.wavelengthM;
    const steps = stepsDeg(turnedBy(bareAt(pitch), 0.5)).map((step) => roughDeg + wrapped(step - roughDeg));
    const delays = delaysFor(steps).map((delay, at) => [
      `delay${at + 1}`,
      angleSize(`Delay ${at + 1}`, delay + PLAY_DEG, PLAY_DEG),
    ]);
    return {
      turn: angleSize('Turn', turn, 0),
      pitch: fixedLength('Inner radius', pitch),
      quarter: lengthSize('Quarter wave', tree.quarter),
      quarterWidth: widthSize('Quarter wave’s width', tree.quarterWidth, site),
      ...Object.fromEntries(delays),
    };
  },
  draw,
  misses: ({ returnLossDb, mostErrorDeg }, specimen) => [
    frontOf(turnedBy(specimen, 0.5)).stepDeg,
    ...TUNED_AT.flatMap((share) => {
      const network = turnedBy(specimen, share);
      return [
        ...leaks(network, [[0, 0]], returnLossDb),
        ...frontOf(network).errorsDeg.map((error) => error / mostErrorDeg),
      ];
    }),
  ],
};

/** The worst over the turn and the band. */
function frontErrorDeg(specimen: Specimen): number {
  const networks = Array.from(linspace(0, 1, SAMPLING.settings), (share) => turnedBy(specimen, share, 3));
  const errors = networks.flatMap((network) =>
    [...network.frequencyHz.keys()].flatMap((point) => frontOf(network, point).errorsDeg),
  );
  return largest(errors);
}

export const rotary: Generator<Chosen> = {
  kind: 'rotary',
  label: 'Rotary shifter',
  group: 'Phase shifters',
  summary: 'Two discs with concentric tracks feed a whole array, and one turn steers it.',
  options: {
    ...shifterOptions,
    rangeDeg: { ...shifterOptions.rangeDeg, hint: 'Of the step from each output to the next' },
    mostErrorDeg: {
      label: 'Most phase error',
      hint: 'Of any output, from a straight phase front',
      dimension: 'degrees',
      min: 0.1,
      max: 90,
    },
    tracks: { ...discFields.tracks, hint: 'One for each element' },
    mostTurnDeg: {
      ...discFields.turnDeg,
      label: 'Most turn',
      hint: 'A larger one makes smaller discs. It is cut down until all fits',
    },
  },
  initial: () => ({
    rangeDeg: 360,
    mostLossDb: 5,
    returnLossDb: 12,
    tracks: '4',
    mostTurnDeg: 120,
    mostErrorDeg: 10,
  }),
  portNames: (choices) => ['Input', ...outputsOf(choices).map((port) => `Element ${port}`)],
  copper: () => copper,
  merits: (choices, specimen) => [
    ...shifterMerits(choices, specimen, SAMPLING),
    degrees('frontErrorDeg', 'Phase error', frontErrorDeg(specimen), { most: choices.mostErrorDeg }),
  ],
  plots: (_, specimen) => shifterPlots(specimen, SAMPLING),
  sheets: (_, specimen) => [
    {
      title: 'Steering',
      rows: [
        ['Turn', 'Step', 'Beam at λ/2'],
        ...Array.from(linspace(0, 1, 9), (share) => {
          const { stepDeg } = frontOf(turnedBy(specimen, share));
          const angles = [share * turnOf(specimen), -stepDeg, toDegrees(Math.asin(stepDeg / 180))];
          return angles.map((angle) => `${formatFixed(angle, 1)}°`);
        }),
      ],
    },
  ],
};
