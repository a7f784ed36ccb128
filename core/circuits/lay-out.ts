import {
  type Artwork,
  type Body,
  type CopperShape,
  GROUND_NET,
  type Hole,
  landingsOf,
} from '../artwork/artwork.ts';
import { type Placement, placePoint, placePose, skewOf } from '../geometry/placement.ts';
import { boundsOf, distance, grow, type Point, type Polygon, point, rectangle } from '../geometry/plane.ts';
import { toDegrees } from '../numerics/scalar.ts';
import type { Board } from '../parts/board.ts';
import type { Footprint, PartShape, Port } from '../parts/define-part.ts';
import { extentOf } from '../parts/map-footprint.ts';
import type { Finding } from '../problems/finding.ts';
import { formatQuantity } from '../units/format.ts';
import { edgeFindings, fittedOutline } from './board-outline.ts';
import type { End } from './circuit.ts';
import { carriesSignal, copperJoints, launchOwners } from './copper-joints.ts';
import { type MountedPart, mountedParts } from './mounted-parts.ts';
import type { Netlist } from './netlist.ts';
import { traceNets } from './nets.ts';
import { placeParts } from './placements.ts';
import { groundPlanes } from './planes.ts';

export interface Layout {
  readonly artwork: Artwork;
  /** Where the board's lower left corner was, among the places that the parts were given. */
  readonly origin: Point;
  /** Of the netlist's parts, on the board. */
  readonly placements: readonly Placement[];
  /** The circuit's ports, on the board. */
  readonly ports: readonly Port[];
  readonly parts: readonly MountedPart[];
  /** The owners of parts that have no copper yet. */
  readonly ideal: readonly string[];
  readonly findings: readonly Finding[];
}

/** Ports that are joined must meet to within this, in metres, across their whole width. */
const CLOSED = 1e-7;

function loopFindings(a: Port, b: Port, owner: string): Finding[] {
  // An ideal part has no copper that could miss.
  if (a.widthM === 0 || b.widthM === 0) return [];
  const [gapM, skew] = [distance(a, b), skewOf(a, b)];
  if (gapM < CLOSED && skew * a.widthM < CLOSED) return [];
  const misses = [
    ...(gapM >= CLOSED ? [formatQuantity(gapM, 'length', 3)] : []),
    ...(skew > 1e-6 ? [formatQuantity(toDegrees(skew), 'degrees', 3)] : []),
  ];
  const message = `The copper of a loop misses closing by ${misses.join(' and ')}.`;
  return [{ severity: 'error', message, owner, at: point(a.x, a.y) }];
}

const roomOf = (footprint: Footprint): Polygon =>
  footprint.marginM ? rectangle(grow(boundsOf(extentOf(footprint)), footprint.marginM)) : extentOf(footprint);

const footprintsOf = ({ parts }: Netlist, board: Board): Footprint[] =>
  parts.map(({ definition, params }) => definition.copper(params, board));

function portOn({ portsOfPart }: Netlist, placements: readonly Placement[], { part, port }: End): Port {
  const local = portsOfPart[part][port];
  return { ...local, ...placePose(placements[part], local) };
}

/** A layout as it is seen from the top: with no ground planes, and nothing checked. */
export function layOutTop(
  netlist: Netlist,
  board: Board,
  drawnOutline?: Polygon,
  footprints: readonly Footprint[] = footprintsOf(netlist, board),
): Layout {
  const { parts, portsOfPart } = netlist;
  const walked = placeParts(netlist);
  const edge =
    drawnOutline ??
    fittedOutline(
      footprints.flatMap((footprint, part) =>
        roomOf(footprint).map((corner) => placePoint(walked[part], corner)),
      ),
      portsOfPart.flatMap((ports, part) =>
        ports.map((port) => ({ ...port, ...placePose(walked[part], port) })),
      ),
      board,
    );
  const box = boundsOf(edge);
  const outline = edge.map(({ x, y }) => point(x - box.left, y - box.bottom));
  const placements = walked.map(({ x, y, angle }) => ({ x: x - box.left, y: y - box.bottom, angle }));

  const nets = traceNets(netlist, ['copper']);
  const netOf = (part: number, { of }: PartShape, index: number): string => {
    if (of === 'floating') return `floating ${part}.${index}`;
    if (of === 'island') return `island ${part}`;
    const isGround = of === 'ground' || nets.reaches({ part, port: of }, 'ground');
    return isGround ? GROUND_NET : `net ${nets.of({ part, port: of })}`;
  };

  const mounted = mountedParts(parts, footprints, placements, board);
  const top: CopperShape[] = [];
  const holes: Hole[] = [];
  const bodies: Body[] = [];
  for (const [part, { shapes, vias = [], drills = [], body, pinOne }] of footprints.entries()) {
    const { owner, label: own = owner } = parts[part];
    const bought = mounted[part];
    const label = bought && bought.designator !== owner ? `${bought.designator} ${bought.value}` : own;
    const put = (local: Point): Point => placePoint(placements[part], local);
    top.push(
      ...shapes.map((shape, i) => ({
        polygon: shape.polygon.map(put),
        net: netOf(part, shape, i),
        owner,
        isSignal: carriesSignal(parts[part], shape),
      })),
    );
    holes.push(...vias.map((centre) => ({ centre: put(centre), diameterM: board.process.viaDrillM, owner })));
    holes.push(
      ...drills.map(({ centre, diameterM, unplated }) => ({
        centre: put(centre),
        diameterM,
        unplated,
        owner,
      })),
    );
    if (body) bodies.push({ polygon: body.map(put), label, owner, pinOne: pinOne && put(pinOne) });
  }

  return {
    artwork: { top, bottom: [], holes, bodies, outline },
    origin: point(box.left, box.bottom),
    placements,
    ports: netlist.ports.map((end) => portOn(netlist, placements, end)),
    parts: mounted.filter((part) => part !== undefined),
    ideal: [...new Set(parts.filter(({ definition }) => 'realise' in definition).map(({ owner }) => owner))],
    findings: [],
  };
}

/**
 * The copper of a circuit, over a full ground plane.
 * @param drawnOutline where the parts have places of their own; without it, the board is fitted round them
 */
export function layOut(netlist: Netlist, board: Board, drawnOutline?: Polygon): Layout {
  const { parts, portsOfPart, links } = netlist;
  const footprints = footprintsOf(netlist, board);
  const layout = layOutTop(netlist, board, drawnOutline, footprints);
  const { artwork, placements } = layout;
  const { top, outline } = artwork;
  const portAt = (end: End): Port => portOn(netlist, placements, end);
  const launches = launchOwners(netlist);
  return {
    ...layout,
    artwork: {
      ...artwork,
      ...groundPlanes(outline, footprints, placements, board, landingsOf({ top, launches })),
      joints: copperJoints(netlist, footprints, placements),
      launches,
    },
    findings: [
      ...links.flatMap(([a, b]) => loopFindings(portAt(a), portAt(b), parts[a.part].owner)),
      ...portsOfPart.flatMap((ports, part) =>
        ports.flatMap(({ boardEdgeM }, port) =>
          boardEdgeM === undefined ? [] : edgeFindings(portAt({ part, port }), parts[part].owner, outline),
        ),
      ),
    ],
  };
}
