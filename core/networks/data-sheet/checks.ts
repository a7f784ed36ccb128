import { abs, type Complex, interleaved } from '../../numerics/complex.ts';
import { mean } from '../../numerics/lists.ts';
import { amplitudeDb } from '../../numerics/scalar.ts';
import type { Finding } from '../../problems/finding.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatNumber } from '../../units/format.ts';
import { createNetwork, type NoisePoint, setEntry } from '../network.ts';
import { jumpsIn, jumpText } from '../phase-jumps.ts';
import { stabilityAt } from '../stability.ts';
import { MOST_PASSIVE } from '../suspect.ts';
import type { Row } from './reflow.ts';
import { parameters, type Quantity, type Role } from './roles.ts';
import { warningAt } from './tables.ts';
import { agree, cellFor, leastNormalisedRn, mostly, quantityIn } from './values.ts';

/** One warning for the first row with a fault, which names the lines of the others. */
function summary(faults: readonly { line: number; message: string }[]): Finding[] {
  if (faults.length === 0) return [];
  const [{ line, message }, ...others] = faults;
  const listed = others.slice(0, 5).map((fault) => fault.line);
  const also = ` (also line${others.length > 1 ? 's' : ''} ${listed.join(', ')}${others.length > 5 ? ' and more' : ''})`;
  return [warningAt(line, others.length > 0 ? message + also : message)];
}

/**
 * Where a row's decibels and magnitude disagree, blanks the one that lies further from the neighbouring rows.
 * @throws InputError where they disagree in most rows, since the columns are then not what they are taken for
 */
export function reconcile(rows: Row[], roles: readonly Role[], name: Quantity): Finding[] {
  const pairs = rows.map((row) => [cellFor(row, roles, `${name} dB`), cellFor(row, roles, `${name} mag`)]);
  const faults = pairs.flatMap(([db, mag], index) => {
    if (!db || !mag || agree(db, mag)) return [];
    const beside = [index - 1, index + 1].flatMap((at) => pairs[at]?.[0]?.value ?? []);
    const trendDb = mean(beside);
    const keepsMag = Math.abs(amplitudeDb(mag.value) - trendDb) < Math.abs(db.value - trendDb);
    rows[index] = rows[index].map((cell) =>
      cell === (keepsMag ? db : mag) ? { ...cell, value: Number.NaN } : cell,
    );
    const clash = `${name} is given as ${formatNumber(db.value)} dB and as ${formatNumber(mag.value)}, which disagree`;
    const message = `${clash}; the ${keepsMag ? 'magnitude' : 'value in dB'} fits the rows beside it and is used`;
    return [{ line: db.line, clash, message }];
  });
  if (2 * faults.length > rows.length)
    throw new InputError(`${faults[0].clash}, as in most rows; check the columns' roles`, faults[0]);
  return summary(faults);
}

export interface Sample {
  readonly line: number;
  readonly frequencyHz: number;
  readonly value: Complex;
}

/** A smaller magnitude is printed with one digit. */
const FAINT = 0.005;

export function phaseJumps(samples: readonly Sample[], name: Quantity): Finding[] {
  const jumps = jumpsIn(
    samples.map(({ frequencyHz }) => frequencyHz),
    interleaved(samples.map(({ value }) => value)),
    FAINT,
  );
  return summary(
    jumps.map(({ index, ...angles }) => ({
      line: samples[index].line,
      message: `the angle of ${name} ${jumpText(angles)}`,
    })),
  );
}

function rollettK(row: Row, roles: readonly Role[]): number {
  const network = createNetwork(2, Float64Array.of(1));
  for (const [index, name] of parameters.entries()) {
    const value = quantityIn(row, roles, name);
    if (value) setEntry(network, 0, index & 1, index >> 1, value);
  }
  return stabilityAt(network, 0).k;
}

/** Compares a printed K with that of the row's S-parameters, allowing for the rounding of every number. */
export function stabilityMismatches(rows: readonly Row[], roles: readonly Role[]): Finding[] {
  return summary(
    rows.flatMap((row) => {
      const printed = cellFor(row, roles, 'K');
      if (!printed) return [];
      const k = rollettK(row, roles);
      const rounding = row.reduce((sum, cell, column) => {
        const shifted = row.with(column, { ...cell, value: cell.value + cell.step / 2 });
        return sum + Math.abs(rollettK(shifted, roles) - k);
      }, printed.step);
      if (Math.abs(k - printed.value) <= rounding + 0.03 * Math.abs(k)) return [];
      const message = `K is given as ${formatNumber(printed.value)}, but the S-parameters give ${formatNumber(k, 3)}; check the row and the columns' roles`;
      return [{ line: printed.line, message }];
    }),
  );
}

/** Sizes that suggest a slip, a return loss taken for S11, or S12 taken for S21. */
export function oddSizes(samples: ReadonlyMap<Quantity, readonly Sample[]>): Finding[] {
  const reflections = (['S11', 'S22'] as const).flatMap((name) =>
    summary(
      (samples.get(name) ?? [])
        .filter(({ value }) => abs(value) > MOST_PASSIVE)
        .map(({ line, value }) => ({
          line,
          message: `|${name}| is ${formatNumber(abs(value), 3)}, which is above 1; check for a misprint, or for a return loss that lacks its minus sign`,
        })),
    ),
  );
  const [forward, reverse] = [samples.get('S21'), samples.get('S12')];
  const isBackward =
    forward &&
    reverse &&
    mostly([...reverse.entries()], ([at, { value }]) => abs(value) > 2 * abs(forward[at].value));
  const message = 'S12 is larger than S21. Check that their columns are not exchanged.';
  return isBackward ? [...reflections, { severity: 'warning', message }] : reflections;
}

/** Printed noise parameters are rounded, and good devices lie close to the bound. */
const RN_MARGIN = 1.1;

export function impossibleNoise(noise: readonly NoisePoint[], rows: readonly Row[], z0: number): Finding[] {
  const faultsOf = (fault: (point: NoisePoint) => string | false): Finding[] =>
    summary(
      noise.flatMap((point, index) => {
        const message = fault(point);
        return message ? [{ line: rows[index][0].line, message }] : [];
      }),
    );
  return [
    ...faultsOf(({ gammaOpt }) => abs(gammaOpt) >= 1 - 1e-12 && '|Γopt| is not below 1, which is impossible'),
    ...faultsOf(({ nfMinDb }) => nfMinDb < 0 && 'NFmin is negative, which is impossible'),
    ...faultsOf(({ nfMinDb, gammaOpt, rnOhm }) => {
      const leastOhm = z0 * leastNormalisedRn(nfMinDb, gammaOpt);
      return (
        abs(gammaOpt) < 1 - 1e-12 &&
        rnOhm * RN_MARGIN < leastOhm &&
        `Rn is ${formatNumber(rnOhm, 3)} Ω, but Fmin − 1 ≤ 4·Rn·Gopt needs ${formatNumber(leastOhm, 3)} Ω or more; check the row, and whether Rn is normalised`
      );
    }),
  ];
}
