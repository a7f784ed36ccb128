// One patch of a generated board: its choices, its sizes and its part.
import { mediumOf } from '../../lines/media.ts';
import { type Band, centreOf } from '../../matching/match-design.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { amplitudeFromDb, tidy } from '../../numerics/scalar.ts';
import type { ElementParams, Site } from '../../parts/define-element.ts';
import { cavityOf, resistanceOf } from '../../parts/patches/cavity.ts';
import {
  edgeFed,
  edgePatchElement,
  insetFed,
  insetPatchElement,
  neckOhm,
} from '../../parts/patches/line-fed.ts';
import { furthestOffset, probeFed, probePatchElement } from '../../parts/patches/probe-fed.ts';
import type { PatchSides } from '../../parts/patches/shared.ts';
import { resonantLength, usualWidth } from '../../parts/patches/usual.ts';
import { probeField, USUAL_PROBE_M } from '../../parts/probe.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import type { Generator, Option, Size } from '../define-generator.ts';
import { clearanceOf } from '../dividers/runs.ts';
import { returnLossOption } from '../merits.ts';
import { fixedLength, held, lengthSize, mapSizes, stripFor, widthSize } from '../sizes.ts';
import type { Sizes } from '../tune.ts';

/** A size of 0 is left to the generator. */
export type PatchChosen = {
  readonly feed: 'probe' | 'inset' | 'edge';
  readonly lengthM: number;
  readonly widthM: number;
  readonly offsetM: number;
  readonly insetM: number;
  readonly probeM: number;
  readonly returnLossDb: number;
};

const given = (label: string, what: string): Option<never> => ({
  label,
  hint: `${what}. At 0 it is worked out`,
  dimension: 'length',
  min: 0,
  max: 1,
  zeroIsAuto: true,
});

const isOnProbe = ({ feed }: PatchChosen): boolean => feed === 'probe';

export const patchOptions: Generator<PatchChosen>['options'] = {
  feed: {
    label: 'Feed',
    hint: 'Through the ground, by a line into a notch, or by a quarter wave to the edge',
    choices: ['probe', 'inset', 'edge'],
  },
  lengthM: given('Length', 'The side that resonates'),
  widthM: given('Width', 'Wider gives more bandwidth'),
  offsetM: { ...given('Offset', 'From the centre to the probe'), when: isOnProbe },
  insetM: { ...given('Inset', 'The depth of the notch'), when: ({ feed }) => feed === 'inset' },
  probeM: { ...probeField, hint: 'An SMA’s pin is 1.27 mm', when: isOnProbe },
  returnLossDb: {
    ...returnLossOption,
    hint: 'At the centre of the band',
    when: ({ lengthM }) => lengthM === 0,
  },
};

export const INITIAL_PATCH: PatchChosen = {
  feed: 'probe',
  lengthM: 0,
  widthM: 0,
  offsetM: 0,
  insetM: 0,
  probeM: USUAL_PROBE_M,
  returnLossDb: 15,
};

/** As shares of the frequency: how far to either side a patch is plotted, and how far off a given one may resonate. */
const [SWEPT, FURTHEST] = [0.12, 0.08];

export const patchSweep = (_: unknown, band: Band): Band => ({
  lowHz: Math.min(band.lowHz, tidy(centreOf(band) * (1 - SWEPT))),
  highHz: Math.max(band.highHz, tidy(centreOf(band) * (1 + SWEPT))),
});

interface Feed {
  readonly kind: string;
  /** Of a patch that is about matched. */
  params(sides: PatchSides, choices: PatchChosen, site: Site): ElementParams & PatchSides;
  /** By the keys of the part's parameters. Those that are left out keep their values. */
  sizes(params: Sizes, choices: PatchChosen, site: Site): Record<string, Size>;
}

const FEEDS: Record<PatchChosen['feed'], Feed> = {
  probe: {
    kind: probePatchElement.kind,
    params: (sides, { probeM }, site) => probeFed(sides, site, probeM),
    sizes: ({ lengthM, offsetM, probeM }, choices) => ({
      offsetM: choices.offsetM
        ? fixedLength('Offset', choices.offsetM)
        : lengthSize('Offset', offsetM, offsetM / 2, Math.max(offsetM, furthestOffset(lengthM, probeM))),
    }),
  },
  inset: {
    kind: insetPatchElement.kind,
    params: (sides, { lengthM }, site) => insetFed(sides, site, lengthM === 0),
    sizes: ({ lengthM, insetM }, choices) => ({
      insetM: choices.insetM
        ? fixedLength('Inset', choices.insetM)
        : lengthSize('Inset', insetM, insetM / 2, Math.max(insetM, 0.45 * lengthM)),
    }),
  },
  edge: {
    kind: edgePatchElement.kind,
    params: (sides, _, site) => edgeFed(sides, site),
    sizes: ({ lengthM, widthM, neckLengthM }, _, site) => ({
      neckWidthM: widthSize(
        'Transformer width',
        stripFor(neckOhm({ lengthM, widthM }, site), site).widthM,
        site,
      ),
      neckLengthM: lengthSize('Transformer length', neckLengthM),
    }),
  },
};

/** @throws InputError where such a patch cannot radiate, resonate or be matched here */
function checkedSides(choices: PatchChosen, site: Site): PatchSides {
  const { board, frequencyHz } = site;
  if (mediumOf(board.stackUp).isCovered)
    throw new InputError('a patch cannot radiate under a stripline’s cover. Use a microstrip substrate');
  const widthM = choices.widthM || usualWidth(site);
  if (widthM < 2 * board.stackUp.heightM)
    throw new InputError(
      'the patch would be less than twice as wide as its substrate is thick. Use a thinner one',
    );
  const sides = { lengthM: choices.lengthM || resonantLength(widthM, site), widthM };
  const cavity = cavityOf(sides, board);
  if (Math.abs(cavity.resonanceHz / frequencyHz - 1) > FURTHEST)
    throw new InputError(
      `a patch ${formatQuantity(sides.lengthM, 'length')} long resonates at ${formatQuantity(cavity.resonanceHz, 'frequency', 3)} on this substrate. Give that frequency, or another length`,
    );
  if (widthM >= 2 * sides.lengthM)
    throw new InputError(
      `a patch twice as wide as it is long also resonates across its width. Keep it under ${formatQuantity(2 * sides.lengthM, 'length', 3)}`,
    );
  const edgeOhm = resistanceOf(cavity, 0);
  const leastReflection = (SYSTEM_OHM - edgeOhm) / (SYSTEM_OHM + edgeOhm);
  if (!choices.lengthM && choices.feed !== 'edge' && leastReflection > amplitudeFromDb(-choices.returnLossDb))
    throw new InputError(
      `the patch has only ${formatQuantity(edgeOhm, 'resistance', 2)} even at its edge. Use the edge feed, a narrower patch, or a thicker substrate of less loss`,
    );
  return sides;
}

/** @throws InputError, with the reason, where it cannot be built */
export function patchSizes(choices: PatchChosen, site: Site): Record<string, Size> {
  const sides = checkedSides(choices, site);
  const feed = FEEDS[choices.feed];
  const params = feed.params(sides, choices, site);
  const { lengthM } = params;
  const sizes = {
    lengthM: lengthSize('Patch length', lengthM, 0.92 * lengthM, 1.08 * lengthM),
    widthM: fixedLength('Patch width', sides.widthM),
    ...feed.sizes(params as Sizes, choices, site),
  };
  // Its feed is matched at its own resonance, and no change of the feed would bring that to the band's centre.
  return choices.lengthM ? mapSizes(sizes, held) : sizes;
}

/** @param sizes with values for those of `patchSizes` */
export function patchPart(
  choices: PatchChosen,
  sizes: Sizes,
  site: Site,
): [kind: string, params: ElementParams] {
  const { kind, params } = FEEDS[choices.feed];
  const usual = params({ lengthM: sizes.lengthM, widthM: sizes.widthM }, choices, site);
  return [kind, Object.fromEntries(Object.entries(usual).map(([key, value]) => [key, sizes[key] ?? value]))];
}

/** @throws InputError where patches of that width would touch, or nearly */
export function checkPitch(widthM: number, pitchM: number, site: Site): void {
  const leastM = widthM + clearanceOf(site);
  if (pitchM < leastM)
    throw new InputError(
      `patches ${formatQuantity(widthM, 'length', 3)} wide need a pitch of ${formatQuantity(leastM, 'length', 3)} or more. Use a wider pitch, or give a smaller width`,
    );
}
