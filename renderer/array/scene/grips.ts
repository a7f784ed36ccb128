// What can be dragged in the scene, and where a pixel puts it.
import { blend, dot, unit, type Vector } from '../../../core/antennas/vectors.ts';
import { toDegrees } from '../../../core/numerics/scalar.ts';
import { elementAt } from './elements.ts';
import { handlesOf, RIM } from './guides.ts';
import { type Projection, project, unproject } from './orbit-camera.ts';
import type { SceneContent } from './pattern-scene.ts';

/** What the user may change from the scene. What is absent cannot be dragged. */
export interface SceneActions {
  steer?(direction: Vector): void;
  turnCut?(phiDeg: number): void;
  /** @param toM where the selected element now is, in metres */
  move?(toM: Vector): void;
  /** Ends a drag. Unless it is kept, it is undone. */
  release(isKept: boolean): void;
  select(index: number | undefined): void;
}

/** Follows the pointer. */
export type Grip = (x: number, y: number) => void;

const HANDLE_PIXELS = 11;
/** Seen flatter than this, the array's plane is too thin to point into. */
const EDGE_ON = 0.05;

/** On the sphere of the rim, on the side where a handle was taken. Outside it, on its outline. */
function onSphere(view: Projection, from: Vector, x: number, y: number): Vector {
  const flat = blend(1 / RIM, unproject(view, x, y));
  const depth = Math.sqrt(Math.max(0, 1 - dot(flat, flat)));
  return unit(blend(1, flat, dot(from, view.toViewer) < -1e-6 ? -depth : depth, view.toViewer));
}

/** In the level plane through a point. */
function onLevel(view: Projection, through: Vector, x: number, y: number): Vector {
  const flat = unproject(view, x, y);
  const { toViewer } = view;
  const isEdgeOn = Math.abs(toViewer[2]) < EDGE_ON;
  const [px, py] = blend(
    1,
    flat,
    isEdgeOn ? dot(through, toViewer) : (through[2] - flat[2]) / toViewer[2],
    toViewer,
  );
  return [px, py, through[2]];
}

export function gripAt(
  view: Projection,
  content: SceneContent,
  actions: SceneActions,
  x: number,
  y: number,
): Grip | undefined {
  const { surface, cut, array, selected } = content;
  const { steer, turnCut, move } = actions;
  const handles = handlesOf(surface, cut);
  const isAt = (handle: Vector): boolean => {
    const [px, py] = project(view, handle);
    return Math.hypot(px - x, py - y) <= HANDLE_PIXELS;
  };
  if (steer && isAt(handles.beam)) return (toX, toY) => steer(onSphere(view, handles.beam, toX, toY));
  if (turnCut && isAt(handles.cut)) {
    return (toX, toY) => {
      const [px, py] = (Math.abs(view.toViewer[2]) < EDGE_ON ? onSphere : onLevel)(
        view,
        handles.cut,
        toX,
        toY,
      );
      turnCut(Math.round(toDegrees(Math.atan2(py, px))) + 0);
    };
  }
  if (!move || !array || selected === undefined || elementAt(view, array, x, y) !== selected)
    return undefined;
  const { at } = array.marks[selected];
  const offset = blend(1, at, -1, onLevel(view, at, x, y));
  return (toX, toY) => move(blend(1 / array.scale, blend(1, onLevel(view, at, toX, toY), 1, offset)));
}
