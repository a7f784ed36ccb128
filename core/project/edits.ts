import { isMatch } from '../canvas/circuit-design.ts';
import { type ChainSpec, isChain } from '../chains/chain-spec.ts';
import { componentIdsOf, type MatchDesign } from '../matching/match-design.ts';
import { InputError } from '../problems/input-error.ts';
import { countText } from '../text/limits.ts';
import type { Collection, ItemOf, Project } from './project.ts';
import { MAX_ITEMS, mayBeId } from './references.ts';
import { usersOf } from './uses.ts';

const itemsOf = <Name extends Collection>(project: Project, collection: Name): readonly ItemOf<Name>[] =>
  project[collection];

export function findItem<Name extends Collection>(
  project: Project,
  collection: Name,
  id: string,
): ItemOf<Name> | undefined {
  return itemsOf(project, collection).find((item) => item.id === id);
}

/** For an id that the project itself refers to, which loading has checked. */
export function itemOf<Name extends Collection>(
  project: Project,
  collection: Name,
  id: string,
): ItemOf<Name> {
  const item = findItem(project, collection, id);
  if (!item) throw new RangeError(`${collection} has no ${id}`);
  return item;
}

export function findMatch({ designs }: Project, id: string): MatchDesign | undefined {
  return designs.filter(isMatch).find((design) => design.id === id);
}

/** For the id that a load or a measurement refers to, which loading has checked. */
export function matchOf(project: Project, id: string): MatchDesign {
  const design = findMatch(project, id);
  if (!design) throw new RangeError(`there is no match ${id}`);
  return design;
}

/** For the id that a link or an array refers to, which loading has checked. */
export function chainOf({ chains }: Project, id: string): ChainSpec {
  const chain = chains.filter(isChain).find((each) => each.id === id);
  if (!chain) throw new RangeError(`there is no chain ${id}`);
  return chain;
}

/** An id and a name that nothing else in the collection has. */
export function freshIdentity(
  project: Project,
  collection: Collection,
  wanted: string,
): { id: string; name: string } {
  const items = itemsOf(project, collection);
  const stem =
    wanted
      .toLowerCase()
      .replace(/[^a-z0-9.]+/g, '-')
      .replace(/^-|-$/g, '') || collection;
  for (let count = 1; ; count++) {
    const [id, name] = count === 1 ? [stem, wanted] : [`${stem}-${count}`, `${wanted} (${count})`];
    if (mayBeId(id) && !items.some((item) => item.id === id || item.name === name)) return { id, name };
  }
}

/**
 * The project with the item in place of the one of its id, or added at the end.
 * @throws InputError where the collection is full
 */
export function withItem<Name extends Collection>(
  project: Project,
  collection: Name,
  item: ItemOf<Name>,
): Project {
  const items = itemsOf(project, collection);
  const index = items.findIndex(({ id }) => id === item.id);
  if (index < 0 && items.length >= MAX_ITEMS)
    throw new InputError(
      `A project can have ${countText(MAX_ITEMS)} ${collection}. Delete some, or start another.`,
    );
  return { ...project, [collection]: index < 0 ? [...items, item] : items.with(index, item) };
}

/** Whether an item of the project is a library's entry, unedited. */
export function isCopyOf(item: object, entry: object): boolean {
  const keys = new Set([...Object.keys(item), ...Object.keys(entry)]);
  keys.delete('id');
  keys.delete('calculator');
  return [...keys].every(
    (key) => JSON.stringify(Reflect.get(item, key)) === JSON.stringify(Reflect.get(entry, key)),
  );
}

/** Takes a substrate or a part from a library, unless the project already holds that very one. */
export function adopt<Name extends 'substrates' | 'components'>(
  project: Project,
  collection: Name,
  entry: Omit<ItemOf<Name>, 'id'> & { name: string },
): { project: Project; id: string } {
  const held = itemsOf(project, collection).find((item) => isCopyOf(item, entry));
  if (held) return { project, id: held.id };
  const identity = freshIdentity(project, collection, entry.name);
  return {
    project: withItem(project, collection, { ...entry, ...identity } as ItemOf<Name>),
    id: identity.id,
  };
}

export function designsUsing(project: Project, collection: Collection, id: string): ItemOf<'designs'>[] {
  const users = usersOf(project, { collection, id }).filter((user) => user.collection === 'designs');
  return users.map((user) => itemOf(project, 'designs', user.id));
}

/** Otherwise a later design that took the id would find itself on the film. */
function offTheFilm(project: Project, designId: string): Project {
  const { fabrication } = project;
  const ids = fabrication?.film.withDesignIds;
  if (!fabrication || !ids?.includes(designId)) return project;
  const film = { ...fabrication.film, withDesignIds: ids.filter((id) => id !== designId) };
  return { ...project, fabrication: { ...fabrication, film } };
}

/**
 * A design takes along its measurements, and the components that only stand for it.
 * @throws InputError where a design, an array, a chain or a board that was measured, still uses the item
 */
export function withoutItem(project: Project, collection: Collection, id: string): Project {
  const components = project.components.filter((component) =>
    collection === 'designs' ? component.designId !== id : collection !== 'components' || component.id !== id,
  );
  const measurements = project.measurements.filter(
    ({ designId }) => collection !== 'designs' || designId !== id,
  );
  const [user] = [
    ...usersOf(project, { collection, id }),
    ...measurements.filter(({ built }) =>
      componentIdsOf(built.design).some((used) => !components.some((kept) => kept.id === used)),
    ),
  ];
  if (user)
    throw new InputError(
      `${itemOf(project, collection, id).name} is used by ${user.name}, so it cannot be deleted.`,
    );
  return {
    ...(collection === 'designs' ? offTheFilm(project, id) : project),
    components,
    measurements,
    [collection]: itemsOf(project, collection).filter((item) => item.id !== id),
  };
}
