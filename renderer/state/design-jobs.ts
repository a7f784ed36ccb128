import { create } from 'zustand';
import type { Substrate } from '../../core/lines/substrate.ts';
import { type MatchDesign, stageComponentIds, withCircuitOf } from '../../core/matching/match-design.ts';
import type { Synthesis, SynthesisOptions } from '../../core/matching/synthesis/synthesise.ts';
import { areSame } from '../../core/numerics/remember.ts';
import { amplitudeDb } from '../../core/numerics/scalar.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { boardOf, surroundingsOf } from '../../core/project/boards.ts';
import { findMatch } from '../../core/project/edits.ts';
import type { Project } from '../../core/project/project.ts';
import { formatFixed, formatShare } from '../../core/units/format.ts';
import { groundsOf } from './assessments.ts';
import { runJob, withoutMeasurements } from './jobs.ts';
import { notify } from './notices.ts';
import { currentProject, edit, editItem, select } from './workspace.ts';

/**
 * Puts a worker's result in as one undo step.
 * @throws InputError where the design has changed since the work began
 */
function land(label: string, before: Project, design: MatchDesign, result: MatchDesign): void {
  const project = currentProject();
  const now = findMatch(project, design.id);
  if (!now || !areSame(groundsOf(before, design), groundsOf(project, now)))
    throw new InputError(
      `${design.name} changed during the work, so the result was dropped. Start ${label} again.`,
    );
  editItem(label, 'designs', withCircuitOf(now, result));
}

export async function runMatch(design: MatchDesign): Promise<void> {
  const project = currentProject();
  const board = boardOf(project, design);
  const found = await runJob(design.id, 'Matching', (work, report) =>
    work.synthesise(design, board, {}, report),
  );
  if (!found) return;
  land('Match', project, design, found.candidates[0].design);
  select(undefined);
}

export async function runOptimiser(design: MatchDesign, aim: 'spec' | 'yield'): Promise<void> {
  const project = currentProject();
  const board = boardOf(project, design);
  const result = await runJob(design.id, 'Optimising', (work, report) =>
    work.optimise(design, board, aim, report),
  );
  if (!result) return;
  if (!result.isBetter)
    return notify(
      'warning',
      'The optimiser found nothing better. Unlock a part, widen a bound or add a part.',
    );
  land('Optimise', project, design, result.design);
  if (result.yields) notify('done', `The yield went from ${result.yields.map(formatShare).join(' to ')}.`);
}

/** Copper that differs from the ideal network by more than this reflection is worth a warning. */
const CLOSE_ENOUGH = 0.1;

export async function runIntoCopper(design: MatchDesign): Promise<void> {
  const project = currentProject();
  const board = boardOf(project, design);
  const result = await runJob(design.id, 'Turning into copper', (work) => work.intoCopper(design, board));
  if (!result) return;
  land('Turn into Copper', project, design, result.design);
  const message = `The copper differs from the ideal network by at most ${formatFixed(amplitudeDb(result.miss), 0)} dB in the band.`;
  if (result.miss < CLOSE_ENOUGH) notify('done', message);
  else notify('warning', `${message} Optimise it, or add a part.`);
}

/** What a gallery was made from. Taking one of its boards changes none of this. */
export function briefOf(project: Project, design: MatchDesign): readonly unknown[] {
  const { spec, parts, bias } = design;
  const { process, components } = project;
  const [, substrate] = surroundingsOf(project, design);
  return [
    process,
    substrate,
    components,
    design.band,
    spec,
    parts,
    bias.feed,
    stageComponentIds(design).join(),
  ];
}

export interface Gallery extends Synthesis {
  readonly brief: readonly unknown[];
}

export const useGalleries = create<Readonly<Record<string, Gallery | undefined>>>(() => ({}));

export async function runGallery(
  design: MatchDesign,
  stabiliser?: SynthesisOptions['stabiliser'],
): Promise<void> {
  const project = currentProject();
  const board = boardOf(project, design);
  // Unless the user has chosen, the gallery shows more than Match would try.
  const brief = { ...design, parts: design.parts ?? 'both' };
  const found = await runJob(design.id, 'Searching', (work, report) =>
    work.synthesise(brief, board, { everyFamily: true, stabiliser }, report),
  );
  if (found) useGalleries.setState({ [design.id]: { ...found, brief: briefOf(project, design) } });
}

/**
 * One undo step for all the designs on a substrate.
 * @throws InputError where the project has changed since the work began
 */
export async function runRetune({ id, name }: Substrate): Promise<void> {
  const before = currentProject();
  const found = await runJob(id, 'Retuning', (work, report) =>
    work.retune(withoutMeasurements(before), id, report),
  );
  if (!found) return;
  if (currentProject() !== before)
    throw new InputError('The project changed during the work, so the result was dropped. Retune again.');
  edit(`Retune for ${name}`, (project) => ({ ...project, designs: found.project.designs }));
  const faults = found.designs.flatMap((design) =>
    design.fault ? [`${design.name}, ${design.done}: ${design.fault}`] : [],
  );
  if (faults.length > 0) notify('warning', faults.join('\n'));
  else notify('done', `Every design on ${name} meets its spec.`);
}
