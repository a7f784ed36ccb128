import { MathUtils, OrthographicCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { directionOf, dot, type Vector } from '../../../core/antennas/vectors.ts';

/** Where the viewer stands, as θ and φ in degrees. Straight above, a hair of θ keeps y pointing up the screen. */
export const STANDARD_VIEWS = {
  '3D': [62, -58],
  'x-z': [90, -90],
  'y-z': [90, 0],
  Top: [0.001, -90],
} as const;

export type StandardView = keyof typeof STANDARD_VIEWS;

/** How the scene falls on the canvas. Lengths on the canvas are CSS pixels. */
export interface Projection {
  readonly camera: OrthographicCamera;
  readonly width: number;
  readonly height: number;
  /** Pixels to the peak's radius. */
  readonly scale: number;
  /** Where the origin is drawn. */
  readonly origin: readonly [x: number, y: number];
  readonly right: Vector;
  readonly up: Vector;
  readonly toViewer: Vector;
}

/** The radius that fits the canvas, with the axes' labels. */
const FRAMED_RADIUS = 1.4;
/** The scene is centred in what the colour bar leaves free. */
const LEGEND_WIDTH = 64;
const DISTANCE = 5;
const KEY_TURN = MathUtils.degToRad(5);

export function project({ origin, scale, right, up }: Projection, point: Vector): [x: number, y: number] {
  return [origin[0] + scale * dot(point, right), origin[1] - scale * dot(point, up)];
}

/** The point under a pixel, in the plane through the origin that faces the viewer. */
export function unproject({ origin, scale, right, up }: Projection, x: number, y: number): Vector {
  const along = (axis: number): number =>
    ((x - origin[0]) * right[axis] + (origin[1] - y) * up[axis]) / scale;
  return [along(0), along(1), along(2)];
}

/** Orthographic, so that the standard views are true polar plots. It needs no WebGL. */
export class OrbitCamera {
  readonly #camera = new OrthographicCamera(-1, 1, 1, -1, 1, 2 * DISTANCE);
  readonly #controls: OrbitControls;

  constructor(element: HTMLElement, onChange: () => void) {
    this.#camera.up.set(0, 0, 1);
    this.#controls = new OrbitControls(this.#camera, element);
    Object.assign(this.#controls, { enablePan: false, minZoom: 0.5, maxZoom: 8 });
    this.#controls.addEventListener('change', onChange);
    this.show('3D');
  }

  show(view: StandardView): void {
    const [thetaDeg, phiDeg] = STANDARD_VIEWS[view];
    this.#camera.position.set(...directionOf(thetaDeg, phiDeg)).multiplyScalar(DISTANCE);
    this.#camera.zoom = 1;
    this.#controls.update();
  }

  /** Turns or zooms for a key, and tells whether the key is one of ours. */
  press(key: string): boolean {
    const controls = this.#controls;
    const actions: Record<string, (() => void) | undefined> = {
      ArrowLeft: () => controls.rotateLeft(-KEY_TURN),
      ArrowRight: () => controls.rotateLeft(KEY_TURN),
      ArrowUp: () => controls.rotateUp(-KEY_TURN),
      ArrowDown: () => controls.rotateUp(KEY_TURN),
      '+': () => controls.dollyIn(0.9),
      '-': () => controls.dollyOut(0.9),
    };
    actions[key]?.();
    return actions[key] !== undefined;
  }

  /** Fits the camera to a canvas. */
  frame(width: number, height: number): Projection {
    const camera = this.#camera;
    const fit = Math.max(1, Math.min(width - LEGEND_WIDTH, height)) / (2 * FRAMED_RADIUS);
    const origin = [(width - LEGEND_WIDTH) / 2, height * 0.52] as const;
    const scale = fit * camera.zoom;
    // three.js zooms about the middle of the frustum; this keeps the origin in its place instead.
    const [middleX, middleY] = [(width / 2 - origin[0]) / scale, (origin[1] - height / 2) / scale];
    camera.left = middleX - width / 2 / fit;
    camera.right = middleX + width / 2 / fit;
    camera.top = middleY + height / 2 / fit;
    camera.bottom = middleY - height / 2 / fit;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    const [right, up, toViewer] = [0, 1, 2].map((column) =>
      new Vector3().setFromMatrixColumn(camera.matrixWorld, column).toArray(),
    );
    return { camera, width, height, scale, origin, right, up, toViewer };
  }

  dispose(): void {
    this.#controls.dispose();
  }
}
