import { boxIndex } from '../geometry/box-index.ts';
import { type Edge, midpoint } from '../geometry/measure.ts';
import { type Placement, placePoint, placePose } from '../geometry/placement.ts';
import { boundsOf, distance, grow, type Polygon } from '../geometry/plane.ts';
import { type SideGaps, type Stretch, sideGroundReach, withSideGround } from '../lines/side-ground.ts';
import { cascade } from '../networks/connect.ts';
import { remember } from '../numerics/remember.ts';
import { clamp } from '../numerics/scalar.ts';
import { type Board, type Sweep, uncovered } from '../parts/board.ts';
import type { ElementDefinition } from '../parts/define-element.ts';
import type { PartDefinition, Port } from '../parts/define-part.ts';
import type { Member } from './circuit.ts';
import { carriesSignal } from './copper-joints.ts';
import { GroundGaps, type PlacedShape, rimOf, TOUCH_M } from './ground-gaps.ts';
import type { Netlist } from './netlist.ts';

/** Rays leave an edge this many to a substrate height, up to a most for one edge. */
const [RAYS_PER_HEIGHT, MOST_RAYS] = [4, 400];
/** Gaps within this ratio count as one, at their mean. */
const SAME_GAP = 1.1;

const JUNCTION_WARNING =
  'Ground lies close beside a junction or an open end. The lines follow it, but the junction’s own model leaves it out.';

function sweepBeside(sweep: Sweep, stretches: readonly Stretch[]): Sweep {
  const { board } = sweep;
  const line = remember((widthM: number) => withSideGround(sweep.line(widthM), board, widthM, stretches));
  return {
    ...sweep,
    line,
    inWindow: () => sweepBeside(sweep.inWindow(), stretches),
  };
}

const isAlike = (a: SideGaps, b: SideGaps): boolean =>
  a.every((gapM, side) => gapM <= SAME_GAP * b[side] && b[side] <= SAME_GAP * gapM);

/** Joins neighbours whose gaps are alike. */
function joined(samples: readonly Stretch[]): Stretch[] {
  const runs: Stretch[][] = [];
  for (const sample of samples) {
    const run = runs.at(-1);
    if (run && isAlike(run[0].gaps, sample.gaps)) run.push(sample);
    else runs.push([sample]);
  }
  return runs.map((run) => {
    const share = run.reduce((sum, sample) => sum + sample.share, 0);
    const mean = (side: number): number =>
      run.reduce((sum, each) => sum + each.share * each.gaps[side], 0) / share;
    return { share, gaps: [mean(0), mean(1)] };
  });
}

/** The places along an edge from which rays leave, as shares of it. */
function rayPlaces({ from, to }: Edge, { stackUp }: Board): number[] {
  const count = clamp(
    Math.ceil((RAYS_PER_HEIGHT * distance(from, to)) / stackUp.heightM - 1e-6),
    1,
    MOST_RAYS,
  );
  return Array.from({ length: count }, (_, index) => (index + 0.5) / count);
}

function sidesOf({ polygon }: PlacedShape, ports: readonly Port[]): Edge[] {
  const isPortEdge = ({ from, to }: Edge): boolean =>
    ports.some(
      ({ x, y, angle, widthM }) =>
        distance(midpoint(from, to), { x, y }) < widthM / 2 &&
        [from, to].every(
          (end) => Math.abs((end.x - x) * Math.cos(angle) + (end.y - y) * Math.sin(angle)) < TOUCH_M / 10,
        ),
    );
  return rimOf(polygon).filter((edge) => distance(edge.from, edge.to) > 0 && !isPortEdge(edge));
}

/** A straight line of one width, in order from its first port. */
function alongLine(shape: PlacedShape, ports: readonly Port[], gaps: GroundGaps, board: Board): Stretch[] {
  const [right, left] = sidesOf(shape, ports).sort(
    (a, b) => distance(a.from, ports[0]) - distance(b.from, ports[0]),
  );
  const places = rayPlaces(right, board);
  return joined(
    places.map((at) => ({
      share: 1 / places.length,
      gaps: [gaps.at(shape, left, 1 - at) ?? Infinity, gaps.at(shape, right, at) ?? Infinity],
    })),
  );
}

/** Any other part, as the share of its sides that has each gap. */
function aroundPart(
  shapes: readonly PlacedShape[],
  ports: readonly Port[],
  gaps: GroundGaps,
  board: Board,
): Stretch[] {
  const rays = shapes.flatMap((shape) =>
    sidesOf(shape, ports).flatMap((edge) => {
      const places = rayPlaces(edge, board);
      const lengthM = distance(edge.from, edge.to) / places.length;
      return places.flatMap((at) => {
        const gapM = gaps.at(shape, edge, at);
        return gapM === undefined ? [] : { gapM, lengthM };
      });
    }),
  );
  const totalM = rays.reduce((sum, { lengthM }) => sum + lengthM, 0);
  const near = rays.filter(({ gapM }) => gapM < Infinity).sort((a, b) => a.gapM - b.gapM);
  return joined(near.map(({ gapM, lengthM }) => ({ share: lengthM / totalM, gaps: [gapM, gapM] })));
}

type Cuttable = PartDefinition<unknown> & Pick<ElementDefinition<unknown>, 'shortened'>;

const isUniform = (shapes: readonly PlacedShape[], ports: readonly Port[]): boolean =>
  ports.length === 2 &&
  ports[0].widthM === ports[1].widthM &&
  shapes.length === 1 &&
  shapes[0].polygon.length === 4 &&
  sidesOf(shapes[0], ports).length === 2;

/**
 * The netlist with every part following the ground beside it. A part with none in reach comes back as it was.
 * @param placements of each part, in the coordinates of `ground`
 * @param ground the copper on the circuit's layer that `isGround`, poured or drawn
 */
export function besideGround(
  netlist: Netlist,
  placements: readonly Placement[],
  ground: readonly Polygon[],
  board: Board,
): Netlist {
  if (ground.length === 0) return netlist;
  const { parts, portsOfPart, links } = netlist;
  const reachM = Math.max(sideGroundReach(board.stackUp), sideGroundReach(uncovered(board).stackUp));
  const copper = parts.map((member, part) =>
    member.definition.copper(member.params, board).shapes.map(
      (shape): PlacedShape => ({
        polygon: shape.polygon.map((corner) => placePoint(placements[part], corner)),
        of: shape.of,
        part,
        isSignal: carriesSignal(member, shape),
      }),
    ),
  );
  const gaps = new GroundGaps(copper.flat(), ground, reachM);
  const groundNear = boxIndex(ground, boundsOf);
  const isJunction = (part: number): boolean =>
    portsOfPart[part].every(({ widthM }) => widthM > 0) &&
    (portsOfPart[part].length > 2 || copper[part].length === 0);
  const atJunctions = new Set(
    links.flatMap(([a, b]) => (isJunction(a.part) || isJunction(b.part) ? [a.part, b.part] : [])),
  );

  const follow = (member: Member, part: number): Member => {
    const shapes = copper[part].filter(({ isSignal }) => isSignal);
    if (!shapes.some(({ polygon }) => groundNear(grow(boundsOf(polygon), reachM)).length > 0)) return member;
    const own: Cuttable = member.definition;
    const ports = portsOfPart[part].map((port) => ({ ...port, ...placePose(placements[part], port) }));
    const cut = isUniform(shapes, ports) ? own.shortened : undefined;
    const stretches = cut ? alongLine(shapes[0], ports, gaps, board) : aroundPart(shapes, ports, gaps, board);
    const leastM = Math.min(...stretches.flatMap((stretch) => stretch.gaps));
    if (leastM === Infinity) return member;
    const caveats = atJunctions.has(part) && leastM < board.stackUp.heightM ? [JUNCTION_WARNING] : [];
    const definition: PartDefinition<unknown> = {
      ...own,
      network: (params, sweep) =>
        cut
          ? cascade(
              stretches.map(({ share, gaps }) =>
                own.network(cut(params, share), sweepBeside(sweep, [{ share: 1, gaps }])),
              ),
            )
          : own.network(params, sweepBeside(sweep, stretches)),
      warnings: (params, sweep) => [...(own.warnings?.(params, sweep) ?? []), ...caveats],
    };
    return { ...member, definition };
  };
  return { ...netlist, parts: parts.map(follow) };
}
