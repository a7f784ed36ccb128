import { type Placement, placePoint } from '../geometry/placement.ts';
import { distance, type Polygon, point } from '../geometry/plane.ts';
import { bestMitre, groundDistance, type Mitre, mitreJunction } from '../lines/bends.ts';
import { starNetwork } from '../networks/star.ts';
import { toRadians } from '../numerics/scalar.ts';
import { formatNumber } from '../units/format.ts';
import { formatLength } from '../units/lengths.ts';
import { asDrawn } from './as-drawn.ts';
import { type Board, type Sweep, stripsOn } from './board.ts';
import type { ElementDefinition } from './define-element.ts';
import { westPort } from './define-part.ts';
import { lineElement } from './line.ts';
import { stripWarnings, stripWavelength, transplantedWidth, wideBendWarnings } from './strip-width.ts';

type MitredBendParams = {
  readonly widthM: number;
  /** To the left. */
  readonly degrees: number;
  readonly mitre: 'best' | 'typed';
  /** Of the corner's diagonal. Below 90° the cut shrinks with the corner, so that 50 % runs from port to port. */
  readonly mitrePercent: number;
};

function mitreOf({ widthM, degrees, mitre, mitrePercent }: MitredBendParams, board: Board): Mitre {
  const { stackUp, process } = asDrawn(board);
  const radians = toRadians(degrees);
  const [sin, cos] = [Math.sin(radians / 2), Math.cos(radians / 2)];
  const diagonalM = widthM / cos;
  const depthAt = (share: number): number => share * diagonalM * Math.min(1, 2 * sin * sin);
  const best = bestMitre(widthM / groundDistance(stackUp));
  // A sharper corner keeps the throat of a right angle, and no throat is thinner than can be etched.
  const bestM = Math.min(
    degrees > 90 ? diagonalM - Math.SQRT2 * widthM * (1 - best) : depthAt(best),
    diagonalM - Math.min(widthM, process.minTrackM),
  );
  const depthM = mitre === 'best' ? bestM : depthAt(mitrePercent / 100);
  const halfCornerM = (widthM / 2) * (sin / cos);
  return { radians, depthM, armM: Math.max(halfCornerM, depthM / sin - halfCornerM) };
}

const exitOf = ({ radians, armM }: Mitre): Placement => ({
  ...placePoint({ x: armM, y: 0, angle: radians }, point(armM, 0)),
  angle: radians,
});

function outline(widthM: number, mitre: Mitre): Polygon {
  const { radians, depthM, armM } = mitre;
  const halfCornerM = (widthM / 2) * Math.tan(radians / 2);
  const outerM = armM + halfCornerM - depthM / Math.sin(radians / 2);
  const exit = exitOf(mitre);
  return [
    point(0, -widthM / 2),
    point(outerM, -widthM / 2),
    ...[point(-outerM, -widthM / 2), point(0, -widthM / 2), point(0, widthM / 2)].map((corner) =>
      placePoint(exit, corner),
    ),
    point(armM - halfCornerM, widthM / 2),
    point(0, widthM / 2),
  ].filter((corner, i, all) => i === 0 || distance(corner, all[i - 1]) > 1e-12);
}

function mitreWarnings({ widthM }: MitredBendParams, sweep: Sweep): string[] {
  const warnings = [...stripWarnings(widthM, sweep), ...wideBendWarnings(widthM, sweep)];
  if (widthM < groundDistance(sweep.board.stackUp) / 4)
    warnings.push('A mitred bend narrower than a quarter of the substrate’s height is outside its model.');
  return warnings;
}

export const mitredBendElement: ElementDefinition<MitredBendParams> = {
  kind: 'mitred bend',
  label: 'Mitred bend',
  prefix: 'B',
  only: 'canvas',
  follows: ['widthM'],
  continuity: () => 'copper',
  fields: {
    widthM: lineElement.fields.widthM,
    degrees: { label: 'Angle', dimension: 'degrees', min: 1, max: 120 },
    mitre: { label: 'Mitre', choices: ['best', 'typed'] },
    mitrePercent: { label: 'Typed mitre', dimension: 'percent', min: 0, max: 90 },
  },
  wavelength: ({ widthM }, site) => stripWavelength(widthM, site),
  symbol: 'M0 0H7M33 0H40M5 -2L15 -10H25L35 -2L30 4L20 -4L10 4Z',
  caption: ({ widthM, degrees }, _board, unit) => [
    `${formatNumber(degrees, 3)}°`,
    `W ${formatLength(widthM, unit, 3)}`,
  ],
  initial: ({ lineWidthM }) => ({ widthM: lineWidthM, degrees: 90, mitre: 'best', mitrePercent: 50 }),
  knobs: () => [],
  transplant: (params, from, to) => ({ ...params, widthM: transplantedWidth(params.widthM, from, to) }),
  ports: (params, board) => [
    westPort(0, params.widthM),
    { ...exitOf(mitreOf(params, board)), widthM: params.widthM },
  ],
  network: (params, sweep) => {
    const mitre = mitreOf(params, sweep.board);
    const stripAt = stripsOn(sweep, params.widthM);
    return starNetwork(2, sweep.frequencyHz, (at) => mitreJunction(sweep.board.stackUp, stripAt(at), mitre));
  },
  warnings: mitreWarnings,
  copper: (params, board) => ({
    shapes: [{ polygon: outline(params.widthM, mitreOf(params, board)), of: 0 }],
  }),
};
