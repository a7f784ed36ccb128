import { WandSparkles, Waves } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { type Design, isMatch } from '../../core/canvas/circuit-design.ts';
import { boundsOf } from '../../core/geometry/plane.ts';
import { centreOf } from '../../core/matching/match-design.ts';
import type { Project } from '../../core/project/project.ts';
import { Button } from '../fields/buttons.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { Empty } from '../shell/empty.tsx';
import { JobOr } from '../shell/job-or.tsx';
import { runCorrection, useCorrections } from '../state/corrections.ts';
import { isCurrent, requestField, runSolve, useFieldAnswers } from '../state/field-solves.ts';
import type { Drive } from '../workers/field-current-worker.ts';
import { type Detail, DetailPanel } from './detail-panel.tsx';
import { AccuracySection, DriveSection, MeshSection, OutputSection } from './field-inspector.tsx';
import { SolvedFigures, SolvedResponse } from './field-response.tsx';
import { MeshPanel } from './mesh-panel.tsx';
import { useDriven } from './use-driven.ts';
import { useQuickSolve } from './use-quick-solve.ts';

/** A board that is this many times as wide as it is high gets the editor's whole width. */
const LONG = 1.5;

export function FieldEditor({ project, design }: { project: Project; design: Design }): ReactElement {
  useEffect(() => requestField(project, design), [project, design]);
  const answer = useFieldAnswers((answers) => answers[design.id]);
  const view = answer?.view;
  const isFresh = answer !== undefined && isCurrent(answer, project, design);
  const solved = isFresh ? view?.solved : undefined;
  const canSolve = isFresh && view !== undefined && !('fault' in view.plan);
  useQuickSolve(design, isFresh ? view : undefined);

  const lastCorrection = useCorrections((corrections) => corrections[design.id]);
  const correction =
    lastCorrection && isCurrent(lastCorrection, project, design) ? lastCorrection : undefined;
  // A new correction, or the undoing of one, drops the choice.
  const [choice, setChoice] = useState<{ detail: Detail; correction: unknown }>();
  const usual = !isMatch(design) && view?.modelled.ports === 1 ? 'pattern' : 'smith';
  const detail = choice && choice.correction === correction ? choice.detail : correction ? 'changes' : usual;
  const [chosenDrive, setDrive] = useState<Partial<Drive>>({});
  const sweepHz = solved?.copper.frequencyHz ?? [];
  const { frequencyHz = 0, port = 0 } = chosenDrive;
  const drive = {
    port: port < (solved?.plotted.ports ?? 0) ? port : 0,
    frequencyHz:
      frequencyHz >= sweepHz[0] && frequencyHz <= sweepHz[sweepHz.length - 1]
        ? frequencyHz
        : centreOf(design.band),
    farField: detail === 'pattern' || detail === 'cuts',
  };
  const driven = useDriven(project, design, solved, drive);

  const { right, top } = boundsOf(view?.artwork.outline ?? []);
  return (
    <EditorFrame
      layout={view ? (right > LONG * top ? 'field-solve long' : 'field-solve') : 'sheet'}
      stale={view && !isFresh}
      heading={
        <>
          <SolvedFigures design={design} answer={answer} />
          <JobOr designId={design.id}>
            <Button
              label="Solve"
              icon={Waves}
              look={solved ? 'plain' : 'primary'}
              hint={solved ? 'This copper is solved' : 'Solve the copper in full wave'}
              disabled={!canSolve || solved !== undefined}
              onClick={() => runSolve(design)}
            />
            <Button
              label="Correct the layout"
              icon={WandSparkles}
              look={solved ? 'primary' : 'plain'}
              hint="Adjust the dimensions until the solved copper does what it should"
              disabled={!canSolve}
              onClick={() => runCorrection(design)}
            />
          </JobOr>
        </>
      }
      inspector={
        <>
          <MeshSection design={design} view={view} />
          {solved && <AccuracySection solved={solved} />}
          {solved && (
            <DriveSection
              solved={solved}
              drive={drive}
              driven={driven}
              onDrive={(changes) => setDrive({ ...chosenDrive, ...changes })}
            />
          )}
          {view && <OutputSection design={design} solved={solved} />}
        </>
      }
    >
      {view ? (
        <>
          <MeshPanel name={design.name} view={view} levels={driven.levels} />
          <SolvedResponse
            design={design}
            view={view}
            last={answer.lastSolved}
            correction={detail === 'changes' ? correction : undefined}
          />
          <DetailPanel
            design={design}
            view={view}
            driven={driven}
            detail={detail}
            correction={correction}
            onDetail={(chosen) => setChoice({ detail: chosen, correction })}
          />
        </>
      ) : (
        <Empty reason={answer?.fault ?? 'Meshing the copper…'} />
      )}
    </EditorFrame>
  );
}
