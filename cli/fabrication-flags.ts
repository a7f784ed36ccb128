import type { Command } from 'commander';
import {
  type FabricationSettings,
  type Format,
  formatNames,
  isFilm,
  MAX_COPIES,
  mirrorings,
  paperNames,
  polarities,
} from '../core/fabrication/settings.ts';
import { InputError } from '../core/problems/input-error.ts';
import { chooseByName } from './choose.ts';
import { eachFlag, flagOf, wholeFlag, wordFlag } from './flags.ts';

export interface FabricationFlags {
  readonly formats?: string;
  readonly paper?: string;
  readonly polarity?: string;
  readonly mirror?: string;
  readonly copies?: string;
  readonly drillMarks?: boolean;
  readonly with?: readonly string[];
  readonly solderMask?: boolean;
}

const FILM_FLAGS = ['paper', 'polarity', 'mirror', 'copies', 'drillMarks', 'with'] as const;
const MASKED_FORMATS: readonly Format[] = ['gerber', 'zip', 'kicad', 'note'];

export const withFabricationFlags = (command: Command): Command =>
  command
    .option('--formats <list>', `all, or some of ${formatNames.join(',')} (default: the project's)`)
    .option('--paper <size>', `of the film: ${paperNames.join(', ')}`)
    .option('--polarity <kind>', 'of the film: positive (copper is black) or negative')
    .option('--mirror <sides>', `which films are mirrored: ${mirrorings.join(', ')}`)
    .option('--copies <count>', 'of each board on a sheet of film')
    .option('--with <design>', 'another design on the same film; may be repeated', eachFlag)
    .option('--drill-marks', "leave a bare centre in each hole's pad on the film")
    .option('--no-drill-marks', 'leave them out')
    .option('--solder-mask', 'add a solder mask that leaves the lines and pads bare')
    .option('--no-solder-mask', 'leave it out');

/** The saved settings, with whatever the flags change. */
export function settingsFrom(
  flags: FabricationFlags,
  saved: FabricationSettings,
  designs: readonly { id: string; name: string }[] = [],
): FabricationSettings {
  const named = flags.formats?.split(',').map((text) => wordFlag('--formats', text, ['all', ...formatNames]));
  const formats = named
    ? formatNames.filter((format) => named.includes(format) || named.includes('all'))
    : saved.formats;
  const idle = FILM_FLAGS.find((key) => flags[key] !== undefined);
  if (idle && !formats.some(isFilm))
    throw new InputError(`${flagOf(idle)} is for film; add pdf or ps with --formats`);
  if (flags.solderMask && !formats.some((format) => MASKED_FORMATS.includes(format)))
    throw new InputError(`--solder-mask is for ${MASKED_FORMATS.join(', ')}; add one with --formats`);
  return {
    formats,
    solderMask: flags.solderMask ?? saved.solderMask,
    film: {
      paper: wordFlag('--paper', flags.paper ?? saved.film.paper, paperNames),
      polarity: wordFlag('--polarity', flags.polarity ?? saved.film.polarity, polarities),
      mirror: wordFlag('--mirror', flags.mirror ?? saved.film.mirror, mirrorings),
      copies:
        flags.copies === undefined ? saved.film.copies : wholeFlag('--copies', flags.copies, 1, MAX_COPIES),
      drillMarks: flags.drillMarks ?? saved.film.drillMarks,
      withDesignIds:
        flags.with?.map((name) => chooseByName(designs, name, 'design', 'with').id) ??
        saved.film.withDesignIds,
    },
  };
}
