import type { Control } from '../../circuits/controls.ts';
import { traceDb } from '../../matching/figures.ts';
import { entry } from '../../networks/network.ts';
import { arg } from '../../numerics/complex.ts';
import { linspace, powerDb, toDegrees, wrapped } from '../../numerics/scalar.ts';
import { InputError } from '../../problems/input-error.ts';
import type { Specimen } from '../define-generator.ts';
import { across, type Entry, reflections } from '../merits.ts';

/** A shifter at one setting. Each list has a value for each frequency. */
export interface State {
  readonly setting: number;
  /** The lag behind the first setting, unwrapped along the control. */
  readonly shiftDeg: readonly number[];
  readonly lossDb: readonly number[];
  /** At the worst port. */
  readonly matchDb: readonly number[];
}

/** A shifter over its control and its band. */
export interface Survey {
  readonly control: Control;
  readonly frequencyHz: readonly number[];
  /** From the lowest setting to the highest. */
  readonly states: readonly State[];
}

export interface Sampling {
  /** Over the band: an odd number. */
  readonly points?: number;
  /** Of a continuous control, to start with. No two neighbours may be 315° apart. */
  readonly settings?: number;
  /** It takes those settings and no more, as tuning needs. No two neighbours may be 180° apart. */
  readonly isFixed?: boolean;
  /**
   * Every port but the first is one of the outputs of an even split. The loss is then that of the weakest beyond
   * its share, and the match is the input's.
   */
  readonly isDivider?: boolean;
}

const S21: Entry = [1, 0];

/** A continuous control is sampled more finely where the phase moves by more than this. */
const WIDEST_DEG = 45;
const MOST_HALVINGS = 5;

/** @throws InputError where the design was broken into parts, and those that it set are gone */
export function controlOf({ controls }: Specimen): Control {
  if (controls.length === 0) throw new InputError('none of its parts has a control');
  return controls[0];
}

/**
 * Simulates a shifter once for each step of its control, or as often as it takes to follow its phase.
 * @throws InputError where it has no control
 */
export function survey(specimen: Specimen, sampling: Sampling = {}): Survey {
  const { points = 5, settings = 9, isFixed, isDivider } = sampling;
  const control = controlOf(specimen);
  const { name, low, high, step } = control;
  const frequencyHz = [...across(specimen.band, points)];
  const at = (setting: number): State => {
    const network = specimen.response(frequencyHz, { [name]: setting });
    const ports = reflections(network);
    const matches = (isDivider ? ports.slice(0, 1) : ports).map((port) => traceDb(network, ...port));
    const paths = isDivider ? ports.slice(1).map(([port]): Entry => [port, 0]) : [S21];
    const levels = paths.map((each) => traceDb(network, ...each));
    return {
      setting,
      shiftDeg: frequencyHz.map((_, point) => -toDegrees(arg(entry(network, point, ...S21)))),
      lossDb: frequencyHz.map(
        (_, point) => -Math.min(...levels.map((trace) => trace[point])) - powerDb(paths.length),
      ),
      matchDb: frequencyHz.map((_, point) => Math.max(...matches.map((trace) => trace[point]))),
    };
  };
  const upTo = (from: State, to: State, halvings: number): State[] => {
    const isFar = to.shiftDeg.some(
      (lag, point) => Math.abs(wrapped(lag - from.shiftDeg[point])) > WIDEST_DEG,
    );
    if (!isFar || halvings === 0) return [to];
    const middle = at((from.setting + to.setting) / 2);
    return [...upTo(from, middle, halvings - 1), ...upTo(middle, to, halvings - 1)];
  };
  const count = step ? Math.floor((high - low) / step + 1e-9) + 1 : settings;
  const coarse = [...linspace(low, step ? low + step * (count - 1) : high, count)].map(at);
  const fine =
    step || isFixed
      ? coarse
      : coarse.flatMap((state, index) => (index ? upTo(coarse[index - 1], state, MOST_HALVINGS) : [state]));
  return { control, frequencyHz, states: unwrapped(fine) };
}

/** All frequencies turn the same way as the centre, which settles a step of about half a turn. */
function unwrapped(states: readonly State[]): State[] {
  let shiftDeg = states[0].shiftDeg.map(() => 0);
  return states.map((state, index) => {
    const before = states[Math.max(0, index - 1)].shiftDeg;
    const moves = state.shiftDeg.map((lag, point) => lag - before[point]);
    const centre = wrapped(moves[moves.length >> 1]);
    shiftDeg = shiftDeg.map((sum, point) => sum + centre + wrapped(moves[point] - centre));
    return { ...state, shiftDeg };
  });
}
