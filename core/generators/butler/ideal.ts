import { SYSTEM_OHM } from '../../networks/network.ts';
import { indices } from '../../numerics/lists.ts';
import { idealRing } from '../couplers/hybrid-ring.ts';
import type { Brief, Drawn } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { type Chosen, checkedSpacing } from './choices.ts';
import { planOf } from './plan.ts';

/**
 * The impedance of a half-wave open stub whose phase falls with frequency as fast as a delay line's. At the centre it
 * does nothing; off it, it lags by half of its susceptance.
 */
export const stubOhm = (delayDeg: number): number => (SYSTEM_OHM * 90) / delayDeg;

/** Its wires cross freely, and have no length but their delays. */
export function idealButler(choices: Chosen, brief: Brief): Drawn {
  checkedSpacing(choices, brief);
  const size = Number(choices.size);
  const { stages, beamRows } = planOf(size);
  const net = new IdealNet(brief.site);
  const node = (stage: number, row: number): string => `stage ${stage} row ${row}`;
  for (const [stage, { leadsTo, delayDeg }] of stages.entries()) {
    const outputs = leadsTo.map((end, row) => {
      const [onward, aside] = [node(stage + 1, end), `after ${node(stage, row)}`];
      const otherDeg = delayDeg[row ^ 1];
      if (otherDeg > 0 && choices.delays === 'stubs') net.line(onward, aside, stubOhm(otherDeg), 180);
      if (delayDeg[row] === 0) return onward;
      net.line(aside, onward, SYSTEM_OHM, delayDeg[row]);
      return aside;
    });
    for (let row = 0; row < size; row += 2)
      idealRing(net, [node(stage, row), outputs[row], outputs[row + 1], node(stage, row + 1)]);
  }
  return net.finish([
    ...beamRows.map((row) => node(0, row)),
    ...indices(size).map((row) => node(stages.length, row)),
  ]);
}
