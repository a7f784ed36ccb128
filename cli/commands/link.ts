import { Command } from 'commander';
import { type LinkSpec, linkParameters } from '../../core/chains/chain-spec.ts';
import { linkRows, rateRows } from '../../core/chains/rows.ts';
import { isError } from '../../core/problems/finding.ts';
import { linkView } from '../../core/project/chains.ts';
import { chooseByName } from '../choose.ts';
import { readProject } from '../files.ts';
import { JSON_FLAG } from '../flags.ts';
import { parameterFlag } from '../kind-flags.ts';
import { printReport } from '../report.ts';

interface LinkFlags {
  readonly link?: string;
  readonly distance?: string;
  readonly margin?: string;
  readonly json?: boolean;
}

function link(path: string, { link: wanted, distance, margin, json }: LinkFlags): void {
  const project = readProject(path);
  const links = project.chains.filter((item): item is LinkSpec => item.kind === 'link');
  const found = linkView(project, {
    ...chooseByName(links, wanted, 'link'),
    ...(distance !== undefined && {
      distanceM: parameterFlag('--distance', distance, linkParameters.distanceM),
    }),
    ...(margin !== undefined && { marginDb: parameterFlag('--margin', margin, linkParameters.marginDb) }),
  });
  const { findings, snrDb, ...figures } = found;
  printReport(
    {
      json: { ...figures, snrDb: snrDb.isKnown ? snrDb.value : null },
      tables: [linkRows(found), rateRows(found)],
      warnings: findings.map(({ message }) => message),
      missed: findings.some(isError),
    },
    json,
  );
}

export const linkCommand = new Command('link')
  .description("print a link's loss, received power, rate and range")
  .argument('<project>', 'a project file')
  .option('--link <name>', "which of the project's links")
  .option('--distance <length>', 'between the antennas')
  .option('--margin <db>', 'kept in hand for fading')
  .option(...JSON_FLAG)
  .action(link);
