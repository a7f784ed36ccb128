import { Radar, Upload } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import type { ArraySpec } from '../../../core/antennas/array-spec.ts';
import { elementKinds } from '../../../core/antennas/elements.ts';
import { withPattern } from '../../../core/antennas/imports.ts';
import { initialOf, kindOf } from '../../../core/antennas/kinds.ts';
import { facingForward } from '../../../core/antennas/patterns/pattern-table.ts';
import { wavelengthOf } from '../../../core/antennas/starting-values.ts';
import { madeOf } from '../../../core/project/array-designs.ts';
import { patchDesigns } from '../../../core/project/array-patches.ts';
import { Button } from '../../fields/buttons.tsx';
import { Section } from '../../fields/field-row.tsx';
import { ParameterFields } from '../../fields/parameter-fields.tsx';
import { SelectField } from '../../fields/select-field.tsx';
import { changeArray, importIntoArray, solvePatches } from '../../state/array-edits.ts';
import { currentProject, useWorkspace } from '../../state/workspace.ts';

/** Before a design's id, in the list of elements. */
const DESIGN = 'design ';
const LABEL = 'Change the element';

export function ElementSection({ array }: { array: ArraySpec }): ReactElement {
  const { element } = array;
  const wavelengthM = wavelengthOf(array);
  const designs = useWorkspace(({ history }) => history.present.designs);
  const patches = useMemo(() => patchDesigns({ ...currentProject(), designs }), [designs]);
  const choices = [
    ...elementKinds.map(({ kind, label }) => ({ value: kind as string, label })),
    ...patches.map(({ id, name }) => ({ value: DESIGN + id, label: name, group: 'Patches in this project' })),
    ...(element.kind === 'imported' ? [{ value: element.kind, label: 'Imported pattern' }] : []),
  ];
  const choose = (value: string): void => {
    const kind = elementKinds.find((each) => each.kind === value);
    if (kind) changeArray(LABEL, array, { element: initialOf(kind, wavelengthM) });
    else changeArray(LABEL, madeOf(currentProject(), array, value.slice(DESIGN.length)));
  };
  const action = (
    <Button
      label="Import a pattern"
      hint="Import a pattern from NEC, MININEC, HFSS, CST, MSI or CSV"
      icon={Upload}
      look="icon"
      onClick={() => importIntoArray(array, 'pattern', withPattern)}
    />
  );
  return (
    <Section title="Elements" action={action}>
      <SelectField
        label="Element"
        value={element.kind === 'design' ? DESIGN + element.designId : element.kind}
        choices={choices}
        onChange={choose}
      />
      {element.kind === 'imported' ? (
        <>
          <p className="prose">{element.source}</p>
          <Button
            label="Turn its peak to +z"
            onClick={() =>
              changeArray(LABEL, array, { element: { ...element, table: facingForward(element.table) } })
            }
          />
        </>
      ) : element.kind === 'design' ? (
        <>
          <p className="prose">
            {element.solution
              ? 'Pattern, loss and match are the field solver’s.'
              : 'Pattern, loss and match are the cavity model’s.'}
          </p>
          <Button label="Solve the patches" icon={Radar} onClick={() => solvePatches(array)} />
        </>
      ) : (
        <ParameterFields
          parameters={kindOf(elementKinds, element).parameters}
          spec={element}
          wavelengthM={wavelengthM}
          onChange={(next) => changeArray(LABEL, array, { element: next })}
        />
      )}
    </Section>
  );
}
