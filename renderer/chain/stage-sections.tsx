import { ArrowLeft, ArrowRight, Trash2 } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { tidied } from '../../core/antennas/edit-array.ts';
import { countParameter } from '../../core/antennas/kinds.ts';
import { isMatch } from '../../core/canvas/circuit-design.ts';
import {
  mixerParameters,
  phaseParameter,
  type Stage,
  shapeParameters,
  stageKinds,
} from '../../core/chains/chain-spec.ts';
import { withStage } from '../../core/chains/edit-chain.ts';
import { driveText, readDrive } from '../../core/chains/typed-tables.ts';
import { statesWithData } from '../../core/components/states.ts';
import { orFault } from '../../core/problems/input-error.ts';
import { feedOf } from '../../core/project/arrays.ts';
import { sheetFor } from '../../core/project/chain-sources.ts';
import { itemOf } from '../../core/project/edits.ts';
import { Button } from '../fields/buttons.tsx';
import { CheckField } from '../fields/check-field.tsx';
import { ControlField } from '../fields/control-field.tsx';
import { Section } from '../fields/field-row.tsx';
import { LinesField } from '../fields/lines-field.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { ParameterFields } from '../fields/parameter-fields.tsx';
import { plainChoices, SelectField } from '../fields/select-field.tsx';
import { TextField } from '../fields/text-field.tsx';
import { changeStage, deleteStage, moveStage } from '../state/chain-edits.ts';
import { currentProject, draftItem, show } from '../state/workspace.ts';
import { FigureFields, type StageProps } from './stage-figures.tsx';

function MixerSection({ project, chain, stage }: StageProps): ReactElement {
  const { mixing } = stage;
  const set = (next: Stage['mixing']): void =>
    changeStage('Tune', chain, { ...stage, mixing: next && tidied(next) });
  const { ifHz, ...optional } = mixerParameters;
  return (
    <Section title="Mixing">
      <NumberField
        {...ifHz}
        value={mixing?.ifHz}
        empty={{ text: 'none', clear: () => set(undefined) }}
        onChange={(hertz) => set({ loSide: 'above', ...mixing, ifHz: hertz })}
      />
      {mixing && (
        <>
          <SelectField
            label="LO lies"
            value={mixing.loSide}
            choices={[
              { value: 'above', label: 'Above the RF' },
              { value: 'below', label: 'Below the RF' },
            ]}
            onChange={(loSide) => set({ ...mixing, loSide })}
          />
          <ParameterFields parameters={optional} spec={mixing} empty="not set" onChange={set} />
          <LinesField
            label="Gain against drive"
            rows={4}
            value={driveText(mixing.loDrive ?? sheetFor(project, stage).loDrive)}
            onChange={(text) => set({ ...mixing, loDrive: text.trim() === '' ? undefined : readDrive(text) })}
          />
        </>
      )}
    </Section>
  );
}

function ShapeSection({ chain, stage }: StageProps): ReactElement {
  const { shape = { order: 3 } } = stage;
  const { order, ...edges } = shapeParameters;
  const set = (next: typeof shape): void =>
    changeStage('Shape', chain, {
      ...stage,
      shape: (next.lowHz ?? next.highHz) === undefined ? undefined : next,
    });
  return (
    <Section title="Response">
      <ParameterFields parameters={edges} spec={shape} empty="none" onChange={set} />
      {stage.shape && <ParameterFields parameters={{ order }} spec={shape} onChange={set} />}
      <p className="prose">
        A Butterworth response between these half-power edges, for a filter without S-parameters.
      </p>
    </Section>
  );
}

function DesignSection({ project, chain, stage }: StageProps): ReactElement | null {
  const source = stage.source && 'designId' in stage.source ? stage.source : undefined;
  const design = source && itemOf(project, 'designs', source.designId);
  const feed = useMemo(
    () => (design && !isMatch(design) ? orFault(() => feedOf(currentProject(), design.id)) : undefined),
    [design],
  );
  if (!source || !design) return null;
  const { ports = 2, controls = [] } = feed && !('fault' in feed) ? feed : {};
  const [into, outOf] = source.ports;
  const set = (name: string, to: number): Stage => ({
    ...stage,
    source: { ...source, settings: { ...source.settings, [name]: to } },
  });
  return (
    <Section title="Design">
      <Button label={`Open ${design.name}`} onClick={() => show({ is: 'designs', id: design.id })} />
      {!isMatch(design) && (
        <ParameterFields
          parameters={{
            into: countParameter('In at port', ports),
            outOf: countParameter('Out at port', ports),
          }}
          spec={{ into, outOf }}
          onChange={(next) =>
            changeStage('Connect', chain, { ...stage, source: { ...source, ports: [next.into, next.outOf] } })
          }
        />
      )}
      {controls.map((control) => (
        <ControlField
          key={control.name}
          control={control}
          setting={source.settings?.[control.name] ?? control.setting}
          onChange={(_, to) => changeStage('Set', chain, set(control.name, to))}
          onSlide={(to) => draftItem('chains', withStage(chain, set(control.name, to)))}
        />
      ))}
    </Section>
  );
}

export function StageSections(props: StageProps): ReactElement {
  const { project, chain, stage } = props;
  const { kind, source } = stage;
  const actions = (
    <>
      <Button label="Move earlier" icon={ArrowLeft} look="icon" onClick={() => moveStage(chain, stage, -1)} />
      <Button label="Move later" icon={ArrowRight} look="icon" onClick={() => moveStage(chain, stage, 1)} />
      <Button label="Delete this stage" icon={Trash2} look="icon" onClick={() => deleteStage(chain, stage)} />
    </>
  );
  return (
    <>
      <Section title="Stage" action={actions}>
        <TextField
          label="Label"
          value={stage.name}
          onChange={(name) => changeStage('Rename', chain, { ...stage, name })}
        />
        <SelectField
          label="Kind"
          value={kind}
          choices={plainChoices(stageKinds)}
          onChange={(next) => changeStage('Change', chain, { ...stage, kind: next })}
        />
        {source &&
          'componentId' in source &&
          statesWithData(itemOf(project, 'components', source.componentId)).length > 0 && (
            <CheckField
              label="S-parameters"
              hint="Use the bare part’s data, with its mismatch, and not its data sheet’s gain"
              value={!source.isBySheet}
              onChange={(isOn) =>
                changeStage('Change', chain, {
                  ...stage,
                  source: tidied({ ...source, isBySheet: !isOn || undefined }),
                })
              }
            />
          )}
        <FigureFields {...props} />
        {kind === 'shifter' && (
          <ParameterFields
            parameters={{ phaseDeg: phaseParameter }}
            spec={stage}
            empty="0"
            onChange={(next) => changeStage('Set', chain, next)}
            onSlide={(next) => draftItem('chains', withStage(chain, next))}
          />
        )}
      </Section>
      {kind === 'mixer' && <MixerSection {...props} />}
      {kind === 'filter' && !(source && 'designId' in source) && <ShapeSection {...props} />}
      <DesignSection {...props} />
    </>
  );
}
