import type { Point } from '../geometry/plane.ts';
import { add, type Complex, complex, scale, ZERO } from '../numerics/complex.ts';
import { ELEMENT_LENGTH, elementAt, SHARE, SHARE_LENGTH, sharesAt } from './fill/elements.ts';
import type { System } from './fill/system.ts';

/** A patch has a moment along x and y, in A·m. A post has a current toward the copper, `z`, in A. */
export interface ElementCurrent extends Record<'x' | 'y' | 'z', Complex> {
  readonly centre: Point;
  readonly areaM2: number;
}

/** Each element's current, from the unknowns'. */
export function elementCurrents(
  system: System,
  unknowns: Float64Array,
  betaSquared: number,
): ElementCurrent[] {
  const shares = sharesAt(system.shares, betaSquared);
  return Array.from({ length: system.elements.length / ELEMENT_LENGTH }, (_, index) => {
    const { centre, areaM2, layer, firstShare, shareCount } = elementAt(system.elements, index);
    const total = (field: number): Complex => {
      let sum = ZERO;
      for (
        let at = SHARE_LENGTH * firstShare;
        at < SHARE_LENGTH * (firstShare + shareCount);
        at += SHARE_LENGTH
      ) {
        const unknown = shares[at + SHARE.unknown];
        sum = add(sum, scale(complex(unknowns[2 * unknown], unknowns[2 * unknown + 1]), shares[at + field]));
      }
      return sum;
    };
    return {
      centre,
      areaM2,
      x: total(SHARE.moment),
      y: total(SHARE.moment + 1),
      z: layer > 0 ? total(SHARE.flow) : ZERO,
    };
  });
}
