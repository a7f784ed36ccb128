// What every divider is judged by. Its first port is the input, and the others are its outputs.

import { traceDb } from '../../matching/figures.ts';
import type { Network } from '../../networks/network.ts';
import { mean, sum } from '../../numerics/lists.ts';
import { amplitudeDb, powerDb, powerFromDb } from '../../numerics/scalar.ts';
import { formatFixed } from '../../units/format.ts';
import type { Merit, Plot, Sheet, Specimen } from '../define-generator.ts';
import {
  atCentre,
  decibels,
  degrees,
  type Entry,
  highestDb,
  largest,
  leadDeg,
  leaks,
  overBand,
  reflections,
} from '../merits.ts';
import { atEachPoint, extremes, leakPlot, overSweep, tracePlot } from '../plots.ts';

export interface Goal {
  /** Of the outputs, on any scale. They are all in phase. */
  readonly amplitudes: readonly number[];
  readonly returnLossDb: number;
  /** Absent, the divider has no resistors, and only its input can be matched. */
  readonly isolationDb?: number;
  /** How far an output may be from the mean of all. */
  readonly amplitudeDb: number;
  readonly phaseDeg: number;
  /** Those two hold only at the centre of the band. */
  readonly squints?: boolean;
  /** How many frequencies are tuned at. */
  readonly points: number;
}

/** Takes the mean of all outputs off each. */
const centred = (rows: readonly number[][]): number[][] =>
  rows.map((row) => row.map((value, point) => value - mean(rows.map((other) => other[point]))));

/** By output, and then by frequency. */
const amplitudeErrors = (network: Network, { amplitudes }: Goal): number[][] =>
  centred(amplitudes.map((wanted, k) => traceDb(network, k + 1, 0).map((db) => db - amplitudeDb(wanted))));

const phaseErrors = (network: Network, { amplitudes }: Goal): number[][] =>
  centred(amplitudes.map((_, k) => leadDeg(network, [k + 1, 0], [(amplitudes.length + 1) >> 1, 0])));

/** What does not reach the outputs, at each frequency. */
function lossDb(network: Network, { amplitudes }: Goal): number[] {
  const levels = amplitudes.map((_, k) => traceDb(network, k + 1, 0));
  return levels[0].map((_, point) => -powerDb(sum(levels.map((level) => powerFromDb(level[point])))));
}

const matched = (network: Network, { isolationDb }: Goal): Entry[] =>
  isolationDb === undefined ? [[0, 0]] : reflections(network);

const crossings = ({ amplitudes }: Goal): Entry[] =>
  amplitudes.flatMap((_, k) => Array.from({ length: k }, (_other, other): Entry => [k + 1, other + 1]));

export function goalMisses(goal: Goal, specimen: Specimen): number[] {
  const band = overBand(specimen, goal.points);
  const middle = (band.frequencyHz.length - 1) / 2;
  const judged = (rows: number[][]): number[] => rows.flatMap((row) => (goal.squints ? row[middle] : row));
  const neighbours = crossings(goal).filter(([row, column]) => row === column + 1);
  return [
    ...leaks(band, matched(band, goal), goal.returnLossDb),
    ...(goal.isolationDb === undefined ? [] : leaks(band, neighbours, goal.isolationDb)),
    ...judged(amplitudeErrors(band, goal)).map((db) => db / goal.amplitudeDb),
    ...judged(phaseErrors(band, goal)).map((deg) => deg / goal.phaseDeg),
  ];
}

export function goalMerits(goal: Goal, specimen: Specimen): Merit[] {
  const band = overBand(specimen, 4 * goal.points - 1);
  const judged = goal.squints ? atCentre(specimen) : band;
  const match = decibels(
    'matchDb',
    goal.isolationDb ? 'Match' : 'Input match',
    highestDb(band, matched(band, goal)),
    {
      most: -goal.returnLossDb,
    },
  );
  const isolation = decibels(
    'isolationDb',
    'Isolation',
    highestDb(band, crossings(goal)),
    goal.isolationDb ? { most: -goal.isolationDb } : {},
  );
  const errors = [
    decibels('amplitudeErrorDb', 'Amplitude error', largest(amplitudeErrors(judged, goal).flat()), {
      most: goal.amplitudeDb,
    }),
    degrees('phaseErrorDeg', 'Phase error', largest(phaseErrors(judged, goal).flat()), {
      most: goal.phaseDeg,
    }),
  ];
  const loss = decibels('lossDb', 'Loss', Math.max(...lossDb(band, goal)));
  const edges = goal.squints
    ? [degrees('bandPhaseErrorDeg', 'Phase error over the band', largest(phaseErrors(band, goal).flat()))]
    : [];
  return goal.isolationDb
    ? [match, isolation, ...errors, loss]
    : [match, ...errors, loss, ...edges, isolation];
}

export function goalPlots(goal: Goal, specimen: Specimen): Plot[] {
  const network = overSweep(specimen);
  const byOutput = (rows: number[][]): Record<string, number[]> =>
    rows.length <= 4 ? Object.fromEntries(rows.map((row, k) => [`Output ${k + 1}`, row])) : extremes(rows);
  const worstOf = (entries: readonly Entry[]): number[] =>
    atEachPoint(
      entries.map((at) => traceDb(network, ...at)),
      Math.max,
    );
  const worst = {
    [goal.isolationDb ? 'Worst match' : 'Input match']: worstOf(matched(network, goal)),
    'Worst isolation': worstOf(crossings(goal)),
  };
  return [
    { ...leakPlot(network, worst), title: 'Match and isolation' },
    tracePlot(network, 'Amplitude error', 'dB', byOutput(amplitudeErrors(network, goal))),
    tracePlot(network, 'Phase error', '°', byOutput(phaseErrors(network, goal))),
    tracePlot(network, 'Loss', 'dB', { 'All outputs': lossDb(network, goal) }),
  ];
}

/** The outputs at the centre of the band. */
export function outputSheet(goal: Goal, specimen: Specimen): Sheet {
  const centre = atCentre(specimen);
  const [errors, phases] = [amplitudeErrors(centre, goal), phaseErrors(centre, goal)];
  const total = sum(goal.amplitudes.map((amplitude) => amplitude ** 2));
  const rows = goal.amplitudes.map((amplitude, k) => [
    String(k + 1),
    ...[powerDb(amplitude ** 2 / total), traceDb(centre, k + 1, 0)[0], errors[k][0]].map((db) =>
      formatFixed(db, 2),
    ),
    formatFixed(phases[k][0], 1),
  ]);
  return { title: 'Outputs', rows: [['Output', 'Share, dB', 'Level, dB', 'Error, dB', 'Phase, °'], ...rows] };
}

export const portNamesFor = (outputs: number): string[] => [
  'Input',
  ...Array.from({ length: outputs }, (_, k) => `Output ${k + 1}`),
];
