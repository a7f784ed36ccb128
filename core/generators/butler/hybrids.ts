import type { Site } from '../../parts/define-element.ts';
import { hybridCopper } from '../couplers/branch-line.ts';
import type { RingKey } from '../couplers/hybrid-ring.ts';
import type { Brief, Size } from '../define-generator.ts';
import { HALF_POWER_DB } from '../merits.ts';
import { tunedStart } from '../tune.ts';

/** What a hybrid or a crossover is tuned toward by itself. Only the ratios to its other limits matter. */
export const PIECE_LIMITS = { returnLossDb: 25, isolationDb: 25 };

/** They start where one hybrid is at its best by itself. */
export const hybridSizes = (brief: Brief): Record<RingKey, Size> =>
  tunedStart(hybridCopper, { ...PIECE_LIMITS, couplingDb: HALF_POWER_DB }, brief);

/** The width of the tees at the corners of a hybrid or a crossover. */
export const cornerWidth = (throughWidth: number, { lineWidthM }: Site): number =>
  Math.max(throughWidth, lineWidthM);
