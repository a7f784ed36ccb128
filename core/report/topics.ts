import { isChain } from '../chains/chain-spec.ts';
import type { Project } from '../project/project.ts';

/** An item that can have a chapter. */
export interface Topic {
  readonly collection: 'designs' | 'arrays' | 'chains';
  readonly id: string;
}

interface TopicKind {
  readonly noun: 'design' | 'array' | 'chain' | 'link';
  readonly collection: Topic['collection'];
  readonly items: readonly { readonly id: string; readonly name: string }[];
}

/** What a report can be asked for by name. A link also answers to "chain". */
export const topicKinds = ({ designs, arrays, chains }: Project): TopicKind[] => [
  { noun: 'design', collection: 'designs', items: designs },
  { noun: 'array', collection: 'arrays', items: arrays },
  { noun: 'chain', collection: 'chains', items: chains },
  { noun: 'link', collection: 'chains', items: chains.filter((item) => !isChain(item)) },
];
