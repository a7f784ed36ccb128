import { analyseLine, type LineAnalysis } from '../../lines/analyse-line.ts';
import { coaxKind } from '../../lines/kinds/coax.ts';
import { COPPER_RESISTIVITY, type StackUp } from '../../lines/substrate.ts';
import { cascade } from '../../networks/connect.ts';
import { termination, uniformLine } from '../../networks/elements.ts';
import { ZERO } from '../../numerics/complex.ts';
import { clamp } from '../../numerics/scalar.ts';
import { formatNumber } from '../../units/format.ts';
import { formatLength } from '../../units/lengths.ts';
import { controlField } from '../control-field.ts';
import type { ElementDefinition, NumberField } from '../define-element.ts';
import { type Controlled, strip, westPort } from '../define-part.ts';
import { edgeLaunchElement } from '../fittings.ts';

export type AirLine = { readonly boreM: number; readonly innerM: number };

type SlidingShortParams = AirLine & Controlled & { readonly travelM: number };

export const airLineFields: Record<keyof AirLine, NumberField> = {
  boreM: { label: 'Bore', dimension: 'length', min: 5e-4, max: 0.1 },
  innerM: { label: 'Inner diameter', dimension: 'length', min: 1e-4, max: 0.1 },
};

/** 49.6 Ω */
export const AIR_LINE: AirLine = { boreM: 8e-3, innerM: 3.5e-3 };

export const TUBE_WALL_M = 1e-3;

/** Smooth copper, in air. */
const TUBE: StackUp = {
  kind: 'microstrip',
  epsR: 1,
  tanDelta: 0,
  heightM: TUBE_WALL_M,
  copperM: TUBE_WALL_M,
  resistivityOhmM: COPPER_RESISTIVITY,
  roughnessM: 0,
};

/** @throws InputError where the inner conductor does not fit */
const airLineAt = ({ boreM, innerM }: AirLine, frequencyHz: number): LineAnalysis =>
  analyseLine({ kind: coaxKind, stackUp: TUBE, frequencyHz, sizes: { widthM: innerM, spacingM: boreM } });

/** An air line with a plunger. It is off the board, so its port has no width, and it joins solved copper as it is. */
export const slidingShortElement: ElementDefinition<SlidingShortParams> = {
  kind: 'sliding short',
  label: 'Sliding short',
  prefix: 'PS',
  only: 'canvas',
  // Its short is to the connector's shell, and makes no ground of the copper before it.
  continuity: () => 'conductor',
  fields: {
    ...airLineFields,
    travelM: { label: 'Travel', dimension: 'length', min: 1e-5, max: 2 },
    control: controlField,
    setting: { label: 'Plunger', dimension: 'length', min: 0, max: 2 },
  },
  symbol: 'M0 0H28M8 -7H38M8 7H38M28 -7V7M28 0H40',
  caption: ({ travelM }, _board, unit) => [`L ${formatLength(travelM, unit)}`],
  initial: () => ({ ...AIR_LINE, travelM: 0.03, control: 'Plunger', setting: 0 }),
  knobs: () => [],
  ports: () => [westPort(0, 0)],
  network: (params, { frequencyHz }) => {
    const lines = Array.from(frequencyHz, (hertz) => airLineAt(params, hertz));
    const line = {
      frequencyHz,
      z0Ohm: Float64Array.from(lines, ({ z0Ohm }) => z0Ohm),
      alpha: Float64Array.from(lines, ({ conductorLoss }) => conductorLoss),
      beta: Float64Array.from(lines, ({ wavelengthM }) => (2 * Math.PI) / wavelengthM),
    };
    return cascade([
      uniformLine(line, clamp(params.setting, 0, params.travelM)),
      termination(frequencyHz, () => ZERO),
    ]);
  },
  control: ({ travelM }) => ({ label: 'Plunger', dimension: 'length', low: 0, high: travelM }),
  warnings: (params, { frequencyHz }) => [
    ...airLineAt(params, frequencyHz[frequencyHz.length - 1]).warnings,
    'A sliding short’s plunger is taken as a perfect contact, and its connector as no length and no reflection.',
  ],
  purchase: ({ boreM, innerM, travelM }) => ({
    prefix: 'PS',
    description: 'Sliding short',
    value: `${formatNumber(boreM * 1e3)} / ${formatNumber(innerM * 1e3)} mm, ${formatNumber(travelM * 1e3)} mm of travel`,
  }),
  copper: ({ boreM, travelM }) => ({ shapes: [], body: strip(0, travelM, boreM + 2 * TUBE_WALL_M) }),
};

/** An edge connector that is no port of the design: a part off the board is joined to its first port. */
export const edgeSocketElement: typeof edgeLaunchElement = {
  ...edgeLaunchElement,
  kind: 'edge socket',
  label: 'Edge SMA to a part',
  terminal: undefined,
};
