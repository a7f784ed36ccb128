import { biasRange } from '../../components/diode.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { amplitudeFromDb, clamp, linspace, wrapped } from '../../numerics/scalar.ts';
import { componentOn } from '../../parts/board.ts';
import { diodeOn } from '../../parts/diode.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatNumber } from '../../units/format.ts';
import type { RingKey } from '../couplers/hybrid-ring.ts';
import type { Brief, Choices, Copper, Generator } from '../define-generator.ts';
import { GROUND } from '../ideal-net.ts';
import { figuresOf, shifterMerits, shifterOptions, shifterPlots, type Wanted } from '../shifters/figures.ts';
import { survey } from '../shifters/survey.ts';
import { held } from '../sizes.ts';
import { designLoad, type LoadKey, lagDeg, lossDb, type Mounted, type Reflections } from './load.ts';
import { drawStages, equalStages, hybridFor, idealStages, separators } from './reflection.ts';
import { resonantLoad, textbookLoad } from './resonant-load.ts';

type Chosen = Wanted & {
  readonly diode: string;
  readonly stages: number;
  readonly separator: (typeof separators)[number];
  readonly loads: 'for the range' | 'textbook';
  readonly middleF: number;
};

/** A load is designed for this much more than its share of the range, and the whole for a little less than that. */
const [LOAD_MARGIN, MARGIN] = [1.04, 1.02];
/** A miss of range that counts as 1, as a share of the range; and a loss that does, for one stage. */
const [SHORTFALL, LOSS_DB] = [0.03, 0.7];

const isIdeal = (choices: Chosen & Choices): boolean =>
  choices.build === 'ideal' || choices.separator === 'circulator';

function mounted({ diode: componentId }: Chosen, { site }: Brief): Mounted {
  const [setting] = biasRange(diodeOn(site.board, componentId, 'varactor'));
  return { kind: 'varactor', params: { componentId, control: 'V', setting }, fed: 'cathode' };
}

/** By how much the last setting leads the first, at each frequency. */
const spans = (reflections: Reflections): number[] =>
  reflections[0].map((_, point) =>
    reflections
      .slice(1)
      .reduce((sum, state, before) => sum + wrapped(lagDeg(state[point], reflections[before][point])), 0),
  );

const shortOf = (wantedDeg: number, spanDeg: number): number =>
  Math.max(0, 1 - spanDeg / wantedDeg) / SHORTFALL;

const copper: Copper<Chosen, RingKey | LoadKey> = {
  sizes: (choices, brief) => {
    const { board } = brief.site;
    const { ring, widestM } = hybridFor(brief);
    const shareDeg = choices.rangeDeg / choices.stages;
    const settings = [...linspace(...biasRange(diodeOn(board, choices.diode, 'varactor')), 9)];
    const misses = (reflections: Reflections): number[] => [
      ...spans(reflections).map((spanDeg) => shortOf(LOAD_MARGIN * shareDeg, spanDeg)),
      Math.max(...reflections.flat().map(lossDb)) / LOSS_DB,
    ];
    const load = designLoad({ diode: mounted(choices, brief), settings, widestM, misses }, brief);
    const reachedDeg = Math.min(...spans(load.reflections));
    if (reachedDeg < shareDeg)
      throw new InputError(
        `a load with a ${componentOn(board, choices.diode).name} turns by only ${formatNumber(reachedDeg, 3)}° over this band, and each stage needs ${formatNumber(shareDeg, 3)}°. Use more stages, a thinner substrate, or a diode whose reactance changes more`,
      );
    const { tail } = load.sizes;
    return { ...ring, ...load.sizes, tail: tail.start > 0 ? tail : held(tail) };
  },
  draw: (choices, sizes, brief) =>
    drawStages(sizes, equalStages(choices.stages, sizes, mounted(choices, brief)), brief),
  misses: ({ rangeDeg, mostLossDb, returnLossDb }, specimen) => {
    const { spanDeg, matchDb, lossDb: worstDb } = figuresOf(survey(specimen, { points: 3, settings: 5 }));
    return [
      3 * shortOf(MARGIN * rangeDeg, spanDeg),
      amplitudeFromDb(matchDb + returnLossDb),
      worstDb / mostLossDb,
    ];
  },
};

export const varactorShifter: Generator<Chosen> = {
  kind: 'varactor',
  label: 'Varactor shifter',
  group: 'Phase shifters',
  summary: 'Reflects the signal off varactors, so that one voltage sets its phase.',
  options: {
    diode: { label: 'Diode', refers: 'components', accepts: ({ varactor }) => varactor !== undefined },
    stages: { label: 'Stages', dimension: 'number', integer: true, min: 1, max: 6 },
    separator: {
      label: 'Separator',
      choices: separators,
      hint: 'A hybrid has two loads. A circulator has one, and is ideal',
    },
    loads: {
      label: 'Loads',
      choices: ['for the range', 'textbook'],
      hint: 'Just enough for the range, or a transformer of √(Z0/(ω·Cm))',
      when: isIdeal,
    },
    middleF: {
      label: 'Cm',
      hint: 'The capacitance at which a textbook load resonates',
      dimension: 'capacitance',
      min: 1e-14,
      max: 1e-8,
      when: (choices) => isIdeal(choices) && choices.loads === 'textbook',
    },
    ...shifterOptions,
  },
  // The higher the frequency, the less a diode's reactance changes, and the more its Rs counts.
  initial: (frequencyHz) => ({
    diode: 'MA27V11',
    stages: clamp(Math.ceil(frequencyHz / 2.7e9), 2, 5),
    separator: 'hybrid',
    loads: 'for the range',
    middleF: 1.9e-12,
    rangeDeg: 360,
    mostLossDb: Math.max(4, Math.floor(frequencyHz / 1.1e9)),
    returnLossDb: 12,
  }),
  portNames: () => ['Input', 'Output'],
  copper: ({ separator }) => (separator === 'hybrid' ? copper : undefined),
  ideal: (choices, brief) => {
    const varactor = diodeOn(brief.site.board, choices.diode, 'varactor');
    const { z0Ohm, tailDeg } =
      choices.loads === 'textbook'
        ? textbookLoad(varactor, choices.middleF, brief.site.frequencyHz)
        : resonantLoad(varactor, (MARGIN * choices.rangeDeg) / choices.stages, brief.band);
    const { params } = mounted(choices, brief);
    return idealStages(choices.stages, choices.separator, brief, (net, node) => {
      net.line(node, `${node} cathode`, z0Ohm, 90);
      net.add('ideal varactor', params, `${node} cathode`, `${node} anode`);
      net.line(`${node} anode`, GROUND, SYSTEM_OHM, tailDeg);
    });
  },
  merits: (choices, specimen) => shifterMerits(choices, specimen),
  plots: (_, specimen) => shifterPlots(specimen),
};
