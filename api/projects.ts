// The handles that stand for projects, so that their stored form is no part of the library's promise.

import { InputError } from '../core/problems/input-error.ts';
import { itemCalled } from '../core/project/names.ts';
import type { Project as Held } from '../core/project/project.ts';
import { type Topic, topicKinds } from '../core/report/topics.ts';
import type { Named, Project, ReportRequest } from './types.ts';

const held = new WeakMap<Project, Held>();

const named = (items: readonly Named[]): Named[] => items.map(({ id, name }) => ({ id, name }));

export function handleFor(project: Held, warnings: readonly string[] = []): Project {
  const { name, designs, arrays, chains } = project;
  const handle = {
    name,
    designs: named(designs),
    arrays: named(arrays),
    chains: named(chains.filter(({ kind }) => kind !== 'link')),
    links: named(chains.filter(({ kind }) => kind === 'link')),
    warnings,
  };
  held.set(handle, project);
  return handle;
}

export function heldBy(handle: Project): Held {
  const project = held.get(handle);
  if (!project)
    throw new InputError('this is not a project that openProject, example, match or generate gave');
  return project;
}

/** By name or id, or the only one. */
export function chosen<Item extends Named>(
  items: readonly Item[],
  wanted: string | undefined,
  noun: string,
  owner = 'project',
): Item {
  const found = wanted === undefined ? items.length === 1 && items[0] : itemCalled(items, wanted);
  if (found) return found;
  const names = items.map(({ name }) => `“${name}”`).join(', ') || 'none';
  throw new InputError(
    `${wanted === undefined ? `name a ${noun}` : `there is no ${noun} “${wanted}”`}; the ${owner} has ${names}`,
  );
}

/** @returns nothing for the whole project */
export function topicOf(project: Held, request: ReportRequest): Topic | undefined {
  const [asked, ...others] = topicKinds(project).filter(({ noun }) => request[noun] !== undefined);
  if (others.length > 0) throw new InputError('name at most one of design, array, chain and link');
  return (
    asked && { collection: asked.collection, id: chosen(asked.items, request[asked.noun], asked.noun).id }
  );
}
