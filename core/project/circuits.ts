import type { PourSettings } from '../artwork/pour.ts';
import { MAX_FEATURE_M } from '../artwork/process.ts';
import { arrange } from '../canvas/arrange.ts';
import { type CircuitDesign, type Design, isMatch, NESTED } from '../canvas/circuit-design.ts';
import { addAtPort } from '../canvas/edit-joints.ts';
import { addPart, lastId } from '../canvas/edit-parts.ts';
import { transplantCircuit } from '../canvas/kinds.ts';
import { workbenchFor } from '../canvas/nest.ts';
import type { Workbench } from '../canvas/workbench.ts';
import { ORIGIN } from '../geometry/placement.ts';
import type { Band } from '../matching/match-design.ts';
import { siteOf } from '../matching/site.ts';
import { clamp } from '../numerics/scalar.ts';
import { type Board, componentOn } from '../parts/board.ts';
import { edgeLaunchElement } from '../parts/fittings.ts';
import { boardOf } from './boards.ts';
import { freshIdentity, itemOf, withItem } from './edits.ts';
import { isIntact, regenerate } from './generated.ts';
import { withSubstrate } from './matches.ts';
import type { Project } from './project.ts';
import { designsWithin } from './references.ts';

/** An empty canvas. It is not yet in the project. */
export function newCircuit(project: Project, name: string, substrateId: string, band: Band): CircuitDesign {
  return {
    ...freshIdentity(project, 'designs', name),
    kind: 'circuit',
    substrateId,
    band,
    parts: [],
    joints: [],
  };
}

/** @throws InputError where a nested match has another design as its load, and that has no results */
export function workbenchOf(project: Project, design: CircuitDesign): Workbench {
  const matches = [...designsWithin(project, design).keys()].filter(isMatch);
  const components = project.components.map((component) => {
    const match = matches.find(({ componentId }) => componentId === component.id);
    return match ? componentOn(boardOf(project, match), component.id) : component;
  });
  const board = {
    stackUp: itemOf(project, 'substrates', design.substrateId),
    process: project.process,
    components,
  };
  return workbenchFor(siteOf(board, design.band), (id) => {
    const inner = itemOf(project, 'designs', id);
    return { design: inner, stackUp: itemOf(project, 'substrates', inner.substrateId) };
  });
}

/** The board that a design of either kind is built on. It throws as `workbenchOf` does. */
export const designBoard = (project: Project, design: Design): Board =>
  isMatch(design) ? boardOf(project, design) : workbenchOf(project, design).site.board;

/** All that a circuit's workbench rests on when it builds these designs. Identity tells what has changed. */
export function circuitSurroundings(
  project: Project,
  design: CircuitDesign,
  nested: readonly Design[],
): readonly unknown[] {
  return [
    project.process,
    project.components,
    design.band,
    ...nested,
    ...[design, ...nested].map(({ substrateId }) => itemOf(project, 'substrates', substrateId)),
  ];
}

/** The designs that can be placed in a circuit without its coming to contain itself. */
export const nestableIn = (project: Project, design: CircuitDesign): Design[] =>
  project.designs.filter(
    (other) =>
      other.id !== design.id && ![...designsWithin(project, other).keys()].some(({ id }) => id === design.id),
  );

/** Moves a design of either kind to another of the project's substrates, redrawing its lines to suit. */
export function onSubstrate(project: Project, design: Design, substrateId: string): Project {
  if (isMatch(design)) return withSubstrate(project, design, substrateId);
  if (isIntact(design)) return regenerate(project, { ...design, substrateId });
  const [from, to] = [design, { ...design, substrateId }].map((either) => workbenchOf(project, either).site);
  return withItem(project, 'designs', { ...transplantCircuit(design, from, to), substrateId });
}

/** Puts a design on an empty canvas, with its substrate and band, and an edge connector at each of its ports. */
export function boardAround(project: Project, empty: CircuitDesign, inner: Design): CircuitDesign {
  const { substrateId, band } = inner;
  const sketch = { kind: NESTED, params: { designId: inner.id } };
  let design = addPart({ ...empty, substrateId, band }, sketch, ORIGIN);
  const id = lastId(design);
  const bench = workbenchOf(project, design);
  const connector = { kind: edgeLaunchElement.kind, params: edgeLaunchElement.initial(bench.site, 'series') };
  for (const port of bench.assemble(sketch).ports.keys())
    design = addAtPort({ design, arrangement: arrange(design, bench) }, [id, port], connector, bench);
  return design;
}

/** Far enough from the lines to change them little, and stitched every twentieth of a wavelength. */
export function usualPour(project: Project, design: CircuitDesign): PourSettings {
  const { board, wavelengthM } = workbenchOf(project, design).site;
  const { stackUp, process } = board;
  const rounded = (metres: number): number => Number(metres.toPrecision(2));
  return {
    clearanceM: rounded(clamp(2 * stackUp.heightM, process.minGapM, MAX_FEATURE_M)),
    stitchPitchM: rounded(clamp(wavelengthM / 20, 1.5 * process.viaPitchM, 10e-3)),
  };
}
