import { climb } from '../numerics/climb.ts';
import type { Aperture } from './aperture.ts';
import type { FarField } from './far-field.ts';
import { isVisible } from './steering.ts';
import { blend, dot, frameFacing, HORIZON_TOLERANCE, inFront, unit, type Vector } from './vectors.ts';

export interface Lobe {
  readonly direction: Vector;
  readonly power: number;
}

interface GratingLobe extends Lobe {
  /** Where the array factor peaks. The element's pattern pulls the lobe itself away from there. */
  readonly centre: Vector;
}

export interface Lobes {
  /** The top of the steered lobe; or the strongest lobe, if none is steered into visible space. */
  readonly beam: Lobe;
  /** The elements send nothing where it is steered. */
  readonly isDark: boolean;
  readonly strongest: Lobe;
  readonly gratings: readonly GratingLobe[];
  /** The highest skirt that a grating lobe from beyond the horizon raises on it; 0 without one. */
  readonly skirtPower: number;
}

/** Powers within this ratio are equal. */
export const TIE = 1 + 1e-9;
/** Lobes this far below the peak (150 dB) are rounding noise in the nulls. */
export const NOISE = 1e-15;
/** Grating lobes past so many are taken where the array factor peaks. */
const CLIMBED = 40;
/** Off a grid, a grating lobe is where the elements add again to this share of their sum. */
const IN_PHASE = 0.8;

/** Along x, y and z, in wavelengths. A lobe is about its inverse wide, in direction cosine. */
export const sizesOf = ({ layout: { extentsM, grid }, wavelengthM }: Aperture): number[] =>
  extentsM.map((extentM, axis) => (extentM + (grid?.pitchM[axis] ?? 0)) / wavelengthM);

/** How many beamwidths lie between two directions. */
export const lobesApart = (sizes: readonly number[], a: Vector, b: Vector): number =>
  Math.hypot(...sizes.map((size, axis) => size * (a[axis] - b[axis])));

function intoVisibleSpace([u, v]: readonly number[]): readonly number[] {
  const radius = Math.hypot(u, v);
  return radius < 1 - HORIZON_TOLERANCE ? [u, v] : [u / radius, v / radius];
}

/** The top of the lobe that a direction lies on. A flat array's lobes are even in u and v, and end at its horizon. */
function lobeAt(field: Pick<FarField, 'power'>, aperture: Aperture, start: Vector): Lobe {
  const sizes = sizesOf(aperture);
  const stepFor = (size: number): number => 1 / (16 * Math.max(1, size));
  if (!aperture.layout.isFlat) {
    const [across, up] = frameFacing(start);
    const toward = ([p, q]: readonly number[]): Vector => unit(blend(1, start, 1, blend(p, across, q, up)));
    const step = stepFor(Math.max(...sizes));
    const { at, value } = climb(
      (point) => field.power(toward(point)),
      [0, 0],
      [step, step],
      (point) => point,
    );
    return { direction: toward(at), power: value };
  }
  const toward = ([u, v]: readonly number[]): Vector => [
    u,
    v,
    inFront(u, v)[2] * (start[2] < 0 ? -1 : 1) + 0,
  ];
  const power = (point: readonly number[]): number => field.power(toward(point));
  const summit = climb(power, start.slice(0, 2), sizes.slice(0, 2).map(stepFor), intoVisibleSpace);
  // A line's lobe is a cone. Where that is equally strong all round, take it in the plane through the line.
  const inPlane = summit.at.map((cosine, axis) => (sizes[axis] === 0 ? 0 : cosine));
  const mirrored = summit.at.map((cosine, axis) => (sizes[axis] === 0 ? Math.abs(cosine) : cosine));
  const at = [inPlane, mirrored].find((point) => power(point) * TIE >= summit.value) ?? summit.at;
  return { direction: toward(at), power: summit.value };
}

/** Where a flat grid adds in phase again, out to one past each horizon, from broadside outward. */
function repeatsOf({ layout: { grid }, wavelengthM }: Aperture, [u, v]: Vector): Vector[] {
  if (!grid) return [];
  const [x, y] = grid.pitchM.map((pitchM) => pitchM / wavelengthM);
  const repeats: Vector[] = [];
  for (let m = Math.floor((-1 - u) * x); m <= Math.ceil((1 - u) * x); m++) {
    const shift = grid.isStaggered ? m / 2 : 0;
    for (let n = Math.floor((-1 - v) * y + shift); n <= Math.ceil((1 - v) * y + shift); n++)
      if (m !== 0 || n !== 0) repeats.push(inFront(u + (m && m / x), v + (y && (n - shift) / y)));
  }
  return repeats.sort((a, b) => Math.hypot(a[0], a[1]) - Math.hypot(b[0], b[1]));
}

/** Those of some lobes toward which the elements' phases are as they are toward the beam. */
function repeatsAmong(aperture: Aperture, beam: Lobe, lobes: readonly Lobe[]): GratingLobe[] {
  const { layout, wavelengthM } = aperture;
  const sizes = sizesOf(aperture);
  const found: Lobe[] = [beam];
  for (const lobe of lobes) {
    const shift = blend((2 * Math.PI) / wavelengthM, blend(1, lobe.direction, -1, beam.direction));
    const [re, im] = [Math.cos, Math.sin].map((part) =>
      layout.places.reduce((sum, { at }) => sum + part(dot(at, shift)), 0),
    );
    const isApart = found.every(({ direction }) => lobesApart(sizes, direction, lobe.direction) > 1);
    if (isApart && Math.hypot(re, im) >= IN_PHASE * layout.places.length) found.push(lobe);
  }
  return found.slice(1).map((lobe) => ({ ...lobe, centre: lobe.direction }));
}

const strongestOf = (lobes: readonly Lobe[]): Lobe =>
  lobes.reduce((best, lobe) => (lobe.power > best.power * TIE ? lobe : best));

/** @param aim absent, the beam is the strongest lobe; among equals, the nearest to +z */
export function findLobes(field: FarField, aperture: Aperture, aim: Vector | undefined): Lobes {
  const { isFlat, grid } = aperture.layout;
  const sizes = sizesOf(aperture);
  const climbed = (start: Vector): Lobe => lobeAt(field, aperture, start);
  const found = field.summits.map(climbed).sort((a, b) => b.direction[2] - a.direction[2]);
  const steered = aim ? climbed(aim) : strongestOf(found);
  const centre = aim ?? steered.direction;
  const repeats = isFlat ? repeatsOf(aperture, centre) : [];
  const gratings =
    isFlat && grid
      ? repeats.filter(isVisible).map((repeat, index) => ({
          ...(index < CLIMBED ? climbed(repeat) : { direction: repeat, power: field.power(repeat) }),
          centre: repeat,
        }))
      : repeatsAmong(aperture, steered, found);
  const strongest = strongestOf([steered, ...gratings, ...found]);
  const pitches = sizes.map((size, axis) => size / (grid?.counts[axis] ?? 1));
  const skirtPower = repeats
    .filter((repeat) => !isVisible(repeat))
    .map(unit)
    // Where the main lobe itself reaches the horizon, the power there is no grating lobe's.
    .filter((edge) => edge.some((cosine, axis) => Math.abs(cosine - centre[axis]) * pitches[axis] > 0.5))
    .reduce((highest, edge) => Math.max(highest, field.power(edge)), 0);
  const isDark = steered.power <= NOISE * strongest.power;
  return {
    beam: isVisible(centre) && !isDark ? steered : strongest,
    isDark,
    strongest,
    gratings,
    skirtPower,
  };
}
