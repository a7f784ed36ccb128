import { MU_0 } from '../numerics/constants.ts';
import type { StackUp } from './substrate.ts';

const skinDepth = ({ resistivityOhmM }: StackUp, frequencyHz: number): number =>
  Math.sqrt(resistivityOhmM / (Math.PI * frequencyHz * MU_0));

/** Ω per square of thick copper, with Hammerstad's roughness factor. */
export function surfaceResistance(stackUp: StackUp, frequencyHz: number): number {
  const depth = skinDepth(stackUp, frequencyHz);
  const roughness = 1 + (2 / Math.PI) * Math.atan(1.4 * (stackUp.roughnessM / depth) ** 2);
  return (roughness * stackUp.resistivityOhmM) / depth;
}

/**
 * Np/m, for copper three skin depths thick.
 * @param squaresPerM the line's resistance per metre over the copper's surface resistance
 * @param areaM2 of the live conductor's cross-section
 */
export function conductorLoss(
  stackUp: StackUp,
  squaresPerM: number,
  areaM2: number,
  z0Ohm: number,
  frequencyHz: number,
): number {
  const { copperM, resistivityOhmM } = stackUp;
  if (copperM === 0 || resistivityOhmM === 0) return 0;
  const skinResistance = squaresPerM * surfaceResistance(stackUp, frequencyHz);
  // Toward DC the current fills the conductor, and the resistance stops falling.
  return Math.sqrt(skinResistance ** 2 + (resistivityOhmM / areaM2) ** 2) / (2 * z0Ohm);
}

export function copperWarnings(stackUp: StackUp, lowHz: number): string[] {
  return stackUp.copperM > 0 && stackUp.copperM < 3 * skinDepth(stackUp, lowHz)
    ? ['The copper is thinner than three skin depths, so its loss is an estimate.']
    : [];
}
