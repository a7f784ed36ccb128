import { Command, Option } from 'commander';
import { twinOf } from '../../core/library/twins.ts';
import { analyseLine, caseOf, type LineRequest, sizesOf } from '../../core/lines/analyse-line.ts';
import { findLineKind, lineKinds } from '../../core/lines/kinds/registry.ts';
import type { LineKind } from '../../core/lines/line-kind.ts';
import { type LineFigures, lossDbPerM } from '../../core/lines/line-model.ts';
import { type LineSizes, lineSizesSchema, SIZES, type SizeKey } from '../../core/lines/line-sizes.ts';
import { couplerImpedances, pairFor, widthFor } from '../../core/lines/synthesise-line.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { formatNumber, formatQuantity } from '../../core/units/format.ts';
import { LIBRARY_FLAG, readLibrary } from '../files.ts';
import { boundedFlag, JSON_FLAG, positiveFlag } from '../flags.ts';
import { printReport, type Row } from '../report.ts';
import { addSubstrateFlags, type SubstrateOptions, substrateFromFlags } from '../substrate-flags.ts';

interface LineFlags extends SubstrateOptions {
  readonly f: string;
  readonly z0?: string;
  readonly coupling?: string;
  readonly zEven?: string;
  readonly zOdd?: string;
  readonly library?: string;
  readonly json?: boolean;
}

const KIND_NAMES = lineKinds.map(({ name }) => name).join(', ');

const SIZE_OPTIONS = (Object.keys(SIZES) as SizeKey[]).flatMap((key) => {
  const { flag, dimension, help } = SIZES[key];
  const value = dimension === 'number' ? 'number' : 'length';
  return flag ? [{ key, flag, option: new Option(`${flag} <${value}>`, help) }] : [];
});

function givenSizes(kind: LineKind, command: Command): Partial<LineSizes> {
  const sizes: Partial<LineSizes> = {};
  for (const { key, flag, option } of SIZE_OPTIONS) {
    const text: string | undefined = command.getOptionValue(option.attributeName());
    if (text === undefined) continue;
    if (!(key in kind.sizes)) throw new InputError(`${flag} does not apply to ${kind.name}`);
    sizes[key] = boundedFlag(flag, text, SIZES[key].dimension, lineSizesSchema.shape[key]);
  }
  return sizes;
}

const PAIR_CHOICES = 'give --gap with either --z0 or --w, or --z0 with --coupling, or --z-even with --z-odd';

/** The even and odd impedances, where the flags ask for a pair's width and gap together. */
function wantedModes({ kind, sizes }: LineRequest, flags: LineFlags): [number, number] | undefined {
  const { z0, coupling, zEven, zOdd } = flags;
  if ((coupling ?? zEven ?? zOdd) === undefined) return undefined;
  if (!kind.isPair) throw new InputError(`--coupling, --z-even and --z-odd do not apply to ${kind.name}`);
  if ((sizes.widthM ?? sizes.gapM) !== undefined) throw new InputError(PAIR_CHOICES);
  if (z0 !== undefined && coupling !== undefined && (zEven ?? zOdd) === undefined) {
    return couplerImpedances(
      positiveFlag('--z0', z0, 'resistance'),
      positiveFlag('--coupling', coupling, 'decibels'),
    );
  }
  if (zEven !== undefined && zOdd !== undefined && (z0 ?? coupling) === undefined)
    return [positiveFlag('--z-even', zEven, 'resistance'), positiveFlag('--z-odd', zOdd, 'resistance')];
  throw new InputError(PAIR_CHOICES);
}

/** The sizes that the flags leave to be found. */
function foundSizes(request: LineRequest, flags: LineFlags): Partial<LineSizes> {
  const { kind, sizes } = request;
  const modes = wantedModes(request, flags);
  if (modes) return pairFor(request, ...modes);
  const missing = sizesOf(kind).find((key) => SIZES[key].required && sizes[key] === undefined);
  const isSettled = (flags.z0 === undefined) !== (sizes.widthM === undefined);
  if (kind.isPair && (missing || !isSettled)) throw new InputError(PAIR_CHOICES);
  if (missing) throw new InputError(`${kind.name} needs ${SIZES[missing].flag}: ${SIZES[missing].help}`);
  if (!isSettled) throw new InputError('give either --z0 or --w');
  return flags.z0 === undefined
    ? {}
    : { widthM: widthFor(request, positiveFlag('--z0', flags.z0, 'resistance')) };
}

const figuresJson = (line: LineFigures): Record<string, number> => ({
  z0Ohm: line.z0Ohm,
  epsEff: line.epsEff,
  wavelengthM: line.wavelengthM,
  lossDbPerM: lossDbPerM(line),
  conductorLossDbPerM: lossDbPerM({ ...line, dielectricLoss: 0 }),
});

const figureRows = (lines: readonly LineFigures[]): Row[] => [
  ['Impedance', ...lines.map(({ z0Ohm }) => formatQuantity(z0Ohm, 'resistance'))],
  ['Effective εr', ...lines.map(({ epsEff }) => formatNumber(epsEff))],
  ['Wavelength', ...lines.map(({ wavelengthM }) => formatQuantity(wavelengthM, 'length'))],
  ['Loss', ...lines.map((line) => `${formatNumber(lossDbPerM(line), 3)} dB/m`)],
];

function calculate(name: string, flags: LineFlags, command: Command): void {
  const kind = findLineKind(name);
  if (!kind) throw new InputError(`“${name}” is not a kind of line that Etchwave has; it has ${KIND_NAMES}`);
  const { substrate, warnings } = substrateFromFlags(flags, readLibrary(flags.library).substrates);
  const frequencyHz = positiveFlag('--f', flags.f, 'frequency');
  // Here --h is the whole spacing, so a stripline from the user's library must not add its cover to it.
  const stackUp = flags.h === undefined ? substrate : twinOf(substrate, 'microstrip');
  const asked = { kind, stackUp, frequencyHz, sizes: givenSizes(kind, command) };
  const request = { ...asked, sizes: { ...asked.sizes, ...foundSizes(asked, flags) } };
  const sizes = caseOf(request);
  const line = analyseLine(request);
  const { pair } = line;
  const sizeRows = sizesOf(kind).map((key) => [
    String(kind.sizes[key]),
    formatQuantity(sizes[key], SIZES[key].dimension),
  ]);
  printReport(
    {
      json: {
        ...Object.fromEntries(sizesOf(kind).map((key) => [key, sizes[key]])),
        ...figuresJson(line),
        ...(pair && { ...pair, even: figuresJson(pair.even), odd: figuresJson(pair.odd) }),
      },
      tables: pair
        ? [
            [
              ...sizeRows,
              ['Coupling', formatQuantity(pair.couplingDb, 'decibels')],
              ['Differential', formatQuantity(pair.differentialOhm, 'resistance')],
            ],
            [['', 'Mean', 'Even', 'Odd'], ...figureRows([line, pair.even, pair.odd])],
          ]
        : [[...sizeRows, ...figureRows([line])]],
      warnings: [...warnings, ...line.warnings],
    },
    flags.json,
  );
}

const withTargets = new Command('line')
  .description('find the sizes of a line from its impedance, or the reverse')
  .argument(
    '<kind>',
    `${KIND_NAMES}; --h is the spacing of a stripline’s grounds, and the bore of a coax’s shield`,
  )
  .requiredOption('--f <frequency>', 'such as 5.25GHz')
  .option('--z0 <ohm>', 'the impedance wanted')
  .option('--coupling <dB>', 'with --z0, the coupling wanted of a pair, such as 20')
  .option('--z-even <ohm>', 'the even impedance wanted of a pair')
  .option('--z-odd <ohm>', 'the odd impedance wanted of a pair');

export const lineCommand = addSubstrateFlags(
  SIZE_OPTIONS.reduce((command, { option }) => command.addOption(option), withTargets),
)
  .option(...LIBRARY_FLAG)
  .option(...JSON_FLAG)
  .action(calculate);
