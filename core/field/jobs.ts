import { absSquared, type Complex, ONE, ZERO } from '../numerics/complex.ts';
import { indices, sum } from '../numerics/lists.ts';
import { applied, type Matrix } from '../numerics/matrix.ts';
import { type ElementCurrent, elementCurrents } from './currents.ts';
import { type FarField, farFieldOf } from './far-field.ts';
import { mediumAt, typicalBetaSquared } from './green/spectrum.ts';
import type { Model } from './model.ts';
import { type PointSolver, pointSolver } from './point-solver.ts';

/** One frequency of one model. It is plain data, as is its reply. */
export interface FieldJob {
  /** The same for jobs of the same model, whose static integrals a worker then keeps. */
  readonly key: string;
  readonly model: Model;
  readonly frequencyHz: number;
  /** Asks for the current in so many of the first cells, and perhaps the far field. */
  readonly drive?: { readonly waves: readonly Complex[]; readonly cells: number; readonly farField: boolean };
  /** Asks for the current in so many of the first cells, for a unit wave at each port in turn. */
  readonly eachPort?: { readonly ports: number; readonly cells: number };
}

export interface FieldReply {
  readonly s: Matrix;
  readonly currentDensity?: Float64Array;
  readonly farField?: FarField;
  readonly densityByPort?: readonly Float64Array[];
}

/** Passes a job to the function that `fieldJobRunner` made in some thread. It is given one at a time. */
export type FieldWorker = (job: FieldJob) => FieldReply | Promise<FieldReply>;

/** Copper that accepts less of the power sent to it has no gain to speak of. */
const LEAST_ACCEPTED = 1e-6;

/** Of waves in √W peak. */
const wattsOf = (waves: readonly Complex[]): number => sum(waves.map(absSquared)) / 2;

const densityIn = (elements: readonly ElementCurrent[], cells: number): Float64Array =>
  Float64Array.from(
    elements
      .slice(0, cells)
      .flatMap(({ x, y, areaM2 }) => [x.re, x.im, y.re, y.im].map((part) => part / areaM2)),
  );

function answer(solve: PointSolver, { model, frequencyHz, drive, eachPort }: FieldJob): FieldReply {
  const { s, currents } = solve(frequencyHz);
  const medium = mediumAt(model.stackUp, frequencyHz);
  const elementsFor = (waves: readonly Complex[]): ElementCurrent[] =>
    elementCurrents(model.system, currents(waves), typicalBetaSquared(medium));
  if (eachPort) {
    const ports = indices(eachPort.ports);
    const alone = (driven: number): Complex[] => ports.map((port) => (port === driven ? ONE : ZERO));
    return { s, densityByPort: ports.map((port) => densityIn(elementsFor(alone(port)), eachPort.cells)) };
  }
  if (!drive) return { s };
  const elements = elementsFor(drive.waves);
  const currentDensity = densityIn(elements, drive.cells);
  const sentW = wattsOf(drive.waves);
  const acceptedW = Math.max(sentW - wattsOf(applied(s, drive.waves)), LEAST_ACCEPTED * sentW);
  const farField = drive.farField ? farFieldOf(elements, medium, sentW, acceptedW) : undefined;
  return { s, currentDensity, farField };
}

/** What a worker does with its messages. Called in the same thread, it is a pool of one. */
export function fieldJobRunner(): (job: FieldJob) => FieldReply {
  let kept: { key: string; solve: PointSolver } | undefined;
  return (job) => {
    if (kept?.key !== job.key) {
      // The old matrix may go before the new one is made.
      kept = undefined;
      kept = { key: job.key, solve: pointSolver(job.model) };
    }
    return answer(kept.solve, job);
  };
}
