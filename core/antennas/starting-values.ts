// The values that an edit of an array starts from, or snaps to.
import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { tidy } from '../numerics/scalar.ts';
import type { ArraySpec } from './array-spec.ts';
import { type Plane, towardIn } from './cut.ts';
import type { TableRequest } from './steering-table/request.ts';

/** In free space, at the frequency that the phases are set for. */
export const wavelengthOf = ({ frequencyHz }: ArraySpec): number => SPEED_OF_LIGHT / frequencyHz;

/** A dragged element lands on a round grid of about a thousandth of a wavelength. */
export function snappedIn(array: ArraySpec, metres: number): number {
  const step = 10 ** Math.round(Math.log10(wavelengthOf(array) / 1000));
  return tidy(step * Math.round(metres / step)) + 0;
}

interface Beam extends Plane {
  readonly peakDeg: number;
  readonly halfPowerDeg: readonly number[] | null;
}

/** Two beamwidths from the beam, in its own cut, and at most 60° from it. */
export function firstNull(cut: Beam | undefined): { thetaDeg: number; phiDeg: number } {
  const { plane = 'elevation', phiDeg = 0, peakDeg = 0, halfPowerDeg } = cut ?? {};
  const awayDeg = Math.min(60, halfPowerDeg ? 2 * (halfPowerDeg[1] - halfPowerDeg[0]) : 60);
  const angleDeg = Math.round(peakDeg + (peakDeg > 0 ? -awayDeg : awayDeg));
  return towardIn({ plane, phiDeg }, angleDeg);
}

/** A lone channel gets a spacing of about a hundredth of its frequency. */
export function evenChannels(listHz: readonly number[]): TableRequest['channels'] {
  const [firstHz, count] = [Math.min(...listHz), listHz.length];
  const spanHz = Math.max(...listHz) - firstHz;
  return {
    firstHz,
    stepHz: spanHz > 0 ? tidy(spanHz / (count - 1)) : 10 ** Math.floor(Math.log10(firstHz / 100)),
    count,
  };
}
