import { Command } from 'commander';
import { assess } from '../../core/matching/assess.ts';
import { isIdeal } from '../../core/matching/element.ts';
import { elementsOf } from '../../core/matching/match-design.ts';
import { elementRows, figureRows } from '../../core/matching/rows.ts';
import { intoCopper } from '../../core/matching/tuning/into-copper.ts';
import { optimise } from '../../core/matching/tuning/optimise.ts';
import { boardOf, contextOf } from '../../core/project/boards.ts';
import { withItem } from '../../core/project/edits.ts';
import { formatShare } from '../../core/units/format.ts';
import { chooseMatch } from '../choose.ts';
import { figureKeys, withFindings } from '../design-figures.ts';
import { readProject, writeProject } from '../files.ts';
import { DESIGN_FLAG, JSON_FLAG } from '../flags.ts';
import { printReport } from '../report.ts';

interface OptimiseFlags {
  readonly design?: string;
  readonly yield?: boolean;
  readonly copper?: boolean;
  readonly out: string;
  readonly json?: boolean;
}

function optimiseDesign(path: string, flags: OptimiseFlags): void {
  const project = readProject(path);
  const stored = chooseMatch(project, flags.design);
  const board = boardOf(project, stored);
  const start = flags.copper && elementsOf(stored).some(isIdeal) ? intoCopper(stored, board).design : stored;
  const { design, isBetter, yields } = optimise(start, board, flags.yield ? 'yield' : 'spec');
  const { figures, meetsSpec, findings } = assess(design, contextOf(project, design));
  writeProject(flags.out, withItem(project, 'designs', design));
  const summary = [
    ...figureRows(figures, design.spec),
    ...(yields ? [['Yield', `from ${yields.map(formatShare).join(' to ')}`]] : []),
    ['Spec', meetsSpec ? 'met' : 'missed'],
    ['Written', flags.out],
  ];
  const report = {
    json: {
      project: flags.out,
      design: design.name,
      improved: isBetter,
      meetsSpec,
      ...figureKeys(figures),
      yields,
    },
    tables: [elementRows(design, board), summary],
    warnings: isBetter ? [] : ['The optimiser found nothing better than it was given.'],
  };
  printReport(withFindings(report, findings), flags.json);
}

export const optimiseCommand = new Command('optimise')
  .description("tune a design's unlocked parts, within their bounds, to its spec")
  .argument('<project>')
  .option(...DESIGN_FLAG)
  .option('--yield', 'aim for as many built boards as can be to meet the spec')
  .option('--copper', 'first turn ideal parts into copper')
  .requiredOption('--out <project>', 'the project file to write')
  .option(...JSON_FLAG)
  .action(optimiseDesign);
