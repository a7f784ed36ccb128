// Quarter-wave lines in a row, and the resistors of a divider of several sections (Cohn, 1968). Impedances are over
// that of the output, and are listed from the other end.
import { add, type Complex, complex, div, ONE, sub, ZERO } from '../../numerics/complex.ts';
import { leastSquares } from '../../numerics/least-squares.ts';
import { seenThrough } from '../ideal-line.ts';

/** As the band shrinks the nulls run together, and no longer fix the values. */
const LEAST_HALF_BAND = 0.2;
/** No value is further than this factor from its estimate. */
const REACH = 30;

/**
 * The values that match the output at the nulls of a Chebyshev polynomial over the band.
 * @param halfBand half of the band, over its centre
 */
function nulling(
  estimates: readonly number[],
  halfBand: number,
  outputOf: (values: readonly number[], radians: number) => Complex,
): number[] {
  const { length } = estimates;
  const edge = Math.sin((Math.PI / 2) * Math.max(halfBand, LEAST_HALF_BAND));
  const nulls = estimates.map((_, k) => Math.acos(edge * Math.cos((Math.PI * (k + 0.5)) / length)));
  const valuesAt = (x: readonly number[]): number[] => estimates.map((at, k) => at * REACH ** (2 * x[k] - 1));
  const reflections = (x: readonly number[]): number[] =>
    nulls.flatMap((radians) => {
      const output = outputOf(valuesAt(x), radians);
      const { re, im } = div(sub(output, ONE), add(output, ONE));
      return [re, im];
    });
  const middle = estimates.map(() => 0.5);
  return valuesAt(leastSquares(reflections, middle, { iterations: 100, tolerance: 1e-6 }).x);
}

/** The lines that match an impedance to the output with equal ripple. */
export const steppedLines = (from: number, count: number, halfBand: number): number[] =>
  nulling(
    Array.from({ length: count }, (_, k) => from ** (1 - (k + 0.5) / count)),
    halfBand,
    (lines, radians) => lines.reduce((load, z0) => seenThrough(load, z0, radians), complex(from)),
  );

/** The resistance to ground after each line that matches the odd mode, for which the junction is a short. */
export const oddModeResistors = (lines: readonly number[], halfBand: number): number[] =>
  nulling(
    lines.map((_, k) => 1 + k),
    halfBand,
    (resistors, radians) =>
      lines.reduce(
        (load, z0, k) => div(ONE, add(div(ONE, seenThrough(load, z0, radians)), complex(1 / resistors[k]))),
        ZERO,
      ),
  );
