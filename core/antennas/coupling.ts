import { restoreNetwork } from '../components/stored-network.ts';
import { interpolate } from '../networks/interpolate.ts';
import { SYSTEM_OHM, systemReference } from '../networks/network.ts';
import { renormalise } from '../networks/renormalise.ts';
import { mul, ONE, polar } from '../numerics/complex.ts';
import { combined, diagonal, matrixOf, valueAt } from '../numerics/matrix.ts';
import { remember } from '../numerics/remember.ts';
import { InputError } from '../problems/input-error.ts';
import type { CouplingSpec } from './array-spec.ts';
import type { Element } from './elements.ts';
import type { Layout } from './layout.ts';
import type { Coupled } from './radiator.ts';
import { blend, dot, UPRIGHT, type Vector } from './vectors.ts';
import { coupledWires } from './wires/wire-coupling.ts';

type Of<Kind> = Extract<CouplingSpec, { kind: Kind }>;

/** Steering asks for the same wires again and again, at two frequencies. */
const solvedWires = remember(
  ([wires, frequencyHz]: Parameters<typeof coupledWires>) => coupledWires(wires, frequencyHz),
  (question) => JSON.stringify(question),
  3,
);

/** A rod has sizes of its own, and so a match. The other wires are ideal until they are coupled. */
export function withOwnMatch(element: Element, frequencyHz: number): Element {
  const { wire } = element;
  if (wire?.thicknessM === undefined) return element;
  const alone = { ...wire, thicknessM: wire.thicknessM, positions: new Float64Array(3), feedOhm: SYSTEM_OHM };
  return { ...element, reflection: valueAt(solvedWires([alone, frequencyHz]).s, 0, 0) };
}

function ofWires(
  spec: Of<'wires'>,
  { places, positions }: Layout,
  { wire }: Element,
  frequencyHz: number,
): Coupled {
  if (!wire)
    throw new InputError(
      'wire theory couples half-wave, full-wave and folded dipoles, and rods. Choose one of those',
    );
  const [x, y, z] = wire.axis;
  const axes = places.map(
    ({ frame = UPRIGHT }): Vector => blend(1, blend(x, frame[0], y, frame[1]), z, frame[2]),
  );
  if (axes.some((axis) => dot(axis, axes[0]) < 1 - 1e-9))
    throw new InputError(
      'wire theory couples only parallel wires, and this geometry turns them different ways',
    );
  const isSized = wire.thicknessM !== undefined;
  const wires = {
    form: wire.form,
    axis: axes[0],
    lengthM: wire.lengthM * (isSized ? 1 : spec.lengthShare),
    thicknessM: wire.thicknessM ?? spec.thicknessM,
    feedOhm: spec.feedOhm,
    positions: wire.form === 'rod' ? positions.map((value, at) => (at % 3 === 2 ? 0 : value)) : positions,
  };
  return solvedWires([wires, frequencyHz]);
}

/**
 * Each element is taken to radiate in one way only, in proportion to the current at its terminals. For a patch it is
 * the voltage, since a short there silences it.
 */
function ofMeasurement(spec: Of<'measured'>, { places }: Layout, element: Element, frequencyHz: number) {
  const stored = restoreNetwork(spec.network);
  const order = places.length;
  if (stored.ports !== order)
    throw new InputError(
      `the measured coupling has ${stored.ports} ports, but the array has ${order} elements`,
    );
  const { network, warnings } = interpolate(stored, Float64Array.of(frequencyHz));
  const { s } = renormalise(network, systemReference(order));
  const sooner = polar(1, 4 * Math.PI * frequencyHz * spec.leadS);
  const atTerminals = matrixOf(order, (row, column) => mul(valueAt(s, row, column), sooner));
  return {
    coupled: { s, modes: combined(1, diagonal(order, ONE), element.plateM ? 1 : -1, atTerminals) },
    warnings,
  };
}

/** @throws InputError where it does not suit these elements, or has no data at that frequency */
export function couplingOf(
  spec: CouplingSpec | undefined,
  layout: Layout,
  element: Element,
  frequencyHz: number,
): { coupled?: Coupled; warnings?: string[] } {
  if (spec?.kind === 'wires') return { coupled: ofWires(spec, layout, element, frequencyHz) };
  return spec?.kind === 'measured' ? ofMeasurement(spec, layout, element, frequencyHz) : {};
}
