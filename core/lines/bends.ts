import { radiusOf, type Stretch, type Track } from '../geometry/track.ts';
import { add, arg, complex, mul, ONE, polar } from '../numerics/complex.ts';
import { mean } from '../numerics/lists.ts';
import { remember } from '../numerics/remember.ts';
import { mediumOf } from './media.ts';
import { arm, type Junction, type Strip } from './strip.ts';
import type { StackUp } from './substrate.ts';

// Both bends are those of the strip's parallel-plate guide, of width D, so they serve microstrip and stripline alike.

/** From a strip to its ground; in stripline, half of the distance between the two grounds. */
export const groundDistance = (stackUp: StackUp): number => mean(mediumOf(stackUp).toGrounds(stackUp));

/**
 * The share of a right-angled corner's diagonal to cut away for the least reflection: Douville and James (1978),
 * for w/h ≥ 0.25 and εr ≤ 25.
 */
export const bestMitre = (widthOverHeight: number): number => 0.52 + 0.65 * Math.exp(-1.35 * widthOverHeight);

const NODES = 48;

/** The midpoint rule in u, where x = end·u³ crowds the nodes toward a corner at 0. */
function integral(f: (x: number) => number, end: number): number {
  let sum = 0;
  for (let node = 0.5; node < NODES; node++) sum += f(end * (node / NODES) ** 3) * node * node;
  return (3 * end * sum) / NODES ** 3;
}

/**
 * A mitred guide's throat, in widths, and its inductance between the planes through its inner corner, in squares,
 * for ever deeper mitres. They come from the Schwarz-Christoffel map of the strip 0 < Im ζ < π,
 * dz/dζ = ((cosh ζ − 1) / (cosh ζ + cosh a))^(θ/2π), whose parameter a is 0 for a whole corner.
 */
const mitreTable = remember((radians: number) =>
  Array.from({ length: 80 }, (_, row) => {
    const a = (row / 12) ** 2;
    const [power, coshA] = [radians / (2 * Math.PI), Math.cosh(a)];
    const across = (y: number): number => ((1 - Math.cos(y)) / (Math.cos(y) + coshA)) ** power;
    const along = (x: number): number => 1 - ((Math.cosh(x) - 1) / (Math.cosh(x) + coshA)) ** power;
    return {
      throat:
        row === 0
          ? 1 / Math.cos(radians / 2)
          : integral((y) => across(y) + across(Math.PI - y), Math.PI / 2) / Math.PI,
      squares: (2 / Math.PI) * integral(along, a + 12),
    };
  }),
);

function mitreSquares(radians: number, throat: number): number {
  const table = mitreTable(radians);
  const next = table.findIndex((row, index) => index > 0 && row.throat < throat);
  const [a, b] = next < 0 ? table.slice(-2) : [table[next - 1], table[next]];
  return a.squares + ((b.squares - a.squares) * (throat - a.throat)) / (b.throat - a.throat);
}

/** A corner as drawn. */
export interface Mitre {
  readonly radians: number;
  /** How far the cut lies from the outer corner, along the diagonal. */
  readonly depthM: number;
  /** From each port to where the centre lines meet. */
  readonly armM: number;
}

/** Both bends are static, which holds until the guide is about a ninth of a wavelength wide. */
export const isBendStatic = ({ plateWidthM, beta }: Strip): boolean =>
  plateWidthM * beta <= (2 * Math.PI) / 9;

/**
 * Microstrip's fringing reaches round a corner, which magnetic walls forbid. This many of its widths make up the
 * inductance of a right angle to that of Kirschning, Jansen and Koster (1983): whole, and more with half cut off.
 */
const [OPEN_CORNER, OPEN_CUT] = [0.2, 0.3];

/**
 * A corner's static inductance and capacitance, each as a length of its strip: their mean is a line, and the rest
 * is lumped at its middle. The guide's walls lie as far outside the cut as outside the other edges.
 */
export function mitreJunction(stackUp: StackUp, strip: Strip, { radians, depthM, armM }: Mitre): Junction {
  const { plateWidthM: D, widthM, recededM, z0Ohm, beta } = strip;
  const [cos, tan] = [Math.cos(radians / 2), Math.tan(radians / 2)];
  const fringeM = (D - widthM) / 2 - recededM;
  // The guide's corner lies further out than its walls, so even a whole corner has its tip cut off.
  const cutM = Math.max(0, depthM + fringeM * (1 / cos - 1));
  const cutShare = (2 * depthM * cos) / (widthM + 2 * recededM);
  const openM = mediumOf(stackUp).isCovered
    ? 0
    : fringeM * (OPEN_CORNER * (1 - Math.cos(radians)) + OPEN_CUT * cutShare);
  const inductiveM = 2 * armM + openM + D * (mitreSquares(radians, 1 / cos - cutM / D) - tan);
  const capacitiveM = 2 * armM - cutM ** 2 / (tan * D);
  const excess = (beta * (inductiveM - capacitiveM)) / 2;
  const half = arm(strip, (inductiveM + capacitiveM) / 4, 1, (excess * z0Ohm) / 2);
  return { arms: [half, half], susceptance: -excess / z0Ohm, valid: isBendStatic(strip) };
}

/**
 * What a curve multiplies a strip's impedance and phase constant by. Current takes the inside of the curve, which
 * lowers the inductance and leaves the capacitance. To second order in D/R a long curve loses D²/12R² of it; the
 * sum is over the modes that fade from the two ends, where the current has yet to move across.
 */
export function curveFactor({ plateWidthM: D }: Strip, arc: Stretch): number {
  if (arc.radians === 0) return 1;
  let sum = 0;
  for (let m = 1; m <= 7; m += 2) {
    const decay = (m * Math.PI * arc.lengthM) / D;
    sum += (1 + Math.expm1(-decay) / decay) / m ** 4;
  }
  return Math.exp((-4 * sum * (D / radiusOf(arc)) ** 2) / Math.PI ** 4);
}

/** The length of straight strip that has a track's phase. */
export const straightLength = (strip: Strip, track: Track): number =>
  track.reduce((sum, stretch) => sum + stretch.lengthM * curveFactor(strip, stretch), 0);

/** The phase lag of a lossless track between matched strips, in radians, with the echoes of its curves. */
export function trackPhase(strip: Strip, track: Track): number {
  let [voltage, current] = [ONE, ONE];
  for (const stretch of track.toReversed()) {
    const z = curveFactor(strip, stretch);
    const { re: cos, im: sin } = polar(1, strip.beta * z * stretch.lengthM);
    [voltage, current] = [
      add(mul(voltage, complex(cos)), mul(current, complex(0, z * sin))),
      add(mul(current, complex(cos)), mul(voltage, complex(0, sin / z))),
    ];
  }
  const plain = strip.beta * straightLength(strip, track);
  return plain + arg(mul(add(voltage, current), polar(1, -plain)));
}
