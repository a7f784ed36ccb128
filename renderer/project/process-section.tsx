import type { ReactElement, ReactNode } from 'react';
import {
  edgeDistance,
  MAX_ALLOWANCE_M,
  MAX_FEATURE_M,
  MIN_FEATURE_M,
  type Process,
} from '../../core/artwork/process.ts';
import { Section } from '../fields/field-row.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { edit } from '../state/workspace.ts';
import { EtchToleranceField } from '../tolerance/tolerance-fields.tsx';

const FEATURES = [
  { key: 'minTrackM', label: 'Least track', hint: 'The narrowest copper that you can etch' },
  { key: 'minGapM', label: 'Least gap', hint: 'The narrowest gap that you can etch' },
  { key: 'minEdgeM', label: 'Edge distance', hint: 'From copper and holes to the edge of the board' },
  { key: 'viaDrillM', label: 'Via drill', hint: 'Diameter of a ground via' },
  { key: 'viaRingM', label: 'Via ring', hint: 'Copper left around a hole' },
  { key: 'viaPitchM', label: 'Via pitch', hint: 'From centre to centre in a row of vias' },
] as const;

/** The fields of the etching process, which the Export editor shows too. */
export function ProcessSection({
  process,
  children,
}: {
  process: Process;
  children?: ReactNode;
}): ReactElement {
  const change = (label: string, changes: Partial<Process>): void =>
    edit(`Set ${label.toLowerCase()}`, (project) => ({ ...project, process: { ...process, ...changes } }));
  return (
    <Section title="Process">
      <NumberField
        label="Etch allowance"
        dimension="thickness"
        hint="Every edge of the artwork moves out by this much. Left empty, it is half of the copper's thickness."
        value={process.etchAllowanceM ?? undefined}
        min={0}
        max={MAX_ALLOWANCE_M}
        empty={{ text: '½ copper', clear: () => change('Etch allowance', { etchAllowanceM: null }) }}
        onChange={(etchAllowanceM) => change('Etch allowance', { etchAllowanceM })}
      />
      <EtchToleranceField process={process} />
      {FEATURES.map(({ key, label, hint }) => (
        <NumberField
          key={key}
          label={label}
          hint={hint}
          dimension="length"
          value={process[key] ?? edgeDistance(process)}
          min={MIN_FEATURE_M}
          max={MAX_FEATURE_M}
          onChange={(value) => change(label, { [key]: value })}
        />
      ))}
      {children}
    </Section>
  );
}
