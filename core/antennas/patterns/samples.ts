// What every reader of a format hands on, and the steps that several of them share.
import { toRadians } from '../../numerics/scalar.ts';
import { InputError, type SourcePlace } from '../../problems/input-error.ts';
import { quoted } from '../../text/lines.ts';
import { numbersOf, splitFields } from '../../text/numbers.ts';
import type { PatternTable } from './pattern-table.ts';

export interface Sample {
  readonly thetaDeg: number;
  readonly phiDeg: number;
  /** Eθ and Eφ, each as a real and an imaginary part. */
  readonly field: readonly number[];
}

/** How the fields of a run become gain. */
export type Scale =
  | { readonly is: 'gain' }
  /** r·E in peak volts, for a power that the file does not state. */
  | { readonly is: 'volts'; readonly usualW: number }
  /** Gain if the radiated power allows it. */
  | { readonly is: 'unstated' }
  | { readonly is: 'relative' };

/** One pattern of a file. */
export interface Run {
  readonly frequencyHz?: number;
  readonly samples: readonly Sample[];
  readonly scale: Scale;
  readonly axes?: PatternTable['axes'];
  readonly warnings: readonly string[];
}

export interface PatternFormat {
  readonly name: string;
  recognises(lines: readonly string[]): boolean;
  /** @throws InputError that names the line */
  read(lines: readonly string[], file: string): Run[];
}

export const phasor = (size: number, phaseDeg: number): number[] => [
  size * Math.cos(toRadians(phaseDeg)),
  size * Math.sin(toRadians(phaseDeg)),
];

export const NO_PHASE = 'The file has no phase, so it is taken to be the same in all directions.';

export const startsWithNumber = (line: string): boolean => /^\s*"?[-+−]?[.,]?\d/.test(line);

/** @throws InputError unless the line holds `count` numbers */
export function numbersOfLine(line: string, count: number, place: SourcePlace): number[] {
  const fields = splitFields(line);
  if (fields.length !== count)
    throw new InputError(`expected ${count} numbers, not ${quoted(line.trim())}`, place);
  const values = numbersOf(fields, place);
  const endless = fields.find((_, at) => !Number.isFinite(values[at]));
  if (endless) throw new InputError(`${quoted(endless)} is not a finite number`, place);
  return values;
}
