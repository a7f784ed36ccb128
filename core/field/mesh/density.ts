import { dielectricAt } from '../../lines/dielectric.ts';
import { mediumOf } from '../../lines/media.ts';
import type { StackUp } from '../../lines/substrate.ts';
import { SPEED_OF_LIGHT } from '../../numerics/constants.ts';
import { groundDepths, type MeshSetting } from '../problem.ts';

/** The sizes that a mesh keeps to. */
export interface Density {
  /** From the copper to its nearest ground: the reach of a fringing field. */
  readonly heightM: number;
  readonly copperM: number;
  readonly longestCellM: number;
  /** The length of the line that is added at an edge port. */
  readonly feedM: number;
  /** 1 for the normal mesh. Cells at edges and corners shrink with it. */
  readonly fineness: number;
  /** A cell may be longer by this much for each metre that it is from a corner. */
  readonly growth: number;
}

export const FINENESS: Record<MeshSetting, number> = { draft: 0.7, normal: 1, fine: 1.6 };

const CELLS_PER_WAVELENGTH = 14;
/** The work of integrating over two neighbours grows as the fourth power of their size in substrate heights. */
const LONGEST_IN_HEIGHTS = 12;

export function densityOf(stackUp: StackUp, highHz: number, fineness: number): Density {
  const heightM = Math.min(...groundDepths(stackUp));
  const wavelengthM = SPEED_OF_LIGHT / highHz / Math.sqrt(dielectricAt(stackUp, highHz).epsR);
  const longestCellM = Math.min(wavelengthM / CELLS_PER_WAVELENGTH, LONGEST_IN_HEIGHTS * heightM) / fineness;
  // A source's near field is gone in 8 heights. In the open it also radiates, the more so on a thick substrate.
  const radiating = mediumOf(stackUp).isCovered ? 0 : (600 * heightM * highHz) / SPEED_OF_LIGHT;
  const feedM = Math.max(8 * heightM, Math.min(radiating * heightM, wavelengthM));
  return { heightM, copperM: stackUp.copperM, longestCellM, feedM, fineness, growth: 1.2 / fineness };
}

/** The depth of the row of thin cells along an edge, for copper of some width that faces other copper over a gap. */
export function rimDepth(
  { heightM, copperM, longestCellM, fineness }: Density,
  widthM: number,
  gapM: number,
): number {
  const wantedM = Math.min(0.16 * widthM, 0.35 * heightM, 0.7 * gapM) / fineness;
  // The field has no finer detail than the copper's thickness.
  return Math.min(Math.max(wantedM, 1.3 * copperM), 0.25 * widthM, longestCellM / 4);
}

/** The length of the cells at a corner, in rim depths. */
export const CORNER_IN_RIMS = 4;
/** The depth of the cells behind a rim, in rim depths. */
export const BEHIND_IN_RIMS = 8;
