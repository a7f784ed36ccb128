import { Command, Option } from 'commander';
import { isChain } from '../../core/chains/chain-spec.ts';
import { InputError } from '../../core/problems/input-error.ts';
import type { Project } from '../../core/project/project.ts';
import { STANDINGS } from '../../core/report/chapter.ts';
import { designReport } from '../../core/report/report.ts';
import type { Topic } from '../../core/report/sources.ts';
import { type LengthUnitName, lengthUnits } from '../../core/units/lengths.ts';
import { chooseByName } from '../choose.ts';
import { readProject, writeOutput } from '../files.ts';
import { printReport } from '../report.ts';

interface ReportFlags {
  readonly design?: string;
  readonly array?: string;
  readonly chain?: string;
  readonly link?: string;
  readonly lengths: LengthUnitName;
  readonly out: string;
  readonly json?: boolean;
}

function topicOf({ designs, arrays, chains }: Project, flags: ReportFlags): Topic | undefined {
  const kinds = [
    ['design', 'designs', designs],
    ['array', 'arrays', arrays],
    ['chain', 'chains', chains],
    ['link', 'chains', chains.filter((item) => !isChain(item))],
  ] as const;
  const given = kinds.filter(([flag]) => flags[flag] !== undefined);
  if (given.length > 1) throw new InputError('give at most one of --design, --array, --chain and --link');
  if (given.length === 0) return undefined;
  const [[flag, collection, items]] = given;
  return { collection, id: chooseByName<{ id: string; name: string }>(items, flags[flag], flag).id };
}

function report(path: string, flags: ReportFlags): void {
  const { lengths, out, json } = flags;
  if (!/\.html?$/i.test(out))
    throw new InputError('a report is an HTML document, so name the file .html', { file: out });
  const project = readProject(path);
  const {
    html,
    title: _title,
    warnings: _warnings,
    errors: _errors,
    misses,
    ...found
  } = designReport(project, { topic: topicOf(project, flags), lengths });
  writeOutput(out, html, path);
  printReport(
    {
      json: { file: out, ...found },
      tables: [
        found.items.map(({ name, kind, standing }) => [name, kind, STANDINGS[standing]]),
        [['Written to', out]],
      ],
      warnings: misses,
      missed: misses.length > 0,
    },
    json,
  );
}

export const reportCommand = new Command('report')
  .description('write a design report of a project, or of one item in it, as one HTML file')
  .argument('<project>', 'a project file')
  .option('--design <name>', 'report only this design')
  .option('--array <name>', 'report only this array')
  .option('--chain <name>', 'report only this chain')
  .option('--link <name>', 'report only this link')
  .addOption(
    new Option('--lengths <unit>', 'of the boards’ lengths').choices(Object.keys(lengthUnits)).default('mm'),
  )
  .requiredOption('--out <file>', 'the .html file to write')
  .option('--json', 'print one JSON object')
  .action(report);
