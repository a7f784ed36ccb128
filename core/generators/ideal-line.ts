import { add, type Complex, complex, div, mul } from '../numerics/complex.ts';

/** A load's impedance as it is seen through a lossless line, in the unit of `z0`. */
export function seenThrough(load: Complex, z0: number, radians: number): Complex {
  const [cos, sin] = [complex(Math.cos(radians)), Math.sin(radians)];
  return div(add(mul(load, cos), complex(0, z0 * sin)), add(cos, mul(load, complex(0, sin / z0))));
}
