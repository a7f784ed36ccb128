import { Command } from 'commander';
import { type ArrayAnalysis, analyseArray } from '../../core/antennas/analyse-array.ts';
import { type ArraySpec, errorParameters, USUAL_ERRORS } from '../../core/antennas/array-spec.ts';
import { elementKinds } from '../../core/antennas/elements.ts';
import { envelopeOf } from '../../core/antennas/envelope.ts';
import { patternMsi, patternTable } from '../../core/antennas/exports.ts';
import { envelopeRows, figureRows } from '../../core/antennas/figure-rows.ts';
import { shapeKinds } from '../../core/antennas/geometries.ts';
import { scanLossDb } from '../../core/antennas/scan.ts';
import { taperKinds } from '../../core/antennas/tapers.ts';
import { abs, arg, type Complex, complexList, complexPairs } from '../../core/numerics/complex.ts';
import { toDegrees } from '../../core/numerics/scalar.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { withSolvedPatches } from '../../core/project/array-patches.ts';
import { linkedTo } from '../../core/project/arrays.ts';
import { emptyProject } from '../../core/project/project.ts';
import { csvText } from '../../core/text/csv.ts';
import { formatFixed } from '../../core/units/format.ts';
import { type ArrayFlags, arrayFromFlags, overriddenByFlags } from '../array-flags.ts';
import { chooseArray } from '../choose.ts';
import { printPlan } from '../field-flags.ts';
import { withFieldPool } from '../field-pool.ts';
import { readProject, writeOutput } from '../files.ts';
import { eachFlag, JSON_FLAG } from '../flags.ts';
import { kindsUsage, parameterFlag } from '../kind-flags.ts';
import { printReport, type Report, type Row } from '../report.ts';

interface PatternFlags extends ArrayFlags {
  readonly array?: string;
  readonly design?: string;
  readonly em?: boolean;
  readonly errors?: string;
  readonly out?: string;
  readonly json?: boolean;
}

/** The table for people lists no more weights than this. */
const LISTED_WEIGHTS = 64;

function errorsFlag(text: string): ArraySpec['errors'] {
  const [values, parameters] = [text.split(':'), Object.entries(errorParameters)];
  if (values.length > parameters.length) throw new InputError(`--errors: “${text}” has too many values`);
  const given = values.map((value, index) => [
    parameters[index][0],
    parameterFlag('--errors', value, parameters[index][1]),
  ]);
  return { ...USUAL_ERRORS, phaseDeg: 0, ...Object.fromEntries(given) };
}

function weightRows(weights: readonly Complex[]): Row[] {
  if (weights.length > LISTED_WEIGHTS) return [[`--json lists the ${weights.length} weights.`]];
  return [
    ['Element', 'Amplitude', 'Phase'],
    ...weights.map((weight, index) => [
      `${index + 1}`,
      formatFixed(abs(weight), 4),
      `${formatFixed(toDegrees(arg(weight)), 2)}°`,
    ]),
  ];
}

function patternReport(
  analysis: ArrayAnalysis,
  errors: ArraySpec['errors'],
  read: readonly string[],
): Report {
  const { directivityDbi, gainDbi, realisedGainDbi, beam, weights, activeReflections } = analysis;
  const { frequencyHz, widthAcrossDeg, frontToBackDb, crossPolarDb, farFieldM } = analysis;
  const { anglesDeg: _angles, dbi: _dbi, ...cut } = analysis.cut;
  const scanLoss = scanLossDb(analysis);
  const envelope = errors && envelopeOf(analysis, analysis.cut, errors);
  return {
    json: {
      frequencyHz,
      directivityDbi,
      gainDbi,
      realisedGainDbi,
      beam,
      cut,
      widthAcrossDeg,
      frontToBackDb,
      crossPolarDb,
      scanLossDb: scanLoss,
      farFieldM,
      weights: complexPairs(weights),
      activeReflections: activeReflections && complexPairs(activeReflections),
      errors: envelope && {
        peakDb: envelope.peakDb,
        pointingDeg: envelope.pointingDeg,
        sidelobeDb: envelope.sidelobeDb,
      },
    },
    tables: [
      figureRows(analysis, scanLoss),
      ...(envelope ? [envelopeRows(envelope)] : []),
      weightRows(complexList(weights)),
    ],
    warnings: [...read, ...analysis.warnings],
  };
}

function writerFor(path: string): (analysis: ArrayAnalysis) => string {
  if (/\.csv$/i.test(path)) return (analysis) => csvText(patternTable(analysis));
  if (/\.(msi|pln)$/i.test(path)) return patternMsi;
  throw new InputError('--out writes a .csv or an .msi file', { file: path });
}

async function pattern(path: string | undefined, flags: PatternFlags): Promise<void> {
  if (path === undefined && (flags.array ?? flags.design) !== undefined)
    throw new InputError('--array and --design choose from a project file, but none is given');
  // Before a solve, which may be long.
  const out = flags.out === undefined ? undefined : { path: flags.out, text: writerFor(flags.out) };
  const errors = flags.errors === undefined ? undefined : errorsFlag(flags.errors);
  const project = path === undefined ? emptyProject() : readProject(path);
  const read: string[] = [];
  const warn = (warning: string): void => void read.push(warning);
  let array =
    path === undefined
      ? arrayFromFlags(flags, warn)
      : overriddenByFlags(project, chooseArray(project, flags), flags, warn);
  if (flags.em) {
    const asked = array;
    const solved = await withFieldPool((controls) =>
      withSolvedPatches(project, asked, { ...controls, onPlan: printPlan }),
    );
    array = solved.array;
    read.push(...solved.warnings);
  }
  const analysis = analyseArray(array, linkedTo(project, array));
  const report = patternReport(analysis, errors ?? array.errors, read);
  const { positions, weights, elementFile, coupling } = flags;
  if (out) writeOutput(out.path, out.text(analysis), path, positions, weights, elementFile, coupling);
  printReport(report, flags.json);
}

export const patternCommand = new Command('pattern')
  .description("print an array's directivity, gain, beam, sidelobes and weights")
  .argument('[project]', 'a project file; the flags override what it stores')
  .option('--array <name>', "which of the project's arrays")
  .option('--design <name>', 'instead, the array that this feed or board is for')
  .option('--linear <n>', 'a line of N elements along x')
  .option('--planar <nxm>', 'N columns along x by M rows along y')
  .option('--geometry <name[:values]>', kindsUsage(shapeKinds))
  .option('--positions <file>', 'a list of x, y and z, and perhaps facings and weights')
  .option('--weights <file>', 'a list of amplitudes and phases, one element to a row')
  .option('--spacing <length>', 'between elements (default: 0.5lambda)')
  .option('--f <frequency>', 'what the phases are set for; needed with any physical length')
  .option('--at <frequency>', 'look at the pattern at another frequency')
  .option('--element <name>', kindsUsage(elementKinds))
  .option('--element-file <file>', 'a pattern from NEC, MININEC, HFSS, CST, MSI or CSV')
  .option('--steer <theta[,phi]>', 'direction of the beam in degrees, θ from +z and φ from +x')
  .option('--delay', 'steer by true delay')
  .option('--phase-step <x[,y]>', 'degrees added from each element to the next along +x and +y')
  .option('--taper <name[:db]>', kindsUsage(taperKinds))
  .option('--null <theta[,phi]>', 'a direction to send nothing to; once for each', eachFlag)
  .option('--phase-bits <n>', 'round the phases to so many bits')
  .option('--amplitude-step <db>', 'round the amplitudes to this step')
  .option('--input <n>', 'which input of the feeding design is driven')
  .option('--set <name=value>', 'a control of the feeding design; once for each', eachFlag)
  .option(
    '--coupling <wires|solved|none|file>',
    'by wire theory, by the field solver, or from a Touchstone file with a port for each element',
  )
  .option('--em', 'solve the field of the project’s patch, and of all the patches for --coupling solved')
  .option('--undo-coupling', 'use the weights that cancel it')
  .option(
    '--errors <db[:deg[:share[:trials[:seed]]]]>',
    'random errors of amplitude and phase, and a share of failed elements',
  )
  .option('--out <file>', 'write the gain as .csv, or as .msi')
  .option(...JSON_FLAG)
  .action(pattern);
