import { traceDb } from '../../matching/figures.ts';
import { entry, type Network, SYSTEM_OHM } from '../../networks/network.ts';
import { arg } from '../../numerics/complex.ts';
import { toDegrees, wrapped } from '../../numerics/scalar.ts';
import type { Copper, Generator } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { withLeads } from '../leads.ts';
import {
  atCentre,
  decibels,
  degrees,
  highestDb,
  isolationOption,
  leaks,
  lowestDb,
  matchMerit,
  overBand,
  returnLossOption,
} from '../merits.ts';
import { leakPlot, overSweep, tracePlot } from '../plots.ts';
import { COUPLED, INPUT, ISOLATED, type Limits, THROUGH } from './figures.ts';
import {
  drawThreeBranch,
  idealThreeBranch,
  type ThreeBranchKey,
  type ThreeBranchOhms,
  threeBranchSizes,
} from './three-branch.ts';

const PORTS = ['A in', 'B out', 'A out', 'B in'];

/** A three-branch coupler that couples everything. */
const OHMS: ThreeBranchOhms = [SYSTEM_OHM, SYSTEM_OHM, SYSTEM_OHM];

/** From an input to its output, at each frequency. It is three quarters of a turn, and what the leads add. */
export const crossingLagDeg = (network: Network): number[] =>
  Array.from(
    network.frequencyHz,
    (_, point) => 360 + wrapped(-toDegrees(arg(entry(network, point, ...COUPLED)))),
  );

export const crossoverCopper: Copper<Limits, ThreeBranchKey> = {
  sizes: (_, { site }) => threeBranchSizes(site, OHMS),
  draw: (_, sizes, { site }) => withLeads(site, (pen) => drawThreeBranch(pen, sizes)),
  misses: ({ returnLossDb, isolationDb }, specimen) => {
    const band = overBand(specimen, 3);
    return [...leaks(band, [INPUT], returnLossDb), ...leaks(band, [THROUGH, ISOLATED], isolationDb)];
  },
};

export const crossover: Generator<Limits> = {
  kind: 'crossover',
  label: 'Crossover',
  group: 'Couplers',
  summary: 'Lets two signals cross on one layer of copper: each leaves by the opposite corner.',
  options: { returnLossDb: returnLossOption, isolationDb: isolationOption },
  initial: () => ({ returnLossDb: 20, isolationDb: 20 }),
  portNames: () => PORTS,
  copper: () => crossoverCopper,
  ideal: (_, { site }) => {
    const net = new IdealNet(site);
    idealThreeBranch(net, PORTS, OHMS);
    return net.finish(PORTS);
  },
  merits: ({ returnLossDb, isolationDb }, specimen) => {
    const band = overBand(specimen);
    return [
      matchMerit(band, returnLossDb),
      decibels('isolationDb', 'Isolation', highestDb(band, [THROUGH, ISOLATED]), { most: -isolationDb }),
      decibels('throughDb', 'Through', lowestDb(band, [COUPLED])),
      degrees('lagDeg', 'Phase lag', crossingLagDeg(atCentre(specimen))[0]),
    ];
  },
  plots: (_, specimen) => {
    const network = overSweep(specimen);
    const [match, onward, across, back] = [INPUT, THROUGH, COUPLED, ISOLATED].map((at) =>
      traceDb(network, ...at),
    );
    return [
      tracePlot(network, 'Coupling', 'dB', { 'A out': across }),
      leakPlot(network, { 'B out': onward, 'B in': back, Match: match }),
      tracePlot(network, 'Phase lag', '°', { 'A out': crossingLagDeg(network) }),
    ];
  },
};
