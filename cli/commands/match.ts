import { Command, Option } from 'commander';
import { packageNames } from '../../core/components/packages.ts';
import { pinRoles } from '../../core/components/pins.ts';
import { withFreeDampers } from '../../core/cosimulation/added-dampers.ts';
import type { MeshSetting } from '../../core/field/problem.ts';
import { boundsOf } from '../../core/geometry/plane.ts';
import { type Assessment, assess } from '../../core/matching/assess.ts';
import { feedStyles, type MatchDesign, partStyles } from '../../core/matching/match-design.ts';
import { elementRows, figureRows } from '../../core/matching/rows.ts';
import { type Synthesis, synthesise } from '../../core/matching/synthesis/synthesise.ts';
import type { Board } from '../../core/parts/board.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { boardOf, contextOf } from '../../core/project/boards.ts';
import { itemOf, withItem } from '../../core/project/edits.ts';
import { type Correction, correctLayout } from '../../core/project/field-correction.ts';
import type { Project } from '../../core/project/project.ts';
import { formatBand, formatFixed } from '../../core/units/format.ts';
import { formatSides } from '../../core/units/lengths.ts';
import { figureKeys, responseKeys, withFindings } from '../design-figures.ts';
import { LIBRARY_FLAG, writeProject } from '../files.ts';
import { eachFlag, JSON_FLAG } from '../flags.ts';
import { type BriefFlags, briefFromFlags } from '../match-brief.ts';
import { printReport } from '../report.ts';
import { changeTable, designMeshOption, withMesh, withSolver } from '../solved-designs.ts';
import { addSpecFlags } from '../spec-flags.ts';
import { addBoardFlags } from '../substrate-flags.ts';
import { galleryTable, stabiliserTables, synthesisKeys } from '../synthesis-report.ts';

interface MatchFlags extends BriefFlags {
  readonly out: string;
  readonly em?: boolean;
  readonly mesh?: MeshSetting;
  readonly gallery?: boolean;
  readonly pick: string;
  readonly json?: boolean;
}

/** A match that was found, and how it does. */
interface Found {
  readonly synthesis: Synthesis;
  readonly design: MatchDesign;
  readonly assessment: Assessment;
  readonly correction?: Correction;
  readonly warnings: readonly string[];
}

function pickFrom(brief: MatchDesign, board: Board, flags: MatchFlags): Pick<Found, 'synthesis' | 'design'> {
  const synthesis = synthesise(brief, board, { everyFamily: flags.gallery });
  const picked = synthesis.candidates[Number(flags.pick) - 1];
  if (!picked)
    throw new InputError(`--pick: “${flags.pick}” is not a rank from 1 to ${synthesis.candidates.length}`);
  return { synthesis, design: picked.design };
}

function byModel(project: Project, brief: MatchDesign, flags: MatchFlags): Found {
  const { synthesis, design } = pickFrom(brief, boardOf(project, brief), flags);
  return { synthesis, design, assessment: assess(design, contextOf(project, design)), warnings: [] };
}

const byField = (project: Project, brief: MatchDesign, flags: MatchFlags): Promise<Found> =>
  withSolver(async (solver) => {
    const { synthesis, design: start } = pickFrom(brief, boardOf(project, brief), flags);
    const correction = await correctLayout(project, withFreeDampers(start), solver);
    const { design, copper } = correction;
    const assessment = await solver.assess(project, design, copper);
    return {
      synthesis,
      design,
      assessment,
      correction,
      warnings: [...solver.warnings(), ...correction.warnings],
    };
  });

async function match(device: string, flags: MatchFlags): Promise<void> {
  if (flags.mesh && !flags.em) throw new InputError('--mesh is for the field solver, so add --em');
  const { project, brief, warnings } = briefFromFlags(device, flags);
  const { band, spec } = brief;
  const board = boardOf(project, brief);
  const found = flags.em
    ? await byField(project, withMesh(brief, flags.mesh), flags)
    : byModel(project, brief, flags);
  const { synthesis, design, correction } = found;
  const { figures, meetsSpec, findings, layout } = found.assessment;
  const { right, top } = boundsOf(layout.artwork.outline);
  const sizeM = [right, top];
  writeProject(
    flags.out,
    withItem(project, 'designs', design),
    device,
    ...(flags.stage ?? []),
    flags.library,
  );

  const summary = [
    ['Band', formatBand(band.lowHz, band.highHz)],
    ['Substrate', itemOf(project, 'substrates', brief.substrateId).name],
    ...figureRows(figures, spec),
    ...synthesis.limitsDb.flatMap((limitDb = Infinity, port) =>
      limitDb < 2 * spec.returnLossDb
        ? [[`Bode-Fano limit of S${port + 1}${port + 1}`, `${formatFixed(-limitDb, 1)} dB`]]
        : [],
    ),
    ...(correction
      ? [
          [
            'Judged by',
            `its solved copper, solved ${correction.solves === 1 ? 'once' : `${correction.solves} times`}`,
          ],
        ]
      : []),
    ['Spec', meetsSpec ? 'met' : 'missed'],
    ['Board', formatSides(sizeM, 1)],
    ['Written', flags.out],
  ];
  const report = {
    json: {
      project: flags.out,
      design: design.name,
      meetsSpec,
      ...figureKeys(figures),
      boardM: sizeM,
      ...synthesisKeys(synthesis),
      ...(correction && {
        solves: correction.solves,
        changes: correction.changes,
        before: responseKeys(correction.before),
      }),
    },
    tables: [
      ...(flags.gallery ? [galleryTable(synthesis)] : []),
      ...stabiliserTables(synthesis),
      ...(correction ? [changeTable(correction)] : []),
      elementRows(design, board),
      summary,
    ],
    warnings: [...warnings, ...found.warnings],
  };
  printReport(withFindings(report, findings), flags.json);
}

export const matchCommand = addBoardFlags(
  addSpecFlags(
    new Command('match')
      .description('design a board that matches a one- or two-port over a band')
      .argument(
        '<device>',
        'a Touchstone file or a table, the name of a library part, or an impedance such as 25+j10',
      )
      .requiredOption('--band <lo:hi>', 'such as 5.15GHz:5.35GHz')
      .requiredOption('--out <project>', 'the project file to write'),
  )
    .option('--stage <device>', 'a device to follow the first; repeat it for more', eachFlag)
    .addOption(
      new Option('--parts <style>', 'what to match with (default: by frequency)').choices(partStyles),
    )
    .addOption(
      new Option('--feed <style>', 'of the supply feeds (default: by frequency)').choices(feedStyles),
    )
    .option('--em', 'solve the copper, and correct it until that meets the spec')
    .addOption(designMeshOption())
    .option('--gallery', 'list the best board of every kind of network')
    .option('--pick <rank>', 'which of the ranked boards to write', '1')
    .option('--package <name>', packageNames.join(', '))
    .option('--pins <roles>', `from pin 1, with commas between: ${pinRoles.join(', ')}`),
)
  .option(...LIBRARY_FLAG)
  .option(...JSON_FLAG)
  .action(match);
