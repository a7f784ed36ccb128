// Where a chain's mixers put, and find, what is not wanted.

import type { Band } from '../matching/match-design.ts';
import { sum } from '../numerics/lists.ts';
import { linspace } from '../numerics/scalar.ts';
import type { Finding } from '../problems/finding.ts';
import { orFault } from '../problems/input-error.ts';
import { formatBand } from '../units/format.ts';
import type { Sources } from './budget.ts';
import type { ChainSpec, Stage } from './chain-spec.ts';
import { gainDbOf, modelOf } from './stage-model.ts';
import { fromAntenna, mixingOf, tuningOf } from './tuning.ts';

/** Over all channels. */
interface Product extends Band {
  /** Such as "2·LO − 3·RF". */
  readonly label: string;
  readonly loHarmonic: number;
  readonly signalHarmonic: number;
  /** The channels in which it lands in the band. */
  readonly channelsHz: readonly number[];
}

export interface Filtered extends Band {
  /** The least, against the wanted signal. Absent where no filter's response is known there. */
  readonly rejectionDb?: number;
}

/** Its bands lie on the mixer's side toward the antenna, but for `ifBand`. */
export interface MixerPlan {
  readonly stage: Stage;
  readonly channels: readonly Band[];
  readonly ifBand: Band;
  readonly lo: Filtered;
  /** When sending, it is the other sideband. */
  readonly image: Filtered;
  /** From the lowest order up. */
  readonly inBand: readonly Product[];
  /** Of the stages between the mixer and the antenna or the next mixer, against the wanted signal. NaN where unknown. */
  readonly filters: { readonly frequencyHz: Float64Array; readonly gainDb: Float64Array };
}

export const hullOf = (bands: readonly Band[]): Band => ({
  lowHz: Math.min(...bands.map(({ lowHz }) => lowHz)),
  highHz: Math.max(...bands.map(({ highHz }) => highHz)),
});

const about = (hertz: number, widthHz: number): Band => ({
  lowHz: Math.max(0, hertz - widthHz / 2),
  highHz: hertz + widthHz / 2,
});
const overlap = (a: Band, b: Band): boolean =>
  Math.min(a.highHz, b.highHz) - Math.max(a.lowHz, b.lowHz) > 1e-9 * a.highHz;
const times = (count: number, name: string): string => (count === 1 ? name : `${count}·${name}`);

/** @param isLoLow its harmonic lies below the IF */
function labelOf(kind: ChainSpec['kind'], m: number, n: number, sign: number, isLoLow: boolean): string {
  const [lo, signal] = [times(m, 'LO'), times(n, kind === 'receive' ? 'RF' : 'IF')];
  if (m === 0 || n === 0) return m === 0 ? signal : lo;
  if (kind === 'transmit') return `${lo} ${sign > 0 ? '+' : '−'} ${signal}`;
  return sign > 0 ? `${signal} − ${lo}` : `${lo} ${isLoLow ? '+' : '−'} ${signal}`;
}

/** A receiver hears (m·LO ± IF)/n, and a transmitter sends m·LO ± n·IF. */
function productsOf(
  chain: ChainSpec,
  channels: readonly { channelHz: number; rfHz: number; loHz: number }[],
  ifHz: number,
  wanted: number,
): Product[] {
  const { kind, spurOrder, channelWidthHz } = chain;
  const band = hullOf(channels.map(({ rfHz }) => about(rfHz, channelWidthHz)));
  const products: Product[] = [];
  for (let m = 0; m <= spurOrder; m++) {
    for (let n = kind === 'receive' ? 1 : 0; n <= spurOrder; n++) {
      for (const sign of m === 0 || n === 0 ? [1] : [1, -1]) {
        if ((m === 1 && n === 1 && sign === wanted) || m + n === 0) continue;
        const hits = channels.flatMap(({ channelHz, loHz }) => {
          const at =
            kind === 'receive'
              ? about(Math.abs(m * loHz + sign * ifHz) / n, channelWidthHz / n)
              : about(Math.abs(m * loHz + sign * n * ifHz), Math.max(n * channelWidthHz, 1e-6 * loHz));
          return overlap(at, band) ? [{ ...at, channelHz }] : [];
        });
        if (hits.length === 0) continue;
        products.push({
          ...hullOf(hits),
          label: labelOf(kind, m, n, sign, m * channels[0].loHz < ifHz),
          loHarmonic: m,
          signalHarmonic: n,
          channelsHz: hits.map(({ channelHz }) => channelHz),
        });
      }
    }
  }
  return products.sort((a, b) => a.loHarmonic + a.signalHarmonic - b.loHarmonic - b.signalHarmonic);
}

const [CURVE_POINTS, BAND_POINTS] = [161, 5];

/** Only filters count, each on its own: other stages' data seldom reaches an image. */
function filterGain(
  filters: readonly Stage[],
  sourceOf: Sources,
  wantedHz: number,
): (hertz: number) => number {
  const gainAt = (stage: Stage, hertz: number): number => {
    const model = orFault(() => modelOf(stage, sourceOf(stage), hertz));
    return 'fault' in model || !(model.hasData || stage.shape) ? Number.NaN : gainDbOf(model.twoPort.network);
  };
  const wanted = filters.map((stage) => gainAt(stage, wantedHz));
  return (hertz) => {
    const known = filters
      .map((stage, index) => gainAt(stage, hertz) - wanted[index])
      .filter((gainDb) => !Number.isNaN(gainDb));
    return known.length === 0 && filters.length > 0 ? Number.NaN : sum(known);
  };
}

/** For each mixer that has an IF, from the antenna inward. A chain without channels has its own frequency as one. */
export function plansOf(chain: ChainSpec, sourceOf: Sources): MixerPlan[] {
  const { stages, channelWidthHz, frequencyHz } = chain;
  const channelsHz = chain.channelsHz.length > 0 ? chain.channelsHz : [frequencyHz];
  const tunings = channelsHz.map((hertz) => tuningOf(chain, hertz));
  const order = fromAntenna(chain);
  return order.flatMap((index, place): MixerPlan[] => {
    const stage = stages[index];
    const mixing = mixingOf(stage);
    if (!mixing) return [];
    const { ifHz, loSide } = mixing;
    const outward = order.slice(0, place).map((at) => stages[at]);
    const filters = outward
      .slice(outward.findLastIndex(mixingOf) + 1)
      .filter(({ kind }) => kind === 'filter');
    const gainAt = filterGain(filters, sourceOf, tuningOf(chain, frequencyHz)[index].rfHz);
    const filtered = (band: Band): Filtered => {
      const gainDb = Math.max(...linspace(Math.max(1, band.lowHz), band.highHz, BAND_POINTS).map(gainAt));
      return { ...band, ...(!Number.isNaN(gainDb) && { rejectionDb: 0 - gainDb }) };
    };
    const tuned = tunings.map((tuning, at) => ({
      channelHz: channelsHz[at],
      rfHz: tuning[index].rfHz,
      loHz: Number(tuning[index].loHz),
    }));
    const channels = [...new Set(tuned.map(({ rfHz }) => rfHz))].map((hertz) => about(hertz, channelWidthHz));
    const wanted = loSide === 'above' ? -1 : 1;
    const image = hullOf(tuned.map(({ loHz }) => about(Math.abs(loHz - wanted * ifHz), channelWidthHz)));
    const lo = hullOf(tuned.map(({ loHz }) => about(loHz, 0)));
    const { lowHz, highHz } = hullOf([...channels, image, lo]);
    const axis = linspace(
      Math.max(lowHz / 2, lowHz - 0.15 * (highHz - lowHz)),
      highHz + 0.15 * (highHz - lowHz),
      CURVE_POINTS,
    );
    return [
      {
        stage,
        channels,
        ifBand: about(ifHz, channelWidthHz),
        lo: filtered(lo),
        image: filtered(image),
        inBand: productsOf(chain, tuned, ifHz, wanted),
        filters: { frequencyHz: axis, gainDb: axis.map(gainAt) },
      },
    ];
  });
}

/** Products whose harmonics add up to no more than this are strong in any mixer. */
const LOW_ORDER = 4;

export function planFindings({ stages }: ChainSpec, plans: readonly MixerPlan[]): Finding[] {
  const untuned = stages.filter((stage) => stage.kind === 'mixer' && !stage.mixing);
  return [
    ...untuned.map(
      ({ id, name }): Finding => ({
        severity: 'note',
        owner: id,
        message: `${name} has no IF, so the stages on both its sides are taken at one frequency.`,
      }),
    ),
    ...plans.flatMap(({ stage, inBand }) =>
      inBand
        .filter(({ loHarmonic, signalHarmonic }) => loHarmonic + signalHarmonic <= LOW_ORDER)
        .map(
          ({ label, lowHz, highHz }): Finding => ({
            severity: 'warning',
            owner: stage.id,
            message: `${label} of ${stage.name} lands in the band, at ${formatBand(lowHz, highHz)}. Move the IF.`,
          }),
        ),
    ),
  ];
}
