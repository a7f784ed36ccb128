// What is well formed in a file, and yet unlikely to be true.
import { absSquared } from '../numerics/complex.ts';
import { amplitudeDb } from '../numerics/scalar.ts';
import { formatFixed, formatQuantity } from '../units/format.ts';
import { entry, matrixAt, type Network, offsetOf } from './network.ts';
import { parameterName } from './parameter-name.ts';
import { jumpsIn, jumpText } from './phase-jumps.ts';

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

/** No drive's power is amplified by more than this: Gershgorin's bound on the eigenvalues of SᴴS. */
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
      sum += a === b ? re : Math.sqrt(re * re + im * im);
    }
    most = Math.max(most, sum);
  }
  return most;
}

/**
 * At each frequency, the gain in amplitude for the worst drive: S's largest singular value, from below by iteration.
 * Zero where it is plainly no more than a passive part's.
 */
function largestGains(network: Network): Float64Array {
  const [drive, response] = [0, 1].map(() => new Float64Array(2 * network.ports));
  // It has no symmetry, so it holds some of every mode.
  const start = drive.map((_, at) => Math.sin(1 + at * at));
  const { ports } = network;
  const gains = new Float64Array(network.frequencyHz.length);
  for (let point = 0; point < gains.length; point++) {
    // With more ports the bound costs more than the iteration that it spares.
    if (
      ports <= ITERATIONS &&
      gainBound(network.s, offsetOf(network, point, 0, 0), ports) <= MOST_PASSIVE ** 2
    )
      continue;
    const s = matrixAt(network, point);
    scatter(s, start, response, false);
    for (let step = 0; step < ITERATIONS; step++) {
      scatter(s, response, drive, true);
      gains[point] = scatter(s, drive, response, false);
    }
  }
  return gains;
}

/** An amplifier has gain one way only. A part that passes waves alike both ways, or none with gain, should be passive. */
function looksPassive(network: Network): boolean {
  const { ports, s } = network;
  for (let there = 0; there < s.length; there += 2) {
    const power = s[there] * s[there] + s[there + 1] * s[there + 1];
    if (power <= LEAST_ACTIVE_GAIN ** 2) continue;
    const [point, k] = [Math.floor(there / (2 * ports * ports)), (there / 2) % (ports * ports)];
    if (power > 2 * absSquared(entry(network, point, k % ports, Math.floor(k / ports)))) return false;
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
  const values = new Float64Array(2 * frequencyHz.length);
  for (let k = 0; k < ports * ports; k++) {
    const [row, column] = [k % ports, Math.floor(k / ports)];
    for (
      let to = 0, from = offsetOf(network, 0, row, column);
      to < values.length;
      from += 2 * ports * ports
    ) {
      values[to++] = network.s[from];
      values[to++] = network.s[from + 1];
    }
    const jumps = jumpsIn(frequencyHz, values, FAINT);
    if (count === 0 && jumps.length > 0)
      first = `the angle of ${parameterName(ports, row, column)} at ${frequencyText(network, jumps[0].index)} ${jumpText(jumps[0])}`;
    count += jumps.length;
  }
  return count > 1 ? `${first} (and ${count - 1} more)` : first || undefined;
}

/** What to point out in data that has been read. Nothing is changed. */
export const suspicions = (network: Network): string[] =>
  [gainOfPassive(network)?.message, phaseJump(network)].flatMap((doubt) => doubt ?? []);
