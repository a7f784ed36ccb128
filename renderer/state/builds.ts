import { type Design, isMatch } from '../../core/canvas/circuit-design.ts';
import type { Layout } from '../../core/circuits/lay-out.ts';
import { type EtchedLayers, etchedLayers } from '../../core/fabrication/etched-layers.ts';
import { areSame } from '../../core/numerics/remember.ts';
import { orFault } from '../../core/problems/input-error.ts';
import { type Built, build } from '../../core/project/builds.ts';
import { allowanceOf } from '../../core/project/outputs.ts';
import type { Project } from '../../core/project/project.ts';
import { outcomeOf } from './assessments.ts';
import { circuitGrounds } from './circuits.ts';

type Result = Built | { readonly fault: string };

let lastCircuit: { grounds: readonly unknown[]; result: Result } | undefined;

/** A design's copper for export, or why it has none. */
export function builtOf(project: Project, design: Design): Result {
  if (isMatch(design)) {
    const outcome = outcomeOf(project, design);
    return 'fault' in outcome ? outcome : outcome.assessment;
  }
  const grounds = circuitGrounds(project, design);
  if (!lastCircuit || !areSame(lastCircuit.grounds, grounds))
    lastCircuit = { grounds, result: orFault(() => build(project, design)) };
  return lastCircuit.result;
}

const etched = new WeakMap<Layout, EtchedLayers>();

/** The copper grown by the etch allowance. A layout is made anew whenever the allowance can have changed. */
export function etchingOf(project: Project, design: Design, layout: Layout): EtchedLayers {
  const layers = etched.get(layout) ?? etchedLayers(layout.artwork, allowanceOf(project, design));
  etched.set(layout, layers);
  return layers;
}
