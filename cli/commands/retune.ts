import { Command } from 'commander';
import { designsUsing } from '../../core/project/edits.ts';
import { retune } from '../../core/project/retune.ts';
import { chooseByName } from '../choose.ts';
import { readProject, writeProject } from '../files.ts';
import { JSON_FLAG } from '../flags.ts';
import { printReport } from '../report.ts';

interface RetuneFlags {
  readonly substrate?: string;
  readonly out: string;
  readonly json?: boolean;
}

function retuneProject(path: string, flags: RetuneFlags): void {
  const stored = readProject(path);
  const used = stored.substrates.filter(({ id }) => designsUsing(stored, 'substrates', id).length > 0);
  const { project, designs } = retune(stored, chooseByName(used, flags.substrate, 'substrate').id);
  writeProject(flags.out, project);
  printReport(
    {
      json: { project: flags.out, designs },
      tables: [[...designs.map(({ name, done }) => [name, done]), ['Written', flags.out]]],
      warnings: designs.flatMap(({ name, fault }) => (fault ? [`${name}: ${fault}`] : [])),
      missed: designs.some(({ fault }) => fault),
    },
    flags.json,
  );
}

export const retuneCommand = new Command('retune')
  .description('tune every design on a substrate for its figures as they now are')
  .argument('<project>')
  .option('--substrate <name>', "which of the project's substrates")
  .requiredOption('--out <project>', 'the project file to write')
  .option(...JSON_FLAG)
  .action(retuneProject);
