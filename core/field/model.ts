import { signedArea } from '../geometry/measure.ts';
import { distance, type Polygon } from '../geometry/plane.ts';
import { contoursOf, type Region } from '../geometry/regions.ts';
import { mediumOf } from '../lines/media.ts';
import type { StackUp } from '../lines/substrate.ts';
import { sum } from '../numerics/lists.ts';
import { InputError } from '../problems/input-error.ts';
import { type System, systemOf } from './fill/system.ts';
import { coarseCopper, meshCopper, type Post, regionAt, straightCopper } from './mesh/copper.ts';
import { type Density, densityOf } from './mesh/density.ts';
import { CORNER, turnsOf } from './mesh/simplify.ts';
import { formatPlace } from './mesh/vectors.ts';
import { type InternalPort, internalPort, type Loop, onCopper } from './ports/contacts.ts';
import { type FedEdge, fedEdgeAt, feedGroups, feedStandard, planeFoci } from './ports/feeds.ts';
import type { FieldProblem } from './problem.ts';
import { staggeredPortWarnings, thickTrackWarnings, widePortWarnings } from './warnings.ts';

/** A meshed problem with its calibration standards. It is plain data, and all that a worker needs. */
export interface Model {
  readonly stackUp: StackUp;
  readonly highHz: number;
  /** Its sources are the ports'. */
  readonly system: System;
  readonly feeds: readonly { readonly ports: readonly number[]; readonly standard: System }[];
  readonly contacts: readonly {
    readonly ports: readonly number[];
    readonly loops: readonly Loop<System>[];
  }[];
}

export interface MeshedProblem {
  readonly model: Model;
  /** The copper's cells, and then the feeds'. */
  readonly cells: readonly Polygon[];
  readonly copperCells: number;
  readonly warnings: readonly string[];
}

/** No matrix of more unknowns fits in a worker's 32-bit memory. */
export const MOST_UNKNOWNS = 15_500;

export function tooLarge(need: string): InputError {
  return new InputError(
    `the copper is too large to solve: it needs ${need}. Use the draft mesh, end the sweep at a lower frequency, leave out copper that is far from the circuit, or export it to openEMS`,
  );
}

/** A count that the mesh is sure to pass, so that a hopeless problem is refused before it is meshed. */
function checkSize(copper: readonly Region[], posts: number, { longestCellM }: Density): void {
  const contours = copper.flatMap(contoursOf);
  const areaM2 = sum(contours.map(signedArea));
  const corners = contours.flatMap(turnsOf).filter((turn) => Math.abs(turn) > CORNER).length;
  const least = Math.round((1.5 * areaM2) / longestCellM ** 2 + 2 * corners + 8 * posts);
  if (least > MOST_UNKNOWNS) throw tooLarge(`over ${least} unknowns`);
}

/** The edges of the edge ports. */
export function checkedPorts({ ports }: FieldProblem, copper: readonly Region[]): FedEdge[] {
  const edges = ports.flatMap((port, index) =>
    port.kind === 'edge' ? [fedEdgeAt(copper, port.at, index)] : [],
  );
  if (ports.length === 0) throw new InputError('the copper has no ports');
  for (const [index, port] of ports.entries()) {
    const sizeM = port.kind === 'edge' ? 1 : port.kind === 'probe' ? port.diameterM : port.widthM;
    if (!(sizeM >= 1e-6)) throw new InputError(`port ${index + 1} must be at least 1 µm across`);
  }
  for (const edge of edges) {
    const first = edges.find(({ from }) => from === edge.from);
    if (first && first !== edge)
      throw new InputError(`ports ${first.port + 1} and ${edge.port + 1} are on the same edge`);
  }
  return edges;
}

export function postsOf(
  { stackUp, vias, ports }: FieldProblem,
  copper: readonly Region[],
): { posts: Post[]; warnings: string[] } {
  const probes = ports.flatMap((port, source) => {
    if (port.kind !== 'probe') return [];
    const at = onCopper(copper, port.at, source);
    const others = [
      ...vias,
      ...ports
        .slice(0, source)
        .flatMap((other) =>
          other.kind === 'probe' ? [{ centre: other.at, diameterM: other.diameterM }] : [],
        ),
    ];
    if (others.some(({ centre, diameterM }) => distance(centre, at) < 0.6 * (diameterM + port.diameterM)))
      throw new InputError(`port ${source + 1} at ${formatPlace(at)} touches a via or another probe`);
    return [{ centre: at, diameterM: port.diameterM, source }];
  });
  // A bare post under open air carries next to no current. Between two grounds it is a fence.
  const kept = vias.filter(
    ({ centre, diameterM }) => mediumOf(stackUp).isCovered || regionAt(copper, centre, diameterM / 2),
  );
  const bare = vias.length - kept.length;
  return {
    posts: [...probes, ...kept],
    warnings: bare > 0 ? [`Holes that touch no copper are left out: ${bare} of ${vias.length}.`] : [],
  };
}

function calibrations(ports: readonly InternalPort[], stackUp: StackUp): Model['contacts'] {
  return ports
    .filter((port) => ports.find(({ likeness }) => likeness === port.likeness) === port)
    .map(({ likeness, standards }) => ({
      ports: ports.filter((port) => port.likeness === likeness).map(({ contact }) => contact.source),
      loops: standards().map(({ copper, weight }) => ({ copper: systemOf(copper, stackUp), weight })),
    }));
}

/** @throws InputError for a port that misses the copper, or copper that is far too large */
export function meshProblem(problem: FieldProblem, highHz: number, fineness: number): MeshedProblem {
  const { stackUp, ports } = problem;
  const density = densityOf(stackUp, highHz, fineness);
  const exact = straightCopper(problem.copper);
  if (exact.length === 0) throw new InputError('there is no copper to solve');
  checkSize(exact, problem.vias.length, density);
  const copper = coarseCopper(exact, density);

  const fed = checkedPorts(problem, copper);
  const internal = ports.flatMap((port, index) =>
    port.kind === 'gap' || port.kind === 'pin' ? [internalPort(copper, port, index, density)] : [],
  );
  const { posts, warnings } = postsOf(problem, copper);
  const groups = feedGroups(copper, fed, density);
  const foci = [...fed.flatMap((edge) => planeFoci(edge, density)), ...internal.flatMap((port) => port.foci)];
  const own = meshCopper(copper, posts, { fed, foci }, density);
  const [cells, walls] = [
    [own, ...groups].flatMap((part) => part.cells.flat()),
    [own, ...groups].flatMap((part) => part.walls),
  ];
  // Even a lone track has five unknowns to three cells.
  const least = Math.round(1.7 * cells.length) + walls.length;
  if (least > MOST_UNKNOWNS) throw tooLarge(`over ${least} unknowns`);
  const contacts = internal.map(({ contact }) => contact);
  const model: Model = {
    stackUp,
    highHz,
    system: systemOf({ cells, walls, slits: [], contacts, sources: ports.length }, stackUp),
    feeds: groups.map((group) => ({
      ports: group.edges.map(({ port }) => port),
      standard: systemOf(feedStandard(group), stackUp),
    })),
    contacts: calibrations(internal, stackUp),
  };
  return {
    model,
    cells: cells.map(({ polygon }) => polygon),
    copperCells: own.cells.length,
    warnings: [
      ...warnings,
      ...thickTrackWarnings(own.cells, stackUp),
      ...staggeredPortWarnings(groups, density),
      ...widePortWarnings(fed, stackUp, highHz),
    ],
  };
}
