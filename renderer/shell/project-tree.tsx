import {
  Activity,
  CircuitBoard,
  Cpu,
  Factory,
  House,
  Layers,
  LibraryBig,
  type LucideIcon,
  Plus,
  RadioTower,
  Sparkles,
  Workflow,
} from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { CommandId } from '../../core/host/commands.ts';
import { findMatch } from '../../core/project/edits.ts';
import { Button, MenuButton } from '../fields/buttons.tsx';
import { reveal } from '../fields/reveal.ts';
import { runCommand } from '../state/run-command.ts';
import {
  circuitTabs,
  type DesignTab,
  designTabs,
  type ShownCollection,
  show,
  useWorkspace,
  type View,
} from '../state/workspace.ts';

const groups: readonly {
  collection: ShownCollection;
  title: string;
  icon: LucideIcon;
  add: string;
  /** One command, or a menu of them by label. */
  command: CommandId | Readonly<Record<string, CommandId>>;
}[] = [
  {
    collection: 'designs',
    title: 'Designs',
    icon: Activity,
    add: 'Add a design',
    command: {
      'Import a file…': 'import-network',
      'Paste a table…': 'paste-table',
      'Type an impedance': 'match-impedance',
      'Match to this design’s input': 'match-design',
      'Generate…': 'show-gallery',
      'Draw a circuit': 'add-circuit',
      'Place this design in a new circuit': 'nest-design',
      'Import artwork…': 'import-artwork',
    },
  },
  { collection: 'arrays', title: 'Arrays', icon: RadioTower, add: 'Add an array', command: 'add-array' },
  {
    collection: 'chains',
    title: 'Chains',
    icon: Workflow,
    add: 'Add a chain or a link',
    command: { 'Transmit chain': 'add-transmitter', 'Receive chain': 'add-receiver', Link: 'add-link' },
  },
  {
    collection: 'components',
    title: 'Components',
    icon: Cpu,
    add: 'Add a component from the library',
    command: 'show-library',
  },
  {
    collection: 'substrates',
    title: 'Substrates',
    icon: Layers,
    add: 'Add a substrate from the library',
    command: 'show-library',
  },
];

function Entry({
  target,
  label,
  icon: Icon,
}: {
  target: View;
  label: string;
  icon: LucideIcon;
}): ReactElement {
  const isCurrent = useWorkspace(({ view }) =>
    'id' in view && 'id' in target ? view.id === target.id && target.is === view.is : view.is === target.is,
  );
  return (
    <button
      type="button"
      ref={isCurrent ? reveal : undefined}
      className="tree-entry"
      aria-current={isCurrent}
      title={label}
      onClick={() => show(target)}
    >
      <Icon size={14} aria-hidden="true" />
      <span>{label}</span>
    </button>
  );
}

/** The editors of the design in view. */
function DesignTabs({ id, tabs }: { id: string; tabs: typeof circuitTabs }): ReactElement | null {
  const view = useWorkspace((state) => state.view);
  if (view.is !== 'designs' || view.id !== id) return null;
  return (
    <div className="tree-tabs">
      {(Object.keys(tabs) as DesignTab[]).map((tab) => (
        <button
          key={tab}
          type="button"
          aria-current={tab === (view.tab ?? 'tune')}
          onClick={() => show({ ...view, tab })}
        >
          {tabs[tab]}
        </button>
      ))}
    </div>
  );
}

export function ProjectTree(): ReactElement {
  const project = useWorkspace(({ history }) => history.present);
  return (
    <nav className="tree" aria-label="Project">
      <div className="tree-groups">
        {groups.map(({ collection, title, icon, add, command }) => (
          <Fragment key={collection}>
            <header>
              <h2>{title}</h2>
              {typeof command === 'string' ? (
                <Button label={add} icon={Plus} look="icon" onClick={() => runCommand(command)} />
              ) : (
                <MenuButton
                  label={add}
                  items={Object.entries(command).map(([label, id]) => ({ label, run: () => runCommand(id) }))}
                >
                  <Plus size={15} aria-hidden="true" />
                </MenuButton>
              )}
            </header>
            {project[collection].map(({ id, name }) => (
              <Fragment key={id}>
                <Entry
                  target={{ is: collection, id }}
                  label={name}
                  icon={collection === 'designs' && !findMatch(project, id) ? CircuitBoard : icon}
                />
                {collection === 'designs' && (
                  <DesignTabs id={id} tabs={findMatch(project, id) ? designTabs : circuitTabs} />
                )}
              </Fragment>
            ))}
            {project[collection].length === 0 && <p>Press + to add one</p>}
          </Fragment>
        ))}
      </div>
      <div className="tree-pages">
        <Entry target={{ is: 'project' }} label="Project and process" icon={Factory} />
        <Entry target={{ is: 'gallery' }} label="Generators" icon={Sparkles} />
        <Entry target={{ is: 'library' }} label="Library" icon={LibraryBig} />
        <Entry target={{ is: 'start' }} label="Start" icon={House} />
      </div>
    </nav>
  );
}
