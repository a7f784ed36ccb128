import { NORTH } from '../../geometry/placement.ts';
import { onGrid } from '../../parts/line.ts';
import type { Copper, Generator } from '../define-generator.ts';
import { drawFirstLead } from '../leads.ts';
import { Pen } from '../pen.ts';
import { patchMerits, patchMisses, patchPlots, patchSheets } from './figures.ts';
import {
  INITIAL_PATCH,
  type PatchChosen,
  patchOptions,
  patchPart,
  patchSizes,
  patchSweep,
} from './patch-sizes.ts';

/** It is polarised along y, and a line comes from the south. */
export const patchCopper: Copper<PatchChosen, string> = {
  sizes: (choices, { site }) => patchSizes(choices, site),
  draw: (choices, sizes, { site }) => {
    const [pen, at] = [new Pen(site), { x: 0, y: 0, angle: NORTH }];
    const part = patchPart(choices, sizes, site);
    if (choices.feed === 'probe') {
      pen.add(...part, { at });
      return pen.finish([]);
    }
    // It keeps a connector away from the patch.
    const lengthM = onGrid(site.wavelengthM / 4);
    const [input, onward] = drawFirstLead(pen, lengthM, at);
    pen.append(onward, ...part);
    return pen.finish([input]);
  },
  misses: patchMisses,
};

/** What the generators of boards of patches share. */
export const ofPatches = {
  group: 'Antennas',
  sweep: patchSweep,
  merits: patchMerits,
  plots: patchPlots,
  sheets: patchSheets,
} as const;

export const patch: Generator<PatchChosen> = {
  ...ofPatches,
  kind: 'patch',
  label: 'Patch',
  summary: 'A rectangular antenna over the ground plane, fed by a probe, in a notch or at its edge.',
  options: patchOptions,
  initial: () => INITIAL_PATCH,
  portNames: () => ['Feed'],
  isFedFromBehind: ({ feed }) => feed === 'probe',
  copper: () => patchCopper,
};
