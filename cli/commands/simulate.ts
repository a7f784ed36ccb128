import { Command, Option } from 'commander';
import { assessCircuit, type Range } from '../../core/canvas/assess-circuit.ts';
import { type Design, isMatch } from '../../core/canvas/circuit-design.ts';
import { simulate, withModelFindings } from '../../core/circuits/simulate.ts';
import type { MeshSetting } from '../../core/field/problem.ts';
import { assess } from '../../core/matching/assess.ts';
import { boardInState } from '../../core/matching/charts/traces.ts';
import { checkBand } from '../../core/matching/check-band.ts';
import { matchContext } from '../../core/matching/context.ts';
import { componentIdsOf, type MatchDesign } from '../../core/matching/match-design.ts';
import { figureRows } from '../../core/matching/rows.ts';
import { bandSweep } from '../../core/matching/site.ts';
import type { Network } from '../../core/networks/network.ts';
import { componentOn } from '../../core/parts/board.ts';
import { type Finding, isError } from '../../core/problems/finding.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { boardOf } from '../../core/project/boards.ts';
import { build, responseOver } from '../../core/project/builds.ts';
import { workbenchOf } from '../../core/project/circuits.ts';
import { touchstoneOf } from '../../core/project/outputs.ts';
import type { Project } from '../../core/project/project.ts';
import { formatBand } from '../../core/units/format.ts';
import { chooseByName } from '../choose.ts';
import { type Cosimulated, onCopperFrom, onSolvedCopper } from '../cosimulate.ts';
import { figureKeys, meritKeys, meritRows, withFindings } from '../design-figures.ts';
import { checkTouchstoneName, readProject, writeOutput } from '../files.ts';
import { DEFAULT_POINTS, DESIGN_FLAG, JSON_FLAG, sweepFlag } from '../flags.ts';
import { printReport, type Row } from '../report.ts';
import { designMeshOption, withMesh } from '../solved-designs.ts';

interface SimulateFlags {
  readonly design?: string;
  readonly sweep?: string;
  readonly state?: string;
  readonly em?: boolean;
  readonly mesh?: MeshSetting;
  readonly copper?: string;
  readonly out: string;
  readonly json?: boolean;
}

/** A response, with the figures that only its kind of design has. */
interface Simulated {
  readonly response: Network;
  readonly findings: readonly Finding[];
  readonly rows: readonly Row[];
  readonly keys: Record<string, unknown>;
}

function simulateMatch(project: Project, design: MatchDesign, range: Range): Simulated {
  const board = boardOf(project, design);
  checkBand(
    componentIdsOf(design).map((id) => componentOn(board, id)),
    range,
  );
  const { netlist, figures, meetsSpec, findings } = assess(design, matchContext(board, design));
  const sweep = bandSweep(board, range, range.points);
  return {
    response: simulate(netlist, sweep),
    findings: withModelFindings(findings, netlist, sweep),
    rows: figureRows(figures, design.spec),
    keys: { meetsSpec, ...figureKeys(figures) },
  };
}

function fromCopper(
  project: Project,
  design: Design,
  { response, warnings, assessment, verdict }: Cosimulated,
): Simulated {
  const own = warnings.map((message): Finding => ({ severity: 'warning', message }));
  if (!isMatch(design) || !assessment) {
    const findings = isMatch(design)
      ? []
      : assessCircuit(design, workbenchOf(project, design)).findings.filter(isError);
    return {
      response,
      findings: [...(verdict?.findings ?? []), ...findings, ...own],
      rows: meritRows(verdict),
      keys: meritKeys(verdict),
    };
  }
  const { figures, meetsSpec, findings } = assessment;
  return {
    response,
    findings: [...findings, ...own],
    rows: figureRows(figures, design.spec),
    keys: { meetsSpec, ...figureKeys(figures) },
  };
}

async function simulated(project: Project, design: Design, flags: SimulateFlags): Promise<Simulated> {
  const asked = flags.sweep === undefined ? undefined : sweepFlag('--sweep', flags.sweep);
  const range = asked ?? { ...design.band, points: DEFAULT_POINTS };
  if (flags.copper !== undefined)
    return fromCopper(project, design, onCopperFrom(flags.copper, project, design, asked));
  if (flags.em)
    return fromCopper(project, design, await onSolvedCopper(project, withMesh(design, flags.mesh), range));
  if (isMatch(design)) return simulateMatch(project, design, range);
  const { response, findings, verdict } = responseOver(project, design, range);
  return { response, findings, rows: meritRows(verdict), keys: meritKeys(verdict) };
}

function inState(project: Project, design: Design, state: string | undefined): Project {
  if (state === undefined) return project;
  if (!isMatch(design)) throw new InputError(`--state is for a match, and ${design.name} is a circuit`);
  const { components } = boardInState(boardOf(project, design), design.componentId, state);
  return { ...project, components: [...components] };
}

async function simulateDesign(path: string, flags: SimulateFlags): Promise<void> {
  if (flags.mesh && !flags.em) throw new InputError('--mesh is for the field solver, so add --em');
  const saved = readProject(path);
  const design = chooseByName(saved.designs, flags.design, 'design');
  const project = inState(saved, design, flags.state);
  // Before a solve, which may be long.
  const ports = build(project, design).netlist.ports.length;
  if (ports > 0) checkTouchstoneName(flags.out, design.name, ports);
  const { response, findings, rows, keys } = await simulated(project, design, flags);
  const isSolved = flags.em || flags.copper !== undefined;
  writeOutput(flags.out, touchstoneOf(project, design, response, isSolved), path, flags.copper);

  const points = response.frequencyHz.length;
  const table = [
    [
      'Written',
      `${flags.out}, ${points} points over ${formatBand(response.frequencyHz[0], response.frequencyHz[points - 1])}`,
    ],
    ['Band', formatBand(design.band.lowHz, design.band.highHz)],
    ...rows,
  ];
  const json = { file: flags.out, design: design.name, ports: response.ports, points, ...keys };
  printReport(withFindings({ json, tables: [table], warnings: [] }, findings), flags.json);
}

export const simulateCommand = new Command('simulate')
  .description("write a design's S-parameters, referred to 50 Ω")
  .argument('<project>')
  .option(...DESIGN_FLAG)
  .option('--sweep <lo:hi:points>', `default: the design's band in ${DEFAULT_POINTS} points`)
  .option('--state <name>', 'another state of the device, such as Bypass')
  .option('--em', 'solve the copper with the field solver, and join the parts to that')
  .addOption(designMeshOption())
  .addOption(
    new Option(
      '--copper <file>',
      'join the parts to copper that was solved elsewhere, such as by openEMS',
    ).conflicts('em'),
  )
  .requiredOption('--out <file>', 'the Touchstone file to write')
  .option(...JSON_FLAG)
  .action(simulateDesign);
