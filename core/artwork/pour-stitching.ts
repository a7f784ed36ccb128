import { boxIndex } from '../geometry/box-index.ts';
import { Figure } from '../geometry/figure.ts';
import { edgesOf, pointOn } from '../geometry/measure.ts';
import type { Placement } from '../geometry/placement.ts';
import { boundsOf, boxAround, distance, holds, type Point, type Polygon, point } from '../geometry/plane.ts';
import { WELD_M } from '../geometry/regions.ts';
import { haloOf, uniteHalos } from '../geometry/rounded.ts';
import { type Artwork, byNet, isGround } from './artwork.ts';
import type { Fill } from './pour-fill.ts';
import type { Process } from './process.ts';
import { groundDepth, holeBox } from './rules-holes.ts';
import { layerOf, SLACK_M } from './rules-layer.ts';

/** A row is tried at this many places in each pitch, so that it takes up again soon after an obstacle. */
const TRIES = 8;
/** Where rows meet, a via is put in any space that leaves this share of the pitch to each side. */
const CROWDED = 0.65;
/** The grid's pitch, in pitches of the rows. */
const GRID = 2;
/** More than a board house will drill. A larger board gets a wider grid. */
const MOST_GRID_VIAS = 20_000;

/** The least distance between the centres of two vias. */
export const closestPitch = ({ viaPitchM, viaDrillM, viaRingM }: Process): number =>
  Math.max(viaPitchM, viaDrillM + viaRingM);

/** Evenly spaced places round a contour, each with the direction in which the contour runs there. */
function* placesAlong(contour: Polygon, stepM: number): Generator<Placement> {
  let aheadM = 0;
  for (const edge of edgesOf(contour)) {
    const lengthM = distance(edge.from, edge.to);
    const angle = Math.atan2(edge.to.y - edge.from.y, edge.to.x - edge.from.x);
    for (; aheadM < lengthM; aheadM += stepM) {
      const { x, y } = pointOn(edge, aheadM / lengthM);
      yield { x, y, angle };
    }
    aheadM -= lengthM;
  }
}

/** Whether a via here has its ring on every layer, and is clear of the parts and of their holes. */
function roomTest(artwork: Artwork, fill: Fill, process: Process): (at: Point) => boolean {
  const { top, bottom, cover, holes, bodies } = artwork;
  const padM = process.viaDrillM / 2 + process.viaRingM;
  const tilesAt = boxIndex(fill.tiles, ({ core }) => core);
  const planes = [bottom, ...(cover ? [cover.copper] : [])].map((copper) =>
    groundDepth(layerOf('bottom', copper, WELD_M, padM)),
  );
  const taken = [
    ...[...top.filter(isGround), ...bodies].map(({ polygon }) => polygon),
    ...(cover?.windows ?? []),
  ];
  const takenNear = boxIndex(
    taken.map((polygon) => new Figure([polygon])),
    ({ box }) => box,
  );
  const holesNear = boxIndex(holes, holeBox);
  const spaceM = closestPitch(process) - process.viaDrillM / 2;
  return (at) =>
    tilesAt(boxAround(at, 0, 0)).some(
      ({ core, figure }) => holds(core, at) && figure.depthAt(at, padM) >= padM,
    ) &&
    holesNear(boxAround(at, 2 * spaceM, 2 * spaceM)).every(
      ({ centre, diameterM }) => distance(centre, at) >= spaceM + diameterM / 2,
    ) &&
    takenNear(boxAround(at, 2 * padM, 2 * padM)).every((figure) => figure.depthAt(at, padM) <= -padM) &&
    planes.every((depthAt) => depthAt(at, padM) >= padM);
}

/** The centres of the stitching vias: rows that follow the signal's copper, and a grid over the rest. */
export function stitch(
  artwork: Artwork,
  fill: Fill,
  clearanceM: number,
  pitchM: number,
  process: Process,
): Point[] {
  const hasRoom = roomTest(artwork, fill, process);
  const closestM = closestPitch(process);
  const cellM = (GRID * pitchM) / 2;
  const cells = new Map<number, Placement[]>();
  const cellOf = ({ x, y }: Point, right = 0, up = 0): number =>
    (Math.floor(x / cellM) + right) * 2 ** 22 + Math.floor(y / cellM) + up;
  const vias: Point[] = [];
  const tryAt = (at: Placement, spacingFrom: (via: Placement) => number): void => {
    for (const dx of [0, -1, 1]) {
      for (const dy of [0, -1, 1]) {
        for (const via of cells.get(cellOf(at, dx, dy)) ?? []) {
          if ((via.x - at.x) ** 2 + (via.y - at.y) ** 2 < (spacingFrom(via) - SLACK_M) ** 2) return;
        }
      }
    }
    if (!hasRoom(at)) return;
    vias.push(point(at.x, at.y));
    const cell = cellOf(at);
    if (!cells.get(cell)?.push(at)) cells.set(cell, [at]);
  };

  const offsetM = clearanceM + process.viaDrillM / 2 + process.viaRingM + 2 * SLACK_M;
  const rows = [...byNet(artwork.top.filter((shape) => !isGround(shape))).values()].flatMap((shapes) =>
    uniteHalos(shapes.map(({ polygon }) => haloOf(polygon, offsetM))),
  );
  for (const spacingM of [pitchM, Math.max(closestM, CROWDED * pitchM)]) {
    for (const row of rows) {
      for (const at of placesAlong(row, pitchM / TRIES)) {
        // The row across a line, or across a strip of ground, runs the other way and keeps its own count.
        tryAt(at, (via) => (Math.cos(via.angle - at.angle) > -0.5 ? spacingM : closestM));
      }
    }
  }

  const { left, bottom, right, top } = boundsOf(artwork.outline);
  const [widthM, heightM] = [right - left, top - bottom];
  const gridM = Math.max(GRID * pitchM, Math.sqrt((widthM * heightM) / MOST_GRID_VIAS));
  const across = (spanM: number): number[] => {
    const count = Math.max(1, Math.round(spanM / gridM));
    return Array.from({ length: count }, (_, index) => ((index + 0.5) * spanM) / count);
  };
  const heights = across(heightM);
  for (const x of across(widthM))
    for (const y of heights) tryAt({ x: left + x, y: bottom + y, angle: 0 }, () => cellM);
  return vias;
}
