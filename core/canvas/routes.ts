import { route } from '../circuits/route.ts';
import { facing, inverseOf, type Placement, placePoint, placePose, WEST } from '../geometry/placement.ts';
import { boundsOf, grow, meet, type Polygon } from '../geometry/plane.ts';
import { rememberFor } from '../numerics/remember.ts';
import type { Site } from '../parts/define-element.ts';
import type { Port } from '../parts/define-part.ts';
import { line } from '../parts/line.ts';
import type { Finding } from '../problems/finding.ts';
import { InputError } from '../problems/input-error.ts';
import { digest } from '../text/digest.ts';
import { type Arranged, type Arrangement, placedBox, portOn } from './arrangement.ts';
import { type Assembly, chainAssembly } from './assembly.ts';
import type { Placed } from './circuit-design.ts';
import type { Workbench } from './workbench.ts';

interface Wish {
  readonly widthM: number;
  readonly degrees?: number;
}

const START = { x: 0, y: 0, angle: WEST };
const REMEMBERED_ROUTES = 4096;

const unlaid = ({ widthM }: Wish, { board }: Site, findings: readonly Finding[] = []): Assembly =>
  chainAssembly([line({ widthM, lengthM: 0 })], board, findings);

/** Where the length cannot be had, the shortest way; where there is none, no copper, which leaves the loop open. */
function lay(from: Port, to: Port, wish: Wish, site: Site, obstacles: readonly Polygon[]): Assembly {
  const findings: Finding[] = [];
  for (const tried of wish.degrees === undefined ? [wish] : [wish, { widthM: wish.widthM }]) {
    try {
      const { parts, degrees } = route(from, to, tried, site, obstacles);
      return { ...chainAssembly(parts, site.board, findings), degrees };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      findings[0] ??= { severity: 'error', message: error.message };
    }
  }
  return unlaid(wish, site, findings);
}

const copperOf = ({ assembly, placement }: Arranged): Polygon[] =>
  assembly.footprints.flatMap(({ shapes }) =>
    shapes.map(({ polygon }) => polygon.map((corner) => placePoint(placement, corner))),
  );

/** The same for assemblies of the same copper. */
const printOf = rememberFor(({ footprints }: Assembly) => digest(footprints.map(({ shapes }) => shapes)));

/** All that a route depends on. It is seen from its start, so that moving it with its surroundings does not lay it again. */
function keyOf(wish: Wish, start: Placement, to: Port, near: readonly Arranged[]): string {
  const local = inverseOf(start);
  const others = near.map(({ assembly, placement }) => [printOf(assembly), placePose(local, placement)]);
  return JSON.stringify([wish, placePose(local, to), others], (_, value) =>
    typeof value === 'number' ? Math.round(value * 1e10) : value,
  );
}

/** Lays each route between the ports that it is joined to, round the parts and the routes before it. */
export function withRoutes(
  parts: readonly Placed[],
  rigid: readonly (Arranged | undefined)[],
  mates: Arrangement['mates'],
  { site, routes }: Workbench,
): Arranged[] {
  const laid = rigid.filter((part) => part !== undefined);
  if (routes.size > REMEMBERED_ROUTES) routes.clear();
  return parts.map((placed, part) => {
    if (rigid[part]) return rigid[part];
    const wish = placed.params as unknown as Wish;
    const ends = mates[part].flatMap((mate) => {
      const other = mate && rigid[mate.part];
      return mate && other ? portOn(other, mate.port) : [];
    });
    const [from = { ...START, widthM: wish.widthM }, to] = ends;
    const placement = facing(from, START);
    let assembly: Assembly;
    if (to) {
      const reach = grow(boundsOf(ends), ((wish.degrees ?? 0) / 720) * site.wavelengthM + 10 * wish.widthM);
      const near = laid.filter(({ box }) => meet(box, reach));
      const key = keyOf(wish, placement, to, near);
      assembly = routes.get(key) ?? lay(from, to, wish, site, near.flatMap(copperOf));
      routes.set(key, assembly);
    } else assembly = unlaid(wish, site);
    const arranged = {
      placed,
      params: placed.params,
      followed: [],
      assembly,
      placement,
      box: placedBox(assembly.box, placement),
    };
    laid.push(arranged);
    return arranged;
  });
}
