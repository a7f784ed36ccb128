import type { Network } from '../networks/network.ts';
import { type Complex, interleaved } from '../numerics/complex.ts';
import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { applied } from '../numerics/matrix.ts';
import { InputError } from '../problems/input-error.ts';
import { formatNumber, formatQuantity } from '../units/format.ts';
import type { ArraySpec } from './array-spec.ts';
import { couplingOf, withOwnMatch } from './coupling.ts';
import { type Element, elementKinds } from './elements.ts';
import { kindOf } from './kinds.ts';
import { type Layout, layoutOf } from './layout.ts';
import { tableElement } from './patterns/table-element.ts';
import type { Coupled, ElementModel, Sources } from './radiator.ts';
import { type Frame, HORIZON_TOLERANCE } from './vectors.ts';

/** What an array takes from the designs that it names. */
export interface Linked {
  /** The design that feeds it, with its controls set, at one frequency. */
  feed?(frequencyHz: number): Network;
  /** The design that is its element. */
  element?(frequencyHz: number): Element;
  /** The coupling of its patches, where it has been solved. */
  coupled?(frequencyHz: number): Coupled;
  /** The phase step along x, where a chain sets it. */
  readonly stepDeg?: number;
  readonly warnings?: readonly string[];
}

/** An array's elements where they stand, at one frequency. */
export interface Aperture {
  readonly layout: Layout;
  readonly frequencyHz: number;
  readonly wavelengthM: number;
  readonly element: Element;
  readonly coupled?: Coupled;
  /** The elements by the way that they are turned, each lot with its pattern in the array's axes. */
  readonly lots: readonly { readonly element: ElementModel; readonly members: readonly number[] }[];
  readonly warnings: readonly string[];
}

/** In wavelengths. The number of grating lobes grows with the spacing. */
const MAX_SPACING = 20;

function turned(element: ElementModel, [[ax, ay, az], [bx, by, bz], [cx, cy, cz]]: Frame): ElementModel {
  return {
    ...element,
    field(x, y, z, out) {
      element.field(x * ax + y * ay + z * az, x * bx + y * by + z * bz, x * cx + y * cy + z * cz, out);
      for (let part = 0; part < 2; part++) {
        const a = out[part];
        const b = out[2 + part];
        const c = out[4 + part];
        out[part] = a * ax + b * bx + c * cx;
        out[2 + part] = a * ay + b * by + c * cy;
        out[4 + part] = a * az + b * bz + c * cz;
      }
    },
  };
}

function lotsOf({ places }: Layout, element: Element): Aperture['lots'] {
  const lots = new Map<string, { element: ElementModel; members: number[] }>();
  for (const [index, place] of places.entries()) {
    const frame = element.isFaceless ? undefined : place.frame;
    const key = frame?.join() ?? '';
    const lot = lots.get(key) ?? { element: frame ? turned(element, frame) : element, members: [] };
    lots.set(key, lot);
    lot.members.push(index);
  }
  return [...lots.values()];
}

function elementOf(
  { element, frequencyHz: designHz }: ArraySpec,
  linked: Linked,
  frequencyHz: number,
): Element {
  if (element.kind === 'imported') return tableElement(element.table);
  if (element.kind !== 'design')
    return kindOf(elementKinds, element).model(element)(
      SPEED_OF_LIGHT / frequencyHz,
      SPEED_OF_LIGHT / designHz,
    );
  if (!linked.element) throw new RangeError('an array whose element is a design needs that design');
  return linked.element(frequencyHz);
}

/** An imported pattern serves within this share of its own frequency without a warning. */
const NEAR_FREQUENCY = 0.1;

function patternWarnings({ element }: ArraySpec, frequencyHz: number): string[] {
  const ownHz = element.kind === 'imported' ? element.table.frequencyHz : undefined;
  if (!ownHz || Math.abs(frequencyHz / ownHz - 1) <= NEAR_FREQUENCY) return [];
  const [own, used] = [ownHz, frequencyHz].map((hertz) => formatQuantity(hertz, 'frequency'));
  return [`The element’s pattern is for ${own}, and is used unchanged at ${used}.`];
}

/** @throws InputError where the elements cannot stand so, or cannot be coupled as asked */
export function apertureOf(spec: ArraySpec, linked: Linked, frequencyHz: number): Aperture {
  const layout = layoutOf(spec);
  const wavelengthM = SPEED_OF_LIGHT / frequencyHz;
  const spacing = Math.max(...(layout.grid?.pitchM ?? [0])) / wavelengthM;
  if (spacing > MAX_SPACING * (1 + HORIZON_TOLERANCE)) {
    throw new InputError(
      `the elements are ${formatNumber(spacing)} wavelengths apart, and the limit is ${MAX_SPACING}; ` +
        'check the spacing and the frequency',
    );
  }
  const element = withOwnMatch(elementOf(spec, linked, frequencyHz), frequencyHz);
  if (element.wire?.form === 'rod' && !layout.isFlat)
    throw new InputError('rods stand on one flat ground, so all must be at the same z and face +z');
  const { coupled, warnings = [] } = couplingOf(spec.coupling, layout, element, frequencyHz);
  return {
    layout,
    frequencyHz,
    wavelengthM,
    element,
    coupled: linked.coupled?.(frequencyHz) ?? coupled,
    lots: lotsOf(layout, element),
    warnings: [...(linked.warnings ?? []), ...patternWarnings(spec, frequencyHz), ...warnings],
  };
}

/** What radiates when these waves are sent to the elements. */
export function sourcesOf({ layout, lots, coupled }: Aperture, waves: readonly Complex[]): Sources[] {
  if (coupled?.radiate) return coupled.radiate(interleaved(waves));
  const weights = coupled ? applied(coupled.modes, waves) : waves;
  return lots.flatMap(({ element, members }) => {
    const live = members.filter((index) => weights[index].re !== 0 || weights[index].im !== 0);
    const positions = new Float64Array(3 * live.length);
    for (const [at, index] of live.entries()) positions.set(layout.places[index].at, 3 * at);
    return live.length > 0
      ? [{ element, positions, weights: interleaved(live.map((index) => weights[index])) }]
      : [];
  });
}
