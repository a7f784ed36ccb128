import type { PortRef } from '../../canvas/circuit-design.ts';
import { analyseLine } from '../../lines/analyse-line.ts';
import { couplerImpedances, pairFor, widthFor } from '../../lines/synthesise-line.ts';
import { traceDb } from '../../matching/figures.ts';
import { type Network, SYSTEM_OHM } from '../../networks/network.ts';
import { tidy } from '../../numerics/scalar.ts';
import { pairRequest, pairWavelength } from '../../parts/coupled-lines.ts';
import type { Site } from '../../parts/define-element.ts';
import { stripOn } from '../../parts/strip-width.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatFixed, formatQuantity } from '../../units/format.ts';
import type { Copper, Generator } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { leadLength } from '../leads.ts';
import {
  atCentre,
  decibels,
  degrees,
  highestDb,
  leadDeg,
  leaks,
  lowestDb,
  matchMerit,
  overBand,
  returnLossOption,
} from '../merits.ts';
import { Pen } from '../pen.ts';
import { overSweep, tracePlot } from '../plots.ts';
import { lengthSize, stripFor, widthSize } from '../sizes.ts';
import { COUPLED, INPUT, ISOLATED, THROUGH } from './figures.ts';

type Chosen = { readonly couplingDb: number; readonly returnLossDb: number; readonly directivityDb: number };

const NODES = ['input', 'through', 'coupled', 'isolated'];
/** Of the leads' curves, in widths of the strip's equivalent guide. */
const RADIUS = 0.52;
const COUPLING_TOLERANCE_DB = 0.5;
/** The coupling peaks at the centre when it is the same this share of the frequency to either side. */
const SHOULDER = 0.3;
/** Between the shoulders, for a peak that is about 1 % off centre. */
const TILT_DB = 0.07;

const overCoupledDb = (network: Network, row: number): number[] => {
  const coupled = traceDb(network, 2, 0);
  return traceDb(network, row, 0).map((level, point) => level - coupled[point]);
};

const directivityOf = (network: Network): number[] => overCoupledDb(network, 3).map((level) => -level);

/** @throws InputError where its strips or its gap cannot be etched */
function matchedPair(couplingDb: number, site: Site): { widthM: number; gapM: number } {
  const { minGapM } = site.board.process;
  stripFor(SYSTEM_OHM, site);
  const closest = pairRequest(site, { gapM: minGapM });
  const widthM = widthFor(closest, SYSTEM_OHM);
  const tightestDb = analyseLine(pairRequest(site, { widthM, gapM: minGapM })).pair?.couplingDb ?? 0;
  if (couplingDb < tightestDb) {
    throw new InputError(
      `the least gap, ${formatQuantity(minGapM, 'length')}, couples by ${formatFixed(tightestDb, 1)} dB and no tighter. Use a thicker substrate, or a branch-line hybrid`,
    );
  }
  return pairFor(closest, ...couplerImpedances(SYSTEM_OHM, couplingDb));
}

const copper: Copper<Chosen, 'width' | 'gap' | 'length'> = {
  sizes: ({ couplingDb }, { site }) => {
    const pair = matchedPair(couplingDb, site);
    const { minTrackM, minGapM } = site.board.process;
    const quarterM = pairWavelength(pair, site) / 4;
    if (pair.widthM > quarterM)
      throw new InputError('the strips would be wider than they are long. Use a thinner substrate');
    return {
      width: widthSize('Width', Math.max(pair.widthM, minTrackM), site),
      gap: lengthSize('Gap', pair.gapM, Math.max(0.6 * pair.gapM, minGapM), 1.6 * pair.gapM),
      length: lengthSize('Length', quarterM),
    };
  },
  draw: (_, { width, gap, length }, { site }) => {
    const pen = new Pen(site);
    const pair = pen.add('coupled lines', { widthM: width, gapM: gap, lengthM: length });
    // The leads couple as they part, and the ends of a short pair couple less than its middle. The model has neither,
    // and in full wave the two cancel where the curves are as tight as their own model allows.
    const radiusM = tidy(RADIUS * stripOn(width, site).plateWidthM);
    const lead = (port: number): PortRef => {
      const bend = pen.bend([pair, port], width, radiusM, port === 0 || port === 3 ? -90 : 90);
      return pen.line(bend, site.lineWidthM, leadLength(site));
    };
    return pen.finish([0, 1, 2, 3].map(lead));
  },
  misses: (choices, specimen) => {
    const network = specimen.response(
      [1 - SHOULDER, 1, 1 + SHOULDER].map((share) => share * specimen.site.frequencyHz),
    );
    const [below, centre, above] = traceDb(network, 2, 0);
    return [
      (2 * (centre + choices.couplingDb)) / COUPLING_TOLERANCE_DB,
      (above - below) / TILT_DB,
      ...leaks(overBand(specimen, 3), [INPUT], choices.returnLossDb),
    ];
  },
};

export const coupledLineCoupler: Generator<Chosen> = {
  kind: 'coupled',
  label: 'Coupled-line coupler',
  group: 'Couplers',
  summary: 'Samples the forward wave with a quarter wave of line laid beside the main one.',
  options: {
    couplingDb: { label: 'Coupling', dimension: 'decibels', min: 1, max: 40 },
    returnLossDb: returnLossOption,
    directivityDb: {
      label: 'Directivity',
      hint: 'The least over the band. Microstrip has little, since its two modes differ in speed; stripline has much',
      dimension: 'decibels',
      min: -20,
      max: 60,
    },
  },
  initial: () => ({ couplingDb: 20, returnLossDb: 20, directivityDb: 0 }),
  sweep: (_, { lowHz, highHz }) => ({ lowHz: lowHz / 2, highHz: 1.5 * highHz }),
  portNames: () => ['Input', 'Through', 'Coupled', 'Isolated'],
  copper: () => copper,
  ideal: ({ couplingDb }, { site }) => {
    const net = new IdealNet(site);
    const [evenOhm, oddOhm] = couplerImpedances(SYSTEM_OHM, couplingDb);
    net.add('ideal coupled lines', { evenOhm, oddOhm, degrees: 90, atHz: site.frequencyHz }, ...NODES);
    return net.finish(NODES);
  },
  merits: (choices, specimen) => {
    const [band, centre] = [overBand(specimen), atCentre(specimen)];
    return [
      decibels('couplingDb', 'Coupling', highestDb(centre, [COUPLED]), {
        least: -choices.couplingDb - COUPLING_TOLERANCE_DB,
        most: -choices.couplingDb + COUPLING_TOLERANCE_DB,
      }),
      decibels('directivityDb', 'Directivity', Math.min(...directivityOf(band)), {
        least: choices.directivityDb,
      }),
      matchMerit(band, choices.returnLossDb),
      decibels('throughDb', 'Through', lowestDb(band, [THROUGH])),
      decibels('isolationDb', 'Isolation', highestDb(band, [ISOLATED])),
      decibels('flatnessDb', 'Flatness', highestDb(band, [COUPLED]) - lowestDb(band, [COUPLED])),
      degrees('phaseDeg', 'Phase', leadDeg(centre, COUPLED, THROUGH)[0]),
    ];
  },
  plots: (_, specimen) => {
    const network = overSweep(specimen);
    return [
      tracePlot(network, 'Directivity', 'dB', { 'Coupled over isolated': directivityOf(network) }),
      tracePlot(network, 'Balance', 'dB', { 'Through over coupled': overCoupledDb(network, 1) }),
      tracePlot(network, 'Phase', '°', { 'Coupled over through': leadDeg(network, COUPLED, THROUGH) }),
    ];
  },
};
