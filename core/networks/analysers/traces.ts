// Analysers and simulators save the traces that were on the screen, which need not make a whole matrix.
import { type Complex, complex, polar } from '../../numerics/complex.ts';
import { amplitudeFromDb, toRadians } from '../../numerics/scalar.ts';
import { conversionToS, currentDriven, voltageDriven } from '../convert.ts';
import { type Listed, orderFrequencies } from '../frequency-order.ts';
import { createNetwork, matrixAt, type Network, SYSTEM_OHM, setEntry } from '../network.ts';
import { checkPorts, isPlausible, ONE_PATH } from '../network-file.ts';
import type { Remarks } from '../remarks.ts';

/** One entry of a matrix. Ports count from 1, as in the file. */
export interface Entry {
  readonly row: number;
  readonly column: number;
}

export interface Trace extends Entry {
  /** At the file's `index`th frequency. */
  at(index: number): Complex;
}

export const fromPair = {
  ri: complex,
  ma: (magnitude: number, degrees: number): Complex => polar(magnitude, toRadians(degrees)),
  db: (decibels: number, degrees: number): Complex => polar(amplitudeFromDb(decibels), toRadians(degrees)),
};

export const entryName = ({ row, column }: Entry, parameter = 's'): string =>
  `${parameter.toUpperCase()}${row}${Math.max(row, column) > 9 ? ',' : ''}${column}`;

export interface TraceSet {
  readonly parameter: 's' | 'y' | 'z';
  /** No two are of the same entry. */
  readonly traces: readonly Trace[];
  readonly frequencies: Listed;
  readonly unitHz: number;
  /** By the file's number of the port. */
  readonly reference?: ReadonlyMap<number, Complex>;
}

const MOST_NAMED = 6;

function checkWhole({ parameter, traces }: TraceSet, ports: readonly number[], remarks: Remarks): void {
  if (traces.length === ports.length ** 2) return;
  const given = new Set(traces.map((trace) => entryName(trace, parameter)));
  if (parameter === 's' && given.size === 2 && given.has('S11') && given.has('S21')) {
    remarks.warn(ONE_PATH);
    return;
  }
  const missing = ports
    .flatMap((column) => ports.map((row) => entryName({ row, column }, parameter)))
    .filter((name) => !given.has(name));
  const more = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : '';
  throw remarks.error(
    `the ${ports.length}-port lacks ${missing.slice(0, MOST_NAMED).join(', ')}${more}; save all of its parameters, or one reflection alone`,
  );
}

/**
 * The network among the ports that the traces name.
 * @throws InputError where they leave part of its matrix out
 */
export function networkOfTraces(set: TraceSet, remarks: Remarks): Network {
  const { parameter, traces, frequencies } = set;
  const ports = [...new Set(traces.flatMap(({ row, column }) => [row, column]))].sort((a, b) => a - b);
  checkPorts(ports.length, remarks);
  checkWhole(set, ports, remarks);
  if (ports.some((port, index) => port !== index + 1)) {
    remarks.warn(
      ports.length === 1
        ? `${entryName(traces[0], parameter)} is read as a one-port`
        : `the file's ports ${ports.join(', ')} are read as ports 1 to ${ports.length}`,
    );
  }

  const { frequencyHz, places } = orderFrequencies(frequencies, set.unitHz, remarks);
  const reference = ports.map((port) => set.reference?.get(port) ?? complex(SYSTEM_OHM));
  const network = createNetwork(ports.length, frequencyHz, reference);
  for (const trace of traces) {
    const [row, column] = [ports.indexOf(trace.row), ports.indexOf(trace.column)];
    for (const [point, index] of places.entries()) setEntry(network, point, row, column, trace.at(index));
  }
  const variables = reference.map(() => (parameter === 'z' ? currentDriven : voltageDriven)(1));
  const toS = parameter === 's' ? () => true : conversionToS(variables, reference);
  for (const [point, index] of places.entries()) {
    if (!toS(matrixAt(network, point)) || !isPlausible(network, point))
      throw remarks.error(
        'the values at this frequency give infinite or absurdly large S-parameters',
        frequencies.lines[index],
      );
  }
  return network;
}
