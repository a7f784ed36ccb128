import type { Process } from '../artwork/process.ts';
import { type Component, networkOf, portCount } from '../components/component.ts';
import { noiseOf } from '../components/noise-data.ts';
import { etchedWidth } from '../lines/discontinuities.ts';
import { mediumOf } from '../lines/media.ts';
import { plateWidth } from '../lines/microstrip.ts';
import type { Strip } from '../lines/strip.ts';
import type { StackUp, StackUpTolerances } from '../lines/substrate.ts';
import type { Propagation } from '../networks/elements.ts';
import { interpolate } from '../networks/interpolate.ts';
import { interpolateNoise } from '../networks/interpolate-noise.ts';
import type { Network, NoisePoint } from '../networks/network.ts';
import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { remember } from '../numerics/remember.ts';
import { InputError } from '../problems/input-error.ts';

/** What parts are built on and from. */
export interface Board {
  readonly stackUp: StackUp & StackUpTolerances;
  readonly process: Process;
  readonly components: readonly Component[];
  /**
   * How far every copper edge has receded beyond what was drawn; negative where copper has grown. The electrical
   * models follow it, and the drawn copper does not.
   */
  readonly overEtchM?: number;
}

/** The board where a part is soldered. A cover has a window there, which leaves microstrip on the base. */
export const uncovered = (board: Board): Board =>
  mediumOf(board.stackUp).isCovered ? { ...board, stackUp: { ...board.stackUp, kind: 'microstrip' } } : board;

export function componentOn(board: Board, id: string): Component {
  const component = board.components.find((candidate) => candidate.id === id);
  if (!component) throw new InputError(`the project has no component “${id}”`);
  return component;
}

/** The two-ports that can be a stage of their own (`active`), or a part of a ladder. */
export function twoPortsOn({ components }: Board, which: 'active' | 'passive'): Component[] {
  return components.filter(
    (component) =>
      portCount(component) === 2 && (component.category === 'amplifier') === (which === 'active'),
  );
}

export function firstTwoPort(board: Board, which: 'active' | 'passive'): Component {
  const [component] = twoPortsOn(board, which);
  if (!component)
    throw new InputError(`The project has no ${which} two-port. Import its Touchstone file first.`);
  return component;
}

/** A board over a list of frequencies. It remembers the lines that it has worked out, so keep it while tuning. */
export interface Sweep {
  readonly board: Board;
  readonly frequencyHz: Float64Array;
  /** It takes a width as drawn, and describes it as etched. */
  line(widthM: number): Propagation;
  /** The same frequencies on the `uncovered` board, for copper that parts are soldered to. */
  inWindow(): Sweep;
  /** A component's data at these frequencies. */
  data(componentId: string): { network: Network; warnings: readonly string[] };
  noise(componentId: string): readonly (NoisePoint | undefined)[];
}

/**
 * How many networks of one kind to remember. On a few frequencies, optimisers and the chart's arcs come back to hundreds.
 * On more, those of one board are enough.
 */
export const mostKept = (frequencyHz: Float64Array): number => (frequencyHz.length < 32 ? 256 : 32);

export function createSweep(board: Board, frequencyHz: Float64Array): Sweep {
  const { stackUp, overEtchM = 0 } = board;
  const line = remember(
    (widthM: number) => mediumOf(stackUp).sweep(stackUp, etchedWidth(widthM, overEtchM), frequencyHz),
    undefined,
    mostKept(frequencyHz),
  );
  let inWindow: Sweep | undefined;
  const sweep: Sweep = {
    board,
    frequencyHz,
    line,
    inWindow: () => {
      inWindow ??= mediumOf(stackUp).isCovered ? createSweep(uncovered(board), frequencyHz) : sweep;
      return inWindow;
    },
    data: remember((id: string) => interpolate(networkOf(componentOn(board, id)), frequencyHz)),
    noise: remember((id: string) => interpolateNoise(noiseOf(componentOn(board, id)), frequencyHz)),
  };
  return sweep;
}

/** A width as drawn, described as etched at each point of the sweep. */
export function stripsOn({ board, line }: Sweep, drawnM: number): (point: number) => Strip {
  const { frequencyHz: sweptHz, z0Ohm: impedances, beta: phases } = line(drawnM);
  const widthM = etchedWidth(drawnM, board.overEtchM ?? 0);
  const recededM = (drawnM - widthM) / 2;
  const heightM = mediumOf(board.stackUp).plateHeight(board.stackUp);
  return (point) => {
    const frequencyHz = sweptHz[point];
    const z0Ohm = impedances[point];
    const beta = phases[point];
    const epsEff = ((beta * SPEED_OF_LIGHT) / (2 * Math.PI * frequencyHz)) ** 2;
    return {
      widthM,
      recededM,
      frequencyHz,
      z0Ohm,
      beta,
      epsEff,
      plateWidthM: plateWidth(heightM, z0Ohm, epsEff),
    };
  };
}
