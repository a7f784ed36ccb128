import { isChain } from '../chains/chain-spec.ts';
import type { Project } from './project.ts';
import { collections } from './references.ts';

/** Of the project, its items and their stages. */
export const namesIn = (project: Project): string[] =>
  [
    project,
    ...collections.flatMap((collection): readonly { name: string }[] => project[collection]),
    ...project.chains.filter(isChain).flatMap(({ stages }) => stages),
  ].map(({ name }) => name);
