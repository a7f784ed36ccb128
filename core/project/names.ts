import { isChain } from '../chains/chain-spec.ts';
import { InputError } from '../problems/input-error.ts';
import type { Project } from './project.ts';
import { collections } from './references.ts';

/** Of the project, its items and their stages. */
export const namesIn = (project: Project): string[] =>
  [
    project,
    ...collections.flatMap((collection): readonly { name: string }[] => project[collection]),
    ...project.chains.filter(isChain).flatMap(({ stages }) => stages),
  ].map(({ name }) => name);

/**
 * The item of that name or id, or else of that name in another case.
 * @throws InputError where several have the name, and it is the id of none of them
 */
export function itemCalled<Item extends { readonly id: string; readonly name: string }>(
  items: readonly Item[],
  wanted: string,
): Item | undefined {
  const found =
    [
      items.filter(({ id, name }) => name === wanted && id === wanted),
      items.filter(({ name }) => name === wanted),
      items.filter(({ id }) => id === wanted),
      items.filter(({ name }) => name.toLowerCase() === wanted.toLowerCase()),
    ].find(({ length }) => length > 0) ?? [];
  if (found.length > 1)
    throw new InputError(
      `${found.length} are called “${wanted}”; choose one by its id: ${found.map(({ id }) => id).join(', ')}`,
    );
  return found.at(0);
}
