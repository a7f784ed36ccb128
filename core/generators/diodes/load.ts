import type { PortRef } from '../../canvas/circuit-design.ts';
import { lineFigures } from '../../lines/media.ts';
import { bandSweep } from '../../matching/site.ts';
import { cascade } from '../../networks/connect.ts';
import { entry, type Network } from '../../networks/network.ts';
import { reflectionThrough } from '../../networks/reflection.ts';
import { abs, add, arg, type Complex, div, ONE } from '../../numerics/complex.ts';
import { least } from '../../numerics/least.ts';
import { dot } from '../../numerics/lists.ts';
import { remember } from '../../numerics/remember.ts';
import { amplitudeDb, linspace, toDegrees, withinTurn } from '../../numerics/scalar.ts';
import type { ElementParams, Site } from '../../parts/define-element.ts';
import { type Part, portsOf } from '../../parts/define-part.ts';
import { step } from '../../parts/junctions.ts';
import { etchableWidth, line, onGrid } from '../../parts/line.ts';
import { definitionOf } from '../../parts/registry.ts';
import { via, viaPadSize } from '../../parts/via.ts';
import type { Brief, Size } from '../define-generator.ts';
import type { Pen } from '../pen.ts';
import { lengthSize } from '../sizes.ts';
import { fitSizes, type Sizes } from '../tune.ts';

/** A load is a transformer of some width and length, a diode, and a tail: a line that ends in a via. */
export type LoadKey = 'width' | 'length' | 'tail';

export interface Mounted {
  readonly kind: string;
  readonly params: ElementParams;
  /** Which of its ends the line and its bias reach. The other is grounded. */
  readonly fed: 'anode' | 'cathode';
}

export const partOf = ({ kind, params }: Mounted): Part => ({ definition: definitionOf(kind), params });

const tailWidth = ({ board: { process } }: Site): number => Math.max(viaPadSize(process), process.minTrackM);

export function drawLoad(
  pen: Pen,
  from: PortRef,
  { width, length, tail }: Sizes<LoadKey>,
  diode: Mounted,
): void {
  const id = pen.add(diode.kind, diode.params);
  const near = diode.fed === 'cathode' ? 0 : 1;
  pen.join(pen.line(from, width, length), [id, near]);
  const far: PortRef = [id, 1 - near];
  pen.append(tail > 0 ? pen.line(far, tailWidth(pen.site), tail) : far, 'via');
}

/** For each setting, at the bottom, the centre and the top of the band. */
export type Reflections = readonly (readonly Complex[])[];

export const lossDb = (gamma: Complex): number => -amplitudeDb(abs(gamma));

/** From 0° up to 360°. */
export const lagDeg = (from: Complex, to: Complex): number => withinTurn(toDegrees(arg(div(from, to))));

export interface LoadAim {
  readonly diode: Mounted;
  readonly settings: readonly number[];
  readonly widestM: number;
  /** Each is about 1 where it starts to matter. */
  misses(reflections: Reflections): number[];
}

export interface Load {
  readonly sizes: Record<LoadKey, Size>;
  readonly reflections: Reflections;
  readonly cost: number;
}

/** The two halves of a load, by the models of their copper. */
function loadModel({ diode, settings }: LoadAim, { site, band }: Brief) {
  const sweep = bandSweep(site.board, band, 3);
  const networkOf = ({ definition, params }: Part): Network => definition.network(params, sweep);
  const [padM, tailM] = [portsOf(partOf(diode), site.board)[0].widthM, tailWidth(site)];
  const states = settings.map((setting) =>
    networkOf(partOf({ ...diode, params: { ...diode.params, setting } })),
  );
  const [intoTail, ground] = [step({ fromM: padM, toM: tailM }), via({ widthM: tailM })].map(networkOf);
  const steps = remember((widthM: number) =>
    [step({ fromM: padM, toM: widthM }), step({ fromM: widthM, toM: site.lineWidthM })].map(networkOf),
  );
  return {
    /** At the diode's near pad. */
    behind: remember((lengthM: number): Reflections => {
      const tail = cascade([intoTail, networkOf(line({ widthM: tailM, lengthM })), ground]);
      return states.map((state) =>
        Array.from(sweep.frequencyHz, (_, point) =>
          reflectionThrough(state, point, entry(tail, point, 0, 0)),
        ),
      );
    }),
    /** From the diode outward. */
    transformer: (widthM: number, lengthM: number): Network =>
      cascade([steps(widthM)[0], networkOf(line({ widthM, lengthM })), steps(widthM)[1]]),
  };
}

const through = (transformer: Network, behind: Reflections): Reflections =>
  behind.map((state) => state.map((gamma, point) => reflectionThrough(transformer, point, gamma)));

const [WIDTHS, LENGTHS, TAILS, REFINED] = [11, 18, 8, 3];
/** What a whole wavelength of load weighs, against 1 for a miss. */
const LENGTH_WEIGHT = 2;
const [LOWEST_OHM, HIGHEST_OHM] = [8, 110];

/** The load that misses least: the best few of a grid of transformers and tails, refined. */
export function designLoad(aim: LoadAim, brief: Brief): Load {
  const { site } = brief;
  const { board, frequencyHz, wavelengthM } = site;
  const { behind, transformer } = loadModel(aim, brief);
  const narrowM = onGrid(Math.max(etchableWidth(HIGHEST_OHM, site), 1.1 * board.process.minTrackM));
  const wideM = Math.max(narrowM, Math.min(aim.widestM, etchableWidth(LOWEST_OHM, site), wavelengthM / 5));
  const halfM = lineFigures(board.stackUp, tailWidth(site), frequencyHz).wavelengthM / 2;
  // A transformer much shorter than it is wide is outside the model of its two steps.
  const shortest = (widthM: number): number => Math.max(widthM / 3.5, 2 * board.stackUp.heightM);
  const missesOf = (
    { width, length, tail }: Sizes<LoadKey>,
    network = transformer(width, length),
  ): number[] => [
    ...aim.misses(through(network, behind(tail))),
    (LENGTH_WEIGHT * (length + tail)) / wavelengthM,
    10 * Math.max(0, 1 - length / shortest(width)),
  ];
  const costOf = (misses: readonly number[]): number => dot(misses, misses);

  const resonant = least([...linspace(0, halfM, 121)], (tail) =>
    behind(tail).reduce((sum, state) => sum + abs(add(state[state.length >> 1], ONE)), 0),
  );
  const grid = [...linspace(0, 1, WIDTHS)].flatMap((share) => {
    const width = narrowM * (wideM / narrowM) ** share;
    return Array.from(linspace(shortest(width), 0.48 * wavelengthM, LENGTHS), (length) => ({
      width,
      length,
      network: transformer(width, length),
    }));
  });
  const starts = [resonant, ...linspace(0, halfM, TAILS + 1).slice(0, -1)]
    .map((tail) =>
      least(
        grid.map(({ network, ...sizes }) => ({
          ...sizes,
          tail,
          cost: costOf(missesOf({ ...sizes, tail }, network)),
        })),
        ({ cost }) => cost,
      ),
    )
    .sort((a, b) => a.cost - b.cost);
  const sizesAt = ({ width, length, tail }: Sizes<LoadKey>): Record<LoadKey, Size> => ({
    width: lengthSize('Transformer width', width, narrowM, Math.max(wideM, width)),
    length: lengthSize(
      'Transformer length',
      length,
      Math.min(length, board.stackUp.heightM),
      Math.max(length, 0.55 * wavelengthM),
    ),
    tail: lengthSize('Shorted line', tail, 0, 1.05 * halfM),
  });
  const best = least(
    starts.slice(0, REFINED).map((start) => fitSizes(sizesAt(start), (sizes) => missesOf(sizes))),
    (sizes) => costOf(missesOf(sizes)),
  );
  return {
    sizes: sizesAt(best),
    reflections: through(transformer(best.width, best.length), behind(best.tail)),
    cost: costOf(missesOf(best)),
  };
}
