// Results in words, for the window and the terminal.
import { sum } from '../numerics/lists.ts';
import { formatBand, formatFixed, formatNumber, formatQuantity } from '../units/format.ts';
import { type Budget, compressedDbm, type Figure } from './budget.ts';
import type { ChainSpec } from './chain-spec.ts';
import { antennaRoomDb } from './findings.ts';
import type { LinkBudget } from './link.ts';
import { type Filtered, hullOf, type MixerPlan } from './plan.ts';
import { antennaPhaseDeg } from './tuning.ts';

type Row = readonly string[];

/** A stage's own figure. */
const ownText = (value: number | undefined, decimals = 1): string =>
  value === undefined ? '?' : Number.isFinite(value) ? formatFixed(value, decimals) : '–';

/** @param isFloor where it is not known, it can only be higher */
function boundText({ value, isKnown }: Figure, decimals: number, isFloor = false): string {
  if (isKnown) return ownText(value, decimals);
  return Number.isFinite(value) ? `${isFloor ? '≥' : '≤'} ${formatFixed(value, decimals)}` : '?';
}

function totalText(figure: Figure, decimals: number, unit: string, isFloor = false): string {
  if (!Number.isFinite(figure.value)) return figure.isKnown ? 'ideal' : 'unknown';
  const text = `${boundText(figure, decimals, isFloor)} ${unit}`;
  return figure.isKnown ? text : `unknown, ${text}`;
}

const level = (value: number, unit: string): string => `${formatFixed(value, 2)} ${unit}`;

/** Each stage's own figures, and then the chain's up to its output. */
export const stageRows = ({ stages }: Budget): Row[] => [
  [
    'Stage',
    'Gain',
    'NF',
    'IIP3',
    'P1dB',
    'Headroom',
    'Out, dBm',
    'Σ gain',
    'Σ NF',
    'Σ T, K',
    'Σ IIP3',
    'Σ OIP3',
    'Σ P1dB',
    'SNR',
    'SFDR',
  ],
  ...stages.map(({ stage, totals, ...own }) => [
    stage.name,
    ownText(own.gainDb, 2),
    ownText(own.noiseFigureDb, 2),
    ...[own.iip3Dbm, own.inputP1dbDbm, own.headroomDb, totals.outputDbm].map((value) => ownText(value)),
    ownText(totals.gainDb, 2),
    boundText(totals.noiseFigureDb, 2, true),
    boundText(totals.noiseTemperatureK, 0, true),
    ...[totals.iip3Dbm, totals.oip3Dbm, totals.inputP1dbDbm, totals.snrDb, totals.spurFreeRangeDb].map(
      (figure) => boundText(figure, 1),
    ),
  ]),
];

export function totalRows(chain: ChainSpec, budget: Budget): Row[] {
  const { totals, inputDbm, stages } = budget;
  const [roomDb, phaseDeg] = [antennaRoomDb(chain, budget), antennaPhaseDeg(chain)];
  const compressed = compressedDbm(totals, inputDbm);
  const mismatchDb = sum(stages.map((row) => row.mismatchDb));
  const rows: (Row | false)[] = [
    ['Gain', level(totals.gainDb, 'dB')],
    Math.abs(mismatchDb) >= 0.005 && ['Of it, by mismatch', level(mismatchDb, 'dB')],
    ['Output', level(totals.outputDbm, 'dBm')],
    totals.outputDbm - compressed >= 0.05 && ['With compression', `about ${formatFixed(compressed, 1)} dBm`],
    roomDb !== undefined && ['Left for the antenna', level(roomDb, 'dB')],
    ['Noise figure', totalText(totals.noiseFigureDb, 2, 'dB', true)],
    ['Noise temperature', totalText(totals.noiseTemperatureK, 0, 'K', true)],
    ['SNR', totalText(totals.snrDb, 1, 'dB')],
    ['IIP3', totalText(totals.iip3Dbm, 2, 'dBm')],
    ['OIP3', totalText(totals.oip3Dbm, 2, 'dBm')],
    ['Input P1dB', totalText(totals.inputP1dbDbm, 2, 'dBm')],
    ['Output P1dB', totalText(totals.outputP1dbDbm, 2, 'dBm')],
    ['Headroom', totalText(totals.headroomDb, 1, 'dB')],
    ['Spur-free range', totalText(totals.spurFreeRangeDb, 1, 'dB')],
    phaseDeg !== 0 && ['Phase at the antenna', `${formatFixed(phaseDeg, 1)}°`],
  ];
  return rows.filter((row) => row !== false);
}

export function planRows(
  { kind }: ChainSpec,
  { stage, channels, ifBand, lo, image, inBand }: MixerPlan,
): Row[] {
  const filtered = (label: string, { lowHz, highHz, rejectionDb }: Filtered): Row => [
    label,
    formatBand(lowHz, highHz),
    rejectionDb === undefined ? 'rejection unknown' : `${formatFixed(rejectionDb, 1)} dB down`,
  ];
  const wanted = hullOf(channels);
  const count = (many: number): string => `${many} ${many === 1 ? 'channel' : 'channels'}`;
  return [
    [stage.name, 'Frequencies', ''],
    ['Wanted', formatBand(wanted.lowHz, wanted.highHz), count(channels.length)],
    ['IF', formatBand(ifBand.lowHz, ifBand.highHz), ''],
    filtered('LO', lo),
    filtered(kind === 'receive' ? 'Image' : 'Other sideband', image),
    ...inBand.map(({ label, lowHz, highHz, channelsHz }) => [
      label,
      formatBand(lowHz, highHz),
      `in band for ${count(channelsHz.length)}`,
    ]),
  ];
}

export const distanceText = (metres: number): string => formatQuantity(metres, 'distance', 3);

export const linkRows = (link: LinkBudget): Row[] => [
  ['Frequency', formatQuantity(link.frequencyHz, 'frequency', 6)],
  ['Sent, with compression', level(link.sentDbm, 'dBm')],
  ['EIRP', level(link.eirpDbm, 'dBm')],
  ...link.antennaGainsDbi.map((gainDbi, end) => [
    `${end === 0 ? 'Sending' : 'Receiving'} antenna`,
    level(gainDbi, 'dBi'),
  ]),
  ['Path loss', level(link.pathLossDb, 'dB')],
  ['Loss between the antennas’ ports', level(link.linkLossDb, 'dB')],
  ['Loss with both chains', level(link.overallLossDb, 'dB')],
  ['Received', level(link.receivedDbm, 'dBm')],
  ['SNR', totalText(link.snrDb, 1, 'dB')],
  ['Rate', link.rateMbps > 0 ? `${formatNumber(link.rateMbps)} Mbit/s` : 'none'],
  ['Range', distanceText(link.rangeM)],
];

export const rateRows = ({ rates }: LinkBudget): Row[] => [
  ['Mbit/s', 'Needs', 'Range'],
  ...rates.map(({ rateMbps, sensitivityDbm, rangeM }) => [
    formatNumber(rateMbps),
    `${formatFixed(sensitivityDbm, 1)} dBm`,
    distanceText(rangeM),
  ]),
];
