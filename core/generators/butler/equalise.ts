import type { Track } from '../../geometry/track.ts';
import { straightLength } from '../../lines/bends.ts';
import { least } from '../../numerics/least.ts';
import { toRadians } from '../../numerics/scalar.ts';
import type { ElementParams } from '../../parts/define-element.ts';
import { InputError } from '../../problems/input-error.ts';
import { crossoverColumns, type Stage } from './plan.ts';
import { type Lane, meanderFor, type Run, swerve } from './wires.ts';

/** What the rows of a matrix are laid out on. */
export interface Grid extends Lane {
  /** From each row to the next. */
  readonly rowM: number;
  /** A crossover with its leads, from end to end. */
  readonly columnM: number;
  /** The length of line that stands for a crossover with its leads. */
  readonly crossingM: number;
}

/** A wire's way from one column of hybrids to the next. Its runs lie before, between and after its crossings. */
export interface Wire {
  readonly runs: readonly RowRun[];
  /** To the last run, where the wire moves over to its antenna. */
  readonly jog?: Track;
}

export interface RowRun extends Run {
  readonly row: number;
  /** Absent, it is straight. Its humps point away from the middle of the matrix. */
  readonly meander?: ElementParams;
}

/** How far the stage may be drawn out to make room, in pitches of a meander. */
const MOST_TAIL = 60;
/** What a meander may reflect, and how much more for each pitch that its stage has been drawn out. */
const [ECHO, ECHO_FOR_A_PITCH] = [0.04, 0.003];
/** A wire is not lengthened by less. */
const NEGLIGIBLE_M = 1e-6;

/** @param pitchM of the antennas, where the stage ends at them */
function straightWires(leadsTo: readonly number[], grid: Grid, tailM: number, pitchM?: number): Wire[] {
  const { rowM, columnM, clearM, radiusM } = grid;
  const columns = crossoverColumns(leadsTo);
  const middle = (leadsTo.length - 1) / 2;
  const runOn = (row: number, spanM: number, apartM = rowM): RowRun => ({
    row,
    spanM,
    roomM: Math.abs(row - middle) === middle ? 2 * apartM : apartM - clearM,
  });
  return leadsTo.map((_, start) => {
    const runs: RowRun[] = [];
    let [row, spanM] = [start, 0];
    for (const column of columns) {
      const move = Number(column.includes(row)) - Number(column.includes(row - 1));
      if (move !== 0) runs.push(runOn(row, spanM));
      [row, spanM] = [row + move, move === 0 ? spanM + columnM : 0];
    }
    if (pitchM === undefined) return { runs: [...runs, runOn(row, spanM + tailM)] };
    // Where the rows spread out the outermost turn first, and where they close in, last.
    const inward = middle - Math.abs(row - middle);
    const [before, after] = pitchM > rowM ? [inward, middle - 0.5 - inward] : [middle - 0.5 - inward, inward];
    const staggerM = Math.max(2 * radiusM, clearM);
    return {
      runs: [
        ...runs,
        runOn(row, spanM + before * staggerM),
        { ...runOn(row, after * staggerM + tailM, pitchM), roomM: pitchM - 2 * clearM },
      ],
      jog: swerve((middle - row) * (pitchM - rowM), radiusM),
    };
  });
}

function lengthOf({ runs, jog }: Wire, { strip, crossingM }: Grid): number {
  const crossings = runs.length - (jog ? 2 : 1);
  return runs.reduce(
    (sum, { spanM }) => sum + spanM,
    crossings * crossingM + straightLength(strip, jog ?? []),
  );
}

function lengthened(wire: Wire, extraM: number, grid: Grid, mostEcho: number): Wire | undefined {
  if (extraM < NEGLIGIBLE_M) return wire;
  const fitting = wire.runs.flatMap((run, at) => {
    const meander = meanderFor(run, extraM, grid, mostEcho);
    return meander ? { at, run: { ...run, meander } } : [];
  });
  if (fitting.length === 0) return undefined;
  const { at, run } = least(fitting, (fit) => Number(fit.run.meander.humps));
  return { ...wire, runs: wire.runs.with(at, run) };
}

/**
 * The wires of a stage, by the rows that they start on. They differ in length by their delays alone, and the stage
 * is no longer than their meanders need.
 * @throws InputError where the rows are too close for meanders
 */
export function equalised({ leadsTo, delayDeg }: Stage, grid: Grid, pitchM?: number): Wire[] {
  for (let tail = 0; tail <= MOST_TAIL; tail++) {
    const wires = straightWires(leadsTo, grid, tail * grid.clearM, pitchM);
    const lengths = wires.map(
      (wire, row) => lengthOf(wire, grid) - toRadians(delayDeg[row]) / grid.strip.beta,
    );
    const longestM = Math.max(...lengths);
    const mostEcho = ECHO + tail * ECHO_FOR_A_PITCH;
    const even = wires.flatMap(
      (wire, row) => lengthened(wire, longestM - lengths[row], grid, mostEcho) ?? [],
    );
    if (even.length === wires.length) return even;
  }
  throw new InputError(
    'there is no room between the rows for the meanders that equalise the paths. Use a thinner substrate, or a wider pitch',
  );
}
