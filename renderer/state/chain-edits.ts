import { type ChainSpec, newChain, newLink, type Stage } from '../../core/chains/chain-spec.ts';
import { withNewStage, withoutStage, withStage, withStageMoved } from '../../core/chains/edit-chain.ts';
import { readStages } from '../../core/chains/stage-table.ts';
import type { LibraryPart } from '../../core/components/component.ts';
import { importPart } from '../../core/library/import-part.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { stageForPart } from '../../core/project/chain-sources.ts';
import { adopt, freshIdentity, itemOf, withItem } from '../../core/project/edits.ts';
import type { Project } from '../../core/project/project.ts';
import { decodeText } from '../../core/text/encoding.ts';
import { startingHertz } from './additions.ts';
import { host } from './host.ts';
import { knownParts, warn } from './imports.ts';
import { currentProject, edit, editItem, select, show, useWorkspace } from './workspace.ts';

export function addChain(kind: ChainSpec['kind']): void {
  const project = currentProject();
  const { id, name } = freshIdentity(project, 'chains', kind === 'transmit' ? 'Transmitter' : 'Receiver');
  editItem('Add a chain', 'chains', newChain(id, name, kind, startingHertz(project)));
  show({ is: 'chains', id });
}

/** @throws InputError where the project has no transmit chain */
export function addLink(): void {
  const project = currentProject();
  const [transmitter, receiver] = ['transmit', 'receive'].map((kind) =>
    project.chains.find((chain) => chain.kind === kind),
  );
  if (!transmitter) throw new InputError('A link starts at a transmit chain. Add one first.');
  const { id, name } = freshIdentity(project, 'chains', 'Link');
  editItem('Add a link', 'chains', newLink(id, name, transmitter.id, receiver?.id));
  show({ is: 'chains', id });
}

/** They follow the selected stage, and the last becomes the selected one. */
export function addStages(
  chain: ChainSpec,
  stages: readonly Omit<Stage, 'id'>[],
  project: Project = currentProject(),
): void {
  const start = { chain, id: useWorkspace.getState().selected };
  const added = stages.reduce((made, stage) => withNewStage(made.chain, stage, made.id), start);
  edit(`Add ${stages.length === 1 ? stages[0].name : 'stages'}`, () =>
    withItem(project, 'chains', added.chain),
  );
  select(added.id);
}

export function addPartStage(chain: ChainSpec, part: LibraryPart, isByData = false): void {
  const { project, id: componentId } = adopt(currentProject(), 'components', part);
  const stage = stageForPart(itemOf(project, 'components', componentId));
  addStages(chain, [isByData ? { ...stage, source: { componentId } } : stage], project);
}

export async function importNetworkStage(chain: ChainSpec): Promise<void> {
  const file = await host.openFile('network');
  if (!file) return;
  const { part, warnings } = importPart(file.bytes, file.name, knownParts());
  addPartStage(chain, part, true);
  warn(warnings);
}

export async function importStageTable(chain: ChainSpec): Promise<void> {
  const file = await host.openFile('table');
  if (!file) return;
  const { stages, warnings } = readStages(decodeText(file.bytes, file.name), file.name);
  addStages(chain, stages);
  warn(warnings);
}

export const changeStage = (label: string, chain: ChainSpec, stage: Stage): void =>
  editItem(`${label} ${stage.name}`, 'chains', withStage(chain, stage));

export const moveStage = (chain: ChainSpec, { id, name }: Stage, by: 1 | -1): void =>
  editItem(`Move ${name}`, 'chains', withStageMoved(chain, id, by));

export const deleteStage = (chain: ChainSpec, { id, name }: Stage): void =>
  editItem(`Delete ${name}`, 'chains', withoutStage(chain, id));
