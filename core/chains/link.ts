import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { amplitudeDb, amplitudeFromDb } from '../numerics/scalar.ts';
import { bySeverity, type Finding } from '../problems/finding.ts';
import { formatFixed, formatQuantity } from '../units/format.ts';
import { budgetOf, compressedDbm, type Figure, type Sources, thermalDbm } from './budget.ts';
import type { ChainSpec, LinkSpec } from './chain-spec.ts';
import { compressionFindings } from './findings.ts';

export interface LinkAntenna {
  /** Realised, toward the other end. */
  readonly gainDbi: number;
  /** Realised, in its strongest direction. */
  readonly peakDbi: number;
  readonly farFieldM: number;
  readonly warnings: readonly string[];
}

export interface LinkEnds {
  readonly transmitter: ChainSpec;
  readonly receiver?: ChainSpec;
  readonly antennas: readonly LinkAntenna[];
  readonly sourceOf: Sources;
}

interface Rate {
  readonly rateMbps: number;
  /** What it needs from the receiving antenna, with this receiver's noise and without the margin. */
  readonly sensitivityDbm: number;
  readonly rangeM: number;
}

/** An EIRP that was set to its limit keeps it, whatever the rounding. */
export const keepsLimit = (eirpDbm: number, limitDbm: number): boolean => eirpDbm <= limitDbm + 1e-9;

export interface LinkBudget {
  readonly frequencyHz: number;
  /** Into the antenna, with compression. */
  readonly sentDbm: number;
  /** Without compression, and in the antenna's strongest direction, so that it errs high. */
  readonly eirpDbm: number;
  readonly eirpLimitDbm?: number;
  readonly antennaGainsDbi: readonly number[];
  /** Of free space. */
  readonly pathLossDb: number;
  /** From the terminals of one antenna to those of the other. */
  readonly linkLossDb: number;
  /** From the transmitter's input to the receiver's output, for a small signal. */
  readonly overallLossDb: number;
  readonly receivedDbm: number;
  readonly snrDb: Figure;
  /** From the slowest up. */
  readonly rates: readonly Rate[];
  /** The fastest that is reached with the margin; 0 if none is. */
  readonly rateMbps: number;
  /** The greatest at any rate. */
  readonly rangeM: number;
  readonly findings: readonly Finding[];
}

const about = (name: string, findings: readonly Finding[]): Finding[] =>
  findings.map(({ severity, message }) => ({ severity, message: `${name}: ${message}` }));

/** Friis's formula in free space, between antennas of one polarisation. The frequency is the transmitter's. */
export function linkBudgetOf(
  link: LinkSpec,
  { transmitter, receiver, antennas, sourceOf }: LinkEnds,
): LinkBudget {
  const { frequencyHz, inputDbm, eirpLimitDbm } = transmitter;
  const { distanceM, marginDb, ratesNoiseFigureDb } = link;
  const sending = budgetOf(transmitter, sourceOf);
  const sentDbm = compressedDbm(sending.totals, inputDbm);
  const wavelengthM = SPEED_OF_LIGHT / frequencyHz;
  const pathLossDb = amplitudeDb((4 * Math.PI * distanceM) / wavelengthM);
  const linkLossDb = pathLossDb - antennas[0].gainDbi - antennas[1].gainDbi;
  const receivedDbm = sentDbm - linkLossDb;
  const receiving = receiver && budgetOf(receiver, sourceOf, frequencyHz, receivedDbm);
  const noise = receiving?.totals.noiseFigureDb;
  const figureDb = noise?.isKnown ? noise.value : Math.max(ratesNoiseFigureDb, noise?.value ?? 0);
  const rates = link.rates
    .map(([rateMbps, levelDbm]): Rate => {
      const sensitivityDbm = levelDbm + figureDb - ratesNoiseFigureDb;
      return {
        rateMbps,
        sensitivityDbm,
        rangeM: distanceM * amplitudeFromDb(receivedDbm - marginDb - sensitivityDbm),
      };
    })
    .sort((a, b) => a.rateMbps - b.rateMbps);
  const rateMbps = rates.findLast(({ rangeM }) => rangeM >= distanceM)?.rateMbps ?? 0;
  const eirpDbm = sending.totals.outputDbm + antennas[0].peakDbi;
  const farFieldM = Math.max(wavelengthM, ...antennas.map((antenna) => antenna.farFieldM));
  const own: (Finding | false)[] = [
    eirpLimitDbm !== undefined &&
      !keepsLimit(eirpDbm, eirpLimitDbm) && {
        severity: 'error',
        message: `The EIRP of ${formatFixed(eirpDbm, 1)} dBm is ${formatFixed(eirpDbm - eirpLimitDbm, 1)} dB over the limit.`,
      },
    rateMbps === 0 && {
      severity: 'error',
      message: 'No rate is reached over this distance, with this margin.',
    },
    distanceM < farFieldM && {
      severity: 'warning',
      message: `The far field starts at ${formatQuantity(farFieldM, 'distance', 3)}, and these figures do not hold nearer than that.`,
    },
    !noise?.isKnown && {
      severity: 'note',
      message: `The receiver’s noise figure is unknown, so the rates are those for ${formatFixed(figureDb, 1)} dB.`,
    },
  ];
  return {
    frequencyHz,
    sentDbm,
    eirpDbm,
    eirpLimitDbm,
    antennaGainsDbi: antennas.map(({ gainDbi }) => gainDbi),
    pathLossDb,
    linkLossDb,
    overallLossDb: linkLossDb - sending.totals.gainDb - (receiving?.totals.gainDb ?? 0),
    receivedDbm,
    snrDb: receiving?.totals.snrDb ?? {
      value: receivedDbm - thermalDbm(transmitter.bandwidthHz),
      isKnown: false,
    },
    rates,
    rateMbps,
    rangeM: Math.max(...rates.map(({ rangeM }) => rangeM)),
    findings: [
      ...own.filter((finding) => finding !== false),
      ...about(transmitter.name, compressionFindings(sending)),
      ...(receiver && receiving ? about(receiver.name, compressionFindings(receiving)) : []),
      ...[...new Set(antennas.flatMap(({ warnings }) => warnings))].map(
        (message): Finding => ({ severity: 'warning', message }),
      ),
    ].sort(bySeverity),
  };
}
