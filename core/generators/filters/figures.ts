import { levelDb, traceDb } from '../../matching/figures.ts';
import type { Band } from '../../matching/match-design.ts';
import { entry } from '../../networks/network.ts';
import { abs, arg, div } from '../../numerics/complex.ts';
import { amplitudeFromDb, linspace, powerFromDb } from '../../numerics/scalar.ts';
import { displayUnit } from '../../units/dimensions.ts';
import type { Merit, Plot, Specimen } from '../define-generator.ts';
import { across, decibels, HALF_POWER_DB, matchMerit } from '../merits.ts';
import { type FilterChoices, hullOf, type Mask } from './mask.ts';
import { lossDbAt, reflectionAt } from './prototype.ts';

/** How far these may be from the prototype's: the first two as shares of their own, the centre of the bandwidth. */
const [CUT_OFF_TOLERANCE, BANDWIDTH_TOLERANCE, CENTRE_TOLERANCE] = [0.03, 0.1, 0.1];
const [PASS_POINTS, SKIRT_POINTS, EDGE_POINTS] = [61, 101, 17];

const levelsAt = (specimen: Specimen, frequencyHz: ArrayLike<number>): number[] =>
  traceDb(specimen.response(frequencyHz), 1, 0);

/** Where the response is first 3 dB under its peak, on each skirt. Where it never is, that is the end of the search. */
function edgesOf(specimen: Specimen, { skirts, edgesHz, passed }: Mask): number[] {
  const scan = across(skirts, SKIRT_POINTS);
  const levels = levelsAt(specimen, scan);
  const peak = levels.indexOf(Math.max(...levels));
  const floorDb = levels[peak] - HALF_POWER_DB;
  return edgesHz.map((wantedHz) => {
    const step = wantedHz > passed.highHz ? 1 : -1;
    let last = peak;
    while (levels[last + step] > floorDb) last += step;
    if (levels[last + step] === undefined) return scan[last];
    const fine = across(hullOf([scan[last], scan[last + step]]), EDGE_POINTS);
    const over = levelsAt(specimen, fine).map((level) => step * (level - floorDb));
    const next = Math.max(1, over.findLastIndex((value, at) => at < EDGE_POINTS - 1 && value > 0) + 1);
    return fine[next - 1] + ((fine[next] - fine[next - 1]) * over[next - 1]) / (over[next - 1] - over[next]);
  });
}

function frequencyMerit(
  name: string,
  label: string,
  hertz: number,
  wantedHz: number,
  spareHz: number,
): Merit {
  const { symbol, size } = displayUnit(1e6, 'frequency');
  const [least, most] = [wantedHz - spareHz, wantedHz + spareHz].map((limit) => limit / size);
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(wantedHz / size)));
  return { key: `${name}MHz`, label, value: hertz / size, unit: symbol, decimals, least, most };
}

function placeMerits(specimen: Specimen, mask: Mask): Merit[] {
  const [[low, high], [wantedLow, wantedHigh]] = [edgesOf(specimen, mask), mask.edgesHz];
  if (high === undefined)
    return [frequencyMerit('cutOff', '3 dB cut-off', low, wantedLow, CUT_OFF_TOLERANCE * wantedLow)];
  const widthHz = wantedHigh - wantedLow;
  return [
    frequencyMerit('centre', 'Centre', Math.sqrt(low * high), mask.hzAt(0), CENTRE_TOLERANCE * widthHz),
    frequencyMerit('bandwidth', '3 dB bandwidth', high - low, widthHz, BANDWIDTH_TOLERANCE * widthHz),
  ];
}

export function filterMerits(choices: FilterChoices, mask: Mask, specimen: Specimen): Merit[] {
  const passed = specimen.response(across(mask.passed, PASS_POINTS));
  const levels = traceDb(passed, 1, 0);
  const [worst, best] = [Math.min(...levels), Math.max(...levels)];
  const rejectionDb = -Math.max(...levelsAt(specimen, mask.stopsHz));
  return [
    ...placeMerits(specimen, mask),
    decibels('lossDb', 'Insertion loss', -worst, { most: choices.lossDb }),
    matchMerit(passed, mask.returnLossDb),
    decibels('rejectionDb', 'Rejection', rejectionDb, { least: mask.rejectionDb }),
    decibels('rippleDb', 'Ripple', best - worst),
  ];
}

/** A reflection that is this far from the prototype's all over the pass band counts as one miss. */
const SHAPE_ERROR = 0.06;
/** A reflection starts to count at this share of its limit, and the rejection this far from its own. */
const [NEAR_LIMIT, NEAR_LIMIT_DB] = [0.75, 1.5];
/** The edges are tuned to this share of their tolerance. */
const EDGE_SHARE = 0.3;

/** A loss on a scale that is 0 at half power, and runs about straight with frequency down a skirt. */
const skirtScale = (lossDb: number): number => Math.log((powerFromDb(lossDb) - 0.99) / 1.01);

/** Rises ever faster toward 1, so that keeping a limit comes before keeping the prototype's shape. */
const steep = (miss: number): number => (miss < 1 ? 2 * miss ** 2 : 4 * miss - 2);

export function filterMisses(choices: FilterChoices, mask: Mask, specimen: Specimen): number[] {
  const { passed, edgesHz, stopsHz, omegaAt } = mask;
  // They crowd toward the ends, as the ripples do.
  const passedHz = [...linspace(0, Math.PI / 2, 2 * choices.order + 3)].map(
    (angle) => passed.lowHz + (passed.highHz - passed.lowHz) * Math.sin(angle) ** 2,
  );
  const all = [...new Set([...passedHz, ...edgesHz, ...stopsHz])].sort((a, b) => a - b);
  const network = specimen.response(all);
  const levelAt = (hertz: number): number => levelDb(entry(network, all.indexOf(hertz), 1, 0));
  const peakDb = Math.max(...passedHz.map(levelAt));
  const limit = amplitudeFromDb(-mask.returnLossDb);
  const spareHz =
    edgesHz.length > 1
      ? (BANDWIDTH_TOLERANCE * (edgesHz[1] - edgesHz[0])) / 2
      : CUT_OFF_TOLERANCE * edgesHz[0];
  return [
    ...passedHz.flatMap((hertz) => {
      const reflection = Math.max(
        ...[0, 1].map((port) => abs(entry(network, all.indexOf(hertz), port, port))),
      );
      return [
        (reflection - reflectionAt(choices, omegaAt(hertz))) / (SHAPE_ERROR * Math.sqrt(passedHz.length)),
        steep(Math.max(0, reflection / limit - NEAR_LIMIT) / (1 - NEAR_LIMIT)),
      ];
    }),
    ...edgesHz.map((hertz) => {
      const [below, above] = [-spareHz, spareHz].map((by) =>
        skirtScale(lossDbAt(choices, omegaAt(hertz + by))),
      );
      return skirtScale(Math.max(0, peakDb - levelAt(hertz))) / ((EDGE_SHARE * Math.abs(above - below)) / 2);
    }),
    ...stopsHz.map((hertz) => steep(Math.max(0, 1 + (mask.rejectionDb + levelAt(hertz)) / NEAR_LIMIT_DB))),
    Math.max(0, -Math.min(...passedHz.map(levelAt)) - choices.lossDb),
  ];
}

const PLOT_POINTS = 121;
const [DEEPEST_DB, NANOSECOND] = [-80, 1e-9];

export function filterPlots(choices: FilterChoices, mask: Mask, specimen: Specimen): Plot[] {
  const against = (title: string, range: Band): Plot => {
    const values = [...across(range, PLOT_POINTS)];
    const shown = (levels: number[]): number[] => levels.map((level) => Math.max(level, DEEPEST_DB));
    const series = [
      { label: 'This filter', values: shown(levelsAt(specimen, values)) },
      { label: 'Prototype', values: shown(values.map((hertz) => -lossDbAt(choices, mask.omegaAt(hertz)))) },
    ];
    return { title, values, unit: 'dB', series };
  };
  const open = hullOf([mask.passed.lowHz, mask.passed.highHz, ...mask.edgesHz]);
  const network = specimen.response(across(open, PLOT_POINTS));
  const stepHz = network.frequencyHz[1] - network.frequencyHz[0];
  const middles = [...network.frequencyHz].slice(1).map((hertz) => hertz - stepHz / 2);
  const delays = middles.map(
    (_, at) =>
      arg(div(entry(network, at, 1, 0), entry(network, at + 1, 1, 0))) / (2 * Math.PI * stepHz * NANOSECOND),
  );
  return [
    against('Transmission', specimen.sweep),
    against('Pass band', open),
    { title: 'Group delay', values: middles, unit: 'ns', series: [{ label: 'This filter', values: delays }] },
  ];
}
