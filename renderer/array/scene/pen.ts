import type { Vector } from '../../../core/antennas/vectors.ts';
import { type Projection, project } from './orbit-camera.ts';

export interface Palette {
  readonly background: string;
  readonly text: string;
  readonly dim: string;
  readonly accent: string;
  readonly laminate: string;
  readonly copper: string;
  readonly font: string;
}

/** What the flat parts of the scene are drawn with. */
export interface Pen {
  readonly context: CanvasRenderingContext2D;
  readonly view: Projection;
  readonly palette: Palette;
}

interface Stroke {
  readonly colour: string;
  readonly alpha?: number;
  readonly width?: number;
}

export function trace({ context, view }: Pen, points: readonly Vector[]): void {
  context.beginPath();
  for (const point of points) context.lineTo(...project(view, point));
}

export function stroke(pen: Pen, points: readonly Vector[], { colour, alpha = 1, width = 1 }: Stroke): void {
  const { context } = pen;
  context.save();
  Object.assign(context, { strokeStyle: colour, globalAlpha: alpha, lineWidth: width, lineJoin: 'round' });
  trace(pen, points);
  context.stroke();
  context.restore();
}

/** Text with a halo of the background, so that it reads over lines. */
export function write(
  { context, palette }: Pen,
  text: string,
  [x, y]: readonly [number, number],
  colour: string,
  textAlign: CanvasTextAlign = 'center',
): void {
  context.save();
  Object.assign(context, { font: palette.font, textAlign, textBaseline: 'middle', fillStyle: colour });
  Object.assign(context, { strokeStyle: palette.background, lineWidth: 3, lineJoin: 'round' });
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
  context.restore();
}
