import { Command } from 'commander';
import type { ArraySpec } from '../../core/antennas/array-spec.ts';
import { cHeader } from '../../core/antennas/steering-table/c-header.ts';
import {
  beamParameters,
  channelParameters,
  dacBitsParameter,
  fullScaleParameters,
  MOST_CHANNELS,
  planeParameter,
  type TableRequest,
} from '../../core/antennas/steering-table/request.ts';
import {
  cellsOf,
  choiceTitles,
  FIGURES,
  legendOf,
  type SteeringTable,
  sheetOf,
} from '../../core/antennas/steering-table/rows.ts';
import { requestOf } from '../../core/antennas/steering-table/table.ts';
import { taperKinds } from '../../core/antennas/tapers.ts';
import { SPEED_OF_LIGHT } from '../../core/numerics/constants.ts';
import { linspace, tidy } from '../../core/numerics/scalar.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { steeringTableOf } from '../../core/project/steering-tables.ts';
import { csvText } from '../../core/text/csv.ts';
import { formatQuantity } from '../../core/units/format.ts';
import { chooseArray } from '../choose.ts';
import { readProject, writeOutput } from '../files.ts';
import { JSON_FLAG, sweepFlag } from '../flags.ts';
import { kindFlag, kindsUsage, parameterFlag } from '../kind-flags.ts';
import { printReport, type Report } from '../report.ts';

interface SteerFlags {
  readonly array?: string;
  readonly design?: string;
  readonly angles?: string;
  readonly phi?: string;
  readonly azimuth?: boolean;
  readonly channels?: string;
  readonly dacBits?: string;
  readonly fullScaleVoltage?: string;
  readonly fullScaleCurrent?: string;
  readonly taper?: string;
  readonly undoCoupling?: boolean;
  readonly out?: string;
  readonly json?: boolean;
}

function anglesFlag(text: string): Pick<TableRequest, keyof typeof beamParameters> {
  const values = text.split(':');
  if (values.length !== 3) throw new InputError(`--angles: “${text}” is not LO:HI:STEP, such as -60:60:5`);
  const [fromDeg, toDeg, stepDeg] = Object.values(beamParameters).map((parameter, index) =>
    parameterFlag('--angles', values[index], parameter),
  );
  return { fromDeg, toDeg, stepDeg };
}

function channelsFlag(text: string): number[] {
  const sweep = text.includes(':') && sweepFlag('--channels', text);
  const channels = sweep
    ? Array.from(linspace(sweep.lowHz, sweep.highHz, sweep.points), tidy)
    : text
        .split(',')
        .map((each) =>
          parameterFlag('--channels', each, { ...channelParameters.firstHz, label: 'a channel' }),
        );
  if (channels.length > MOST_CHANNELS)
    throw new InputError(`--channels: there can be ${MOST_CHANNELS} at most`);
  return channels;
}

function requestFrom(array: ArraySpec, flags: SteerFlags): TableRequest {
  const {
    angles,
    phi,
    azimuth,
    channels,
    dacBits,
    fullScaleVoltage: volts,
    fullScaleCurrent: amperes,
    taper,
    undoCoupling,
  } = flags;
  if (azimuth && phi !== undefined)
    throw new InputError('--phi and --azimuth both set the plane; give one of them');
  const stored = requestOf(array);
  const scale = { wavelengthM: SPEED_OF_LIGHT / array.frequencyHz, isReal: true };
  return {
    ...stored,
    ...(angles !== undefined && anglesFlag(angles)),
    ...(phi !== undefined && { plane: 'elevation', phiDeg: parameterFlag('--phi', phi, planeParameter) }),
    ...(azimuth && { plane: 'azimuth' }),
    ...(channels !== undefined && { channels: channelsFlag(channels) }),
    ...(dacBits !== undefined && { dacBits: parameterFlag('--dac-bits', dacBits, dacBitsParameter) }),
    fullScale: {
      ...stored.fullScale,
      ...(volts !== undefined && {
        voltage: parameterFlag('--full-scale-voltage', volts, fullScaleParameters.voltage),
      }),
      ...(amperes !== undefined && {
        current: parameterFlag('--full-scale-current', amperes, fullScaleParameters.current),
      }),
    },
    ...(taper !== undefined && { taper: kindFlag('--taper', taper, taperKinds, scale) }),
    ...(undoCoupling !== undefined && { undoesCoupling: undoCoupling || undefined }),
  };
}

function writerFor(path: string): (table: SteeringTable) => string {
  if (/\.csv$/i.test(path)) return (table) => csvText(sheetOf(table));
  if (/\.h$/i.test(path)) return cHeader;
  throw new InputError('--out writes a .csv or an .h file', { file: path });
}

function tableReport(table: SteeringTable, file: string | undefined): Report {
  const { name, channelsHz, anglesDeg, inputs, columns, rows, notes, warnings } = table;
  const controls = columns.map(({ control: { name, dimension }, ...coding }) => ({
    name,
    dimension,
    ...coding,
  }));
  const titles = [
    'Channel',
    'Angle (°)',
    ...choiceTitles(table),
    ...FIGURES.map(({ label, unit }) => `${label} (${unit})`),
  ];
  const lines = rows.map((row) => [formatQuantity(row.frequencyHz, 'frequency', 9), ...cellsOf(table, row)]);
  const legend = columns.map((column) => [column.control.name, legendOf(column)]);
  return {
    json: { file, array: name, channelsHz, anglesDeg, inputs, controls, rows },
    tables: [[titles, ...lines], legend, file === undefined ? [] : [['Written', file]]].filter(
      ({ length }) => length > 0,
    ),
    warnings: [...notes, ...warnings],
  };
}

function steer(path: string, flags: SteerFlags): void {
  const project = readProject(path);
  const array = chooseArray(project, flags);
  const out = flags.out === undefined ? undefined : { path: flags.out, text: writerFor(flags.out) };
  const table = steeringTableOf(project, { ...array, table: requestFrom(array, flags) }, (share) => {
    if (process.stderr.isTTY)
      process.stderr.write(share < 1 ? `\x1b[K${Math.floor(100 * share)} % of the rows\r` : '\x1b[K');
  });
  if (out) writeOutput(out.path, out.text(table), path);
  printReport(tableReport(table, flags.out), flags.json);
}

export const steerCommand = new Command('steer')
  .description('find the DAC codes, states or input that steer an array to each angle on each channel')
  .argument('<project>', 'a project file; the flags override what it stores')
  .option('--array <name>', "which of the project's arrays")
  .option('--design <name>', 'instead, the array that this feed or board is for')
  .option('--angles <lo:hi:step>', 'the beams, in degrees (default: -60:60:5)')
  .option('--phi <deg>', 'the angles are from +z, toward this φ')
  .option('--azimuth', 'the angles are from +y, toward +x (the default for rods)')
  .option(
    '--channels <lo:hi:count|list>',
    "such as 5180MHz:5320MHz:8 or 5.18GHz,5.32GHz (default: the array's frequency)",
  )
  .option('--dac-bits <n>', 'for each continuous control (default: 8)')
  .option(
    '--full-scale-voltage <volts>',
    "of the DACs that set a voltage (default: they span their control's range)",
  )
  .option('--full-scale-current <amperes>', 'of those that set a current')
  .option('--taper <name[:db]>', kindsUsage(taperKinds))
  .option('--undo-coupling', 'make the radiating currents the wanted weights')
  .option('--no-undo-coupling', 'make the waves that are sent the wanted weights')
  .option('--out <file>', 'write the table as .csv, or as a C header, .h')
  .option(...JSON_FLAG)
  .action(steer);
