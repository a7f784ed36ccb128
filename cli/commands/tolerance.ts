import { Command } from 'commander';
import { assess } from '../../core/matching/assess.ts';
import { MAX_TRIALS, MIN_TRIALS } from '../../core/matching/match-design.ts';
import { DEFAULT_MONTE_CARLO, monteCarlo, mostFailed } from '../../core/matching/tolerance/monte-carlo.ts';
import { MAX_SEED } from '../../core/numerics/random.ts';
import { contextOf } from '../../core/project/boards.ts';
import { formatFixed, formatShare } from '../../core/units/format.ts';
import { chooseMatch } from '../choose.ts';
import { withFindings } from '../design-figures.ts';
import { readProject } from '../files.ts';
import { DESIGN_FLAG, JSON_FLAG, wholeFlag } from '../flags.ts';
import { printReport } from '../report.ts';

interface ToleranceFlags {
  readonly design?: string;
  readonly trials?: string;
  readonly seed?: string;
  readonly json?: boolean;
}

const decibels = (level: number): string => `${formatFixed(level, 2)} dB`;

function countYield(path: string, flags: ToleranceFlags): void {
  const project = readProject(path);
  const design = chooseMatch(project, flags.design);
  const stored = design.monteCarlo ?? DEFAULT_MONTE_CARLO;
  const trials = wholeFlag('--trials', flags.trials ?? String(stored.trials), MIN_TRIALS, MAX_TRIALS);
  const seed = flags.seed === undefined ? stored.seed : wholeFlag('--seed', flags.seed, 0, MAX_SEED);
  const context = contextOf(project, design);
  const result = monteCarlo({ ...design, monteCarlo: { trials, seed } }, context.site.board);
  const { share, interval, tallies, influences, nominal } = result;
  const { meetsSpec, findings } = assess(design, context);
  const failsMost = mostFailed(result)?.label;
  const effects = [
    ...(nominal.response.ports > 1 ? [['Gain falls', 'gainDropDb'] as const] : []),
    ...(tallies.some(({ measure }) => measure === 'noise') ? [['Noise rises', 'noiseRiseDb'] as const] : []),
  ];
  const report = {
    json: {
      design: design.name,
      trials,
      seed,
      yield: share,
      interval,
      meetsSpec,
      failsMost: failsMost ?? null,
      specs: tallies.map(({ label, limitDb, levelDb, worstDb, failing }) => ({
        name: label,
        limitDb,
        nominalDb: levelDb,
        worstDb,
        failing,
      })),
      influences: influences.map(({ label, isAssumed, owner: _owner, ...rest }) => ({
        name: label,
        assumed: isAssumed,
        ...rest,
      })),
    },
    tables: [
      [
        ['Yield', `${formatShare(share)} of ${trials} boards, seed ${seed}`],
        ['95 % interval', interval.map(formatShare).join(' to ')],
        ['Fails most', failsMost ?? 'nothing'],
      ],
      [
        ['Spec', 'Limit', 'As drawn', 'Worst board', 'Boards that miss'],
        ...tallies.map(({ label, limitDb, levelDb, worstDb, failing }) => [
          label,
          ...[limitDb, levelDb, worstDb].map(decibels),
          formatShare(failing),
        ]),
      ],
      [
        ['Parameter', 'Tolerance', 'Γ moves', ...effects.map(([title]) => title)],
        ...influences.map((influence) => [
          influence.label,
          influence.isAssumed ? `${influence.range}, assumed` : influence.range,
          formatFixed(influence.shift, 3),
          ...effects.map(([, key]) => decibels(influence[key])),
        ]),
      ],
    ],
    warnings: [],
  };
  printReport(withFindings(report, findings), flags.json);
}

export const toleranceCommand = new Command('tolerance')
  .description('count how many built boards meet the spec, and find which tolerance matters most')
  .argument('<project>')
  .option(...DESIGN_FLAG)
  .option('--trials <count>', `how many boards; the design's own, or ${DEFAULT_MONTE_CARLO.trials}`)
  .option('--seed <number>', "picks the boards; the design's own, or 1")
  .option(...JSON_FLAG)
  .action(countYield);
