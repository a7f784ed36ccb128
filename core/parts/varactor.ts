import { biasRange, DIODE_LIMITS } from '../components/diode.ts';
import { formatQuantity } from '../units/format.ts';
import { controlField } from './control-field.ts';
import { type DiodeParams, diodeElements, diodeOn, firstDiode } from './diode.ts';

/** Its setting is the reverse voltage. */
export const varactorElements = diodeElements<DiodeParams>({
  kind: 'varactor',
  label: 'Varactor',
  family: 'varactor',
  fields: {
    componentId: { label: 'Diode', takes: 'varactor' },
    control: controlField,
    setting: { label: 'Bias', dimension: 'voltage', ...DIODE_LIMITS.volts },
  },
  symbol: 'M0 0H12M12 -8V8M16 -8V8M16 0L28 -8V8ZM28 0H40',
  initial: ({ board }) => {
    const componentId = firstDiode(board, 'varactor');
    return { componentId, control: 'V', setting: biasRange(diodeOn(board, componentId, 'varactor'))[0] };
  },
  control: ({ componentId }, board) => {
    const [low, high] = biasRange(diodeOn(board, componentId, 'varactor'));
    return { label: 'Bias', dimension: 'voltage', low, high };
  },
  biasOf: ({ setting }) => setting,
  settingText: ({ setting }) => formatQuantity(setting, 'voltage', 3),
});
