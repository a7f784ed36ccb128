import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { type Box, boundsOf, point, rectangle } from '../../core/geometry/plane.ts';
import type { Size } from '../charts/use-size.ts';
import { useTheme } from '../state/preferences.ts';

/** What a painter is given. The pen is set to millimetres, with y up. */
export interface Easel {
  readonly pen: CanvasRenderingContext2D;
  /** What is in view, in metres. */
  readonly view: Box;
  /** A pixel, in millimetres. */
  readonly pixel: number;
  /** One of the theme's colours, such as `copper`. */
  colour(name: string): string;
}

/** @returns about how many shapes it drew */
export type Painter = (easel: Easel) => number;

interface SheetProps extends Size {
  readonly paint: Painter;
  /** From millimetres to pixels. */
  readonly matrix: DOMMatrix;
}

/** A picture of more shapes than this is shifted as it is while it moves, and painted again when it rests. */
const LIGHT = 600;
const REST_MS = 120;

function paintOn(canvas: HTMLCanvasElement, { paint, matrix, width, height }: SheetProps): number {
  const pen = canvas.getContext('2d');
  if (!pen) return 0;
  const [across, down] = [width, height].map((side) => Math.round(side * devicePixelRatio));
  if (canvas.width === across && canvas.height === down) pen.reset();
  else Object.assign(canvas, { width: across, height: down });
  canvas.style.transform = '';
  pen.setTransform(new DOMMatrix().scale(devicePixelRatio).multiply(matrix));
  const back = matrix.inverse();
  const corners = rectangle({ left: 0, right: width, bottom: 0, top: height }).map((corner) =>
    back.transformPoint(corner),
  );
  const style = getComputedStyle(canvas);
  return paint({
    pen,
    view: boundsOf(corners.map(({ x, y }) => point(x / 1e3, y / 1e3))),
    pixel: 1 / Math.hypot(matrix.a, matrix.b),
    colour: (name) => style.getPropertyValue(`--${name}`),
  });
}

/** One layer of the canvas. */
export function Sheet({ paint, matrix, width, height }: SheetProps): ReactElement {
  const element = useRef<HTMLCanvasElement>(null);
  const painted = useRef<SheetProps & { shapes: number; theme: string }>(undefined);
  const theme = useTheme();

  useLayoutEffect(() => {
    const [canvas, last, props] = [element.current, painted.current, { paint, matrix, width, height }];
    if (!canvas) return undefined;
    const repaint = (): void => {
      painted.current = { ...props, shapes: paintOn(canvas, props), theme };
    };
    const isAlike = last?.paint === paint && last.width === width && last.height === height;
    if (isAlike && last.theme === theme && last.shapes > LIGHT) {
      canvas.style.transform = matrix.multiply(last.matrix.inverse()).toString();
      const timer = setTimeout(repaint, REST_MS);
      return () => clearTimeout(timer);
    }
    repaint();
    return undefined;
  }, [paint, matrix, width, height, theme]);

  return <canvas ref={element} />;
}
