import type { Network } from '../../networks/network.ts';
import type { Sweep } from '../board.ts';
import type { Mounting } from '../mounting.ts';

/** For a part whose copper lies in something that the field solver cannot describe. Its own model stands in. */
export const modelledWhole = (
  ownPorts: number,
  network: (sweep: Sweep) => Network,
  what: string,
): Mounting => ({
  contacts: [],
  ownPorts,
  replacesCopper: true,
  network,
  warnings: () => [
    `The field solver cannot describe ${what}. That part’s copper is not solved: its circuit model joins the rest.`,
  ],
});
