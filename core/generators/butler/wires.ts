import type { PortRef } from '../../canvas/circuit-design.ts';
import { endOf, jog, radiusOf, straight, type Track, turn } from '../../geometry/track.ts';
import { curveFactor } from '../../lines/bends.ts';
import type { Strip } from '../../lines/strip.ts';
import { entry } from '../../networks/network.ts';
import { abs } from '../../numerics/complex.ts';
import { tidy, toDegrees } from '../../numerics/scalar.ts';
import { createSweep, type Sweep } from '../../parts/board.ts';
import type { ElementParams, Site } from '../../parts/define-element.ts';
import { meanderElement } from '../../parts/meander.ts';
import { stripOn } from '../../parts/strip-width.ts';
import { bendRadius } from '../leads.ts';
import type { Pen } from '../pen.ts';

/** How lines of the system impedance are laid on a site. */
export interface Lane {
  readonly site: Site;
  /** At the site's frequency. */
  readonly sweep: Sweep;
  readonly strip: Strip;
  /** The least between the centres of two lines that are not to couple. */
  readonly clearM: number;
  readonly radiusM: number;
}

export const laneOn = (site: Site): Lane => ({
  site,
  sweep: createSweep(site.board, Float64Array.of(site.frequencyHz)),
  strip: stripOn(site.lineWidthM, site),
  clearM: meanderElement.initial(site, 'series').pitchM,
  radiusM: bendRadius(site),
});

/** A straight stretch, and how far humps may reach from it. */
export interface Run {
  readonly spanM: number;
  readonly roomM: number;
}

/**
 * The meander of the fewest and gentlest humps that adds a length to a run.
 * @param mostEcho the reflection that it may have: those of its curves add where they are half a wave apart
 * @returns nothing where there is no room for it
 */
export function meanderFor(
  { spanM, roomM }: Run,
  extraM: number,
  lane: Lane,
  mostEcho: number,
): ElementParams | undefined {
  const { site, sweep, strip, clearM, radiusM } = lane;
  for (let humps = 1; 2 * humps * clearM <= spanM + 1e-9; humps++) {
    const pitchM = Math.min(spanM / (2 * humps), Math.max(clearM, 2 * radiusM));
    const curvesM = Math.PI * pitchM * curveFactor(strip, turn(pitchM / 2, Math.PI / 2));
    // Exact for a hump with legs, and a little too much for a lower one.
    const heightM = pitchM + (extraM / humps - (curvesM - 2 * pitchM)) / 2;
    if (heightM > roomM) continue;
    const degrees = toDegrees(strip.beta * (spanM + extraM));
    const [widthM, { frequencyHz }] = [site.lineWidthM, site];
    const meander = {
      widthM,
      spanM: tidy(spanM),
      degrees: tidy(degrees),
      frequencyHz,
      pitchM: tidy(pitchM),
      humps,
    };
    if (abs(entry(meanderElement.network(meander, sweep), 0, 0, 0)) <= mostEcho) return meander;
  }
  return undefined;
}

/** A jog to the left that ends `2 * radiusM` further on, however small it is. */
export function swerve(leftM: number, radiusM: number): Track {
  const track = jog(leftM, radiusM);
  return [...track, straight(2 * radiusM - endOf(track).x)].filter(({ lengthM }) => lengthM > 1e-9);
}

export const drawTrack = (pen: Pen, from: PortRef, track: Track): PortRef =>
  track.reduce(
    (end, { lengthM, radians }) =>
      radians === 0
        ? pen.line(end, pen.site.lineWidthM, lengthM)
        : pen.bend(end, pen.site.lineWidthM, tidy(radiusOf({ lengthM, radians })), tidy(toDegrees(radians))),
    from,
  );
