import { z } from 'zod';
import { holeFreePieces } from '../geometry/hole-free.ts';
import { edgesOf, midpoint, signedArea } from '../geometry/measure.ts';
import { boundsOf, distance, type Polygon, point } from '../geometry/plane.ts';
import { without } from '../geometry/regions.ts';
import { mediumOf } from '../lines/media.ts';
import { createNetwork } from '../networks/network.ts';
import { starNetwork, WIRE } from '../networks/star.ts';
import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { rememberFor } from '../numerics/remember.ts';
import { tidy } from '../numerics/scalar.ts';
import { formatQuantity } from '../units/format.ts';
import type { Sweep } from './board.ts';
import type { ElementDefinition, Rows } from './define-element.ts';
import type { Port } from './define-part.ts';

export type PolygonParams = {
  /** x and y of each corner. The first contour is the outer one, and the others are bare areas in it. */
  readonly contours: Rows;
  /** x, y, diameter, and 1 if it is plated. */
  readonly holes: Rows;
  /** The contour and the edge of each port. */
  readonly portEdges: Rows;
  readonly net: string;
};

/** Nothing on a canvas lies further than this from its origin. */
export const REACH_M = 2;

const coordinate = z.number().min(-REACH_M).max(REACH_M);

export const contourRow = z
  .array(coordinate)
  .min(6)
  .refine((row) => row.length % 2 === 0, 'a corner has an x and no y');

export const cornersOf = (row: readonly number[]): Polygon =>
  Array.from({ length: row.length / 2 }, (_, index) => point(row[2 * index], row[2 * index + 1]));

/** To the nanometre, which keeps the file short. */
export const stored = (metres: number): number => tidy(Math.round(metres * 1e9) / 1e9) || 0;

export const rowOf = (polygon: Polygon): number[] => polygon.flatMap(({ x, y }) => [stored(x), stored(y)]);

const anticlockwise = (polygon: Polygon): Polygon =>
  signedArea(polygon) < 0 ? polygon.toReversed() : polygon;

const piecesOf = rememberFor((contours: Rows): Polygon[] => {
  const [outer, ...bare] = contours.map((row) => anticlockwise(cornersOf(row)));
  return outer ? without([outer], bare).flatMap(holeFreePieces) : [];
});

function portsOn({ contours, portEdges }: PolygonParams): Port[] {
  return portEdges.flatMap(([contour, index]) => {
    const corners = cornersOf(contours[contour] ?? []);
    const edge = edgesOf(corners)[index];
    if (!edge) return [];
    const { from, to } = edge;
    const copperIsLeft = signedArea(corners) > 0 === (contour === 0);
    const angle = Math.atan2(to.y - from.y, to.x - from.x) + (copperIsLeft ? -0.5 : 0.5) * Math.PI;
    return { ...midpoint(from, to), angle, widthM: distance(from, to) };
  });
}

/** ωC of the copper, taken as the rectangle of its area and perimeter, whose free edges fringe as a line's do. */
function susceptanceOf(params: PolygonParams, sweep: Sweep, at: number): number {
  const { contours } = params;
  const areaM2 = piecesOf(contours).reduce((sum, piece) => sum + signedArea(piece), 0);
  if (areaM2 === 0) return 0;
  const quarterM =
    edgesOf(cornersOf(contours[0])).reduce((sum, { from, to }) => sum + distance(from, to), 0) / 4;
  const longM = quarterM + Math.sqrt(Math.max(0, quarterM ** 2 - areaM2));
  const alongLine = (widthM: number): number => {
    const { beta, z0Ohm } = sweep.line(widthM);
    return (beta[at] / z0Ohm[at]) * (areaM2 / widthM);
  };
  const { stackUp } = sweep.board;
  const perM = 1 / mediumOf(stackUp).plateHeight(stackUp);
  const plates =
    (2 * Math.PI * sweep.frequencyHz[at] * stackUp.epsR * areaM2 * perM) /
    (SPEED_OF_LIGHT * FREE_SPACE_IMPEDANCE);
  const joinedM = portsOn(params).reduce((sum, { widthM }) => sum + widthM, 0);
  const fringe = alongLine(longM) + alongLine(areaM2 / longM) - 2 * plates;
  return plates + fringe * Math.max(0, 1 - joinedM / (4 * quarterM));
}

/** In siemens: ground, to the solver. */
const SHORT = 1e9;

/** Copper of any shape, drawn or imported. With ports, it is one node with its capacitance to ground. */
export const polygonElement: ElementDefinition<PolygonParams> = {
  kind: 'polygon',
  label: 'Polygon',
  prefix: 'G',
  only: 'canvas',
  continuity: ({ net }) => (net === 'ground' ? 'ground' : 'copper'),
  fields: {
    contours: { label: 'Corners', row: contourRow },
    holes: {
      label: 'Holes',
      row: z.tuple([coordinate, coordinate, z.number().min(1e-6).max(0.1), z.literal([0, 1])]),
    },
    portEdges: { label: 'Ports', row: z.tuple([z.number().int().min(0), z.number().int().min(0)]) },
    net: { label: 'Net', choices: ['signal', 'ground'] },
  },
  symbol: 'M0 0H8M32 0H40M8 -6L20 -11L32 -3V8H17L8 4Z',
  caption: ({ net }) => [net],
  initial: ({ lineWidthM: side }) => ({
    contours: [[0, 0, side, 0, side, side, 0, side]],
    holes: [],
    portEdges: [],
    net: 'signal',
  }),
  knobs: () => [],
  ports: portsOn,
  network: (params, sweep) => {
    const arms = portsOn(params).map(() => WIRE);
    if (arms.length === 0) return createNetwork(0, sweep.frequencyHz);
    return starNetwork(arms.length, sweep.frequencyHz, (at) => ({
      arms,
      susceptance: params.net === 'ground' ? SHORT : susceptanceOf(params, sweep, at),
    }));
  },
  warnings: (params, { board, frequencyHz }) => {
    if (portsOn(params).length === 0) return [];
    if (params.net === 'ground')
      return ['A ground polygon is modelled as a perfect short, without its vias.'];
    const { left, bottom, right, top } = boundsOf(cornersOf(params.contours[0]));
    const limitHz =
      SPEED_OF_LIGHT / Math.sqrt(board.stackUp.epsR) / (20 * Math.hypot(right - left, top - bottom));
    return frequencyHz[frequencyHz.length - 1] > limitHz
      ? [
          `A polygon is modelled by its capacitance alone, which holds up to ${formatQuantity(limitHz, 'frequency', 2)} at this size.`,
        ]
      : [];
  },
  copper: (params) => {
    const of = portsOn(params).length > 0 ? 0 : params.net === 'ground' ? 'ground' : 'island';
    return {
      shapes: piecesOf(params.contours).map((polygon) => ({ polygon, of })),
      drills: params.holes.map(([x, y, diameterM, plated]) => ({
        centre: point(x, y),
        diameterM,
        ...(plated === 0 && { unplated: true, antipadM: diameterM + 1e-3 }),
      })),
    };
  },
};
