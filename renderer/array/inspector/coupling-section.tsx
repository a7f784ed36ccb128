import { Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  type ArraySpec,
  type CouplingSpec,
  leadParameter,
  wireParameters,
} from '../../../core/antennas/array-spec.ts';
import { tidied } from '../../../core/antennas/edit-array.ts';
import { initialWires, withMeasuredCoupling } from '../../../core/antennas/imports.ts';
import { wavelengthOf } from '../../../core/antennas/starting-values.ts';
import { Button } from '../../fields/buttons.tsx';
import { CheckField } from '../../fields/check-field.tsx';
import { Section } from '../../fields/field-row.tsx';
import { ParameterFields } from '../../fields/parameter-fields.tsx';
import { SelectField } from '../../fields/select-field.tsx';
import { changeArray, importIntoArray, solvePatches } from '../../state/array-edits.ts';
import { attempt } from '../../state/notices.ts';

const KINDS = [
  { value: 'none', label: 'None' },
  { value: 'wires', label: 'Wire theory' },
  { value: 'solved', label: 'Field solver' },
  { value: 'measured', label: 'Measured file' },
] as const;

export function CouplingSection({ array }: { array: ArraySpec }): ReactElement {
  const { coupling, excitation, element } = array;
  const change = (next: CouplingSpec | undefined): void =>
    changeArray('Change the coupling', array, { coupling: next });
  const importFile = (): Promise<void> => importIntoArray(array, 'network', withMeasuredCoupling);
  const choose = (kind: (typeof KINDS)[number]['value']): unknown => {
    if (kind === 'measured') return importFile();
    if (kind !== 'solved') return change(kind === 'wires' ? initialWires(array) : undefined);
    change({ kind });
    return element.kind === 'design' && solvePatches({ ...array, coupling: { kind } });
  };
  const wavelengthM = wavelengthOf(array);
  return (
    <Section
      title="Coupling"
      action={<Button label="Import a measured coupling" icon={Upload} look="icon" onClick={importFile} />}
    >
      <SelectField
        label="Coupled by"
        value={coupling?.kind ?? 'none'}
        choices={KINDS}
        onChange={(kind) => attempt(() => choose(kind))}
      />
      {coupling?.kind === 'wires' && (
        <ParameterFields
          parameters={element.kind === 'rod' ? { feedOhm: wireParameters.feedOhm } : wireParameters}
          spec={coupling}
          wavelengthM={wavelengthM}
          onChange={change}
        />
      )}
      {coupling?.kind === 'measured' && (
        <>
          <p className="prose">{coupling.source}</p>
          <ParameterFields parameters={{ leadS: leadParameter }} spec={coupling} onChange={change} />
        </>
      )}
      {coupling && excitation.kind === 'ideal' && (
        <CheckField
          label="Undo it"
          hint="Send the waves that make each element radiate as it would alone"
          value={excitation.undoesCoupling ?? false}
          onChange={(isOn) =>
            changeArray('Undo the coupling', array, {
              excitation: tidied({ ...excitation, undoesCoupling: isOn || undefined }),
            })
          }
        />
      )}
    </Section>
  );
}
