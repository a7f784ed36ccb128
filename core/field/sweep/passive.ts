import { add, complex, mul, scale, ZERO } from '../../numerics/complex.ts';
import { combined, type Matrix, matrixOf, orderOf, transposed } from '../../numerics/matrix.ts';
import { orthogonalise } from '../../numerics/singular-values.ts';

/**
 * The nearest reciprocal and passive S, and the gain that had to go. Calibration cannot remove what a source radiates
 * to the circuit, and that can leave a singular value a little over 1.
 */
export function madePassive(s: Matrix): { s: Matrix; excess: number } {
  const order = orderOf(s);
  const even = combined(0.5, s, 0.5, transposed(s));
  // Being symmetric, its rows are its columns.
  const { w, v, lengths } = orthogonalise(
    Array.from({ length: order }, (_, row) => even.subarray(2 * order * row, 2 * order * (row + 1))),
  );
  const excess = Math.max(0, Math.max(...lengths) - 1);
  if (excess === 0) return { s: even, excess };
  const clipped = matrixOf(order, (row, column) =>
    lengths.reduce((sum, length, k) => {
      const term = mul(
        complex(w[k][2 * row], w[k][2 * row + 1]),
        complex(v[k][2 * column], -v[k][2 * column + 1]),
      );
      return add(sum, scale(term, 1 / Math.max(1, length)));
    }, ZERO),
  );
  return { s: combined(0.5, clipped, 0.5, transposed(clipped)), excess };
}
