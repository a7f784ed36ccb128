import type { ReactElement } from 'react';
import {
  caseOf,
  type LineAnalysis,
  type LineRequest,
  type PairFigures,
  sizesOf,
} from '../../core/lines/analyse-line.ts';
import type { Calculation } from '../../core/lines/calculator.ts';
import { lineKinds } from '../../core/lines/kinds/registry.ts';
import { type LineFigures, lossDbPerM } from '../../core/lines/line-model.ts';
import {
  type CalculatorChoice,
  type LineSizes,
  lineSizesSchema,
  SIZES,
} from '../../core/lines/line-sizes.ts';
import type { Substrate } from '../../core/lines/substrate.ts';
import { couplerImpedances, pairFor, widthFor } from '../../core/lines/synthesise-line.ts';
import { formatNumber, formatQuantity } from '../../core/units/format.ts';
import { Panel } from '../charts/panel.tsx';
import { Fact } from '../fields/field-row.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { SelectField } from '../fields/select-field.tsx';
import { editItem } from '../state/workspace.ts';
import { LineSketch } from './line-sketch.tsx';

const KIND_CHOICES = lineKinds.map(({ name, title }) => ({ value: name, label: title }));
const OHMS = { dimension: 'resistance', digits: 4, min: 0.01, max: 1e4 } as const;

interface PairFieldsProps {
  readonly request: LineRequest;
  readonly z0Ohm: number;
  readonly pair: PairFigures;
  onSizes(sizes: Partial<LineSizes>): void;
}

function PairFields({ request, z0Ohm, pair, onSizes }: PairFieldsProps): ReactElement {
  const { even, odd, couplingDb, differentialOhm } = pair;
  const aimAt = (evenOhm: number, oddOhm: number): void => onSizes(pairFor(request, evenOhm, oddOhm));
  return (
    <>
      <NumberField
        label="Coupling"
        dimension="decibels"
        hint="Of a quarter wave. Sets width and gap, and keeps the impedance"
        value={couplingDb}
        digits={4}
        min={0.1}
        max={120}
        onChange={(decibels) => aimAt(...couplerImpedances(z0Ohm, decibels))}
      />
      <NumberField
        label="Even impedance"
        {...OHMS}
        value={even.z0Ohm}
        onChange={(ohm) => aimAt(ohm, odd.z0Ohm)}
      />
      <NumberField
        label="Odd impedance"
        {...OHMS}
        value={odd.z0Ohm}
        onChange={(ohm) => aimAt(even.z0Ohm, ohm)}
      />
      <Fact label="Differential">{formatQuantity(differentialOhm, 'resistance')}</Fact>
    </>
  );
}

function Figures({ line }: { line: LineAnalysis }): ReactElement {
  const modes = line.pair ? [line.pair.even, line.pair.odd] : [line];
  const each = (figure: (mode: LineFigures) => number, digits: number): string =>
    modes.map((mode) => formatNumber(figure(mode), digits)).join(' / ');
  return (
    <>
      <Fact label={line.pair ? 'εeff, even / odd' : 'Effective εr'}>{each(({ epsEff }) => epsEff, 4)}</Fact>
      <Fact label="Wavelength">{formatQuantity(line.wavelengthM, 'length')}</Fact>
      <Fact label="Loss">{each(lossDbPerM, 3)} dB/m</Fact>
      <Fact label="of it in the copper">
        {each((mode) => lossDbPerM({ ...mode, dielectricLoss: 0 }), 3)} dB/m
      </Fact>
      {line.warnings.map((warning) => (
        <p key={warning} className="prose warning">
          {warning}
        </p>
      ))}
    </>
  );
}

interface LineCalculatorProps {
  readonly substrate: Substrate;
  readonly calculation: Calculation;
  onFrequency(hertz: number): void;
}

/** Type an impedance or a size, and the other follows. */
export function LineCalculator({ substrate, calculation, onFrequency }: LineCalculatorProps): ReactElement {
  const { request, line, problem } = calculation;
  const { kind } = request;
  const sizes = caseOf(request);
  const choose = (label: string, calculator: CalculatorChoice): void =>
    editItem(label, 'substrates', { ...substrate, calculator });
  const setSizes = (changes: Partial<LineSizes>): void =>
    choose('Size the line', { kind: kind.name, ...request.sizes, ...changes });
  // One kind's width may not even fit another, so each starts at 50 Ω.
  const { widthM: _widthM, ...others } = request.sizes;
  const setKind = (name: string): void => choose('Choose the kind of line', { kind: name, ...others });
  return (
    <Panel title="Line calculator" area="calculator">
      <div className="section">
        <SelectField label="Kind" value={kind.name} choices={KIND_CHOICES} onChange={setKind} />
        <LineSketch kind={kind} />
        <NumberField
          label="Frequency"
          dimension="frequency"
          value={request.frequencyHz}
          min={1e3}
          max={1e12}
          onChange={onFrequency}
        />
        {sizesOf(kind).map((key) => (
          <NumberField
            key={`${kind.name} ${key}`}
            label={String(kind.sizes[key])}
            dimension={SIZES[key].dimension}
            hint={SIZES[key].help}
            value={sizes[key]}
            digits={4}
            min={Number(lineSizesSchema.shape[key].minValue)}
            max={Number(lineSizesSchema.shape[key].maxValue)}
            onChange={(value) => setSizes({ [key]: value })}
          />
        ))}
        <NumberField
          key={kind.name}
          label="Impedance"
          {...OHMS}
          hint="Sets the width, and keeps the other sizes"
          value={line?.z0Ohm}
          onChange={(ohm) => setSizes({ widthM: widthFor(request, ohm) })}
        />
        {line?.pair && (
          <PairFields request={request} z0Ohm={line.z0Ohm} pair={line.pair} onSizes={setSizes} />
        )}
        {line && <Figures line={line} />}
        {problem && (
          <p className="prose error" role="alert">
            No figures: {problem}.
          </p>
        )}
      </div>
    </Panel>
  );
}
