import { Activity, BookmarkPlus, ClipboardPaste, Cpu, FileInput } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { type Component, categories, networkOf, portCount } from '../../core/components/component.ts';
import { partFacts } from '../../core/components/part-facts.ts';
import { inState, stateNames, statesWithData } from '../../core/components/states.ts';
import { withNamed } from '../../core/library/user-library.ts';
import { NetworkPlot } from '../charts/network-plot.tsx';
import { Button } from '../fields/buttons.tsx';
import { Section } from '../fields/field-row.tsx';
import { plainChoices, SelectField } from '../fields/select-field.tsx';
import { LoadFields } from '../match/load-fields.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { Invitation } from '../shell/invitation.tsx';
import { ItemSection } from '../shell/item-section.tsx';
import { addMatch, canBeMatched } from '../state/additions.ts';
import { host } from '../state/host.ts';
import { replaceData } from '../state/imports.ts';
import { notify } from '../state/notices.ts';
import { openPaste } from '../state/paste.ts';
import { userLibrary } from '../state/preferences.ts';
import { editItem } from '../state/workspace.ts';
import { NoisePlot, Reflections, Stability } from './data-plots.tsx';
import { PinMapSection } from './pin-map-section.tsx';
import { StateSection } from './state-section.tsx';

const NO_DATA =
  'Import the maker’s Touchstone file, or paste the table from the data sheet, with its noise table if it has one. ' +
  'You see a preview before a table is accepted.';

async function keep({ id: _id, ...part }: Component): Promise<void> {
  await userLibrary.update((library) => ({ ...library, parts: withNamed(library.parts, part) }));
  notify('done', `${part.name} is in your library.`);
}

export const KeepButton = ({ component }: { component: Component }): ReactElement => (
  <Button label="Keep in my library" icon={BookmarkPlus} onClick={() => keep(component)} />
);

function DataButtons({
  component,
  state,
  isAsked,
}: {
  component: Component;
  state: number;
  isAsked?: boolean;
}): ReactElement {
  return (
    <>
      <Button
        label="Import data…"
        icon={FileInput}
        hint="S-parameters from a Touchstone file, or a table saved as text"
        onClick={async () => replaceData(component, state, await host.openFile('network'))}
      />
      <Button
        label="Paste a table…"
        icon={ClipboardPaste}
        look={isAsked ? 'primary' : 'plain'}
        hint="S-parameters or noise parameters copied from a data sheet"
        onClick={() => openPaste({ target: { componentId: component.id, state } })}
      />
    </>
  );
}

function Plots({ component }: { component: Component }): ReactElement {
  const { name } = component;
  const network = networkOf(component);
  const noise = component.network?.noise ?? [];
  return (
    <>
      <Reflections name={name} network={network} />
      <NetworkPlot title="S-parameters" area="response" name={name} network={network} />
      {network.ports === 2 && <Stability name={name} network={network} />}
      {noise.length > 0 && <NoisePlot name={name} noise={noise} />}
    </>
  );
}

function layoutOf(shown: Component | undefined): string {
  if (!shown) return 'sheet';
  if (portCount(shown) !== 2) return 'component';
  return `component two-port ${shown.network?.noise.length ? 'with-noise' : ''}`;
}

export function ComponentEditor({ component }: { component: Component }): ReactElement {
  const { id, name } = component;
  const names = stateNames(component);
  const [chosen, setChosen] = useState({ id, state: 0 });
  const state = chosen.id === id && chosen.state < names.length ? chosen.state : 0;
  const choose = (next: number): void => setChosen({ id, state: next });
  const shown = statesWithData(component).includes(names[state])
    ? inState(component, names[state])
    : component.impedance && component;
  const heading = (
    <>
      <h2>{name}</h2>
      {shown && <DataButtons component={component} state={state} />}
      <KeepButton component={component} />
      <Button
        label="New match"
        icon={Activity}
        look="primary"
        hint={names.length > 1 ? `Matches the ${names[0]} state` : undefined}
        disabled={!canBeMatched(component)}
        onClick={() => addMatch(component)}
      />
    </>
  );
  const inspector = (
    <>
      <ItemSection title="Component" collection="components" item={component}>
        <SelectField
          label="Kind"
          hint="An amplifier gets DC blocks, feeds and a stability check"
          value={component.category}
          choices={plainChoices(categories)}
          onChange={(category) => editItem('Set the kind', 'components', { ...component, category })}
        />
        {portCount(component) === 1 && <LoadFields component={component} />}
      </ItemSection>
      <StateSection component={component} state={state} onChoose={choose} />
      {(portCount(component) >= 2 || component.package) && <PinMapSection component={component} />}
      <Section title="Data">
        {[
          component.description,
          ...partFacts({ ...component, network: undefined }),
          ...component.source.split('\n'),
        ]
          .filter(Boolean)
          .map((text) => (
            <p key={text} className="prose">
              {text}
            </p>
          ))}
      </Section>
    </>
  );
  return (
    <EditorFrame layout={layoutOf(shown)} heading={heading} inspector={inspector}>
      {shown ? (
        <Plots component={shown} />
      ) : (
        <Invitation
          icon={Cpu}
          title={`${name} has no S-parameters${names.length > 1 ? ` for its ${names[state]} state` : ''}`}
          text={NO_DATA}
        >
          <div>
            <DataButtons component={component} state={state} isAsked />
          </div>
          <small>{partFacts({ ...component, network: undefined }).join('\n')}</small>
        </Invitation>
      )}
    </EditorFrame>
  );
}
