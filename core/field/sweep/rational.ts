// The AAA algorithm (Nakatsukasa, Sète and Trefethen, 2018), with one set of poles for every entry of a matrix.
import { least } from '../../numerics/least.ts';
import { largestDifference, type Matrix } from '../../numerics/matrix.ts';
import { orthogonalise } from '../../numerics/singular-values.ts';
import { zeros } from '../../numerics/zeros.ts';

export interface Solved {
  readonly frequencyHz: number;
  readonly s: Matrix;
}

export type Fit = (frequencyHz: number) => Matrix;

/** Closer than this, more poles would only follow the noise of the integrals. */
const CLOSE_ENOUGH = 2e-5;

function barycentric(support: readonly Solved[], weights: Float64Array): Fit {
  return (frequencyHz) => {
    const terms = zeros(weights.length);
    let sumRe = 0;
    let sumIm = 0;
    for (let k = 0; k < support.length; k++) {
      const apartHz = frequencyHz - support[k].frequencyHz;
      if (apartHz === 0) return support[k].s;
      terms[2 * k] = weights[2 * k] / apartHz;
      terms[2 * k + 1] = weights[2 * k + 1] / apartHz;
      sumRe += terms[2 * k];
      sumIm += terms[2 * k + 1];
    }
    const norm = sumRe * sumRe + sumIm * sumIm;
    const value = new Float64Array(support[0].s.length);
    for (let k = 0; k < support.length; k++) {
      const re = (terms[2 * k] * sumRe + terms[2 * k + 1] * sumIm) / norm;
      const im = (terms[2 * k + 1] * sumRe - terms[2 * k] * sumIm) / norm;
      const { s } = support[k];
      for (let i = 0; i < s.length; i += 2) {
        value[i] += re * s[i] - im * s[i + 1];
        value[i + 1] += re * s[i + 1] + im * s[i];
      }
    }
    return value;
  };
}

/** The weights that best fit the other points: the least singular vector of the Loewner matrix. */
function weightsFor(support: readonly Solved[], others: readonly Solved[]): Float64Array {
  const columns = support.map(({ frequencyHz, s }) => {
    const column = new Float64Array(s.length * others.length);
    for (let at = 0; at < column.length; at++) {
      const other = others[Math.floor(at / s.length)];
      column[at] = (other.s[at % s.length] - s[at % s.length]) / (other.frequencyHz - frequencyHz);
    }
    return column;
  });
  const { v, lengths } = orthogonalise(columns);
  return v[lengths.indexOf(Math.min(...lengths))];
}

/** A rational function through some of the points and near the rest. It is symmetric if they are. */
export function rationalFit(points: readonly Solved[]): Fit {
  const ports = Math.sqrt(points[0].s.length / 2);
  // A symmetric circuit repeats its entries, so each point is trusted with only one equation a port.
  const mostSupport = Math.max(2, Math.floor((ports * points.length + 1) / (ports + 1)));
  const support = [points[0]];
  let fit: Fit = () => points[0].s;
  while (support.length < Math.min(mostSupport, points.length - 1)) {
    const rest = points.filter((point) => !support.includes(point));
    const miss = (point: Solved): number => largestDifference(fit(point.frequencyHz), point.s);
    const worst = least(rest, (point) => -miss(point));
    if (miss(worst) < CLOSE_ENOUGH) break;
    support.push(worst);
    fit = barycentric(
      [...support],
      weightsFor(
        support,
        rest.filter((point) => point !== worst),
      ),
    );
  }
  return fit;
}
