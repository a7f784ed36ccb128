import { Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ArraySpec, GeometrySpec } from '../../../core/antennas/array-spec.ts';
import { withGeometry } from '../../../core/antennas/edit-array.ts';
import { shapeKinds } from '../../../core/antennas/geometries.ts';
import { positionsText, withPositions } from '../../../core/antennas/imports.ts';
import { kindOf } from '../../../core/antennas/kinds.ts';
import { wavelengthOf } from '../../../core/antennas/starting-values.ts';
import { asGeometry } from '../../../core/antennas/switch-kind.ts';
import { encodeText } from '../../../core/text/encoding.ts';
import { Button } from '../../fields/buttons.tsx';
import { Section } from '../../fields/field-row.tsx';
import { LinesField } from '../../fields/lines-field.tsx';
import { ParameterFields } from '../../fields/parameter-fields.tsx';
import { SelectField } from '../../fields/select-field.tsx';
import { changeArray, importIntoArray, takeImported } from '../../state/array-edits.ts';

const LABEL = 'Change the geometry';

const KINDS: { value: GeometrySpec['kind']; label: string }[] = [
  ...shapeKinds.map(({ kind, label }) => ({ value: kind, label })),
  { value: 'list', label: 'List of positions' },
];

export function GeometrySection({ array }: { array: ArraySpec }): ReactElement {
  const { geometry, edits } = array;
  const reshape = (next: GeometrySpec): void => changeArray(LABEL, withGeometry(array, next));
  const action = (
    <Button
      label="Import positions"
      icon={Upload}
      look="icon"
      onClick={() => importIntoArray(array, 'table', withPositions)}
    />
  );
  return (
    <Section title="Geometry" action={action}>
      <SelectField
        label="Shape"
        value={geometry.kind}
        choices={KINDS}
        onChange={(kind) => reshape(asGeometry(array, kind))}
      />
      {geometry.kind === 'list' ? (
        <LinesField
          label="Positions"
          hint="One element to a line. Columns nx, ny and nz turn it; amplitude and phase set its weight"
          rows={7}
          value={positionsText(geometry.points)}
          onChange={(text) => takeImported(LABEL, withPositions(array, encodeText(text), 'Positions'))}
        />
      ) : (
        <ParameterFields
          parameters={kindOf(shapeKinds, geometry).parameters}
          spec={geometry}
          wavelengthM={wavelengthOf(array)}
          onChange={reshape}
        />
      )}
      {edits ? (
        <Button
          label={`Reset ${edits.length === 1 ? 'the edited element' : `${edits.length} edited elements`}`}
          onClick={() => changeArray('Reset the elements', array, { edits: undefined })}
        />
      ) : (
        <p className="prose">Click an element to move it, switch it off or set its weight.</p>
      )}
    </Section>
  );
}
