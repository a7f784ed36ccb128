import { basename } from 'node:path';
import { Command, Option } from 'commander';
import { biasFieldOf, diodeOf } from '../../core/components/diode.ts';
import { readNetworkFile } from '../../core/networks/read-network-file.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { circuitsWith, fitDiode, fixtures, onlyControl } from '../../core/project/diode-fit.ts';
import { withItem } from '../../core/project/edits.ts';
import { formatBand, formatQuantity, formatShare } from '../../core/units/format.ts';
import { readBytes } from '../../electron/files.ts';
import { chooseByName } from '../choose.ts';
import { readProject, writeProject } from '../files.ts';
import { JSON_FLAG, quantityFlag } from '../flags.ts';
import { printReport } from '../report.ts';

interface FitDiodeFlags {
  readonly diode?: string;
  readonly design?: string;
  readonly fixture?: (typeof fixtures)[number];
  readonly bias: string;
  readonly out?: string;
  readonly json?: boolean;
}

function run(path: string, file: string, flags: FitDiodeFlags): void {
  const project = readProject(path);
  const diodes = project.components.flatMap((component) => {
    const diode = diodeOf(component);
    return diode ? { id: component.id, name: component.name, component, diode } : [];
  });
  const { component, diode } = chooseByName(diodes, flags.diode, 'diode');
  const designs = circuitsWith(project, component);
  if (!flags.fixture && designs.length === 0)
    throw new InputError(
      `no design uses ${component.name}; say with --fixture how the bare diode was measured`,
    );
  const on = flags.fixture ?? chooseByName(designs, flags.design, 'design');
  const { dimension } = typeof on === 'string' ? biasFieldOf(diode) : onlyControl(project, on);
  const bias = quantityFlag('--bias', flags.bias, dimension);
  if (bias < 0) throw new InputError('--bias: give a reverse voltage or a forward current, without a sign');
  const read = readNetworkFile(readBytes(file), file);
  const fit = fitDiode(project, component, { on, bias }, read.network, basename(file));
  if (flags.out) writeProject(flags.out, withItem(project, 'components', fit.component), file);

  const { seriesOhm, residual, frequencyHz } = fit;
  const [lowHz, highHz] = [frequencyHz[0], frequencyHz[frequencyHz.length - 1]];
  const rows = [
    ['Diode', component.name],
    ['Measured', `${typeof on === 'string' ? `in ${on}` : on.name}, ${formatBand(lowHz, highHz)}`],
    ['Rs before', formatQuantity(diode.seriesOhm, 'resistance')],
    ['Rs fitted', formatQuantity(seriesOhm, 'resistance')],
    ['RMS residual', `${formatShare(residual)} of the power`],
    ...(flags.out ? [['Written', flags.out]] : []),
  ];
  const json = {
    project: flags.out,
    diode: component.name,
    bandHz: [lowHz, highHz],
    beforeOhm: diode.seriesOhm,
    seriesOhm,
    residual,
  };
  printReport({ json, tables: [rows], warnings: [...read.warnings, ...fit.warnings] }, flags.json);
}

export const fitDiodeCommand = new Command('fit-diode')
  .description('fit a diode’s series resistance to a measurement of it, or of a design that uses it')
  .argument('<project>')
  .argument('<measurement>', 'a Touchstone, CITI or CSV file')
  .requiredOption('--bias <value>', 'the voltage, current or state at which it was measured')
  .option('--diode <name>', "which of the project's diodes")
  .option('--design <name>', 'the design that was measured')
  .addOption(
    new Option('--fixture <how>', 'the bare diode was measured').choices(fixtures).conflicts('design'),
  )
  .option('--out <project>', 'write the project with the fitted diode')
  .option(...JSON_FLAG)
  .action(run);
