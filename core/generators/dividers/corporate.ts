import { NORTH } from '../../geometry/placement.ts';
import type { Band } from '../../matching/match-design.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import type { Brief, Generator } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { drawFirstLead, leadLength } from '../leads.ts';
import { isolationOption, returnLossOption } from '../merits.ts';
import { Pen } from '../pen.ts';
import { type Fork, forksOf } from './forks.ts';
import { type Goal, goalMisses } from './outputs.ts';
import { type ChipChoice, chipOption } from './resistors.ts';
import { feedOf, initialRow, type RowChosen, rowOf, rowOptions } from './row.ts';
import { idealSplit, type Split } from './split.ts';
import { drawTree, splitIn, type Tree, treeSizes } from './tree.ts';

type Chosen = RowChosen & {
  readonly dividers: Split['style'];
  readonly chip: ChipChoice;
  readonly returnLossDb: number;
  readonly isolationDb: number;
};

const hasResistors = ({ dividers }: Chosen): boolean => dividers === 'wilkinson';

const treeOf = (choices: Chosen, brief: Brief): Tree => ({
  ...rowOf(choices, brief),
  style: choices.dividers,
  chip: choices.chip,
});

const goalOf = (choices: Chosen, brief: Brief): Goal => ({
  amplitudes: rowOf(choices, brief).amplitudes,
  returnLossDb: choices.returnLossDb,
  isolationDb: hasResistors(choices) ? choices.isolationDb : undefined,
  amplitudeDb: 0.5,
  phaseDeg: 5,
  points: 3,
});

/** @returns the outputs' nodes, and how many quarter waves each lies from the input */
function idealTree(
  net: IdealNet,
  from: string,
  fork: Fork | number,
  tree: Tree,
  band: Band,
): [string, number][] {
  if (typeof fork === 'number') return [[from, 0]];
  const { ends, quarters } = idealSplit(net, from, splitIn(tree, fork.ratioDb), band);
  return ends
    .flatMap((end, side) => idealTree(net, end, fork.branches[side], tree, band))
    .map(([node, beyond]) => [node, quarters + beyond]);
}

export const corporate: Generator<Chosen> = {
  kind: 'corporate',
  label: 'Corporate feed',
  summary:
    'A tree of dividers that feeds a row of elements in phase, with the array’s taper and at its pitch.',
  options: {
    ...rowOptions,
    dividers: {
      label: 'Dividers',
      hint: 'Ts need no resistors, and isolate nothing',
      choices: ['wilkinson', 'tee'],
    },
    chip: { ...chipOption, when: hasResistors },
    returnLossDb: returnLossOption,
    isolationDb: { ...isolationOption, when: hasResistors },
  },
  initial: (frequencyHz) => ({
    ...initialRow(frequencyHz),
    dividers: 'wilkinson',
    chip: 'auto',
    returnLossDb: 18,
    isolationDb: 18,
  }),
  copper: () => ({
    sizes: (choices, brief) => treeSizes(treeOf(choices, brief), choices, brief),
    draw: (choices, sizes, brief) => {
      const { site } = brief;
      const pen = new Pen(site);
      const [input, onward] = drawFirstLead(pen, leadLength(site), { x: 0, y: 0, angle: NORTH });
      return pen.finish([input, ...drawTree(pen, onward, treeOf(choices, brief), sizes)]);
    },
    misses: (choices, specimen) => goalMisses(goalOf(choices, specimen), specimen),
  }),
  ideal: (choices, brief) => {
    const [net, tree] = [new IdealNet(brief.site), treeOf(choices, brief)];
    const ends = idealTree(net, 'input', forksOf(tree.amplitudes), tree, brief.band);
    const most = Math.max(...ends.map(([, quarters]) => quarters));
    const outputs = ends.map(([node, quarters]) => {
      if (quarters === most) return node;
      net.line(node, `${node} delayed`, SYSTEM_OHM, 90 * (most - quarters));
      return `${node} delayed`;
    });
    return net.finish(['input', ...outputs]);
  },
  ...feedOf(goalOf),
};
