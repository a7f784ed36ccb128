import type { Process } from '../artwork/process.ts';
import type { LandPattern } from '../components/packages.ts';
import {
  areNear,
  type Box,
  boundsOf,
  boxAround,
  distance,
  type Point,
  point,
  rectangle,
} from '../geometry/plane.ts';
import { least } from '../numerics/least.ts';
import { viaPadSize } from './via.ts';

/** The top-side ground of a package: a spine between its two columns, its ground pins tied to that, and vias. */
export interface DeviceGround {
  readonly boxes: readonly Box[];
  readonly vias: readonly Point[];
}

const SEARCH_STEP = 0.05e-3;
const SEARCH_STEPS = 80;

/**
 * Puts as many vias next to the ground pins as the process allows.
 * @param obstacles the copper of all other pins, with the way along which each lead leaves
 * @returns nothing, where there is no room for any via
 */
export function deviceGround(
  pattern: LandPattern,
  groundPads: readonly Point[],
  obstacles: readonly Box[],
  process: Process,
): DeviceGround | undefined {
  const { pads, padLengthM, padWidthM, bodyLengthM } = pattern;
  const size = viaPadSize(process);
  const isClear = (box: Box): boolean =>
    obstacles.every((other) => !areNear(box, other, process.minGapM - 1e-9));
  /** A via's pad, with the copper that joins it to the centre line at `y`. */
  const viaBox = (centre: Point, y = centre.y): Box =>
    boundsOf([...rectangle(boxAround(centre, size, size)), point(0, y)]);

  const reach = Math.floor(bodyLengthM / 2 / process.viaPitchM + 1e-9);
  const vias = Array.from({ length: 2 * reach + 1 }, (_, i) =>
    point(0, (i - reach) * process.viaPitchM),
  ).filter((centre) => isClear(viaBox(centre)));
  const boxes = vias.map((centre) => viaBox(centre));

  // Beyond the pads, each end of the package can take one more: by a ground pin if one ends a column there.
  const padsEnd = Math.max(...pads.map(({ y }) => Math.abs(y))) + padWidthM / 2;
  const columnX = Math.abs(pads[0].x) + padLengthM / 2 - size / 2;
  const needsMore = vias.length < 2;
  for (const end of [-1, 1]) {
    const corner = groundPads.find(({ y }) => end * y + padWidthM / 2 > padsEnd - 1e-9);
    if (!corner && !needsMore) continue;
    const columns = corner ? [Math.sign(corner.x) * columnX, 0] : [0, -size / 2, size / 2];
    const places = columns
      .flatMap((x) =>
        Array.from({ length: SEARCH_STEPS }, (_, i) =>
          point(x, end * (padsEnd + size / 2 + i * SEARCH_STEP)),
        ),
      )
      .map((centre) => ({ centre, box: viaBox(centre, corner && centre.x !== 0 ? corner.y : centre.y) }))
      .filter(
        ({ centre, box }) =>
          isClear(box) && vias.every((other) => distance(other, centre) >= process.viaPitchM - 1e-9),
      );
    if (places.length === 0) continue;
    const { centre, box } = least(places, (place) => distance(place.centre, corner ?? point(0, 0)));
    vias.push(centre);
    boxes.push(box);
  }
  if (vias.length === 0) return undefined;

  const ties = groundPads.map((pad) =>
    boundsOf([...rectangle(boxAround(pad, padLengthM, padWidthM)), point(0, pad.y)]),
  );
  const betweenColumns = 2 * (Math.abs(pads[0].x) - padLengthM / 2 - process.minGapM);
  const halfWidth = Math.max(Math.min(betweenColumns, size), process.minTrackM) / 2;
  const spine = { ...boundsOf([...boxes, ...ties].flatMap(rectangle)), left: -halfWidth, right: halfWidth };
  return { boxes: [spine, ...boxes, ...ties], vias };
}
