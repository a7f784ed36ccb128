import { absSquared, complex, interleaved } from '../numerics/complex.ts';
import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { powerDb, toRadians } from '../numerics/scalar.ts';
import { formatFixed, formatNumber } from '../units/format.ts';
import type { SteeringSpec } from './array-spec.ts';
import type { Cut } from './cut.ts';
import { sidelobeDbOf, traceOf } from './cut-figures.ts';
import type { Drive } from './drive.ts';
import { ISOTROPIC } from './elements.ts';
import type { Excited, Setting } from './excite.ts';
import { kindOf } from './kinds.ts';
import type { Layout } from './layout.ts';
import type { Lobe, Lobes } from './lobes.ts';
import { radiationOf } from './radiation.ts';
import { isVisible } from './steering.ts';
import { type TaperSpec, taperAmplitudes, taperKinds } from './tapers.ts';
import { anglesOf, type Vector, X, Z } from './vectors.ts';

const LISTED_LOBES = 6;
/** A taper may fall this far short of its level without a warning, in dB. */
const TAPER_SLACK_DB = 0.5;

const DARK =
  'The elements send nothing toward where it is steered. The figures are those of the strongest lobe.';

const degrees = (value: number): string => `${formatFixed(value, 1)}°`;

function direction(lobe: Lobe): string {
  const { thetaDeg, phiDeg } = anglesOf(lobe.direction);
  return `θ ${degrees(thetaDeg)}, φ ${degrees(phiDeg)}`;
}

function idleSteering({ extentsM, isFlat, grid }: Layout, steering: SteeringSpec): string | undefined {
  if (!grid && steering.kind === 'phase-step' && steering.yDeg !== 0)
    return 'The elements lie on no grid, so the step along y has no effect. That along x goes from each to the next.';
  if (!isFlat) return undefined;
  if (steering.kind !== 'phase-step' && Math.abs(steering.thetaDeg) > 90)
    return 'A flat array cannot be steered behind itself. The beam is the mirror image of that direction, in front.';
  const asked =
    steering.kind !== 'phase-step'
      ? [Math.cos, Math.sin].map((part) => steering.thetaDeg * part(toRadians(steering.phiDeg)))
      : [steering.xDeg, steering.yDeg];
  const idle = ['x', 'y'].filter((_, axis) => extentsM[axis] === 0 && Math.abs(asked[axis]) > 1e-9);
  if (idle.length === 0) return undefined;
  return `The array is one element wide along ${idle.join(' and ')}, so steering that way has no effect.`;
}

function invisibleBeam(aim: Vector | undefined): string | undefined {
  if (!aim || isVisible(aim)) return undefined;
  return (
    `The phases put the beam outside visible space (sin θ = ${formatNumber(Math.hypot(...aim))}). ` +
    'The figures are those of the strongest lobe that remains.'
  );
}

function gratingLobes({ gratings, skirtPower, beam }: Lobes, cut: Cut): string | undefined {
  if (gratings.length === 0) {
    if (skirtPower < beam.power / 4) return undefined;
    const level = formatFixed(powerDb(skirtPower / beam.power), 1);
    return `A grating lobe lies just beyond the horizon, where its flank reaches ${level} dB.`;
  }
  const allInCut = cut.gratingLobesDeg.length === gratings.length;
  const places = allInCut ? cut.gratingLobesDeg.map(degrees) : gratings.map(direction);
  const listed = places.slice(0, LISTED_LOBES).join(allInCut ? ', ' : '; ');
  const rest = places.length > LISTED_LOBES ? ` and ${places.length - LISTED_LOBES} more` : '';
  return `Grating ${places.length === 1 ? 'lobe' : 'lobes'} at ${listed}${rest}. Reduce the spacing or the steering.`;
}

function outshoneBeam({ beam, strongest }: Lobes): string | undefined {
  const excessDb = powerDb(strongest.power / beam.power);
  if (excessDb < 0.05) return undefined;
  return (
    `The lobe at ${direction(strongest)} is ${formatFixed(excessDb, 1)} dB stronger than the steered beam, ` +
    'and the directivity is that of this lobe.'
  );
}

/** The highest sidelobe of one side's amplitudes alone: isotropic, unsteered and half a wavelength apart. */
function ownSidelobeDb(taper: TaperSpec, count: number): number | null {
  const weights = interleaved(Array.from(taperAmplitudes(taper, count), (amplitude) => complex(amplitude)));
  const positions = Float64Array.from({ length: 3 * count }, (_, at) => (at % 3 ? 0 : at / 6));
  const line = radiationOf([{ element: ISOTROPIC, positions, weights }], SPEED_OF_LIGHT);
  return sidelobeDbOf(traceOf(line, { zero: Z, side: X, isOneSided: true }), {
    angle: 0,
    power: line.power(Z),
  });
}

function missedTaper({ grid }: Layout, taper: TaperSpec, cut: Cut): string | undefined {
  const { label, model } = kindOf(taperKinds, taper);
  const { promisedDb } = model(taper);
  if (promisedDb === undefined) return undefined;
  // A cut through the beam of a planar array can pass by the sidelobes that lie along its two axes.
  const alongAxes = grid?.counts.every((count) => count > 1)
    ? grid.counts.map((count) => ownSidelobeDb(taper, count))
    : [];
  const reachedDb = Math.max(...[cut.sidelobeDb, ...alongAxes].filter((level) => level !== null));
  if (reachedDb <= TAPER_SLACK_DB - promisedDb) return undefined;
  return (
    `The ${label} taper is set for ${formatNumber(-promisedDb)} dB, ` +
    `but this array's sidelobes reach ${formatFixed(reachedDb, 1)} dB.`
  );
}

function overdriven({ sent, returned }: Drive): string | undefined {
  const strong = 0.01 * Math.max(...sent.map(absSquared));
  const index = sent.findIndex(
    (wave, at) => absSquared(wave) > strong && absSquared(returned[at]) > absSquared(wave),
  );
  if (index < 0) return undefined;
  return `Element ${index + 1} sends back more power than it is sent, which it takes from the others.`;
}

export function arrayWarnings(
  { spec: { excitation }, shown }: Setting,
  { aim, lobes, drive }: Excited,
  cut: Cut,
): string[] {
  const isIdeal = excitation.kind === 'ideal';
  return [
    ...shown.warnings,
    isIdeal ? idleSteering(shown.layout, excitation.steering) : undefined,
    invisibleBeam(aim) ?? (lobes.isDark ? DARK : undefined),
    gratingLobes(lobes, cut),
    outshoneBeam(lobes),
    isIdeal ? missedTaper(shown.layout, excitation.taper, cut) : undefined,
    shown.coupled && overdriven(drive),
  ].filter((warning) => warning !== undefined);
}
