import { DIODE_LIMITS, type Pin } from '../../components/diode.ts';
import { layerConductance } from '../../components/diode-model.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { findRoot } from '../../numerics/find-root.ts';
import { least } from '../../numerics/least.ts';
import { diodeOn } from '../../parts/diode.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import type { RingKey } from '../couplers/hybrid-ring.ts';
import type { Copper, Generator } from '../define-generator.ts';
import { GROUND } from '../ideal-net.ts';
import { across, decibels, degrees, leaks, reflections, returnLossOption } from '../merits.ts';
import { figuresOf, shifterOptions, shifterPlots } from '../shifters/figures.ts';
import { controlOf, survey } from '../shifters/survey.ts';
import { held } from '../sizes.ts';
import { pinOption, USUAL_PIN } from './bits.ts';
import { designLoad, type LoadKey, lossDb, type Mounted, type Reflections } from './load.ts';
import { drawStages, equalStages, hybridFor, idealStages } from './reflection.ts';

type Chosen = {
  readonly diode: string;
  readonly stages: number;
  readonly rangeDb: number;
  readonly mostLossDb: number;
  readonly returnLossDb: number;
};

const CONTROL = 'I';
/** The resistances of the I layer at which a load is tried to be matched. */
const MATCHED_OHMS = [25, 60, 150];
/** A reflection of a matched load, and a loss of one with no current, that count as 1. */
const [LEFT_OVER, LOSS_DB] = [0.04, 0.5];

/** @throws InputError where no current gives the I layer that resistance */
function currentFor(pin: Pin, ohm: number): number {
  const { min, max } = DIODE_LIMITS.amperes;
  const excess = (logA: number): number => Math.log(layerConductance(pin, Math.exp(logA)) * ohm);
  if (!(excess(Math.log(min)) < 0 && excess(Math.log(max)) > 0))
    throw new InputError('no current brings this diode near the system impedance. Use another diode');
  return Math.exp(findRoot(excess, Math.log(min), Math.log(max)));
}

const mounted = ({ diode: componentId }: Chosen, mostA: number): Mounted => ({
  kind: 'PIN diode',
  params: { componentId, control: CONTROL, setting: mostA / 4, mostA },
  fed: 'anode',
});

const copper: Copper<Chosen, RingKey | LoadKey | 'mostA'> = {
  sizes: (choices, brief) => {
    const { ring, widestM } = hybridFor(brief);
    const pin = diodeOn(brief.site.board, choices.diode, 'pin');
    const misses = ([off, matched]: Reflections): number[] => [
      ...off.map((gamma) => lossDb(gamma) / LOSS_DB),
      ...matched.flatMap(({ re, im }) => [re / LEFT_OVER, im / LEFT_OVER]),
    ];
    const tried = MATCHED_OHMS.map((ohm) => {
      const mostA = currentFor(pin, ohm);
      return {
        mostA,
        ...designLoad({ diode: mounted(choices, mostA), settings: [0, mostA], widestM, misses }, brief),
      };
    });
    const { mostA: start, sizes } = least(tried, ({ cost }) => cost);
    const [low, high] = [Math.max(start / 2, DIODE_LIMITS.amperes.min), 2 * start];
    return {
      ...ring,
      ...sizes,
      tail: held(sizes.tail),
      mostA: { label: 'Most current', dimension: 'current', start, low, high, scale: 'log', grid: 'any' },
    };
  },
  draw: (choices, sizes, brief) =>
    drawStages(sizes, equalStages(choices.stages, sizes, mounted(choices, sizes.mostA)), brief),
  misses: ({ rangeDb, returnLossDb }, specimen) => {
    const [off, on] = [0, controlOf(specimen).high].map((amperes) =>
      specimen.response(across(specimen.band, 3), { [CONTROL]: amperes }),
    );
    return [
      ...leaks(on, [[1, 0]], rangeDb),
      ...[off, on].flatMap((network) => leaks(network, reflections(network), returnLossDb)),
    ];
  },
};

export const attenuator: Generator<Chosen> = {
  kind: 'attenuator',
  label: 'PIN attenuator',
  group: 'Switches and attenuators',
  summary: 'Reflects the signal off two PIN diodes, which absorb more of it as their current rises.',
  options: {
    diode: pinOption,
    stages: { label: 'Stages', dimension: 'number', integer: true, min: 1, max: 4 },
    rangeDb: { label: 'Range', hint: 'The least over the band', dimension: 'decibels', min: 1, max: 80 },
    mostLossDb: { ...shifterOptions.mostLossDb, hint: 'With no current, over the band' },
    returnLossDb: returnLossOption,
  },
  initial: () => ({ diode: USUAL_PIN, stages: 1, rangeDb: 15, mostLossDb: 1.5, returnLossDb: 12 }),
  portNames: () => ['Input', 'Output'],
  copper: () => copper,
  ideal: (choices, brief) => {
    const pin = diodeOn(brief.site.board, choices.diode, 'pin');
    const { params } = mounted(choices, currentFor(pin, SYSTEM_OHM - pin.seriesOhm));
    return idealStages(choices.stages, 'hybrid', brief, (net, node) =>
      net.add('ideal PIN diode', params, GROUND, node),
    );
  },
  merits: (choices, specimen) => {
    const surveyed = survey(specimen);
    const [off, on] = [surveyed.states[0], surveyed.states[surveyed.states.length - 1]];
    const reach = on.lossDb.map((loss, point) => loss - off.lossDb[point]);
    const turns = surveyed.states.flatMap(({ lossDb: losses, shiftDeg }) =>
      shiftDeg.filter((_, point) => losses[point] - off.lossDb[point] <= 10).map(Math.abs),
    );
    return [
      decibels('rangeDb', 'Range', Math.min(...reach), { least: choices.rangeDb }),
      decibels('lossDb', 'Loss', Math.max(...off.lossDb), { most: choices.mostLossDb }),
      decibels('matchDb', 'Match', figuresOf(surveyed).matchDb, { most: -choices.returnLossDb }),
      degrees('phaseDeg', 'Phase shift in the first 10 dB', Math.max(...turns)),
    ];
  },
  plots: (_, specimen) =>
    shifterPlots(specimen).toSorted((a, b) => Number(a.unit === '°') - Number(b.unit === '°')),
  sheets: ({ stages }, { controls: [{ high }] }) => [
    {
      title: 'Supplies',
      rows: [
        ['Pad', 'Least loss', 'Most loss'],
        ['TP1', 'no current', `+${formatQuantity(2 * stages * high, 'current', 3)}`],
      ],
    },
  ],
};
