import { assessCircuit, circuitResponse, plottedRange, type Range } from '../canvas/assess-circuit.ts';
import { type Design, isMatch } from '../canvas/circuit-design.ts';
import type { Layout } from '../circuits/lay-out.ts';
import type { Netlist } from '../circuits/netlist.ts';
import { simulate, withModelFindings } from '../circuits/simulate.ts';
import { assess, SEALED } from '../matching/assess.ts';
import { bandSweep } from '../matching/site.ts';
import type { Network } from '../networks/network.ts';
import type { Finding } from '../problems/finding.ts';
import { orFault } from '../problems/input-error.ts';
import { contextOf } from './boards.ts';
import { designBoard, workbenchOf } from './circuits.ts';
import { companionOf, type Generated, isGenerated, isInRegister } from './generated.ts';
import type { Project } from './project.ts';
import { recipeSeal, specimenOf, type Verdict, verdictOn } from './verdicts.ts';

/** What every kind of design comes to. */
export interface Built {
  readonly netlist: Netlist;
  readonly layout: Layout;
  readonly findings: readonly Finding[];
  /** Of a generated design. Its findings are among the others. */
  readonly verdict?: Verdict;
}

function registerFindings(project: Project, design: Generated): Finding[] {
  const companion = companionOf(project, design);
  if (!companion || isInRegister(project, design, companion)) return [];
  const message = `The probes and holes of ${companion.name} no longer meet those of this board. Regenerate this one to bring it back.`;
  return [{ severity: 'warning', message }];
}

/** @throws InputError where a part of the design cannot be built */
export function build(project: Project, design: Design): Built {
  if (isMatch(design)) return assess(design, contextOf(project, design));
  const built = assessCircuit(design, workbenchOf(project, design));
  const specimen = isGenerated(design) && specimenOf(project, design, built.netlist);
  if (!specimen) return built;
  const verdict = orFault(() => verdictOn(design, specimen));
  if ('fault' in verdict) {
    const message = `It cannot be judged by its spec: ${verdict.fault}.`;
    return { ...built, findings: [{ severity: 'error', message }, ...built.findings] };
  }
  const isSealed = verdict.findings.length > 0 && design.generator.seal === recipeSeal(project, design);
  const findings = [...built.findings, ...registerFindings(project, design)];
  return {
    ...built,
    verdict,
    findings: isSealed ? [...findings, SEALED] : [...verdict.findings, ...findings],
  };
}

/**
 * The circuit model's response over the frequencies that a design's editor plots.
 * @throws InputError where a circuit has no port, or a component has no data there
 */
export function plottedResponse(project: Project, design: Design, { netlist }: Built): Network {
  if (isMatch(design)) return simulate(netlist, contextOf(project, design).view.sweep);
  const { board } = workbenchOf(project, design).site;
  return circuitResponse(netlist, board, plottedRange(design, netlist, board));
}

/**
 * A design's S-parameters, and all that is wrong with it there.
 * @throws InputError where it has no port, or a component has no data for the range
 */
export function responseOver(project: Project, design: Design, range: Range): Built & { response: Network } {
  const board = designBoard(project, design);
  const built = build(project, design);
  const { netlist, findings } = built;
  return {
    ...built,
    response: circuitResponse(netlist, board, range),
    findings: withModelFindings(findings, netlist, bandSweep(board, range, range.points)),
  };
}
