import type { StackUp } from '../lines/substrate.ts';
import { type Complex, complex } from '../numerics/complex.ts';
import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { sum } from '../numerics/lists.ts';
import { applied, type Matrix, valueAt } from '../numerics/matrix.ts';
import type { System } from './fill/system.ts';
import { type Green, greenOver } from './green/tables.ts';
import type { Model } from './model.ts';
import { momentMatrix } from './moment-matrix.ts';
import { deEmbed, feedBox, seriesBox } from './ports/de-embed.ts';
import { groundDepths } from './problem.ts';

/** A model solved at one frequency. */
interface PointSolution {
  readonly s: Matrix;
  /** The unknown currents when the ports are sent some waves. It holds until the next frequency is solved. */
  currents(waves: readonly Complex[]): Float64Array;
}

export type PointSolver = (frequencyHz: number) => PointSolution;

/**
 * Below this, the charges' terms swamp the currents' in double precision. The copper is then so small against a
 * wavelength that its response can be extrapolated.
 */
export const lowestSolvedHz = (stackUp: StackUp): number =>
  (1e-5 * SPEED_OF_LIGHT) / (2 * Math.PI * Math.min(...groundDepths(stackUp)));

let latest: { readonly key: string; readonly green: Green } | undefined;

/** The span is rounded up, so that another mesh of the same copper, or slightly moved copper, needs no new tables. */
function sharedGreen(stackUp: StackUp, spanM: number, highHz: number): Green {
  const roundedM = 2 ** (Math.ceil(4 * Math.log2(spanM)) / 4);
  const key = JSON.stringify([stackUp, roundedM, highHz]);
  if (latest?.key !== key)
    latest = { key, green: greenOver(stackUp, roundedM, lowestSolvedHz(stackUp), highHz) };
  return latest.green;
}

/** An internal port's own parasitic is an inductance. It is measured where the loops are short, in perfect metal. */
function ownInductances({ stackUp, highHz, contacts }: Model, green: Green): number[] {
  if (contacts.length === 0) return [];
  const hertz = Math.min(highHz, 20 * lowestSolvedHz(stackUp));
  const here = green.at(hertz, 'perfect');
  const inductanceOf = (loop: System): number =>
    -1 / (2 * Math.PI * hertz * valueAt(momentMatrix(loop, green).admittances(hertz, here), 0, 0).im);
  return contacts.map(({ loops }) => sum(loops.map(({ copper, weight }) => weight * inductanceOf(copper))));
}

/** Does all the work that the frequencies share, and returns what solves one. */
export function pointSolver(model: Model): PointSolver {
  const { stackUp, highHz, system, feeds, contacts } = model;
  const loops = contacts.flatMap((contact) => contact.loops.map(({ copper }) => copper));
  const spanM = Math.max(
    ...[system, ...feeds.map(({ standard }) => standard), ...loops].map((part) => part.spanM),
  );
  const green = sharedGreen(stackUp, spanM, highHz);
  const circuit = momentMatrix(system, green);
  const standards = feeds.map(({ standard }) => momentMatrix(standard, green));

  const henries = ownInductances(model, green);

  return (frequencyHz) => {
    const here = green.at(frequencyHz);
    const boxes = [
      ...feeds.map(({ ports }, i) => feedBox(ports, standards[i].admittances(frequencyHz, here))),
      ...contacts.flatMap(({ ports }, i) =>
        ports.map((port) => seriesBox(port, complex(0, 2 * Math.PI * frequencyHz * henries[i]))),
      ),
    ];
    const { s, volts } = deEmbed(circuit.admittances(frequencyHz, here), boxes);
    return { s, currents: (waves) => circuit.currents(applied(volts, waves)) };
  };
}
