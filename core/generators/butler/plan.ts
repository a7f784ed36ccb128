import { indices } from '../../numerics/lists.ts';
import { wrapped } from '../../numerics/scalar.ts';

/**
 * A column of hybrids, each on two neighbouring rows, and the wires that leave it. Rows count from the side of the
 * first antenna.
 */
export interface Stage {
  /** For each row that a wire starts on, the row that it ends on. */
  readonly leadsTo: readonly number[];
  /** By how much each wire is to lag the others, beyond what its crossings take. */
  readonly delayDeg: readonly number[];
}

export interface Plan {
  /** From the beam ports to the antennas, which are the last rows in order. */
  readonly stages: readonly Stage[];
  /** The row of each beam's port, in the order of `beamSteps`. */
  readonly beamRows: readonly number[];
}

/** What a row's wave comes to at the antennas that it reaches: its phase at the first, and from each to the next. */
interface Front {
  readonly phaseDeg: number;
  readonly stepDeg: number;
}

/** The phase added from each antenna to the next. Beam 1 leans furthest toward antenna 1. */
export const beamSteps = (size: number): number[] =>
  indices(size).map((beam) => (180 * (size - 1 - 2 * beam)) / size);

const bitsReversed = (row: number, size: number): number =>
  size > 1 ? ((row % 2) * size) / 2 + bitsReversed(row >> 1, size / 2) : 0;

/** In each block of rows, the hybrids' first outputs go to its first half and their second ones to the other. */
const dealt = (row: number, block: number): number =>
  row - (row % block) + ((row % 2) * block) / 2 + ((row % block) >> 1);

const crossingsOf = (leadsTo: readonly number[], row: number): number =>
  leadsTo.filter((end, other) => (other - row) * (end - leadsTo[row]) < 0).length;

/**
 * A matrix is two of half its size, for the even and the odd antennas, behind a column of hybrids. This works from
 * the antennas back, and gives each hybrid the shortest delay that puts the odd antennas half-way between the even.
 * @param crossingDeg what each crossing adds to a wire's phase: 0 or 180
 */
export function planOf(size: number, crossingDeg = 0): Plan {
  const rows = indices(size);
  const stages: Stage[] = [];
  let fronts = rows.map((): Front => ({ phaseDeg: 0, stepDeg: 180 }));
  for (let block = 2; block <= size; block *= 2) {
    const leadsTo = rows.map((row) => (block === 2 ? bitsReversed(row, size) : dealt(row, block)));
    const seen = leadsTo.map((end, row) => ({
      ...fronts[end],
      phaseDeg: fronts[end].phaseDeg + crossingDeg * crossingsOf(leadsTo, row),
    }));
    const hybrids = indices(size / 2).map((hybrid) => {
      const [even, odd] = seen.slice(2 * hybrid);
      const apartDeg = odd.phaseDeg - even.phaseDeg;
      // Half a turn more only swaps the hybrid's two beams.
      const delayDeg = wrapped(even.stepDeg + 180 - 2 * apartDeg) / 2;
      const phaseDeg = even.phaseDeg - Math.max(0, delayDeg);
      return {
        delays: [Math.max(0, delayDeg), Math.max(0, -delayDeg)],
        fronts: [
          { phaseDeg, stepDeg: wrapped(apartDeg + delayDeg - 90) },
          { phaseDeg: phaseDeg - 90, stepDeg: wrapped(apartDeg + delayDeg + 90) },
        ],
      };
    });
    stages.unshift({ leadsTo, delayDeg: hybrids.flatMap(({ delays }) => delays) });
    fronts = hybrids.flatMap((hybrid) => hybrid.fronts);
  }
  return { stages, beamRows: rows.toSorted((a, b) => fronts[b].stepDeg - fronts[a].stepDeg) };
}

/** Columns of crossovers that take each wire to its row. A crossover is named by the first of its two rows. */
export function crossoverColumns(leadsTo: readonly number[]): number[][] {
  const ends = [...leadsTo];
  const columns: number[][] = [];
  for (let parity = 1; ends.some((end, row) => end !== row); parity = 1 - parity) {
    const column = indices(ends.length - 1).filter((row) => row % 2 === parity && ends[row] > ends[row + 1]);
    for (const row of column) [ends[row], ends[row + 1]] = [ends[row + 1], ends[row]];
    if (column.length > 0) columns.push(column);
  }
  return columns;
}
