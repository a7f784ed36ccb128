import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { type ChainSpec, figureParameters, type Stage } from '../../core/chains/chain-spec.ts';
import { withFigures, withStateName } from '../../core/chains/edit-chain.ts';
import { stateNamesOf } from '../../core/chains/stage-model.ts';
import { statesWithData } from '../../core/components/states.ts';
import { sheetFor } from '../../core/project/chain-sources.ts';
import { itemOf } from '../../core/project/edits.ts';
import type { Project } from '../../core/project/project.ts';
import { formatNumber } from '../../core/units/format.ts';
import { Button } from '../fields/buttons.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { plainChoices, SelectField } from '../fields/select-field.tsx';
import { TextField } from '../fields/text-field.tsx';
import { changeStage } from '../state/chain-edits.ts';

export interface StageProps {
  readonly project: Project;
  readonly chain: ChainSpec;
  readonly stage: Stage;
}

/** An empty field shows what stands in its place: the source's figure, if it has one. */
export function FigureFields({ project, chain, stage }: StageProps): ReactElement {
  const sheet = sheetFor(project, stage);
  const names = stateNamesOf(stage, sheet);
  const { state = names[0] } = stage;
  const [given, own] = [sheet.states, stage.states ?? []].map((states) =>
    states.find(({ name }) => name === state),
  );
  const { source } = stage;
  const isSimulated =
    source &&
    ('designId' in source ||
      (!source.isBySheet &&
        statesWithData(itemOf(project, 'components', source.componentId)).includes(state)));
  const addState = (): void => {
    const name = `State ${names.length + 1}`;
    const { name: _name, ...figures } = { ...given, ...own };
    changeStage('Add a state to', chain, { ...withFigures(stage, name, figures), state: name });
  };
  return (
    <>
      <div className="chain-state">
        <SelectField
          label="State"
          value={state}
          choices={plainChoices([...new Set([...names, state])])}
          onChange={(name) => changeStage('Switch', chain, { ...stage, state: name })}
        />
        <Button label="Add a state" icon={Plus} look="icon" onClick={addState} />
      </div>
      {own && !given && names.length > 1 && (
        <TextField
          label="Called"
          value={state}
          onChange={(name) =>
            changeStage('Rename a state of', chain, withStateName(stage, names, state, name))
          }
        />
      )}
      {(Object.keys(figureParameters) as (keyof typeof figureParameters)[]).map((key) => {
        const [value, standing] = [own?.[key], own?.[key] ?? given?.[key]];
        const set = (to: number | undefined): void =>
          changeStage('Change', chain, withFigures(stage, state, { [key]: to }));
        const absent =
          isSimulated && key === 'gainDb'
            ? 'simulated'
            : typeof standing === 'number'
              ? formatNumber(standing)
              : (standing ?? 'not given');
        return (
          <NumberField
            key={key}
            {...figureParameters[key]}
            value={typeof value === 'number' ? value : undefined}
            empty={{ text: absent, clear: () => set(undefined) }}
            onChange={set}
          />
        );
      })}
    </>
  );
}
