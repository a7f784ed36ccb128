import { abs, type Complex, sub } from '../../numerics/complex.ts';
import { checkLimits } from '../../text/limits.ts';
import { quoted } from '../../text/lines.ts';
import type { Listed } from '../frequency-order.ts';
import { NETWORK_LIMITS } from '../limits.ts';
import type { NetworkFile } from '../network-file.ts';
import { createRemarks, type Remarks } from '../remarks.ts';
import { isUsableReference } from '../touchstone/option-line.ts';
import { type Package, readPackages } from './citi-packages.ts';
import { type Entry, entryName, fromPair, networkOfTraces, type Trace } from './traces.ts';

const FORMATS = new Map([
  ['RI', fromPair.ri],
  ['MAGANGLE', fromPair.ma],
  ['DBANGLE', fromPair.db],
]);

/** In the order of preference, for a file that gives the same network in several ways. */
const PARAMETERS = ['s', 'y', 'z'] as const;

/** `S[2,1]`, `S21`, or a bare `S`, which an analyser writes for the one trace on its screen. */
function entryNamed(name: string, parameter: string): Entry | undefined {
  if (name === 'S' && parameter === 's') return { row: 1, column: 1 };
  const found = /^([SYZ])(?:[[(](\d{1,4}),(\d{1,4})[\])]|(\d)(\d))$/.exec(name);
  if (found?.[1] !== parameter.toUpperCase()) return undefined;
  return { row: Number(found[2] ?? found[4]), column: Number(found[3] ?? found[5]) };
}

const holds = ({ arrays }: Package, parameter: string): boolean =>
  arrays.some(({ name }) => entryNamed(name, parameter));

/** @throws InputError unless frequency is the one thing that is swept */
function frequenciesOf({ variables, lists, line }: Package, remarks: Remarks): Listed {
  const at = variables.findIndex(({ name }) => /^F(REQ\w*)?$/.test(name));
  if (at < 0) throw remarks.error('no VAR line names the frequency', line);
  const other = variables.find(({ count }, index) => index !== at && count > 1);
  if (other)
    throw remarks.error(
      `${quoted(other.name)} is swept as well as the frequency, so these are ${other.count} networks; save one of them`,
      other.line,
    );
  const [{ count, line: declared }, list] = [variables[at], lists[at]];
  if (lists.length !== variables.length)
    throw remarks.error(
      'the file does not give the values of each VAR, as a display memory does not; save the data array',
      declared,
    );
  if (list.length !== count)
    throw remarks.error(`VAR announces ${count} frequencies, but ${list.length} are listed`, declared);
  return { values: list.map(({ value }) => value), lines: list.map((point) => point.line) };
}

function valuesOf({ arrays, blocks }: Package, at: number, points: number, remarks: Remarks): Trace['at'] {
  const [{ name, format, line }, { values, rows, line: begin }] = [arrays[at], blocks[at]];
  const convert = FORMATS.get(format);
  if (!convert)
    throw remarks.error(
      `${name} is given as ${quoted(format)}, and its phase is needed too; save it as RI, MAGANGLE or DBANGLE`,
      line,
    );
  if (rows !== points || values.length !== 2 * points)
    throw remarks.error(
      `${name} needs ${points} rows of two numbers, but has ${values.length} numbers in ${rows} rows`,
      begin,
    );
  return (index) => convert(values[2 * index], values[2 * index + 1]);
}

/** A simulator gives each port's reference as the array `PortZ[n]`. */
function referencesOf(source: Package, points: number, remarks: Remarks): Map<number, Complex> {
  const reference = new Map<number, Complex>();
  for (const [at, { name, line }] of source.arrays.entries()) {
    const port = /^PORTZ\[(\d+)\]$/.exec(name)?.[1];
    if (port === undefined) continue;
    const impedanceAt = valuesOf(source, at, points, remarks);
    const z = impedanceAt(0);
    if (!isUsableReference(z)) throw remarks.error(`port ${port} has no usable impedance`, line);
    for (let index = 1; index < points; index++) {
      if (!(abs(sub(impedanceAt(index), z)) <= 1e-6 * abs(z)))
        throw remarks.error(
          `the impedance of port ${port} changes with frequency; renormalise it to 50 Ω`,
          line,
        );
    }
    reference.set(Number(port), z);
  }
  return reference;
}

/**
 * Reads the first package of a CITIfile that holds S-, Y- or Z-parameters over frequency, in hertz.
 * @throws InputError with the file, the line and the cause
 */
export function readCiti(text: string, fileName: string): NetworkFile {
  checkLimits(text, NETWORK_LIMITS, fileName);
  const remarks = createRemarks(fileName);
  const packages = readPackages(text, remarks);
  const [source, second] = packages.filter((one) => PARAMETERS.some((name) => holds(one, name)));
  const parameter = source && PARAMETERS.find((name) => holds(source, name));
  if (!parameter) {
    const names = packages.flatMap(({ arrays }) => arrays.map(({ name }) => name)).join(' ');
    throw remarks.error(`this CITIfile holds no S-, Y- or Z-parameters${names && `, only ${quoted(names)}`}`);
  }
  if (second) remarks.warn('another network starts here; only the first is read', second.line);
  const frequencies = frequenciesOf(source, remarks);
  if (source.blocks.length !== source.arrays.length)
    throw remarks.error(
      `${source.arrays.length} DATA arrays are announced, but ${source.blocks.length} follow; the file may be cut short`,
      source.line,
    );

  const traces = new Map<string, Trace>();
  for (const [at, { name, line }] of source.arrays.entries()) {
    const entry = entryNamed(name, parameter);
    if (!entry) continue;
    if (traces.has(entryName(entry))) throw remarks.error(`${name} appears a second time`, line);
    if (name === 'S') remarks.warn('the file does not say which parameter S is; it is taken as S11', line);
    traces.set(entryName(entry), { ...entry, at: valuesOf(source, at, frequencies.lines.length, remarks) });
  }
  const reference = referencesOf(source, frequencies.lines.length, remarks);
  const network = networkOfTraces(
    { parameter, traces: [...traces.values()], frequencies, unitHz: 1, reference },
    remarks,
  );
  return { network, noise: [], comments: source.comments, warnings: [...remarks.warnings] };
}
