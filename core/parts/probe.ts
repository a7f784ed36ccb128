import { circlePolygon } from '../geometry/arcs.ts';
import { point } from '../geometry/plane.ts';
import { mediumOf } from '../lines/media.ts';
import { viaImpedance, viaWarnings } from '../lines/via.ts';
import { cascade } from '../networks/connect.ts';
import { type SweptImpedance, seriesImpedance, shuntImpedance, uniformLine } from '../networks/elements.ts';
import type { Network } from '../networks/network.ts';
import { complex, ZERO } from '../numerics/complex.ts';
import { tidy } from '../numerics/scalar.ts';
import { formatQuantity } from '../units/format.ts';
import { formatLength } from '../units/lengths.ts';
import { type Board, type Sweep, stripsOn } from './board.ts';
import type { ElementDefinition, NumberField } from './define-element.ts';
import { eastPort, type Footprint, type PartDefinition, strip, westPort } from './define-part.ts';
import { line, lineElement } from './line.ts';

type Pin = { readonly probeM: number };
type ProbeParams = Pin & { readonly widthM: number };

export const probeField: NumberField = { label: 'Probe diameter', dimension: 'length', min: 1e-4, max: 0.02 };

/** A wire that suits the usual drill. */
export const USUAL_PROBE_M = 0.6e-3;
/** The hole is this much wider than its pin. */
const PLAY_M = 0.1e-3;
/** The ground is cleared to this many diameters, as round an SMA's pin. */
const ANTIPAD = 3.2;

/** What all parts share that have a pin through the ground at their origin. Their first port is at the ground plane. */
export const onProbe: Pick<PartDefinition<Pin>, 'mounting' | 'purchase'> = {
  mounting: ({ probeM }) => ({
    contacts: [{ kind: 'probe', at: point(0, 0), diameterM: probeM }],
    ownPorts: 1,
    network: ({ frequencyHz }) => seriesImpedance(frequencyHz, () => ZERO),
  }),
  purchase: ({ probeM }) => ({
    prefix: 'J',
    description: 'Probe',
    value: `pin or wire, Ø ${formatQuantity(probeM, 'length')}`,
  }),
};

const padOf = (probeM: number, { process }: Board): number => probeM + PLAY_M + 2 * process.viaRingM;

export function probeHole(probeM: number, board: Board): Pick<Footprint, 'pads' | 'drills'> {
  const [centre, diameterM] = [point(0, 0), tidy(probeM + PLAY_M)];
  const antipadM = Math.max(ANTIPAD * probeM, diameterM + 4 * board.process.minGapM);
  return {
    pads: [circlePolygon(centre, padOf(probeM, board) / 2)],
    drills: [{ centre, diameterM, unplated: true, antipadM }],
  };
}

/** The strip is wide enough to solder the pin to, and reaches as far to either side of it. */
function landOf({ probeM, widthM }: ProbeParams, board: Board): { landM: number; halfM: number } {
  const padM = padOf(probeM, board) + PLAY_M;
  return { landM: Math.max(widthM, padM), halfM: padM / 2 };
}

function probeNetwork(params: ProbeParams, sweep: Sweep): Network {
  const { frequencyHz, board } = sweep;
  const { landM, halfM } = landOf(params, board);
  const { stackUp } = board;
  const pin = viaImpedance(stackUp, params.probeM, [point(0, 0)]);
  const stripAt = stripsOn(sweep, landM);
  const behind: SweptImpedance = (_, at) => {
    const strip = stripAt(at);
    const stubM = halfM + mediumOf(stackUp).openEndExtension(stackUp, strip);
    return complex(0, -strip.z0Ohm / Math.tan(strip.beta * stubM));
  };
  return cascade([
    seriesImpedance(frequencyHz, pin),
    shuntImpedance(frequencyHz, behind),
    uniformLine(sweep.line(landM), halfM),
  ]);
}

/** Leads a line through the ground, to a rod or to the board behind. Port 0 is at the ground plane. */
export const probeElement: ElementDefinition<ProbeParams> = {
  ...onProbe,
  kind: 'probe',
  label: 'Probe',
  prefix: 'J',
  only: 'canvas',
  terminal: (params, board) => line({ widthM: landOf(params, board).landM, lengthM: 0 }),
  continuity: () => 'copper',
  fields: { widthM: lineElement.fields.widthM, probeM: probeField },
  follows: [undefined, 'widthM'],
  symbol: 'M8 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0M15 0H40',
  caption: ({ probeM }, _board, unit) => [`Ø ${formatLength(probeM, unit, 3)}`],
  initial: ({ lineWidthM }) => ({ widthM: lineWidthM, probeM: USUAL_PROBE_M }),
  knobs: () => [],
  ports: (params, board) => {
    const { landM, halfM } = landOf(params, board);
    return [westPort(-halfM, landM), eastPort(halfM, landM)];
  },
  network: (params, sweep) => probeNetwork(params, sweep.inWindow()),
  warnings: (_, { board, frequencyHz }) => viaWarnings(board.stackUp, frequencyHz[frequencyHz.length - 1]),
  copper: (params, board) => {
    const { landM, halfM } = landOf(params, board);
    return { shapes: [{ polygon: strip(-halfM, halfM, landM), of: 0 }], ...probeHole(params.probeM, board) };
  },
};
