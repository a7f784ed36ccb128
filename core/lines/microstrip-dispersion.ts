import { clamp, power } from '../numerics/scalar.ts';
import type { StaticLine } from './microstrip-statics.ts';

/** The powers of fn = f·h, in GHz·mm. They are most of the work, and are the same for every width. */
export type FrequencyTerms = Readonly<
  Record<'fn' | 'ofP1' | 'ofP3' | 'r5' | 'ofR8' | 'r11' | 'ofR15' | 'ofR17', number>
>;

export function termsAt(frequencyHz: number, heightM: number): FrequencyTerms {
  const fn = frequencyHz * heightM * 1e-6;
  const sixth = power(fn / 19.47, 6);
  return {
    fn,
    ofP1: 0.6315 + 0.525 / power(1 + 0.0157 * fn, 20),
    ofP3: 1 - Math.exp(-power(fn / 38.7, 4.97)),
    r5: power(fn / 28.843, 12),
    ofR8: power(fn / 18.365, 2.745),
    r11: sixth / (1 + 0.0962 * sixth),
    ofR15: power(fn / 12.3, 1.097),
    ofR17: -0.026 * power(fn, 1.15656),
  };
}

/** P(fn) in εeff = εr − (εr − static εeff) / (1 + P). P7 and P15 are 1, but for the modes of a coupled pair. */
export function permittivityRise(
  u: number,
  epsR: number,
): (terms: FrequencyTerms, p7: number, p15: number) => number {
  const p2 = 0.33622 * (1 - Math.exp(-0.03442 * epsR));
  const p4 = 1 + 2.751 * (1 - Math.exp(-((epsR / 15.916) ** 8)));
  const p1Drop = 0.065683 * Math.exp(-8.7513 * u);
  const p3Scale = 0.0363 * Math.exp(-4.6 * u);
  return ({ fn, ofP1, ofP3 }, p7, p15) => {
    const p1 = 0.27488 + ofP1 * u - p1Drop;
    const p3 = p3Scale * ofP3;
    return p1 * p2 * power((0.1844 * p7 + p3 * p4) * fn * p15, 1.5763);
  };
}

/**
 * How a microstrip's figures rise with frequency: Kirschning and Jansen (1982) for the permittivity, Jansen and
 * Kirschning (1983) for the power-current impedance. They hold for 0.1 ≤ w/h ≤ 100, εr ≤ 20 and h ≤ 0.13 λ0.
 * @param u w/h
 */
export function dispersion(
  u: number,
  epsR: number,
  still: StaticLine,
): (terms: FrequencyTerms) => StaticLine {
  const rise = permittivityRise(u, epsR);
  const r1 = 0.03891 * epsR ** 1.4;
  const r2 = 0.267 * u ** 7;
  const r3 = 4.766 * Math.exp(-3.228 * u ** 0.641);
  const r4 = 0.016 + (0.0514 * epsR) ** 4.524;
  const r6 = 22.2 * u ** 1.92;
  const r7 = 1.206 - 0.3144 * Math.exp(-r1) * (1 - Math.exp(-r2));
  const r8Scale = 0.004625 * r3 * epsR ** 1.674;
  const r9Scale =
    (((5.086 * r4) / (0.3838 + 0.386 * r4)) * Math.exp(-r6) * (epsR - 1) ** 6) / (1 + 10 * (epsR - 1) ** 6);
  const r10 = 0.00044 * epsR ** 2.136 + 0.0184;
  const r12 = 1 / (1 + 0.00245 * u * u);
  const r16Scale = 0.0503 * epsR * epsR * (1 - Math.exp(-((u / 15) ** 6)));
  // r14 passes through zero near εeff = 1.02, which throws the impedance formula on foam and air. So little
  // dielectric barely disperses, and the correction is faded out over εr = 1.5 to 1.2.
  const fade = clamp((epsR - 1.2) / 0.3, 0, 1);
  const logStill = Math.log(still.epsEff);

  return (terms) => {
    const epsEff = epsR - (epsR - still.epsEff) / (1 + rise(terms, 1, 1));
    if (fade === 0) return { epsEff, z0Ohm: still.z0Ohm };

    const { r5, ofR8, r11, ofR15, ofR17 } = terms;
    const r8 = 1 + 1.275 * (1 - Math.exp(-r8Scale * ofR8));
    const r9 = (r9Scale * r5) / (1 + 1.2992 * r5);
    const r13 = 0.9408 * power(epsEff, r8) - 0.9603;
    const r14 = (0.9408 - r9) * Math.exp(r8 * logStill) - 0.9603;
    // biome-ignore lint/suspicious/noApproximativeNumericConstant: a fitted coefficient, not 1/√2
    const r15 = 0.707 * r10 * ofR15;
    const r17 = r7 * (1 - ((1.1241 * r12) / (1 + r16Scale * r11)) * Math.exp(ofR17 - r15));
    return { epsEff, z0Ohm: still.z0Ohm * power(Math.abs(r13 / r14), r17 * fade) };
  };
}
