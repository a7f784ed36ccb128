import {
  type Bow,
  type Circle,
  outlineWithin,
  sideOf,
  UNIT_CIRCLE,
} from '../../core/networks/smith/circles.ts';
import { type Cubic, cubicsOf, splineThrough } from '../../core/networks/smith/curves.ts';
import { referenceChange } from '../../core/networks/smith/reference.ts';
import { abs, type Complex, complex, sub } from '../../core/numerics/complex.ts';
import type { Size } from './use-size.ts';

/** The part of a chart that its panel shows. */
export interface Frame extends Size {
  /** The point of the chart in the middle of the panel. */
  readonly centre: Complex;
  /** Of the rim, in pixels. */
  readonly radius: number;
}

/** Pixels from the middle of the panel. */
export interface Spot {
  readonly cx: number;
  readonly cy: number;
}

/** Between reflections against 50 Ω and pixels from the middle of the panel, at any reference, zoom and pan. */
export interface SmithScale {
  /** Of the rim, in pixels. */
  readonly radius: number;
  place(gamma: Complex): Spot;
  read(x: number, y: number): Complex;
  path(points: readonly Complex[], shape?: 'smooth' | 'straight'): string;
  /** To stroke, or to fill inside. What lies far out of view is cut short. */
  circle(circle: Circle): string;
  /** To fill: one side of a circle, within the rim. */
  region(circle: Circle, side: 'inside' | 'outside'): string;
}

/** Browsers drop shapes whose coordinates are much larger. */
const FURTHEST_PIXEL = 1e7;

export function spotOf({ centre, radius }: Frame, point: Complex): Spot {
  const offset = sub(point, centre);
  const factor = Math.min(radius, FURTHEST_PIXEL / abs(offset));
  return { cx: offset.re * factor, cy: -offset.im * factor };
}

export const pointAt = ({ centre, radius }: Frame, x: number, y: number): Complex =>
  complex(centre.re + x / radius, centre.im - y / radius);

/** A disc of the chart whose edge is just out of view all round. */
export const discOf = ({ centre, radius, width, height }: Frame): Circle => ({
  centre,
  radius: (Math.hypot(width, height) / 2 + 8) / radius,
});

function pixels(frame: Frame, point: Complex): string {
  const { cx, cy } = spotOf(frame, point);
  return `${Math.round(cx * 100) / 100} ${Math.round(cy * 100) / 100}`;
}

const curvesTo = (frame: Frame, cubics: readonly Cubic[]): string =>
  cubics.map(([, a, b, end]) => `C${pixels(frame, a)} ${pixels(frame, b)} ${pixels(frame, end)}`).join('');

/** Arcs as one SVG path, which is lifted only between those that do not join. */
export function bowsPath(frame: Frame, bows: readonly Bow[]): string {
  return bows
    .map((bow, i) => {
      const move = i > 0 && bows[i - 1].to === bow.from ? '' : `M${pixels(frame, bow.from)}`;
      return move + curvesTo(frame, cubicsOf(bow));
    })
    .join('');
}

/** In pixels. A spline through points this far apart hides those between them. */
const SPLINE_STEP = 4;

/** Both ends, and the points that are `step` or more from the last one kept and from the end. */
function thinned(points: readonly Complex[], step: number): Complex[] {
  const [kept, end] = [[points[0]], points[points.length - 1]];
  const isApart = (a: Complex, b: Complex): boolean => (a.re - b.re) ** 2 + (a.im - b.im) ** 2 >= step * step;
  for (const point of points)
    if (isApart(point, kept[kept.length - 1]) && isApart(point, end)) kept.push(point);
  return [...kept, end];
}

export function smithScale(frame: Frame, referenceOhm: Complex): SmithScale {
  const { toChart, fromChart, sideToChart } = referenceChange(referenceOhm);
  const outline = (circle: Circle, side: 'inside' | 'outside', within: Circle): string =>
    Number.isFinite(circle.radius + abs(circle.centre))
      ? bowsPath(frame, outlineWithin(sideToChart(sideOf(circle, side)), within).flat())
      : '';
  return {
    radius: frame.radius,
    place: (gamma) => spotOf(frame, toChart(gamma)),
    read: (x, y) => fromChart(pointAt(frame, x, y)),
    path(gammas, shape = 'smooth') {
      const points = gammas.map(toChart).filter((point) => Number.isFinite(abs(point)));
      if (points.length === 0) return '';
      const start = pixels(frame, points[0]);
      const rest =
        shape === 'smooth'
          ? curvesTo(frame, splineThrough(thinned(points, SPLINE_STEP / frame.radius)))
          : points
              .slice(1)
              .map((point) => `L${pixels(frame, point)}`)
              .join('');
      return `M${start}${rest || `L${start}`}`;
    },
    circle: (circle) => outline(circle, 'inside', discOf(frame)),
    region: (circle, side) => outline(circle, side, UNIT_CIRCLE),
  };
}
