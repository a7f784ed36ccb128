import type { PortRef } from '../../canvas/circuit-design.ts';
import { abs, add, ONE, sub } from '../../numerics/complex.ts';
import type { Hand } from '../../parts/junctions.ts';
import { InputError } from '../../problems/input-error.ts';
import type { Brief, Size } from '../define-generator.ts';
import { across, leaks } from '../merits.ts';
import { Pen } from '../pen.ts';
import { held, lengthSize, restarted } from '../sizes.ts';
import { modeller } from '../specimen.ts';
import { fitSizes, netlistOf, type Sizes } from '../tune.ts';
import { drawLead, drawStart } from './bias.ts';
import { switchedDiode } from './bits.ts';
import { designLoad, drawLoad, type LoadKey, type Mounted, type Reflections } from './load.ts';

/**
 * A throw of a switch is an arm of a quarter wave, and then a stub that ends in a grounded diode. The stub turns a
 * conducting diode into an open circuit, which lets the signal pass, and one that is off into a short, which the arm
 * turns into an open circuit at the common tee. So the package's inductance and the off capacitance are both tuned out.
 */
export type ThrowKey = LoadKey | 'arm';

/** @returns the far end of the stub's tee */
export function drawStub(
  pen: Pen,
  from: PortRef,
  sizes: Sizes<LoadKey>,
  diode: Mounted,
  hand: Hand,
): PortRef {
  const [, onward, branch] = pen.tee(from, hand);
  drawLoad(pen, branch, sizes, diode);
  return onward;
}

/** How far from an open and a short a stub's reflection counts as 1, and how far it may be. */
const [NEAR, FARTHEST] = [0.1, 0.7];

/**
 * The sizes of a throw, tuned in a switch of two.
 * @throws InputError where no stub makes a switch of this diode
 */
export function throwSizes(componentId: string, brief: Brief): Record<ThrowKey, Size> {
  const { site } = brief;
  const { lineWidthM, wavelengthM } = site;
  const [on, off] = (['clear', 'set'] as const).map((onWhen) =>
    switchedDiode({ diode: componentId, bits: 1 }, 0, onWhen, brief),
  );
  const errors = ([open, short]: Reflections) => [
    ...open.map((gamma) => sub(gamma, ONE)),
    ...short.map((gamma) => add(gamma, ONE)),
  ];
  const misses = (states: Reflections): number[] =>
    errors(states).flatMap(({ re, im }) => [re / NEAR, im / NEAR]);
  const widestM = Math.min(2 * lineWidthM, wavelengthM / 10);
  const stub = designLoad({ diode: on, settings: [0, 1], widestM, misses }, brief);
  if (Math.max(...errors(stub.reflections).map(abs)) > FARTHEST)
    throw new InputError(
      'no stub turns this diode into an open and a short circuit over the band. Use a diode with less capacitance and inductance, a thinner substrate or a narrower band',
    );
  const armM = Math.max(wavelengthM / 4 - (lineWidthM + stub.sizes.width.start) / 2, wavelengthM / 10);
  const sizes = {
    ...stub.sizes,
    tail: stub.sizes.tail.start > 0 ? stub.sizes.tail : held(stub.sizes.tail),
    arm: lengthSize('Arm length', armM, wavelengthM / 16, wavelengthM / 3),
  };
  const specimenOf = modeller(brief);
  const tuned = fitSizes(sizes, (values) => {
    const pen = new Pen(site);
    const [common, start] = drawStart(pen);
    const arms = pen.tee(start, 'left', 2);
    const ends = [on, off].map((diode, side) =>
      drawLead(pen, drawStub(pen, pen.line(arms[side], lineWidthM, values.arm), values, diode, 'left')),
    );
    const network = specimenOf(netlistOf(pen.finish([common, ...ends]), site)).response(
      across(brief.band, 3),
    );
    return [...leaks(network, [[0, 0]], 20), ...leaks(network, [[2, 0]], 26)];
  });
  return restarted(sizes, tuned);
}
