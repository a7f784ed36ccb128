// What is well formed in a file, and yet unlikely to be true.
import { amplitudeDb } from '../numerics/scalar.ts';
import { formatFixed, formatQuantity } from '../units/format.ts';
import { entry, matrixAt, type Network, offsetOf } from './network.ts';
import { jumpsIn, jumpText } from './phase-jumps.ts';
import { parameterName } from './touchstone/parameter-name.ts';

/** An analyser's calibration and a table's rounding leave up to this much gain, 0.17 dB, in a passive part. */
export const MOST_PASSIVE = 1.02;
/** A transmission above this is taken to be meant. */
export const LEAST_ACTIVE_GAIN = 1.1;

/** −34 dB. The reflection of a good cable or attenuator lies below it, with an angle that wanders. */
const FAINT = 0.02;
const ITERATIONS = 12;

/** The waves that leave for those that arrive: S·a, or Sᴴ·a. */
function scatter(s: Float64Array, waves: Float64Array, out: Float64Array, isAdjoint: boolean): number {
  const ports = waves.length / 2;
  let power = 0;
  for (let row = 0; row < ports; row++) {
    let [re, im] = [0, 0];
    for (let column = 0; column < ports; column++) {
      const at = 2 * (isAdjoint ? column * ports + row : row * ports + column);
      const imaginary = isAdjoint ? -s[at + 1] : s[at + 1];
      re += s[at] * waves[2 * column] - imaginary * waves[2 * column + 1];
      im += s[at] * waves[2 * column + 1] + imaginary * waves[2 * column];
    }
    out[2 * row] = re;
    out[2 * row + 1] = im;
    power += re * re + im * im;
  }
  const size = Math.sqrt(power);
  for (let at = 0; at < out.length; at++) out[at] /= size || 1;
  return size;
}

/** No drive is amplified by more than this: Gershgorin's bound on the eigenvalues of SᴴS. */
function gainBound(s: Float64Array, start: number, ports: number): number {
  let most = 0;
  for (let a = 0; a < ports; a++) {
    let sum = 0;
    for (let b = 0; b < ports; b++) {
      let re = 0;
      let im = 0;
      for (let at = start; at < start + 2 * ports * ports; at += 2 * ports) {
        re += s[at + 2 * a] * s[at + 2 * b] + s[at + 2 * a + 1] * s[at + 2 * b + 1];
        im += s[at + 2 * a] * s[at + 2 * b + 1] - s[at + 2 * a + 1] * s[at + 2 * b];
      }
      sum += Math.sqrt(re * re + im * im);
    }
    most = Math.max(most, sum);
  }
  return Math.sqrt(most);
}

/**
 * At each frequency, the gain in amplitude for the worst drive: S's largest singular value, from below by iteration.
 * Zero where it is plainly no more than a passive part's.
 */
function largestGains(network: Network): Float64Array {
  const [drive, response] = [0, 1].map(() => new Float64Array(2 * network.ports));
  // It has no symmetry, so it holds some of every mode.
  const start = drive.map((_, at) => Math.sin(1 + at * at));
  return network.frequencyHz.map((_, point) => {
    const { ports } = network;
    // With more ports the bound costs more than the iteration that it spares.
    if (ports <= ITERATIONS && gainBound(network.s, offsetOf(network, point, 0, 0), ports) <= MOST_PASSIVE)
      return 0;
    const s = matrixAt(network, point);
    scatter(s, start, response, false);
    let gain = 0;
    for (let step = 0; step < ITERATIONS; step++) {
      scatter(s, response, drive, true);
      gain = scatter(s, drive, response, false);
    }
    return gain;
  });
}

/** An amplifier has gain one way only. A part that passes waves alike both ways, or none with gain, should be passive. */
function looksPassive(network: Network): boolean {
  const { ports, s } = network;
  for (let point = 0; point < network.frequencyHz.length; point++) {
    for (let k = 0; k < ports * ports; k++) {
      const there = offsetOf(network, point, 0, k);
      const back = offsetOf(network, point, k % ports, (k / ports) | 0);
      const power = s[there] ** 2 + s[there + 1] ** 2;
      if (power > LEAST_ACTIVE_GAIN ** 2 && power > 2 * (s[back] ** 2 + s[back + 1] ** 2)) return false;
    }
  }
  return true;
}

const frequencyText = ({ frequencyHz }: Network, point: number): string =>
  formatQuantity(frequencyHz[point], 'frequency', 6);

/** The frequency at which a part that should be passive gives out the most power, if that is more than it takes. */
export function gainOfPassive(network: Network): { point: number; message: string } | undefined {
  if (!looksPassive(network)) return undefined;
  const gains = largestGains(network);
  const point = gains.reduce((worst, gain, at) => (gain > gains[worst] ? at : worst), 0);
  if (gains[point] <= MOST_PASSIVE) return undefined;
  const count = gains.filter((gain) => gain > MOST_PASSIVE).length;
  const message =
    `the part looks passive, but can give out ${formatFixed(amplitudeDb(gains[point]), 2)} dB more than it takes in at ` +
    `${frequencyText(network, point)}, and has gain at ${count} or more of the ${gains.length} frequencies; ` +
    'check the calibration, and for a loss that lacks its minus sign';
  return { point, message };
}

function phaseJump(network: Network): string | undefined {
  const { ports, frequencyHz } = network;
  let [first, count] = ['', 0];
  for (let k = 0; k < ports * ports; k++) {
    const [row, column] = [k % ports, Math.floor(k / ports)];
    const jumps = jumpsIn(frequencyHz, (point) => entry(network, point, row, column), FAINT);
    if (count === 0 && jumps.length > 0)
      first = `the angle of ${parameterName(ports, row, column)} at ${frequencyText(network, jumps[0].index)} ${jumpText(jumps[0])}`;
    count += jumps.length;
  }
  return count > 1 ? `${first} (and ${count - 1} more)` : first || undefined;
}

/** What to point out in data that has been read. Nothing is changed. */
export const suspicions = (network: Network): string[] =>
  [gainOfPassive(network)?.message, phaseJump(network)].flatMap((doubt) => doubt ?? []);
