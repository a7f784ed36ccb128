// A match in words, for the terminal and the report.

import { type Board, componentOn } from '../parts/board.ts';
import { definitionOf } from '../parts/registry.ts';
import type { DisplayUnit } from '../units/dimensions.ts';
import { formatBand, formatFixed } from '../units/format.ts';
import { lengthUnits } from '../units/lengths.ts';
import { DEVICE_ID } from './board-circuit.ts';
import { describeElement } from './describe.ts';
import type { Element } from './element.ts';
import { type Figures, missLabel } from './figures.ts';
import type { MatchDesign, Spec } from './match-design.ts';

type Row = readonly string[];

export function figureRows({ reflectionDb, missDb, gainDb, noise }: Figures, spec: Spec): Row[] {
  const aims = [spec.source, spec.load].slice(0, missDb.length);
  const rows = [
    ...reflectionDb.map((worst, port) => [`Worst S${port + 1}${port + 1}`, `${formatFixed(worst, 1)} dB`]),
    ...aims.flatMap((aim, port) =>
      aim ? [[missLabel(spec, port), `${formatFixed(missDb[port], 1)} dB`]] : [],
    ),
  ];
  if (gainDb) rows.push(['Gain', `${formatFixed(gainDb.min, 2)} to ${formatFixed(gainDb.max, 2)} dB`]);
  if (noise) {
    const centre = noise.centreDb === undefined ? '' : `${formatFixed(noise.centreDb, 2)} dB at the centre, `;
    const over = formatBand(noise.over.lowHz, noise.over.highHz);
    rows.push(['Noise figure', `${centre}at most ${formatFixed(noise.maxDb, 2)} dB over ${over}`]);
  }
  return rows;
}

export function elementRows(
  { input, output, pinFeeds, componentId }: MatchDesign,
  board: Board,
  unit: DisplayUnit = lengthUnits.mm,
): Row[] {
  const row = (element: Element, suffix = ''): Row => [
    element.id,
    describeElement(element) + suffix,
    definitionOf(element.kind).caption(element.params, board, unit).join(', '),
  ];
  return [
    ['Part', `From the input (lengths in ${unit.symbol})`, ''],
    ...input.toReversed().map((element) => row(element)),
    [DEVICE_ID, componentOn(board, componentId).name, ''],
    ...output.map((element) => row(element)),
    ...pinFeeds.map(({ stage = DEVICE_ID, pin, feed }) => row(feed, ` of ${stage} pin ${pin}`)),
  ];
}
