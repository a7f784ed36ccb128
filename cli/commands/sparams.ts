import { Command } from 'commander';
import { interpolate } from '../../core/networks/interpolate.ts';
import { entry, type Network } from '../../core/networks/network.ts';
import type { NetworkFile } from '../../core/networks/network-file.ts';
import { parameterName } from '../../core/networks/parameter-name.ts';
import { readNetworkFile } from '../../core/networks/read-network-file.ts';
import { stabilityAt, UNBOUNDED } from '../../core/networks/stability.ts';
import { abs, arg, type Complex } from '../../core/numerics/complex.ts';
import { indices } from '../../core/numerics/lists.ts';
import { amplitudeDb, powerDb, toDegrees } from '../../core/numerics/scalar.ts';
import { atPlace } from '../../core/problems/input-error.ts';
import { formatBand, formatFixed, formatNumber, formatQuantity } from '../../core/units/format.ts';
import { formatComplex } from '../../core/units/impedance.ts';
import { readBytes } from '../../electron/files.ts';
import { JSON_FLAG, quantityFlag } from '../flags.ts';
import { printReport, type Report, type Row } from '../report.ts';

const pair = ({ re, im }: Complex): [number, number] => [re, im];
const frequencyText = (frequencyHz: number): string => formatQuantity(frequencyHz, 'frequency', 9);
const decibelText = (s: Complex): string => `${formatFixed(amplitudeDb(abs(s)), 2)} dB`;
const angleText = (s: Complex): string => `${formatFixed(toDegrees(arg(s)), 1)}°`;

const impedanceText = (z: Complex): string => `${z.im === 0 ? formatNumber(z.re) : formatComplex(z, 4)} Ω`;

function matrixJson(network: Network, point: number): [number, number][][] {
  const ports = indices(network.ports);
  return ports.map((row) => ports.map((column) => pair(entry(network, point, row, column))));
}

/** Column by column, so that a two-port reads S11, S21, S12, S22 as in a data sheet. */
function parametersAt(network: Network, point: number): { name: string; s: Complex }[] {
  const ports = indices(network.ports);
  return ports.flatMap((column) =>
    ports.map((row) => ({
      name: parameterName(network.ports, row, column),
      s: entry(network, point, row, column),
    })),
  );
}

function fileJson({ network, noise, comments }: NetworkFile): Report['json'] {
  return {
    ports: network.ports,
    referenceOhm: network.reference.map((z) => (z.im === 0 ? z.re : pair(z))),
    frequencyHz: [...network.frequencyHz],
    s: Array.from(network.frequencyHz, (_, point) => matrixJson(network, point)),
    noise: noise.map((point) => ({ ...point, gammaOpt: pair(point.gammaOpt) })),
    comments,
  };
}

function summaryTable({ network, noise }: NetworkFile): Row[] {
  const sweep = (frequencyHz: ArrayLike<number>): string =>
    `${formatBand(frequencyHz[0], frequencyHz[frequencyHz.length - 1])}, ` +
    `${frequencyHz.length} point${frequencyHz.length === 1 ? '' : 's'}`;
  const references = network.reference.map(impedanceText);
  return [
    ['Ports', String(network.ports)],
    ['Reference', new Set(references).size === 1 ? references[0] : references.join(', ')],
    ['Frequencies', sweep(network.frequencyHz)],
    ['Noise data', noise.length === 0 ? 'none' : sweep(noise.map((point) => point.frequencyHz))],
  ];
}

function sweepTable(network: Network): Row[] {
  if (network.ports > 2)
    return [['Give --at F to see the matrix at one frequency, or --json for all of them.']];
  return [
    ['Frequency', ...parametersAt(network, 0).flatMap(({ name }) => [name, ''])],
    ...Array.from(network.frequencyHz, (frequencyHz, point) => [
      frequencyText(frequencyHz),
      ...parametersAt(network, point).flatMap(({ s }) => [decibelText(s), angleText(s)]),
    ]),
  ];
}

function stabilityTable(network: Network): Row[] {
  const { k, mu, maxGainDb, unconditional } = stabilityAt(network, 0);
  const shown = (value: number, decimals: number, limit = UNBOUNDED): string =>
    formatFixed(Math.abs(value) >= limit ? value * Number.POSITIVE_INFINITY : value, decimals);
  return [
    ['K', shown(k, 3)],
    ['μ', shown(mu, 3)],
    ['Unconditionally stable', unconditional ? 'yes' : 'no'],
    [
      `Maximum ${unconditional ? 'available' : 'stable'} gain`,
      `${shown(maxGainDb, 2, powerDb(UNBOUNDED))} dB`,
    ],
  ];
}

/** What `--at` adds. */
function reportAt(data: Network, frequencyHz: number, file: string): Report {
  const { network, warnings } = atPlace({ file }, () => interpolate(data, Float64Array.of(frequencyHz)));
  const isTwoPort = network.ports === 2;
  const matrix = [
    [`At ${frequencyText(frequencyHz)}`, 'Magnitude', '', 'Angle'],
    ...parametersAt(network, 0).map(({ name, s }) => [
      name,
      formatNumber(abs(s)),
      decibelText(s),
      angleText(s),
    ]),
  ];
  return {
    json: { at: { frequencyHz, s: matrixJson(network, 0), ...(isTwoPort && stabilityAt(network, 0)) } },
    tables: isTwoPort ? [matrix, stabilityTable(network)] : [matrix],
    warnings,
  };
}

function run(path: string, options: { at?: string; json?: boolean }): void {
  const file = readNetworkFile(readBytes(path), path);
  const at =
    options.at === undefined
      ? undefined
      : reportAt(file.network, quantityFlag('--at', options.at, 'frequency'), path);
  // A long sweep is costly to lay out, so only the form that is printed gets made.
  printReport(
    {
      json: options.json ? { ...fileJson(file), ...at?.json } : {},
      tables: options.json ? [] : [summaryTable(file), ...(at?.tables ?? [sweepTable(file.network)])],
      warnings: [...file.warnings, ...(at?.warnings ?? [])],
    },
    options.json,
  );
}

export const sparamsCommand = new Command('sparams')
  .description('read network data from a file')
  .argument('<file>', "Touchstone, CITI, an analyser's CSV, or a data sheet's table saved as text")
  .option(
    '--at <frequency>',
    "interpolate at one frequency, such as 5.25GHz, and give a two-port's stability and gain",
  )
  .option(...JSON_FLAG)
  .action(run);
