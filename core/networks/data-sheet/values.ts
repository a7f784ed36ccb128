import { absSquared, add, type Complex, complex, ONE, polar } from '../../numerics/complex.ts';
import { amplitudeFromDb, powerFromDb, toRadians } from '../../numerics/scalar.ts';
import type { Cell } from './cells.ts';
import type { Row } from './reflow.ts';
import type { Quantity, Role } from './roles.ts';

/** True of two in three, so that a misprint does not decide what a column is. */
export const mostly = <Item>(items: readonly Item[], holds: (item: Item) => boolean): boolean =>
  3 * items.filter(holds).length >= 2 * items.length;

/** Makers round the two columns from unrounded data, and not always with care. */
const SLACK_DB = 0.1;

/** Whether decibels and a magnitude are the same number, as far as their printed digits tell. */
export function agree(db: Cell, mag: Cell): boolean {
  const reachDb = Math.min(db.step, 0.5) + SLACK_DB;
  const reach = Math.min(mag.step, 0.05);
  return (
    mag.value >= 0 &&
    amplitudeFromDb(db.value - reachDb) <= mag.value + reach &&
    amplitudeFromDb(db.value + reachDb) >= mag.value - reach
  );
}

export function cellFor(row: Row, roles: readonly (Role | undefined)[], role: Role): Cell | undefined {
  const cell: Cell | undefined = row[roles.indexOf(role)];
  return cell && !Number.isNaN(cell.value) ? cell : undefined;
}

/** A quantity in one row. Of decibels and a magnitude, the one that is printed more finely counts. */
export function quantityIn(
  row: Row,
  roles: readonly (Role | undefined)[],
  name: Quantity,
): Complex | undefined {
  const [mag, db, angle, real, imag] = (['mag', 'dB', 'angle', 'real', 'imag'] as const).map((form) =>
    cellFor(row, roles, `${name} ${form}`),
  );
  if (real && imag) return complex(real.value, imag.value);
  const prefersDb = db && (!mag || (amplitudeFromDb(db.step) - 1) * mag.value < mag.step);
  const size = prefersDb ? amplitudeFromDb(db.value) : mag?.value;
  return size === undefined || !angle ? undefined : polar(size, toRadians(angle.value));
}

/**
 * The least Rn/Z0 that a two-port can have. Its noise correlation matrix has no negative determinant, which is to
 * say Fmin − 1 ≤ 4·Rn·Gopt.
 */
export function leastNormalisedRn(nfMinDb: number, gammaOpt: Complex): number {
  const conductance = (1 - absSquared(gammaOpt)) / absSquared(add(ONE, gammaOpt));
  return (powerFromDb(nfMinDb) - 1) / (4 * conductance);
}
