import { networkOf } from '../components/component.ts';
import { noiseOf } from '../components/noise-data.ts';
import { storeNetwork } from '../components/stored-network.ts';
import type { Chain } from '../matching/chain.ts';
import { liftedOffGround } from '../networks/common-lead.ts';
import { type Network, SYSTEM_OHM } from '../networks/network.ts';
import { twoPortAt } from '../networks/stability.ts';
import { complex, div, mul, ONE, sub } from '../numerics/complex.ts';
import type { Board } from '../parts/board.ts';

/**
 * The inductance in a two-port's common lead that makes it the other, at their first frequency. It adds to Z12 and Z21
 * alike, and their ratio is S12/S21 whatever passive networks lie around.
 */
function commonHenry(model: Network, solved: Network): number {
  const { s11, s12, s21, s22 } = twoPortAt(model, 0);
  const other = twoPortAt(solved, 0);
  const ratio = div(other.s12, other.s21);
  const determinant = sub(mul(sub(ONE, s11), sub(ONE, s22)), mul(s12, s21));
  const share = div(sub(mul(ratio, s21), s12), mul(determinant, sub(ONE, ratio)));
  return (2 * SYSTEM_OHM * share.im) / (2 * Math.PI * model.frequencyHz[0]);
}

/** The board with each amplifier's data standing on the ground inductance that the model of its vias leaves out. */
export function withSolvedGrounds(board: Board, model: Chain, solved: Chain): Board {
  const components = board.components.map((component) => {
    const stage = model.componentIds.indexOf(component.id);
    if (stage < 0 || component.category !== 'amplifier') return component;
    const henry = commonHenry(model.devices[stage].network, solved.devices[stage].network);
    const { network } = liftedOffGround(networkOf(component), (hertz) =>
      complex(0, 2 * Math.PI * hertz * henry),
    );
    return { ...component, network: storeNetwork(network, noiseOf(component)) };
  });
  return { ...board, components };
}
