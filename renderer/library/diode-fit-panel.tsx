import { Check, FileInput } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Component } from '../../core/components/component.ts';
import { biasFieldOf, biasRange, type Diode, isPin } from '../../core/components/diode.ts';
import { frequencyAxis } from '../../core/graphs/graph.ts';
import { readNetworkFile } from '../../core/networks/read-network-file.ts';
import type { NumberField as Field } from '../../core/parts/define-element.ts';
import {
  circuitsWith,
  type DiodeFit,
  fitDiode,
  fixtures,
  type MeasuredOn,
  onlyControl,
} from '../../core/project/diode-fit.ts';
import { formatQuantity } from '../../core/units/format.ts';
import { LinePlot } from '../charts/line-plot.tsx';
import { Button } from '../fields/buttons.tsx';
import { Section } from '../fields/field-row.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { SelectField } from '../fields/select-field.tsx';
import { host } from '../state/host.ts';
import { currentProject, editItem, useProject } from '../state/workspace.ts';

const FIXTURE_LABELS = { series: 'Bare, in series', shunt: 'Bare, to ground' };

interface Setup {
  /** A fixture, or the id of a design. */
  readonly on: string;
  readonly field: Field;
  readonly bias: number;
}

interface FitSectionProps {
  readonly component: Component;
  readonly diode: Diode;
  /** One that is not yet taken. */
  readonly fit: DiodeFit | undefined;
  onFit(fit: DiodeFit): void;
}

export function DiodeFitSection({ component, diode, fit, onFit }: FitSectionProps): ReactElement {
  const designs = circuitsWith(useProject(), component);
  const bare = { field: biasFieldOf(diode), bias: isPin(diode) ? diode.onA : biasRange(diode)[0] };
  const [setup, setSetup] = useState<Setup>({ on: 'shunt', ...bare });
  const measuredOn = (name: string): MeasuredOn['on'] =>
    fixtures.find((fixture) => fixture === name) ?? designs.find(({ id }) => id === name) ?? 'shunt';
  const choose = (name: string): void => {
    const on = measuredOn(name);
    if (typeof on === 'string') setSetup({ on, ...bare });
    else {
      const { label, dimension, low, high, setting } = onlyControl(currentProject(), on);
      setSetup({ on: name, field: { label, dimension, min: low, max: high }, bias: setting });
    }
  };
  const open = async (): Promise<void> => {
    const file = await host.openFile('network');
    if (!file) return;
    const read = readNetworkFile(file.bytes, file.name);
    const found = fitDiode(
      currentProject(),
      component,
      { on: measuredOn(setup.on), bias: setup.bias },
      read.network,
      file.name,
    );
    onFit({ ...found, warnings: [...read.warnings, ...found.warnings] });
  };
  return (
    <Section title="Fit Rs">
      <SelectField
        label="Measured"
        value={setup.on}
        choices={[
          ...fixtures.map((value) => ({ value, label: FIXTURE_LABELS[value] })),
          ...designs.map(({ id, name }) => ({ value: id, label: name, group: 'Designs' })),
        ]}
        onChange={choose}
      />
      <NumberField {...setup.field} value={setup.bias} onChange={(bias) => setSetup({ ...setup, bias })} />
      <Button label="Fit to a measurement…" icon={FileInput} hint="A Touchstone file" onClick={open} />
      {fit && (
        <>
          <Button
            label={`Use Rs = ${formatQuantity(fit.seriesOhm, 'resistance')}`}
            icon={Check}
            look="primary"
            onClick={() => editItem(`Fit Rs of ${component.name}`, 'components', fit.component)}
          />
          {fit.warnings.map((text) => (
            <p key={text} className="prose">
              {text}
            </p>
          ))}
        </>
      )}
    </Section>
  );
}

export function DiodeFitPlot({ fit }: { fit: DiodeFit }): ReactElement {
  const series = Object.entries({ Measured: fit.measured, Fitted: fit.after, Before: fit.before }).map(
    ([label, shares], trace) => ({ label, trace, values: shares.map((share) => 100 * share) }),
  );
  return (
    <LinePlot
      title="Power absorbed"
      area="fit"
      name={`${fit.component.name} fit`}
      x={frequencyAxis('Frequency', fit.frequencyHz).x}
      y={{ unit: '%', domain: [0, Math.ceil(1.1 * Math.max(...series.flatMap(({ values }) => values)))] }}
      decimals={1}
      series={series}
    />
  );
}
