import { withCommonImpedance } from '../../networks/common-lead.ts';
import { complex } from '../../numerics/complex.ts';
import { type Board, componentOn } from '../../parts/board.ts';
import { groundTiesHenry } from '../../parts/ground-ties.ts';
import type { Finding } from '../../problems/finding.ts';
import { formatFixed, formatQuantity } from '../../units/format.ts';
import { DEVICE_ID } from '../board-circuit.ts';
import type { Chain } from '../chain.ts';
import { judge, returnLossOf } from '../figures.ts';
import type { Spec } from '../match-design.ts';
import { isStable } from '../stability/board-stability.ts';

/**
 * What the pads and ties under the devices would do to a board, by an estimate of their inductance. It is a warning
 * where they undo the match or the stability that the circuit model shows.
 */
export function groundFindings(chain: Chain, spec: Spec, board: Board): Finding[] {
  const henries = chain.componentIds.map((id) => {
    const { pins, groundViasInData } = componentOn(board, id);
    return pins && !groundViasInData ? groundTiesHenry(id, board) : 0;
  });
  if (chain.devices[0].network.ports === 1 || !henries.some((henry) => henry > 0)) return [];
  const devices = chain.devices.map((device, k) =>
    withCommonImpedance(device, (hertz) => complex(0, 2 * Math.PI * hertz * henries[k])),
  );
  const tied = { ...chain, devices };
  const [modelDb, tiedDb] = [chain, tied].map((each) => returnLossOf(judge(each, spec)));
  const losesMatch = modelDb >= spec.returnLossDb && tiedDb < spec.returnLossDb;
  const losesStability = isStable(chain) && !isStable(tied);
  const isDecisive = losesMatch || losesStability;
  const message =
    `With its ground pads and ties, about ${formatQuantity(Math.max(...henries), 'inductance', 1)} that the model lacks, ` +
    `the worst reflection is about ${formatFixed(-tiedDb, 0)} dB${losesStability ? ' and the board may oscillate' : ''}.` +
    (isDecisive ? ' Correct the layout before you etch.' : '');
  return [{ severity: isDecisive ? 'warning' : 'note', message, owner: DEVICE_ID }];
}
