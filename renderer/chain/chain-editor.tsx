import { Workflow } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Figure as Bounded } from '../../core/chains/budget.ts';
import type { ChainSpec } from '../../core/chains/chain-spec.ts';
import { antennaRoomDb } from '../../core/chains/findings.ts';
import { planRows, stageRows, totalRows } from '../../core/chains/rows.ts';
import { stageTable } from '../../core/chains/stage-table.ts';
import { sheetFor } from '../../core/project/chain-sources.ts';
import type { ChainView } from '../../core/project/chains.ts';
import type { Project } from '../../core/project/project.ts';
import { formatFixed } from '../../core/units/format.ts';
import { FactTable } from '../charts/fact-table.tsx';
import { csvExport, Panel } from '../charts/panel.tsx';
import { SheetTable } from '../charts/sheet-table.tsx';
import { Segments } from '../fields/buttons.tsx';
import { EditorFrame, Figure } from '../shell/editor-frame.tsx';
import { Empty } from '../shell/empty.tsx';
import { Invitation } from '../shell/invitation.tsx';
import { useChainAnswer } from '../state/chains.ts';
import { useWorkspace } from '../state/workspace.ts';
import { BlocksPanel } from './blocks-panel.tsx';
import { ChainInspector } from './chain-inspector.tsx';
import { LevelPanel } from './level-panel.tsx';
import { SharesPanel } from './shares-panel.tsx';
import { DrivePanel, FrequencyPanel, PlanPanel, PowerPanel } from './sweep-panels.tsx';

function BoundedFigure({
  label,
  figure,
  decimals,
  unit,
}: {
  label: string;
  figure: Bounded;
  decimals: number;
  unit: string;
}): ReactElement {
  if (figure.isKnown && Number.isFinite(figure.value))
    return <Figure label={label} value={formatFixed(figure.value, decimals)} unit={unit} />;
  return <Figure label={label} value={figure.isKnown ? 'ideal' : 'unknown'} />;
}

function ChainFigures({ chain, view: { budget } }: { chain: ChainSpec; view: ChainView }): ReactElement {
  const { totals } = budget;
  const roomDb = antennaRoomDb(chain, budget);
  return (
    <div className="figures">
      <Figure label="Gain" value={formatFixed(totals.gainDb, 2)} unit="dB" />
      {chain.kind === 'receive' ? (
        <>
          <BoundedFigure label="Noise figure" figure={totals.noiseFigureDb} decimals={2} unit="dB" />
          <BoundedFigure label="Temperature" figure={totals.noiseTemperatureK} decimals={0} unit="K" />
        </>
      ) : (
        <>
          <Figure label="Output" value={formatFixed(totals.outputDbm, 1)} unit="dBm" />
          {roomDb !== undefined && (
            <Figure label="For the antenna" value={formatFixed(roomDb, 1)} unit="dB" />
          )}
        </>
      )}
      <BoundedFigure label="IIP3" figure={totals.iip3Dbm} decimals={1} unit="dBm" />
    </div>
  );
}

type Detail = 'totals' | 'shares' | 'power' | 'sweep' | 'plan' | 'drive';

interface ResultProps {
  readonly project: Project;
  readonly chain: ChainSpec;
  readonly view: ChainView;
  readonly selected: string | undefined;
}

/** The plan and the drive are those of the selected mixer, or else of the first. */
function Results({ project, chain, view, selected }: ResultProps): ReactElement {
  const [chosen, setDetail] = useState<Detail>('totals');
  const { budget, plans } = view;
  const { name } = chain;
  const plan = plans.find(({ stage }) => stage.id === selected) ?? plans.at(0);
  const mixer = chain.stages.find(({ id }) => id === plan?.stage.id);
  const table = mixer && (mixer.mixing?.loDrive ?? sheetFor(project, mixer).loDrive);
  const choices: Partial<Record<Detail, string>> = {
    totals: 'Totals',
    shares: 'Shares',
    power: 'Power',
    sweep: 'Sweep',
    ...(plan && { plan: 'Plan' }),
    ...(table && { drive: 'Drive' }),
  };
  const detail = chosen in choices ? chosen : 'totals';
  const tools = <Segments label="Detail" value={detail} choices={choices} onChange={setDetail} />;
  const mixerHz = budget.stages.find(({ stage }) => stage.id === mixer?.id)?.rfHz ?? chain.frequencyHz;
  return (
    <>
      <LevelPanel chain={chain} budget={budget} />
      {detail === 'totals' && (
        <Panel
          title="Totals"
          area="detail"
          tools={tools}
          exports={[csvExport(`${name} totals`, () => totalRows(chain, budget))]}
        >
          <FactTable rows={totalRows(chain, budget)} />
        </Panel>
      )}
      {detail === 'shares' && <SharesPanel name={name} budget={budget} tools={tools} />}
      {detail === 'power' && <PowerPanel chain={chain} view={view} tools={tools} />}
      {detail === 'sweep' && <FrequencyPanel chain={chain} view={view} tools={tools} />}
      {detail === 'plan' && plan && <PlanPanel chain={chain} plan={plan} tools={tools} />}
      {detail === 'drive' && mixer && table && (
        <DrivePanel stage={mixer} table={table} frequencyHz={mixerHz} tools={tools} />
      )}
      {detail === 'plan' && plan ? (
        <Panel
          title="Products"
          area="table"
          exports={[csvExport(`${name} plan`, () => planRows(chain, plan))]}
        >
          <SheetTable rows={planRows(chain, plan)} />
        </Panel>
      ) : (
        <Panel
          title="Budget"
          area="table"
          tools={
            <span className="dim">
              In dB and dBm. Σ is from the input to that stage; ? is unknown, and – is ideal
            </span>
          }
          exports={[
            { ...csvExport(`${name} budget`, () => stageRows(budget)), label: 'CSV, as shown' },
            { ...csvExport(`${name} stages`, () => stageTable(budget)), label: 'CSV of stages' },
          ]}
        >
          <SheetTable rows={stageRows(budget)} />
        </Panel>
      )}
    </>
  );
}

export function ChainEditor({ project, chain }: { project: Project; chain: ChainSpec }): ReactElement {
  const selected = useWorkspace((state) => state.selected);
  const answer = useChainAnswer(project, chain);
  const view = answer?.chain;
  return (
    <EditorFrame
      layout="chain"
      stale={answer?.project !== project}
      heading={
        <>
          <h2>{chain.name}</h2>
          {view && <ChainFigures chain={chain} view={view} />}
        </>
      }
      inspector={<ChainInspector project={project} chain={chain} selected={selected} />}
    >
      <BlocksPanel project={project} chain={chain} budget={view?.budget} selected={selected} />
      {view ? (
        <Results project={project} chain={chain} view={view} selected={selected} />
      ) : (
        <div className="chain-absent">
          {chain.stages.length > 0 ? (
            <Empty reason={answer?.fault ?? 'Working out the budget…'} />
          ) : (
            <Invitation
              icon={Workflow}
              title="This chain has no stages yet"
              text="Its levels, noise, distortion and frequency plan appear here as you add them."
            />
          )}
        </div>
      )}
    </EditorFrame>
  );
}
