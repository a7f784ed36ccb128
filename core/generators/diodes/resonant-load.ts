import { biasRange, type Varactor } from '../../components/diode.ts';
import { diodeImpedance, inductanceOf } from '../../components/diode-model.ts';
import { type Band, centreOf } from '../../matching/match-design.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { reflectionOf } from '../../networks/reflection.ts';
import { add, type Complex, complex } from '../../numerics/complex.ts';
import { least } from '../../numerics/least.ts';
import { linspace, toDegrees, toRadians } from '../../numerics/scalar.ts';
import { seenThrough } from '../ideal-line.ts';
import { lagDeg } from './load.ts';

/** An ideal load: a quarter wave of `z0Ohm`, the diode, and a shorted line of the system impedance. */
interface ResonantLoad {
  readonly z0Ohm: number;
  readonly tailDeg: number;
}

const HIGHEST_OHM = 300;

/** The shortest shorted line that cancels a reactance. */
const cancelling = (ohm: number): number => (toDegrees(Math.atan(-ohm / SYSTEM_OHM)) + 180) % 180;

/** Z = √(Z0/(ω·Cm)), and a line that resonates the diode and its package at Cm (Geisseler, 2004). */
export function textbookLoad(varactor: Varactor, middleF: number, hertz: number): ResonantLoad {
  const omega = 2 * Math.PI * hertz;
  return {
    z0Ohm: Math.sqrt(SYSTEM_OHM / (omega * middleF)),
    tailDeg: cancelling(omega * inductanceOf(varactor) - 1 / (omega * middleF)),
  };
}

/**
 * It resonates halfway between the diode's extreme reactances, which gives the most range. Range and loss both grow
 * as the transformer's impedance falls, so it has the highest that gives the range over the band, or else comes nearest.
 */
export function resonantLoad(varactor: Varactor, rangeDeg: number, band: Band): ResonantLoad {
  const centreHz = centreOf(band);
  const ends = biasRange(varactor).map((volts) => diodeImpedance(varactor, volts));
  const tailDeg = cancelling((ends[0](centreHz).im + ends[1](centreHz).im) / 2);
  const reflection = (diode: Complex, z0Ohm: number, share: number): Complex => {
    const behind = add(diode, complex(0, SYSTEM_OHM * Math.tan(toRadians(tailDeg * share))));
    return reflectionOf(seenThrough(behind, z0Ohm, (share * Math.PI) / 2));
  };
  const spanDeg = (z0Ohm: number): number =>
    Math.min(
      ...[band.lowHz, band.highHz].map((hertz) => {
        const [from, to] = ends.map((impedance) => reflection(impedance(hertz), z0Ohm, hertz / centreHz));
        return lagDeg(to, from);
      }),
    );
  // Below this the reflection no longer goes round the centre of the chart, as the load comes to be matched.
  const lowestOhm = Math.max(3, Math.sqrt(2 * SYSTEM_OHM * varactor.seriesOhm));
  const falling = Array.from(linspace(0, 1, 1001), (share) =>
    Number((HIGHEST_OHM * (lowestOhm / HIGHEST_OHM) ** share).toPrecision(4)),
  );
  return { z0Ohm: least(falling, (z0Ohm) => Math.max(0, rangeDeg - spanDeg(z0Ohm))), tailDeg };
}
