import { checkRules } from '../artwork/rules.ts';
import { type Layout, layOut } from '../circuits/lay-out.ts';
import { elaborate, type Netlist } from '../circuits/netlist.ts';
import type { Site } from '../parts/define-element.ts';
import type { Finding } from '../problems/finding.ts';
import { boardCircuit } from './board-circuit.ts';
import type { MatchDesign } from './match-design.ts';

export interface MatchCopper {
  readonly netlist: Netlist;
  readonly layout: Layout;
  /** What the design rules find. */
  readonly broken: readonly Finding[];
}

export const matchNetlist = (design: MatchDesign, site: Site): Netlist =>
  elaborate(boardCircuit(design, site), site.board);

export function matchCopper(design: MatchDesign, site: Site): MatchCopper {
  const netlist = matchNetlist(design, site);
  const layout = layOut(netlist, site.board);
  return { netlist, layout, broken: checkRules(layout.artwork, site.board.process) };
}
