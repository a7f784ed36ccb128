import { Command, Option } from 'commander';
import { InputError } from '../../core/problems/input-error.ts';
import type { Project } from '../../core/project/project.ts';
import { STANDINGS } from '../../core/report/chapter.ts';
import { designReport } from '../../core/report/report.ts';
import { type Topic, topicKinds } from '../../core/report/topics.ts';
import { type LengthUnitName, lengthUnits } from '../../core/units/lengths.ts';
import { chooseByName } from '../choose.ts';
import { readProject, writeOutput } from '../files.ts';
import { JSON_FLAG } from '../flags.ts';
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

function topicOf(project: Project, flags: ReportFlags): Topic | undefined {
  const [asked, ...others] = topicKinds(project).filter(({ noun }) => flags[noun] !== undefined);
  if (others.length > 0) throw new InputError('give at most one of --design, --array, --chain and --link');
  return (
    asked && { collection: asked.collection, id: chooseByName(asked.items, flags[asked.noun], asked.noun).id }
  );
}

function report(path: string, flags: ReportFlags): void {
  const { lengths, out, json } = flags;
  if (!/\.html?$/i.test(out))
    throw new InputError('a report is an HTML document, so name the file .html', { file: out });
  const project = readProject(path);
  const { html, items, specsMet, specsMissed, notWorkedOut, misses } = designReport(project, {
    topic: topicOf(project, flags),
    lengths,
  });
  writeOutput(out, html, path);
  printReport(
    {
      json: { file: out, items, specsMet, specsMissed, notWorkedOut },
      tables: [
        items.map(({ name, kind, standing }) => [name, kind, STANDINGS[standing]]),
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
  .option(...JSON_FLAG)
  .action(report);
