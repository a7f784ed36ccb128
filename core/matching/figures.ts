import { entry, type Network } from '../networks/network.ts';
import { noiseFigureDb } from '../networks/noise.ts';
import { abs, type Complex } from '../numerics/complex.ts';
import { highest, lowest } from '../numerics/lists.ts';
import { amplitudeDb } from '../numerics/scalar.ts';
import type { Finding } from '../problems/finding.ts';
import { formatFixed, formatNumber } from '../units/format.ts';
import { missesOf } from './aims.ts';
import { boardNoise, type Chain, responseOf } from './chain.ts';
import type { Band, Spec } from './match-design.ts';

/** A board's worst values over a sweep, in dB. */
export interface Figures {
  /** The highest reflection at each port. */
  readonly reflectionDb: readonly number[];
  /** The furthest that each port is from its aim, which is what the spec judges. With no aim it is the reflection. */
  readonly missDb: readonly number[];
  /** Absent for a one-port. */
  readonly gainDb?: { readonly min: number; readonly max: number };
  /** From a source of the system impedance, `over` the part of the sweep that has noise data. */
  readonly noise?: { readonly maxDb: number; readonly centreDb?: number; readonly over: Band };
}

/** A perfect null is shown as −300 dB. */
export const levelDb = (wave: Complex): number => amplitudeDb(Math.max(1e-15, abs(wave)));

/** One entry of S over the sweep, in dB. */
export function traceDb(network: Network, row: number, column: number): number[] {
  return Array.from(network.frequencyHz, (_, point) => levelDb(entry(network, point, row, column)));
}

/** What a response alone tells, such as a measured one. */
export function figuresOf(network: Network): Figures {
  const reflectionDb = Array.from({ length: network.ports }, (_, port) =>
    highest(traceDb(network, port, port)),
  );
  if (network.ports === 1) return { reflectionDb, missDb: reflectionDb };
  const gains = traceDb(network, 1, 0);
  return { reflectionDb, missDb: reflectionDb, gainDb: { min: lowest(gains), max: highest(gains) } };
}

/** NaN wherever the noise of a device is not known. */
export const noiseTraceDb = (chain: Chain): number[] =>
  boardNoise(chain).map((noise) => (noise ? noiseFigureDb(noise) : Number.NaN));

function noiseFigures(chain: Chain, frequencyHz: Float64Array): Figures['noise'] {
  const trace = noiseTraceDb(chain);
  const known = frequencyHz.filter((_, point) => !Number.isNaN(trace[point]));
  if (known.length === 0) return undefined;
  const centreDb = trace[trace.length >> 1];
  return {
    maxDb: Math.max(...trace.filter((decibels) => !Number.isNaN(decibels))),
    centreDb: Number.isNaN(centreDb) ? undefined : centreDb,
    over: { lowHz: known[0], highHz: known[known.length - 1] },
  };
}

export function judge(chain: Chain, spec: Spec, response: Network = responseOf(chain)): Figures {
  return {
    ...figuresOf(response),
    missDb: missesOf(chain, response, spec).map((misses) => Math.max(...misses.map(levelDb))),
    noise: noiseFigures(chain, response.frequencyHz),
  };
}

export const returnLossOf = ({ missDb }: Figures): number => -Math.max(...missDb);

/** What the spec judges at a port: "S11", or "Source miss" where it has an aim. */
export function missLabel({ source, load }: Spec, port: number): string {
  return [source, load][port] ? `${['Source', 'Load'][port]} miss` : `S${port + 1}${port + 1}`;
}

export function specFindings(spec: Spec, { missDb, gainDb, noise }: Figures): Finding[] {
  const { returnLossDb, minGainDb, maxNoiseFigureDb } = spec;
  const missed = missDb.flatMap((worst, port) =>
    worst <= -returnLossDb
      ? []
      : [
          `${missLabel(spec, port)} rises to ${formatFixed(worst, 1)} dB in the band; the spec is ${formatNumber(-returnLossDb)} dB.`,
        ],
  );
  if (gainDb && minGainDb !== undefined && !(gainDb.min >= minGainDb)) {
    missed.push(
      `The gain falls to ${formatFixed(gainDb.min, 2)} dB in the band; the spec is ${formatNumber(minGainDb)} dB.`,
    );
  }
  if (noise && maxNoiseFigureDb !== undefined && noise.maxDb > maxNoiseFigureDb) {
    missed.push(
      `The noise figure rises to ${formatFixed(noise.maxDb, 2)} dB in the band; the spec is ${formatNumber(maxNoiseFigureDb)} dB.`,
    );
  }
  return missed.map((message) => ({ severity: 'error', message }));
}

export const isInSpec = (spec: Spec, figures: Figures): boolean => specFindings(spec, figures).length === 0;
