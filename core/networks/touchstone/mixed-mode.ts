import { type Complex, scale } from '../../numerics/complex.ts';
import type { Remarks } from '../remarks.ts';
import type { Keyword } from './keywords.ts';

/** A row and column of a mixed-mode matrix. */
export interface Mode {
  /** Its wave is the weighted sum of these single-ended ports' waves. */
  readonly terms: readonly { readonly port: number; readonly weight: number }[];
  readonly reference: Complex;
}

/** Reads `D2,3 C2,3 S1`. A pair of reference R has 2R in its differential mode and R/2 in its common mode. */
export function readModes({ words, line }: Keyword, reference: readonly Complex[], remarks: Remarks): Mode[] {
  const fault = remarks.error(
    `[Mixed-Mode Order] must name each of the ${reference.length} ports, either alone, as in S1, ` +
      'or in both modes of one pair, as in D2,3 C2,3',
    line,
  );
  const uses: string[][] = reference.map(() => []);
  const modes = words.map((word): Mode => {
    if (!/^(s\d+|[dc]\d+,\d+)$/i.test(word)) throw fault;
    const kind = word[0].toLowerCase();
    const ports = word
      .slice(1)
      .split(',')
      .map((digits) => Number(digits) - 1);
    if (ports.some((port) => port < 0 || port >= reference.length)) throw fault;
    for (const port of ports) uses[port].push(kind === 's' ? kind : `${kind}${ports.toSorted()}`);
    const [plus, minus] = ports;
    if (kind === 's') return { terms: [{ port: plus, weight: 1 }], reference: reference[plus] };
    if (reference[plus].re !== reference[minus].re) {
      throw remarks.error(`the ports of the pair ${word} must have the same reference impedance`, line);
    }
    return {
      terms: [
        { port: plus, weight: Math.SQRT1_2 },
        { port: minus, weight: kind === 'd' ? -Math.SQRT1_2 : Math.SQRT1_2 },
      ],
      reference: scale(reference[plus], kind === 'd' ? 2 : 0.5),
    };
  });
  if (!uses.every((kinds) => /^(s|c(\S+) d\2)$/.test(kinds.sort().join(' ')))) throw fault;
  remarks.warn(
    `the mixed-mode data have been converted to the single-ended ports 1 to ${reference.length}`,
    line,
  );
  return modes;
}

/** S = Tᵀ·Smm·T in place, where the orthogonal T takes the ports' waves to the modes' waves. */
export function toSingleEnded(matrix: Float64Array, modes: readonly Mode[]): void {
  const mixed = matrix.slice();
  matrix.fill(0);
  for (const [row, response] of modes.entries()) {
    for (const [column, stimulus] of modes.entries()) {
      const from = 2 * (row * modes.length + column);
      for (const out of response.terms) {
        for (const into of stimulus.terms) {
          const to = 2 * (out.port * modes.length + into.port);
          matrix[to] += out.weight * into.weight * mixed[from];
          matrix[to + 1] += out.weight * into.weight * mixed[from + 1];
        }
      }
    }
  }
}
