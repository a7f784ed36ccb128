import { add, type Complex, complex, conj, mul, polar, scale, sub, ZERO } from '../numerics/complex.ts';
import { InputError } from '../problems/input-error.ts';
import type { Aperture } from './aperture.ts';
import { powerOf } from './drive.ts';
import { dot, type Vector } from './vectors.ts';

/** A condition that adds less than this share of its own size to those before it is already met by them. */
const REDUNDANT = 1e-16;

/** What a unit weight on each element adds to x, y and z of the field in one direction. */
function conditionsFor({ layout, lots, wavelengthM }: Aperture, direction: Vector): Complex[][] {
  const conditions = [0, 1, 2].map(() => layout.places.map(() => ZERO));
  const field = new Float64Array(6);
  for (const { element, members } of lots) {
    element.field(...direction, field);
    for (const index of members) {
      const phase = polar(1, (2 * Math.PI * dot(layout.places[index].at, direction)) / wavelengthM);
      for (const [axis, condition] of conditions.entries())
        condition[index] = mul(phase, complex(field[2 * axis], field[2 * axis + 1]));
    }
  }
  return conditions;
}

/**
 * The weights nearest to these, in least squares, that send nothing in some directions (Steyskal, 1982).
 * @param isFree the others are left as they are
 * @throws InputError where that leaves nothing
 */
export function withNulls(
  aperture: Aperture,
  weights: readonly Complex[],
  directions: readonly Vector[],
  isFree: readonly boolean[],
): Complex[] {
  const overlap = (a: readonly Complex[], b: readonly Complex[]): Complex =>
    a.reduce((sum, value, index) => (isFree[index] ? add(sum, mul(value, conj(b[index]))) : sum), ZERO);
  const basis: Complex[][] = [];
  let nulled = [...weights];
  for (const conditions of directions.map((direction) => conditionsFor(aperture, direction))) {
    const size = conditions.reduce((sum, condition) => sum + overlap(condition, condition).re, 0);
    for (const condition of conditions) {
      const rest = basis.reduce((left, known) => {
        const share = overlap(left, known);
        return left.map((value, index) => sub(value, mul(share, known[index])));
      }, condition);
      const norm = overlap(rest, rest).re;
      if (norm <= REDUNDANT * size) continue;
      const normal = rest.map((value) => scale(value, 1 / Math.sqrt(norm)));
      const sent = nulled.reduce((sum, weight, index) => add(sum, mul(weight, normal[index])), ZERO);
      nulled = nulled.map((weight, index) =>
        isFree[index] ? sub(weight, mul(sent, conj(normal[index]))) : weight,
      );
      basis.push(normal);
    }
  }
  if (powerOf(nulled) > 1e-12 * powerOf(weights)) return nulled;
  throw new InputError(
    'the nulls leave no beam: one lies on it or on a grating lobe, or there are as many as there are elements',
  );
}
