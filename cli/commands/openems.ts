import { Command } from 'commander';
import { openEmsModel } from '../../core/field/openems/model.ts';
import type { MeshSetting } from '../../core/field/problem.ts';
import { designField } from '../../core/project/field-jobs.ts';
import { chooseByName } from '../choose.ts';
import { frequenciesOf } from '../cosimulate.ts';
import { readProject } from '../files.ts';
import { DEFAULT_POINTS, DESIGN_FLAG, JSON_FLAG, sweepFlag } from '../flags.ts';
import { writeOpenEms } from '../openems-files.ts';
import { FORCE_FLAG, type FolderFlags } from '../output-folder.ts';
import { printReport } from '../report.ts';
import { designMeshOption, withMesh } from '../solved-designs.ts';

interface OpenEmsFlags extends FolderFlags {
  readonly design?: string;
  readonly sweep?: string;
  readonly mesh?: MeshSetting;
  readonly json?: boolean;
}

function exportModel(path: string, flags: OpenEmsFlags): void {
  const project = readProject(path);
  const design = withMesh(chooseByName(project.designs, flags.design, 'design'), flags.mesh);
  const frequencyHz = frequenciesOf(
    flags.sweep === undefined
      ? { ...design.band, points: DEFAULT_POINTS }
      : sweepFlag('--sweep', flags.sweep),
  );
  const { problem, portLabels, warnings } = designField(project, design, frequencyHz);
  const model = openEmsModel(problem, frequencyHz, { name: design.name, portLabels });
  const report = writeOpenEms(flags, model, portLabels);
  printReport(
    {
      json: { design: design.name, ...report.json },
      tables: [
        ...report.tables,
        [['That is the copper alone. `etchwave simulate --copper FILE` joins the parts to it.']],
      ],
      warnings: [...warnings, ...report.warnings],
    },
    flags.json,
  );
}

export const openEmsCommand = new Command('openems')
  .description("write a design's copper as a model for openEMS")
  .argument('<project>')
  .option(...DESIGN_FLAG)
  .option('--sweep <lo:hi:points>', `default: the design's band in ${DEFAULT_POINTS} points`)
  .addOption(designMeshOption())
  .requiredOption('--out <folder>', 'where to write; it is made if need be')
  .option(...FORCE_FLAG)
  .option(...JSON_FLAG)
  .action(exportModel);
