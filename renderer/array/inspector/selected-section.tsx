import { RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { type ArraySpec, type ElementEdit, weightParameters } from '../../../core/antennas/array-spec.ts';
import { withEdit } from '../../../core/antennas/edit-array.ts';
import { wavelengthOf } from '../../../core/antennas/starting-values.ts';
import { vectorAt } from '../../../core/antennas/vectors.ts';
import { abs, arg, complex } from '../../../core/numerics/complex.ts';
import { toDegrees } from '../../../core/numerics/scalar.ts';
import type { ArrayView } from '../../../core/project/array-view.ts';
import { Button } from '../../fields/buttons.tsx';
import { CheckField } from '../../fields/check-field.tsx';
import { Section } from '../../fields/field-row.tsx';
import { NumberField } from '../../fields/number-field.tsx';
import { ParameterFields } from '../../fields/parameter-fields.tsx';
import { changeArray } from '../../state/array-edits.ts';

interface SelectedProps {
  readonly array: ArraySpec;
  readonly view: ArrayView;
  readonly index: number;
}

export function SelectedSection({ array, view: { positions, weights }, index }: SelectedProps): ReactElement {
  const edit = array.edits?.find((each) => each.index === index);
  const change = (verb: string, changes: Omit<ElementEdit, 'index'>): void =>
    changeArray(`${verb} element ${index + 1}`, withEdit(array, index, changes));
  const at = edit?.positionM ?? vectorAt(positions, index);
  const sent = complex(weights[2 * index], weights[2 * index + 1]);
  const weight = edit?.weight ?? {
    amplitude: Number(abs(sent).toFixed(4)),
    phaseDeg: Number(toDegrees(arg(sent)).toFixed(2)) + 0,
  };
  const reset = (
    <Button
      label="Reset this element"
      icon={RotateCcw}
      look="icon"
      disabled={!edit}
      onClick={() => change('Reset', { positionM: undefined, isOff: undefined, weight: undefined })}
    />
  );
  return (
    <Section title={`Element ${index + 1}`} action={reset}>
      <CheckField
        label="On"
        value={!edit?.isOff}
        onChange={(isOn) => change('Switch', { isOff: isOn ? undefined : true })}
      />
      {['x', 'y', 'z'].map((label, axis) => (
        <NumberField
          key={label}
          label={label}
          dimension="length"
          value={at[axis]}
          min={-1e6}
          max={1e6}
          digits={5}
          wavelengthM={wavelengthOf(array)}
          onChange={(metres) => change('Move', { positionM: vectorAt(at.with(axis, metres), 0) })}
        />
      ))}
      {array.excitation.kind === 'ideal' && !edit?.isOff && (
        <ParameterFields
          parameters={weightParameters}
          spec={weight}
          onChange={(next) => change('Weight', { weight: next })}
        />
      )}
    </Section>
  );
}
