import { straight } from '../../geometry/track.ts';
import { lineFigures, mediumOf } from '../../lines/media.ts';
import { cascade } from '../../networks/connect.ts';
import type { Propagation } from '../../networks/elements.ts';
import type { Network } from '../../networks/network.ts';
import { clamp } from '../../numerics/scalar.ts';
import { formatNumber } from '../../units/format.ts';
import { formatLength } from '../../units/lengths.ts';
import { type Board, createSweep, type Sweep } from '../board.ts';
import { controlField } from '../control-field.ts';
import { stretchNetwork } from '../curved-bend.ts';
import type { ChoiceField, ElementDefinition, NumberField } from '../define-element.ts';
import type { Controlled, ControlRange } from '../define-part.ts';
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

/** What bias does to the substrate. It starts from the substrate's own εr, or from a µr of 1. */
export type Material = { readonly tunes: string; readonly changePercent: number };

type TunableLineParams = Hairpins & Material & Controlled;

export const materialFields: { tunes: ChoiceField; changePercent: NumberField } = {
  tunes: { label: 'Tunes', choices: ['permittivity', 'permeability'] },
  changePercent: { label: 'Change', dimension: 'percent', min: -90, max: 400 },
};

export function materialRange({ tunes, changePercent }: Material, { stackUp }: Board): ControlRange {
  const [label, from, least] = tunes === 'permeability' ? ['µr', 1, 0] : ['εr', stackUp.epsR, 1];
  const to = Math.max(least, from * (1 + changePercent / 100));
  return { label, dimension: 'number', low: Math.min(from, to), high: Math.max(from, to) };
}

/** Above 1, so that the filling factor is defined. */
const THINNEST = 1.01;

/**
 * By duality, 1/µ_eff is the static ε_eff of the same strip on an εr of 1/µr. For a µr above 1 that is out of the
 * line model's range, and the filling factor is that of an εr just above 1.
 */
function effectivePermeability(muR: number, widthM: number, { stackUp }: Board): number {
  if (mediumOf(stackUp).isCovered) return muR;
  const epsR = Math.max(1 / muR, THINNEST);
  const still = lineFigures({ ...stackUp, epsR, referenceHz: undefined }, widthM, 1e6);
  const filling = (still.epsEff - 1) / (epsR - 1);
  return 1 / (1 + filling * (1 / muR - 1));
}

/** A strip on the substrate when its εr, or its µr, has this value. */
export function tunedLine({ tunes }: Material, value: number, widthM: number, sweep: Sweep): Propagation {
  const { board, frequencyHz } = sweep;
  if (tunes !== 'permeability')
    return createSweep({ ...board, stackUp: { ...board.stackUp, epsR: value } }, frequencyHz).line(widthM);
  const line = sweep.line(widthM);
  const index = Math.sqrt(effectivePermeability(value, widthM, board));
  return {
    frequencyHz,
    z0Ohm: line.z0Ohm.map((ohm) => ohm * index),
    beta: line.beta.map((perM) => perM * index),
    // The copper's loss goes as 1/Z, and the dielectric's as Z.
    alpha: line.alpha.map((perM, at) => {
      const { dielectricLoss } = lineFigures(board.stackUp, widthM, frequencyHz[at]);
      return Math.max(0, perM - dielectricLoss) / index + dielectricLoss * index;
    }),
  };
}

function tunableNetwork(params: TunableLineParams, sweep: Sweep): Network {
  const { low, high } = materialRange(params, sweep.board);
  const line = tunedLine(params, clamp(params.setting, low, high), params.widthM, sweep);
  const [leg, turn] = [straight(params.legM), farTurn(params)].map((stretch) =>
    stretchNetwork(stretch, params.widthM, { ...sweep, line: () => line }),
  );
  return cascade(folded(params, [leg, turn, leg], turn));
}

/** A folded line under which the substrate's εr or µr is set by a bias, as in a ferroelectric or a ferrite. */
export const tunableLineElement: ElementDefinition<TunableLineParams> = {
  kind: 'tunable line',
  label: 'Tunable line',
  prefix: 'TL',
  only: 'canvas',
  continuity: () => 'copper',
  fields: {
    ...hairpinFields,
    ...materialFields,
    control: controlField,
    setting: { label: 'εr or µr', dimension: 'number', min: 0.1, max: 1000 },
  },
  symbol: 'M0 0H5M35 0H40M5 -6H35V6H5ZM12 11L28 -11l-4 1m4 -1v4',
  caption: ({ legM, changePercent }, _board, unit) => [
    `L ${formatLength(legM, unit)}`,
    `${formatNumber(changePercent)} %`,
  ],
  initial: (site) => ({
    ...initialHairpins(site),
    tunes: 'permittivity',
    changePercent: 30,
    control: 'Material',
    setting: site.board.stackUp.epsR,
  }),
  knobs: () => [],
  ports: hairpinPorts,
  network: tunableNetwork,
  control: materialRange,
  warnings: (params, sweep) => [
    ...hairpinWarnings(params, sweep),
    'The substrate is assumed to tune under this line, evenly and reciprocally, with its own loss tangent and no magnetic loss. An ordinary laminate does not tune, and no bias is drawn.',
  ],
  mounting: (params) =>
    modelledWhole(2, (sweep) => tunableNetwork(params, sweep), 'a substrate that is tuned'),
  copper: hairpinCopper,
};
