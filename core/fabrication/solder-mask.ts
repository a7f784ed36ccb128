import { type Artwork, type CopperShape, GROUND_NET } from '../artwork/artwork.ts';
import { SLACK_M } from '../artwork/rules-layer.ts';
import { circlePolygon } from '../geometry/arcs.ts';
import { holeFreePieces } from '../geometry/hole-free.ts';
import { depthIn } from '../geometry/measure.ts';
import type { Polygon } from '../geometry/plane.ts';
import { common, contoursOf, unite } from '../geometry/regions.ts';
import { EDGE_SETBACK } from '../parts/launch.ts';
import type { Build } from './build.ts';

/** Mask this many substrate heights from a line is outside nearly all of its fringing field. */
const BARE_HEIGHTS = 3;
/** Allows for a mask that is out of register. */
const PAD_MARGIN_M = 0.1e-3;
/** Room round a hole for a screw's seat or a pin's solder. */
const HOLE_MARGIN_M = 0.5e-3;

/** Where each outer face of the board has no mask, in simple pieces with no holes. */
export function maskOpenings(
  { top, bottom, cover, holes, outline }: Artwork,
  { stackUp, process, parts }: Build,
): Record<'top' | 'bottom', Polygon[]> {
  const grown = (polygons: readonly Polygon[], marginM: number): Polygon[] =>
    unite(polygons, marginM).flatMap(holeFreePieces);
  const lines = (shapes: readonly CopperShape[]): Polygon[] =>
    grown(
      shapes.filter(({ net, isSignal }) => isSignal || net !== GROUND_NET).map(({ polygon }) => polygon),
      BARE_HEIGHTS * stackUp.heightM,
    );
  const seats = holes
    .filter(({ unplated, diameterM }) => unplated || diameterM > process.viaDrillM)
    .map(({ centre, diameterM }) => circlePolygon(centre, diameterM / 2 + HOLE_MARGIN_M));
  const face = (bare: readonly Polygon[], pads: readonly Polygon[]): Polygon[] => {
    const open = unite([...bare, ...seats, ...grown(pads, PAD_MARGIN_M)]);
    return common(open.flatMap(contoursOf), [outline]).flatMap(holeFreePieces);
  };
  const pads = parts.flatMap((part) => part.pads);
  // An edge connector straddles the board, and is soldered to the bottom as well.
  const edgePads = pads.filter((pad) => pad.some((at) => depthIn(outline, at) < EDGE_SETBACK + SLACK_M));
  return {
    top: cover ? face(grown(cover.windows, PAD_MARGIN_M), []) : face(lines(top), pads),
    bottom: face(lines(bottom), edgePads),
  };
}
