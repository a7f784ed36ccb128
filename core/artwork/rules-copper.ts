import type { Figure } from '../geometry/figure.ts';
import { depthIn, edgeSeparation, edgesOf, midpoint, type Span } from '../geometry/measure.ts';
import { nearPairs } from '../geometry/near-pairs.ts';
import { narrowsOf } from '../geometry/necks.ts';
import { boxAround, holds, type Point, type Polygon } from '../geometry/plane.ts';
import { without } from '../geometry/regions.ts';
import { GROUND_NET, isGround } from './artwork.ts';
import type { Process } from './process.ts';
import { type BoxedShape, type Breach, type Layer, millimetres, SLACK_M, shapeAt } from './rules-layer.ts';

export function gapBreaches({ side, shapes }: Layer, minGapM: number): Breach[] {
  return nearPairs(shapes, ({ box }) => box, minGapM).flatMap(([a, b]) => {
    const gap = a.net !== b.net && a.figure.gapTo(b.figure, minGapM - SLACK_M);
    if (!gap) return [];
    const { lengthM, at } = gap;
    const fault =
      lengthM < SLACK_M / 2
        ? `Two nets touch in the ${side} copper`
        : `A gap in the ${side} copper is ${millimetres(lengthM)}`;
    return {
      subject: ['gap', side, a.owner, b.owner],
      missM: minGapM - lengthM,
      message: `${fault}; the least gap is ${millimetres(minGapM)}.`,
      // Ground mostly stays where it is, so the other part is the one to move.
      owner: b.net === GROUND_NET ? a.owner : b.owner,
      at,
    };
  });
}

/** The shapes of a net that reach the ends of a narrow place. */
function shapesAround({ shapesNear }: Layer, name: string, { lengthM, at }: Span): BoxedShape[] {
  const reachM = lengthM / 2 + SLACK_M;
  return shapesNear(boxAround(at, 2 * reachM, 2 * reachM)).filter(
    ({ net, figure }) => net === name && figure.depthAt(at, reachM) > -reachM,
  );
}

function trackBreach(
  { side }: Layer,
  shapes: readonly BoxedShape[],
  { lengthM, at }: Span,
  minTrackM: number,
): Breach {
  // A neck lies on the border of a narrow shape and a wide one, and the narrow one is its cause.
  const isNarrow = ({ polygon }: BoxedShape): boolean =>
    depthIn(polygon, at) > -SLACK_M &&
    narrowsOf([{ outer: polygon, holes: [] }], minTrackM, 0).necks.length > 0;
  const { owner } = shapes.find(isNarrow) ?? shapeAt({ shapes }, at);
  return {
    subject: ['track', side, owner],
    missM: minTrackM - lengthM,
    message: `A ${side} track is ${millimetres(lengthM)} wide; the least track is ${millimetres(minTrackM)}.`,
    owner,
    at,
  };
}

function slotBreach(
  { side }: Layer,
  shapes: readonly BoxedShape[],
  { lengthM, at }: Span,
  minGapM: number,
): Breach {
  const live = shapes.findLast((shape) => !isGround(shape));
  const { owner } = live ?? shapes[0];
  return {
    subject: ['slot', side, owner],
    missM: minGapM - lengthM,
    message: `A slot in the ${side} copper is ${millimetres(lengthM)} wide; the least gap is ${millimetres(minGapM)}.`,
    owner,
    at,
    // If a slot in the ground fails to open, the circuit is the same.
    severity: live ? 'error' : 'warning',
  };
}

/**
 * Tracks and slots that are too narrow, in the united copper of each net.
 * @param isExplained whether a slot at this place has a finding already
 */
export function narrowBreaches(
  layer: Layer,
  { minTrackM, minGapM }: Process,
  isExplained: (at: Point) => boolean,
): Breach[] {
  return layer.nets.flatMap(({ name, shapes, regions, core }) => {
    const { necks, slots } = narrowsOf(regions, minTrackM - SLACK_M, minGapM - SLACK_M);
    const around = (span: Span): readonly BoxedShape[] => {
      const near = shapesAround(layer, name, span);
      return near.length > 0 ? near : shapes;
    };
    return [
      ...necks
        .filter(({ at }) => holds(core, at))
        .map((neck) => trackBreach(layer, around(neck), neck, minTrackM)),
      ...slots
        .filter(({ lengthM, at }) => lengthM > SLACK_M && holds(core, at) && !isExplained(at))
        .map((slot) => slotBreach(layer, around(slot), slot, minGapM)),
    ];
  });
}

/** The points of some copper that lie off the board, with how far. */
export function overhangs(contours: readonly Polygon[], outline: Polygon): Span[] {
  const edges = without(contours, [outline]).flatMap(({ outer }) => edgesOf(outer));
  // Copper that bridges a notch in the outline has all of its corners on the outline.
  const points = edges.flatMap(({ from, to }) => [from, midpoint(from, to)]);
  return points
    .map((at) => ({ at, lengthM: -depthIn(outline, at) }))
    .filter(({ lengthM }) => lengthM > SLACK_M);
}

/** The edge of the board, and how far to keep from it. */
export interface Rim {
  readonly outline: Figure;
  readonly minEdgeM: number;
  /** Whether a place is at an edge launch, whose copper and ground must come up to the connector. */
  isLanding(at: Point): boolean;
}

export function outlineBreaches({ side, shapes }: Layer, { outline, minEdgeM, isLanding }: Rim): Breach[] {
  return shapes.flatMap(({ polygon, figure, owner }) => {
    const spans = outline
      .edgePairs(figure, minEdgeM - SLACK_M)
      .map(([rim, edge]) => edgeSeparation(rim, edge));
    const isInside = spans.every(({ lengthM }) => lengthM > SLACK_M) && outline.contains(polygon[0]);
    const past = isInside ? [] : overhangs([polygon], outline.contours[0]);
    const subject = ['outline', side, owner];
    if (past.length > 0) {
      return past.map(({ at, lengthM }) => {
        const message = `The ${side} copper runs ${millimetres(lengthM)} past the edge of the board.`;
        return { subject, missM: minEdgeM + lengthM, message, owner, at };
      });
    }
    return spans
      .filter(({ lengthM, at }) => lengthM < minEdgeM - SLACK_M && !isLanding(at))
      .map(({ at, lengthM }) => {
        const message = `The ${side} copper is ${millimetres(lengthM)} from the edge of the board; the least distance is ${millimetres(minEdgeM)}.`;
        return { subject, missM: minEdgeM - lengthM, message, owner, at };
      });
  });
}
