import { sinc } from '../../numerics/scalar.ts';
import type { ElementModel } from '../radiator.ts';
import { HORIZON_TOLERANCE, type Vector } from '../vectors.ts';

/**
 * A thin wire with a sinusoidal current, whose halves are so many radians long. With none, its field is sin θ.
 * Over ground, z is its axis.
 */
export function wirePattern([ax, ay, az]: Vector, radians: number, isOverGround = false): ElementModel {
  return {
    field(x, y, z, out) {
      const t = x * ax + y * ay + z * az;
      // (cos(a·t) − cos a) / (1 − t²), in a form that holds for a short wire and along the axis.
      const size =
        isOverGround && z < -HORIZON_TOLERANCE
          ? 0
          : sinc((radians * (1 + t)) / 2) * sinc((radians * (1 - t)) / 2);
      out[0] = size * (ax - t * x);
      out[2] = size * (ay - t * y);
      out[4] = size * (az - t * z);
      out[1] = out[3] = out[5] = 0;
    },
    detail: 2 * radians + 6,
    efficiency: 1,
  };
}
