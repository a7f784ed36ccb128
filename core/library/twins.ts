import { coverOf } from '../lines/cover.ts';
import { mediumOf } from '../lines/media.ts';
import { type StackUp, stackUpSchema } from '../lines/substrate.ts';
import type { LibrarySubstrate } from './laminates.ts';

/** What ends a name, where the substrate is not microstrip, and a copy's number after that. */
const KIND_SUFFIX = /, stripline( \(\d+\))?$/;

/** The same laminate as another kind of stack-up. It keeps the cover's thickness, for the way back. */
export function twinOf(substrate: LibrarySubstrate, kind: StackUp['kind']): LibrarySubstrate {
  if (substrate.kind === kind) return substrate;
  const stem = substrate.name.replace(KIND_SUFFIX, '');
  return { ...substrate, kind, name: kind === 'microstrip' ? stem : `${stem}, ${kind}` };
}

const FIGURES = [...stackUpSchema.keyof().options, 'epsRTolerance', 'heightTolerancePercent'] as const;

/** Whether every design comes out the same on both, whatever they are called. */
export function isEqualLaminate(a: LibrarySubstrate, b: LibrarySubstrate): boolean {
  return FIGURES.every((key) =>
    key === 'coverM' ? !mediumOf(a).isCovered || coverOf(a) === coverOf(b) : a[key] === b[key],
  );
}
