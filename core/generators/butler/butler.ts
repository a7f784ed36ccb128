import { SPEED_OF_LIGHT } from '../../numerics/constants.ts';
import { indices } from '../../numerics/lists.ts';
import { tidy } from '../../numerics/scalar.ts';
import type { Generator } from '../define-generator.ts';
import { isolationOption, returnLossOption } from '../merits.ts';
import { type Chosen, isUntangled } from './choices.ts';
import { beamTable, butlerMerits, butlerPlots } from './figures.ts';
import { idealButler } from './ideal.ts';
import { rowsCopper } from './in-rows.ts';
import { untangledCopper } from './untangled.ts';

const isIdeal = ({ size, build }: Chosen): boolean => size === '16' || build === 'ideal';

export const butler: Generator<Chosen> = {
  kind: 'butler',
  label: 'Butler matrix',
  group: 'Butler matrices',
  summary: 'Feeds a row of antennas so that each of its ports has a beam of its own.',
  options: {
    size: { label: 'Size', choices: ['2', '4', '8', '16'], hint: 'Beams, and antennas. 16 is ideal only' },
    layout: {
      label: 'Layout',
      choices: ['untangled', 'crossovers'],
      hint: 'A ring with no crossings, or with the antennas in a row',
      when: (choices) => choices.size === '4' && !isIdeal(choices),
    },
    delays: {
      label: 'Delay lines',
      choices: ['stubs', 'plain'],
      hint: 'Stubs on the other paths cancel their phase slope',
      when: (choices) => isUntangled(choices) || (isIdeal(choices) && choices.size !== '2'),
    },
    array: { label: 'Array', refers: 'arrays', hint: 'It gives the pitch' },
    pitchM: {
      label: 'Pitch',
      dimension: 'length',
      min: 1e-4,
      max: 1000,
      hint: 'From each antenna to the next',
      when: ({ array }) => array === '',
    },
    stepErrorDeg: {
      label: 'Step error',
      dimension: 'degrees',
      min: 0.1,
      max: 45,
      hint: 'The most over the band',
    },
    returnLossDb: returnLossOption,
    isolationDb: isolationOption,
  },
  initial: (frequencyHz, { size } = {}) => ({
    size: '4',
    layout: 'untangled',
    delays: 'stubs',
    array: '',
    pitchM: tidy(SPEED_OF_LIGHT / frequencyHz / 2),
    // The errors and echoes of more stages add up.
    ...(Number(size) > 4 ? { stepErrorDeg: 10, returnLossDb: 12 } : { stepErrorDeg: 5, returnLossDb: 15 }),
    isolationDb: 15,
  }),
  portNames: ({ size }) =>
    ['Beam', 'Antenna'].flatMap((side) => indices(Number(size)).map((row) => `${side} ${row + 1}`)),
  copper: (choices) =>
    choices.size === '16' ? undefined : isUntangled(choices) ? untangledCopper : rowsCopper,
  ideal: idealButler,
  merits: butlerMerits,
  plots: butlerPlots,
  sheets: (choices, specimen) => [beamTable(choices, specimen)],
};
