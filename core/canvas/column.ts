import { levelDb, traceDb } from '../matching/figures.ts';
import { entry, type Network } from '../networks/network.ts';
import { abs, arg } from '../numerics/complex.ts';
import { indices } from '../numerics/lists.ts';
import { toDegrees } from '../numerics/scalar.ts';

/** What leaves one port when another is driven. */
export interface Wave {
  readonly row: number;
  readonly column: number;
  /** Such as S21. */
  readonly label: string;
  readonly levelsDb: readonly number[];
  /** NaN where it wraps, so that no line is drawn across the plot. */
  readonly phasesDeg: readonly number[];
  readonly centre: { readonly levelDb: number; readonly phaseDeg: number };
}

const middleOf = ({ frequencyHz }: Network): number => (frequencyHz.length - 1) >> 1;

export function waveOf(network: Network, row: number, column: number): Wave {
  const middle = middleOf(network);
  const phases = Array.from(network.frequencyHz, (_, point) =>
    toDegrees(arg(entry(network, point, row, column))),
  );
  return {
    row,
    column,
    label: `S${row + 1}${network.ports > 9 ? ',' : ''}${column + 1}`,
    levelsDb: traceDb(network, row, column),
    phasesDeg: phases.map((phase, point) => (Math.abs(phase - phases[point - 1]) > 180 ? Number.NaN : phase)),
    centre: { levelDb: levelDb(entry(network, middle, row, column)), phaseDeg: phases[middle] },
  };
}

/** The reflection at a port, and then the `count` strongest transmissions from it in the order of their ports. */
export function wavesFrom(network: Network, column: number, count: number): Wave[] {
  const strength = (row: number): number => abs(entry(network, middleOf(network), row, column));
  const others = indices(network.ports).filter((row) => row !== column);
  const strongest = others.toSorted((a, b) => strength(b) - strength(a)).slice(0, count);
  return [column, ...others.filter((row) => strongest.includes(row))].map((row) =>
    waveOf(network, row, column),
  );
}
