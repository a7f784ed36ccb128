import { interpolateViridis, rgb } from 'd3';
import { dbiToward, forEachDirection, type PatternGrid } from '../../../core/antennas/pattern-grid.ts';
import type { Vector } from '../../../core/antennas/vectors.ts';
import { clamp } from '../../../core/numerics/scalar.ts';

/** The array's plane parts the surface, so the halves and that plane can be painted one over the other. */
export type Half = 'front' | 'back';

/** The pattern as triangles. The radius goes from 0 at the floor to 1 at the peak, evenly in dB. */
export interface Surface {
  readonly pattern: PatternGrid;
  readonly rangeDb: number;
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly triangles: Readonly<Record<Half, Uint32Array>>;
}

export const COLOUR_STEPS = 256;

/** RGBA bytes from the floor to the peak. The map's darkest end is left out, as shading would be lost in it. */
export const LEVEL_COLOURS = Uint8Array.from(
  Array.from({ length: COLOUR_STEPS }, (_, step) => {
    const { r, g, b } = rgb(interpolateViridis(0.06 + (0.94 * step) / (COLOUR_STEPS - 1)));
    return [r, g, b, 255];
  }).flat(),
);

/** Red, green, blue and alpha at a share of the way from the floor to the peak. */
export function levelColour(share: number): Uint8Array {
  const at = 4 * Math.round(clamp(share, 0, 1) * (COLOUR_STEPS - 1));
  return LEVEL_COLOURS.subarray(at, at + 4);
}

export const levelCss = (share: number): string => `rgb(${levelColour(share).slice(0, 3).join()})`;

/** A lamp over the viewer's left shoulder, in view space. It is mild, so that colours still read as levels. */
export const LIGHT = { direction: [-0.36, 0.48, 0.8], ambient: 0.56, diffuse: 0.46 } as const;

export function radiusOf({ pattern, rangeDb }: Pick<Surface, 'pattern' | 'rangeDb'>, dbi: number): number {
  return Math.max(0, 1 + (dbi - pattern.peakDbi) / rangeDb);
}

/** From central differences along the grid. Where those vanish, at a pole or in a null, the normal is radial. */
function normalsOf(pattern: PatternGrid, p: Float32Array): Float32Array {
  const { rows, columns } = pattern;
  const normals = new Float32Array(p.length);
  forEachDirection(pattern, (index, x, y, z) => {
    const row = Math.floor(index / columns);
    const column = index % columns;
    const up = 3 * (row > 0 ? index - columns : index);
    const down = 3 * (row < rows - 1 ? index + columns : index);
    // The first and last columns are the same meridian.
    const left = 3 * (column > 0 ? index - 1 : index + columns - 2);
    const right = 3 * (column < columns - 1 ? index + 1 : index - columns + 2);
    const ax = p[down] - p[up];
    const ay = p[down + 1] - p[up + 1];
    const az = p[down + 2] - p[up + 2];
    const bx = p[right] - p[left];
    const by = p[right + 1] - p[left + 1];
    const bz = p[right + 2] - p[left + 2];
    const nx = ay * bz - az * by + 1e-12 * x;
    const ny = az * bx - ax * bz + 1e-12 * y;
    const nz = ax * by - ay * bx + 1e-12 * z;
    const length = Math.sqrt(nx * nx + ny * ny + nz * nz);
    normals[3 * index] = nx / length;
    normals[3 * index + 1] = ny / length;
    normals[3 * index + 2] = nz / length;
  });
  return normals;
}

/** Two triangles for each cell of the grid that rises above the floor on one side of the array. */
function trianglesOf({ rows, columns }: PatternGrid, p: Float32Array, side: 1 | -1): Uint32Array {
  const indices = new Uint32Array(6 * (rows - 1) * (columns - 1));
  let count = 0;
  for (let a = 0; a < (rows - 1) * columns; a++) {
    const b = a + columns;
    const height = p[3 * a + 2] + p[3 * a + 5] + p[3 * b + 2] + p[3 * b + 5];
    if (a % columns === columns - 1 || side * height <= 0) continue;
    indices[count++] = a;
    indices[count++] = b;
    indices[count++] = b + 1;
    indices[count++] = a;
    indices[count++] = b + 1;
    indices[count++] = a + 1;
  }
  return indices.slice(0, count);
}

export function surfaceOf(pattern: PatternGrid, rangeDb: number): Surface {
  const scale = { pattern, rangeDb };
  const positions = new Float32Array(3 * pattern.dbi.length);
  forEachDirection(pattern, (index, x, y, z) => {
    const radius = radiusOf(scale, pattern.dbi[index]);
    positions[3 * index] = radius * x;
    positions[3 * index + 1] = radius * y;
    positions[3 * index + 2] = radius * z;
  });
  return {
    ...scale,
    positions,
    normals: normalsOf(pattern, positions),
    triangles: { front: trianglesOf(pattern, positions, 1), back: trianglesOf(pattern, positions, -1) },
  };
}

/** The point inside the surface that is nearest to the viewer, of those between a point and the viewer. */
function nearestInside(
  surface: Surface,
  from: Vector,
  toViewer: Vector,
  reach: number,
  step: number,
): Vector | null {
  for (let distance = reach; distance >= 0; distance -= step) {
    const x = from[0] + distance * toViewer[0];
    const y = from[1] + distance * toViewer[1];
    const z = from[2] + distance * toViewer[2];
    const radius = Math.sqrt(x * x + y * y + z * z);
    if (radius < 1 && radius < radiusOf(surface, dbiToward(surface.pattern, [x, y, z]))) return [x, y, z];
  }
  return null;
}

/** What the viewer sees of the surface in line with a point of the screen's plane through the origin. */
export function pickSurface(surface: Surface, [x, y, z]: Vector, toViewer: Vector): Vector | null {
  return nearestInside(surface, [x - toViewer[0], y - toViewer[1], z - toViewer[2]], toViewer, 2, 0.001);
}

/** For points on the viewer's side of the origin. */
export function isHidden(surface: Surface, point: Vector, toViewer: Vector): boolean {
  return nearestInside(surface, point, toViewer, 1, 1 / 64) !== null;
}
