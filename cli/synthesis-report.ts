import type { Stabiliser } from '../core/matching/synthesis/stabilise.ts';
import type { Synthesis } from '../core/matching/synthesis/synthesise.ts';
import { formatFixed } from '../core/units/format.ts';
import { formatSides } from '../core/units/lengths.ts';
import type { Row } from './report.ts';

const SHOWN_STABILISERS = 4;

function stabiliserRow({ label, isEverywhere, gainCostDb, noiseCostDb }: Stabiliser, isUsed: boolean): Row {
  return [
    `${isUsed ? '* ' : '  '}${label}`,
    isEverywhere ? 'all data' : 'the band',
    `${formatFixed(gainCostDb, 2)} dB`,
    noiseCostDb === undefined ? 'unknown' : `${formatFixed(noiseCostDb, 2)} dB`,
  ];
}

export function stabiliserTables({ stabilisers }: Synthesis): Row[][] {
  return stabilisers
    .filter(({ used }) => used)
    .map(({ offered, used }) => [
      ['Stabilising resistors (* used)', 'Stable over', 'Gain lost', 'Noise added'],
      ...offered
        .slice(0, SHOWN_STABILISERS)
        .map((stabiliser) => stabiliserRow(stabiliser, stabiliser === used)),
    ]);
}

export function galleryTable({ candidates }: Synthesis): Row[] {
  return [
    ['Rank', 'Networks', 'Margin', 'Sensitivity', 'Board'],
    ...candidates.map(({ families, marginDb, sensitivity, sizeM }, index) => [
      String(index + 1),
      families.join(' / '),
      `${formatFixed(marginDb, 1)} dB`,
      formatFixed(sensitivity, 3),
      formatSides(sizeM, 0),
    ]),
  ];
}

export function synthesisKeys({ candidates, stabilisers, limitsDb }: Synthesis): Record<string, unknown> {
  return {
    stabilisers: stabilisers.flatMap(({ offered, used }, stage) =>
      offered.map((stabiliser) => ({
        stage: stage + 1,
        label: stabiliser.label,
        used: stabiliser === used,
        stableOverAllData: stabiliser.isEverywhere,
        gainCostDb: stabiliser.gainCostDb,
        noiseCostDb: stabiliser.noiseCostDb,
      })),
    ),
    bodeFanoLimitDb: limitsDb.map((decibels) => (Number.isFinite(decibels) ? decibels : null)),
    gallery: candidates.map(({ families, marginDb, sensitivity, sizeM }) => ({
      families,
      marginDb,
      sensitivity,
      boardM: sizeM,
    })),
  };
}
