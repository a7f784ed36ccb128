import { Crosshair, FilePlus } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { type Comparison, compare, readingsOf } from '../../core/measurements/compare.ts';
import type { Measurement } from '../../core/measurements/measurement.ts';
import type { Overlay } from '../../core/measurements/overlay.ts';
import { orFault } from '../../core/problems/input-error.ts';
import { overlayOf } from '../../core/project/measurements.ts';
import type { Project } from '../../core/project/project.ts';
import { formatFixed } from '../../core/units/format.ts';
import { Button } from '../fields/buttons.tsx';
import { DesignHeading } from '../match/design-heading.tsx';
import type { DesignEditorProps } from '../match/match-editor.tsx';
import { EditorFrame, Figure } from '../shell/editor-frame.tsx';
import { Empty } from '../shell/empty.tsx';
import { Invitation } from '../shell/invitation.tsx';
import { outcomeOf } from '../state/assessments.ts';
import { host } from '../state/host.ts';
import {
  addMeasurement,
  type Diagnosis,
  runFit,
  useDiagnosis,
  useShownMeasurements,
} from '../state/measurements.ts';
import { ComparisonPanels } from './comparison-panels.tsx';
import { FitPanel } from './fit-panel.tsx';
import { MeasureInspector } from './measure-inspector.tsx';
import { TrimmedCopper, TrimPanel } from './trim-panels.tsx';

const INVITATION =
  'Drop a network analyser’s .s2p here, or the .s1p of either port, ' +
  'to lay it over the simulation. Fit then finds how the substrate and the etch came out, and what to trim.';

function AddButton({ design, look }: Pick<DesignEditorProps, 'design'> & { look?: 'primary' }): ReactElement {
  return (
    <Button
      label="Add a measurement…"
      icon={FilePlus}
      look={look}
      onClick={async () => addMeasurement(design, await host.openFile('network'))}
    />
  );
}

type Laid = { overlay: Overlay; comparison: Comparison } | { fault: string };

function layOver(project: Project, measurement: Measurement, diagnosis: Diagnosis | undefined): Laid {
  return orFault(() => {
    const overlay = overlayOf(project, measurement);
    const trimmed = diagnosis?.trim.instructions.length ? diagnosis.trim.ladders : undefined;
    return { overlay, comparison: compare(overlay, diagnosis?.fit, trimmed) };
  });
}

function MeasuredBoard({
  project,
  design,
  measurement,
}: DesignEditorProps & { measurement: Measurement }): ReactElement {
  const diagnosis = useDiagnosis(project, measurement);
  const laid = useMemo(() => layOver(project, measurement, diagnosis), [project, measurement, diagnosis]);
  const shown = 'fault' in laid ? undefined : laid;
  const readings = shown ? readingsOf(shown.overlay, shown.comparison.figures) : [];
  const figures = readings.map(({ label, valueDb, isMet }) => (
    <Figure
      key={label}
      label={`Measured ${label}`}
      value={formatFixed(valueDb, 1)}
      unit="dB"
      verdict={isMet === undefined ? undefined : isMet ? 'met' : 'missed'}
    />
  ));
  return (
    <EditorFrame
      layout={shown ? 'measure' : 'sheet'}
      heading={
        <DesignHeading design={design} outcome={outcomeOf(project, design)} figures={figures}>
          <AddButton design={design} />
          <Button
            label="Fit"
            icon={Crosshair}
            look="primary"
            hint="Fit the board to the measurement, and seek a trim"
            disabled={!shown}
            onClick={() => runFit(measurement)}
          />
        </DesignHeading>
      }
      inspector={<MeasureInspector project={project} measurement={measurement} overlay={shown?.overlay} />}
    >
      {'fault' in laid ? (
        <Empty reason={laid.fault} />
      ) : (
        <>
          <ComparisonPanels name={measurement.name} {...laid} />
          <TrimmedCopper name={measurement.name} overlay={laid.overlay} trim={diagnosis?.trim} />
          <FitPanel measurement={measurement} fit={diagnosis?.fit} warnings={laid.comparison.warnings} />
          <TrimPanel design={design} measurement={measurement} overlay={laid.overlay} diagnosis={diagnosis} />
        </>
      )}
    </EditorFrame>
  );
}

export function MeasureEditor({ project, design }: DesignEditorProps): ReactElement {
  const shownId = useShownMeasurements((shown) => shown[design.id]);
  const own = project.measurements.filter(({ designId }) => designId === design.id);
  const measurement = own.find(({ id }) => id === shownId) ?? own.at(-1);
  if (measurement)
    return <MeasuredBoard key={measurement.id} project={project} design={design} measurement={measurement} />;
  return (
    <EditorFrame
      layout="sheet"
      heading={
        <DesignHeading design={design} outcome={outcomeOf(project, design)}>
          <AddButton design={design} look="primary" />
        </DesignHeading>
      }
    >
      <Invitation icon={Crosshair} title="No board of this design has been measured yet" text={INVITATION} />
    </EditorFrame>
  );
}
