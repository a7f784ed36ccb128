import type { PortRef } from '../../canvas/circuit-design.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { powerFromDb, tidy } from '../../numerics/scalar.ts';
import { InputError } from '../../problems/input-error.ts';
import type { Copper, Generator, Size } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { bendRadius, leadLength } from '../leads.ts';
import { HALF_POWER_DB } from '../merits.ts';
import { Pen } from '../pen.ts';
import { lengthSize, type StripFor, stripFor, widthSize } from '../sizes.ts';
import {
  COUPLED,
  type Lead,
  type Split,
  splitMerits,
  splitMisses,
  splitOptions,
  splitPlots,
  THROUGH,
} from './figures.ts';

type Key = 'throughWidth' | 'throughRadius' | 'coupledWidth' | 'coupledRadius' | 'longRadius';

const PORTS = ['Sum', 'Through', 'Coupled', 'Difference'];
const LEADS: Lead[] = [
  { key: 'phaseDeg', label: 'Phase from the sum', of: THROUGH, over: COUPLED, wantedDeg: 0 },
  { key: 'differencePhaseDeg', label: 'Phase from the difference', of: [1, 3], over: [2, 3], wantedDeg: 180 },
];

/** Of the arcs from the sum port to its two outputs. Each admittance is the wave that it passes on. */
const arcOhms = (couplingDb: number): number[] =>
  [1 - powerFromDb(-couplingDb), powerFromDb(-couplingDb)].map((share) => SYSTEM_OHM / Math.sqrt(share));

/** Of a sixth of the ring, which with a tee is a quarter wave long. */
function radiusSize(label: string, { widthM, wavelengthM }: StripFor, teeM: number): Size {
  const radiusM = (wavelengthM / 4 - teeM) / (Math.PI / 3);
  if (radiusM < widthM)
    throw new InputError('the lines are too wide to bend into a ring of this size. Use a thinner substrate');
  return lengthSize(label, radiusM, 0.7 * radiusM, 1.6 * radiusM);
}

const copper: Copper<Split, Key> = {
  sizes: ({ couplingDb }, { site }) => {
    const [through, coupled] = arcOhms(couplingDb).map((ohm) => stripFor(ohm, site));
    return {
      throughWidth: widthSize('Through width', through.widthM, site),
      throughRadius: radiusSize('Through radius', through, site.lineWidthM),
      coupledWidth: widthSize('Coupled width', coupled.widthM, site),
      coupledRadius: radiusSize('Coupled radius', coupled, site.lineWidthM),
      longRadius: radiusSize('Radius at the long arc’s ends', coupled, site.lineWidthM),
    };
  },
  draw: (_, { throughWidth, throughRadius, coupledWidth, coupledRadius, longRadius }, { site }) => {
    const [pen, widthM] = [new Pen(site), site.lineWidthM];
    // A bend takes the width of its neighbour, so a line of no length comes first.
    const sixth = (from: PortRef, arcWidthM: number, radiusM: number): PortRef =>
      pen.bend(pen.line(from, arcWidthM, 0), arcWidthM, radiusM, -60);
    const first = pen.add('tee', {}, { at: { x: 0, y: 0, angle: Math.PI / 3 } });
    const sum = pen.tee(sixth([first, 1], throughWidth, throughRadius), 'left');
    const coupled = pen.tee(sixth(sum[1], coupledWidth, coupledRadius), 'left');
    const difference = pen.tee(sixth(coupled[1], throughWidth, throughRadius), 'left');
    // The long arc is three sixths. Their radii set its length, while it still spans the other half and its flat tees.
    const middleRadius = tidy(throughRadius + coupledRadius + Math.sqrt(3) * widthM - longRadius);
    const last = [longRadius, middleRadius, longRadius].reduce(
      (end, radiusM) => sixth(end, coupledWidth, radiusM),
      difference[1],
    );
    pen.join(last, [first, 0]);

    // The leads turn to face along the axes, and reach past the ring. Those of the outputs are mirror images.
    const [leadM, pastM] = [leadLength(site), Math.max(throughRadius, coupledRadius, longRadius) / 2];
    const turned = (from: PortRef, degrees: number): PortRef =>
      pen.line(pen.bend(pen.line(from, widthM, leadM), widthM, bendRadius(site), degrees), widthM, pastM);
    return pen.finish([
      pen.line(sum[2], widthM, pastM),
      turned([first, 2], 30),
      turned(coupled[2], -30),
      turned(difference[2], -60),
    ]);
  },
  misses: (choices, specimen) => splitMisses(choices, specimen, LEADS),
};

export const ratRace: Generator<Split> = {
  kind: 'ratrace',
  label: 'Rat-race hybrid',
  group: 'Couplers',
  summary: 'A ring that splits a signal in phase from one port, and half a turn apart from another.',
  options: splitOptions,
  initial: () => ({ couplingDb: HALF_POWER_DB, returnLossDb: 20, isolationDb: 20 }),
  portNames: () => PORTS,
  copper: () => copper,
  ideal: ({ couplingDb }, { site }) => {
    const net = new IdealNet(site);
    const [sum, through, coupled, difference] = PORTS;
    const [throughOhm, coupledOhm] = arcOhms(couplingDb);
    net.line(through, sum, throughOhm, 90);
    net.line(sum, coupled, coupledOhm, 90);
    net.line(coupled, difference, throughOhm, 90);
    net.line(difference, through, coupledOhm, 270);
    return net.finish(PORTS);
  },
  merits: (choices, specimen) => splitMerits(choices, specimen, LEADS),
  plots: (choices, specimen) => splitPlots(choices, specimen, LEADS),
};
