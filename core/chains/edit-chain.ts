import { tidied } from '../antennas/edit-array.ts';
import { InputError } from '../problems/input-error.ts';
import { capitalised } from '../text/capitalised.ts';
import { type ChainSpec, ONLY_STATE, type Stage, type StageKind, type StageState } from './chain-spec.ts';

/** @param after the id of the stage that it follows; absent, it goes at the end */
export function withNewStage(
  chain: ChainSpec,
  stage: Omit<Stage, 'id'>,
  after?: string,
): { chain: ChainSpec; id: string } {
  const { stages } = chain;
  let count = stages.length + 1;
  while (stages.some(({ id }) => id === `S${count}`)) count++;
  const id = `S${count}`;
  const place = stages.findIndex((each) => each.id === after) + 1 || stages.length;
  return { chain: { ...chain, stages: stages.toSpliced(place, 0, { id, ...stage }) }, id };
}

/** A key that is `undefined` goes. */
export const withStage = (chain: ChainSpec, stage: Stage): ChainSpec => ({
  ...chain,
  stages: chain.stages.map((each) => (each.id === stage.id ? tidied(stage) : each)),
});

export const withoutStage = (chain: ChainSpec, id: string): ChainSpec => ({
  ...chain,
  stages: chain.stages.filter((stage) => stage.id !== id),
});

export function withStageMoved(chain: ChainSpec, id: string, by: 1 | -1): ChainSpec {
  const { stages } = chain;
  const from = stages.findIndex((stage) => stage.id === id);
  const other = stages[from + by];
  return other ? { ...chain, stages: stages.with(from, other).with(from + by, stages[from]) } : chain;
}

/** With the user's own figures for one state changed. */
export function withFigures(stage: Stage, name: string, changes: Omit<StageState, 'name'>): Stage {
  const { states = [] } = stage;
  const index = states.findIndex((state) => state.name === name);
  const state = tidied({ ...states[index], name, ...changes });
  return { ...stage, states: index < 0 ? [...states, state] : states.with(index, state) };
}

/** A stage to be typed in. It starts with no gain or loss, and nothing else known. */
export const typedStage = (kind: StageKind): Omit<Stage, 'id'> => ({
  name: capitalised(kind),
  kind,
  states: [{ name: ONLY_STATE, gainDb: 0 }],
});

/** @throws InputError where it is one of `names` already */
export function withStateName(stage: Stage, names: readonly string[], from: string, to: string): Stage {
  if (to !== from && names.includes(to)) throw new InputError(`there is already a state called ${to}`);
  return {
    ...stage,
    state: to,
    states: stage.states?.map((state) => (state.name === from ? { ...state, name: to } : state)),
  };
}
