import { type Chain, responseOf, reversed } from '../matching/chain.ts';
import { type Figures, judge } from '../matching/figures.ts';
import type { Ladders, Spec } from '../matching/match-design.ts';
import { interpolate } from '../networks/interpolate.ts';
import { entry, type Network, setEntry } from '../networks/network.ts';
import { parameterName } from '../networks/parameter-name.ts';
import { abs, add, sub } from '../numerics/complex.ts';
import { mean } from '../numerics/lists.ts';
import { asDrawn, builtModel } from './built-board.ts';
import { atBoardEdge, sizeOf, valuesOf } from './extension.ts';
import { type Overlay, pointsOf } from './overlay.ts';
import type { Explanation } from './parameters.ts';

/** What the built board does, or would do with trimmed ladders. */
export type Predictor = (ladders?: Ladders) => { chain: Chain; response: Network };

/**
 * The measurement plus the change in the model, so that whatever the fit has missed is carried along. Entries that
 * were not measured are the model's.
 */
export function predictor(overlay: Overlay, raw: Network, { asBuilt, extensions }: Explanation): Predictor {
  const model = builtModel(overlay, raw.frequencyHz);
  const measured = atBoardEdge(raw, extensions, overlay);
  const untrimmed = responseOf(model(asBuilt));
  return (ladders) => {
    const chain = model(asBuilt, ladders);
    const modelled = responseOf(chain);
    const response = { ...modelled, s: modelled.s.slice() };
    for (const { row, column } of overlay.entries) {
      for (const point of raw.frequencyHz.keys()) {
        const missed = sub(entry(measured, point, row, column), entry(untrimmed, point, row, column));
        setEntry(response, point, row, column, add(entry(modelled, point, row, column), missed));
      }
    }
    return { chain, response };
  };
}

/** The measurement at the band's two ends, and at up to `most` of its own points between them. */
export function inBand({ raw, band }: Overlay, most = 401): Network {
  const own = pointsOf(raw, most, band).frequencyHz;
  const between = own.filter((hertz) => hertz > band.lowHz * (1 + 1e-9) && hertz < band.highHz * (1 - 1e-9));
  return interpolate(raw, Float64Array.from(new Set([band.lowHz, ...between, band.highHz]))).network;
}

export function figuresBy(predict: Predictor, spec: Spec, ladders?: Ladders): Figures {
  const { chain, response } = predict(ladders);
  return judge(chain, spec, response);
}

/** One of the worst figures in the band. */
export interface Reading {
  readonly label: string;
  readonly valueDb: number;
  /** Absent where the spec sets it no limit. */
  readonly isMet?: boolean;
}

/** Those of the figures that the measurement holds. */
export function readingsOf({ entries, spec }: Overlay, { reflectionDb, gainDb }: Figures): Reading[] {
  const has = (row: number, column: number): boolean =>
    entries.some((which) => which.row === row && which.column === column);
  const readings = reflectionDb.flatMap((valueDb, port): Reading[] => {
    const isMet = [spec.source, spec.load][port] ? undefined : valueDb <= -spec.returnLossDb;
    return has(port, port) ? [{ label: parameterName(2, port, port), valueDb, isMet }] : [];
  });
  if (!gainDb || !has(1, 0)) return readings;
  const isMet = spec.minGainDb === undefined ? undefined : gainDb.min >= spec.minGainDb;
  return [...readings, { label: 'gain', valueDb: gainDb.min, isMet }];
}

/** Whether the magnitudes, which no port extension changes much, suit the board far better the other way round. */
function looksSwapped({ entries }: Overlay, raw: Network, drawn: Network): boolean {
  if (raw.ports === 1) return false;
  const [straight, turned] = [drawn, reversed(drawn)].map((model) => {
    const misses = entries.flatMap((which) => {
      const size = Math.max(sizeOf(raw, which), sizeOf(model, which));
      const modelled = valuesOf(model, which);
      return valuesOf(raw, which).map((value, point) => ((abs(value) - abs(modelled[point])) / size) ** 2);
    });
    return Math.sqrt(mean(misses));
  });
  return straight > 0.05 && turned < straight / 2;
}

/** A measurement and its simulations at the board's edges, all at the same frequencies. */
export interface Comparison {
  readonly measured: Network;
  readonly drawn: Network;
  readonly fitted?: Network;
  readonly trimmed?: Network;
  /** The worst in the band: measured where that was done, and otherwise simulated. */
  readonly figures: Figures;
  readonly warnings: readonly string[];
}

const SHOWN_POINTS = 401;

export function compare(overlay: Overlay, fit?: Explanation, trimmed?: Ladders): Comparison {
  const raw = pointsOf(overlay.raw, SHOWN_POINTS);
  const model = builtModel(overlay, raw.frequencyHz);
  const known = fit ?? { asBuilt: asDrawn(overlay), extensions: overlay.extensions };
  const drawn = responseOf(model(asDrawn(overlay)));
  const swap = looksSwapped(overlay, raw, drawn)
    ? ['The ports look swapped: the measurement suits the board far better the other way round.']
    : [];
  return {
    measured: atBoardEdge(raw, known.extensions, overlay),
    drawn,
    fitted: fit && responseOf(model(fit.asBuilt)),
    trimmed: trimmed && predictor(overlay, raw, known)(trimmed).response,
    figures: figuresBy(predictor(overlay, inBand(overlay), known), overlay.spec),
    warnings: [...swap, ...overlay.warnings],
  };
}
