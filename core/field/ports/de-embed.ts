import { SYSTEM_OHM } from '../../networks/network.ts';
import { type Complex, ONE, ZERO } from '../../numerics/complex.ts';
import {
  combined,
  diagonal,
  type Matrix,
  matrixOf,
  orderOf,
  product,
  quotient,
  transposed,
  valueAt,
} from '../../numerics/matrix.ts';

/** What lies between some sources and their reference planes: V' = a·V + b·I and I' = c·V + d·I, with I into the circuit. */
export interface ErrorBox {
  readonly ports: readonly number[];
  readonly chain: Readonly<Record<'a' | 'b' | 'c' | 'd', Matrix>>;
}

export function seriesBox(port: number, ohm: Complex): ErrorBox {
  const [a, b, c, d] = [ONE, ohm, ZERO, ONE].map((value) => diagonal(1, value));
  return { ports: [port], chain: { a, b, c, d } };
}

/**
 * Short–open calibration (Zhu and Wu, 1999), from the admittances of a `feedStandard`. Driving its two ends alike leaves
 * the reference plane open; driving them oppositely shorts it, and gives the current there. No line impedance is
 * assumed: current is the strip's, and voltage is what makes the box reciprocal.
 */
export function feedBox(ports: readonly number[], standard: Matrix): ErrorBox {
  const count = ports.length;
  const block = (group: number): Matrix =>
    matrixOf(count, (row, column) => valueAt(standard, group * count + row, column));
  const [near, far, middle] = [0, 1, 2].map(block);
  const shorted = combined(1, near, -1, far);
  const through = middle.map((value) => 2 * value);
  const a = quotient(
    far.map((value) => -2 * value),
    transposed(through),
  );
  const b = quotient(through, diagonal(count, ONE));
  return {
    ports,
    chain: { a, b, c: combined(1, product(shorted, a), -1, transposed(through)), d: product(shorted, b) },
  };
}

/** S at the reference planes, and for each driven port a column of the sources' voltages that send it a unit wave. */
export function deEmbed(admittances: Matrix, boxes: readonly ErrorBox[]): { s: Matrix; volts: Matrix } {
  const order = orderOf(admittances);
  const boxOf = Array.from(
    { length: order },
    (_, port) => boxes.find(({ ports }) => ports.includes(port)) ?? seriesBox(port, ZERO),
  );
  const [a, b, c, d] = (['a', 'b', 'c', 'd'] as const).map((name) =>
    matrixOf(order, (row, column) => {
      const { ports, chain } = boxOf[row];
      return ports.includes(column) ? valueAt(chain[name], ports.indexOf(row), ports.indexOf(column)) : ZERO;
    }),
  );
  // With V = √R·(in + out) and I = (in − out)/√R, the sources must obey I' = Y·V'.
  const perVolt = combined(1, product(admittances, a), -1, c);
  const perAmpere = combined(1 / SYSTEM_OHM, product(admittances, b), -1 / SYSTEM_OHM, d);
  const s = quotient(combined(1, perAmpere, -1, perVolt), combined(1, perAmpere, 1, perVolt));
  const unit = diagonal(order, ONE);
  const root = Math.sqrt(SYSTEM_OHM);
  const volts = combined(
    root,
    product(a, combined(1, unit, 1, s)),
    1 / root,
    product(b, combined(1, unit, -1, s)),
  );
  return { s, volts };
}
