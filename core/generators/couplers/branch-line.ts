import type { Copper, Generator } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { withLeads } from '../leads.ts';
import { HALF_POWER_DB } from '../merits.ts';
import {
  COUPLED,
  type Lead,
  type Split,
  splitMerits,
  splitMisses,
  splitOptions,
  splitPlots,
  THROUGH,
} from './figures.ts';
import { drawRing, idealRing, type RingKey, ringSizes } from './hybrid-ring.ts';
import {
  drawThreeBranch,
  idealThreeBranch,
  type ThreeBranchKey,
  threeBranchOhms,
  threeBranchSizes,
} from './three-branch.ts';

const PORTS = ['Input', 'Through', 'Coupled', 'Isolated'];
const LEADS: Lead[] = [{ key: 'phaseDeg', label: 'Phase', of: THROUGH, over: COUPLED, wantedDeg: 90 }];

export const hybridCopper: Copper<Split, RingKey> = {
  sizes: ({ couplingDb }, { site }) => ringSizes(site, couplingDb),
  draw: (_, sizes, { site }) => withLeads(site, (pen) => drawRing(pen, sizes)),
  misses: (choices, specimen) => splitMisses(choices, specimen, LEADS),
};

const threeBranchCopper: Copper<Split, ThreeBranchKey> = {
  sizes: ({ couplingDb }, { site }) => threeBranchSizes(site, threeBranchOhms(couplingDb)),
  draw: (_, sizes, { site }) => withLeads(site, (pen) => drawThreeBranch(pen, sizes)),
  misses: hybridCopper.misses,
};

export const branchLine: Generator<Split & { readonly branches: string }> = {
  kind: 'branchline',
  label: 'Branch-line hybrid',
  group: 'Couplers',
  summary: 'Splits a signal in two, a quarter turn apart, and isolates the fourth port.',
  options: {
    branches: { label: 'Branches', choices: ['2', '3'], hint: 'Three give a wider band' },
    ...splitOptions,
  },
  initial: () => ({ branches: '2', couplingDb: HALF_POWER_DB, returnLossDb: 20, isolationDb: 20 }),
  portNames: () => PORTS,
  copper: ({ branches }) => (branches === '3' ? threeBranchCopper : hybridCopper),
  ideal: ({ branches, couplingDb }, { site }) => {
    const net = new IdealNet(site);
    if (branches === '3') idealThreeBranch(net, PORTS, threeBranchOhms(couplingDb));
    else idealRing(net, PORTS, couplingDb);
    return net.finish(PORTS);
  },
  merits: (choices, specimen) => splitMerits(choices, specimen, LEADS),
  plots: (choices, specimen) => splitPlots(choices, specimen, LEADS),
};
