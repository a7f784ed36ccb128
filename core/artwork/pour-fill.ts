// Where ground can be poured. All of it is local, so the board is worked in tiles and the cost follows its area.
import { boxIndex } from '../geometry/box-index.ts';
import { Figure } from '../geometry/figure.ts';
import { holeFreePieces } from '../geometry/hole-free.ts';
import { nearestOnEdge, type Span } from '../geometry/measure.ts';
import { narrowsOf } from '../geometry/necks.ts';
import { patchesOf } from '../geometry/patches.ts';
import {
  type Box,
  boundsOf,
  boxAround,
  distance,
  grow,
  holds,
  type Polygon,
  rectangle,
} from '../geometry/plane.ts';
import { common, contoursOf, unite, WELD_M } from '../geometry/regions.ts';
import { haloOf, inset, sweptBy } from '../geometry/rounded.ts';
import { type Artwork, isGround, unplatedOf, viasOf } from './artwork.ts';
import { edgeDistance, type Process } from './process.ts';
import { boxed, SLACK_M } from './rules-layer.ts';

const TILE_CORNERS = 1200;
/** Cutting out one neck can leave another. Two or three rounds are usual. */
const MOST_ROUNDS = 12;

/** Something that the pen which draws the pour keeps its centre out of. */
interface Halo {
  readonly polygon: Polygon;
  readonly box: Box;
}

interface Tile {
  readonly core: Box;
  readonly halos: Halo[];
  /** The contours of the pour in and around the core. */
  contours: readonly Polygon[];
}

export interface Fill {
  /** Simple polygons that abut. */
  readonly pieces: readonly Polygon[];
  /** The same copper, with no seams: each figure is true in its core and a via's pad beyond. */
  readonly tiles: readonly { readonly core: Box; readonly figure: Figure }[];
}

/** Each polygon, or point, that the pour keeps away from, and by how much. */
function keepOuts(artwork: Artwork, clearanceM: number): [Polygon, number][] {
  const { top, bodies } = artwork;
  const viasIn = boxIndex(viasOf(artwork), ({ centre }) => boxAround(centre, 0, 0));
  // A package that stands on its own vias wants ground beneath it, and a chip does not.
  const chips = bodies.filter(({ polygon }) => {
    const body = new Figure([polygon]);
    return !viasIn(body.box).some(({ centre }) => body.contains(centre));
  });
  return [
    ...top.filter((shape) => !isGround(shape)).map(({ polygon }): [Polygon, number] => [polygon, clearanceM]),
    ...unplatedOf(artwork).map(({ centre, diameterM }): [Polygon, number] => [
      [centre],
      diameterM / 2 + clearanceM,
    ]),
    ...chips.map(({ polygon }): [Polygon, number] => [polygon, 0]),
  ];
}

/**
 * All that a pen as wide as the least track can reach. Where its strokes just meet or just miss, each other or the
 * parts' ground, they leave a neck or a slot; that place is kept out too, and its tiles are drawn again.
 */
export function fillOf(artwork: Artwork, clearanceM: number, process: Process): Fill {
  const { minTrackM, minGapM, viaDrillM, viaRingM } = process;
  const penM = minTrackM / 2 + SLACK_M;
  const halo = (around: Polygon, byM: number): Halo => {
    const polygon = haloOf(around, byM + penM);
    return { polygon, box: boundsOf(polygon) };
  };
  const marginM = 4 * Math.max(minTrackM, minGapM) + viaDrillM / 2 + viaRingM;
  const room = inset(artwork.outline, edgeDistance(process) + penM);
  const board = grow(boundsOf(artwork.outline), SLACK_M);
  const halos = keepOuts(artwork, clearanceM).map(([around, byM]) => halo(around, byM));
  const tiles = patchesOf(halos, marginM, TILE_CORNERS, board).map(
    ({ core, items }): Tile => ({ core, halos: [...items], contours: [] }),
  );
  const tilesNear = boxIndex(tiles, ({ core }) => grow(core, marginM));
  const groundNear = boxIndex(artwork.top.filter(isGround).map(boxed), ({ box }) => box);

  const draw = (tile: Tile): Span[] => {
    const window = grow(tile.core, marginM);
    const within = common(room, [rectangle(window)]).flatMap(contoursOf);
    tile.contours = sweptBy(
      penM,
      within,
      tile.halos.map(({ polygon }) => polygon),
    );
    const ground = groundNear(window).map(({ polygon }) => polygon);
    const { necks, slots } = narrowsOf(
      unite(ground, WELD_M, tile.contours),
      minTrackM - SLACK_M / 2,
      minGapM - SLACK_M / 2,
    );
    const poured = new Figure(tile.contours);
    return [...necks, ...slots].filter(
      ({ lengthM, at }) =>
        holds(tile.core, at) && poured.depthAt(at, lengthM / 2 + SLACK_M) > -lengthM / 2 - SLACK_M,
    );
  };
  // Discs would only nibble at a slot that runs along a part's ground, so the pour stands back from that whole edge.
  const groundEdgesAt = ({ lengthM, at }: Span): Polygon[] => {
    const box = boxAround(at, 2 * minGapM, 2 * minGapM);
    return groundNear(box)
      .flatMap(({ figure }) => figure.edgesNear(box))
      .filter((edge) => distance(nearestOnEdge(edge, at), at) < lengthM / 2 + SLACK_M)
      .map(({ from, to }) => [from, to]);
  };

  let stale = new Set(tiles);
  for (let round = 0; round < MOST_ROUNDS && stale.size > 0; round++) {
    const faults = [...stale].flatMap(draw);
    const cuts = faults.flatMap((fault) => [
      halo([fault.at], minGapM / 2 + SLACK_M),
      ...(round < 2 ? [] : groundEdgesAt(fault).map((edge) => halo(edge, minGapM))),
    ]);
    stale = new Set();
    for (const cut of cuts) {
      for (const tile of tilesNear(cut.box)) {
        tile.halos.push(cut);
        stale.add(tile);
      }
    }
  }
  return {
    pieces: tiles.flatMap(({ core, contours }) =>
      common(contours, [rectangle(core)]).flatMap(holeFreePieces),
    ),
    tiles: tiles.map(({ core, contours }) => ({ core, figure: new Figure(contours) })),
  };
}
