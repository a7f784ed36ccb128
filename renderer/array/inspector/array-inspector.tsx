import type { ReactElement } from 'react';
import { type ArraySpec, frequencyParameter } from '../../../core/antennas/array-spec.ts';
import type { Layout } from '../../../core/antennas/layout.ts';
import { firstNull } from '../../../core/antennas/starting-values.ts';
import { SOLVED_SHARE } from '../../../core/project/array-patches.ts';
import { Section } from '../../fields/field-row.tsx';
import { NumberField } from '../../fields/number-field.tsx';
import { Slider } from '../../fields/slider.tsx';
import { ItemSection } from '../../shell/item-section.tsx';
import { changeArray, draftArray } from '../../state/array-edits.ts';
import type { ArrayAnswer } from '../../state/array-results.ts';
import { ErrorSection, MeasuredSection } from './comparison-sections.tsx';
import { CouplingSection } from './coupling-section.tsx';
import { ElementSection } from './element-section.tsx';
import { FeedChoice, FeedFields } from './feed-fields.tsx';
import { GeometrySection } from './geometry-section.tsx';
import { SelectedSection } from './selected-section.tsx';
import { NullSection, SteeringFields, TaperSection } from './weight-sections.tsx';

interface InspectorProps {
  readonly array: ArraySpec;
  readonly layout: Layout;
  readonly answer: ArrayAnswer | undefined;
  readonly selected: number | undefined;
}

/** How far the slider of frequency goes either way. */
const SQUINT_SHARE = 0.2;

function FrequencyFields({ array }: { array: ArraySpec }): ReactElement {
  const { frequencyHz, shownHz, element } = array;
  const share = element.kind === 'design' && element.solution ? SOLVED_SHARE : SQUINT_SHARE;
  const shownAt = (hertz: number): Partial<ArraySpec> => ({
    shownHz: Math.abs(hertz / frequencyHz - 1) > 1e-9 ? hertz : undefined,
  });
  const look = (hertz: number): void => changeArray('Look at another frequency', array, shownAt(hertz));
  return (
    <>
      <NumberField
        {...frequencyParameter}
        hint="What the phases are set for"
        value={frequencyHz}
        onChange={(hertz) =>
          changeArray('Set the frequency', array, { frequencyHz: hertz, shownHz: undefined })
        }
      />
      <NumberField
        {...frequencyParameter}
        label="Shown at"
        hint="The phases stay as they are, so the beam squints"
        value={shownHz ?? frequencyHz}
        digits={5}
        onChange={look}
      />
      <Slider
        label="Shown at"
        min={frequencyHz * (1 - share)}
        max={frequencyHz * (1 + share)}
        value={shownHz ?? frequencyHz}
        onSlide={(hertz) => draftArray(array, shownAt(hertz))}
      />
    </>
  );
}

export function ArrayInspector({ array, layout, answer, selected }: InspectorProps): ReactElement {
  const { excitation } = array;
  const { view, feed } = answer ?? {};
  const ideal = excitation.kind === 'ideal' && { array, excitation, layout };
  return (
    <>
      <ItemSection title="Array" collection="arrays" item={array}>
        <FrequencyFields array={array} />
      </ItemSection>
      {view && selected !== undefined && 3 * selected < view.positions.length && (
        <SelectedSection array={array} view={view} index={selected} />
      )}
      <Section title="Steering">
        <div className="array-steering">
          <FeedChoice array={array} />
          {ideal && <SteeringFields {...ideal} />}
          {excitation.kind === 'design' && feed && (
            <FeedFields array={array} excitation={excitation} feed={feed} elements={layout.places.length} />
          )}
        </div>
      </Section>
      <GeometrySection array={array} />
      <ElementSection array={array} />
      {ideal && <TaperSection {...ideal} />}
      {ideal && <NullSection {...ideal} start={firstNull(view?.cut)} />}
      <CouplingSection array={array} />
      <ErrorSection array={array} />
      <MeasuredSection array={array} />
    </>
  );
}
