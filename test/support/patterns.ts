import type { PatternTable } from '../../core/antennas/patterns/pattern-table.ts';
import { tableElement } from '../../core/antennas/patterns/table-element.ts';
import type { Vector } from '../../core/antennas/vectors.ts';
import { amplitudeDb } from '../../core/numerics/scalar.ts';

export function fieldOf(table: PatternTable, direction: Vector): Float64Array {
  const field = new Float64Array(6);
  tableElement(table).field(...direction, field);
  return field;
}

export const dbiOf = (table: PatternTable, direction: Vector): number =>
  amplitudeDb(Math.hypot(...fieldOf(table, direction)));
