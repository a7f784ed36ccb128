import { BookmarkPlus, RefreshCw } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { withNamed } from '../../core/library/user-library.ts';
import { calculationOn } from '../../core/lines/calculator.ts';
import { mediumOf } from '../../core/lines/media.ts';
import { type Substrate, stackUpSchema } from '../../core/lines/substrate.ts';
import { centreOf } from '../../core/matching/match-design.ts';
import { designsUsing } from '../../core/project/edits.ts';
import type { Project } from '../../core/project/project.ts';
import { withStackUpKind } from '../../core/project/stack-ups.ts';
import { Button } from '../fields/buttons.tsx';
import { Section } from '../fields/field-row.tsx';
import { LinesField } from '../fields/lines-field.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { ItemSection } from '../shell/item-section.tsx';
import { JobOr } from '../shell/job-or.tsx';
import { runRetune } from '../state/design-jobs.ts';
import { notify } from '../state/notices.ts';
import { userLibrary } from '../state/preferences.ts';
import { edit, editItem } from '../state/workspace.ts';
import { SubstrateToleranceFields } from '../tolerance/tolerance-fields.tsx';
import { editFigures } from './edit-substrate.ts';
import { LineCalculator } from './line-calculator.tsx';
import { LinePlots } from './line-plots.tsx';
import { StackUpSwitch } from './stack-up-switch.tsx';

const FIGURES = [
  { key: 'epsR', label: 'Permittivity εr', dimension: 'number' },
  { key: 'tanDelta', label: 'Loss tangent', dimension: 'number' },
  { key: 'heightM', label: 'Height', dimension: 'length' },
  {
    key: 'copperM',
    label: 'Copper',
    dimension: 'thickness',
    hint: '0 is a perfect conductor of no thickness',
  },
  { key: 'roughnessM', label: 'Roughness', dimension: 'thickness', hint: 'RMS' },
  { key: 'resistivityOhmM', label: 'Resistivity', dimension: 'resistivity' },
] as const;

const STARTING_HZ = 5.25e9;

async function keep({ id: _id, calculator: _calculator, ...substrate }: Substrate): Promise<void> {
  await userLibrary.update((library) => ({
    ...library,
    substrates: withNamed(library.substrates, substrate),
  }));
  notify('done', `${substrate.name} is in your library.`);
}

export function SubstrateEditor({
  project,
  substrate,
}: {
  project: Project;
  substrate: Substrate;
}): ReactElement {
  const [user] = designsUsing(project, 'substrates', substrate.id);
  const [frequencyHz, setFrequencyHz] = useState(user ? centreOf(user.band) : STARTING_HZ);
  const calculation = useMemo(() => calculationOn(substrate, frequencyHz), [substrate, frequencyHz]);
  const { minValue: lowestHz, maxValue: highestHz } = stackUpSchema.shape.referenceHz.unwrap();
  const cover = stackUpSchema.shape.coverM.unwrap();

  const inspector = (
    <>
      <ItemSection title="Substrate" collection="substrates" item={substrate}>
        <StackUpSwitch
          kind={substrate.kind}
          hint="Every design on this substrate is redrawn"
          onChange={(kind) => edit(`Switch to ${kind}`, (from) => withStackUpKind(from, substrate.id, kind))}
        />
        {FIGURES.map(({ key, ...field }) => {
          const { minValue, maxValue } = stackUpSchema.shape[key];
          return (
            <NumberField
              key={key}
              {...field}
              value={substrate[key]}
              min={Number(minValue)}
              max={Number(maxValue)}
              onChange={(value) => editFigures(`Set ${field.label}`, substrate, { [key]: value })}
            />
          );
        })}
        {mediumOf(substrate).isCovered && (
          <NumberField
            label="Cover"
            dimension="length"
            hint="The dielectric above the copper; Height is that below it. Empty makes them equal"
            value={substrate.coverM}
            min={Number(cover.minValue)}
            max={Number(cover.maxValue)}
            empty={{
              text: 'same',
              clear: () => editFigures('Centre the strip', substrate, { coverM: undefined }),
            }}
            onChange={(coverM) => editFigures('Set Cover', substrate, { coverM })}
          />
        )}
        <NumberField
          label="εr and tan δ at"
          dimension="frequency"
          hint="Away from this frequency they follow the wideband model. Empty holds them constant"
          value={substrate.referenceHz}
          min={Number(lowestHz)}
          max={Number(highestHz)}
          empty={{
            text: 'all',
            clear: () => editFigures('Hold εr constant', substrate, { referenceHz: undefined }),
          }}
          onChange={(referenceHz) => editFigures('Make the dielectric wideband', substrate, { referenceHz })}
        />
      </ItemSection>
      <Section title="Tolerances">
        <SubstrateToleranceFields substrate={substrate} />
      </Section>
      <Section title="Where the figures are from">
        <LinesField
          rows={8}
          label="Source"
          value={substrate.source}
          onChange={(text) => editItem('Set the source', 'substrates', { ...substrate, source: text })}
        />
      </Section>
    </>
  );
  const heading = (
    <>
      <h2>{substrate.name}</h2>
      {user && (
        <JobOr designId={substrate.id}>
          <Button
            label="Retune its designs"
            hint="Tune every design on it for its figures as they now are"
            icon={RefreshCw}
            onClick={() => runRetune(substrate)}
          />
        </JobOr>
      )}
      <Button label="Keep in my library" icon={BookmarkPlus} onClick={() => keep(substrate)} />
    </>
  );
  return (
    <EditorFrame layout="substrate" heading={heading} inspector={inspector}>
      <LineCalculator substrate={substrate} calculation={calculation} onFrequency={setFrequencyHz} />
      <LinePlots name={substrate.name} calculation={calculation} />
    </EditorFrame>
  );
}
