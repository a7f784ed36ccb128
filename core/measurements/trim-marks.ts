import type { Artwork } from '../artwork/artwork.ts';
import { layOut } from '../circuits/lay-out.ts';
import { boundsOf, distance, type Point, type Polygon, point } from '../geometry/plane.ts';
import { contoursOf, unite, without } from '../geometry/regions.ts';
import { matchNetlist } from '../matching/match-copper.ts';
import { type Ladders, withLadders } from '../matching/match-design.ts';
import { afterMoves, type Move } from './operations.ts';
import type { Overlay } from './overlay.ts';

/** One thing to do to the board. */
export interface Instruction {
  readonly owner: string;
  readonly action: 'cut' | 'foil' | 'swap';
  readonly text: string;
  /** On the built board: the copper that goes or comes, or the chip. */
  readonly shapes: readonly Polygon[];
  /** The middle of their upper edge, for a label. */
  readonly at: Point;
}

export const actionOf = ({ operation, steps }: Move): Instruction['action'] =>
  operation.on === 'chip' ? 'swap' : steps < 0 ? 'cut' : 'foil';

/** The artwork, with the built board's outline and in its coordinates. A layout's own outline follows its copper. */
export function artworkOf({ built, site }: Overlay, ladders: Ladders = built): Artwork {
  const [before, after] = [built, withLadders(built, ladders)].map((design) =>
    layOut(matchNetlist(design, site), site.board),
  );
  const [from, to] = [after.ports[0], before.ports[0]];
  const move = ({ x, y }: Point): Point => point(x + to.x - from.x, y + to.y - from.y);
  const { top, holes, bodies, joints } = after.artwork;
  return {
    ...before.artwork,
    top: top.map((shape) => ({ ...shape, polygon: shape.polygon.map(move) })),
    holes: holes.map((hole) => ({ ...hole, centre: move(hole.centre) })),
    bodies: bodies.map((body) => ({ ...body, polygon: body.polygon.map(move) })),
    joints: joints?.map((joint) => ({ ...joint, ...move(joint) })),
  };
}

/** Whether every hole and every part is where it was. */
export function isInPlace(before: Artwork, after: Artwork): boolean {
  const [was, is] = [before, after].map(({ holes, bodies }) => [
    ...holes.map(({ centre }) => centre),
    ...bodies.map(({ polygon }) => polygon[0]),
  ]);
  return was.length === is.length && was.every((place, index) => distance(place, is[index]) < 1e-7);
}

/** The copper that is taken away is grown by this, so that rounding leaves no slivers. */
const SLIVER_M = 1e-7;

function onlyIn(one: Artwork, other: Artwork): Polygon[] {
  const copperOf = ({ top }: Artwork, growM: number): Polygon[] =>
    unite(
      top.map(({ polygon }) => polygon),
      growM,
    ).flatMap(contoursOf);
  return without(copperOf(one, 0), copperOf(other, SLIVER_M)).flatMap(contoursOf);
}

/** In order: each one's dimensions are those that the ones before have left. */
export function instructionsFor(overlay: Overlay, moves: readonly Move[]): Instruction[] {
  return moves.map((move, index) => {
    const { owner, ladder, describe } = move.operation;
    const [from, to] = [index, index + 1].map((done) => afterMoves(overlay.built, moves.slice(0, done)));
    const [before, after] = [artworkOf(overlay, from), artworkOf(overlay, to)];
    const action = actionOf(move);
    const shapes = {
      cut: () => onlyIn(before, after),
      foil: () => onlyIn(after, before),
      swap: () =>
        before.bodies
          .filter((body) => body.owner === owner)
          .slice(0, 1)
          .map(({ polygon }) => polygon),
    }[action]();
    const { left, right, top } = boundsOf(shapes.flat());
    return {
      owner,
      action,
      text: describe(from[ladder], move.steps),
      shapes,
      at: point((left + right) / 2, top),
    };
  });
}
