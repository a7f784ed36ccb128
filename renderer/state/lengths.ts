import { namesIn } from '../../core/project/names.ts';
import { type Dimension, type DisplayUnit, displayUnit } from '../../core/units/dimensions.ts';
import { formatFixed } from '../../core/units/format.ts';
import { decimalsIn, formatSides, lengthUnits, restateLengths } from '../../core/units/lengths.ts';
import { settings } from './preferences.ts';
import { currentProject } from './workspace.ts';

/** Writes lengths in the unit that the user chose. */
interface Lengths {
  readonly unit: DisplayUnit;
  /** The unit of a field of any dimension. */
  unitOf(value: number, dimension: Dimension): DisplayUnit;
  /** The number alone. */
  fixed(metres: number, decimalsOfMm: number): string;
  /** "20.0 × 30.5 mm" */
  sides(widthM: number, heightM: number, decimalsOfMm: number): string;
  /** Text that is worded in millimetres. */
  restate(text: string): string;
}

/** A laminate's name gives its height, and is restated as it is in the lists to choose from. */
const keptNames = (): string[] => namesIn({ ...currentProject(), substrates: [] });

export function useLengths(): Lengths {
  const unit = settings.use(({ lengthUnit = 'mm' }) => lengthUnits[lengthUnit]);
  return {
    unit,
    unitOf: (value, dimension) => (dimension === 'length' ? unit : displayUnit(value, dimension)),
    fixed: (metres, decimalsOfMm) => formatFixed(metres / unit.size, decimalsIn(unit, decimalsOfMm)),
    sides: (widthM, heightM, decimalsOfMm) => formatSides([widthM, heightM], decimalsOfMm, unit),
    restate: (text) => (unit === lengthUnits.mm ? text : restateLengths(text, unit, keptNames())),
  };
}

export const toggleLengthUnit = (): Promise<void> =>
  settings.update((current) => ({ ...current, lengthUnit: current.lengthUnit === 'mil' ? 'mm' : 'mil' }));
