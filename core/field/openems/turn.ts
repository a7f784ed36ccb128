import { placePoint } from '../../geometry/placement.ts';
import type { Point } from '../../geometry/plane.ts';
import { least } from '../../numerics/least.ts';
import { sum } from '../../numerics/lists.ts';
import { edgesOfCopper } from '../mesh/copper.ts';
import { between, lengthOf } from '../mesh/vectors.ts';
import type { FieldProblem } from '../problem.ts';

/** In radians: what is nearer than this to an axis lies along it. */
const SQUARE = 2e-4;

/** How far a direction is turned from the nearest axis. */
export function slantOf({ x, y }: Point): number {
  const angle = Math.atan2(y, x);
  const slant = angle - (Math.PI / 2) * Math.round(angle / (Math.PI / 2));
  return Math.abs(slant) < SQUARE ? 0 : slant;
}

const isSquareTo = (way: Point, angle: number): boolean =>
  slantOf(placePoint({ x: 0, y: 0, angle }, way)) === 0;

/**
 * The turn that lays the most of some directions along the axes of a rectangular mesh, and then the most of the
 * copper's outline.
 */
export function squaringTurn({ copper }: FieldProblem, ways: readonly Point[]): number {
  const edges = edgesOfCopper(copper);
  const outlineM = sum(edges.map(lengthOf));
  const longest = least(edges, (edge) => -lengthOf(edge));
  const turns = [0, ...[...ways, between(longest.from, longest.to)].map((way) => -slantOf(way))];
  return least(turns, (angle) => {
    const slanted = edges.filter(({ from, to }) => !isSquareTo(between(from, to), angle));
    const slantedM = sum(slanted.map(lengthOf));
    return ways.filter((way) => !isSquareTo(way, angle)).length + (0.5 * slantedM) / outlineM;
  });
}

/** About the origin. The substrate is unbounded, so the S-parameters stay as they are. */
export function turnedProblem(problem: FieldProblem, angle: number): FieldProblem {
  const turn = (at: Point): Point => placePoint({ x: 0, y: 0, angle }, at);
  return {
    ...problem,
    copper: problem.copper.map(({ outer, holes }) => ({
      outer: outer.map(turn),
      holes: holes.map((hole) => hole.map(turn)),
    })),
    vias: problem.vias.map((via) => ({ ...via, centre: turn(via.centre) })),
    ports: problem.ports.map((port) => {
      if (port.kind === 'gap') return { ...port, from: turn(port.from), to: turn(port.to) };
      return { ...port, at: turn(port.at) };
    }),
  };
}
