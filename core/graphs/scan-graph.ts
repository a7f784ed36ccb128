import type { ActiveMatch } from '../antennas/scan.ts';
import type { Graph } from './graph.ts';

/** The styles of the elements that have a trace each. Of more, the selected one has, and the rest are shaded. */
const TRACES = [0, 1, 4, 3];

/** The elements' active match against the angle that the beam is steered to. */
export function scanGraph(
  { anglesDeg, elementsDb, totalDb }: ActiveMatch,
  selected: number | undefined,
): Graph {
  const areFew = elementsDb.length <= TRACES.length;
  const traced = areFew ? [...elementsDb.keys()] : [selected ?? elementsDb.length >> 1];
  const [low, high] = [Math.min, Math.max].map((pick) =>
    anglesDeg.map((_, at) =>
      pick(...elementsDb.map((levels) => levels[at]).filter((level) => !Number.isNaN(level))),
    ),
  );
  return {
    x: { label: 'Steered to', unit: '°', values: anglesDeg, ticks: [-90, -60, -30, 0, 30, 60, 90] },
    y: {
      unit: 'dB',
      domain: [
        Math.min(-20, Math.max(-40, 10 * Math.floor(Math.min(...low) / 10))),
        Math.max(0, Math.ceil(Math.max(...high))),
      ],
    },
    series: [
      { label: 'All', values: totalDb, trace: 2 },
      ...traced
        .filter((index) => index < elementsDb.length)
        .map((index, at) => ({ label: `${index + 1}:`, values: elementsDb[index], trace: TRACES[at] })),
    ],
    envelopes: areFew ? [] : [{ label: 'Elements', low, high, trace: 0 }],
  };
}
