import type { Circle } from '../../../core/antennas/cut-figures.ts';
import { dbiToward } from '../../../core/antennas/pattern-grid.ts';
import { cross } from '../../../core/antennas/vectors.ts';
import { toDegrees } from '../../../core/numerics/scalar.ts';
import type { Theme } from '../../state/preferences.ts';
import { type DrawnArray, drawBoard, drawElements, drawSelection } from './elements.ts';
import { FramePacer } from './frame-pacer.ts';
import { drawGround, drawGuides } from './guides.ts';
import { drawLegend } from './legend.ts';
import { OrbitCamera, type Projection, unproject } from './orbit-camera.ts';
import type { Palette } from './pen.ts';
import { SoftwarePainter } from './software-painter.ts';
import { type Half, pickSurface, type Surface } from './surface.ts';
import { WebGlPainter } from './webgl-painter.ts';

export interface SceneContent {
  readonly surface: Surface;
  readonly array?: DrawnArray;
  /** One of its elements. */
  readonly selected?: number;
  readonly cut: Circle;
  readonly canTurnCut: boolean;
  /** Its colours come from the style sheets, so a change of it only asks for a new picture. */
  readonly theme: Theme;
}

export interface Reading {
  readonly thetaDeg: number;
  readonly phiDeg: number;
  readonly dbi: number;
}

interface DrawOptions {
  readonly pixelRatio: number;
  /** The surface at half the resolution. */
  readonly isDraft?: boolean;
  readonly opaque?: boolean;
}

/** The half behind a flat array is a ghost, so that it neither hides the array nor competes with the beam. */
const OPACITY: Record<Half, number> = { front: 1, back: 0.24 };

/** Up to this many elements show through the surface. More would bury it, and they leave it thin anyway. */
const SEE_THROUGH_ELEMENTS = 16;

function paletteOf(canvas: HTMLCanvasElement): Palette {
  const style = getComputedStyle(canvas);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`);
  return {
    background: colour('bg'),
    text: colour('text'),
    dim: colour('text-dim'),
    accent: colour('accent'),
    laminate: colour('laminate'),
    copper: colour('copper'),
    font: `${style.fontSize} ${style.fontFamily}`,
  };
}

/**
 * Draws the pattern on a 2D canvas, in layers from far to near, when something has changed. Only the surface
 * comes from WebGL, so losing that changes nothing else.
 */
export class PatternScene {
  readonly camera: OrbitCamera;
  readonly #canvas: HTMLCanvasElement;
  readonly #webGl: WebGlPainter | null;
  readonly #software = new SoftwarePainter();
  readonly #resizes = new ResizeObserver(() => this.#invalidate());
  readonly #life = new AbortController();
  readonly #pacer = new FramePacer((isDraft) =>
    this.#draw(this.#canvas, { pixelRatio: devicePixelRatio, isDraft }),
  );
  #content?: SceneContent;

  /** @param onWebGl told at the start, and whenever WebGL goes or comes back, whether it is in use */
  constructor(canvas: HTMLCanvasElement, onWebGl: (inUse: boolean) => void) {
    this.#canvas = canvas;
    this.camera = new OrbitCamera(canvas, () => this.#invalidate());
    this.#webGl = WebGlPainter.create(() => {
      if (!this.#life.signal.aborted) onWebGl(this.#webGl?.isLost === false);
      this.#invalidate();
    });
    onWebGl(this.#webGl !== null);
    this.#resizes.observe(canvas);
    this.#watchPixelRatio();
    document.fonts.addEventListener('loadingdone', () => this.#invalidate(), { signal: this.#life.signal });
  }

  show(content: SceneContent): void {
    this.#content = content;
    this.#invalidate();
  }

  get view(): Projection {
    return this.camera.frame(this.#canvas.clientWidth, this.#canvas.clientHeight);
  }

  /** The pattern under a pixel of the canvas. */
  read(x: number, y: number): Reading | null {
    if (!this.#content) return null;
    const { surface } = this.#content;
    const { view } = this;
    const point = pickSurface(surface, unproject(view, x, y), view.toViewer);
    if (!point) return null;
    return {
      thetaDeg: toDegrees(Math.atan2(Math.hypot(point[0], point[1]), point[2])),
      phiDeg: (toDegrees(Math.atan2(point[1], point[0])) + 360) % 360,
      dbi: dbiToward(surface.pattern, point),
    };
  }

  /** The view as it stands, on its theme's background, at twice its size on the page or more. */
  async toPng(): Promise<Uint8Array> {
    const picture = document.createElement('canvas');
    const drawn = this.#draw(picture, { pixelRatio: Math.max(2, devicePixelRatio), opaque: true });
    const blob = drawn && (await new Promise<Blob | null>((resolve) => picture.toBlob(resolve)));
    if (!blob) throw new Error('the pattern is not on screen, so there is no picture to save');
    return new Uint8Array(await blob.arrayBuffer());
  }

  dispose(): void {
    this.#life.abort();
    this.#pacer.cancel();
    this.#resizes.disconnect();
    this.camera.dispose();
    this.#webGl?.dispose();
  }

  /** Moving the window to another screen changes the ratio without a resize. */
  #watchPixelRatio(): void {
    const changed = (): void => {
      this.#invalidate();
      this.#watchPixelRatio();
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', changed, { once: true, signal: this.#life.signal });
  }

  #invalidate(): void {
    if (!this.#life.signal.aborted) this.#pacer.request();
  }

  /** False if there is nothing to draw, or no room. */
  #draw(target: HTMLCanvasElement, { pixelRatio, isDraft, opaque }: DrawOptions): boolean {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const surfaceRatio = isDraft ? pixelRatio / 2 : pixelRatio;
    const context = target.getContext('2d');
    if (!this.#content || !context || Math.min(width, height) * surfaceRatio < 1) return false;
    const { surface, array, selected, cut, canTurnCut } = this.#content;
    const view = this.camera.frame(width, height);
    const pen = { context, view, palette: paletteOf(this.#canvas) };
    // Setting the size also clears the canvas and resets its state.
    Object.assign(target, { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) });
    context.scale(target.width / width, target.height / height);
    context.fillStyle = pen.palette.background;
    if (opaque) context.fillRect(0, 0, width, height);

    const painter = this.#webGl?.isLost === false ? this.#webGl : this.#software;
    const drawHalf = (half: Half): void => {
      if (surface.triangles[half].length === 0) return;
      context.globalAlpha = cut.isOneSided || cut.zero[2] === 0 ? OPACITY[half] : 1;
      context.drawImage(
        painter.paint(surface, half, view, surfaceRatio, cross(cut.zero, cut.side)),
        0,
        0,
        width,
        height,
      );
      context.globalAlpha = 1;
    };
    const fromAbove = view.toViewer[2] > -1e-6;
    drawGuides(pen, surface, cut, 'far', canTurnCut);
    drawHalf(fromAbove ? 'back' : 'front');
    drawGround(pen, surface);
    if (array) {
      drawBoard(pen, array, 1);
      // A dense array is toned down, or its colours would drown the pattern's.
      drawElements(pen, array, Math.min(1, (32 / array.marks.length) ** 0.25));
    }
    drawHalf(fromAbove ? 'front' : 'back');
    if (array) drawBoard(pen, array, 0.65);
    if (array && (array.marks.length <= SEE_THROUGH_ELEMENTS || array.isCurved))
      drawElements(pen, array, Math.min(0.8, (SEE_THROUGH_ELEMENTS / array.marks.length) ** 0.25));
    if (array && selected !== undefined) drawSelection(pen, array, selected);
    drawGuides(pen, surface, cut, 'near', canTurnCut);
    drawLegend(pen, surface, array !== undefined);
    return true;
  }
}
