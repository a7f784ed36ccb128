import { type Artwork, byNet, GROUND_NET } from '../artwork/artwork.ts';
import { holeFreePieces } from '../geometry/hole-free.ts';
import { contains, edgesOf } from '../geometry/measure.ts';
import { boundsOf, boxCentre, type Point, type Polygon, point } from '../geometry/plane.ts';
import { unite } from '../geometry/regions.ts';
import { least } from '../numerics/least.ts';

export interface KicadNet {
  /** From 1, which is ground. KiCad keeps 0 for what has no net. */
  readonly code: number;
  readonly name: string;
  /** The number of its pads in the footprint. */
  readonly pad: string;
  /** Simple pieces with no holes. */
  readonly top: readonly Polygon[];
  readonly bottom: readonly Polygon[];
  readonly cover: readonly Polygon[];
}

/** Ground, and then the other nets from left to right. */
export function kicadNets(artwork: Artwork): KicadNet[] {
  const sides = [artwork.top, artwork.bottom, artwork.cover?.copper ?? []];
  const others = [...byNet(sides.flat())]
    .filter(([name]) => name !== GROUND_NET)
    .map(([name, shapes]) => ({ name, ...boxCentre(boundsOf(shapes.flatMap(({ polygon }) => polygon))) }))
    .sort((a, b) => a.x - b.x);
  const netsBySide = sides.map(byNet);
  return [GROUND_NET, ...others.map(({ name }) => name)]
    .flatMap((name) => {
      const [top, bottom, cover] = netsBySide.map((nets) =>
        unite((nets.get(name) ?? []).map(({ polygon }) => polygon)),
      );
      // KiCad would ask for tracks between the separate pieces of one net, such as the letters of a text.
      const isApart = name !== GROUND_NET && bottom.length + cover.length === 0;
      return isApart ? top.map((region) => [[region], [], []]) : [[top, bottom, cover]];
    })
    .map((regions, index) => {
      const [top, bottom, cover] = regions.map((side) => side.flatMap(holeFreePieces));
      return {
        code: index + 1,
        name: index ? `N${index}` : 'GND',
        pad: index ? `${index}` : 'GND',
        top,
        bottom,
        cover,
      };
    });
}

/** A point well inside a simple polygon: the middle of the roomiest of its slices between corners. */
export function anchorOf(polygon: Polygon): Point {
  const levels = [...new Set(polygon.map(({ y }) => y))].sort((a, b) => a - b);
  const edges = edgesOf(polygon);
  const slices = levels.slice(1).flatMap((high, index) => {
    const y = (high + levels[index]) / 2;
    const crossings = edges
      .filter(({ from, to }) => from.y < y !== to.y < y)
      .map(({ from, to }) => from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y))
      .sort((a, b) => a - b);
    return Array.from({ length: crossings.length / 2 }, (_, pair) => {
      const [left, right] = crossings.slice(2 * pair);
      return { middle: point((left + right) / 2, y), roomM: Math.min(right - left, high - levels[index]) };
    });
  });
  return least(slices, ({ roomM }) => -roomM).middle;
}

/** The net of the top copper at a place. */
export const netAt = (place: Point, nets: readonly KicadNet[]): KicadNet | undefined =>
  nets.find(({ top }) => top.some((piece) => contains(piece, place)));
