import { starNetwork, WIRE } from '../../networks/star.ts';
import { formatNumber } from '../../units/format.ts';
import type { ElementDefinition } from '../define-element.ts';
import { lineFor } from '../line.ts';
import { idealOutline } from './outline.ts';

/** An ideal transformer. Going outward from the device it multiplies the impedance by `ratio`. */
export const transformerElement: ElementDefinition<{ readonly ratio: number }> = {
  kind: 'transformer',
  label: 'Transformer',
  prefix: 'T',
  only: 'series',
  continuity: () => 'conductor',
  fields: { ratio: { label: 'Impedance ratio', dimension: 'number', min: 1e-4, max: 1e4 } },
  derived: [
    {
      label: 'Turns ratio',
      dimension: 'number',
      min: 1e-2,
      max: 1e2,
      read: ({ ratio }) => Math.sqrt(ratio),
      write: (_, turns) => ({ ratio: turns ** 2 }),
    },
  ],
  symbol: 'M0 0H7M33 0H40M7 0a8 8 0 1 0 16 0a8 8 0 1 0 -16 0M17 0a8 8 0 1 0 16 0a8 8 0 1 0 -16 0',
  caption: ({ ratio }) => [`Z × ${formatNumber(ratio, 3)}`],
  initial: () => ({ ratio: 1.5 }),
  knobs: () => [{ key: 'ratio', low: 0.01, high: 100, scale: 'log', grid: 'any' }],
  shortened: ({ ratio }, share) => ({ ratio: ratio ** share }),
  realise: ({ ratio }, site, levelOhm) => ({
    kind: 'line',
    params: lineFor(levelOhm * Math.sqrt(ratio), 90, site),
  }),
  ...idealOutline,
  network: ({ ratio }, { frequencyHz }) => {
    const arms = [Math.sqrt(ratio), 1].map((turns) => ({ ...WIRE, turns }));
    return starNetwork(2, frequencyHz, () => ({ arms, susceptance: 0 }));
  },
};
