import { Command } from 'commander';
import { partKey } from '../../core/library/parts.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { exampleProject, examples } from '../../core/project/examples.ts';
import { writeProject } from '../files.ts';
import { JSON_FLAG } from '../flags.ts';
import { printReport, type Report } from '../report.ts';

function list(): Report {
  return {
    json: { examples: examples.map(({ name, title, summary }) => ({ name, title, summary })) },
    tables: [examples.map(({ name, title, summary }) => [name, `${title}. ${summary}`])],
    warnings: [],
  };
}

function write(wanted: string, out: string | undefined): Report {
  const example = examples.find(({ name }) => partKey(name) === partKey(wanted));
  if (!example)
    throw new InputError(
      `there is no example “${wanted}”; there are ${examples.map(({ name }) => name).join(', ')}`,
    );
  if (out === undefined) throw new InputError(`say where to write it, as in --out ${example.name}.etchwave`);
  writeProject(out, exampleProject(example));
  return { json: { project: out }, tables: [[['Written', out]]], warnings: [] };
}

export const exampleCommand = new Command('example')
  .description('list the examples, or write one')
  .argument('[name]')
  .option('--out <project>', 'the project file to write')
  .option(...JSON_FLAG)
  .action((name: string | undefined, { out, json }: { out?: string; json?: boolean }) => {
    if (name === undefined && out !== undefined) throw new InputError('--out needs the name of an example');
    printReport(name === undefined ? list() : write(name, out), json);
  });
