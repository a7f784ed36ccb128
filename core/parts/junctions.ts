import { NORTH, SOUTH } from '../geometry/placement.ts';
import { crossJunction, openEndJunction, stepJunction, teeJunction } from '../lines/discontinuities.ts';
import type { Junction, Strip } from '../lines/strip.ts';
import type { StackUp } from '../lines/substrate.ts';
import { starNetwork } from '../networks/star.ts';
import { rememberByTraits, rememberFor } from '../numerics/remember.ts';
import { formatQuantity } from '../units/format.ts';
import { mostKept, type Sweep, stripsOn } from './board.ts';
import {
  definePart,
  eastPort,
  type Footprint,
  type PartDefinition,
  type Port,
  strip,
  westPort,
} from './define-part.ts';

/** The electrical half of a part that is a junction of strips. */
function junctionModel<Params>(
  name: string,
  ports: number,
  widthsOf: (params: Params) => number[],
  junctionOf: (stackUp: StackUp, ...strips: Strip[]) => Junction,
): Pick<PartDefinition<Params>, 'kind' | 'continuity' | 'network' | 'warnings'> {
  const junctionsOn = (sweep: Sweep, widthsM: readonly number[]): ((point: number) => Junction) => {
    const [a, b, c] = widthsM.map((widthM) => stripsOn(sweep, widthM));
    return (point) => junctionOf(sweep.board.stackUp, a(point), b?.(point), c?.(point));
  };
  // While a length or a chip is tuned, the junctions around it stay as they are.
  const networksOn = rememberFor((sweep: Sweep) =>
    rememberByTraits(
      (widthsM: readonly number[]) => starNetwork(ports, sweep.frequencyHz, junctionsOn(sweep, widthsM)),
      (widthsM) => widthsM,
      mostKept(sweep.frequencyHz),
    ),
  );
  return {
    kind: name,
    continuity: () => 'copper',
    network: (params, sweep) => networksOn(sweep)(widthsOf(params)),
    warnings: (params, sweep) => {
      const junctionAt = junctionsOn(sweep, widthsOf(params));
      const from = sweep.frequencyHz.find((_, point) => !junctionAt(point).valid);
      if (from === undefined) return [];
      return [`The ${name} is too wide for its model from ${formatQuantity(from, 'frequency')} up.`];
    },
  };
}

export const openEnd = definePart<{ widthM: number }>({
  ...junctionModel('open end', 1, ({ widthM }) => [widthM], openEndJunction),
  ports: ({ widthM }) => [westPort(0, widthM)],
  copper: () => ({ shapes: [] }),
});

export const step = definePart<{ fromM: number; toM: number }>({
  ...junctionModel('step', 2, ({ fromM, toM }) => [fromM, toM], stepJunction),
  ports: ({ fromM, toM }) => [westPort(0, fromM), eastPort(0, toM)],
  copper: () => ({ shapes: [] }),
});

/** Which way a branch leaves, for someone walking from the first through port to the second. */
export type Hand = 'left' | 'right';

type Branching = { fromM: number; toM: number; branchM: number };

const branchingWidths = ({ fromM, toM, branchM }: Branching): number[] => [fromM, toM, branchM];

const branchingPorts = ({ fromM, toM, branchM }: Branching, hands: readonly Hand[]): Port[] => [
  westPort(0, fromM),
  eastPort(branchM, toM),
  ...hands.map((hand) => ({
    x: branchM / 2,
    y: (Math.max(fromM, toM) / 2) * (hand === 'left' ? 1 : -1),
    angle: hand === 'left' ? NORTH : SOUTH,
    widthM: branchM,
  })),
];

const branchingCopper = ({ fromM, toM, branchM }: Branching): Footprint => ({
  shapes: [{ polygon: strip(0, branchM, Math.max(fromM, toM)), of: 0 }],
});

export const tee = definePart<Branching & { hand: Hand }>({
  ...junctionModel('tee', 3, branchingWidths, teeJunction),
  ports: (params) => branchingPorts(params, [params.hand]),
  copper: branchingCopper,
});

/** For a pair of equal stubs. Its ports are from, to, the left branch and the right branch. */
export const cross = definePart<Branching>({
  ...junctionModel('cross', 4, branchingWidths, crossJunction),
  ports: (params) => branchingPorts(params, ['left', 'right']),
  copper: branchingCopper,
});
