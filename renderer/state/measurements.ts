import { create } from 'zustand';
import type { OpenedFile } from '../../core/host/host.ts';
import type { MatchDesign } from '../../core/matching/match-design.ts';
import type { BoardFit } from '../../core/measurements/fit.ts';
import type { Extension, Measurement } from '../../core/measurements/measurement.ts';
import type { Trim } from '../../core/measurements/trim.ts';
import { readNetworkFile } from '../../core/networks/read-network-file.ts';
import { areSame } from '../../core/numerics/remember.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { findItem, findMatch, matchOf } from '../../core/project/edits.ts';
import {
  needsPort,
  newMeasurement,
  overlayOf,
  withExtensions,
  withFit,
  withTrim,
} from '../../core/project/measurements.ts';
import type { Project } from '../../core/project/project.ts';
import { warn } from './imports.ts';
import { runJob } from './jobs.ts';
import { ask, notify } from './notices.ts';
import { currentProject, edit, editItem, useWorkspace } from './workspace.ts';

/** For each design, the id of the measurement in view. */
export const useShownMeasurements = create<Readonly<Record<string, string | undefined>>>(() => ({}));

/** The design whose Measure tab is in view. */
export function designBeingMeasured(): MatchDesign | undefined {
  const { view } = useWorkspace.getState();
  return view.is === 'designs' && view.tab === 'measure' ? findMatch(currentProject(), view.id) : undefined;
}

const PORT_ANSWERS = ['Input', 'Output'];

export async function addMeasurement(design: MatchDesign, file: OpenedFile | null): Promise<void> {
  if (!file) return;
  const { network, warnings } = readNetworkFile(file.bytes, file.name);
  const answer = needsPort(currentProject(), design, network)
    ? await ask(
        'Which port was measured?',
        `${file.name} has one port, and ${design.name} has two.`,
        PORT_ANSWERS,
      )
    : PORT_ANSWERS[0];
  if (!answer) return;
  const measurement = newMeasurement(
    currentProject(),
    design,
    network,
    file.name,
    answer === PORT_ANSWERS[0] ? 1 : 2,
  );
  editItem(`Add ${measurement.name}`, 'measurements', measurement);
  useShownMeasurements.setState({ [design.id]: measurement.id });
  warn(warnings);
}

/** What a fit and its trim were made from. Applying either changes none of this. */
function fitGroundsOf(
  project: Project,
  { network, built, firstPort, extensions, held, designId }: Measurement,
): readonly unknown[] {
  const { band, spec } = matchOf(project, designId);
  return [network, built, firstPort, JSON.stringify(extensions), held.join(), band, spec, project.components];
}

export interface Diagnosis {
  readonly fit: BoardFit;
  readonly trim: Trim;
}

const useDiagnoses = create<
  Readonly<Record<string, (Diagnosis & { grounds: readonly unknown[] }) | undefined>>
>(() => ({}));

/** A measurement's last fit and trim, unless they are stale. */
export function useDiagnosis(project: Project, measurement: Measurement): Diagnosis | undefined {
  const found = useDiagnoses((all) => all[measurement.id]);
  return found && areSame(found.grounds, fitGroundsOf(project, measurement)) ? found : undefined;
}

/**
 * Puts fitted extensions in as one undo step.
 * @throws InputError where the measurement has changed since the work began
 */
function land(
  label: string,
  before: Project,
  measurement: Measurement,
  extensions: readonly Extension[],
): Measurement {
  const now = findItem(currentProject(), 'measurements', measurement.id);
  if (!now || !areSame(fitGroundsOf(before, measurement), fitGroundsOf(currentProject(), now)))
    throw new InputError(
      `${measurement.name} or its design changed during the work, so the result was dropped.`,
    );
  const next = withExtensions(now, extensions);
  if (JSON.stringify(next.extensions) !== JSON.stringify(now.extensions))
    editItem(label, 'measurements', next);
  return next;
}

export async function runExtension(measurement: Measurement): Promise<void> {
  const project = currentProject();
  const overlay = overlayOf(project, measurement);
  const extensions = await runJob(measurement.designId, 'Extending the ports', (work) =>
    work.automaticExtensions(overlay),
  );
  if (extensions) land('Extend the ports', project, measurement, extensions);
}

export async function runFit(measurement: Measurement): Promise<void> {
  const project = currentProject();
  const overlay = overlayOf(project, measurement);
  const fit = await runJob(measurement.designId, 'Fitting', (work, report) => work.fitBoard(overlay, report));
  const trim =
    fit &&
    (await runJob(measurement.designId, 'Seeking a trim', (work, report) =>
      work.proposeTrim(overlay, fit, report),
    ));
  if (!fit || !trim) return;
  const landed = land('Fit', project, measurement, (fit.explains ? fit : measurement).extensions);
  useDiagnoses.setState({ [measurement.id]: { fit, trim, grounds: fitGroundsOf(currentProject(), landed) } });
}

export function applyFit(measurement: Measurement, fit: BoardFit): void {
  const { project, summary } = withFit(currentProject(), measurement, fit);
  edit('Apply the fit', () => project);
  notify('done', summary);
}

export function applyTrim(measurement: Measurement, trim: Trim): void {
  edit('Apply the trim', (project) => withTrim(project, measurement, trim));
  notify('done', 'The design now has the copper of the trimmed board.');
}
