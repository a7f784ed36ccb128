import { range } from 'd3';
import { type Circle, directionOn } from '../../../core/antennas/cut-figures.ts';
import { blend, directionOf, dot, type Vector } from '../../../core/antennas/vectors.ts';
import { toRadians } from '../../../core/numerics/scalar.ts';
import { levelTicks } from './legend.ts';
import { project } from './orbit-camera.ts';
import { type Pen, stroke, trace, write } from './pen.ts';
import { isHidden, radiusOf, type Surface } from './surface.ts';

/** What lies outside the unit sphere is behind the whole surface on the far side, and before it on the near. */
export type Side = 'far' | 'near';

export const RIM = 1.08;
const AXIS_END = 1.22;
const AXES: readonly (readonly [string, Vector])[] = [
  ['x', [1, 0, 0]],
  ['y', [0, 1, 0]],
  ['z', [0, 0, 1]],
];

const ring = (radius: number): Vector[] => range(0, 361, 2).map((phi) => blend(radius, directionOf(90, phi)));

const sideOf = ({ view }: Pen, point: Vector): Side => (dot(point, view.toViewer) < -1e-6 ? 'far' : 'near');

/** How much of a direction's length shows on the screen. */
const foreshortening = ({ view }: Pen, direction: Vector): number =>
  Math.hypot(dot(direction, view.right), dot(direction, view.up));

/** The array's plane: a ring at each level of the colour bar, and a spoke every 30° of φ. */
export function drawGround(pen: Pen, surface: Surface): void {
  const { context, palette } = pen;
  const colour = palette.dim;
  context.save();
  Object.assign(context, { fillStyle: colour, globalAlpha: 0.06 });
  trace(pen, ring(RIM));
  context.fill();
  context.restore();
  for (const dbi of levelTicks(surface)) stroke(pen, ring(radiusOf(surface, dbi)), { colour, alpha: 0.22 });
  stroke(pen, ring(RIM), { colour, alpha: 0.6 });
  for (const phi of range(0, 360, 10)) {
    const spoke = directionOf(90, phi);
    if (phi % 30 === 0) stroke(pen, [[0, 0, 0], blend(RIM, spoke)], { colour, alpha: 0.22 });
    stroke(pen, [blend(RIM, spoke), blend(RIM + 0.02, spoke)], { colour, alpha: 0.6 });
  }
  drawAzimuths(pen);
}

/** φ round the rim, unless the view is from below, or too flat or small to keep the numbers apart. */
function drawAzimuths(pen: Pen): void {
  if (pen.view.toViewer[2] * pen.view.scale < 60) return;
  for (const phi of range(30, 360, 30).filter((each) => each !== 90)) {
    const point = blend(RIM, directionOf(90, phi));
    write(pen, `${phi}°`, beyond(pen, point, 19), pen.palette.dim);
  }
}

/** The pixel that lies some way further out than a point, as seen on the screen. */
function beyond({ view }: Pen, point: Vector, pixels: number): [number, number] {
  const [x, y] = project(view, point);
  const outward = Math.atan2(y - view.origin[1], x - view.origin[0]);
  return [x + pixels * Math.cos(outward), y + pixels * Math.sin(outward)];
}

function drawArrowHead(pen: Pen, tip: Vector, colour: string): void {
  const { context, view } = pen;
  const [x, y] = project(view, tip);
  context.save();
  context.translate(x, y);
  context.rotate(Math.atan2(y - view.origin[1], x - view.origin[0]));
  context.fillStyle = colour;
  context.fill(new Path2D('M2 0L-6 3L-6 -3Z'));
  context.restore();
}

/** How far in from its end an axis can be seen. */
function lastUnhidden({ view }: Pen, surface: Surface, axis: Vector): Vector {
  const step = 0.02;
  const hidden = range(1, 0, -step).find((radius) => isHidden(surface, blend(radius, axis), view.toViewer));
  return blend(hidden === undefined ? 0 : hidden + step / 2, axis);
}

function drawAxes(pen: Pen, surface: Surface, side: Side): void {
  const { text, dim } = pen.palette;
  for (const [name, axis] of AXES) {
    if (foreshortening(pen, axis) < 0.1) continue;
    const end = blend(AXIS_END, axis);
    // An axis runs through the surface: all of it goes behind, and its unhidden outer part in front again.
    if (side === 'far') stroke(pen, [[0, 0, 0], end], { colour: dim });
    if (sideOf(pen, axis) !== side) continue;
    if (side === 'near') stroke(pen, [lastUnhidden(pen, surface, axis), end], { colour: dim });
    drawArrowHead(pen, end, dim);
    write(pen, name, beyond(pen, end, 12), text);
  }
}

/** A circle round the pattern in the cut's plane, with a tick every 30°. Behind the array it is faint. */
function drawCutPlane(pen: Pen, cut: Circle, side: Side): void {
  const colour = pen.palette.accent;
  const at = (angleDeg: number, radius = RIM): Vector => blend(radius, directionOn(cut, toRadians(angleDeg)));
  const steps = range(-180, 180, 2).filter((angle) => sideOf(pen, at(angle + 1)) === side);
  for (const angle of steps) {
    const inFront = !cut.isOneSided || Math.abs(angle + 1) < 90;
    stroke(pen, [at(angle), at(angle + 2)], { colour, alpha: inFront ? 0.8 : 0.22 });
    if (angle % 30 === 0 && (inFront || angle === 90))
      stroke(pen, [at(angle), at(angle, RIM + 0.025)], { colour });
  }
}

/** Where the beam and the cut's plane are taken hold of. */
export function handlesOf({ pattern: { beam } }: Surface, cut: Circle): { beam: Vector; cut: Vector } {
  return { beam: blend(RIM, directionOf(beam.thetaDeg, beam.phiDeg)), cut: blend(RIM, cut.side) };
}

function drawHandle(pen: Pen, at: Vector, shape: string): void {
  const { context, view, palette } = pen;
  context.save();
  Object.assign(context, { fillStyle: palette.accent, strokeStyle: palette.background, lineWidth: 1.5 });
  context.translate(...project(view, at));
  context.fill(new Path2D(shape));
  context.stroke(new Path2D(shape));
  context.restore();
}

const [DISC, DIAMOND] = ['M-5.5 0a5.5 5.5 0 0 0 11 0a5.5 5.5 0 0 0 -11 0', 'M-6 0L0 6L6 0L0 -6Z'];

/** The axes, the cut's plane and the beam's direction, as far as they lie on one side of the surface. */
export function drawGuides(pen: Pen, surface: Surface, cut: Circle, side: Side, canTurnCut: boolean): void {
  drawCutPlane(pen, cut, side);
  drawAxes(pen, surface, side);
  const handles = handlesOf(surface, cut);
  if (canTurnCut && sideOf(pen, handles.cut) === side) drawHandle(pen, handles.cut, DIAMOND);
  if (sideOf(pen, handles.beam) !== side) return;
  const top = blend(radiusOf(surface, surface.pattern.beam.dbi) / RIM, handles.beam);
  stroke(pen, [top, handles.beam], { colour: pen.palette.accent, width: 2 });
  drawHandle(pen, handles.beam, DISC);
}
