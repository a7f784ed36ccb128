import { Plus } from 'lucide-react';
import { Fragment, type KeyboardEvent, type ReactElement } from 'react';
import type { Budget } from '../../core/chains/budget.ts';
import { type ChainSpec, type Stage, stageKinds } from '../../core/chains/chain-spec.ts';
import { typedStage } from '../../core/chains/edit-chain.ts';
import { compressionOf } from '../../core/chains/findings.ts';
import { stageForDesign, stageKindOf } from '../../core/project/chain-sources.ts';
import { isCopyOf } from '../../core/project/edits.ts';
import type { Project } from '../../core/project/project.ts';
import { formatFixed, formatQuantity } from '../../core/units/format.ts';
import { Panel } from '../charts/panel.tsx';
import { MenuButton, type MenuItem } from '../fields/buttons.tsx';
import {
  addPartStage,
  addStages,
  deleteStage,
  importNetworkStage,
  importStageTable,
  moveStage,
} from '../state/chain-edits.ts';
import { knownParts } from '../state/imports.ts';
import { select } from '../state/workspace.ts';
import { StageSymbol } from './stage-symbol.tsx';

interface BlocksProps {
  readonly project: Project;
  readonly chain: ChainSpec;
  readonly budget: Budget | undefined;
  readonly selected: string | undefined;
}

function menusFor(project: Project, chain: ChainSpec): Record<string, MenuItem[]> {
  const held = project.components.filter((component) => !component.designId);
  const fresh = knownParts().filter((part) => !held.some((component) => isCopyOf(component, part)));
  const parts = [...held, ...fresh]
    .filter(stageKindOf)
    .map((part) => ({ label: part.name, run: () => addPartStage(chain, part) }));
  return {
    Part: [...new Map(parts.toReversed().map((item) => [item.label, item])).values()].toReversed(),
    Design: project.designs.map((design) => ({
      label: design.name,
      run: () => addStages(chain, [stageForDesign(project, design)]),
    })),
    Typed: stageKinds
      .map(typedStage)
      .map((stage) => ({ label: stage.name, run: () => addStages(chain, [stage]) })),
    File: [
      { label: 'Touchstone…', run: () => importNetworkStage(chain) },
      { label: 'Table of stages…', run: () => importStageTable(chain) },
    ],
  };
}

function Node({ levelDbm, hertz }: { levelDbm?: number; hertz?: number }): ReactElement {
  return (
    <span className="chain-node">
      <b>{levelDbm !== undefined && formatFixed(levelDbm, 1)}</b>
      <small>{hertz !== undefined && formatQuantity(hertz, 'frequency')}</small>
    </span>
  );
}

/** The block diagram, with the level in dBm between the stages, and the frequency wherever it starts or changes. */
export function BlocksPanel({ project, chain, budget, selected }: BlocksProps): ReactElement {
  const { stages, kind } = chain;
  const [inward, outward] = kind === 'receive' ? (['rfHz', 'ifHz'] as const) : (['ifHz', 'rfHz'] as const);
  const rowOf = ({ id }: Stage) => budget?.stages.find(({ stage }) => stage.id === id);
  const onKeyDown = (stage: Stage, event: KeyboardEvent): void => {
    const by = ({ ArrowLeft: -1, ArrowRight: 1 } as const)[event.key];
    if (event.key === 'Delete') deleteStage(chain, stage);
    if (!by || !event.altKey) return;
    event.preventDefault();
    moveStage(chain, stage, by);
  };
  const tools = Object.entries(menusFor(project, chain)).map(
    ([title, items]) =>
      items.length > 0 && (
        <MenuButton key={title} label={`Add a stage: ${title}`} items={items}>
          <Plus size={14} aria-hidden="true" /> {title}
        </MenuButton>
      ),
  );
  const antenna = (
    <svg className="chain-antenna" viewBox="0 0 20 50" width={20} height={50} role="img" aria-label="Antenna">
      <path d={`M1 1H19L10 14ZM10 14V24.5H${kind === 'receive' ? 20 : 0}`} />
    </svg>
  );
  return (
    <Panel
      title="Stages"
      area="blocks"
      tools={
        <>
          {stages.length > 0 && <span className="dim">Levels in dBm</span>}
          {tools}
        </>
      }
    >
      {stages.length === 0 ? (
        <p className="empty">
          Add the first stage: a part, one of the project’s designs, typed figures, or a file.
        </p>
      ) : (
        <div className="chain-blocks">
          {kind === 'receive' && antenna}
          <Node levelDbm={chain.inputDbm} hertz={rowOf(stages[0])?.[inward]} />
          {stages.map((stage, index) => {
            const row = rowOf(stage);
            const compression = row && compressionOf(row);
            return (
              <Fragment key={stage.id}>
                <button
                  type="button"
                  className="chain-block"
                  aria-label={`Stage ${index + 1}: ${stage.name}`}
                  aria-pressed={stage.id === selected}
                  data-compression={compression}
                  title={stage.name}
                  onClick={() => select(stage.id)}
                  onKeyDown={(event) => onKeyDown(stage, event)}
                >
                  <small>{compression ? `${compression} P1dB` : stage.state}</small>
                  <StageSymbol kind={stage.kind} />
                  <span>
                    <i>{index + 1}</i> {stage.name}
                  </span>
                </button>
                <Node
                  levelDbm={row?.totals.outputDbm}
                  hertz={row?.loHz === undefined ? undefined : row[outward]}
                />
              </Fragment>
            );
          })}
          {kind === 'transmit' && antenna}
        </div>
      )}
    </Panel>
  );
}
