import { Command } from 'commander';
import {
  DEFAULT_REQUIREMENT,
  type Limits,
  limitFields,
  limitKeys,
} from '../../core/generators/shifters/requirement.ts';
import { adopt } from '../../core/project/edits.ts';
import { emptyProject } from '../../core/project/project.ts';
import {
  ASPECT_HEADINGS,
  aspects,
  aspectTexts,
  type BuiltShifter,
  POWER_NOTE,
  shifterKinds,
  shifterRow,
} from '../../core/project/shifter-comparison.ts';
import { formatBand, formatQuantity } from '../../core/units/format.ts';
import { LIBRARY_FLAG, readLibrary } from '../files.ts';
import { bandFlag, flagOf, JSON_FLAG, optionNameOf, quantityFlag } from '../flags.ts';
import { printReport, type Row } from '../report.ts';
import { addBoardFlags, type BoardOptions, boardFromFlags } from '../substrate-flags.ts';

interface ShifterFlags extends BoardOptions {
  readonly band?: string;
  readonly library?: string;
  readonly json?: boolean;
}

const limitText = (key: keyof Limits, limits: Limits): string =>
  formatQuantity(limits[key], limitFields[key].dimension);

function tableRow(row: BuiltShifter & { kind: string }): Row {
  const misses = [
    ...aspects.filter((aspect) => !row.meets[aspect]),
    ...(row.faults.length > 0 ? ['see below'] : []),
  ];
  return [
    row.kind,
    ...aspects.map((aspect) => aspectTexts(row)[aspect]),
    row.control,
    misses.join(', ') || 'nothing',
  ];
}

function compare(flags: ShifterFlags): void {
  const requirement = { ...DEFAULT_REQUIREMENT };
  if (flags.band !== undefined) requirement.band = bandFlag('--band', flags.band);
  for (const key of limitKeys) {
    const text: string | undefined = Reflect.get(flags, optionNameOf(key));
    if (text !== undefined) requirement[key] = quantityFlag(flagOf(key), text, limitFields[key].dimension);
  }
  const { substrate, warnings } = boardFromFlags(flags, readLibrary(flags.library).substrates);
  const { project, id: substrateId } = adopt(emptyProject(), 'substrates', substrate);
  const rows = shifterKinds.map(({ kind, label }) => ({
    kind,
    label,
    ...shifterRow(project, kind, substrateId, requirement),
  }));
  const { band, ...limits } = requirement;
  const remarks = rows.flatMap((row) =>
    ('fault' in row ? [`Cannot be built: ${row.fault}`] : [...row.faults, ...row.warnings]).map((remark) => [
      row.kind,
      remark,
    ]),
  );
  printReport(
    {
      json: { bandHz: [band.lowHz, band.highHz], requirement: limits, shifters: rows, notes: [POWER_NOTE] },
      tables: [
        [
          ['Band', formatBand(band.lowHz, band.highHz)],
          ...limitKeys.map((key) => [limitFields[key].label, limitText(key, limits)]),
        ],
        [
          ['Kind', ...ASPECT_HEADINGS, 'Control', 'Misses'],
          ...rows.flatMap((row) => ('fault' in row ? [] : [tableRow(row)])),
        ],
        remarks,
        [[`note: ${POWER_NOTE}`]],
      ],
      warnings,
      missed: !rows.some((row) => 'meetsAll' in row && row.meetsAll),
    },
    flags.json,
  );
}

const command = new Command('shifters')
  .description('generate every kind of phase shifter for one requirement, and compare them')
  .option(
    '--band <lo:hi>',
    `the band that the requirement holds over (default: ${formatBand(DEFAULT_REQUIREMENT.band.lowHz, DEFAULT_REQUIREMENT.band.highHz)})`,
  );
for (const key of limitKeys)
  command.option(
    `${flagOf(key)} <value>`,
    `${limitFields[key].label.toLowerCase()} (default: ${limitText(key, DEFAULT_REQUIREMENT)})`,
  );

export const shiftersCommand = addBoardFlags(command)
  .option(...LIBRARY_FLAG)
  .option(...JSON_FLAG)
  .action(compare);
