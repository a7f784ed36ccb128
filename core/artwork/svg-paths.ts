import type { Polygon } from '../geometry/plane.ts';
import type { Hole } from './artwork.ts';

export const mm = (metres: number): number => Math.round(metres * 1e7) / 1e4;

/** Contours as one SVG path in millimetres. In one path, shapes that abut show no seam. */
export function contourPath(contours: readonly Polygon[]): string {
  return contours.map((polygon) => `M${polygon.map(({ x, y }) => `${mm(x)} ${mm(y)}`).join('L')}Z`).join('');
}

export function holesPath(holes: readonly Hole[]): string {
  return holes
    .map(({ centre, diameterM }) => {
      const r = mm(diameterM / 2);
      return `M${mm(centre.x - diameterM / 2)} ${mm(centre.y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
    })
    .join('');
}
