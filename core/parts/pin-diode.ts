import { DIODE_LIMITS } from '../components/diode.ts';
import { resistanceAt } from '../components/diode-model.ts';
import type { Impedance } from '../networks/elements.ts';
import { complex } from '../numerics/complex.ts';
import { formatQuantity } from '../units/format.ts';
import type { Board } from './board.ts';
import { controlField } from './control-field.ts';
import type { ComponentField, Site } from './define-element.ts';
import { type DiodeParams, diodeElements, diodeOn, firstDiode } from './diode.ts';

type ByCurrent = DiodeParams & { readonly mostA: number };

type ByBit = DiodeParams & {
  readonly onA: number;
  /** Counted from 0, the least significant. */
  readonly bit: number;
  readonly bits: number;
  readonly onWhen: 'set' | 'clear';
};

export const MOST_BITS = 6;
/** Stands for an open circuit. */
const OFF_OHM = 1e13;

const diodeField: ComponentField = { label: 'Diode', takes: 'pin' };
const pin = { family: 'pin', symbol: 'M0 0H14M14 -8V8M14 0L27 -8V8ZM27 0H40' } as const;

/** An ideal PIN diode is its resistance alone, with no package and no capacitance. */
function resistanceAlone({ componentId }: DiodeParams, amperes: number, board: Board): Impedance {
  const ohm = Math.min(OFF_OHM, resistanceAt(diodeOn(board, componentId, 'pin'), amperes));
  return () => complex(ohm);
}

function firstPin({ board }: Site): { componentId: string; amperes: number } {
  const componentId = firstDiode(board, 'pin');
  return { componentId, amperes: diodeOn(board, componentId, 'pin').onA };
}

const byCurrent = diodeElements<ByCurrent>({
  ...pin,
  kind: 'PIN diode',
  label: 'PIN diode',
  fields: {
    componentId: diodeField,
    control: controlField,
    setting: { label: 'Current', dimension: 'current', ...DIODE_LIMITS.amperes, min: 0 },
    mostA: { label: 'Most current', dimension: 'current', ...DIODE_LIMITS.amperes },
  },
  initial: (site) => {
    const { componentId, amperes } = firstPin(site);
    return { componentId, control: 'I', setting: amperes, mostA: amperes };
  },
  control: ({ mostA }) => ({ label: 'Current', dimension: 'current', low: 0, high: mostA }),
  biasOf: ({ setting }) => setting,
  settingText: ({ setting }) => formatQuantity(setting, 'current', 3),
  idealImpedance: (params, board) => resistanceAlone(params, params.setting, board),
});

function currentOf({ setting, bit, onWhen, onA }: ByBit): number {
  const isSet = ((Math.round(setting) >> Math.round(bit)) & 1) === 1;
  return isSet === (onWhen === 'set') ? onA : 0;
}

const byBit = diodeElements<ByBit>({
  ...pin,
  kind: 'switched PIN diode',
  label: 'Switched PIN diode',
  fields: {
    componentId: diodeField,
    control: controlField,
    setting: { label: 'State', dimension: 'number', min: 0, max: 2 ** MOST_BITS - 1 },
    bits: { label: 'Bits of the state', dimension: 'number', min: 1, max: MOST_BITS },
    bit: { label: 'Its bit, from 0', dimension: 'number', min: 0, max: MOST_BITS - 1 },
    onWhen: { label: 'On when that is', choices: ['set', 'clear'] },
    onA: { label: 'Current when on', dimension: 'current', ...DIODE_LIMITS.amperes },
  },
  initial: (site) => {
    const { componentId, amperes } = firstPin(site);
    return { componentId, control: 'State', setting: 0, bits: 1, bit: 0, onWhen: 'set', onA: amperes };
  },
  control: ({ bits }) => ({
    label: 'State',
    dimension: 'number',
    low: 0,
    high: 2 ** Math.round(bits) - 1,
    step: 1,
  }),
  biasOf: currentOf,
  settingText: (params) => (currentOf(params) > 0 ? 'on' : 'off'),
  idealImpedance: (params, board) => resistanceAlone(params, currentOf(params), board),
});

export const pinDiodeElements = [...byCurrent, ...byBit];
