import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { clamp, tidy, toDegrees } from '../numerics/scalar.ts';
import type { ArraySpec, GeometrySpec, SteeringSpec } from './array-spec.ts';
import { gridParameters, lineParameters, shapeKinds } from './geometries.ts';
import { initialOf, kindOf } from './kinds.ts';
import { arrangementOf, layoutOf } from './layout.ts';
import { aimOf } from './steering.ts';
import { anglesOf, type Vector, Z } from './vectors.ts';

/** A list holds the same places. A grid keeps what it can of another's counts and pitches, and a line makes a square. */
export function asGeometry({ geometry, frequencyHz }: ArraySpec, kind: GeometrySpec['kind']): GeometrySpec {
  if (geometry.kind === kind) return geometry;
  const { places, grid } = arrangementOf(geometry);
  if (kind === 'list')
    return { kind, points: places.map(({ at, frame }) => [...at, ...(frame?.[2] ?? [])].map(tidy)) };
  const target = kindOf(shapeKinds, { kind } as Exclude<GeometrySpec, { kind: 'list' }>);
  const fresh = initialOf(target, SPEED_OF_LIGHT / frequencyHz);
  const isFlatGrid = target.parameters === lineParameters || target.parameters === gridParameters;
  if (!grid?.pitchM[0] || !isFlatGrid) return fresh;
  const [columns, rows] = grid.counts;
  const [spacingM, spacingYM] = grid.pitchM;
  const kept = {
    count: columns,
    columns,
    rows: rows > 1 ? rows : columns,
    spacingM,
    spacingXM: spacingM,
    spacingYM: spacingYM || spacingM,
  };
  const values = Object.entries(target.parameters).map(([key, { min, max }]) => [
    key,
    clamp(Reflect.get(kept, key), min, max),
  ]);
  return { ...fresh, ...Object.fromEntries(values) };
}

const hundredths = (degrees: number): number => Math.round(degrees * 100) / 100 + 0;

/** Steering of one kind toward a direction. A line along x keeps φ at 0, with a signed θ. */
export function steeringToward(
  array: ArraySpec,
  kind: SteeringSpec['kind'],
  direction: Vector,
): SteeringSpec {
  const { grid, isFlat, extentsM } = layoutOf(array);
  if (kind === 'phase-step') {
    const [xDeg, yDeg] = (grid?.pitchM ?? [0, 0]).map((pitchM, axis) =>
      hundredths(((-360 * pitchM * direction[axis] * array.frequencyHz) / SPEED_OF_LIGHT) % 360),
    );
    return { kind, xDeg, yDeg };
  }
  if (isFlat && (extentsM[1] === 0 || direction[1] === 0))
    return { kind, thetaDeg: hundredths(toDegrees(Math.asin(clamp(direction[0], -1, 1)))), phiDeg: 0 };
  const { thetaDeg, phiDeg } = anglesOf(
    isFlat ? [direction[0], direction[1], Math.abs(direction[2])] : direction,
  );
  return { kind, thetaDeg: hundredths(thetaDeg), phiDeg: hundredths(phiDeg > 180 ? phiDeg - 360 : phiDeg) };
}

/** The same beam, steered another way. A beam beyond the horizon comes back to it. */
export function asSteering(
  array: ArraySpec,
  steering: SteeringSpec,
  kind: SteeringSpec['kind'],
): SteeringSpec {
  if (steering.kind !== 'phase-step' && kind !== 'phase-step') return { ...steering, kind };
  if (steering.kind === kind) return steering;
  return steeringToward(
    array,
    kind,
    aimOf(layoutOf(array), steering, SPEED_OF_LIGHT / array.frequencyHz) ?? Z,
  );
}
