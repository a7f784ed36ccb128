// What the columns of a pattern hold, by the words of their headings.
import { columnOf, type Heading } from '../../text/sheet.ts';

const angle = (names: string) => new RegExp(`^(${names})( ?angle)?( in)?( ?(deg|degrees?|rad|radians?))?$`);
const [THETA, PHI, AZIMUTH] = ['theta', 'phi', 'azimuth|azim|az'].map(angle);
export const ELEVATION = angle('elevation|elev|el');
const FREQUENCY = /^(freq|f\b)/;
const REAL = /\b(re|real)\b|^re ?e|(theta|phi)re(al)?/;
const IMAGINARY = /\b(im|imag|imaginary)\b|^im ?e|(theta|phi)im/;
const PHASE = /phase|\b(ang|arg|cang)\b/;
export const POWER = /gain|\bdir|grlz|power|\bdbi\b/;
const TOTAL = /gain|\bdir|grlz|total|level|power|magnitude|amplitude|^(abs )?r?e\b|^abs v\b|^db[id]?$/;
const ONE_POLARISATION = /theta|phi|cross|\bco ?pol|\b[xc]x? ?pol|[lr]hcp|left|right|horiz|verti|ratio/;

/** Eθ or Eφ, as a real and an imaginary part, or as a size and perhaps a phase. */
export type Component = Readonly<Record<'re' | 'im' | 'size' | 'phase', number>>;

export const isComplex = ({ re, im }: Component): boolean => Math.min(re, im) >= 0;

/** Which column holds what; −1 for none. */
export interface Roles {
  /** θ or the elevation, and φ or the azimuth. */
  readonly down: number;
  readonly round: number;
  readonly frequency: number;
  /** Both, or none. Components other than Eθ and Eφ are not read. */
  readonly components: readonly Component[];
  /** Levels of the whole field. */
  readonly totals: readonly number[];
  /** Of the whole field. */
  readonly phase: number;
}

export function rolesOf(headings: readonly Heading[]): Roles {
  const find = (test: (words: string) => boolean) =>
    headings.findIndex(({ words }) => ![THETA, PHI].some((pattern) => pattern.test(words)) && test(words));
  const isSize = (words: string) => ![REAL, IMAGINARY, PHASE].some((pattern) => pattern.test(words));
  const components = ['theta', 'phi'].map((name) => {
    const part = (test: (words: string) => boolean) => find((words) => words.includes(name) && test(words));
    const [re, im, phase] = [REAL, IMAGINARY, PHASE].map((pattern) => part((words) => pattern.test(words)));
    return { re, im, phase, size: part(isSize) };
  });
  const totals = headings.flatMap(({ words }, at) =>
    isSize(words) && TOTAL.test(words) && !ONE_POLARISATION.test(words) ? [at] : [],
  );
  const either = (first: RegExp, second: RegExp) =>
    [first, second].map((pattern) => columnOf(headings, pattern)).find((at) => at >= 0) ?? -1;
  return {
    down: either(THETA, ELEVATION),
    round: either(PHI, AZIMUTH),
    frequency: columnOf(headings, FREQUENCY),
    components: components.every((part) => part.size >= 0 || isComplex(part)) ? components : [],
    totals,
    phase: find((words) => PHASE.test(words) && !ONE_POLARISATION.test(words)),
  };
}
