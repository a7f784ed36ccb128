import { basename } from 'node:path';
import { Command, Option } from 'commander';
import type { FieldWorker } from '../../core/field/jobs.ts';
import { openEmsModel } from '../../core/field/openems/model.ts';
import { type FieldPlan, type Machine, planField } from '../../core/field/plan.ts';
import type { FieldControls } from '../../core/field/pool.ts';
import type { FieldPort, MeshSetting } from '../../core/field/problem.ts';
import { driveField } from '../../core/field/solve.ts';
import { point } from '../../core/geometry/plane.ts';
import { UNITS_M } from '../../core/import/reading.ts';
import { mediumOf } from '../../core/lines/media.ts';
import { writeTouchstone } from '../../core/networks/touchstone/write.ts';
import { ONE, ZERO } from '../../core/numerics/complex.ts';
import { linspace, powerDb, toDegrees } from '../../core/numerics/scalar.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { parseNumber } from '../../core/text/numbers.ts';
import { formatBand, formatFixed, formatQuantity } from '../../core/units/format.ts';
import { VERSION } from '../../core/version.ts';
import { type CopperFlags, readCopper } from '../copper-files.ts';
import { meshOption, solveAloud } from '../field-flags.ts';
import { withFieldPool } from '../field-pool.ts';
import { checkTouchstoneName, LIBRARY_FLAG, readLibrary, writeOutput } from '../files.ts';
import { JSON_FLAG, positiveFlag, quantityFlag, sweepFlag } from '../flags.ts';
import { writeOpenEms } from '../openems-files.ts';
import { FORCE_FLAG } from '../output-folder.ts';
import { printReport, type Row } from '../report.ts';
import { addBoardFlags, type BoardOptions, boardFromFlags } from '../substrate-flags.ts';

interface EmFlags extends BoardOptions, CopperFlags {
  readonly port?: readonly string[];
  readonly probe?: readonly string[];
  readonly sweep: string;
  readonly mesh: MeshSetting;
  readonly farField?: string;
  readonly library?: string;
  readonly out?: string;
  readonly openems?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

/** Lengths parted by commas, in mm unless they carry a unit. */
function lengthsFlag(flag: string, text: string, form: string): number[] {
  const fields = text.split(',');
  if (fields.length !== form.split(',').length)
    throw new InputError(`${flag}: “${text}” is not ${form}; give millimetres, with decimal points`);
  return fields.map((field) => {
    const millimetres = parseNumber(field);
    return millimetres === undefined ? quantityFlag(flag, field, 'length') : millimetres * UNITS_M.mm;
  });
}

function portsOf({ port = [], probe = [] }: EmFlags): FieldPort[] {
  if (port.length + probe.length === 0)
    throw new InputError(
      'give at least one --port X,Y, the middle of a straight copper edge, or --probe X,Y,D',
    );
  return [
    ...port.map((text): FieldPort => {
      const [x, y] = lengthsFlag('--port', text, 'X,Y');
      return { kind: 'edge', at: point(x, y) };
    }),
    ...probe.map((text): FieldPort => {
      const [x, y, diameterM] = lengthsFlag('--probe', text, 'X,Y,D');
      return { kind: 'probe', at: point(x, y), diameterM };
    }),
  ];
}

/** With port 1 driven and the others matched. */
async function antennaFigures(
  plan: FieldPlan,
  frequencyHz: number,
  controls: FieldControls,
): Promise<{ keys: Record<string, number>; rows: Row[] }> {
  const waves = plan.problem.ports.map((_, port) => (port === 0 ? ONE : ZERO));
  const { farField } = await driveField(plan, { waves, frequencyHz, farField: true }, controls);
  if (!farField) throw new RangeError('open copper has no far field');
  const { peakGain, peakTheta, peakPhi, efficiency, acceptedShare } = farField;
  const keys = {
    frequencyHz,
    gainDbi: powerDb(peakGain),
    realisedGainDbi: powerDb(peakGain * acceptedShare),
    directivityDbi: powerDb(peakGain / efficiency),
    efficiency,
    thetaDeg: Math.round(toDegrees(peakTheta)),
    phiDeg: Math.round(toDegrees(peakPhi)),
  };
  const rows = [
    ['Far field', `at ${formatQuantity(frequencyHz, 'frequency')}, from port 1`],
    ['Gain', `${formatFixed(keys.gainDbi, 2)} dBi toward θ ${keys.thetaDeg}°, φ ${keys.phiDeg}°`],
    ['Realised gain', `${formatFixed(keys.realisedGainDbi, 2)} dBi`],
    ['Directivity', `${formatFixed(keys.directivityDbi, 2)} dBi`],
    ['Efficiency', `${formatFixed(100 * efficiency, 1)} %`],
  ];
  return { keys, rows };
}

async function solveArtwork(
  path: string,
  flags: EmFlags,
  machine: Machine,
  pool: FieldWorker[],
): Promise<void> {
  const { substrate, warnings } = boardFromFlags(flags, readLibrary(flags.library).substrates);
  const ports = portsOf(flags);
  const { lowHz, highHz, points } = sweepFlag('--sweep', flags.sweep);
  const farHz =
    flags.farField === undefined ? undefined : positiveFlag('--far-field', flags.farField, 'frequency');
  if (farHz !== undefined && mediumOf(substrate).isCovered)
    throw new InputError('--far-field: a stripline does not radiate');
  if (farHz !== undefined && (farHz < lowHz || farHz > highHz))
    throw new InputError(`--far-field: “${flags.farField}” is outside the sweep`);
  const { copper, vias, warnings: ofFiles } = readCopper(path, flags);
  const problem = { stackUp: substrate, copper, vias, ports, mesh: flags.mesh };
  const frequencyHz = linspace(lowHz, highHz, points);
  if (flags.openems !== undefined) {
    const portLabels = [...(flags.port ?? []), ...(flags.probe ?? [])];
    const model = openEmsModel(problem, frequencyHz, { name: basename(path), portLabels });
    const report = writeOpenEms({ out: flags.openems, force: flags.force }, model, portLabels);
    return printReport({ ...report, warnings: [...warnings, ...ofFiles, ...report.warnings] }, flags.json);
  }
  if (flags.out === undefined)
    throw new InputError('give --out FILE to solve the copper, or --openems FOLDER');
  checkTouchstoneName(flags.out, basename(path), ports.length);

  const plan = planField(problem, frequencyHz, machine);
  const solution = await solveAloud(plan, { pool });
  const antenna = farHz && (await antennaFigures(plan, farHz, { pool }));
  const { network, solvedHz, meshError = 0, sweepError } = solution;
  const comments = [
    `Etchwave ${VERSION}: ${basename(path)} on ${substrate.name}, solved on the ${flags.mesh} mesh`,
  ];
  writeOutput(flags.out, writeTouchstone(network, { comments }), path, ...(flags.drill ?? []), flags.library);

  const { unknowns } = plan;
  const table = [
    ['Written', `${flags.out}, ${points} points over ${formatBand(lowHz, highHz)}`],
    ['Mesh', `${flags.mesh}, ${unknowns} unknowns; error in S about ${formatFixed(meshError, 3)}`],
    ['Solved', `${solvedHz.length} of the frequencies; error in S about ${formatFixed(sweepError, 4)}`],
  ];
  const json = { file: flags.out, ports: ports.length, points, mesh: flags.mesh, vias: vias.length };
  const report = {
    json: { ...json, unknowns, solvedHz, meshError, sweepError, ...(antenna && { farField: antenna.keys }) },
    tables: antenna ? [table, antenna.rows] : [table],
    warnings: [...warnings, ...ofFiles, ...solution.warnings],
  };
  printReport(report, flags.json);
}

export const emCommand = addBoardFlags(
  new Command('em')
    .description('solve the copper of a DXF or Gerber file, and write its S-parameters, referred to 50 Ω')
    .argument('<artwork>')
    .option('--port <x,y...>', 'the middle of a straight copper edge, in mm; the edge is its reference plane')
    .option(
      '--probe <x,y,d...>',
      'a coaxial feed through the ground, of diameter d; numbered after the ports',
    )
    .requiredOption('--sweep <lo:hi:points>', 'such as 2GHz:8GHz:121')
    .option('--out <file>', 'the Touchstone file to write')
    .addOption(
      new Option('--openems <folder>', 'write a model for openEMS there, and solve nothing').conflicts([
        'out',
        'farField',
      ]),
    )
    .option(...FORCE_FLAG)
    .option('--drill <files...>', 'holes that are vias to ground, besides those on a DXF’s layer DRILL')
    .addOption(meshOption())
    .option('--far-field <frequency>', 'also report gain and efficiency there, with port 1 driven')
    .option('--layer <name>', 'the DXF layer that holds the copper')
    .addOption(new Option('--unit <unit>', 'of a file that states none').choices(Object.keys(UNITS_M))),
)
  .option(...LIBRARY_FLAG)
  .option(...JSON_FLAG)
  .action((path: string, flags: EmFlags) =>
    withFieldPool(({ machine, pool }) => solveArtwork(path, flags, machine, pool)),
  );
