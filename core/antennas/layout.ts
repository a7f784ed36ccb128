import { tidy } from '../numerics/scalar.ts';
import type { ArraySpec, GeometrySpec } from './array-spec.ts';
import { type Arrangement, type Place, shapeKinds } from './geometries.ts';
import { kindOf } from './kinds.ts';
import { extentsOf, frameFacing, unit, vectorAt } from './vectors.ts';

/** Where an array's elements stand, with the user's moves. */
export interface Layout extends Arrangement {
  /** x, y and z of each, in metres. */
  readonly positions: Float64Array;
  /** Along x, y and z, in metres. */
  readonly extentsM: readonly number[];
  /** All lie at one height and face +z. */
  readonly isFlat: boolean;
}

/** Places that differ by less than this share of a pitch are on one line of a grid. */
const ON_LINE = 0.01;

/** The evenly spaced lines that some values lie on, if there are such. */
function linesOf(values: readonly number[]): { first: number; pitch: number; count: number } | undefined {
  const lines = [...new Set(values.map((value) => Math.round(value * 1e9) / 1e9))].sort((a, b) => a - b);
  const [first, count] = [lines[0], lines.length];
  const pitch = count > 1 ? tidy((lines[count - 1] - first) / (count - 1)) : 0;
  return lines.every((line, index) => Math.abs(line - first - index * pitch) <= ON_LINE * pitch)
    ? { first, pitch, count }
    : undefined;
}

/** A list that fills a rectangular grid is tapered and stepped as one. */
function listed(points: readonly (readonly number[])[]): Arrangement {
  const places = points.map(
    (point): Place => ({
      at: vectorAt(point, 0),
      ...(point.length > 3 && { frame: frameFacing(unit(vectorAt(point, 1))) }),
    }),
  );
  const [x, y] = [0, 1].map((axis) => linesOf(points.map((point) => point[axis])));
  if (!x || !y || x.count * y.count !== points.length) return { places };
  const indexOn = ({ first, pitch }: typeof x, value: number): number =>
    pitch && Math.round((value - first) / pitch);
  const cells = places.map(({ at }) => [indexOn(x, at[0]), indexOn(y, at[1])] as const);
  if (new Set(cells.map(([column, row]) => row * x.count + column)).size < cells.length) return { places };
  return {
    places: places.map((place, index) => ({ ...place, cell: cells[index] })),
    grid: { counts: [x.count, y.count], pitchM: [x.pitch, y.pitch] },
  };
}

export const arrangementOf = (geometry: GeometrySpec): Arrangement =>
  geometry.kind === 'list' ? listed(geometry.points) : kindOf(shapeKinds, geometry).model(geometry);

export function layoutOf({ geometry, edits = [] }: Pick<ArraySpec, 'geometry' | 'edits'>): Layout {
  const arrangement = arrangementOf(geometry);
  const places = [...arrangement.places];
  for (const { index, positionM } of edits)
    if (positionM) places[index] = { ...places[index], at: positionM };
  const positions = new Float64Array(3 * places.length);
  for (const [index, { at }] of places.entries()) positions.set(at, 3 * index);
  const extentsM = extentsOf(positions);
  const isFlat = extentsM[2] === 0 && places.every(({ frame }) => !frame || frame[2][2] === 1);
  return { places, grid: arrangement.grid, positions, extentsM, isFlat };
}
