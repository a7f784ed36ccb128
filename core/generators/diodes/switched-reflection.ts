import { SYSTEM_OHM } from '../../networks/network.ts';
import { wrapped } from '../../numerics/scalar.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatNumber } from '../../units/format.ts';
import type { Copper, Generator, Size } from '../define-generator.ts';
import { GROUND } from '../ideal-net.ts';
import { largest } from '../merits.ts';
import { held } from '../sizes.ts';
import {
  type Stepped,
  stepMisses,
  stepped,
  stepsOf,
  supplySheet,
  supplyText,
  switchedDiode,
  USUAL_PIN,
} from './bits.ts';
import { designLoad, lagDeg, lossDb, type Reflections } from './load.ts';
import { drawStages, hybridFor, idealStages } from './reflection.ts';

/** An error of phase, and a loss, that count as 1 in one bit. */
const [ERROR_DEG, LOSS_DB] = [1.5, 0.5];

const copper: Copper<Stepped, string> = {
  sizes: (choices, brief) => {
    const { ring, widestM } = hybridFor(brief);
    const steps = stepsOf(choices);
    const loads = steps.flatMap((stepDeg, bit): [string, Size][] => {
      const errors = ([clear, set]: Reflections): number[] =>
        clear.map((gamma, point) => wrapped(lagDeg(gamma, set[point]) - stepDeg));
      const misses = (states: Reflections): number[] => [
        ...errors(states).map((error) => error / ERROR_DEG),
        ...states.flat().map((gamma) => lossDb(gamma) / LOSS_DB),
      ];
      const diode = switchedDiode(choices, bit, 'clear', brief);
      const { sizes, reflections } = designLoad({ diode, settings: [0, 2 ** bit], widestM, misses }, brief);
      const errorDeg = largest(errors(reflections));
      if (errorDeg > steps[0] / 2)
        throw new InputError(
          `the best load for the bit of ${formatNumber(stepDeg)}° errs by ${formatNumber(errorDeg, 2)}° over this band, which is more than half a step. Use fewer bits, a narrower band, or a diode with less capacitance`,
        );
      return Object.entries({ width: held(sizes.width), length: sizes.length, tail: held(sizes.tail) }).map(
        ([key, size]) => [key + bit, { ...size, label: `${size.label} of bit ${bit}` }],
      );
    });
    return { ...ring, ...Object.fromEntries(loads) };
  },
  draw: (choices, sizes, brief) => {
    const stages = stepsOf(choices).map((_, bit) => ({
      load: { width: sizes[`width${bit}`], length: sizes[`length${bit}`], tail: sizes[`tail${bit}`] },
      diode: switchedDiode(choices, bit, 'clear', brief),
      isFed: true,
    }));
    const { throughWidth, throughLength, branchWidth, branchLength } = sizes;
    return drawStages({ throughWidth, throughLength, branchWidth, branchLength }, stages, brief);
  },
  misses: stepMisses,
};

export const switchedReflection: Generator<Stepped> = {
  ...stepped,
  kind: 'switched-reflection',
  label: 'Switched reflection',
  summary: 'Steps the phase with a hybrid and two PIN diodes for each bit.',
  initial: () => ({ diode: USUAL_PIN, bits: 3, rangeDeg: 360, mostLossDb: 4, returnLossDb: 10 }),
  copper: () => copper,
  // An open diode reflects at once. One that conducts adds a shorted line, whose reflection leads that by the step.
  ideal: (choices, brief) =>
    idealStages(choices.bits, 'hybrid', brief, (net, node, bit) => {
      net.add(
        'ideal switched PIN diode',
        switchedDiode(choices, bit, 'clear', brief).params,
        `${node} line`,
        node,
      );
      net.line(`${node} line`, GROUND, SYSTEM_OHM, ((540 - stepsOf(choices)[bit]) / 2) % 180);
    }),
  sheets: (choices, specimen) => [
    supplySheet(choices, supplyText(choices.diode, 2, specimen), 'reverse bias'),
  ],
};
