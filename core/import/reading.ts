import { toNanometres } from '../geometry/nanometres.ts';
import type { Point, Polygon } from '../geometry/plane.ts';
import type { Region } from '../geometry/regions.ts';
import { InputError } from '../problems/input-error.ts';
import { quoted } from '../text/lines.ts';
import { parseNumber } from '../text/numbers.ts';

export const UNITS_M = { mm: 1e-3, inch: 25.4e-3, mil: 25.4e-6, um: 1e-6 } as const;

export interface ImportOptions {
  /** The DXF layer that holds the copper. */
  readonly layer?: string;
  /** For a file that states no unit. In a DXF it also overrides the stated one. */
  readonly unit?: keyof typeof UNITS_M;
}

export interface ImportedHole {
  readonly centre: Point;
  readonly diameterM: number;
  readonly unplated?: boolean;
}

/** @throws InputError where a hole is too large, or lies too far out, for a board */
export function checkReach({ centre, diameterM }: ImportedHole): void {
  for (const metres of [centre.x, centre.y, diameterM]) toNanometres(metres);
}

/** In metres, from the file's own origin. */
export interface ImportedArtwork {
  readonly copper: readonly Region[];
  readonly holes: readonly ImportedHole[];
  readonly outline?: Polygon;
  /** The DXF layers that hold closed shapes. */
  readonly layers: readonly string[];
  /** Of a mask, paste or legend (`other`), `copper` holds the picture. */
  readonly role: 'copper' | 'drill' | 'outline' | 'other';
  readonly side?: 'top' | 'bottom' | 'inner';
  readonly warnings: readonly string[];
  /** The options that would settle what the file leaves open. Each has its warning. */
  readonly assumed: readonly (keyof ImportOptions)[];
}

export type Content = Omit<ImportedArtwork, 'warnings' | 'assumed'>;

const MOST_CORNERS = 4_000_000;
const MOST_SECONDS = 60;

/** One reading of one file. Its readers throw InputErrors with no place, which `line` supplies. */
export class Reading {
  line: number | undefined;
  /** The file's name without its folders. */
  readonly name: string;
  readonly options: ImportOptions;
  readonly assumed = new Set<keyof ImportOptions>();
  private readonly said = new Map<string, number>();
  private readonly deadline = Date.now() + MOST_SECONDS * 1000;
  private corners = 0;

  constructor(file: string, options: ImportOptions) {
    this.name = file.split(/[\\/]/).at(-1) ?? file;
    this.options = options;
  }

  /** A warning that recurs is given once, with its count. */
  warn(message: string, settledBy?: keyof ImportOptions): void {
    if (settledBy) this.assumed.add(settledBy);
    this.said.set(message, (this.said.get(message) ?? 0) + 1);
  }

  get warnings(): string[] {
    return [...this.said].map(([message, count]) =>
      count > 1 ? `${message} (${count} times).` : `${message}.`,
    );
  }

  /** Call before making corners, or with 0 in a long loop. */
  spend(corners: number): void {
    this.corners += corners;
    if (!(this.corners <= MOST_CORNERS)) {
      throw new InputError(
        `the artwork has more than ${MOST_CORNERS / 1e6} million corners once its repeats and curves are drawn; export one board, or only the part that you need`,
      );
    }
    if (Date.now() > this.deadline) {
      throw new InputError(
        `the artwork is too intricate to read in ${MOST_SECONDS} s; export only the part that you need`,
      );
    }
  }
}

export function numberOf(text: string): number {
  const value = parseNumber(text);
  if (value === undefined) throw new InputError(`${quoted(text)} is not a number`);
  return value;
}

/** Where the point goes in a number that is written without one. */
export interface FixedFormat {
  readonly whole: number;
  readonly decimals: number;
  readonly omitted: 'leading' | 'trailing';
}

export function fixedNumber(text: string, { whole, decimals, omitted }: FixedFormat): number {
  if (text.includes('.')) return numberOf(text);
  const places = omitted === 'leading' ? decimals : text.replace(/^[+-]/, '').length - whole;
  return numberOf(text) / 10 ** places;
}

/** In the message of every fault that a unit from the user would mend. The window asks for one when it sees this. */
export const CHOOSE_UNIT = 'choose the unit';
