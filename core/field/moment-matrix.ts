import { type Complex, complex, scale } from '../numerics/complex.ts';
import { MU_0 } from '../numerics/constants.ts';
import { sum } from '../numerics/lists.ts';
import { type Matrix, matrixOf } from '../numerics/matrix.ts';
import { ELEMENT_LENGTH, sharesAt } from './fill/elements.ts';
import type { System } from './fill/system.ts';
import { type Green, type GreenAt, PAIR_KINDS, TABLE_ROWS } from './green/tables.ts';
import { startKernels } from './kernels.ts';

/** A system's matrix in the kernels' memory, with its static integrals done. */
export interface MomentMatrix {
  /** Fills and factors the matrix, and returns the admittances between the sources. */
  admittances(frequencyHz: number, green: GreenAt): Matrix;
  /** Every unknown current, interleaved, for voltages on the sources at the frequency last solved. */
  currents(volts: readonly Complex[]): Float64Array;
}

const triangle = (rows: number): number => (rows * (rows + 1)) / 2;
const tilesFor = (rows: number): number => Math.ceil(rows / 2);

/** In the order of the Layout record. */
function arrayBytes({ elements, shares, points, unknowns, sources }: System) {
  const count = elements.length / ELEMENT_LENGTH;
  const tileRows = tilesFor(unknowns) + tilesFor(sources.length);
  return {
    elements: elements.byteLength,
    shares: shares.byteLength,
    points: points.byteLength,
    statics: 16 * triangle(count),
    staticTable: 32 * TABLE_ROWS,
    tables: 32 * TABLE_ROWS * PAIR_KINDS,
    factors: 64 * PAIR_KINDS,
    potentials: 32 * count,
    matrix: 64 * triangle(tileRows),
    pivots: 32 * tileRows,
    spare: 64 * tileRows,
  };
}

export const matrixBytes = (system: System): number => sum(Object.values(arrayBytes(system)));

export function momentMatrix(system: System, { staticTable, rowsPerRootM }: Green): MomentMatrix {
  const { unknowns, sources, local } = system;
  const bytes = arrayBytes(system);
  const { kernels, buffer, layout, address } = startKernels(bytes, TABLE_ROWS);
  const memory = new Float64Array(buffer);
  /** The real part's index. The imaginary part is 2 on. */
  const entry = (row: number, column: number): number =>
    kernels.entryAt(address.matrix, Math.max(row, column), Math.min(row, column)) >>> 3;
  const count = system.elements.length / ELEMENT_LENGTH;
  const tileRows = tilesFor(unknowns);
  const firstSource = 2 * tileRows;

  for (const name of ['elements', 'points'] as const) memory.set(system[name], address[name] / 8);
  memory.set(staticTable, address.staticTable / 8);
  kernels.setTableScale(rowsPerRootM);
  for (let row = 0; row < count; row++) kernels.fillStaticRow(layout, row);

  const localEntries = Uint32Array.from({ length: local.length / 4 }, (_, i) =>
    entry(local[4 * i], local[4 * i + 1]),
  );

  function fill({ tables, factors, perSquare, betaSquared }: GreenAt): void {
    memory.set(sharesAt(system.shares, betaSquared), address.shares / 8);
    memory.set(tables, address.tables / 8);
    memory.set(factors, address.factors / 8);
    memory.fill(0, address.matrix / 8, (address.matrix + bytes.matrix) / 8);
    for (let row = 0; row < count; row++) kernels.fillRow(layout, row);
    for (let i = 0; i < local.length; i += 4) {
      const at = localEntries[i / 4];
      memory[at] += local[i + 2] + local[i + 3] * perSquare.re;
      memory[at + 2] += local[i + 3] * perSquare.im;
    }
    if (unknowns < firstSource) memory[entry(unknowns, unknowns)] = 1;
    for (const [source, driven] of sources.entries())
      for (const unknown of driven) memory[entry(firstSource + source, unknown)] = 1;
  }

  function factor(): void {
    for (let done = 0; done < tileRows; ) done = kernels.factorBlock(layout, done, tileRows);
    kernels.reduceSources(layout, tileRows, tileRows + tilesFor(sources.length));
  }

  // The matrix is an impedance over jωμ0.
  let omegaMu = 0;
  return {
    admittances(frequencyHz, green) {
      omegaMu = 2 * Math.PI * frequencyHz * MU_0;
      fill(green);
      factor();
      return matrixOf(sources.length, (row, column) => {
        const at = entry(firstSource + row, firstSource + column);
        return scale(complex(-memory[at + 2], memory[at]), 1 / omegaMu);
      });
    },
    currents(volts) {
      const x = new Float64Array(2 * unknowns);
      const subtractRow = (row: number, columns: number, re: number, im: number): void => {
        const start = entry(row, 0);
        for (let column = 0; column < columns; column++) {
          const at = start + 8 * (column >> 1) + (column & 1);
          x[2 * column] -= re * memory[at] - im * memory[at + 2];
          x[2 * column + 1] -= re * memory[at + 2] + im * memory[at];
        }
      };
      for (const [source, { re, im }] of volts.entries())
        subtractRow(firstSource + source, unknowns, -im / omegaMu, re / omegaMu);
      for (let row = unknowns - 1; row > 0; row--) subtractRow(row, row, x[2 * row], x[2 * row + 1]);
      return x;
    },
  };
}
