import { abs, type Complex, polar } from '../../numerics/complex.ts';
import { toRadians } from '../../numerics/scalar.ts';
import { referSource } from '../convert.ts';
import { orderFrequencies } from '../frequency-order.ts';
import type { NoisePoint } from '../network.ts';
import type { Remarks } from '../remarks.ts';
import type { Options } from './option-line.ts';
import { SHORT_RECORD } from './records.ts';
import type { Row } from './rows.ts';

/**
 * Each row is a frequency, NFmin in dB, Γopt as magnitude and angle whatever the file's format, and Rn.
 * They are taken as referred to the option line's R, even where [Reference] gives port 1 another.
 */
export function readNoise(
  rows: readonly Row[],
  options: Options,
  normalised: boolean,
  inputReference: Complex,
  remarks: Remarks,
): NoisePoint[] {
  const last = rows.at(-1);
  const isCut = last !== undefined && last.values.length < SHORT_RECORD;
  if (isCut)
    remarks.warn('the last row of noise data is short and is left out; the file may be cut short', last.line);
  const whole = isCut ? rows.slice(0, -1) : rows;
  const odd = whole.find(({ values }) => values.length !== SHORT_RECORD);
  if (odd) {
    throw remarks.error(
      `the noise data that start on line ${rows[0].line} need 5 numbers in each row, but there are ${odd.values.length} here`,
      odd.line,
    );
  }
  const suspect = whole.find(
    ({ values: [, nfMinDb, gamma, , rn] }) => nfMinDb < 0 || gamma < 0 || gamma > 1 || rn < 0,
  );
  if (suspect)
    remarks.warn(
      'these noise data are not physical: NFmin and Rn cannot be negative, nor |Γopt| above 1',
      suspect.line,
    );

  const [z] = options.reference;
  if (whole.length > 0 && z.re !== inputReference.re) {
    remarks.warn(
      `Γopt is taken as referred to the option line's ${z.re} Ω, and converted to port 1's reference`,
      rows[0].line,
    );
  }
  const listed = { values: whole.map(({ values }) => values[0]), lines: whole.map(({ line }) => line) };
  const { frequencyHz, places } = orderFrequencies(listed, options.unitHz, remarks);
  return places.map((index, point) => {
    const [, nfMinDb, magnitude, degrees, rn] = whole[index].values;
    const gammaOpt = referSource(polar(magnitude, toRadians(degrees)), z, inputReference);
    const rnOhm = normalised ? rn * z.re : rn;
    if (!Number.isFinite(nfMinDb + abs(gammaOpt) + rnOhm)) {
      throw remarks.error('these noise data are out of range', whole[index].line);
    }
    return { frequencyHz: frequencyHz[point], nfMinDb, gammaOpt, rnOhm };
  });
}
