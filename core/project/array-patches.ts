// An array whose element is one of the project's patches: by its circuit model, or as the field solver found it.
import type { Linked } from '../antennas/aperture.ts';
import type { ArraySpec } from '../antennas/array-spec.ts';
import type { Element } from '../antennas/elements.ts';
import { layoutOf } from '../antennas/layout.ts';
import { patchPattern } from '../antennas/patch-pattern.ts';
import { tableOfSolved } from '../antennas/patterns/pattern-table.ts';
import { tableElement } from '../antennas/patterns/table-element.ts';
import type { Design } from '../canvas/circuit-design.ts';
import { restoreNetwork, type StoredNetwork, storeNetwork } from '../components/stored-network.ts';
import { point } from '../geometry/plane.ts';
import { interpolate } from '../networks/interpolate.ts';
import type { Network } from '../networks/network.ts';
import { valueAt } from '../numerics/matrix.ts';
import { linspace } from '../numerics/scalar.ts';
import { InputError, orFault } from '../problems/input-error.ts';
import { digest } from '../text/digest.ts';
import { itemOf } from './edits.ts';
import { type Patch, patchOf } from './patches.ts';
import type { Project } from './project.ts';
import { type PatchControls, solvedPatch, solvedPatchCoupling } from './solved-patches.ts';

/** The solver's frequencies lie this far either side of the array's, half a per cent apart. */
export const SOLVED_SHARE = 0.03;
const SOLVED_POINTS = 13;

const NO_PATCH =
  'the field solver takes an array whose element is one of the project’s patches. Generate one, and choose it';

function patchFor(project: Project, designId: string): { design: Design; patch: Patch } {
  const design = itemOf(project, 'designs', designId);
  const patch = patchOf(project, design);
  if (!patch)
    throw new InputError(`${design.name} is the element, but it has no patch, or patches that differ`);
  return { design, patch };
}

/** The designs that can be an array's element. */
export const patchDesigns = (project: Project): Design[] =>
  project.designs.filter((design) => {
    const found = orFault(() => ({ patch: patchOf(project, design) }));
    return 'patch' in found && found.patch !== undefined;
  });

function sealsOf(
  array: ArraySpec,
  design: Design,
  { part, board }: Patch,
): { element: string; coupling: string } {
  const {
    id: _id,
    name: _name,
    calculator: _calculator,
    ...stackUp
  } = board.stackUp as Project['substrates'][number];
  const element = digest([
    part.definition.kind,
    Object.entries(part.params as object).sort(),
    stackUp,
    design.field?.mesh,
    array.frequencyHz,
  ]);
  return { element, coupling: digest([element, [...layoutOf(array).positions]]) };
}

const matrixAt = (stored: StoredNetwork, frequencyHz: number): Float64Array =>
  interpolate(restoreNetwork(stored), Float64Array.of(frequencyHz)).network.s;

/** @throws InputError where the array is to be coupled by the solver, and has no patch */
export function linkedPatches(project: Project, array: ArraySpec): Linked {
  const { element, coupling } = array;
  if (element.kind !== 'design') {
    if (coupling?.kind === 'solved') throw new InputError(NO_PATCH);
    return {};
  }
  const { design, patch } = patchFor(project, element.designId);
  const seals = sealsOf(array, design, patch);
  const alone = element.solution?.seal === seals.element ? element.solution : undefined;
  const together =
    coupling?.kind === 'solved' && coupling.solution?.seal === seals.coupling ? coupling.solution : undefined;
  const warnings = [
    element.solution &&
      !alone &&
      'The patch has changed since it was solved, so its circuit model is used. Solve it again.',
    coupling?.kind === 'solved' &&
      !together &&
      'These patches have not been solved where they stand, so they are not coupled. Solve them.',
  ];
  return {
    element: (hertz): Element => ({
      ...(alone ? tableElement(alone.table) : patchPattern(patch, hertz)),
      efficiency: alone?.efficiency ?? patch.efficiency(hertz),
      reflection: alone ? valueAt(matrixAt(alone.network, hertz), 0, 0) : patch.reflection(hertz),
      plateM: [patch.widthM, patch.lengthM],
    }),
    coupled:
      together &&
      ((hertz) => ({ s: matrixAt(together.network, hertz), modes: matrixAt(together.modes, hertz) })),
    warnings: warnings.filter((warning) => typeof warning === 'string'),
  };
}

/** To six decimals of `scale`. */
function stored(network: Network, scale = 1): StoredNetwork {
  return storeNetwork(
    { ...network, s: network.s.map((value) => Math.round((value / scale) * 1e6) / 1e6 + 0) },
    [],
  );
}

/**
 * The array with its patch solved alone, and with all of them solved together if that is its coupling.
 * @throws InputError where it has no patch, or the patches are not flat, overlap, or are too many
 */
export async function withSolvedPatches(
  project: Project,
  array: ArraySpec,
  controls: PatchControls,
): Promise<{ array: ArraySpec; warnings: readonly string[] }> {
  const { element, coupling, frequencyHz } = array;
  if (element.kind !== 'design') throw new InputError(NO_PATCH);
  const { design, patch } = patchFor(project, element.designId);
  const seals = sealsOf(array, design, patch);
  const sweep = linspace(1 - SOLVED_SHARE, 1 + SOLVED_SHARE, SOLVED_POINTS).map(
    (share) => share * frequencyHz,
  );
  const { places, isFlat } = layoutOf(array);
  if (coupling?.kind === 'solved' && !isFlat)
    throw new InputError('the field solver couples only patches that lie in one plane');
  const together =
    coupling?.kind === 'solved' &&
    (await solvedPatchCoupling(
      project,
      design,
      places.map(({ at: [x, y] }) => point(x, y)),
      sweep,
      controls,
    ));
  const aside = together ? { ...controls, onProgress: undefined, onPlan: undefined } : controls;
  const alone = await solvedPatchCoupling(project, design, [point(0, 0)], sweep, aside);
  const field = await solvedPatch(project, design, frequencyHz, { ...aside, onPlan: undefined });
  const solution = {
    seal: seals.element,
    efficiency: Number(field.efficiency.toPrecision(4)),
    network: stored(alone.network),
    table: tableOfSolved(field, frequencyHz),
  };
  const solved = { ...array, element: { ...element, solution } };
  if (!together) return { array: solved, warnings: alone.warnings };
  const modes = Float64Array.from(together.modes.flatMap((matrix) => [...matrix]));
  const largest = modes.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const networks = {
    network: stored(together.network),
    modes: stored({ ...together.network, s: modes }, largest),
  };
  return {
    array: { ...solved, coupling: { kind: 'solved', solution: { seal: seals.coupling, ...networks } } },
    warnings: together.warnings,
  };
}
