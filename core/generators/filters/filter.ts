import type { Band } from '../../matching/match-design.ts';
import { InputError } from '../../problems/input-error.ts';
import type { Generator, Option, Specimen } from '../define-generator.ts';
import { HALF_POWER_DB } from '../merits.ts';
import { filterMerits, filterMisses, filterPlots } from './figures.ts';
import { type FilterChoices, hullOf, maskOf, type Pass } from './mask.ts';
import { elementValues, isChebyshev, type Shape } from './prototype.ts';

export const filterOptions: Generator<FilterChoices>['options'] = {
  response: { label: 'Response', choices: ['butterworth', 'chebyshev'] },
  order: { label: 'Order', dimension: 'number', min: 2, max: 9, integer: true },
  rippleDb: { label: 'Ripple', dimension: 'decibels', min: 0.01, max: 2, when: isChebyshev },
  edgeDb: {
    label: 'Edge loss',
    hint: 'Of the prototype, at the cut-off or the band’s edges',
    dimension: 'decibels',
    min: 0.01,
    max: 3.02,
    when: (choices) => !isChebyshev(choices),
  },
  lossDb: {
    label: 'Insertion loss',
    hint: 'The most over the pass band',
    dimension: 'decibels',
    min: 0.01,
    max: 30,
  },
  returnLossDb: {
    label: 'Return loss',
    hint: 'The least over the pass band. Auto, or 0, allows a little less than the prototype’s',
    zeroIsAuto: true,
    dimension: 'decibels',
    min: 0,
    max: 60,
  },
  stopHz: {
    label: 'Stop frequency',
    hint: 'Where the rejection is judged. Auto, or 0, is twice as far out as the 3 dB points',
    zeroIsAuto: true,
    dimension: 'frequency',
    min: 0,
    max: 1e11,
  },
  rejectionDb: {
    label: 'Rejection',
    hint: 'The least at the stop frequency. Auto, or 0, asks for half of the prototype’s, up to 20 dB',
    zeroIsAuto: true,
    dimension: 'decibels',
    min: 0,
    max: 150,
  },
};

export const firstOption: Option<never> = {
  label: 'First element',
  hint: 'To ground, or in the line',
  choices: ['shunt', 'series'],
};

export const FILTER_CHOICES: FilterChoices = {
  response: 'butterworth',
  order: 5,
  rippleDb: 0.1,
  edgeDb: HALF_POWER_DB,
  lossDb: 3,
  returnLossDb: 0,
  stopHz: 0,
  rejectionDb: 0,
};

export const BAND_PASS_CHOICES: FilterChoices = {
  ...FILTER_CHOICES,
  response: 'chebyshev',
  order: 3,
  lossDb: 10,
};

/** A low- or high-pass has one frequency, its cut-off. */
export const cutOffBand = (frequencyHz: number): Band => ({ lowHz: frequencyHz, highHz: frequencyHz });

/** How far the sweep goes past a stop frequency. */
const BEYOND_STOP = 1.05;

/** What all filters of one pass share. */
export function filterOf(
  pass: Pass,
): Pick<Generator<FilterChoices>, 'group' | 'portNames' | 'sweep' | 'merits' | 'plots'> {
  return {
    group: 'Filters',
    portNames: () => ['Input', 'Output'],
    sweep: (choices, band) => {
      const { skirts, stopsHz } = maskOf(pass, choices, band);
      const around = stopsHz.flatMap((hertz) => [hertz / BEYOND_STOP, hertz * BEYOND_STOP]);
      return hullOf([band.lowHz, band.highHz, skirts.lowHz, skirts.highHz, ...around]);
    },
    merits: (choices, specimen) => filterMerits(choices, maskOf(pass, choices, specimen.band), specimen),
    plots: (choices, specimen) => filterPlots(choices, maskOf(pass, choices, specimen.band), specimen),
  };
}

export const missesOf =
  (pass: Pass) =>
  (choices: FilterChoices, specimen: Specimen): number[] =>
    filterMisses(choices, maskOf(pass, choices, specimen.band), specimen);

export interface Rung {
  readonly g: number;
  readonly isShunt: boolean;
}

/**
 * The prototype as a ladder between equal terminations.
 * @throws InputError where there is none
 */
export function rungsOf(choices: Shape & { readonly first: string }): Rung[] {
  const { order, first } = choices;
  if (isChebyshev(choices) && order % 2 === 0) {
    throw new InputError(
      `a Chebyshev ladder of even order needs unequal terminations, and both are 50 Ω. Use order ${order + 1}`,
    );
  }
  return elementValues(choices)
    .slice(1, -1)
    .map((g, index) => ({ g, isShunt: (index % 2 === 0) === (first === 'shunt') }));
}

/** The number, from 1, of the element whose sizes one has. A ladder of odd length is its own mirror image. */
export const twinOf = (index: number, count: number, isMirrored = count % 2 === 1): number =>
  1 + (isMirrored ? Math.min(index, count - 1 - index) : index);
