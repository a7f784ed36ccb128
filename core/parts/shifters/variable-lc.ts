import { type Impedance, seriesImpedance } from '../../networks/elements.ts';
import { complex } from '../../numerics/complex.ts';
import { clamp } from '../../numerics/scalar.ts';
import { formatQuantity } from '../../units/format.ts';
import { capacitorElement } from '../capacitor.ts';
import { type ChipSize, chipFor, impedanceChip, sizeField } from '../chip.ts';
import { controlField } from '../control-field.ts';
import type { ElementDefinition, NumberField, Site } from '../define-element.ts';
import type { Controlled } from '../define-part.ts';
import { idealOutline } from '../ideal/outline.ts';
import { inductorElement } from '../inductor.ts';

/** Its value goes from the one to the other by equal ratios, as its setting goes from 0 to 100 %. */
type Variable = Controlled & { readonly from: number; readonly to: number };
type VariableChip = Variable & { readonly size: ChipSize; readonly q: number };

export const ASSUMED_Q = 50;

export const qField = inductorElement.fields.q as NumberField;

interface Reactive {
  readonly chip: Pick<ElementDefinition<never>, 'kind' | 'prefix' | 'symbol'>;
  readonly value: NumberField;
  readonly continuity: 'gap' | 'conductor';
  reactance(value: number, omega: number): number;
  /** The value that has a reactance of this size. */
  valueFor(ohm: number, omega: number): number;
}

export const reactives = {
  capacitor: {
    chip: capacitorElement,
    value: capacitorElement.fields.capacitanceF as NumberField,
    continuity: 'gap',
    reactance: (farad, omega) => -1 / (omega * farad),
    valueFor: (ohm, omega) => 1 / (omega * ohm),
  },
  inductor: {
    chip: inductorElement,
    value: inductorElement.fields.inductanceH as NumberField,
    continuity: 'conductor',
    reactance: (henry, omega) => omega * henry,
    valueFor: (ohm, omega) => ohm / omega,
  },
} satisfies Record<string, Reactive>;

function variablesOf({ chip, value, continuity, reactance, valueFor }: Reactive) {
  const impedance =
    ({ from, to, setting }: Variable, q: number): Impedance =>
    (hertz) => {
      const ohm = reactance(from * (to / from) ** clamp(setting / 100, 0, 1), 2 * Math.PI * hertz);
      return complex(Math.abs(ohm) / q, ohm);
    };
  const span = ({ from, to }: Variable): string =>
    [from, to].map((end) => formatQuantity(end, value.dimension, 3)).join('–');
  const kind = `variable ${chip.kind}`;
  const chipOn = (site: Site) => ({ size: chipFor(site).size, q: ASSUMED_Q });
  const shared: Omit<ElementDefinition<Variable>, 'kind' | 'label' | 'ports' | 'network' | 'copper'> = {
    prefix: chip.prefix,
    only: 'canvas',
    continuity: () => continuity,
    fields: {
      from: { ...value, label: 'At 0 %' },
      to: { ...value, label: 'At 100 %' },
      control: controlField,
      setting: { label: 'Tuning', dimension: 'percent', min: 0, max: 100 },
    },
    symbol: `${chip.symbol}M11 10L29 -10l-4 1m4 -1v4`,
    caption: (params) => [span(params)],
    initial: ({ frequencyHz }) => {
      const middle = valueFor(50, 2 * Math.PI * frequencyHz);
      return { from: middle / 2, to: middle * 2, control: 'Tuning', setting: 0 };
    },
    knobs: () => [],
    control: () => ({ label: 'Tuning', dimension: 'percent', low: 0, high: 100 }),
  };
  const real: ElementDefinition<VariableChip> = {
    ...shared,
    kind,
    label: `Variable ${chip.kind}`,
    fields: { ...shared.fields, size: sizeField, q: qField },
    initial: (site, mounting) => ({ ...shared.initial(site, mounting), ...chipOn(site) }),
    ...impedanceChip<VariableChip>((params) => impedance(params, params.q)),
    warnings: () => [
      `A ${kind} is no maker’s part: its range and Q are assumed, and it has no self-resonance and no bias.`,
    ],
    purchase: (params) => ({
      prefix: chip.prefix,
      description: `Variable ${chip.kind}`,
      value: span(params),
      package: params.size,
    }),
  } as ElementDefinition<VariableChip>;
  const ideal: ElementDefinition<Variable> = {
    ...shared,
    ...idealOutline,
    kind: `ideal ${kind}`,
    label: `Ideal ${kind}`,
    network: (params, { frequencyHz }) => seriesImpedance(frequencyHz, impedance(params, Infinity)),
    realise: (params, site) => ({ kind, params: { ...params, ...chipOn(site) } }),
  };
  return [real, ideal];
}

export const variableElements = Object.values<Reactive>(reactives).flatMap(variablesOf);
