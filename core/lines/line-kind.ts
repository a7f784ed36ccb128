import type { LineFigures } from './line-model.ts';
import type { LineSizes, SizeKey } from './line-sizes.ts';
import type { StackUp } from './substrate.ts';

/** A line at one frequency. Its stack-up has the εr and tan δ of that frequency. */
export interface LineCase extends LineSizes {
  readonly stackUp: StackUp;
  readonly frequencyHz: number;
}

/** A dimension's arrow, from one point to another, with its letter. */
export type Mark = readonly [letter: string, x1: number, y1: number, x2: number, y2: number];

/** A cross-section, not to scale, as SVG paths in a box 240 wide and 110 high. */
export interface Sketch {
  readonly dielectric: string;
  readonly cover?: string;
  readonly metal: string;
  readonly marks: readonly Mark[];
}

export interface LineKind {
  /** On the command line and in projects. */
  readonly name: string;
  readonly title: string;
  /** The sizes that it reads, and what it calls them. */
  readonly sizes: Readonly<Partial<Record<SizeKey, string>>>;
  /** Two strips, whose modes are even and odd. */
  readonly isPair?: boolean;
  readonly sketch: Sketch;
  /** The narrowest and widest that synthesis tries, and that a chart shows. */
  widths(line: LineCase): {
    readonly solved: readonly [number, number];
    readonly shown: readonly [number, number];
  };
  /** @throws InputError where the sizes do not fit together */
  modes(line: LineCase): readonly LineFigures[];
  warnings(line: LineCase, modes: readonly LineFigures[]): string[];
}

export const box = (x: number, y: number, width: number, height: number): string =>
  `M${x} ${y}h${width}v${height}h${-width}z`;

/** For a strip whose impedance depends on its width over `heightM`. */
export const stripWidths = (heightM: number, widestShown = 10): ReturnType<LineKind['widths']> => ({
  solved: [heightM / 100, heightM * 100],
  shown: [(heightM * widestShown) / 100, heightM * widestShown],
});
