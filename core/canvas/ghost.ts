import { facing, type Placement, placePoint } from '../geometry/placement.ts';
import { boxCentre, distance, type Point, point } from '../geometry/plane.ts';
import { least } from '../numerics/least.ts';
import type { FreePort } from './arrangement.ts';
import type { Assembly } from './assembly.ts';
import { joinablePorts } from './edit-joints.ts';
import type { Sketch } from './edit-parts.ts';
import type { Workbench } from './workbench.ts';

/** A part that the pointer carries, where a click would put it. */
export interface Ghost {
  readonly sketch: Sketch;
  readonly assembly: Assembly;
  readonly placement: Placement;
  /** Its port that lies against the free port which it was brought to. */
  readonly entry?: number;
}

export function nearestPort(ports: readonly FreePort[], at: Point, reachM: number): FreePort | undefined {
  const near = ports.filter((port) => distance(port, at) <= reachM);
  return near.length > 0 ? least(near, (port) => distance(port, at)) : undefined;
}

/**
 * It is held by its first port, or by its middle if it has none.
 * @param turns quarter turns; at a `target`, it counts through the part's ports instead
 */
export function ghostOf(
  sketch: Sketch,
  turns: number,
  at: Point,
  target: FreePort | undefined,
  bench: Workbench,
): Ghost {
  const assembly = bench.assemble(sketch);
  const ports = joinablePorts(sketch, bench);
  if (target && ports.length > 0) {
    const entry = ports[turns % ports.length];
    return { sketch, assembly, entry, placement: facing(target, assembly.ports[entry]) };
  }
  const held = ports.length > 0 ? assembly.ports[ports[0]] : boxCentre(assembly.box);
  const angle = (turns * Math.PI) / 2;
  return { sketch, assembly, placement: { ...placePoint({ ...at, angle }, point(-held.x, -held.y)), angle } };
}
