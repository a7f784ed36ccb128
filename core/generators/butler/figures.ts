import { traceDb } from '../../matching/figures.ts';
import { entry, type Network } from '../../networks/network.ts';
import { absSquared, add, mul, polar, ZERO } from '../../numerics/complex.ts';
import { SPEED_OF_LIGHT } from '../../numerics/constants.ts';
import { indices, mean } from '../../numerics/lists.ts';
import { linspace, powerDb, toDegrees, toRadians, wrapped } from '../../numerics/scalar.ts';
import { formatFixed, formatQuantity } from '../../units/format.ts';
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
  lowestDb,
  matchMerit,
  overBand,
  reflections,
} from '../merits.ts';
import { atEachPoint, extremes, leakPlot, overSweep, tracePlot } from '../plots.ts';
import { type Chosen, pitchOf } from './choices.ts';
import { beamSteps } from './plan.ts';

const BEAMS_IN_A_PLOT = 4;

/** The most between the strongest path and the weakest, at the centre: 0.5 dB for each column of hybrids. */
const balanceDb = ({ ports }: Network): number => 0.5 * Math.log2(ports / 2);

const beamsOf = ({ ports }: Network): number[] => indices(ports / 2);
const pathsOf = (network: Network, beam: number): Entry[] =>
  beamsOf(network).map((antenna) => [network.ports / 2 + antenna, beam]);
const allPaths = (network: Network): Entry[] => beamsOf(network).flatMap((beam) => pathsOf(network, beam));
const betweenBeams = (network: Network): Entry[] =>
  beamsOf(network).flatMap((beam) => indices(beam).map((other): Entry => [other, beam]));

/** For each pair of neighbouring antennas, at each frequency. */
function stepErrorsDeg(network: Network, beam: number): number[][] {
  const paths = pathsOf(network, beam);
  const wantedDeg = beamSteps(paths.length)[beam];
  return paths
    .slice(1)
    .map((path, before) => leadDeg(network, path, paths[before]).map((step) => wrapped(step - wantedDeg)));
}

const allStepErrorsDeg = (network: Network): number[] =>
  beamsOf(network).flatMap((beam) => stepErrorsDeg(network, beam).flat());

export function butlerMisses(
  { stepErrorDeg, returnLossDb, isolationDb }: Chosen,
  specimen: Specimen,
): number[] {
  const band = overBand(specimen, 3);
  const middle = band.frequencyHz.length >> 1;
  const levels = allPaths(band).map((at) => traceDb(band, ...at)[middle]);
  const meanDb = mean(levels);
  return [
    ...allStepErrorsDeg(band).map((error) => error / stepErrorDeg),
    ...levels.map((level) => (level - meanDb) / (balanceDb(band) / 5)),
    ...leaks(band, reflections(band), returnLossDb),
    ...leaks(band, betweenBeams(band), isolationDb),
  ];
}

export function butlerMerits(
  { stepErrorDeg, returnLossDb, isolationDb }: Chosen,
  specimen: Specimen,
): Merit[] {
  const [band, centre] = [overBand(specimen), atCentre(specimen)];
  const [strongestDb, weakestDb] = [highestDb, lowestDb].map((extreme) => extreme(centre, allPaths(centre)));
  return [
    degrees('stepErrorDeg', 'Step error', largest(allStepErrorsDeg(band)), { most: stepErrorDeg }),
    decibels('weakestDb', 'Weakest path', weakestDb),
    matchMerit(band, returnLossDb),
    decibels('isolationDb', 'Isolation', highestDb(band, betweenBeams(band)), { most: -isolationDb }),
    decibels('strongestDb', 'Strongest path', strongestDb),
    decibels('balanceDb', 'Balance', strongestDb - weakestDb, {
      most: balanceDb(centre),
    }),
  ];
}

/** The phase from one antenna to the next of a wave that runs along the row. */
const endFireDeg = (choices: Chosen, specimen: Specimen): number =>
  (360 * pitchOf(choices, specimen) * specimen.site.frequencyHz) / SPEED_OF_LIGHT;

const signed = (value: number, decimals: number): string =>
  `${value > 0 ? '+' : ''}${formatFixed(value, decimals)}°`;

export function beamTable(choices: Chosen, specimen: Specimen): Sheet {
  const [band, centre] = [overBand(specimen), atCentre(specimen)];
  const rows = beamSteps(Number(choices.size)).map((wantedDeg, beam) => {
    const stepDeg = wantedDeg + mean(stepErrorsDeg(centre, beam).flat());
    const sine = -stepDeg / endFireDeg(choices, specimen);
    return [
      String(beam + 1),
      signed(wantedDeg, 2),
      signed(stepDeg, 2),
      `${formatFixed(largest(stepErrorsDeg(band, beam).flat()), 1)}°`,
      Math.abs(sine) > 1 ? 'past the horizon' : signed(toDegrees(Math.asin(sine)), 1),
      ...[lowestDb, highestDb].map(
        (extreme) => `${formatFixed(extreme(centre, pathsOf(centre, beam)), 2)} dB`,
      ),
    ];
  });
  const angle = `Angle at ${formatQuantity(pitchOf(choices, specimen), 'length')}`;
  return {
    title: 'Beams',
    rows: [['Beam', 'Ideal step', 'Step', 'Error in band', angle, 'Weakest', 'Strongest'], ...rows],
  };
}

/** The gain of isotropic antennas that do not couple, with the matrix's loss. */
function gainDb(centre: Network, beam: number, stepRadians: number): number {
  const waves = pathsOf(centre, beam).map((at, antenna) =>
    mul(entry(centre, 0, ...at), polar(1, antenna * stepRadians)),
  );
  return powerDb(Math.max(Number.EPSILON, absSquared(waves.reduce(add, ZERO))));
}

function beamPlots(choices: Chosen, specimen: Specimen): Plot[] {
  const centre = atCentre(specimen);
  const beams = beamsOf(centre);
  const values = [...linspace(-90, 90, 361)];
  const endFire = toRadians(endFireDeg(choices, specimen));
  const topDb = 5 * Math.ceil(powerDb(beams.length) / 5);
  return indices(Math.ceil(beams.length / BEAMS_IN_A_PLOT)).map((plot) => {
    const shown = beams.slice(plot * BEAMS_IN_A_PLOT, (plot + 1) * BEAMS_IN_A_PLOT);
    return {
      title: `Beams ${shown[0] + 1} to ${shown[0] + shown.length}`,
      along: { label: 'Angle', unit: '°' },
      values,
      unit: 'dB',
      series: shown.map((beam) => ({
        label: `Beam ${beam + 1}`,
        values: values.map((angle) => gainDb(centre, beam, endFire * Math.sin(toRadians(angle)))),
      })),
      domain: [topDb - 30, topDb],
    };
  });
}

export function butlerPlots(choices: Chosen, specimen: Specimen): Plot[] {
  const network = overSweep(specimen);
  const levels = (entries: readonly Entry[]): number[][] => entries.map((at) => traceDb(network, ...at));
  return [
    ...beamPlots(choices, specimen),
    tracePlot(
      network,
      'Step error',
      '°',
      extremes(beamsOf(network).flatMap((beam) => stepErrorsDeg(network, beam))),
    ),
    tracePlot(network, 'Paths', 'dB', extremes(levels(allPaths(network)))),
    leakPlot(network, {
      Isolation: atEachPoint(levels(betweenBeams(network)), Math.max),
      Match: atEachPoint(levels(reflections(network)), Math.max),
    }),
  ];
}
