import type { ReactElement } from 'react';
import type { CircuitDesign } from '../../core/canvas/circuit-design.ts';
import { areSame } from '../../core/numerics/remember.ts';
import type { CircuitView } from '../../core/project/circuit-view.ts';
import { isGenerated } from '../../core/project/generated.ts';
import type { Project } from '../../core/project/project.ts';
import { MeritCharts } from '../generate/merit-charts.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { Empty } from '../shell/empty.tsx';
import { JobOr } from '../shell/job-or.tsx';
import { circuitGrounds, type Stage, stageOf, useCircuitAnswers } from '../state/circuits.ts';
import { CanvasPanel } from './canvas-panel.tsx';
import { useSelection } from './canvas-state.ts';
import { CircuitInspector } from './circuit-inspector.tsx';
import { CircuitFigures, CircuitResponse } from './circuit-response.tsx';
import { PartInspector } from './part-inspector.tsx';
import { SchematicPanel } from './schematic-panel.tsx';

interface EditorProps {
  readonly project: Project;
  readonly design: CircuitDesign;
}

function StagedEditor({
  stage,
  view,
  isStale,
  ...props
}: EditorProps & { stage: Stage; view: CircuitView | undefined; isStale: boolean }): ReactElement {
  const { project, design } = props;
  const selection = useSelection(stage.arrangement);
  const charts = view?.verdict;
  const hasCharts = charts !== undefined && charts.plots.length + charts.sheets.length > 0;
  const isIdeal =
    isGenerated(design) &&
    stage.arrangement.parts.every(({ assembly }) =>
      assembly.footprints.every(({ shapes }) => shapes.length === 0),
    );
  const isCharted = charts ? hasCharts : isGenerated(design) && !view;
  return (
    <EditorFrame
      layout={['circuit', isCharted && 'charted', isIdeal && 'ideal'].filter(Boolean).join(' ')}
      stale={isStale}
      heading={
        <>
          <CircuitFigures design={design} />
          <JobOr designId={design.id}>
            {isStale && <progress className="late" aria-label="Checking and simulating" />}
          </JobOr>
        </>
      }
      inspector={
        <>
          <PartInspector stage={stage} selection={selection} />
          <CircuitInspector {...props} view={view} />
        </>
      }
    >
      {!isIdeal && <CanvasPanel project={project} stage={stage} view={view} selection={selection} />}
      <SchematicPanel project={project} stage={stage} selection={selection} />
      <CircuitResponse design={design} view={view} />
      {hasCharts && <MeritCharts name={design.name} band={design.band} charts={charts} />}
    </EditorFrame>
  );
}

export function CircuitEditor(props: EditorProps): ReactElement {
  const { project, design } = props;
  const stage = stageOf(project, design);
  const answer = useCircuitAnswers((answers) => answers[design.id]);
  if ('fault' in stage) {
    return (
      <EditorFrame layout="sheet" heading={null} inspector={<CircuitInspector {...props} view={undefined} />}>
        <Empty reason={stage.fault} />
      </EditorFrame>
    );
  }
  const isStale = !areSame(answer?.grounds ?? [], circuitGrounds(project, design));
  return <StagedEditor {...props} stage={stage} view={answer?.view} isStale={isStale} />;
}
