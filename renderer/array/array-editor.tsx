import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { ArraySpec } from '../../core/antennas/array-spec.ts';
import { elevationAt, type Plane } from '../../core/antennas/cut.ts';
import { withEdit } from '../../core/antennas/edit-array.ts';
import { layoutOf } from '../../core/antennas/layout.ts';
import { snappedIn } from '../../core/antennas/starting-values.ts';
import { steeringToward } from '../../core/antennas/switch-kind.ts';
import type { ArrayView } from '../../core/project/array-view.ts';
import { formatFixed } from '../../core/units/format.ts';
import { Segments } from '../fields/buttons.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { EditorFrame, Figure } from '../shell/editor-frame.tsx';
import { Empty } from '../shell/empty.tsx';
import { JobOr } from '../shell/job-or.tsx';
import { draftArray } from '../state/array-edits.ts';
import { isFor, requestArray, useArrayAnswers } from '../state/array-results.ts';
import { commitDraft, dropDraft, useProject, useWorkspace } from '../state/workspace.ts';
import { CutPanel } from './cut-panel.tsx';
import { type Detail, DetailPanel } from './detail-panel.tsx';
import { ArrayInspector } from './inspector/array-inspector.tsx';
import { PatternPanel } from './pattern-panel.tsx';
import type { SceneActions } from './scene/grips.ts';

function ArrayFigures({ view: { directivityDbi, realisedGainDbi, cut } }: { view: ArrayView }): ReactElement {
  const { peakDeg, halfPowerDeg, sidelobeDb } = cut;
  return (
    <div className="figures">
      <Figure label="Directivity" value={formatFixed(directivityDbi, 2)} unit="dBi" />
      {Math.abs(realisedGainDbi - directivityDbi) > 0.005 && (
        <Figure label="Realised gain" value={formatFixed(realisedGainDbi, 2)} unit="dBi" />
      )}
      <Figure label="Peak" value={formatFixed(peakDeg, 1)} unit="°" />
      <Figure
        label="Beamwidth"
        {...(halfPowerDeg
          ? { value: formatFixed(halfPowerDeg[1] - halfPowerDeg[0], 1), unit: '°' }
          : { value: 'none' })}
      />
      <Figure
        label="Sidelobes"
        {...(sidelobeDb === null ? { value: 'none' } : { value: formatFixed(sidelobeDb, 1), unit: 'dB' })}
      />
    </div>
  );
}

export function ArrayEditor({ array }: { array: ArraySpec }): ReactElement {
  const project = useProject();
  const isDraft = useWorkspace(({ draft }) => draft !== undefined);
  const [plane, setPlane] = useState<Plane>();
  const [rangeDb, setRangeDb] = useState(40);
  const [beams, setBeams] = useState<'one' | 'all'>('one');
  const [detail, setDetail] = useState<Detail>('figures');
  const [picked, select] = useState<number>();
  const { geometry, edits, excitation } = array;
  const layout = useMemo(() => layoutOf({ geometry, edits }), [geometry, edits]);
  const selected = picked !== undefined && picked < layout.places.length ? picked : undefined;
  const answer = useArrayAnswers((answers) => answers[array.id]);
  const hasBeams = (answer?.feed?.ports ?? 0) > layout.places.length + 1;
  const [showsAllBeams, showsMap] = [hasBeams && beams === 'all', detail === 'map'];
  const viewing = useMemo(
    () => ({ plane, showsAllBeams, showsMap, isDraft }),
    [plane, showsAllBeams, showsMap, isDraft],
  );
  useEffect(() => void requestArray(project, array, viewing), [project, array, viewing]);
  const view = answer?.view;

  const actions: SceneActions = {
    ...(excitation.kind === 'ideal' && {
      steer: (direction) =>
        draftArray(array, {
          excitation: { ...excitation, steering: steeringToward(array, excitation.steering.kind, direction) },
        }),
    }),
    ...(view?.shownCut.plane === 'elevation' && { turnCut: (phiDeg) => setPlane(elevationAt(phiDeg)) }),
    ...(selected !== undefined && {
      move: ([x, y]) =>
        draftArray(
          withEdit(array, selected, {
            positionM: [snappedIn(array, x), snappedIn(array, y), layout.places[selected].at[2]],
          }),
        ),
    }),
    release: (isKept) => (isKept ? commitDraft(`Drag in ${array.name}`) : dropDraft()),
    select,
  };
  const tools = (
    <>
      {hasBeams && (
        <Segments
          label="Beams"
          value={beams}
          choices={{ one: 'One beam', all: 'All beams' }}
          onChange={setBeams}
        />
      )}
      <NumberField
        label="Floor"
        hint="The level at the centre, against the peak"
        dimension="decibels"
        value={-rangeDb}
        min={-90}
        max={-3}
        next={(value, direction) => value + 5 * direction}
        onChange={(floorDb) => setRangeDb(-floorDb)}
      />
    </>
  );
  const shared = view && { array, view, rangeDb };

  return (
    <EditorFrame
      layout={view ? 'array' : 'sheet'}
      stale={!answer || !isFor(answer, project, array) || answer.viewing !== viewing}
      heading={
        <>
          <h2>{array.name}</h2>
          {view && <ArrayFigures view={view} />}
          <JobOr designId={array.id}>{null}</JobOr>
        </>
      }
      inspector={<ArrayInspector array={array} layout={layout} answer={answer} selected={selected} />}
    >
      {shared ? (
        <>
          <PatternPanel {...shared} selected={selected} actions={actions} tools={tools} />
          <CutPanel {...shared} plane={plane} onPlane={setPlane} />
          <DetailPanel
            {...shared}
            detail={detail}
            selected={selected}
            actions={actions}
            onDetail={setDetail}
          />
        </>
      ) : (
        <Empty reason={answer?.fault ?? 'Working out the pattern…'} />
      )}
    </EditorFrame>
  );
}
