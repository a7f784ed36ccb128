import { point } from '../geometry/plane.ts';
import { stepExcess } from '../lines/discontinuities.ts';
import { flaredLine } from '../lines/flare.ts';
import { lineFigures, lineWidthWarnings } from '../lines/media.ts';
import { cascade } from '../networks/connect.ts';
import { uniformLine } from '../networks/elements.ts';
import type { Network } from '../networks/network.ts';
import { formatLength } from '../units/lengths.ts';
import { type Sweep, stripsOn } from './board.ts';
import type { ElementDefinition } from './define-element.ts';
import { definePart, eastPort, westPort } from './define-part.ts';
import { lineElement, onGrid } from './line.ts';

export type TaperParams = { readonly fromM: number; readonly toM: number; readonly lengthM: number };

/**
 * A flared line, with the share of a step's excess that its slope calls for: none when it is gentle, and all at
 * no length. With edges at φ to the axis, current in a wedge meets 1/φ − cot φ more inductance than current that
 * runs straight; and edges that move outward by δ move the wedge by δ·tan(φ/2) toward its narrow end.
 */
function taperNetwork({ fromM, toM, lengthM }: TaperParams, sweep: Sweep): Network {
  const [wideM, narrowM] = [Math.max(fromM, toM), Math.min(fromM, toM)];
  const slope = Math.atan2((wideM - narrowM) / 2, lengthM);
  const wedgeShare = (Math.PI / 2) * (slope < 1e-4 ? slope / 3 : 1 / slope - 1 / Math.tan(slope));
  const [wideAt, narrowAt] = [stripsOn(sweep, wideM), stripsOn(sweep, narrowM)];
  const steps = Array.from(sweep.frequencyHz, (_, at) =>
    stepExcess(sweep.board.stackUp, wideAt(at), narrowAt(at)),
  );
  const reactanceOhm = steps.map((step) => step.reactanceOhm * wedgeShare);
  const lead = (widthM: number, sign: number): Network => {
    // The shift changes with frequency, so it goes into the propagation constant of a line of unit length.
    const line = sweep.line(widthM);
    const beta = line.beta.map((value, at) => sign * value * steps[at].shiftM * Math.tan(slope / 2));
    return uniformLine({ ...line, beta, alpha: new Float64Array(beta.length) }, 1);
  };
  const widening = Math.sign(toM - fromM);
  return cascade([
    lead(fromM, -widening),
    flaredLine(sweep.line, { fromM, toM, lengthM, reactanceOhm }),
    lead(toM, widening),
  ]);
}

export const taperElement: ElementDefinition<TaperParams> = {
  kind: 'taper',
  label: 'Taper',
  prefix: 'TL',
  continuity: () => 'copper',
  fields: {
    fromM: { ...lineElement.fields.widthM, label: 'Start width' },
    toM: { ...lineElement.fields.widthM, label: 'End width' },
    lengthM: lineElement.fields.lengthM,
  },
  wavelength: ({ fromM, toM }, { board, frequencyHz }) =>
    lineFigures(board.stackUp, (fromM + toM) / 2, frequencyHz).wavelengthM,
  symbol: 'M0 0H5M35 0H40M5 -3L35 -8V8L5 3Z',
  caption: ({ fromM, toM, lengthM }, _board, unit) => [
    `L ${formatLength(lengthM, unit)}`,
    `W ${formatLength(fromM, unit, 3)}–${formatLength(toM, unit, 3)}`,
  ],
  initial: ({ lineWidthM, wavelengthM }) => ({
    fromM: lineWidthM,
    toM: onGrid(1.5 * lineWidthM),
    lengthM: onGrid(wavelengthM / 16),
  }),
  knobs: (site) => {
    const [length, width] = lineElement.knobs(site);
    return [length, { ...width, key: 'toM' }, { ...width, key: 'fromM' }];
  },
  shortened: ({ fromM, toM, lengthM }, share) => ({
    fromM,
    toM: fromM + (toM - fromM) * share,
    lengthM: lengthM * share,
  }),
  transplant: ({ fromM, toM, lengthM }, from, to) => {
    const [start, end] = [fromM, toM].map(
      (widthM) => lineElement.transplant?.({ widthM, lengthM }, from, to) ?? { widthM, lengthM },
    );
    return { fromM: start.widthM, toM: end.widthM, lengthM: onGrid((start.lengthM + end.lengthM) / 2) };
  },
  ports: ({ fromM, toM, lengthM }) => [westPort(0, fromM), eastPort(lengthM, toM)],
  network: taperNetwork,
  warnings: ({ fromM, toM }, { board, frequencyHz }) => [
    ...new Set(
      [fromM, toM].flatMap((widthM) =>
        lineWidthWarnings(board.stackUp, widthM, frequencyHz[frequencyHz.length - 1]),
      ),
    ),
  ],
  copper: ({ fromM, toM, lengthM }) => {
    const polygon = [
      point(0, -fromM / 2),
      point(lengthM, -toM / 2),
      point(lengthM, toM / 2),
      point(0, fromM / 2),
    ];
    return { shapes: lengthM > 0 ? [{ polygon, of: 0 }] : [] };
  },
};

export const taper = definePart(taperElement);
