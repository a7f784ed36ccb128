import { least } from '../numerics/least.ts';
import { tidy, toDegrees, toRadians } from '../numerics/scalar.ts';
import type { Aperture } from './aperture.ts';
import {
  type Circle,
  directionOn,
  halfPowerAngles,
  highestOtherLobe,
  type Peak,
  peakNear,
  sidelobeDbOf,
  type Trace,
  traceOf,
} from './cut-figures.ts';
import type { FarField } from './far-field.ts';
import { type Lobes, lobesApart, NOISE, sizesOf, TIE } from './lobes.ts';
import { cross, dot, reportedDegrees, type Vector, X, Y, Z } from './vectors.ts';

/**
 * An `elevation` plane holds the z axis: its angles are from +z, positive toward φ and negative away from it.
 * The `azimuth` plane is x–y: its angles are from +y, positive toward +x, and its φ is 0.
 */
export interface Plane {
  readonly plane: 'elevation' | 'azimuth';
  readonly phiDeg: number;
}

export const AZIMUTH: Plane = { plane: 'azimuth', phiDeg: 0 };
export const elevationAt = (phiDeg: number): Plane => ({ plane: 'elevation', phiDeg });

/** The direction at one of a plane's angles. */
export const towardIn = ({ plane, phiDeg }: Plane, angleDeg: number): { thetaDeg: number; phiDeg: number } =>
  plane === 'azimuth' ? { thetaDeg: 90, phiDeg: 90 - angleDeg } : { thetaDeg: angleDeg, phiDeg };

/** The pattern in one plane. */
export interface Cut extends Plane {
  readonly peakDeg: number;
  readonly peakDbi: number;
  /** Can lie beyond ±90°. Null where the power never falls to half. */
  readonly halfPowerDeg: readonly [low: number, high: number] | null;
  /** The highest other lobe, grating lobes included, against the peak. Null without one. */
  readonly sidelobeDb: number | null;
  /** Ascending. */
  readonly gratingLobesDeg: readonly number[];
  /** Samples from −180° to 180°, for plots. */
  readonly anglesDeg: Float64Array;
  readonly dbi: Float64Array;
}

/** A flat array has a mirror image of its array factor behind it, and so has a line along x in the azimuth plane. */
export function circleOf(
  { plane, phiDeg }: Plane,
  { layout }: Pick<Aperture, 'layout'>,
  beam: Vector,
): Circle {
  if (plane === 'azimuth')
    return { zero: Y, side: X, isOneSided: layout.isFlat && layout.extentsM[1] === 0 && beam[1] >= 0 };
  const side: Vector = [Math.cos(toRadians(phiDeg)), Math.sin(toRadians(phiDeg)), 0];
  return { zero: Z, side, isOneSided: layout.isFlat && beam[2] >= 0 };
}

const holds = ({ zero, side }: Circle, direction: Vector): boolean =>
  Math.abs(dot(cross(zero, side), direction)) < 1e-7;

/** The plane through the beam: the one that was asked for, wherever that holds the beam. */
export function beamPlane(aperture: Aperture, askedDeg: number, beam: Vector): Plane {
  const { extentsM, isFlat } = aperture.layout;
  const through = (phiDeg: number, direction: Vector): boolean =>
    holds(circleOf(elevationAt(phiDeg), aperture, beam), direction);
  const line = extentsM[0] > 0 !== extentsM[1] > 0 && isFlat ? (extentsM[0] > 0 ? X : Y) : undefined;
  const isUpright = aperture.element.wire?.form === 'rod' || (!isFlat && extentsM[2] === 0);
  if (isUpright && Math.abs(beam[2]) < 1e-4 && extentsM.some(Boolean)) return AZIMUTH;
  // Only the plane along a line shows its beam at its true width.
  const preferredDeg = line && !through(askedDeg, line) ? 90 * line[1] : askedDeg;
  if (through(preferredDeg, beam)) return elevationAt(preferredDeg);
  const turn = reportedDegrees(Math.atan2(beam[1], beam[0])) - preferredDeg;
  return elevationAt(tidy(preferredDeg + turn - 180 * Math.ceil(turn / 180 - 0.5)));
}

/** The angle at which a trace passes nearest to a direction, counted in beamwidths. */
function nearestAngle(trace: Trace, sizes: readonly number[], direction: Vector): number {
  if (holds(trace, direction)) return Math.atan2(dot(direction, trace.side), dot(direction, trace.zero));
  const reach = trace.isOneSided ? Math.PI / 2 + 1e-9 : Math.PI;
  return least(
    [...trace.angles.filter((angle) => Math.abs(angle) <= reach)],
    (angle) => lobesApart(sizes, directionOn(trace, angle), direction) + 1e-9 * Math.abs(angle),
  );
}

/** The highest lobe of a trace; among equals, the one that `start` lies on. */
function highestLobe(trace: Trace, start: number): Peak {
  const near = peakNear(trace, start);
  const other = highestOtherLobe(trace, near);
  return other && other.power > near.power * TIE ? other : near;
}

/** A plane passes through a lobe where it comes within its half-power contour. */
const HALF_BEAM = 0.443;
/** Grating lobes past so many count only if the plane holds their very centre. */
const SOUGHT = 24;

/** The cut in any plane. Its peak is the beam if the plane holds it, and otherwise its highest lobe. */
export function cutOf(field: FarField, aperture: Aperture, { beam, gratings }: Lobes, plane: Plane): Cut {
  const trace = traceOf(field, circleOf(plane, aperture, beam.direction));
  const sizes = sizesOf(aperture);
  const start = nearestAngle(trace, sizes, beam.direction);
  const peak = holds(trace, beam.direction) ? { angle: start, power: beam.power } : highestLobe(trace, start);
  const runsAlongNull = peak.power < beam.power * NOISE;
  const halfPower = runsAlongNull ? null : halfPowerAngles(trace, peak);
  const gratingLobesDeg = gratings
    .filter(({ centre }, index) => index < SOUGHT || holds(trace, centre))
    .map(({ centre }) => ({ centre, angle: nearestAngle(trace, sizes, centre) }))
    .filter(({ centre, angle }) => lobesApart(sizes, directionOn(trace, angle), centre) <= HALF_BEAM)
    .map(({ angle }) => reportedDegrees(peakNear(trace, angle).angle));
  return {
    ...plane,
    peakDeg: reportedDegrees(peak.angle),
    peakDbi: field.dbi(peak.power),
    halfPowerDeg: halfPower && [reportedDegrees(halfPower[0]), reportedDegrees(halfPower[1])],
    sidelobeDb: runsAlongNull ? null : sidelobeDbOf(trace, peak),
    gratingLobesDeg: gratingLobesDeg.sort((a, b) => a - b),
    anglesDeg: trace.angles.map(toDegrees),
    dbi: trace.samples.map(field.dbi),
  };
}

/** The half-power width at right angles to a circle through the beam. Null where the power never falls to half. */
export function widthAcrossDeg(field: FarField, { zero, side }: Circle, { beam }: Lobes): number | null {
  const trace = traceOf(field, { zero: beam.direction, side: cross(zero, side), isOneSided: false }, true);
  const edges = halfPowerAngles(trace, { angle: 0, power: beam.power });
  return edges && reportedDegrees(edges[1] - edges[0]);
}
