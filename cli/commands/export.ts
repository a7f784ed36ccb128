import { join } from 'node:path';
import { Command } from 'commander';
import { MAX_ALLOWANCE_M } from '../../core/artwork/process.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { build } from '../../core/project/builds.ts';
import { allowanceOf, fabricationOf, settingsOf } from '../../core/project/outputs.ts';
import type { Project } from '../../core/project/project.ts';
import { formatQuantity } from '../../core/units/format.ts';
import { chooseByName } from '../choose.ts';
import { withFindings } from '../design-figures.ts';
import { type FabricationFlags, settingsFrom, withFabricationFlags } from '../fabrication-flags.ts';
import { readProject } from '../files.ts';
import { DESIGN_FLAG, JSON_FLAG, quantityFlag } from '../flags.ts';
import { FORCE_FLAG, type FolderFlags, writeToFolder } from '../output-folder.ts';
import { printReport } from '../report.ts';

interface ExportFlags extends FabricationFlags, FolderFlags {
  readonly design?: string;
  readonly etchAllowance?: string;
  readonly json?: boolean;
}

function withAllowance(project: Project, text: string | undefined): Project {
  if (text === undefined) return project;
  const etchAllowanceM = quantityFlag('--etch-allowance', text, 'thickness');
  if (etchAllowanceM < 0 || etchAllowanceM > MAX_ALLOWANCE_M) {
    throw new InputError(
      `--etch-allowance: “${text}” must be from 0 to ${formatQuantity(MAX_ALLOWANCE_M, 'length')}`,
    );
  }
  return { ...project, process: { ...project.process, etchAllowanceM } };
}

function exportDesign(path: string, flags: ExportFlags): void {
  const saved = withAllowance(readProject(path), flags.etchAllowance);
  const project = { ...saved, fabrication: settingsFrom(flags, settingsOf(saved), saved.designs) };
  const design = chooseByName(project.designs, flags.design, 'design');
  const { layout, findings } = build(project, design);
  const { files, findings: etchFindings } = fabricationOf(project, design, layout);
  writeToFolder(flags, files);

  const etchAllowanceM = allowanceOf(project, design);
  const report = {
    json: { design: design.name, etchAllowanceM, files: files.map(({ name }) => join(flags.out, name)) },
    tables: [
      files.map(({ name, role }) => [join(flags.out, name), role]),
      [['Etch allowance', `${formatQuantity(etchAllowanceM, 'thickness')} per edge`]],
    ],
    warnings: [],
  };
  printReport(withFindings(report, [...etchFindings, ...findings]), flags.json);
}

export const exportCommand = withFabricationFlags(new Command('export'))
  .description("write a design's Gerber, drill, DXF, film, KiCad and other fabrication files")
  .argument('<project>')
  .option(...DESIGN_FLAG)
  .option(
    '--etch-allowance <length>',
    "per edge (default: the project's, which is half the copper's thickness unless set)",
  )
  .requiredOption('--out <folder>', 'where to write; it is made if need be')
  .option(...FORCE_FLAG)
  .option(...JSON_FLAG)
  .action(exportDesign);
