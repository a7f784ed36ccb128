import type { ReactElement } from 'react';
import type { Design } from '../../core/canvas/circuit-design.ts';
import type { MeshSetting } from '../../core/field/problem.ts';
import type { FieldView, SolvedView } from '../../core/project/field-view.ts';
import {
  formatBand,
  formatDuration,
  formatFixed,
  formatNumber,
  formatShare,
} from '../../core/units/format.ts';
import { Button, Segments } from '../fields/buttons.tsx';
import { Fact, Section } from '../fields/field-row.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { exportOpenEms, exportSolved } from '../state/field-exports.ts';
import { editItem } from '../state/workspace.ts';
import type { Drive } from '../workers/field-current-worker.ts';
import type { DrivenState } from './use-driven.ts';

const MESHES: Record<MeshSetting, string> = { draft: 'Draft', normal: 'Normal', fine: 'Fine' };

export function MeshSection({ design, view }: { design: Design; view: FieldView | undefined }): ReactElement {
  const plan = view?.plan;
  return (
    <Section title="Solver">
      <div className="field wide">
        <span>Mesh</span>
        <Segments
          label="Mesh"
          value={design.field?.mesh ?? 'normal'}
          choices={MESHES}
          onChange={(mesh) =>
            editItem('Choose the mesh', 'designs', { ...design, field: { ...design.field, mesh } })
          }
        />
      </div>
      {plan && 'fault' in plan && (
        <p className="field-error" role="alert">
          {plan.fault}
        </p>
      )}
      {plan && 'cells' in plan && (
        <>
          <Fact label="Sweep">
            {formatBand(plan.frequencyHz[0], plan.frequencyHz[plan.frequencyHz.length - 1])}
          </Fact>
          <Fact label="Ports">{view.ports.length}</Fact>
          <Fact label="Unknowns">{plan.unknowns}</Fact>
          <Fact label="Memory">{formatNumber(plan.memoryBytes / 1e6, 2)} MB</Fact>
          <Fact label="Time">{formatDuration(plan.expectedSeconds)}</Fact>
          <Fact label="Cores">{plan.workers}</Fact>
        </>
      )}
    </Section>
  );
}

export function AccuracySection({ solved }: { solved: SolvedView }): ReactElement {
  const { solvedHz, meshError, sweepError } = solved;
  const error = (size: number): string => (size < 1e-3 ? 'under 0.001' : formatFixed(size, 3));
  return (
    <Section title="Estimated error in S">
      {meshError !== undefined && <Fact label="From the mesh">{error(meshError)}</Fact>}
      <Fact label="From the sweep">{error(sweepError)}</Fact>
      <Fact label="Points solved">{solvedHz.length}</Fact>
    </Section>
  );
}

interface DriveProps {
  readonly solved: SolvedView;
  readonly drive: Drive;
  readonly driven: DrivenState;
  onDrive(changes: Partial<Drive>): void;
}

export function DriveSection({
  solved: { copper, plotted },
  drive,
  driven,
  onDrive,
}: DriveProps): ReactElement {
  const { radiation, fault } = driven;
  return (
    <Section title="Current and far field">
      <NumberField
        label="Frequency"
        dimension="frequency"
        value={drive.frequencyHz}
        min={copper.frequencyHz[0]}
        max={copper.frequencyHz[copper.frequencyHz.length - 1]}
        onChange={(frequencyHz) => onDrive({ frequencyHz })}
      />
      {plotted.ports > 1 && (
        <NumberField
          label="Driven port"
          dimension="number"
          integer
          value={drive.port + 1}
          min={1}
          max={plotted.ports}
          onChange={(port) => onDrive({ port: port - 1 })}
        />
      )}
      {fault && (
        <p className="field-error" role="alert">
          {fault}
        </p>
      )}
      {radiation && (
        <>
          <Fact label="Peak gain">{formatFixed(radiation.pattern.peakDbi, 2)} dBi</Fact>
          <Fact label="Toward">
            θ {formatFixed(radiation.pattern.beam.thetaDeg, 0)}°, φ{' '}
            {formatFixed(radiation.pattern.beam.phiDeg, 0)}°
          </Fact>
          <Fact label="Directivity">{formatFixed(radiation.directivityDbi, 2)} dBi</Fact>
          <Fact label="Efficiency">{formatShare(radiation.efficiency)}</Fact>
          <p className="prose">These are for the power that the copper accepts, over an unbounded ground.</p>
        </>
      )}
    </Section>
  );
}

export function OutputSection({
  design,
  solved,
}: {
  design: Design;
  solved: SolvedView | undefined;
}): ReactElement {
  return (
    <Section title="Export">
      <Button
        label="Solved S-parameters…"
        disabled={!solved}
        onClick={() => solved && exportSolved(design, solved)}
      />
      <Button
        label="openEMS model…"
        hint="A Python script that solves the same copper by FDTD"
        onClick={() => exportOpenEms(design)}
      />
    </Section>
  );
}
