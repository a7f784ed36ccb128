import { antennasIn } from '../../circuits/antennas.ts';
import { ORIGIN } from '../../geometry/placement.ts';
import { onGrid } from '../../parts/line.ts';
import type { Generator, Specimen } from '../define-generator.ts';
import { corporate } from '../dividers/corporate.ts';
import { type RowChosen, rowOf, rowOptions } from '../dividers/row.ts';
import { Pen } from '../pen.ts';
import { tunedStart } from '../tune.ts';
import { feedOf, patchMerits, patchMisses, patchSheets } from './figures.ts';
import { ofPatches, patchCopper } from './patch.ts';
import { checkPitch, INITIAL_PATCH, type PatchChosen, patchOptions, patchPart } from './patch-sizes.ts';
import { type Piece, pieceOf } from './pieces.ts';

type FeedChosen = ReturnType<typeof corporate.initial>;
type Chosen = RowChosen & Pick<FeedChosen, 'dividers' | 'chip'> & Omit<PatchChosen, 'offsetM' | 'probeM'>;

/** The feed keeps its own usual spec. */
const feedChoices = (choices: Chosen, frequencyHz: number): FeedChosen => {
  const usual = corporate.initial(frequencyHz);
  return { ...usual, ...choices, returnLossDb: usual.returnLossDb };
};

const feedPiece = (choices: Chosen, frequencyHz: number): Piece =>
  pieceOf(corporate, feedChoices(choices, frequencyHz), 'feed');

const asPatch = (choices: Chosen): PatchChosen => ({ ...INITIAL_PATCH, ...choices });

/** @returns nothing once it has been broken into parts, and has another count of patches */
const wholeFeed = (choices: Chosen, specimen: Specimen): Specimen | undefined =>
  antennasIn(specimen.netlist).length === rowOf(choices, specimen).amplitudes.length
    ? feedOf(specimen)
    : undefined;

const { lengthM, widthM, insetM, returnLossDb } = patchOptions;

export const patchArray: Generator<Chosen> = {
  ...ofPatches,
  kind: 'patch-array',
  label: 'Patch array',
  summary: 'A row of patches and the corporate feed that tapers them, on one board.',
  options: {
    ...rowOptions,
    dividers: corporate.options.dividers,
    chip: corporate.options.chip,
    feed: {
      label: 'Feed',
      hint: 'By a line into a notch, or by a quarter wave to the edge',
      choices: ['inset', 'edge'],
    },
    lengthM,
    widthM,
    insetM,
    returnLossDb,
  } as Generator<Chosen>['options'],
  initial: (frequencyHz) => ({
    ...corporate.initial(frequencyHz),
    ...INITIAL_PATCH,
    feed: 'inset',
    ends: 'connectors',
  }),
  portNames: () => ['Input'],
  copper: () => ({
    sizes: (choices, brief) => {
      const sizes = tunedStart(patchCopper, asPatch(choices), brief);
      checkPitch(sizes.widthM.start, rowOf(choices, brief).pitchM, brief.site);
      return { ...sizes, ...feedPiece(choices, brief.site.frequencyHz).sizes(brief) };
    },
    draw: (choices, sizes, brief) => {
      const { site } = brief;
      const [pen, part] = [new Pen(site), patchPart(asPatch(choices), sizes, site)];
      const [input, ...outputs] = pen.include(
        feedPiece(choices, site.frequencyHz).draw(sizes, brief),
        ORIGIN,
      );
      // It keeps the last dividers out of the patches' fringing field.
      const leadM = onGrid(site.wavelengthM / 8);
      for (const output of outputs) pen.append(pen.line(output, site.lineWidthM, leadM), ...part);
      return pen.finish([input]);
    },
    misses: patchMisses,
  }),
  merits: (choices, specimen) => {
    const feed = wholeFeed(choices, specimen);
    const ofFeed = feed ? corporate.merits(feedChoices(choices, specimen.site.frequencyHz), feed) : [];
    return [...patchMerits(choices, specimen), ...ofFeed.filter(({ key }) => key.includes('Error'))];
  },
  sheets: (choices, specimen) => {
    const feed = wholeFeed(choices, specimen);
    const ofFeed = feed && corporate.sheets?.(feedChoices(choices, specimen.site.frequencyHz), feed, {});
    return [...patchSheets(choices, specimen), ...(ofFeed ?? [])];
  },
};
