import { surfaceResistance } from '../../lines/conductor.ts';
import { dielectricAt } from '../../lines/dielectric.ts';
import type { StackUp } from '../../lines/substrate.ts';
import { type Complex, complex, div, mul, ONE, sub, ZERO } from '../../numerics/complex.ts';
import { MU_0 } from '../../numerics/constants.ts';
import { sum } from '../../numerics/lists.ts';
import { startKernels } from '../kernels.ts';
import { groundDepths } from '../problem.ts';
import { FADE, sommerfeldOver } from './sommerfeld.ts';
import { meanPermittivity, mediumAt, typicalBetaSquared } from './spectrum.ts';

/** A table has four numbers a row. Its rows are evenly spaced in √ρ, and the kernels interpolate linearly. */
export const TABLE_ROWS = 1024;
/** Pairs of elements: patches; a patch and a post; lower posts; a lower and an upper; upper posts. */
export const PAIR_KINDS = 5;

/** What the Green's functions of one stack-up share over a band. */
export interface Green {
  readonly rowsPerRootM: number;
  /** The static kernels, the potentials without their 1/4πρ. */
  readonly staticTable: Float64Array;
  /** Its arrays hold until the next call. */
  at(frequencyHz: number, metal?: 'perfect'): GreenAt;
}

/** The Green's functions at one frequency: the static kernels times factors, and a smooth rest. */
export interface GreenAt {
  /** For each kind of pair, the complex factors of the four static kernels. */
  readonly factors: Float64Array;
  /** For each kind of pair, a table of the rest of the vector and the scalar potential. */
  readonly tables: Float64Array;
  /** The impedance of a square of copper, over jωμ0. */
  readonly perSquare: Complex;
  readonly betaSquared: number;
}

function copperPerSquare(stackUp: StackUp, frequencyHz: number): Complex {
  const { copperM, resistivityOhmM } = stackUp;
  if (copperM === 0 || resistivityOhmM === 0) return ZERO;
  const omegaMu = 2 * Math.PI * frequencyHz * MU_0;
  // Toward DC each face has half of the thickness.
  const ohm = Math.hypot(surfaceResistance(stackUp, frequencyHz), (2 * resistivityOhmM) / copperM);
  // The field inside the skin stores as much as it spends, until the copper is too thin to hold it.
  const smooth = surfaceResistance({ ...stackUp, roughnessM: 0 }, frequencyHz);
  const reactance = 1 / Math.hypot(1 / smooth, 6 / (omegaMu * copperM));
  return complex(reactance / omegaMu, -ohm / omegaMu);
}

const TABLE_BYTES = 32 * TABLE_ROWS;

export function greenOver(stackUp: StackUp, spanM: number, lowHz: number, highHz: number): Green {
  const depthsM = groundDepths(stackUp);
  const [belowM, aboveM = 0] = depthsM;
  const heightM = Math.min(...depthsM);
  const highest = mediumAt(stackUp, highHz).k0 * Math.sqrt(dielectricAt(stackUp, lowHz).epsR);
  const { path, measures, landing, radiiM, counts } = sommerfeldOver({
    spanM,
    heightM,
    wavenumbers: [mediumAt(stackUp, lowHz).k0, highest],
  });
  const [nodes, radii] = [path.length / 2, radiiM.length];
  const rowsPerRootM = (TABLE_ROWS - 2) / Math.sqrt(1.2 * spanM);
  const { epsR } = dielectricAt(stackUp, highHz);

  // In the order of the GreenLayout record.
  const bytes = {
    path: path.byteLength,
    measures: path.byteLength,
    radii: 8 * radii,
    counts: 8 * radii,
    weights: 16 * sum(counts),
    stencils: 56 * TABLE_ROWS,
    statics: 3 * path.byteLength,
    spectra: 6 * path.byteLength,
    values: 16 * radii,
    factors: 64 * PAIR_KINDS,
    tables: TABLE_BYTES * PAIR_KINDS,
  };
  const { kernels, buffer, layout, address } = startKernels(bytes, TABLE_ROWS);
  const array = (name: keyof typeof bytes): Float64Array =>
    new Float64Array(buffer, address[name], bytes[name] / 8);
  const [values, factors, tables] = [array('values'), array('factors'), array('tables')];
  const transform = (spectrum: number): void =>
    kernels.transform(layout, radii, address.spectra + spectrum * path.byteLength);
  array('path').set(path);
  array('measures').set(measures);
  array('radii').set(radiiM);
  array('counts').set(counts);
  kernels.fillWeights(layout, radii, landing, FADE);
  kernels.fillStencils(layout, radii, rowsPerRootM);

  kernels.fillStaticSpectra(layout, nodes, epsR, belowM, aboveM);
  for (let column = 0; column < 4; column++) {
    transform(column);
    kernels.tabulate(layout, address.tables + 8 * column, false);
  }
  // The image that was taken out of the potentials goes back in closed form.
  const staticTable = tables.slice(0, 4 * TABLE_ROWS);
  for (let row = 0; row < TABLE_ROWS; row++) {
    const image = 1 / (4 * Math.PI * Math.hypot((row / rowsPerRootM) ** 2, 2 * heightM));
    staticTable[4 * row] -= image;
    staticTable[4 * row + 1] -= image;
  }

  function at(frequencyHz: number, metal?: 'perfect'): GreenAt {
    const medium = mediumAt(stackUp, frequencyHz);
    const { k0, eps } = medium;
    const elastance = div(complex(-1 / (k0 * k0)), meanPermittivity(eps, depthsM));
    const perEps = mul(elastance, sub(eps, complex(epsR)));
    const perSquare = metal === 'perfect' ? ZERO : copperPerSquare(stackUp, frequencyHz);
    factors.set([ONE, elastance, perSquare, perEps].flatMap(({ re, im }) => [re, im]));
    kernels.fillSpectra(layout, nodes, k0, eps.re, eps.im, belowM, aboveM);
    transform(0);
    kernels.tabulate(layout, address.tables, true);
    // Between posts to one ground the static kernel is −ln ρ / 2π, times their depth.
    const postDepthsM = aboveM > 0 ? [0, 0, belowM, 0, aboveM] : [0, 0, belowM];
    for (const [kind, depthM] of postDepthsM.entries()) {
      transform(1 + kind);
      if (depthM > 0) {
        for (let i = 0; i < radii; i++) values[2 * i] += (depthM * Math.log(radiiM[i])) / (2 * Math.PI);
        factors[8 * kind + 2] = depthM;
      }
      kernels.tabulate(layout, address.tables + kind * TABLE_BYTES + 16, true);
    }
    return { factors, tables, perSquare, betaSquared: typicalBetaSquared(medium) };
  }
  return { rowsPerRootM, staticTable, at };
}
