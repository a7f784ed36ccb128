import { basename } from 'node:path';
import { Command, Option } from 'commander';
import { specFindings } from '../../core/matching/figures.ts';
import { compare, readingsOf } from '../../core/measurements/compare.ts';
import { fitBoard } from '../../core/measurements/fit.ts';
import { formatEstimate, isDetermined } from '../../core/measurements/fit-warnings.ts';
import {
  type Extension,
  MAX_DELAY_S,
  MAX_LOSS_DB,
  type Unknown,
  unknowns,
} from '../../core/measurements/measurement.ts';
import { proposeTrim, verdictText } from '../../core/measurements/trim.ts';
import { readNetworkFile } from '../../core/networks/read-network-file.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { withItem } from '../../core/project/edits.ts';
import {
  needsPort,
  newMeasurement,
  overlayOf,
  withExtensions,
  withFit,
  withTrim,
} from '../../core/project/measurements.ts';
import type { Dimension } from '../../core/units/dimensions.ts';
import { formatFixed, formatNumber, formatQuantity } from '../../core/units/format.ts';
import { readBytes } from '../../electron/files.ts';
import { chooseMatch } from '../choose.ts';
import { figureKeys } from '../design-figures.ts';
import { readProject, writeProject } from '../files.ts';
import { DESIGN_FLAG, JSON_FLAG, quantityFlag, wordFlag } from '../flags.ts';
import { printReport } from '../report.ts';

interface FitFlags {
  readonly design?: string;
  readonly port?: '1' | '2';
  readonly delay?: string;
  readonly loss?: string;
  readonly hold?: string;
  readonly apply?: 'fit' | 'trim';
  readonly out?: string;
  readonly json?: boolean;
}

/** `A:B` for the board's two ports, or one value for both. */
function perPort(
  flag: string,
  text: string | undefined,
  dimension: Dimension,
  low: number,
  high: number,
): number[] {
  const values = text?.split(':').map((part) => quantityFlag(flag, part, dimension)) ?? [0];
  if (values.length > 2) throw new InputError(`${flag}: give one value, or two with a colon between them`);
  if (values.some((value) => value < low || value > high))
    throw new InputError(
      `${flag}: must be from ${formatQuantity(low, dimension)} to ${formatQuantity(high, dimension)}`,
    );
  return [values[0], values[values.length - 1]];
}

function extensionsFrom({ delay, loss }: FitFlags): Extension[] {
  const losses = perPort('--loss', loss, 'decibels', 0, MAX_LOSS_DB);
  return perPort('--delay', delay, 'time', -MAX_DELAY_S, MAX_DELAY_S).map((delayS, port) => ({
    delayS,
    lossDb: losses[port],
  }));
}

/** A loss that is given is known: unlike a delay, it is no place to start a search from. */
function heldFrom({ hold, loss }: FitFlags): Unknown[] {
  const held = (hold?.split(',') ?? []).map((word) => wordFlag('--hold', word, unknowns));
  return unknowns.filter((unknown) => held.includes(unknown) || (unknown === 'loss' && loss !== undefined));
}

function fitMeasurement(path: string, file: string, flags: FitFlags): void {
  if (flags.apply && !flags.out) throw new InputError('--apply needs --out, the project file to write');
  const project = readProject(path);
  const design = chooseMatch(project, flags.design);
  const read = readNetworkFile(readBytes(file), file);
  if (!flags.port && needsPort(project, design, read.network))
    throw new InputError('say with --port 1 or --port 2 which port of the board this is', { file });
  const given = {
    ...newMeasurement(project, design, read.network, basename(file), flags.port === '2' ? 2 : 1),
    extensions: extensionsFrom(flags),
    held: heldFrom(flags),
  };
  const overlay = overlayOf(project, given);
  const fit = fitBoard(overlay);
  const trim = proposeTrim(overlay, fit);
  const { figures, warnings } = compare(overlay, fit);
  const misses = specFindings(design.spec, figures).map(({ message }) => message);

  const written: string[][] = [];
  if (flags.out) {
    const measurement = fit.explains ? withExtensions(given, fit.extensions) : given;
    let next = withItem(project, 'measurements', measurement);
    if (flags.apply === 'trim') next = withTrim(next, measurement, trim);
    if (flags.apply === 'fit') {
      const applied = withFit(next, measurement, fit);
      next = applied.project;
      written.push([applied.summary]);
    }
    writeProject(flags.out, next, file);
    written.push([`Written: ${flags.out}`]);
  }

  const { asBuilt, estimates, residual } = fit;
  const after = readingsOf(overlay, trim.figures);
  const json = {
    project: flags.out,
    design: design.name,
    meetsSpec: misses.length === 0,
    measured: figureKeys(figures),
    fit: {
      epsR: asBuilt.epsR,
      heightM: asBuilt.heightM,
      overEtchM: asBuilt.overEtchM,
      tanDelta: asBuilt.tanDelta,
      extensions: fit.extensions,
      estimates: estimates.map((estimate) => {
        const { key, value, uncertainty } = estimate;
        return { key, value, uncertainty, determined: isDetermined(estimate) };
      }),
      residual,
      explains: fit.explains,
    },
    trim: {
      verdict: trim.verdict,
      steps: trim.instructions.map(({ owner, action, text }) => ({ part: owner, action, text })),
      predicted: figureKeys(trim.figures),
    },
  };
  const tables = [
    [
      ['', 'Expected', 'Fitted'],
      ...estimates.map((estimate) => [
        estimate.label,
        formatQuantity(estimate.expected, estimate.dimension),
        formatEstimate(estimate),
      ]),
      ['RMS residual', formatNumber(residual.before, 2), formatNumber(residual.after, 2)],
    ],
    [
      ['', 'Measured', 'After the trim'],
      ...readingsOf(overlay, figures).map(({ label, valueDb }, k) => [
        `Worst ${label}`,
        ...[valueDb, after[k].valueDb].map((value) => `${formatFixed(value, 2)} dB`),
      ]),
    ],
    [[verdictText(trim)], ...trim.instructions.map(({ text }, k) => [`${k + 1}. ${text}`]), ...written],
  ];
  printReport(
    {
      json,
      tables,
      warnings: [...read.warnings, ...warnings, ...fit.warnings, ...misses],
      missed: misses.length > 0,
    },
    flags.json,
  );
}

export const fitCommand = new Command('fit')
  .description('fit the substrate and etch to a measured board, and propose a trim')
  .argument('<project>')
  .argument('<measurement>', 'a Touchstone, CITI or CSV file of one or two ports')
  .option(...DESIGN_FLAG)
  .addOption(
    new Option('--port <n>', "the board's port that the file's first port was on").choices(['1', '2']),
  )
  .option('--delay <time[:time]>', "each port's extension, one way, about which the fit searches")
  .option('--loss <dB[:dB]>', "each extension's loss, one way, which is then held")
  .option('--hold <names>', `what not to vary, of ${unknowns.join(',')}`)
  .addOption(
    new Option('--apply <what>', 'also put the fit, or the trim, into the project').choices(['fit', 'trim']),
  )
  .option('--out <project>', 'write the project with the measurement in it')
  .option(...JSON_FLAG)
  .action(fitMeasurement);
