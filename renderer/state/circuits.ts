import { create } from 'zustand';
import { arrange } from '../../core/canvas/arrange.ts';
import { type FreePort, freePortsOf } from '../../core/canvas/arrangement.ts';
import type { CircuitDesign } from '../../core/canvas/circuit-design.ts';
import type { Scene } from '../../core/canvas/edit-parts.ts';
import type { Workbench } from '../../core/canvas/workbench.ts';
import { areSame } from '../../core/numerics/remember.ts';
import { messageOf, orFault } from '../../core/problems/input-error.ts';
import type { CircuitView, circuitView } from '../../core/project/circuit-view.ts';
import { circuitSurroundings, nestableIn, workbenchOf } from '../../core/project/circuits.ts';
import { companionOf } from '../../core/project/generated.ts';
import type { Project } from '../../core/project/project.ts';
import { designsWithin } from '../../core/project/references.ts';
import { workerClient } from '../workers/worker-client.ts';
import { withoutMeasurements } from './jobs.ts';
import { latestOnly } from './latest-only.ts';

/** A circuit as the canvas has it. */
export interface Stage extends Scene {
  readonly bench: Workbench;
  readonly freePorts: readonly FreePort[];
}

const stages = new Map<string, { surroundings: readonly unknown[]; stage: Stage }>();

/** Places a circuit's parts, or returns the last answer if nothing that it depends on has changed. */
export function stageOf(project: Project, design: CircuitDesign): Stage | { readonly fault: string } {
  const surroundings = circuitSurroundings(project, design, nestableIn(project, design));
  const last = stages.get(design.id);
  const kept = last && areSame(last.surroundings, surroundings) ? last.stage : undefined;
  if (kept?.design === design) return kept;
  return orFault(() => {
    const bench = kept?.bench ?? workbenchOf(project, design);
    const isUnmoved = kept?.design.parts === design.parts && kept.design.joints === design.joints;
    const arrangement = isUnmoved ? kept.arrangement : arrange(design, bench);
    const stage = {
      design,
      bench,
      arrangement,
      freePorts: isUnmoved ? kept.freePorts : freePortsOf(arrangement),
    };
    stages.set(design.id, { surroundings, stage });
    return stage;
  });
}

/** Everything that a circuit's results depend on, which its name and the settings of its canvas are not. */
export function circuitGrounds(project: Project, design: CircuitDesign): readonly unknown[] {
  const { name: _name, canvas: _canvas, field: _field, ...content } = design;
  return [
    ...Object.values(content),
    companionOf(project, design),
    ...circuitSurroundings(project, design, [...designsWithin(project, design).keys()]),
  ];
}

/** The latest answer for a circuit. It is stale when its `grounds` are no longer the circuit's. */
export interface CircuitAnswer {
  readonly grounds: readonly unknown[];
  readonly view?: CircuitView;
  readonly fault?: string;
}

export const useCircuitAnswers = create<Readonly<Record<string, CircuitAnswer | undefined>>>(() => ({}));

const worker = workerClient<typeof circuitView>(
  () => new Worker(new URL('../workers/circuit-worker.ts', import.meta.url), { type: 'module' }),
);

const enqueue = latestOnly(async ({ project, design }: { project: Project; design: CircuitDesign }) => {
  const grounds = circuitGrounds(project, design);
  if (areSame(useCircuitAnswers.getState()[design.id]?.grounds ?? [], grounds)) return;
  const answer = await worker
    .ask((solve) => solve(withoutMeasurements(project), design))
    .then(
      (view) => ({ view }),
      (error: unknown) => ({ fault: messageOf(error) }),
    );
  useCircuitAnswers.setState({ [design.id]: { grounds, ...answer } });
});

/** Has a worker pour, check and simulate every circuit of the project that has changed. */
export function requestCircuits(project: Project): void {
  for (const design of project.designs)
    if (design.kind === 'circuit') void enqueue(design.id, { project, design });
}
