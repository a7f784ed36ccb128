import { ClipboardPaste, FileInput, Plus, Share, Trash2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { LibraryPart } from '../../core/components/component.ts';
import { blankDiodes } from '../../core/components/diode-forms.ts';
import { partFacts } from '../../core/components/part-facts.ts';
import { type Laminate, laminates, substrateFrom } from '../../core/library/laminates.ts';
import { libraryParts } from '../../core/library/parts.ts';
import { libraryFormat, type UserLibrary } from '../../core/library/user-library.ts';
import { COPPER_RESISTIVITY } from '../../core/lines/substrate.ts';
import { adopt } from '../../core/project/edits.ts';
import { writeDocument } from '../../core/text/document.ts';
import { formatNumber, formatQuantity } from '../../core/units/format.ts';
import { Button } from '../fields/buttons.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { addPart } from '../state/additions.ts';
import { exportFile } from '../state/exports.ts';
import { useLengths } from '../state/lengths.ts';
import { ask } from '../state/notices.ts';
import { userLibrary } from '../state/preferences.ts';
import { runCommand } from '../state/run-command.ts';
import { currentProject, edit, show } from '../state/workspace.ts';

type LibrarySubstrate = UserLibrary['substrates'][number];

const BLANK_SUBSTRATE: LibrarySubstrate = {
  name: 'My substrate',
  kind: 'microstrip',
  epsR: 3,
  tanDelta: 0.002,
  heightM: 0.8e-3,
  copperM: 35e-6,
  resistivityOhmM: COPPER_RESISTIVITY,
  roughnessM: 1e-6,
  source: 'Starting values, of no real laminate.',
};

function addSubstrate(substrate: LibrarySubstrate): void {
  const { project, id } = adopt(currentProject(), 'substrates', substrate);
  edit(`Add ${substrate.name}`, () => project);
  show({ is: 'substrates', id });
}

const dielectricOf = ({ epsR, tanDelta }: Pick<Laminate, 'epsR' | 'tanDelta'>): string =>
  `εr ${formatNumber(epsR)}, tan δ ${formatNumber(tanDelta)}`;

interface RowProps {
  readonly name: string;
  readonly facts: readonly string[];
  readonly source: string;
  readonly children?: ReactNode;
  onAdd(): void;
}

function Row({ name, facts, source, onAdd, children }: RowProps): ReactElement {
  return (
    <li>
      <b>{name}</b>
      <details>
        <summary title="Where this is from">{facts.join(' · ')}</summary>
        <p className="prose">{source}</p>
      </details>
      {children}
      <Button label={`Add ${name} to the project`} icon={Plus} look="icon" onClick={onAdd} />
    </li>
  );
}

function LaminateRow({ laminate }: { laminate: Laminate }): ReactElement {
  const { restate } = useLengths();
  const [heightM, setHeightM] = useState(laminate.defaultHeightM);
  const { name, source, heightsM } = laminate;
  return (
    <Row
      name={name}
      facts={[dielectricOf(laminate)]}
      source={source}
      onAdd={() => addSubstrate(substrateFrom(laminate, heightM))}
    >
      <select
        aria-label={`Thickness of ${name}`}
        value={heightM}
        onChange={({ target }) => setHeightM(Number(target.value))}
      >
        {heightsM.map((value) => (
          <option key={value} value={value}>
            {restate(formatQuantity(value, 'length'))}
          </option>
        ))}
      </select>
    </Row>
  );
}

function PartRow({ part, children }: { part: LibraryPart; children?: ReactNode }): ReactElement {
  return (
    <Row
      name={part.name}
      facts={[part.category, ...partFacts(part)]}
      source={`${part.description} ${part.source}`}
      onAdd={() => addPart(part)}
    >
      {children}
    </Row>
  );
}

function Forget({ from, name }: { from: keyof UserLibrary; name: string }): ReactElement {
  const forget = async (): Promise<void> => {
    if (
      !(await ask(`Remove ${name} from your library?`, 'Projects that use it keep their copy.', ['Remove']))
    )
      return;
    await userLibrary.update((library) => ({
      ...library,
      [from]: library[from].filter((item) => item.name !== name),
    }));
  };
  return <Button label={`Remove ${name} from my library`} icon={Trash2} look="icon" onClick={forget} />;
}

export function LibraryEditor(): ReactElement {
  const { restate } = useLengths();
  const library = userLibrary.use();
  const isEmpty = library.substrates.length + library.parts.length === 0;
  const heading = (
    <>
      <h2>Library</h2>
      <Button label="New substrate" icon={Plus} onClick={() => addSubstrate(BLANK_SUBSTRATE)} />
      {blankDiodes.map((part) => (
        <Button key={part.name} label={`New ${part.category}`} icon={Plus} onClick={() => addPart(part)} />
      ))}
      <Button label="Part from a file…" icon={FileInput} onClick={() => runCommand('import-network')} />
      <Button label="Paste a table…" icon={ClipboardPaste} onClick={() => runCommand('paste-table')} />
      <Button
        label="Export mine…"
        icon={Share}
        hint="A file for the command line's --library, or to drop on another computer's window"
        disabled={isEmpty}
        onClick={() => exportFile('etchwave-library.json', writeDocument(library, libraryFormat))}
      />
    </>
  );
  return (
    <EditorFrame layout="sheet" heading={heading}>
      <div className="catalogue">
        <h3>Mine</h3>
        {isEmpty && (
          <p className="prose">
            Open a substrate or a component of any project and press “Keep in my library”.
          </p>
        )}
        <ul>
          {library.substrates.map((substrate) => (
            <Row
              key={substrate.name}
              name={substrate.name}
              facts={[dielectricOf(substrate), restate(formatQuantity(substrate.heightM, 'length'))]}
              source={substrate.source}
              onAdd={() => addSubstrate(substrate)}
            >
              <Forget from="substrates" name={substrate.name} />
            </Row>
          ))}
          {library.parts.map((part) => (
            <PartRow key={`part ${part.name}`} part={part}>
              <Forget from="parts" name={part.name} />
            </PartRow>
          ))}
        </ul>
        <h3>Laminates</h3>
        <ul>
          {laminates.map((laminate) => (
            <LaminateRow key={laminate.name} laminate={laminate} />
          ))}
        </ul>
        <h3>Parts</h3>
        <ul>
          {libraryParts.map((part) => (
            <PartRow key={part.name} part={part} />
          ))}
        </ul>
      </div>
    </EditorFrame>
  );
}
