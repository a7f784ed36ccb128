import type { Circuit, Member } from '../circuits/circuit.ts';
import { withSettings } from '../circuits/controls.ts';
import { elaborate } from '../circuits/netlist.ts';
import { placeParts } from '../circuits/placements.ts';
import { facing, placePose } from '../geometry/placement.ts';
import { boardCircuit } from '../matching/board-circuit.ts';
import { transplant } from '../matching/edit-ladder.ts';
import { siteOf } from '../matching/site.ts';
import { sum } from '../numerics/lists.ts';
import { remember } from '../numerics/remember.ts';
import type { Board } from '../parts/board.ts';
import type { ElementParams, Site } from '../parts/define-element.ts';
import { portsOf } from '../parts/define-part.ts';
import type { Finding } from '../problems/finding.ts';
import { InputError } from '../problems/input-error.ts';
import { arrange } from './arrange.ts';
import type { Arrangement } from './arrangement.ts';
import { flatten } from './arrangement.ts';
import { type Assembly, assemblyOf } from './assembly.ts';
import { type Design, isMatch } from './circuit-design.ts';
import { canvasKindOf, transplantCircuit } from './kinds.ts';
import { createWorkbench, type Workbench } from './workbench.ts';

/** Finds a design of the project, and the stack-up that it was drawn for. */
export type DesignSource = (id: string) => { readonly design: Design; readonly stackUp: Board['stackUp'] };

/** With nested designs opened up. */
const MAX_MEMBERS = 200_000;

export function checkSize({ parts }: Arrangement): void {
  if (sum(parts.map(({ assembly }) => assembly.netlist.parts.length)) > MAX_MEMBERS)
    throw new InputError(
      `With its nested designs the circuit has over ${MAX_MEMBERS} parts, which is the limit.`,
    );
}

const FED_FROM_BEHIND = 'A part that is fed through the ground cannot be a port of a nested design.';

/** Lines take the place of the connectors at its ports. Everything else stays where it was. */
function withoutConnectors(circuit: Circuit, board: Board, findings: readonly Finding[]): Assembly {
  const netlist = elaborate(circuit, board);
  const placements = placeParts(netlist);
  const connectors = new Set(netlist.ports.map(({ part }) => part));
  const faults: Finding[] = [];
  const parts = netlist.parts.map((member, part): Member => {
    const terminal = connectors.has(part) ? canvasKindOf(member.definition.kind).terminal : undefined;
    const inner = terminal?.(member.params as ElementParams, board);
    if (terminal && !inner) faults.push({ severity: 'error', message: FED_FROM_BEHIND, owner: member.owner });
    if (!inner) return { ...member, at: placements[part] };
    const joint = placePose(placements[part], netlist.portsOfPart[part][1]);
    const at = facing({ ...joint, angle: joint.angle + Math.PI }, portsOf(inner, board)[1]);
    return { ...inner, owner: member.owner, at };
  });
  return assemblyOf({ ...netlist, parts, portsOfPart: parts.map((part) => portsOf(part, board)) }, board, [
    ...findings,
    ...faults,
  ]);
}

/** A workbench on which the project's other designs can be placed. One that was drawn for another stack-up is redrawn. */
export function workbenchFor(site: Site, source: DesignSource): Workbench {
  const { board } = site;
  const nested: (id: string) => Assembly = remember((id) => {
    const { design, stackUp } = source(id);
    const here = siteOf(board, design.band);
    const there = stackUp === board.stackUp ? undefined : siteOf({ ...board, stackUp }, design.band);
    const message = `${design.name} was made for another substrate. Its lines are redrawn for this one, but not retuned.`;
    const findings: Finding[] = there ? [{ severity: 'warning', message }] : [];
    if (isMatch(design))
      return withoutConnectors(
        boardCircuit(there ? transplant(design, there, here) : design, here),
        board,
        findings,
      );
    const arrangement = arrange(
      there ? transplantCircuit(design, there, here) : design,
      createWorkbench(here, nested),
    );
    checkSize(arrangement);
    return withoutConnectors(withSettings(flatten(arrangement), design.settings), board, [
      ...findings,
      ...arrangement.findings,
    ]);
  });
  return createWorkbench(site, nested);
}
