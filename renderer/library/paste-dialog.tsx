import { type ReactElement, useId, useMemo, useRef, useState } from 'react';
import { type LibraryPart, networkOf } from '../../core/components/component.ts';
import { dataFacts } from '../../core/components/part-facts.ts';
import { stateData, stateNames } from '../../core/components/states.ts';
import { previewPaste } from '../../core/library/paste.ts';
import type { Choices } from '../../core/networks/data-sheet/read.ts';
import { messageOf } from '../../core/problems/input-error.ts';
import { findItem } from '../../core/project/edits.ts';
import { capitalised } from '../../core/text/capitalised.ts';
import { NetworkPlot } from '../charts/network-plot.tsx';
import { Button } from '../fields/buttons.tsx';
import { showModal } from '../fields/show-modal.ts';
import { addPart } from '../state/additions.ts';
import { closePaste, type PasteRequest, usePaste } from '../state/paste.ts';
import { editItem, useProject } from '../state/workspace.ts';
import { NoisePlot, Reflections } from './data-plots.tsx';
import { PastedTable } from './pasted-table.tsx';

const NEW_PART: LibraryPart = { name: 'Pasted part', category: 'passive', description: '', source: '' };

const INVITATION =
  'Paste the table of S-parameters here, with its header.\n\nThe noise table can follow it, or be pasted later by itself.';

/** Selects the line of the text that a message names, if it names one. */
function selectLine(area: HTMLTextAreaElement | null, message: string): void {
  const line = Number(/\bline (\d+)/i.exec(message)?.[1]);
  if (!area || !line) return;
  const lines = area.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  area.scrollTop = (area.scrollHeight * line) / lines.length - area.clientHeight / 2;
}

function Preview({ part }: { part?: LibraryPart }): ReactElement {
  if (!part?.network) {
    return (
      <div className="panels sheet">
        <p className="empty">The preview appears once the table can be read.</p>
      </div>
    );
  }
  const { name } = part;
  const { noise } = part.network;
  const network = networkOf(part);
  return (
    <div className={`panels preview ${noise.length > 0 ? 'with-noise' : ''}`}>
      <Reflections name={name} network={network} />
      <NetworkPlot title="S-parameters" area="response" name={name} network={network} />
      {noise.length > 0 && <NoisePlot name={name} noise={noise} />}
    </div>
  );
}

function OpenDialog({ request }: { request: PasteRequest }): ReactElement {
  const id = useId();
  const area = useRef<HTMLTextAreaElement>(null);
  const project = useProject();
  const component = request.target && findItem(project, 'components', request.target.componentId);
  const state = (component && request.target?.state) ?? 0;
  const [text, setText] = useState(request.text ?? '');
  const [name, setName] = useState(request.name ?? NEW_PART.name);
  const [choices, setChoices] = useState<readonly (Choices | undefined)[]>([]);
  const [refusal, setRefusal] = useState<string>();
  const base: LibraryPart = component ?? NEW_PART;
  const paste = useMemo(
    () => (text.trim() === '' ? undefined : previewPaste(base, state, text, choices)),
    [base, state, text, choices],
  );
  const part = paste?.part;
  const network = part && stateData(part, state).network;

  function retype(next: string): void {
    // Choices outlast a mended misprint or an added table, but not a table with other columns or another header.
    const shape = (tables = paste?.tables ?? []): string[] =>
      tables.map(({ table }) => [table.rows[0].length, ...table.wording.map((line) => line.text)].join());
    const [before, after] = [shape(), shape(previewPaste(base, state, next).tables)];
    setChoices(choices.map((own, index) => (before[index] === after[index] ? own : undefined)));
    setText(next);
    setRefusal(undefined);
  }

  function accept(): void {
    if (!part) return;
    try {
      if (component) editItem(`Paste data for ${component.name}`, 'components', { ...component, ...part });
      else addPart({ ...part, name: name.trim() });
      closePaste();
    } catch (error) {
      // A notice would lie behind the dialog.
      setRefusal(messageOf(error));
    }
  }

  const states = stateNames(base);
  return (
    <dialog ref={showModal} className="paste" aria-labelledby={id} onClose={closePaste}>
      <h2 id={id}>
        Paste a table{component && ` for ${component.name}`}
        {states.length > 1 && `, ${states[state]} state`}
      </h2>
      <textarea
        ref={area}
        aria-label="Table text"
        placeholder={INVITATION}
        spellCheck={false}
        wrap="off"
        value={text}
        onChange={({ target }) => retype(target.value)}
      />
      <div className="pasted-tables">
        {paste?.tables.map(({ table, layout }, index) => (
          <PastedTable
            key={index}
            title={`Table ${index + 1}`}
            table={table}
            layout={layout}
            choices={choices[index]}
            onChange={(own) => setChoices(paste.tables.map((_, at) => (at === index ? own : choices[at])))}
          />
        ))}
        {!paste?.tables.length && (
          <p className="empty">The numbers appear here, with a role over each column.</p>
        )}
      </div>
      <ul className="paste-findings" aria-label="Findings" aria-live="polite">
        {refusal && <li className="error">{refusal}</li>}
        {paste?.findings.map(({ severity, message }) => (
          <li key={message} className={severity}>
            <button type="button" onClick={() => selectLine(area.current, message)}>
              {capitalised(message)}
            </button>
          </li>
        ))}
      </ul>
      <Preview part={part && { ...part, network }} />
      <footer>
        {!component && (
          <div className="field wide">
            <label htmlFor={`${id}-name`}>Part name</label>
            <input id={`${id}-name`} value={name} onChange={({ target }) => setName(target.value)} />
          </div>
        )}
        <p>{network && dataFacts(network).join(' · ')}</p>
        <Button label="Cancel" onClick={closePaste} />
        <Button label="Accept" look="primary" disabled={!part || name.trim() === ''} onClick={accept} />
      </footer>
    </dialog>
  );
}

export function PasteDialog(): ReactElement | null {
  const request = usePaste((state) => state.request);
  return request ? <OpenDialog key={request.text} request={request} /> : null;
}
