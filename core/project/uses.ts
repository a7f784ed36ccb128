// Which of a project's items rest on which.
import { designIdsOf, steeringChainOf } from '../antennas/array-spec.ts';
import { usesOf } from '../chains/references.ts';
import type { Collection, Project } from './project.ts';
import { componentIdsIn, designIdsIn } from './references.ts';

interface ItemRef {
  readonly collection: Collection;
  readonly id: string;
}

/** A design, an array, a chain or a link, with what it names itself. */
interface User extends ItemRef {
  readonly name: string;
  readonly uses: readonly ItemRef[];
}

const refs = (collection: Collection, ids: readonly (string | undefined)[]): ItemRef[] =>
  ids.flatMap((id) => (id === undefined ? [] : [{ collection, id }]));

function usersIn(project: Project): User[] {
  const user = (
    collection: Collection,
    { id, name }: { id: string; name: string },
    uses: ItemRef[],
  ): User => ({ collection, id, name, uses });
  return [
    ...project.designs.map((design) =>
      user('designs', design, [
        ...refs('substrates', [design.substrateId]),
        ...refs('components', componentIdsIn(design)),
        ...refs('designs', designIdsIn(project, design)),
      ]),
    ),
    ...project.arrays.map((array) =>
      user('arrays', array, [
        ...refs('designs', designIdsOf(array)),
        ...refs('chains', [steeringChainOf(array)]),
      ]),
    ),
    ...project.chains.map((item) => user('chains', item, usesOf(item))),
  ];
}

const keyOf = ({ collection, id }: ItemRef): string => `${collection} ${id}`;

/** Those that name the item themselves. */
export const usersOf = (project: Project, item: ItemRef): User[] =>
  usersIn(project).filter(({ uses }) =>
    uses.some(({ collection, id }) => collection === item.collection && id === item.id),
  );

/** The project with only that item, and all that it rests on. */
export function groundsOf(project: Project, item: ItemRef): Project {
  const usesByKey = new Map(usersIn(project).map((user) => [keyOf(user), user.uses]));
  const found = new Set([keyOf(item)]);
  for (const key of found) for (const next of usesByKey.get(key) ?? []) found.add(keyOf(next));
  const kept = <Item extends { id: string }>(collection: Collection, items: Item[]): Item[] =>
    items.filter(({ id }) => found.has(keyOf({ collection, id })));
  return {
    ...project,
    substrates: kept('substrates', project.substrates),
    components: kept('components', project.components),
    designs: kept('designs', project.designs),
    arrays: kept('arrays', project.arrays),
    chains: kept('chains', project.chains),
    measurements: [],
  };
}
