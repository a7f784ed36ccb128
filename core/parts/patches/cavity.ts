// The rectangular patch as a leaky cavity, near its lowest resonance along its length.
import { surfaceResistance } from '../../lines/conductor.ts';
import { dielectricAt } from '../../lines/dielectric.ts';
import { etchedWidth } from '../../lines/discontinuities.ts';
import { mediumOf } from '../../lines/media.ts';
import type { StackUp } from '../../lines/substrate.ts';
import { add, type Complex, complex, div } from '../../numerics/complex.ts';
import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../../numerics/constants.ts';
import { type Board, createSweep, stripsOn, uncovered } from '../board.ts';
import type { Antenna } from '../define-part.ts';

/** 1/Q for each way in which the cavity loses power. */
export interface Losses {
  readonly space: number;
  readonly surface: number;
  readonly conductor: number;
  readonly dielectric: number;
}

/** Its length and width take in the fringing field. */
export interface Cavity {
  readonly stackUp: StackUp;
  readonly lengthM: number;
  readonly widthM: number;
  /** From a radiating edge, as drawn, out to the cavity's wall. */
  readonly fringeM: number;
  readonly resonanceHz: number;
}

const EULER = 0.5772156649;
/** Dispersion is so slight that the resonance settles to a part in a million within these. */
const ROUNDS = 4;

const wavenumber = (hertz: number): number => (2 * Math.PI * hertz) / SPEED_OF_LIGHT;

/**
 * The patch is half a wave of a wide microstrip with two open ends. A notch narrows it where the field is mostly
 * electric, which raises the resonance by first-order perturbation.
 */
export function cavityOf(
  { lengthM: drawnM, widthM: wideM, notch }: Omit<Antenna, 'centre'>,
  board: Board,
): Cavity {
  const open = uncovered(board);
  const { stackUp, overEtchM = 0 } = open;
  const etchedM = etchedWidth(drawnM, overEtchM);
  let [lengthM, hertz] = [etchedM, SPEED_OF_LIGHT / (2 * etchedM * Math.sqrt(stackUp.epsR))];
  for (let round = 0; round < ROUNDS; round++) {
    const strip = stripsOn(createSweep(open, Float64Array.of(hertz)), wideM)(0);
    lengthM = etchedM + 2 * mediumOf(stackUp).openEndExtension(stackUp, strip);
    hertz = SPEED_OF_LIGHT / (2 * lengthM * Math.sqrt(strip.epsEff));
  }
  const widthM = etchedWidth(wideM, overEtchM) + (2 * stackUp.heightM * Math.log(4)) / Math.PI;
  const rise = notch
    ? (notch.widthM * Math.sin((2 * Math.PI * notch.depthM) / lengthM)) / (2 * Math.PI * widthM)
    : 0;
  return { stackUp, lengthM, widthM, fringeM: (lengthM - drawnM) / 2, resonanceHz: hertz * (1 + rise) };
}

/** Jackson and Alexopoulos (1991), for a substrate up to about a twentieth of a wavelength thick. */
export function lossesOf({ stackUp, lengthM, widthM }: Cavity, hertz: number): Losses {
  const { epsR, tanDelta, heightM } = dielectricAt(stackUp, hertz);
  const k0 = wavenumber(hertz);
  const [kh, kw2, kl2] = [k0 * heightM, (k0 * widthM) ** 2, (k0 * lengthM) ** 2];
  const [a2, a4, c2] = [-0.16605, 0.00761, -0.0914153];
  const p =
    1 +
    (a2 * kw2) / 10 +
    (3 * (a2 ** 2 + 2 * a4) * kw2 ** 2) / 560 +
    (c2 * kl2) / 5 +
    (a2 * c2 * kw2 * kl2) / 70;
  const c1 = 1 - 1 / epsR + 0.4 / epsR ** 2;
  const space = (8 * p * c1 * kh * widthM) / (3 * Math.PI * epsR * lengthM);
  return {
    space,
    surface: (space * 0.75 * Math.PI * kh * (1 - 1 / epsR) ** 3) / c1,
    conductor:
      stackUp.copperM > 0 ? (2 * surfaceResistance(stackUp, hertz)) / (FREE_SPACE_IMPEDANCE * kh) : 0,
    dielectric: tanDelta,
  };
}

export const qualityOf = ({ space, surface, conductor, dielectric }: Losses): number =>
  1 / (space + surface + conductor + dielectric);

/** The share of the accepted power that is radiated. Surface waves are lost. */
export function efficiencyOf(cavity: Cavity, hertz: number): number {
  const losses = lossesOf(cavity, hertz);
  return losses.space * qualityOf(losses);
}

/** At resonance, for a feed this far in from a radiating edge. */
export function resistanceOf(cavity: Cavity, depthM: number): number {
  const { stackUp, lengthM, widthM, fringeM, resonanceHz } = cavity;
  const kh = wavenumber(resonanceHz) * stackUp.heightM;
  const wallOhm =
    (2 * FREE_SPACE_IMPEDANCE * kh * lengthM * qualityOf(lossesOf(cavity, resonanceHz))) /
    (Math.PI ** 2 * widthM);
  return wallOhm * Math.cos((Math.PI * (depthM + fringeM)) / lengthM) ** 2;
}

/** Of a thin post between two unbounded plates. It stands for all of the cavity's other modes. */
export function probeReactance(stackUp: StackUp, radiusM: number, hertz: number): number {
  const k0 = wavenumber(hertz);
  const spread = Math.log(2 / (k0 * Math.sqrt(dielectricAt(stackUp, hertz).epsR) * radiusM)) - EULER;
  return (FREE_SPACE_IMPEDANCE * k0 * stackUp.heightM * Math.max(0, spread)) / (2 * Math.PI);
}

/** A parallel resonator behind the feed's reactance. */
export function feedImpedance(cavity: Cavity, depthM: number, radiusM: number): (hertz: number) => Complex {
  const { stackUp, resonanceHz } = cavity;
  const [ohm, q] = [resistanceOf(cavity, depthM), qualityOf(lossesOf(cavity, resonanceHz))];
  return (hertz) =>
    add(
      complex(0, probeReactance(stackUp, radiusM, hertz)),
      div(complex(ohm), complex(1, q * (hertz / resonanceHz - resonanceHz / hertz))),
    );
}
