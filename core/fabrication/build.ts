import type { Hole } from '../artwork/artwork.ts';
import type { Process } from '../artwork/process.ts';
import type { MountedPart } from '../circuits/mounted-parts.ts';
import type { Polygon } from '../geometry/plane.ts';
import type { StackUp, StackUpTolerances } from '../lines/substrate.ts';

/** All that is known of a board to be made, besides its copper. */
export interface Build {
  /** The design's name, as the user typed it. */
  readonly name: string;
  /** Per edge. */
  readonly allowanceM: number;
  readonly stackUp: StackUp & StackUpTolerances & { readonly name: string };
  readonly process: Process;
  readonly parts: readonly MountedPart[];
  readonly solderMask?: boolean;
  readonly generator: { readonly version: string };
}

/** A board as Gerber and DXF files draw it, with the etch allowance. */
export interface Drawing {
  /** Simple pieces with no holes. */
  readonly top: readonly Polygon[];
  readonly bottom: readonly Polygon[];
  /** These two are empty but in stripline. */
  readonly cover: readonly Polygon[];
  readonly windows: readonly Polygon[];
  readonly outline: Polygon;
  readonly holes: readonly Hole[];
}
