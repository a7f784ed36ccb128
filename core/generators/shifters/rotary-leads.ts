import type { PortRef } from '../../canvas/circuit-design.ts';
import { mean } from '../../numerics/lists.ts';
import { meanderElement } from '../../parts/meander.ts';
import { type Discs, radiiOf, toRim } from '../../parts/shifters/rotary-geometry.ts';
import { InputError } from '../../problems/input-error.ts';
import { leadLength } from '../leads.ts';
import type { Pen } from '../pen.ts';

const MOST_HUMPS = 30;

/** What a hump of this radius and height adds to a straight line. */
function humpGain(radiusM: number, heightM: number): number {
  const angle = Math.acos(Math.max(0, 1 - heightM / (2 * radiusM)));
  return 4 * radiusM * (angle - Math.sin(angle)) + 2 * Math.max(0, heightM - 2 * radiusM);
}

/**
 * Leads the outputs from the stator's rim to one plane, each through a meander that keeps clear of the next.
 * @param delaysDeg what each meander adds to a straight line
 */
export function drawLeads(pen: Pen, id: string, discs: Discs, delaysDeg: readonly number[]): PortRef[] {
  const { site } = pen;
  const { lineWidthM, wavelengthM } = site;
  const meander = meanderElement.initial(site, 'series');
  const gainM = humpGain(meander.pitchM / 2, Math.max(0, discs.pitchM - meander.pitchM));
  const humps = delaysDeg.map((delayDeg) => Math.max(1, Math.ceil(((delayDeg / 360) * wavelengthM) / gainM)));
  const most = Math.max(...humps);
  if (!(most <= MOST_HUMPS))
    throw new InputError(
      'the outputs lie too close to be brought into phase. Use a smaller turn, or a thinner substrate',
    );
  const spanM = (2 * most + 0.5) * meander.pitchM;
  const planeM = toRim(discs, discs.pitchM) + leadLength(site);
  return radiiOf(discs).map((radiusM, at) =>
    pen.append(pen.line([id, at + 1], lineWidthM, planeM - toRim(discs, radiusM)), meanderElement.kind, {
      ...meander,
      spanM,
      humps: humps[at],
      degrees: (360 * spanM) / wavelengthM + delaysDeg[at],
    }),
  );
}

/**
 * The least delays that bring the outputs into phase. They make every step the same whole number of turns, so that
 * the phase front stays straight over the band.
 * @param stepsDeg by how much each output lags the one before, whole turns included
 */
export function delaysFor(stepsDeg: readonly number[]): number[] {
  const meanDeg = mean(stepsDeg);
  // Fewer whole turns make the beam squint less, which is worth some copper.
  const wholeDeg = 360 * Math.floor(meanDeg / 360 + 0.25);
  const delays = [0, ...stepsDeg].map((_, at) =>
    stepsDeg.slice(0, at).reduce((sum, step) => sum + wholeDeg - step, 0),
  );
  return delays.map((delay) => delay - Math.min(...delays));
}
