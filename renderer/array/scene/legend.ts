import { range, ticks } from 'd3';
import { formatFixed, formatNumber } from '../../../core/units/format.ts';
import { phaseColour } from './elements.ts';
import { type Pen, write } from './pen.ts';
import { levelCss, radiusOf, type Surface } from './surface.ts';

const BAR_WIDTH = 8;
/** From the canvas's right edge to the bar's left one. */
const BAR_INSET = 58;

/** Round levels in dBi between the floor and the peak. */
export function levelTicks({ pattern, rangeDb }: Surface): number[] {
  return ticks(pattern.peakDbi - rangeDb, pattern.peakDbi, 5);
}

function drawColourBar(pen: Pen, surface: Surface): void {
  const { context, view, palette } = pen;
  const height = Math.min(220, view.height * 0.45);
  const [left, top] = [view.width - BAR_INSET, 40];
  const gradient = context.createLinearGradient(0, top + height, 0, top);
  for (const share of ticks(0, 1, 50)) gradient.addColorStop(share, levelCss(share));
  context.fillStyle = gradient;
  context.beginPath();
  context.roundRect(left, top, BAR_WIDTH, height, 2);
  context.fill();
  const textRight = view.width - 14;
  write(pen, 'dBi', [textRight, top - 19], palette.dim, 'right');
  write(pen, formatFixed(surface.pattern.peakDbi, 1), [textRight, top], palette.text, 'right');
  for (const dbi of levelTicks(surface)) {
    const y = Math.round(top + height * (1 - radiusOf(surface, dbi)));
    context.fillStyle = palette.dim;
    context.fillRect(left + BAR_WIDTH, y, 3, 1);
    if (y - top > 13) write(pen, formatNumber(dbi), [textRight, y + 0.5], palette.dim, 'right');
  }
}

/** The elements' colours round a phasor's circle: 0° to the right, 90° up. */
function drawPhaseWheel(pen: Pen): void {
  const { context, view, palette } = pen;
  const [x, y] = [view.width - BAR_INSET + BAR_WIDTH / 2, view.height - 42];
  const gradient = context.createConicGradient(0, x, y);
  for (const step of range(25)) gradient.addColorStop(step / 24, phaseColour((-2 * Math.PI * step) / 24));
  context.save();
  Object.assign(context, { strokeStyle: gradient, lineWidth: 5 });
  context.beginPath();
  context.arc(x, y, 10, 0, 2 * Math.PI);
  context.stroke();
  context.restore();
  write(pen, '0°', [x + 17, y], palette.dim, 'left');
  write(pen, '90°', [x + 2, y - 22], palette.dim);
  write(pen, 'Phase', [x, y + 24], palette.dim);
}

export function drawLegend(pen: Pen, surface: Surface, hasElements: boolean): void {
  drawColourBar(pen, surface);
  if (hasElements && pen.view.height >= 240) drawPhaseWheel(pen);
}
