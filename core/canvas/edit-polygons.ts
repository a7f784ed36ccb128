import { edgesOf, midpoint, nearestOnEdge, signedArea } from '../geometry/measure.ts';
import { inverseOf, ORIGIN, placePoint } from '../geometry/placement.ts';
import { boundsOf, distance, type Point, type Polygon, point } from '../geometry/plane.ts';
import { unite } from '../geometry/regions.ts';
import { least } from '../numerics/least.ts';
import { cornersOf, type PolygonParams, polygonElement, rowOf, stored } from '../parts/polygon.ts';
import { InputError } from '../problems/input-error.ts';
import type { Arranged } from './arrangement.ts';
import type { CircuitDesign } from './circuit-design.ts';
import { addPart, isAt, type Scene, settled, withoutJoints, withParams } from './edit-parts.ts';

/** @throws InputError where the corners enclose nothing, or their edges cross */
function checkSimple(corners: Polygon): void {
  const regions = corners.length < 3 ? [] : unite([corners]);
  const areaM2 = Math.abs(signedArea(corners));
  const isSimple =
    regions.length === 1 &&
    regions[0].holes.length === 0 &&
    Math.abs(signedArea(regions[0].outer) - areaM2) < 1e-3 * areaM2;
  if (!isSimple) throw new InputError('A shape needs three corners or more, and edges that do not cross.');
}

export function addPolygon(design: CircuitDesign, corners: Polygon): CircuitDesign {
  checkSimple(corners);
  const { left, bottom } = boundsOf(corners);
  const contours = [rowOf(corners.map(({ x, y }) => point(x - left, y - bottom)))];
  const params: PolygonParams = { contours, holes: [], portEdges: [], net: 'signal' };
  return addPart(design, { kind: polygonElement.kind, params }, { ...ORIGIN, x: left, y: bottom });
}

export function withOutline(design: CircuitDesign, corners: Polygon): CircuitDesign {
  checkSimple(corners);
  return { ...design, outline: rowOf(corners) };
}

export const isPolygon = ({ placed }: Arranged): boolean => placed.kind === polygonElement.kind;
const polygonOf = ({ placed }: Arranged): PolygonParams => placed.params as PolygonParams;

const flipped = ({ placed }: Arranged, { x, y }: Point): Point => point(x, placed.mirrored ? -y : y);

/** A polygon's contours on the canvas. */
export const contoursOn = (part: Arranged): Polygon[] =>
  polygonOf(part).contours.map((row) =>
    cornersOf(row).map((corner) => placePoint(part.placement, flipped(part, corner))),
  );

/** A point of the canvas in a polygon's own coordinates. */
const within = (part: Arranged, at: Point): Point => flipped(part, placePoint(inverseOf(part.placement), at));

export function moveCorner(
  design: CircuitDesign,
  part: Arranged,
  contour: number,
  corner: number,
  to: Point,
): CircuitDesign {
  const params = polygonOf(part);
  const { x, y } = within(part, to);
  const row = params.contours[contour].toSpliced(2 * corner, 2, stored(x), stored(y));
  checkSimple(cornersOf(row));
  return withParams(design, part.placed.id, { ...params, contours: params.contours.with(contour, row) });
}

/** Makes the polygon's edge nearest to a point a port, or makes it a plain edge again. */
export function togglePortEdge(scene: Scene, part: Arranged, near: Point): CircuitDesign {
  const { id } = part.placed;
  const params = polygonOf(part);
  const edges = contoursOn(part).flatMap((corners, contour) =>
    edgesOf(corners).map((edge, index) => ({ edge, row: [contour, index] })),
  );
  const { row } = least(
    edges,
    ({ edge }) =>
      distance(nearestOnEdge(edge, near), near) + 1e-3 * distance(midpoint(edge.from, edge.to), near),
  );
  const port = params.portEdges.findIndex(([contour, index]) => contour === row[0] && index === row[1]);
  if (port < 0) return withParams(scene.design, id, { ...params, portEdges: [...params.portEdges, row] });
  const cut = withoutJoints(scene.design, isAt([id, port]));
  const shifted = (owner: string, other: number): number =>
    owner === id && other > port ? other - 1 : other;
  const joints = cut.joints.map(
    ([a, portA, b, portB]) => [a, shifted(a, portA), b, shifted(b, portB)] as const,
  );
  return settled(
    scene,
    withParams({ ...cut, joints }, id, { ...params, portEdges: params.portEdges.toSpliced(port, 1) }),
  );
}
