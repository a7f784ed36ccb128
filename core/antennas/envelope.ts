import { mul, polar, ZERO } from '../numerics/complex.ts';
import { normalFrom, seededRandom } from '../numerics/random.ts';
import { amplitudeFromDb, toDegrees, toRadians } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import type { ArrayAnalysis } from './analyse-array.ts';
import { sourcesOf } from './aperture.ts';
import type { ArraySpec } from './array-spec.ts';
import { type Cut, circleOf } from './cut.ts';
import { peakNear, sidelobeDbOf, traceOf } from './cut-figures.ts';
import { NULL_DBI } from './far-field.ts';
import { radiationOf } from './radiation.ts';

/** The 5th, 50th and 95th percentile. */
export type Spread<Value = number> = readonly [low: Value, median: Value, high: Value];

/** One cut of many arrays, each with errors of its own. The sources send the same power to all of them. */
export interface Envelope {
  readonly anglesDeg: Float64Array;
  readonly dbi: Spread<Float64Array>;
  /** Of the peak, against that of the array without errors. */
  readonly peakDb: Spread;
  readonly pointingDeg: Spread;
  /** Against each array's own peak. Null where most have no sidelobe. */
  readonly sidelobeDb: Spread | null;
}

const SHARES = [0.05, 0.5, 0.95];
/** In terms summed: about ten seconds. */
const MOST_COST = 4e9;

function spreadOf(values: ArrayLike<number>): Spread {
  const sorted = Float64Array.from(values).sort();
  const [low, median, high] = SHARES.map((share) => sorted[Math.round(share * (sorted.length + 1)) - 1]);
  return [low, median, high];
}

/** @throws InputError where so many trials of so large an array would take too long */
export function envelopeOf(
  { setting: { shown }, drive, field, lobes }: ArrayAnalysis,
  cut: Cut,
  { amplitudeDb, phaseDeg, failedShare, trials, seed }: NonNullable<ArraySpec['errors']>,
): Envelope {
  const each = cut.anglesDeg.length * field.exactCost;
  if (trials * each > MOST_COST)
    throw new InputError(
      `${trials} trials of this array would take too long; ask for at most ${Math.floor(MOST_COST / each)}`,
    );
  const random = seededRandom(seed);
  const circle = circleOf(cut, shown, lobes.beam.direction);
  const runs = Array.from({ length: trials }, () => {
    const sent = drive.sent.map((wave) => {
      const error = polar(
        amplitudeFromDb(amplitudeDb * normalFrom(random)),
        toRadians(phaseDeg * normalFrom(random)),
      );
      return random() < failedShare ? ZERO : mul(wave, error);
    });
    // The whole array's extent keeps the angles the same where an outer element has failed.
    const radiation = { ...radiationOf(sourcesOf(shown, sent), shown.frequencyHz), extents: field.extents };
    const trace = traceOf(radiation, circle);
    const peak = peakNear(trace, toRadians(cut.peakDeg));
    return { samples: trace.samples, peak, sidelobeDb: sidelobeDbOf(trace, peak) };
  });
  const levels = Array.from(cut.anglesDeg, (_, index) => spreadOf(runs.map(({ samples }) => samples[index])));
  const [low, median, high] = SHARES.map((_, which) =>
    Float64Array.from(levels, (level) => field.dbi(level[which])),
  );
  const sidelobes = spreadOf(runs.map(({ sidelobeDb }) => Math.min(sidelobeDb ?? NULL_DBI, -NULL_DBI)));
  return {
    anglesDeg: cut.anglesDeg,
    dbi: [low, median, high],
    peakDb: spreadOf(runs.map(({ peak }) => field.dbi(peak.power) - cut.peakDbi)),
    pointingDeg: spreadOf(runs.map(({ peak }) => toDegrees(peak.angle) - cut.peakDeg)),
    sidelobeDb: sidelobes[1] > NULL_DBI ? sidelobes : null,
  };
}
