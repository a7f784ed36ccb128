import { create } from 'zustand';
import type { Design } from '../../core/canvas/circuit-design.ts';
import { areSame } from '../../core/numerics/remember.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { findItem } from '../../core/project/edits.ts';
import type { Correction } from '../../core/project/field-correction.ts';
import { fieldGrounds, runSolve } from './field-solves.ts';
import { runJob, withoutMeasurements } from './jobs.ts';
import { notify } from './notices.ts';
import { currentProject, editItem } from './workspace.ts';

/** The last correction of each design. It is shown while `grounds` are still the design's. */
export const useCorrections = create<
  Readonly<Record<string, (Correction & { readonly grounds: readonly unknown[] }) | undefined>>
>(() => ({}));

/**
 * Corrects a layout as one undo step, and then solves the result over all that is plotted.
 * @throws InputError where the design has changed since the work began
 */
export async function runCorrection(design: Design): Promise<void> {
  const before = currentProject();
  const correction = await runJob(design.id, 'Correcting', (work, report) =>
    work.correctDesign(withoutMeasurements(before), design, report),
  );
  if (!correction) return;
  const now = findItem(currentProject(), 'designs', design.id);
  if (!now || !areSame(fieldGrounds(before, design), fieldGrounds(currentProject(), now)))
    throw new InputError(
      `${design.name} changed during the work, so the result was dropped. Correct it again.`,
    );
  const isChanged = JSON.stringify(correction.design) !== JSON.stringify(design);
  const corrected = isChanged ? { ...correction.design, name: now.name } : now;
  if (isChanged) editItem('Correct the layout', 'designs', corrected);
  useCorrections.setState({
    [design.id]: { ...correction, grounds: fieldGrounds(currentProject(), corrected) },
  });
  if (!correction.meetsSpec) notify('warning', correction.warnings[correction.warnings.length - 1]);
  await runSolve(corrected);
}
