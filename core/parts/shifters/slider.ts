import { rectangle } from '../../geometry/plane.ts';
import { analyseLine } from '../../lines/analyse-line.ts';
import { etchedWidth } from '../../lines/discontinuities.ts';
import { coveredKind } from '../../lines/kinds/covered.ts';
import { cascade } from '../../networks/connect.ts';
import { type Propagation, uniformLine } from '../../networks/elements.ts';
import type { Network } from '../../networks/network.ts';
import { clamp } from '../../numerics/scalar.ts';
import { formatNumber, formatQuantity } from '../../units/format.ts';
import { formatLength } from '../../units/lengths.ts';
import type { Sweep } from '../board.ts';
import { controlField } from '../control-field.ts';
import { stretchNetwork } from '../curved-bend.ts';
import type { ElementDefinition, NumberField } from '../define-element.ts';
import type { Controlled } from '../define-part.ts';
import {
  farTurn,
  folded,
  type Hairpins,
  hairpinCopper,
  hairpinFields,
  hairpinPorts,
  hairpinWarnings,
  initialHairpins,
} from './hairpins.ts';
import { modelledWhole } from './shared.ts';

export type Slab = {
  readonly slabM: number;
  readonly slabEpsR: number;
  readonly slabTanDelta: number;
  /** Between the top of the strip and the slab. */
  readonly airGapM: number;
};

type SliderParams = Hairpins & Slab & Controlled;

export const slabFields: Record<keyof Slab, NumberField> = {
  slabM: { label: 'Slab’s thickness', dimension: 'length', min: 1e-5, max: 0.02 },
  slabEpsR: { label: 'Slab’s εr', dimension: 'number', min: 1.1, max: 100 },
  slabTanDelta: { label: 'Slab’s tan δ', dimension: 'number', min: 0, max: 0.2 },
  airGapM: { label: 'Air gap', dimension: 'thickness', min: 0, max: 5e-3 },
};

/** RO4003, as the library has it, resting on the strip. */
export const RO4003_SLAB: Slab = { slabM: 0.81e-3, slabEpsR: 3.38, slabTanDelta: 0.0027, airGapM: 0 };

/** The cross-section is solved once, so a wideband substrate is taken as it is at its reference. */
function coveredAt(slab: Slab, widthM: number, { board }: Sweep, frequencyHz: number) {
  const stackUp = { ...board.stackUp, referenceHz: undefined };
  const sizes = {
    widthM: etchedWidth(widthM, board.overEtchM ?? 0),
    coverM: slab.slabM,
    coverGapM: stackUp.copperM + slab.airGapM,
    coverEpsR: slab.slabEpsR,
    coverTanDelta: slab.slabTanDelta,
  };
  return {
    covered: analyseLine({ kind: coveredKind, stackUp, frequencyHz, sizes }),
    // By the same method, so that its errors cancel.
    bare: analyseLine({
      kind: coveredKind,
      stackUp,
      frequencyHz,
      sizes: { ...sizes, coverEpsR: 1, coverTanDelta: 0 },
    }),
  };
}

/** A microstrip under the slab: the bare line, changed by as much as the slab changes its cross-section. */
export function underSlab(slab: Slab, widthM: number, open: Sweep): Propagation {
  const { frequencyHz, z0Ohm, alpha, beta } = open.line(widthM);
  const lines = Array.from(frequencyHz, (hertz) => coveredAt(slab, widthM, open, hertz));
  const slowing = lines.map(({ bare, covered }) => bare.wavelengthM / covered.wavelengthM);
  return {
    frequencyHz,
    z0Ohm: z0Ohm.map((ohm, at) => (ohm * lines[at].covered.z0Ohm) / lines[at].bare.z0Ohm),
    beta: beta.map((perM, at) => perM * slowing[at]),
    alpha: alpha.map((perM, at) => {
      const { bare, covered } = lines[at];
      return (perM - bare.dielectricLoss) * slowing[at] + covered.dielectricLoss;
    }),
  };
}

function sliderNetwork(params: SliderParams, sweep: Sweep): Network {
  const { widthM, legM, setting } = params;
  const open = sweep.inWindow();
  const loaded = underSlab(params, widthM, open);
  const [coveredM, turn] = [clamp(setting, 0, legM), farTurn(params)];
  const [bare, covered] = [uniformLine(open.line(widthM), legM - coveredM), uniformLine(loaded, coveredM)];
  const far = stretchNetwork(turn, widthM, { ...open, line: () => loaded });
  return cascade(folded(params, [bare, covered, far, covered, bare], stretchNetwork(turn, widthM, open)));
}

/**
 * A slab that slides along a hairpin from its closed end. It always covers the far turns, and its setting is how
 * much of the legs it covers too. In stripline it moves in a window of the cover.
 */
export const sliderElement: ElementDefinition<SliderParams> = {
  kind: 'slider',
  label: 'Dielectric slider',
  prefix: 'PS',
  only: 'canvas',
  continuity: () => 'copper',
  fields: {
    ...hairpinFields,
    ...slabFields,
    control: controlField,
    setting: { label: 'Travel', dimension: 'length', min: 0, max: 10 },
  },
  symbol: 'M0 0H40M12 -6H34V6H12ZM6 -10H20l-3 -2m3 2l-3 2',
  caption: ({ legM, slabEpsR }, _board, unit) => [
    `L ${formatLength(legM, unit)}`,
    `εr ${formatNumber(slabEpsR)}`,
  ],
  initial: (site) => ({ ...initialHairpins(site), ...RO4003_SLAB, control: 'Slider', setting: 0 }),
  knobs: () => [],
  ports: hairpinPorts,
  network: sliderNetwork,
  control: ({ legM }) => ({ label: 'Travel', dimension: 'length', low: 0, high: legM }),
  warnings: (params, sweep) => {
    const open = sweep.inWindow();
    const { covered } = coveredAt(params, params.widthM, open, Math.max(...sweep.frequencyHz));
    return [
      ...hairpinWarnings(params, open),
      ...covered.warnings,
      ...(params.airGapM === 0
        ? ['The slab is taken to rest on the strip. Any air under it shortens the range: try an air gap.']
        : []),
    ];
  },
  mounting: (params) => modelledWhole(2, (sweep) => sliderNetwork(params, sweep), 'a slab over a line'),
  purchase: ({ slabM, slabEpsR }) => ({
    prefix: 'PS',
    description: 'Dielectric slab',
    value: `εr ${formatNumber(slabEpsR)}, ${formatQuantity(slabM, 'length')}`,
  }),
  copper: (params, { stackUp }) => {
    const { shapes } = hairpinCopper(params);
    // It reaches past the fringing field.
    const marginM = params.widthM / 2 + 3 * stackUp.heightM;
    const right = params.legM + params.pitchM / 2 + marginM;
    return {
      shapes,
      pads: shapes.map(({ polygon }) => polygon),
      body: rectangle({ left: 0, right, bottom: -marginM, top: hairpinPorts(params)[1].y + marginM }),
    };
  },
};
