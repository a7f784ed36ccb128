import { NORTH } from '../../geometry/placement.ts';
import { probeField, USUAL_PROBE_M } from '../../parts/probe.ts';
import { butler } from '../butler/butler.ts';
import { type Chosen as MatrixChosen, pitchOf } from '../butler/choices.ts';
import { beamTable, butlerMerits, butlerPlots } from '../butler/figures.ts';
import { rowsCopper } from '../butler/in-rows.ts';
import type { Generator } from '../define-generator.ts';
import { Pen } from '../pen.ts';
import { holesFor, patchRow } from './patch-row.ts';
import { drawProbeRow } from './probe-row.ts';

type Chosen = Omit<MatrixChosen, 'layout' | 'delays'> & { readonly probeM: number };

/** Only this layout has its antennas in a row. */
const inRows = (choices: Chosen): MatrixChosen => ({ ...choices, layout: 'crossovers', delays: 'plain' });

const { layout: _layout, delays: _delays, ...matrixOptions } = butler.options;

/** The matrix's board. That of the patches is its companion. */
export const butlerArray: Generator<Chosen> = {
  kind: 'butler-array',
  label: 'Butler array',
  group: 'Antennas',
  summary: 'Two boards, ground to ground: a Butler matrix, and the patches that it feeds through probes.',
  options: {
    ...matrixOptions,
    size: { label: 'Size', choices: ['2', '4', '8'], hint: 'Beams, and patches' },
    probeM: probeField,
  } as Generator<Chosen>['options'],
  initial: (frequencyHz, given) => ({
    ...butler.initial(frequencyHz, given),
    pitchM: patchRow.initial(frequencyHz).pitchM,
    probeM: USUAL_PROBE_M,
    ends: 'connectors',
  }),
  portNames: (choices, brief) => butler.portNames(inRows(choices), brief),
  companion: (choices, brief) => ({
    kind: patchRow.kind,
    choices: { count: Number(choices.size), pitchM: pitchOf(inRows(choices), brief), probeM: choices.probeM },
  }),
  copper: () => ({
    sizes: (choices, brief) => rowsCopper.sizes(inRows(choices), brief),
    misses: (choices, specimen) => rowsCopper.misses(inRows(choices), specimen),
    draw: (choices, sizes, brief) => {
      const [pen, size] = [new Pen(brief.site), Number(choices.size)];
      const ends = pen.include(rowsCopper.draw(inRows(choices), sizes, brief), { x: 0, y: 0, angle: NORTH });
      for (const beam of ends.slice(0, size)) pen.terminate(beam);
      drawProbeRow(pen, ends.slice(size), choices.probeM, holesFor(pitchOf(inRows(choices), brief)));
      return pen.finish([]);
    },
  }),
  merits: (choices, specimen) => butlerMerits(inRows(choices), specimen),
  plots: (choices, specimen) => butlerPlots(inRows(choices), specimen),
  sheets: (choices, specimen) => [beamTable(inRows(choices), specimen)],
};
