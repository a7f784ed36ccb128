import { endOf, radiusOf, type Stretch, trackOutline, turn } from '../geometry/track.ts';
import { curveFactor } from '../lines/bends.ts';
import { uniformLine } from '../networks/elements.ts';
import type { Network } from '../networks/network.ts';
import { toRadians } from '../numerics/scalar.ts';
import { formatNumber, formatQuantity } from '../units/format.ts';
import { formatLength } from '../units/lengths.ts';
import { type Sweep, stripsOn } from './board.ts';
import type { ElementDefinition } from './define-element.ts';
import { definePart, westPort } from './define-part.ts';
import { lineElement, onGrid } from './line.ts';
import { stripWarnings, stripWavelength, transplantedWidth, wideBendWarnings } from './strip-width.ts';

/** The radius is the centre line's. Positive degrees turn left. */
type CurvedBendParams = { readonly widthM: number; readonly radiusM: number; readonly degrees: number };

const arcOf = ({ widthM, radiusM, degrees }: CurvedBendParams): Stretch =>
  turn(Math.max(radiusM, widthM / 2), toRadians(degrees));

export function stretchNetwork(stretch: Stretch, widthM: number, sweep: Sweep): Network {
  const line = sweep.line(widthM);
  const stripAt = stripsOn(sweep, widthM);
  const factors = line.beta.map((_, point) => curveFactor(stripAt(point), stretch));
  const curved = (values: Float64Array): Float64Array => values.map((value, at) => value * factors[at]);
  return uniformLine({ ...line, z0Ohm: curved(line.z0Ohm), beta: curved(line.beta) }, stretch.lengthM);
}

export function curveWarnings(arc: Stretch, widthM: number, sweep: Sweep): string[] {
  const leastM = stripsOn(sweep, widthM)(0).plateWidthM / 2;
  // A gentle curve is all but a line, at any frequency.
  if (arc.radians === 0 || radiusOf(arc) >= 4 * leastM) return [];
  if (radiusOf(arc) >= leastM) return wideBendWarnings(widthM, sweep);
  const least = formatQuantity(leastM, 'length', 3);
  return [`A curve of this width is too tight for its model below a radius of ${least}.`];
}

export const curvedBendElement: ElementDefinition<CurvedBendParams> = {
  kind: 'curved bend',
  label: 'Curved bend',
  prefix: 'B',
  only: 'canvas',
  follows: ['widthM'],
  continuity: () => 'copper',
  fields: {
    widthM: lineElement.fields.widthM,
    radiusM: { label: 'Radius', dimension: 'length', min: 1e-6, max: 10 },
    degrees: { label: 'Angle', dimension: 'degrees', min: -350, max: 350 },
  },
  wavelength: ({ widthM }, site) => stripWavelength(widthM, site),
  symbol: 'M0 0H6M34 0H40M4 3A18 18 0 0 1 36 3L30 6A11 11 0 0 0 10 6Z',
  caption: ({ radiusM, degrees }, _board, unit) => [
    `${formatNumber(Math.abs(degrees), 3)}°`,
    `R ${formatLength(radiusM, unit, 3)}`,
  ],
  initial: ({ lineWidthM }) => ({ widthM: lineWidthM, radiusM: onGrid(2 * lineWidthM), degrees: 90 }),
  knobs: () => [],
  transplant: (params, from, to) => {
    const widthM = transplantedWidth(params.widthM, from, to);
    const scaledM = (params.radiusM * stripWavelength(widthM, to)) / stripWavelength(params.widthM, from);
    const tightestM = widthM * Math.min(1, params.radiusM / params.widthM);
    return { ...params, widthM, radiusM: onGrid(Math.max(scaledM, tightestM)) };
  },
  ports: (params) => [westPort(0, params.widthM), { ...endOf([arcOf(params)]), widthM: params.widthM }],
  network: (params, sweep) => stretchNetwork(arcOf(params), params.widthM, sweep),
  warnings: (params, sweep) => [
    ...stripWarnings(params.widthM, sweep),
    ...(params.radiusM < params.widthM / 2
      ? ['A curve’s radius cannot be under half of its width, so it is drawn with that.']
      : []),
    ...curveWarnings(arcOf(params), params.widthM, sweep),
  ],
  copper: (params) => ({
    shapes: params.degrees === 0 ? [] : [{ polygon: trackOutline([arcOf(params)], params.widthM), of: 0 }],
  }),
};

export const curvedBend = definePart(curvedBendElement);
