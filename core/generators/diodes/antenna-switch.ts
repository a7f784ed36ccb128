import type { PortRef } from '../../canvas/circuit-design.ts';
import { traceDb } from '../../matching/figures.ts';
import { type Network, SYSTEM_OHM } from '../../networks/network.ts';
import type { Brief, Copper, Generator, Specimen } from '../define-generator.ts';
import { GROUND, IdealNet } from '../ideal-net.ts';
import {
  across,
  decibels,
  type Entry,
  highestDb,
  isolationOption,
  leaks,
  lowestDb,
  returnLossOption,
} from '../merits.ts';
import { Pen } from '../pen.ts';
import { shifterOptions } from '../shifters/figures.ts';
import { held, lengthSize } from '../sizes.ts';
import { clearance, drawBlock, drawFeed, drawLead, drawStart, feedReach } from './bias.ts';
import { pinOption, STATE, supplyText, switchedDiode, USUAL_PIN } from './bits.ts';
import type { Mounted } from './load.ts';
import { drawStub, type ThrowKey, throwSizes } from './throws.ts';

type Chosen = {
  readonly diode: string;
  readonly diodes: number;
  readonly isolationDb: number;
  readonly mostLossDb: number;
  readonly returnLossDb: number;
};

/** By state: the port of that index plus one is joined to the antenna. */
const MODES = ['Receive', 'Transmit'];

const diodeOf = ({ diode }: Chosen, onIn: number, brief: Brief): Mounted =>
  switchedDiode({ diode, bits: 1 }, 0, onIn === 0 ? 'clear' : 'set', brief);

interface Mode {
  readonly network: Network;
  readonly passed: Entry;
  readonly stopped: Entry[];
  readonly matched: Entry[];
}

function modesOf(specimen: Specimen, frequencyHz: ArrayLike<number>): Mode[] {
  return MODES.map((_, state) => {
    const [live, dead] = [1 + state, 2 - state];
    return {
      network: specimen.response(frequencyHz, { [STATE]: state }),
      passed: [live, 0],
      stopped: [
        [dead, 0],
        [dead, live],
      ],
      matched: [
        [0, 0],
        [live, live],
      ],
    };
  });
}

const copper: Copper<Chosen, ThrowKey | 'spacing'> = {
  sizes: ({ diode, diodes }, brief) => {
    const { wavelengthM } = brief.site;
    const sizes = throwSizes(diode, brief);
    const spacing = lengthSize('Between stubs', wavelengthM / 4 - sizes.width.start);
    return { ...sizes, spacing: diodes > 1 ? spacing : held(spacing) };
  },
  draw: (choices, sizes, brief) => {
    const { site } = brief;
    const pen = new Pen(site);
    const [behindM, aheadM] = feedReach(site);
    const [antenna, start] = drawStart(pen);
    const fed = drawFeed(pen, drawLead(pen, drawBlock(pen, start), behindM));
    const arms = pen.tee(drawLead(pen, fed, aheadM + 2 * clearance(site)), 'left', 2);
    const ends = (['left', 'right'] as const).map((hand, side) => {
      let end: PortRef = arms[side];
      for (let stub = 0; stub < choices.diodes; stub++) {
        const led = pen.line(end, site.lineWidthM, stub === 0 ? sizes.arm : sizes.spacing);
        end = drawStub(pen, led, sizes, diodeOf(choices, side, brief), hand);
      }
      return drawLead(pen, drawBlock(pen, drawLead(pen, end, clearance(site))));
    });
    return pen.finish([antenna, ...ends]);
  },
  misses: ({ isolationDb, returnLossDb }, specimen) =>
    modesOf(specimen, across(specimen.band, 3)).flatMap(({ network, stopped, matched }) => [
      ...leaks(network, stopped, isolationDb),
      ...leaks(network, matched, returnLossDb),
    ]),
};

export const antennaSwitch: Generator<Chosen> = {
  kind: 'switch',
  label: 'T/R switch',
  group: 'Switches and attenuators',
  summary: 'Joins an antenna to the receiver or the transmitter, by the sign of one current.',
  options: {
    diode: pinOption,
    diodes: { label: 'Diodes in each arm', dimension: 'number', integer: true, min: 1, max: 3 },
    isolationDb: isolationOption,
    mostLossDb: shifterOptions.mostLossDb,
    returnLossDb: returnLossOption,
  },
  initial: () => ({ diode: USUAL_PIN, diodes: 2, isolationDb: 30, mostLossDb: 2, returnLossDb: 15 }),
  portNames: () => ['Antenna', 'Receiver', 'Transmitter'],
  copper: () => copper,
  // An ideal diode needs no stub, so here it is the dead arm's that conduct.
  ideal: (choices, brief) => {
    const net = new IdealNet(brief.site);
    const ends = MODES.map((mode, side) => {
      const nodes = ['antenna', ...Array.from({ length: choices.diodes }, (_, index) => mode + index)];
      for (const [index, node] of nodes.slice(1).entries()) {
        net.line(nodes[index], node, SYSTEM_OHM, 90);
        net.add('ideal switched PIN diode', diodeOf(choices, 1 - side, brief).params, GROUND, node);
      }
      return nodes[choices.diodes];
    });
    return net.finish(['antenna', ...ends]);
  },
  merits: ({ isolationDb, mostLossDb, returnLossDb }, specimen) => {
    const modes = modesOf(specimen, across(specimen.band));
    const worst = (figure: (mode: Mode) => number): number => Math.max(...modes.map(figure));
    return [
      decibels(
        'lossDb',
        'Loss',
        worst(({ network, passed }) => -lowestDb(network, [passed])),
        { most: mostLossDb },
      ),
      decibels(
        'isolationDb',
        'Isolation',
        worst(({ network, stopped }) => highestDb(network, stopped)),
        { most: -isolationDb },
      ),
      decibels(
        'matchDb',
        'Match',
        worst(({ network, matched }) => highestDb(network, matched)),
        { most: -returnLossDb },
      ),
    ];
  },
  plots: (_, specimen) =>
    modesOf(specimen, across(specimen.sweep, 61)).map(({ network, passed, stopped, matched }, state) => ({
      title: MODES[state],
      values: [...network.frequencyHz],
      unit: 'dB',
      domain: [-60, 0],
      series: [passed, ...stopped, ...matched].map(([row, column]) => ({
        label: `S${row + 1}${column + 1}`,
        values: traceDb(network, row, column),
      })),
    })),
  sheets: ({ diode, diodes }, specimen) => [
    {
      title: 'Supplies',
      rows: [
        ['Pad', ...MODES.map((mode, state) => `${mode} (state ${state})`)],
        ['TP1', supplyText(diode, diodes, specimen), supplyText(diode, -diodes, specimen)],
      ],
    },
  ],
};
