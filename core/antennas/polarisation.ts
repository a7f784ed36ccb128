import { linspace, powerDb, toRadians } from '../numerics/scalar.ts';
import type { Aperture } from './aperture.ts';
import { type Circle, firstHalf, placeOf } from './cut-figures.ts';
import type { FarField } from './far-field.ts';
import { type Lobe, NOISE } from './lobes.ts';
import { blend, cross, dot, unit, type Vector, vectorAt, Z } from './vectors.ts';

/** The wanted polarisation: a complex field of unit power, toward an axis. */
export interface Wanted {
  readonly axis: Vector;
  readonly re: Vector;
  readonly im: Vector;
}

const partsAt = (fields: Float64Array, at: number): Vector[] =>
  [at, at + 1].map((first): Vector => [fields[first], fields[first + 2], fields[first + 4]]);

const powerOf = (parts: readonly Vector[]): number => parts.reduce((sum, part) => sum + dot(part, part), 0);

/** That of a flat array's element at broadside. Where that sends little, and in a curved array, it is the beam's. */
export function wantedPolarisation(field: FarField, { element, layout }: Aperture, beam: Lobe): Wanted {
  const [broadside, atBeam] = [Z, beam.direction].map((direction) => {
    const own = new Float64Array(6);
    element.field(...direction, own);
    return partsAt(own, 0);
  });
  const isForward = layout.isFlat && beam.direction[2] >= 0 && powerOf(broadside) > 0.01 * powerOf(atBeam);
  const parts = isForward ? broadside : partsAt(field.fields(Float64Array.from(beam.direction)), 0);
  const [re, im] = parts.map((part) => blend(1 / Math.sqrt(powerOf(parts)), part));
  return { axis: isForward ? Z : beam.direction, re, im };
}

/** The power that is not in the wanted polarisation, by Ludwig's third definition (1973). */
function crossPower(wanted: Wanted, direction: Vector, [re, im]: readonly Vector[]): number {
  const nearness = 1 + dot(wanted.axis, direction);
  if (nearness < 1e-9) return 0;
  const halfway = blend(1 / nearness, blend(1, wanted.axis, 1, direction));
  const [p, q] = [wanted.re, wanted.im].map((part) =>
    cross(direction, blend(1, part, -dot(part, direction), halfway)),
  );
  return (dot(re, p) - dot(im, q)) ** 2 + (dot(re, q) + dot(im, p)) ** 2;
}

/** The cross-polar directivity at a cut's angles. */
export function crossPolarDbi(
  field: FarField,
  wanted: Wanted,
  circle: Circle,
  anglesDeg: Float64Array,
): Float64Array {
  const directions = firstHalf(circle, anglesDeg.map(toRadians));
  const fields = field.fields(directions, true);
  return anglesDeg.map((_, index) => {
    const at = placeOf(index, anglesDeg);
    return field.dbi(
      crossPower(wanted, blend(at % 2 ? -1 : 1, vectorAt(directions, at >> 1)), partsAt(fields, 6 * at)),
    );
  });
}

/** A beam that never falls to half power is searched this far. */
const WIDEST_DEG = 120;

/**
 * The highest cross-polar level within the half-power contour of the beam, against the beam. Null without any.
 * @param widthsDeg of the beam along the circle, and across it
 */
export function crossPolarDb(
  field: FarField,
  wanted: Wanted,
  { zero, side }: Circle,
  beam: Lobe,
  widthsDeg: readonly (number | null)[],
): number | null {
  const across = cross(zero, side);
  const along = cross(across, beam.direction);
  const [first, second] = widthsDeg.map((width) => toRadians(Math.min(width ?? WIDEST_DEG, WIDEST_DEG)) / 2);
  const directions = [...linspace(0, 1.2, 13)].flatMap((reach) =>
    Array.from(linspace(0, 2 * Math.PI, 25).subarray(1), (turn) => {
      const aside = blend(first * Math.cos(turn), along, second * Math.sin(turn), across);
      const angle = reach * Math.hypot(...aside);
      return blend(Math.cos(angle), beam.direction, Math.sin(angle), unit(aside));
    }),
  );
  const fields = field.fields(Float64Array.from(directions.flat()), true);
  const highest = directions.reduce((most, direction, index) => {
    const parts = partsAt(fields, 12 * index);
    return powerOf(parts) >= 0.49 * beam.power ? Math.max(most, crossPower(wanted, direction, parts)) : most;
  }, 0);
  return highest > NOISE * beam.power ? powerDb(highest / beam.power) : null;
}
