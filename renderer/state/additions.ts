// Adding a design, a component or an array to the project, and showing it.
import { newArray } from '../../core/antennas/array-spec.ts';
import type { CircuitDesign, Design } from '../../core/canvas/circuit-design.ts';
import { type Component, type LibraryPart, portCount } from '../../core/components/component.ts';
import { findSubstrate } from '../../core/library/laminates.ts';
import { centreOf, type MatchDesign } from '../../core/matching/match-design.ts';
import { complex } from '../../core/numerics/complex.ts';
import { arrayFor } from '../../core/project/array-designs.ts';
import { boardAround, newCircuit } from '../../core/project/circuits.ts';
import { adopt, freshIdentity, withItem } from '../../core/project/edits.ts';
import { designLoad, typedLoad } from '../../core/project/loads.ts';
import { newMatch, startingBand } from '../../core/project/matches.ts';
import { emptyProject, type Project } from '../../core/project/project.ts';
import { currentProject, edit, editItem, show } from './workspace.ts';

const STARTING_SUBSTRATE = 'TLX-8 0.508mm';
const STARTING_BAND = { lowHz: 5.15e9, highHz: 5.35e9 };
const STARTING_LOAD_OHM = complex(20, -15);

export const startingHertz = ({ designs }: Project): number =>
  centreOf(designs.at(-1)?.band ?? STARTING_BAND);

export const canBeMatched = (part: LibraryPart): boolean => [1, 2].includes(portCount(part));

/** The substrate that was last used. */
export function startingSubstrate(project: Project): { project: Project; id: string } {
  const id = project.designs.at(-1)?.substrateId ?? project.substrates.at(-1)?.id;
  return id ? { project, id } : adopt(project, 'substrates', findSubstrate(STARTING_SUBSTRATE).substrate);
}

/** Adds a circuit and shows it. @param fill draws on the empty canvas */
export function addCircuit(name = 'Circuit', fill = (design: CircuitDesign): CircuitDesign => design): void {
  const { project, id } = startingSubstrate(currentProject());
  const design = fill(newCircuit(project, name, id, project.designs.at(-1)?.band ?? STARTING_BAND));
  edit(`Add ${design.name}`, () => withItem(project, 'designs', design));
  show({ is: 'designs', id: design.id });
}

/** A circuit that holds the design, with a connector at each of its ports. */
export function addCircuitAround(inner: Design): void {
  addCircuit(`${inner.name} board`, (design) => boardAround(currentProject(), design, inner));
}

function addMatchTo(start: Project, componentId: string, label: string): void {
  const { project, id } = startingSubstrate(start);
  const design = newMatch(project, componentId, id, startingBand(project, componentId));
  edit(label, () => withItem(project, 'designs', design));
  show({ is: 'designs', id: design.id });
}

export function addMatch({ id, name }: Component): void {
  addMatchTo(currentProject(), id, `Add a match for ${name}`);
}

/** Adds a part, on a board of its own if it has data that can be matched. */
export function addPart(part: LibraryPart): void {
  const before = currentProject();
  const named = before.name === emptyProject().name ? { ...before, name: part.name } : before;
  const { project, id } = adopt(named, 'components', part);
  if (canBeMatched(part)) {
    addMatchTo(project, id, `Add ${part.name}`);
  } else {
    edit(`Add ${part.name}`, () => project);
    show({ is: 'components', id });
  }
}

export function addTypedLoad(): void {
  const before = currentProject();
  const load = {
    ...typedLoad(STARTING_LOAD_OHM, startingHertz(before)),
    ...freshIdentity(before, 'components', 'Load'),
  };
  addMatchTo(withItem(before, 'components', load), load.id, 'Add a typed load');
}

export function addDesignLoad(design: MatchDesign): void {
  const { project, id } = adopt(currentProject(), 'components', designLoad(design));
  addMatchTo(project, id, `Add a match for ${design.name}`);
}

export function addArrayFor(design: Design): void {
  const array = arrayFor(currentProject(), design);
  editItem('Add an array', 'arrays', array);
  show({ is: 'arrays', id: array.id });
}

export function addArray(): void {
  const project = currentProject();
  const { id, name } = freshIdentity(project, 'arrays', 'Array');
  editItem('Add an array', 'arrays', newArray(id, name, startingHertz(project)));
  show({ is: 'arrays', id });
}
