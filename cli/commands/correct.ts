import { Command } from 'commander';
import { assessCircuit } from '../../core/canvas/assess-circuit.ts';
import { type CircuitDesign, isMatch } from '../../core/canvas/circuit-design.ts';
import type { MeshSetting } from '../../core/field/problem.ts';
import { figuresOf } from '../../core/matching/figures.ts';
import type { MatchDesign } from '../../core/matching/match-design.ts';
import { figureRows } from '../../core/matching/rows.ts';
import type { Finding } from '../../core/problems/finding.ts';
import { build } from '../../core/project/builds.ts';
import { workbenchOf } from '../../core/project/circuits.ts';
import { withItem } from '../../core/project/edits.ts';
import { type Correction, correctLayout } from '../../core/project/field-correction.ts';
import { solvedVerdict } from '../../core/project/field-jobs.ts';
import type { Project } from '../../core/project/project.ts';
import { formatFixed } from '../../core/units/format.ts';
import { chooseByName } from '../choose.ts';
import { figureKeys, meritKeys, meritRows, responseKeys, withFindings } from '../design-figures.ts';
import { readProject, writeProject } from '../files.ts';
import { DESIGN_FLAG, JSON_FLAG } from '../flags.ts';
import type { Row } from '../report.ts';
import { printReport } from '../report.ts';
import { changeTable, designMeshOption, type Solver, withMesh, withSolver } from '../solved-designs.ts';

interface CorrectFlags {
  readonly design?: string;
  readonly mesh?: MeshSetting;
  readonly out: string;
  readonly json?: boolean;
}

/** A correction, with the figures that only its kind of design has. */
interface Corrected {
  readonly correction: Correction;
  readonly findings: readonly Finding[];
  readonly rows: readonly Row[];
  readonly keys: Record<string, unknown>;
}

async function correctMatch(project: Project, design: MatchDesign, solver: Solver): Promise<Corrected> {
  const correction = await correctLayout(project, design, solver);
  const { figures, findings } = await solver.assess(project, correction.design, correction.copper);
  const before = figuresOf(correction.before);
  const earlier = new Map(
    figureRows(before, { returnLossDb: design.spec.returnLossDb }).map(([name, value]) => [name, value]),
  );
  return {
    correction,
    findings,
    rows: figureRows(figures, design.spec).map(([name, value]) => [name, earlier.get(name) ?? '', value]),
    keys: { ...figureKeys(figures), before: responseKeys(correction.before) },
  };
}

async function correctCircuit(project: Project, design: CircuitDesign, solver: Solver): Promise<Corrected> {
  const correction = await correctLayout(project, design, solver);
  if (!correction.misses) {
    const [was, is] = [
      solvedVerdict(project, design, correction.copperBefore),
      solvedVerdict(project, correction.design, correction.copper),
    ];
    const earlier = meritRows(was);
    const own = assessCircuit(correction.design, workbenchOf(project, correction.design)).findings;
    return {
      correction,
      findings: [...(is?.findings ?? []), ...own],
      rows: meritRows(is).map(([name, ...rest], index) => [name, earlier[index][1], ...rest]),
      keys: { ...meritKeys(is), before: meritKeys(was) },
    };
  }
  const [before, after] = correction.misses;
  return {
    correction,
    findings: build(project, correction.design).findings,
    rows: [['Miss of the promise (1 is the limit)', formatFixed(before, 2), formatFixed(after, 2)]],
    keys: { miss: after, before: { miss: before } },
  };
}

async function correctDesign(path: string, flags: CorrectFlags): Promise<void> {
  const project = readProject(path);
  const start = withMesh(chooseByName(project.designs, flags.design, 'design'), flags.mesh);
  const { correction, findings, rows, keys, solverWarnings } = await withSolver(async (solver) => ({
    ...(await (isMatch(start)
      ? correctMatch(project, start, solver)
      : correctCircuit(project, start, solver))),
    solverWarnings: solver.warnings(),
  }));
  const { design, changes, added, solves, meetsSpec, warnings } = correction;
  writeProject(flags.out, withItem(project, 'designs', design));
  const report = withFindings(
    {
      json: { project: flags.out, design: design.name, meetsSpec, solves, changes, added, ...keys },
      tables: [
        changeTable(correction),
        [['Solved copper', 'Before', 'After'], ...rows],
        [
          ['Solves', String(solves)],
          [correction.promised ? 'Promise' : 'Spec', meetsSpec ? 'met' : 'missed'],
          ['Written', flags.out],
        ],
      ],
      warnings: [...solverWarnings, ...warnings],
    },
    findings,
  );
  printReport({ ...report, missed: report.missed || !meetsSpec }, flags.json);
}

export const correctCommand = new Command('correct')
  .description(
    'adjust a design until its solved copper meets its spec, or does what its circuit model promised',
  )
  .argument('<project>')
  .option(...DESIGN_FLAG)
  .addOption(designMeshOption())
  .requiredOption('--out <project>', 'the project file to write')
  .option(...JSON_FLAG)
  .action(correctDesign);
