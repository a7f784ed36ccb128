import { clamp, toRadians } from '../numerics/scalar.ts';
import type { SteeringSpec } from './array-spec.ts';
import type { Layout } from './layout.ts';
import { type TaperSpec, taperAmplitudes } from './tapers.ts';
import {
  directionOf,
  dot,
  extentsOf,
  frameFacing,
  HORIZON_TOLERANCE,
  inFront,
  spansOf,
  type Vector,
  Z,
} from './vectors.ts';

/** The phase of each element, in radians. Off a grid, a phase step along x goes from each element to the next. */
export function steeringPhases(
  { places, grid }: Layout,
  steering: SteeringSpec,
  wavelengthM: number,
): number[] {
  if (steering.kind !== 'phase-step') {
    const toward = directionOf(steering.thetaDeg, steering.phiDeg);
    return places.map(({ at }) => (-2 * Math.PI * dot(at, toward)) / wavelengthM);
  }
  return places.map(({ cell }, index) => {
    const [column, row] = cell ?? [index, 0];
    return toRadians(
      steering.xDeg * (column + (grid?.isStaggered ? (row % 2) / 2 : 0)) + steering.yDeg * row,
    );
  });
}

/**
 * Where the steering makes the elements add in phase. For a flat array it is in front, and may lie past the horizon.
 * @param squint the frequency that the phases are set for, over the one that is looked at
 * @returns nothing for phase steps off a flat grid
 */
export function aimOf(
  layout: Layout,
  steering: SteeringSpec,
  wavelengthM: number,
  squint = 1,
): Vector | undefined {
  const { grid, extentsM, isFlat } = layout;
  const perAxis = (cosine: (axis: number) => number): Vector =>
    inFront(extentsM[0] && cosine(0), extentsM[1] && cosine(1));
  if (steering.kind !== 'phase-step') {
    const toward = directionOf(steering.thetaDeg, steering.phiDeg);
    return isFlat ? perAxis((axis) => toward[axis] * (steering.kind === 'delay' ? 1 : squint)) : toward;
  }
  if (!grid || !isFlat) return undefined;
  const aimFor = (turns: readonly number[]): Vector =>
    perAxis((axis) => grid.pitchM[axis] && (-turns[axis] * wavelengthM) / grid.pitchM[axis]);
  const turns = [steering.xDeg / 360, steering.yDeg / 360];
  const asGiven = aimFor(turns);
  if (isVisible(asGiven) || grid.isStaggered) return asGiven;
  // Steps that differ by a whole turn are the same weights, and the smallest aims nearest to broadside.
  return aimFor(turns.map((turn) => (Math.abs(turn) > 0.5 ? turn - Math.sign(turn) : turn)));
}

export const isVisible = ([u, v]: Vector): boolean => Math.hypot(u, v) <= 1 + HORIZON_TOLERANCE;

/**
 * The product of the taper along two sides. Off a grid, those are the sides of the elements as the beam sees them.
 * @param isFed the others get 0, and off a grid they do not count toward its size
 */
export function taperOver(
  { places, grid, isFlat }: Layout,
  taper: TaperSpec,
  beam: Vector,
  isFed: readonly boolean[],
): number[] {
  if (grid) {
    const [alongX, alongY] = grid.counts.map((count) => taperAmplitudes(taper, count));
    return places.map(({ cell = [0, 0] }, index) => (isFed[index] ? alongX[cell[0]] * alongY[cell[1]] : 0));
  }
  const [across, up] = frameFacing(isFlat ? Z : beam);
  const seen = places.map(({ at }) => [dot(at, across), dot(at, up), 0]);
  const fed = seen.filter((_, index) => isFed[index]).flat();
  const [spans, extents] = [spansOf(fed), extentsOf(fed)];
  const sides = [0, 1].map((axis) => {
    const isThin = (side: number): boolean => extents[side] <= 1e-9 * extents[1 - side];
    const count = fed.length / 3;
    const inLine = isThin(1 - axis) ? count : Math.sqrt((count * extents[axis]) / extents[1 - axis]);
    return taperAmplitudes(taper, isThin(axis) ? 1 : clamp(Math.round(inLine), 2, 1024));
  });
  const along = (axis: number, value: number): number => {
    const side = sides[axis];
    if (side.length === 1) return 1;
    const place = ((value - spans[axis][0]) / extents[axis]) * (side.length - 1);
    const below = Math.min(Math.floor(place), side.length - 2);
    return side[below] + (place - below) * (side[below + 1] - side[below]);
  };
  return seen.map(([x, y], index) => (isFed[index] ? along(0, x) * along(1, y) : 0));
}
