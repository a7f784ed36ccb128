import { type Assessment, assess, sketch } from '../../core/matching/assess.ts';
import type { MatchContext } from '../../core/matching/context.ts';
import type { MatchDesign } from '../../core/matching/match-design.ts';
import { areSame } from '../../core/numerics/remember.ts';
import { orFault } from '../../core/problems/input-error.ts';
import { contextOf, surroundingsOf } from '../../core/project/boards.ts';
import type { Project } from '../../core/project/project.ts';

export interface Solved {
  readonly context: MatchContext;
  readonly assessment: Assessment;
}

/** A design's results, or why it has none. */
export type Outcome = Solved | { readonly fault: string };

/** Everything that a design's results depend on, which its name and the settings of its chart are not. */
export function groundsOf(project: Project, design: MatchDesign): readonly unknown[] {
  return [
    design.spec,
    design.input,
    design.output,
    design.pinFeeds,
    design.seal,
    ...surroundingsOf(project, design),
  ];
}

const latest = new Map<
  string,
  { grounds: readonly unknown[]; surroundings: readonly unknown[]; outcome: Outcome }
>();

/** Solves a design, or returns the last answer if nothing that it depends on has changed. */
export function outcomeOf(project: Project, design: MatchDesign): Outcome {
  const surroundings = surroundingsOf(project, design);
  const last = latest.get(design.id);
  const kept = last && areSame(last.surroundings, surroundings) ? last : undefined;
  const grounds = groundsOf(project, design);
  if (kept && areSame(kept.grounds, grounds)) return kept.outcome;
  const outcome: Outcome = orFault(() => {
    const context = kept && 'context' in kept.outcome ? kept.outcome.context : contextOf(project, design);
    return { context, assessment: assess(design, context) };
  });
  latest.set(design.id, { grounds, surroundings, outcome });
  return outcome;
}

/** For a design whose ladder is being dragged. */
export function sketchOf(project: Project, design: MatchDesign): Outcome {
  const last = latest.get(design.id);
  if (!last || 'fault' in last.outcome || !areSame(last.surroundings, surroundingsOf(project, design)))
    return outcomeOf(project, design);
  const { context } = last.outcome;
  return orFault(() => ({ context, assessment: sketch(design, context) }));
}
