import { entry, type Network } from '../networks/network.ts';
import { absSquared, add, type Complex, mul, ONE, ZERO } from '../numerics/complex.ts';
import { applied, combined, diagonal, matrixOf, product, quotient } from '../numerics/matrix.ts';
import { InputError } from '../problems/input-error.ts';
import type { Aperture } from './aperture.ts';
import type { ElementEdit } from './array-spec.ts';

/** The waves at an array's elements, and the powers that go with them, on one scale. */
export interface Drive {
  readonly sent: readonly Complex[];
  readonly returned: readonly Complex[];
  /** From the source. */
  readonly availablePower: number;
  /** What enters the array's input. */
  readonly acceptedPower: number;
  /** What the elements take in. */
  readonly deliveredPower: number;
}

export const powerOf = (waves: readonly Complex[]): number =>
  waves.reduce((sum, wave) => sum + absSquared(wave), 0);

const echoOf = (
  { coupled, element: { reflection = ZERO } }: Aperture,
  sent: readonly Complex[],
): Complex[] => (coupled ? applied(coupled.s, sent) : sent.map((wave) => mul(reflection, wave)));

/** Each element has a matched source of its own. */
export function drivenAlone(aperture: Aperture, sent: readonly Complex[]): Drive {
  const returned = echoOf(aperture, sent);
  const availablePower = powerOf(sent);
  const acceptedPower = availablePower - powerOf(returned);
  return { sent, returned, availablePower, acceptedPower, deliveredPower: acceptedPower };
}

/** How many of a feed's ports are inputs. @throws InputError where there is none */
export function inputsOf(ports: number, elements: number): number {
  if (ports > elements) return ports - elements;
  throw new InputError(
    `the design has ${ports} ${ports === 1 ? 'port' : 'ports'}, but ${elements} elements take at least ${elements + 1}: an input, and then one for each`,
  );
}

/**
 * One source at an input of a feed, with all the echoes between the feed and the elements. The other inputs end in
 * 50 Ω, and so do both sides of an element that is off.
 * @param feed at one frequency
 * @param input from 1
 */
export function drivenThrough(
  aperture: Aperture,
  feed: Network,
  input: number,
  edits: readonly ElementEdit[] = [],
): Drive {
  const order = aperture.layout.places.length;
  const inputs = inputsOf(feed.ports, order);
  if (input > inputs)
    throw new InputError(`the design has no input ${input}: it has ${inputs} for ${order} elements`);
  const off = new Set(edits.filter(({ isOff }) => isOff).map(({ index }) => index + inputs));
  const s = (row: number, column: number): Complex =>
    off.has(row) || off.has(column) ? ZERO : entry(feed, 0, row, column);
  const outputs = matrixOf(order, (row, column) => s(inputs + row, inputs + column));
  const elements = aperture.coupled?.s ?? diagonal(order, aperture.element.reflection ?? ZERO);
  const unit = diagonal(order, ONE);
  const sent = applied(
    quotient(combined(1, unit, -1, product(outputs, elements)), unit),
    Array.from({ length: order }, (_, index) => s(inputs + index, input - 1)),
  );
  const returned = echoOf(aperture, sent);
  const back = returned.reduce(
    (sum, wave, index) => add(sum, mul(s(input - 1, inputs + index), wave)),
    s(input - 1, input - 1),
  );
  return {
    sent,
    returned,
    availablePower: 1,
    acceptedPower: 1 - absSquared(back),
    deliveredPower: powerOf(sent) - powerOf(returned),
  };
}
