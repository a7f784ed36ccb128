import { hcl } from 'd3';
import { blend, dot, UPRIGHT, type Vector, vectorAt } from '../../../core/antennas/vectors.ts';
import type { Polygon } from '../../../core/geometry/plane.ts';
import { toDegrees } from '../../../core/numerics/scalar.ts';
import type { ArrayView } from '../../../core/project/array-view.ts';
import { type Projection, project } from './orbit-camera.ts';
import { type Pen, stroke, trace } from './pen.ts';

/** An element as it is drawn. */
interface Mark {
  readonly at: Vector;
  /** A wire's ends or a plate's corners. */
  readonly outline?: readonly Vector[];
  /** From 0 to 1. */
  readonly amplitude: number;
  readonly colour: string;
}

/** An array as it is drawn. Lengths are in radii of the peak, since the far field has no scale of its own. */
export interface DrawnArray {
  /** Radii to the metre. */
  readonly scale: number;
  /** Of an element at full amplitude. */
  readonly radius: number;
  readonly marks: readonly Mark[];
  readonly isCurved: boolean;
  readonly board?: { readonly outline: readonly Vector[]; readonly copper: readonly (readonly Vector[])[] };
}

/** A curved array lies inside the pattern and not under it, so it is kept small. */
const [FLAT_RADIUS, CURVED_RADIUS] = [0.92, 0.36];
const WIDEST_PITCH = 0.3;
/** More elements than this are drawn as points. */
const MOST_OUTLINES = 600;

/** A circle of hues at one lightness, so that no phase stands out and ±180° meet. */
export const phaseColour = (radians: number): string => hcl(35 + toDegrees(radians), 46, 68).formatHex();

export function drawnArray({
  positions,
  weights,
  hardware,
}: Pick<ArrayView, 'positions' | 'weights' | 'hardware'>): DrawnArray {
  const points = Array.from({ length: positions.length / 3 }, (_, index) => vectorAt(positions, index));
  const { frames, board } = hardware;
  const own = points.length <= MOST_OUTLINES ? hardware.outline : undefined;
  const farthest = (list: readonly Vector[] = []): number =>
    list.reduce((most, at) => Math.max(most, Math.hypot(...at)), 0);
  const inPlane = (polygon: Polygon, factor = 1): Vector[] =>
    polygon.map(({ x, y }) => [factor * x, factor * y, 0]);
  const reach = Math.max(farthest(points) + farthest(own), farthest(board && inPlane(board.outline)) / 1.1);
  const pitch = points
    .slice(1)
    .reduce((least, at) => Math.min(least, Math.hypot(...blend(1, at, -1, points[0])) || Infinity), Infinity);
  const scale = Math.min(
    (frames ? CURVED_RADIUS : FLAT_RADIUS) / reach,
    WIDEST_PITCH / (pitch < Infinity ? pitch : farthest(own) || 1),
  );
  const marks = points.map((point, index): Mark => {
    const [x, y, z] = frames?.[index] ?? UPRIGHT;
    const at = blend(scale, point);
    return {
      at,
      outline: own?.map(([a, b, c]) => blend(1, at, scale, blend(1, blend(a, x, b, y), c, z))),
      amplitude: Math.hypot(weights[2 * index], weights[2 * index + 1]),
      colour: phaseColour(Math.atan2(weights[2 * index + 1], weights[2 * index])),
    };
  });
  return {
    scale,
    radius: Math.min(0.04, 0.4 * pitch * scale),
    marks,
    isCurved: frames !== undefined,
    board: board && {
      outline: inPlane(board.outline, scale),
      copper: board.copper.map((polygon) => inPlane(polygon, scale)),
    },
  };
}

export function drawBoard(pen: Pen, { board }: DrawnArray, alpha: number): void {
  if (!board) return;
  const { context, palette } = pen;
  context.save();
  Object.assign(context, { fillStyle: palette.laminate, globalAlpha: alpha ** 3 });
  trace(pen, board.outline);
  context.fill();
  Object.assign(context, {
    globalAlpha: alpha,
    fillStyle: palette.copper,
    strokeStyle: palette.copper,
    lineWidth: 0.4,
  });
  for (const polygon of board.copper) {
    trace(pen, polygon);
    context.fill();
    context.stroke();
  }
  context.restore();
  stroke(pen, [...board.outline, board.outline[0]], { colour: palette.dim, alpha: 0.6 });
}

/** A dot's area, or the strength of an outline, follows the amplitude. One that is off is only traced. */
export function drawElements(pen: Pen, { marks, radius, isCurved }: DrawnArray, alpha: number): void {
  const { context, view, palette } = pen;
  // Discs in the array's plane, but never so flat that they vanish when that is seen edge on.
  const flattening = Math.max(0.55, Math.abs(view.toViewer[2]));
  const full = radius * view.scale;
  context.save();
  const farFirst = isCurved
    ? marks.toSorted((a, b) => dot(a.at, view.toViewer) - dot(b.at, view.toViewer))
    : marks;
  for (const { at, outline, amplitude, colour } of farFirst) {
    const isOff = amplitude === 0;
    const isWire = outline?.length === 2;
    const pixels = Math.max(0.6, full * (isOff ? 0.6 : Math.sqrt(amplitude)));
    context.globalAlpha = outline && !isOff ? alpha * (0.35 + 0.65 * amplitude) : alpha;
    context.fillStyle = colour;
    context.strokeStyle = isOff ? palette.dim : isWire ? colour : palette.background;
    context.lineWidth = isWire && !isOff ? Math.min(3, Math.max(1, full / 2)) : 1;
    if (outline) trace(pen, isWire ? outline : [...outline, outline[0]]);
    else {
      context.beginPath();
      context.ellipse(...project(view, at), pixels, pixels * flattening, 0, 0, 2 * Math.PI);
    }
    if (!isOff) context.fill();
    if (isOff || isWire || pixels > 4) context.stroke();
  }
  context.restore();
}

export function drawSelection(
  { context, view, palette }: Pen,
  { marks, radius }: DrawnArray,
  index: number,
): void {
  if (!marks[index]) return;
  context.save();
  Object.assign(context, { strokeStyle: palette.text, lineWidth: 1.5 });
  context.beginPath();
  context.arc(...project(view, marks[index].at), Math.max(5, radius * view.scale + 3), 0, 2 * Math.PI);
  context.stroke();
  context.restore();
}

/** The element at a pixel; of several, the one that is nearest to it, and then to the viewer. */
export function elementAt(
  view: Projection,
  { marks, radius }: DrawnArray,
  x: number,
  y: number,
): number | undefined {
  const reach = Math.max(5, radius * view.scale + 3);
  const near = marks.flatMap(({ at }, index) => {
    const [px, py] = project(view, at);
    const pixels = Math.hypot(px - x, py - y);
    return pixels <= reach ? [{ index, rank: pixels - dot(at, view.toViewer) }] : [];
  });
  return near.sort((a, b) => a.rank - b.rank)[0]?.index;
}
