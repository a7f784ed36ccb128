import { InputError } from '../problems/input-error.ts';
import { antennaGenerators } from './antennas/index.ts';
import { butler } from './butler/butler.ts';
import { couplerGenerators } from './couplers/index.ts';
import type { Generator } from './define-generator.ts';
import { diodeGenerators } from './diodes/index.ts';
import { dividerGenerators } from './dividers/index.ts';
import { filterGenerators } from './filters/index.ts';
import { shifterGenerators } from './shifters/index.ts';

/** Every kind of design that can be generated, in the gallery's order. */
export const generators = [
  ...dividerGenerators,
  ...couplerGenerators,
  butler,
  ...diodeGenerators,
  ...shifterGenerators,
  ...filterGenerators,
  ...antennaGenerators,
] as unknown as readonly Generator[];

/** @throws InputError where there is none of that kind */
export function generatorOf(kind: string): Generator {
  const generator = generators.find((candidate) => candidate.kind === kind);
  if (generator) return generator;
  throw new InputError(
    `there is no generator “${kind}”; there are ${generators.map((known) => known.kind).join(', ')}`,
  );
}
