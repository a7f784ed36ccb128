import { distance, type Point, type Polygon, point } from '../geometry/plane.ts';
import { toRadians } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import { quoted } from '../text/lines.ts';
import { type Affine, inTurn, mapped, scaling, shift, stretchOf, turn } from './affine.ts';
import { ellipsePoints, type Scale, splinePoints, sweepBetween } from './dxf-curves.ts';
import { hatchLoops } from './dxf-hatches.ts';
import { centreLine, segmentsOf, widePieces } from './dxf-polylines.ts';
import { type Drawing, type Entity, numberAt, pointAt, runsOf, type Tag, textAt } from './dxf-records.ts';
import type { Reading } from './reading.ts';
import { TURN } from './strokes.ts';

/** What one entity draws. */
export interface Shape {
  /** A line with no width. It is closed if it ends where it starts. */
  readonly line?: readonly Point[];
  /** Filled areas, each by the even-odd rule. */
  readonly solids?: readonly (readonly Polygon[])[];
  readonly circle?: { readonly centre: Point; readonly diameter: number };
  /** A warning for when the entity's layer is used. */
  readonly remark?: string;
}

export interface Layer {
  readonly name: string;
  readonly shapes: Shape[];
}

const DEEPEST_BLOCKS = 32;
/** As the cost of visiting an entity against the limit on corners. */
const CORNERS_PER_ENTITY = 10;
const [CLOSED, SPATIAL, MESH, SPLINE_FRAME] = [1, 8, 16 | 64, 16];

function polyline(scale: Scale, tags: readonly Tag[], vertices: readonly Tag[][], widths: number[]): Shape {
  const closed = (numberAt(tags, 70) & CLOSED) !== 0;
  const segments = segmentsOf(vertices, closed, widths);
  const line = centreLine(scale, segments);
  if (!segments.some((segment) => segment.widths.some((width) => width > 0))) return { line };
  return { line, solids: widePieces(scale, segments, closed).map((piece) => [piece]) };
}

/** The third and fourth corners are stored crosswise. */
function quadrilateral({ tags }: Entity): Shape {
  const codes = textAt(tags, 13) === undefined ? [10, 11, 12] : [10, 11, 13, 12];
  return { solids: [[codes.map((code) => pointAt(tags, code))]] };
}

const round = (scale: Scale, tags: readonly Tag[], start: number, sweep: number): Point[] =>
  ellipsePoints(scale, pointAt(tags, 10), point(numberAt(tags, 40), 0), 1, start, sweep);

const SHAPES = new Map<string, (entity: Entity, scale: Scale) => Shape>(
  Object.entries({
    LINE: ({ tags }) => ({ line: [pointAt(tags, 10), pointAt(tags, 11)] }),
    CIRCLE: ({ tags }, scale) => ({
      line: round(scale, tags, 0, TURN),
      circle: { centre: pointAt(tags, 10), diameter: 2 * Math.abs(numberAt(tags, 40)) },
    }),
    ARC: ({ tags }, scale) => {
      const [start, end] = [toRadians(numberAt(tags, 50)), toRadians(numberAt(tags, 51))];
      return { line: start === end ? [] : round(scale, tags, start, sweepBetween(start, end)) };
    },
    ELLIPSE: ({ tags }, scale) => {
      const [start, end] = [numberAt(tags, 41), numberAt(tags, 42, TURN)];
      // A whole turn is often rounded up in its last digit.
      const sweep = Math.abs(end - start - TURN) < 1e-4 ? TURN : sweepBetween(start, end);
      const ratio = numberAt(tags, 40, 1) * Math.sign(numberAt(tags, 230, 1));
      return { line: ellipsePoints(scale, pointAt(tags, 10), pointAt(tags, 11), ratio, start, sweep) };
    },
    SPLINE: ({ tags }, scale) => ({ line: splinePoints(scale, tags, 'entity') }),
    LWPOLYLINE: ({ tags }, scale) =>
      polyline(scale, tags, runsOf(tags, 10), [numberAt(tags, 43), numberAt(tags, 43)]),
    POLYLINE: ({ tags, children }, scale) => {
      if (numberAt(tags, 70) & MESH) return { remark: 'A mesh was left out' };
      const vertices = children
        .map((vertex) => vertex.tags)
        .filter((own) => !(numberAt(own, 70) & SPLINE_FRAME));
      return polyline(scale, tags, vertices, [numberAt(tags, 40), numberAt(tags, 41)]);
    },
    SOLID: quadrilateral,
    TRACE: quadrilateral,
    HATCH: ({ tags }, scale) => ({
      solids: [hatchLoops(scale, tags)],
      remark: numberAt(tags, 70, 1) === 0 ? 'A hatch with a pattern was filled solid' : undefined,
    }),
  } satisfies Record<string, (entity: Entity, scale: Scale) => Shape>),
);

/** From an entity's own coordinates to its block's. Seen from below, its x runs the other way. */
function ownPlane({ type, tags }: Entity): Affine | undefined {
  if (type === 'LINE' || type === 'SPLINE' || (type === 'POLYLINE' && numberAt(tags, 70) & SPATIAL))
    return scaling(1);
  const z = numberAt(tags, 230, 1);
  if (Math.hypot(numberAt(tags, 210), numberAt(tags, 220)) >= 1e-6 * Math.abs(z)) return undefined;
  return scaling(z < 0 && type !== 'ELLIPSE' ? -1 : 1, 1);
}

function placedShape({ line, solids, circle, remark }: Shape, place: Affine): Shape {
  const [origin, east, north] = [point(0, 0), point(1, 0), point(0, 1)].map((at) => mapped([at], place)[0]);
  const stretch = stretchOf(place);
  const isEven = Math.min(distance(origin, east), distance(origin, north)) > 0.999 * stretch;
  return {
    line: line && mapped(line, place),
    solids: solids?.map((loops) => loops.map((loop) => mapped(loop, place))),
    circle:
      circle && isEven
        ? { centre: mapped([circle.centre], place)[0], diameter: circle.diameter * stretch }
        : undefined,
    remark,
  };
}

/** The shapes of model space in metres, with every block put in its place. Layers' names ignore case. */
export function dxfLayers(reading: Reading, { blocks, entities }: Drawing, unitM: number): Layer[] {
  const layers = new Map<string, Layer>();
  const add = (name: string, shape: Shape): void => {
    const layer = layers.get(name.toUpperCase()) ?? { name, shapes: [] };
    layers.set(name.toUpperCase(), layer);
    layer.shapes.push(shape);
  };

  const insert = (tags: readonly Tag[], place: Affine, layer: string, within: readonly Entity[]): void => {
    const name = textAt(tags, 2) ?? '';
    const block = blocks.get(name.toUpperCase());
    if (!block) throw new InputError(`the block ${quoted(name)} is inserted but not defined`);
    if (within.includes(block)) throw new InputError(`the block ${quoted(name)} contains itself`);
    if (within.length >= DEEPEST_BLOCKS)
      throw new InputError(`blocks are nested more than ${DEEPEST_BLOCKS} deep`);
    if (numberAt(block.tags, 70) & 4)
      add(layer, { remark: `The external drawing ${quoted(name)} was left out` });
    const [columns, rows] = [70, 71].map((code) => Math.max(1, Math.floor(numberAt(tags, code, 1))));
    reading.spend(columns * rows * CORNERS_PER_ENTITY);
    const base = pointAt(block.tags, 10);
    const sized = inTurn(
      shift(point(-base.x, -base.y)),
      scaling(numberAt(tags, 41, 1), numberAt(tags, 42, 1)),
    );
    const placed = inTurn(turn(numberAt(tags, 50)), shift(pointAt(tags, 10)), place);
    for (let copy = 0; copy < columns * rows; copy++) {
      const step = point(
        (copy % columns) * numberAt(tags, 44),
        Math.floor(copy / columns) * numberAt(tags, 45),
      );
      for (const child of block.children)
        visit(child, inTurn(sized, shift(step), placed), layer, [...within, block]);
    }
  };

  const visit = (entity: Entity, outer: Affine, inherited: string, within: readonly Entity[]): void => {
    const { type, tags } = entity;
    reading.line = entity.line;
    reading.spend(Math.max(CORNERS_PER_ENTITY, tags.length / 4 + entity.children.length));
    // In paper space, or invisible.
    if (numberAt(tags, 67) === 1 || numberAt(tags, 60) === 1) return;
    const own = textAt(tags, 8) ?? '0';
    const layer = own === '0' ? inherited : own;
    const [draw, plane] = [SHAPES.get(type), ownPlane(entity)];
    if (!plane) add(layer, { remark: 'An entity that does not lie in the x–y plane was left out' });
    else if (type === 'INSERT') insert(tags, inTurn(plane, outer), layer, within);
    else if (draw) {
      const shape = draw(entity, { reading, unitM: stretchOf(outer) });
      reading.spend(shape.line?.length ?? 0);
      add(layer, placedShape(shape, inTurn(plane, outer)));
    } else if (/TEXT$|^ATT/.test(type))
      add(layer, { remark: 'Text was left out; explode it into outlines to keep it' });
    else add(layer, { remark: `An entity of the kind ${quoted(type)} was left out` });
  };

  for (const entity of entities) visit(entity, scaling(unitM), '0', []);
  return [...layers.values()];
}
