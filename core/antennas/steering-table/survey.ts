import { entry, type Network } from '../../networks/network.ts';
import { abs, add, type Complex, complex, div, interleaved, sub } from '../../numerics/complex.ts';
import { least } from '../../numerics/least.ts';
import { indices } from '../../numerics/lists.ts';
import { linspace } from '../../numerics/scalar.ts';
import { powerOf } from '../drive.ts';
import type { Codes, Coding } from './codes.ts';

/** One control, or the stepped ones of the same elements, which then count together like the digits of one code. */
interface Dial {
  readonly digits: readonly { readonly control: number; readonly radix: number }[];
}

/** What a dial does while the others rest. */
export interface Track extends Dial {
  /** The elements that it moves, from 0. */
  readonly elements: readonly number[];
  /** Ascending. Between them its effect is taken to be straight. */
  readonly codes: readonly number[];
  /** The factor on the wave to each of its elements, code by code, as real and imaginary parts. */
  readonly factors: Float64Array;
}

/** A feed from one input, at one frequency, as if its controls' effects multiplied. */
export interface Survey {
  /** From 1. */
  readonly input: number;
  /** Where the controls rest: about where most power gets through. */
  readonly rest: Codes;
  /** The waves to matched elements there. */
  readonly waves: readonly Complex[];
  readonly tracks: readonly Track[];
}

/** A DAC is first tried at so many codes. Gaps are then halved until no wave moves further than `CHORD` of its size. */
const FIRST_CODES = 9;
const CHORD = 0.2;
/** A control moves an element if it does so by this share of what it does to the one that it moves most. */
const MOVES = 0.05;
/** A smaller change is rounding. This much is also added to each wave, so that each can be divided by. */
const FAINT = 1e-9;

/** Of stepped controls that are tried in every combination. */
const MOST_STATES = 256;

export const codeOf = ({ digits }: Dial, codes: Codes): number =>
  digits.reduceRight((sum, { control, radix }) => sum * radix + codes[control], 0);

export function withCode({ digits }: Dial, codes: Codes, code: number): Codes {
  const changed = [...codes];
  let left = code;
  for (const { control, radix } of digits) {
    changed[control] = left % radix;
    left = Math.floor(left / radix);
  }
  return changed;
}

const statesOf = ({ digits }: Dial): number => digits.reduce((count, { radix }) => count * radix, 1);

const spread = ({ first, last }: Coding, count: number): number[] => [
  ...new Set(Array.from(linspace(first, last, count), Math.round)),
];

function trackOf(
  dial: Dial,
  firstCodes: readonly number[],
  atRest: readonly Complex[],
  wavesAt: (code: number) => Complex[],
): Track {
  const samples = firstCodes.map((code) => ({ code, waves: wavesAt(code) }));
  const size = Math.max(...samples.flatMap(({ waves }) => waves.map(abs)));
  for (let at = 1; at < samples.length; ) {
    const [before, after] = [samples[at - 1], samples[at]];
    const code = Math.floor((before.code + after.code) / 2);
    const isFar = after.waves.some((wave, element) => abs(sub(wave, before.waves[element])) > CHORD * size);
    if (isFar && code > before.code) samples.splice(at, 0, { code, waves: wavesAt(code) });
    else at++;
  }
  const swings = atRest.map((wave, element) =>
    Math.max(...samples.map(({ waves }) => abs(sub(waves[element], wave)))),
  );
  const leastSwing = Math.max(FAINT, MOVES * Math.max(...swings));
  const elements = [...swings.keys()].filter((element) => swings[element] > leastSwing);
  const factors = samples.flatMap(({ waves }) =>
    elements.map((element) => div(waves[element], atRest[element])),
  );
  return { ...dial, elements, codes: samples.map(({ code }) => code), factors: interleaved(factors) };
}

/** A shifter's bits may be controls of their own. Moved one at a time, they would not get from 011 to 100. */
function joinedDials(stepped: readonly Track[]): Dial[] {
  const dials: Pick<Track, 'digits' | 'elements'>[] = [];
  for (const { digits, elements } of stepped) {
    const at = dials.findIndex(
      (dial) =>
        dial.elements.join() === elements.join() && statesOf(dial) * statesOf({ digits }) <= MOST_STATES,
    );
    if (at < 0) dials.push({ digits, elements });
    else dials[at] = { digits: [...dials[at].digits, ...digits], elements };
  }
  return dials;
}

/** @param response the feed, whose last ports are the elements */
export function surveyOf(
  response: (codes: Codes) => Network,
  codings: readonly Coding[],
  input: number,
  elements: number,
): Survey {
  const wavesAt = (codes: Codes): Complex[] => {
    const feed = response(codes);
    return Array.from({ length: elements }, (_, element) =>
      add(entry(feed, 0, feed.ports - elements + element, input - 1), complex(FAINT)),
    );
  };
  const rest = codings.reduce<Codes>(
    (codes, coding, index) =>
      least(
        spread(coding, 3).map((code) => codes.with(index, code)),
        (trial) => -powerOf(wavesAt(trial)),
      ),
    codings.map(({ first }) => first),
  );
  const waves = wavesAt(rest);
  const tracked = (dial: Dial, codes = indices(statesOf(dial))): Track =>
    trackOf(dial, codes, waves, (code) => wavesAt(withCode(dial, rest, code)));
  const single = codings.map((coding, control) =>
    tracked(
      { digits: [{ control, radix: coding.last + 1 }] },
      coding.control.step ? undefined : spread(coding, FIRST_CODES),
    ),
  );
  const stepped = single.filter((_, control) => codings[control].control.step);
  const joined = joinedDials(stepped).map(
    (dial) => stepped.find(({ digits }) => digits === dial.digits) ?? tracked(dial),
  );
  return { input, rest, waves, tracks: [...joined, ...single.filter((track) => !stepped.includes(track))] };
}

/** A track's factor on the `slot`th of its elements, at any code. */
export function factorAt({ elements, codes, factors }: Track, slot: number, code: number): Complex {
  let upper = 1;
  while (codes[upper] < code) upper++;
  const share = (code - codes[upper - 1]) / (codes[upper] - codes[upper - 1]);
  const to = 2 * (upper * elements.length + slot);
  const from = to - 2 * elements.length;
  return complex(
    factors[from] + share * (factors[to] - factors[from]),
    factors[from + 1] + share * (factors[to + 1] - factors[from + 1]),
  );
}
