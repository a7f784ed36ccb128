import { CircuitBoard, Gauge, Sparkles } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { locate } from '../../core/matching/edit-ladder.ts';
import { isIdeal } from '../../core/matching/element.ts';
import { elementsOf, type MatchDesign } from '../../core/matching/match-design.ts';
import { spansOf } from '../../core/matching/rungs.ts';
import { findMatch } from '../../core/project/edits.ts';
import type { Project } from '../../core/project/project.ts';
import { Button } from '../fields/buttons.tsx';
import { Held } from '../fields/held.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { Empty } from '../shell/empty.tsx';
import { outcomeOf, sketchOf } from '../state/assessments.ts';
import { runCommand } from '../state/run-command.ts';
import { shortcutLabel } from '../state/shortcuts.ts';
import { select, useWorkspace } from '../state/workspace.ts';
import { CopperPanel } from './copper-panel.tsx';
import { DesignHeading } from './design-heading.tsx';
import { DesignInspector } from './design-inspector.tsx';
import { ElementInspector } from './element-inspector.tsx';
import { LadderPanel } from './ladder-panel.tsx';
import { ResponsePanel } from './response-panel.tsx';
import { TrajectoryPanel } from './trajectory-panel.tsx';

export interface DesignEditorProps {
  readonly project: Project;
  readonly design: MatchDesign;
}

function Actions({ design }: { design: MatchDesign }): ReactElement {
  return (
    <>
      {elementsOf(design).some(isIdeal) && (
        <Button
          label="Turn into copper"
          icon={CircuitBoard}
          hint="Turn ideal parts into lines and chips, and retune for their junctions"
          onClick={() => runCommand('into-copper')}
        />
      )}
      <Button
        label="Optimise"
        icon={Gauge}
        hint={`Tune the unlocked parts to the spec (${shortcutLabel('optimise')})`}
        onClick={() => runCommand('optimise')}
      />
      <Button
        label="Match"
        icon={Sparkles}
        look="primary"
        hint={`Design all networks and the bias afresh (${shortcutLabel('match')})`}
        onClick={() => runCommand('match')}
      />
    </>
  );
}

export function MatchEditor({ project, design }: DesignEditorProps): ReactElement {
  const selected = useWorkspace((state) => state.selected);
  // While a ladder is dragged, what shows none of its values need not be drawn again.
  const isDragged = useWorkspace(({ draft, history }) => {
    const before = draft && findMatch(history.present, design.id);
    return before !== undefined && (before.input !== design.input || before.output !== design.output);
  });
  const outcome = useMemo(
    () => (isDragged ? sketchOf : outcomeOf)(project, design),
    [isDragged, project, design],
  );
  const isSolved = 'assessment' in outcome;
  const spans = spansOf(design, isSolved ? outcome.assessment.response.ports : 1);
  const [chosenSpan, setChosenSpan] = useState(Infinity);
  const place = locate(design, selected);
  const selectedSpan = spans.findIndex(({ name, to }) => name === place?.name && place.index <= to);
  if (selectedSpan >= 0 && selectedSpan !== chosenSpan) setChosenSpan(selectedSpan);
  const span = Math.min(chosenSpan, spans.length - 1);
  const chooseSpan = (index: number): void => {
    select(undefined);
    setChosenSpan(index);
  };

  return (
    <EditorFrame
      layout={isSolved ? 'match' : 'sheet'}
      heading={
        <DesignHeading design={design} outcome={outcome}>
          <Held isHeld={isDragged}>
            <Actions design={design} />
          </Held>
        </DesignHeading>
      }
      inspector={
        <>
          {isSolved && <ElementInspector design={design} site={outcome.context.site} selected={selected} />}
          <Held isHeld={isDragged}>
            <DesignInspector project={project} design={design} outcome={outcome} />
          </Held>
        </>
      }
    >
      {isSolved ? (
        <>
          <TrajectoryPanel
            design={design}
            solved={outcome}
            span={span}
            selected={selected}
            onSpan={chooseSpan}
          />
          <ResponsePanel design={design} solved={outcome} />
          <CopperPanel design={design} assessment={outcome.assessment} selected={selected} />
          <LadderPanel design={design} solved={outcome} span={spans[span]} selected={selected} />
        </>
      ) : (
        <Empty reason={outcome.fault} />
      )}
    </EditorFrame>
  );
}
