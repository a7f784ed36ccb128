import { type ArraySpec, designIdsOf, steeringChainOf } from '../antennas/array-spec.ts';
import { arrangementOf } from '../antennas/layout.ts';
import {
  type CircuitDesign,
  circuitFault,
  type Design,
  isMatch,
  nestedIdsOf,
  placedComponentIdsOf,
} from '../canvas/circuit-design.ts';
import { type ChainSpec, isChain, type LinkSpec } from '../chains/chain-spec.ts';
import { chainFault, usesOf } from '../chains/references.ts';
import { type Component, portCount } from '../components/component.ts';
import { completed } from '../generators/choices.ts';
import { generatorOf } from '../generators/registry.ts';
import { DEVICE_ID } from '../matching/board-circuit.ts';
import { centreOf, componentIdsOf, elementsOf, type MatchDesign } from '../matching/match-design.ts';
import type { Measurement } from '../measurements/measurement.ts';
import { orFault } from '../problems/input-error.ts';
import { overLimit } from '../text/limits.ts';

/** The parts of a project that refer to each other by id. */
interface Linked {
  readonly substrates: readonly { readonly id: string }[];
  readonly components: readonly Component[];
  readonly designs: readonly Design[];
  readonly arrays: readonly ArraySpec[];
  readonly chains: readonly (ChainSpec | LinkSpec)[];
  readonly measurements: readonly Measurement[];
}

export const collections = [
  'substrates',
  'components',
  'designs',
  'arrays',
  'chains',
  'measurements',
] as const;

type Path = (string | number)[];

const MAX_NESTING = 16;
/** Of each kind in a project. */
export const MAX_ITEMS = 1000;

/** Results are looked up by id in plain objects, which seem to hold some keys already. */
export const mayBeId = (id: string): boolean => !(id in Object.prototype);

export const componentIdsIn = (design: Design): string[] =>
  isMatch(design) ? componentIdsOf(design) : placedComponentIdsOf(design);

/** The designs that one is built from: those placed in it, or the one that is its load. */
export function designIdsIn({ components }: Pick<Linked, 'components'>, design: Design): string[] {
  if (!isMatch(design)) return nestedIdsOf(design);
  return components.flatMap(({ id, designId }) => (id === design.componentId && designId) || []);
}

/**
 * Every design that one is built from, by how many levels down it lies at most. One that holds itself is among them. The
 * search ends one level past the deepest that is allowed.
 */
export function designsWithin(
  project: Pick<Linked, 'components' | 'designs'>,
  design: Design,
): Map<Design, number> {
  const depths = new Map<Design, number>();
  let level = [design];
  for (let depth = 1; level.length > 0 && depth <= MAX_NESTING + 1; depth++) {
    const ids = new Set(level.flatMap((outer) => designIdsIn(project, outer)));
    level = project.designs.filter(({ id }) => ids.has(id));
    for (const inner of level) depths.set(inner, depth);
  }
  return depths;
}

const firstRepeat = (ids: readonly string[]): number => ids.findIndex((id, index) => ids.indexOf(id) < index);

function matchFault(project: Linked, design: MatchDesign): string | undefined {
  const ids = [DEVICE_ID, ...elementsOf(design).map(({ id }) => id)];
  if (firstRepeat(ids) >= 0) return `two elements are called ${ids[firstRepeat(ids)]}`;
  const part = project.components.find(
    (component) =>
      portCount(component) !== 2 &&
      elementsOf(design).some(({ params }) => params.componentId === component.id),
  );
  return part && `${design.name} uses ${part.name} as a two-port, which it is not`;
}

function nestingFault(project: Linked, design: Design): string | undefined {
  const depths = designsWithin(project, design);
  if (depths.has(design))
    return `${design.name} ${isMatch(design) ? 'is its own load' : 'would contain itself'}`;
  return Math.max(0, ...depths.values()) > MAX_NESTING
    ? `designs can be nested at most ${MAX_NESTING} deep`
    : undefined;
}

function recipeFault({ generator, band }: CircuitDesign): string | undefined {
  if (!generator) return undefined;
  const checked = orFault(() => ({
    choices: completed(generatorOf(generator.kind), generator.choices, centreOf(band)),
  }));
  return 'fault' in checked ? checked.fault : undefined;
}

export function checkReferences(project: Linked, fault: (path: Path, message: string) => void): void {
  for (const collection of collections) {
    if (project[collection].length > MAX_ITEMS) {
      fault([collection], overLimit(MAX_ITEMS, collection, 'a project'));
      return;
    }
    const index = firstRepeat(project[collection].map(({ id }) => id));
    if (index >= 0) fault([collection, index, 'id'], `“${project[collection][index].id}” is used twice`);
    for (const [at, { id }] of project[collection].entries())
      if (!mayBeId(id)) fault([collection, at, 'id'], `“${id}” cannot be an id`);
  }
  const refer = (
    path: Path,
    items: readonly { id: string }[],
    id: string | undefined,
    noun = 'nothing',
  ): void => {
    if (id !== undefined && !items.some((item) => item.id === id)) fault(path, `${noun} has the id “${id}”`);
  };
  const referToMatch = (path: Path, id: string | undefined): void => {
    refer(path, project.designs, id);
    refer(path, project.designs.filter(isMatch), id, 'no match');
  };
  for (const [index, { designId }] of project.components.entries())
    referToMatch(['components', index, 'designId'], designId);
  for (const [index, { designId, built }] of project.measurements.entries()) {
    referToMatch(['measurements', index, 'designId'], designId);
    for (const id of componentIdsOf(built.design))
      refer(['measurements', index, 'built'], project.components, id);
  }
  for (const [index, array] of project.arrays.entries()) {
    for (const id of designIdsOf(array)) refer(['arrays', index], project.designs, id, 'no design');
    refer(['arrays', index], project.chains.filter(isChain), steeringChainOf(array), 'no chain');
    const count = array.edits && arrangementOf(array.geometry).places.length;
    if (array.edits?.some((edit) => edit.index >= Number(count)))
      fault(['arrays', index, 'edits'], `one is for an element past the array’s ${count}`);
  }
  for (const [index, item] of project.chains.entries()) {
    for (const { collection, id } of usesOf(item)) refer(['chains', index], project[collection], id);
    const cause = chainFault(item, project.chains);
    if (cause) fault(['chains', index], cause);
  }
  for (const [index, design] of project.designs.entries()) {
    refer(['designs', index, 'substrateId'], project.substrates, design.substrateId);
    for (const id of componentIdsIn(design)) refer(['designs', index, 'componentId'], project.components, id);
    if (!isMatch(design))
      for (const id of nestedIdsOf(design)) refer(['designs', index, 'parts'], project.designs, id);
    const cause = isMatch(design)
      ? (nestingFault(project, design) ?? matchFault(project, design))
      : (circuitFault(design) ?? nestingFault(project, design) ?? recipeFault(design));
    if (cause) fault(['designs', index], cause);
  }
}
