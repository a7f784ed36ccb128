import { FIRST_FREE, kernelInstance } from '../../numerics/kernel-instance.ts';
import { kernelBytes } from './compiled-kernels.js';

/**
 * An array factor. For each of at most `BATCH` unit vectors it gives the real and imaginary part toward it, and then
 * toward its opposite. The answer holds until any factor is asked again.
 */
export type Factor = (directions: Float64Array) => Float64Array;

export const BATCH = 2048;

type Kernel = (
  data: number,
  directions: number,
  count: number,
  sums: number,
  size: number,
  secondSize: number,
) => void;

/** The exports of assembly/index.ts. */
type Kernels = Record<'sumWaves' | 'readGrid' | 'readSphere' | 'readRing' | 'readLine', Kernel>;

const [DIRECTIONS, SUMS, TABLES] = [0, 24, 56].map((bytes) => FIRST_FREE + bytes * BATCH);

interface Started {
  readonly kernel: Kernel;
  readonly memory: Float64Array;
  /** Where the data goes. */
  readonly at: number;
  holds?: Float64Array;
}

/**
 * Makes the factors of one kernel. They share its memory, which holds the data of the last that was asked.
 * @param tablesOf what the kernel finds just before the data
 */
export function factorsBy(
  name: keyof Kernels,
  tablesOf: () => Float64Array = () => new Float64Array(),
): (data: Float64Array, size: number, secondSize?: number) => Factor {
  let started: Started | undefined;
  const start = (dataBytes: number): Started => {
    const tables = tablesOf();
    const at = TABLES + tables.byteLength;
    const { kernels, buffer } = kernelInstance<Kernels>(kernelBytes, at + dataBytes);
    const memory = new Float64Array(buffer);
    memory.set(tables, TABLES / 8);
    return { kernel: kernels[name], memory, at };
  };
  return (data, size, secondSize = 0) =>
    (directions) => {
      if (!started || started.memory.byteLength < started.at + data.byteLength)
        started = start(data.byteLength);
      const { kernel, memory, at } = started;
      if (started.holds !== data) memory.set(data, at / 8);
      started.holds = data;
      const count = directions.length / 3;
      memory.set(directions, DIRECTIONS / 8);
      kernel(at, DIRECTIONS, count, SUMS, size, secondSize);
      return memory.subarray(SUMS / 8, SUMS / 8 + 4 * count);
    };
}
