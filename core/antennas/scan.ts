import { abs } from '../numerics/complex.ts';
import { amplitudeDb, linspace, powerDb } from '../numerics/scalar.ts';
import { orFault } from '../problems/input-error.ts';
import type { ArrayAnalysis } from './analyse-array.ts';
import { elevationAt, towardIn } from './cut.ts';
import { driveOf, type Excited, excite } from './excite.ts';
import { gainOffsets } from './gains.ts';

/** How each element is matched as the beam is steered through one plane. */
export interface ActiveMatch {
  readonly phiDeg: number;
  readonly anglesDeg: Float64Array;
  /** For each element, at each angle. NaN where it is not fed. */
  readonly elementsDb: readonly Float64Array[];
  /** All that comes back, over all that is sent. */
  readonly totalDb: Float64Array;
}

const ANGLES = 91;
/** Stands for no reflection at all. */
const MATCHED_DB = -100;

/** @returns nothing unless coupled elements have ideal weights. Nulls are left out, since the beam would cross them. */
export function activeMatch({ setting, cut }: ArrayAnalysis): ActiveMatch | undefined {
  const { excitation } = setting.spec;
  if (excitation.kind !== 'ideal' || !setting.shown.coupled) return undefined;
  const anglesDeg = linspace(-90, 90, ANGLES);
  const kind = excitation.steering.kind === 'delay' ? 'delay' : 'angle';
  const isRound = cut.plane === 'azimuth' && setting.shown.layout.extentsM[1] > 0;
  const drives = Array.from(anglesDeg, (angle) => {
    const toward = towardIn(isRound ? cut : elevationAt(cut.phiDeg), angle);
    return orFault(() => driveOf(setting, { ...excitation, nulls: [], steering: { kind, ...toward } }));
  });
  return {
    phiDeg: cut.phiDeg,
    anglesDeg,
    elementsDb: setting.shown.layout.places.map((_, index) =>
      Float64Array.from(drives, (drive) =>
        'fault' in drive || abs(drive.sent[index]) === 0
          ? Number.NaN
          : Math.max(MATCHED_DB, amplitudeDb(abs(drive.returned[index]) / abs(drive.sent[index]))),
      ),
    ),
    totalDb: Float64Array.from(drives, (drive) =>
      'fault' in drive
        ? Number.NaN
        : Math.max(MATCHED_DB, powerDb(1 - drive.acceptedPower / drive.availablePower)),
    ),
  };
}

/** The beam's realised gain when it is not steered, less what it is now. Null where a design steers it. */
export function scanLossDb(analysis: ArrayAnalysis): number | null {
  const { setting } = analysis;
  const { excitation } = setting.spec;
  if (excitation.kind !== 'ideal') return null;
  const { steering } = excitation;
  if (steering.kind === 'phase-step' ? steering.xDeg === 0 && steering.yDeg === 0 : steering.thetaDeg === 0)
    return 0;
  const realisedDbi = ({ field, lobes, drive }: Excited): number =>
    field.dbi(lobes.beam.power) + gainOffsets(setting.shown.element, drive).realisedDb;
  const unsteered = orFault(() =>
    excite(setting, { ...excitation, nulls: [], steering: { kind: 'angle', thetaDeg: 0, phiDeg: 0 } }),
  );
  return 'fault' in unsteered ? null : realisedDbi(unsteered) - realisedDbi(analysis);
}
