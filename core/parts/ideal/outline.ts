import { NORTH, SOUTH } from '../../geometry/placement.ts';
import { openCircuit, termination } from '../../networks/elements.ts';
import { starNetwork, WIRE } from '../../networks/star.ts';
import { complex } from '../../numerics/complex.ts';
import {
  type Continuity,
  definePart,
  eastPort,
  type PartDefinition,
  strip,
  westPort,
} from '../define-part.ts';
import type { Hand } from '../junctions.ts';

/** The room that an ideal part keeps on the board, until it is turned into copper. */
const ROOM = 2e-3;

/** What all ideal two-ports share: ports of no width, and a box where their copper would be. */
export const idealOutline: Pick<PartDefinition<unknown>, 'ports' | 'copper'> = {
  ports: () => [westPort(0, 0), eastPort(ROOM, 0)],
  copper: () => ({ shapes: [], body: strip(0.1 * ROOM, 0.9 * ROOM, 0.4 * ROOM) }),
};

const noCopper: PartDefinition<unknown>['copper'] = () => ({ shapes: [] });

/** Where ideal branches leave a line. Its ports are those of a tee or a cross. */
export const idealNode = definePart<{ hands: readonly Hand[] }>({
  kind: 'ideal node',
  continuity: () => 'conductor',
  ports: ({ hands }) => [
    westPort(0, 0),
    eastPort(ROOM / 2, 0),
    ...hands.map((hand) => ({ x: ROOM / 4, y: 0, angle: hand === 'left' ? NORTH : SOUTH, widthM: 0 })),
  ],
  network: ({ hands }, { frequencyHz }) => {
    const arms = Array.from({ length: 2 + hands.length }, () => WIRE);
    return starNetwork(arms.length, frequencyHz, () => ({ arms, susceptance: 0 }));
  },
  copper: noCopper,
});

export const idealOpen = definePart<null>({
  kind: 'ideal open',
  continuity: () => 'gap',
  ports: () => [westPort(0, 0)],
  network: (_, { frequencyHz }) => openCircuit(frequencyHz),
  copper: noCopper,
});

/** Ground at RF, and at DC too unless it stands for a perfect capacitor. */
export const idealShort = definePart<{ atDc: Continuity }>({
  kind: 'ideal short',
  continuity: ({ atDc }) => atDc,
  ports: () => [westPort(0, 0)],
  network: (_, { frequencyHz }) => termination(frequencyHz, () => complex(0)),
  copper: noCopper,
});
