import type { Placement } from '../geometry/placement.ts';
import { tidy, toDegrees, toRadians, withinTurn } from '../numerics/scalar.ts';
import { stored } from '../parts/polygon.ts';
import { type CircuitDesign, type Placed, ROUTE } from './circuit-design.ts';

/** The groups of parts that joints, but not routes, tie together. */
export interface Grouping {
  /** For each part, the index of the first part of its group. */
  readonly groups: readonly number[];
  /** For each joint, whether it puts a part in its place. The latest joint of a loop does not, so any gap shows there. */
  readonly places: readonly boolean[];
}

export function groupsOf(parts: readonly Placed[], pairs: readonly (readonly [number, number])[]): Grouping {
  const parent = [...parts.keys()];
  const root = (start: number): number => {
    let part = start;
    while (parent[part] !== part) {
      parent[part] = parent[parent[part]];
      part = parent[part];
    }
    return part;
  };
  const places = pairs.map(([a, b]) => {
    if (parts[a].kind === ROUTE || parts[b].kind === ROUTE) return false;
    const [low, high] = [root(a), root(b)].sort((i, j) => i - j);
    parent[high] = low;
    return low < high;
  });
  return { groups: parts.map((_, part) => root(part)), places };
}

export const indexById = (parts: readonly Placed[]): Map<string, number> =>
  new Map(parts.map(({ id }, index) => [id, index]));

export const placementOf = ([x, y, degrees]: NonNullable<Placed['at']>): Placement => ({
  x,
  y,
  angle: toRadians(degrees),
});

export function storedPlace({ x, y, angle }: Placement): NonNullable<Placed['at']> {
  const degrees = Math.round((toDegrees(angle) % 360) * 1e8) / 1e8;
  return [stored(x), stored(y), tidy(withinTurn(degrees))];
}

/**
 * Leaves one part of each group with a place: the first that has one, or else the first of all.
 * @param whereIs where a part lay before the edit
 */
export function anchored(design: CircuitDesign, whereIs: (id: string) => Placement): CircuitDesign {
  const { parts, joints } = design;
  const indexOf = indexById(parts);
  const { groups } = groupsOf(
    parts,
    joints.map(([a, , b]) => [Number(indexOf.get(a)), Number(indexOf.get(b))]),
  );
  const anchors = new Map<number, number>();
  for (const [index, { at }] of parts.entries())
    if (at && !anchors.has(groups[index])) anchors.set(groups[index], index);
  return {
    ...design,
    parts: parts.map((part, index) => {
      const isAnchor = part.kind !== ROUTE && (anchors.get(groups[index]) ?? groups[index]) === index;
      if (isAnchor === (part.at !== undefined)) return part;
      return { ...part, at: isAnchor ? storedPlace(whereIs(part.id)) : undefined };
    }),
  };
}
