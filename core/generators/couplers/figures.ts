// What couplers share whose ports are input, through, coupled and isolated.
import { traceDb } from '../../matching/figures.ts';
import type { Network } from '../../networks/network.ts';
import { powerDb, powerFromDb, wrapped } from '../../numerics/scalar.ts';
import type { Generator, Merit, Plot, Specimen } from '../define-generator.ts';
import {
  atCentre,
  decibels,
  degrees,
  type Entry,
  highestDb,
  isolationOption,
  leadDeg,
  leaks,
  matchMerit,
  overBand,
  returnLossOption,
} from '../merits.ts';
import { leakPlot, overSweep, tracePlot } from '../plots.ts';

export type Limits = { readonly returnLossDb: number; readonly isolationDb: number };
export type Split = Limits & { readonly couplingDb: number };

export const splitOptions: Generator<Split>['options'] = {
  couplingDb: { label: 'Coupling', dimension: 'decibels', min: 1, max: 12 },
  returnLossDb: returnLossOption,
  isolationDb: isolationOption,
};

export const [INPUT, THROUGH, COUPLED, ISOLATED] = [0, 1, 2, 3].map((row): Entry => [row, 0]);

/** By how much one output is to lead the other. */
export interface Lead {
  readonly key: string;
  readonly label: string;
  readonly of: Entry;
  readonly over: Entry;
  readonly wantedDeg: number;
}

const [BALANCE_DB, PHASE_DEG] = [0.2, 1];

/** By how much the through port is stronger, against the coupled one, than it should be. */
function imbalanceDb(network: Network, { couplingDb }: Split): number[] {
  const wantedDb = couplingDb + powerDb(1 - powerFromDb(-couplingDb));
  const coupled = traceDb(network, ...COUPLED);
  return traceDb(network, ...THROUGH).map((through, point) => through - coupled[point] - wantedDb);
}

const errorsDeg = (network: Network, { of, over, wantedDeg }: Lead): number[] =>
  leadDeg(network, of, over).map((lead) => wrapped(lead - wantedDeg));

/** @param leads each from an input of its own */
export function splitMisses(choices: Split, specimen: Specimen, leads: readonly Lead[]): number[] {
  const [band, centre] = [overBand(specimen, 3), atCentre(specimen)];
  return [
    ...leaks(
      band,
      leads.map(({ of: [, input] }): Entry => [input, input]),
      choices.returnLossDb,
    ),
    ...leaks(band, [ISOLATED], choices.isolationDb),
    imbalanceDb(centre, choices)[0] / BALANCE_DB,
    ...leads.map((lead) => errorsDeg(centre, lead)[0] / PHASE_DEG),
  ];
}

export function splitMerits(choices: Split, specimen: Specimen, leads: readonly Lead[]): Merit[] {
  const [band, centre] = [overBand(specimen), atCentre(specimen)];
  return [
    matchMerit(band, choices.returnLossDb),
    decibels('isolationDb', 'Isolation', highestDb(band, [ISOLATED]), { most: -choices.isolationDb }),
    decibels('balanceDb', 'Balance', imbalanceDb(centre, choices)[0], {
      least: -BALANCE_DB,
      most: BALANCE_DB,
    }),
    ...leads.map((lead) =>
      degrees(lead.key, lead.label, lead.wantedDeg + errorsDeg(centre, lead)[0], {
        least: lead.wantedDeg - PHASE_DEG,
        most: lead.wantedDeg + PHASE_DEG,
      }),
    ),
    decibels('throughDb', 'Through', highestDb(centre, [THROUGH])),
    decibels('couplingDb', 'Coupling', highestDb(centre, [COUPLED])),
  ];
}

export function splitPlots(choices: Split, specimen: Specimen, leads: readonly Lead[]): Plot[] {
  const network = overSweep(specimen);
  const level = (at: Entry): number[] => traceDb(network, ...at);
  return [
    tracePlot(network, 'Coupling', 'dB', { Through: level(THROUGH), Coupled: level(COUPLED) }),
    tracePlot(network, 'Balance', 'dB', { 'Through over coupled': imbalanceDb(network, choices) }),
    leakPlot(network, { Isolation: level(ISOLATED), Match: level(INPUT) }),
    ...leads.map((lead) =>
      tracePlot(network, lead.label, '°', {
        'Through over coupled': errorsDeg(network, lead).map((error) => lead.wantedDeg + error),
      }),
    ),
  ];
}
