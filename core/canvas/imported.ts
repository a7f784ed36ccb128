import { boxIndex } from '../geometry/box-index.ts';
import { depthIn } from '../geometry/measure.ts';
import type { Placement } from '../geometry/placement.ts';
import { inverseOf, ORIGIN, placePoint } from '../geometry/placement.ts';
import { boundsOf, type Point } from '../geometry/plane.ts';
import { contoursOf, type Region } from '../geometry/regions.ts';
import type { ImportedArtwork } from '../import/read-artwork.ts';
import { cornersOf, type PolygonParams, polygonElement, REACH_M, rowOf, stored } from '../parts/polygon.ts';
import { InputError } from '../problems/input-error.ts';
import { type CircuitDesign, MAX_PARTS, type Placed } from './circuit-design.ts';
import { namer } from './edit-parts.ts';
import { placementOf, storedPlace } from './groups.ts';

const paramsOf = ({ params }: Placed): PolygonParams => params as PolygonParams;

/** A polygon whose place does not hang on other parts, so that holes can be given to it. */
const takesHoles = (part: Placed): boolean =>
  part.kind === polygonElement.kind && part.at !== undefined && !part.mirrored;

const isBareHoles = (part: Placed): boolean => takesHoles(part) && paramsOf(part).contours.length === 0;

const placeOf = ({ at }: Placed): Placement => (at ? placementOf(at) : ORIGIN);

function regionOf(part: Placed): Region {
  const [outer, ...holes] = paramsOf(part).contours.map((row) =>
    cornersOf(row).map((corner) => placePoint(placeOf(part), corner)),
  );
  return { outer, holes };
}

const isOn = ({ outer, holes }: Region, centre: Point, radiusM: number): boolean =>
  depthIn(outer, centre) > -radiusM && holes.every((bare) => depthIn(bare, centre) < radiusM + 1e-6);

/** Hands each hole that has no copper to the polygon that it goes through. A plated one makes that ground. */
function withHolesSettled(parts: readonly Placed[]): Placed[] {
  const hosts = parts
    .filter((part) => takesHoles(part) && !isBareHoles(part))
    .map((part) => ({ part, region: regionOf(part) }));
  const hostsAt = boxIndex(hosts, ({ region }) => boundsOf(region.outer));
  const gained = new Map<Placed, number[][]>();
  for (const bare of parts.filter(isBareHoles)) {
    for (const [x, y, diameterM, plated] of paramsOf(bare).holes) {
      const centre = placePoint(placeOf(bare), { x, y });
      const host =
        hostsAt(boundsOf([centre])).find(({ region }) => isOn(region, centre, diameterM / 2))?.part ?? bare;
      const local = placePoint(inverseOf(placeOf(host)), centre);
      const rows = gained.get(host) ?? [];
      gained.set(host, rows);
      rows.push([stored(local.x), stored(local.y), diameterM, plated]);
    }
  }
  return parts.flatMap((part) => {
    const [params, rows] = [paramsOf(part), gained.get(part)];
    if (isBareHoles(part)) return rows ? { ...part, params: { ...params, holes: rows } } : [];
    if (!rows) return part;
    const net = rows.some(([, , , plated]) => plated === 1) ? 'ground' : params.net;
    return { ...part, params: { ...params, holes: [...params.holes, ...rows], net } };
  });
}

/**
 * Adds a file's copper as one polygon for each connected area, at the file's own coordinates, so that the files of one
 * board fit together in whatever order they come.
 * @throws InputError where the file holds nothing to add, or more than a circuit can
 */
export function withArtwork(
  design: CircuitDesign,
  { copper, holes, outline, role }: ImportedArtwork,
  file: string,
): CircuitDesign {
  if (role === 'other')
    throw new InputError('this is a mask, paste or legend layer; import copper, drills or the outline', {
      file,
    });
  if (copper.length + holes.length === 0 && !outline)
    throw new InputError('there is no copper, hole or outline in it', { file });
  if (design.parts.length + copper.length >= MAX_PARTS)
    throw new InputError(
      `it has ${copper.length} separate areas of copper, and a circuit holds at most ${MAX_PARTS} parts`,
      { file },
    );
  const box = boundsOf([
    ...copper.flatMap(({ outer }) => outer),
    ...holes.map(({ centre }) => centre),
    ...(outline ?? []),
  ]);
  if (Object.values(box).some((edge) => Math.abs(edge) > REACH_M))
    throw new InputError(`it reaches more than ${REACH_M} m from its origin; check its unit`, { file });

  const fresh = namer(design);
  const { kind } = polygonElement;
  const polygon = (params: Pick<PolygonParams, 'contours' | 'holes'>): Placed => ({
    id: fresh(kind),
    kind,
    params: { ...params, portEdges: [], net: 'signal' },
    at: storedPlace(ORIGIN),
  });
  const areas = copper.map((region) => polygon({ contours: contoursOf(region).map(rowOf), holes: [] }));
  const drilled = holes.map(({ centre, diameterM, unplated }) => [
    centre.x,
    centre.y,
    stored(diameterM),
    unplated ? 0 : 1,
  ]);
  return {
    ...design,
    parts: withHolesSettled([...design.parts, ...areas, polygon({ contours: [], holes: drilled })]),
    outline: outline ? rowOf(outline) : design.outline,
  };
}

/** Most of a board's plated holes go through its copper, unless its files count from different origins. */
export function strayHoleWarnings({ parts }: CircuitDesign): string[] {
  const [stray, settled] = [true, false].map(
    (isBare) =>
      parts
        .filter((part) => takesHoles(part) && isBareHoles(part) === isBare)
        .flatMap((part) => paramsOf(part).holes)
        .filter(([, , , plated]) => plated === 1).length,
  );
  if (stray <= settled || parts.every(isBareHoles)) return [];
  return [
    `${stray} of the ${stray + settled} plated holes go through no copper. The drill file may count from another origin than the copper.`,
  ];
}
