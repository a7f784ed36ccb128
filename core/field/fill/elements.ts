import { type Edge, midpoint, pointOn } from '../../geometry/measure.ts';
import { distance, type Point, type Polygon, point } from '../../geometry/plane.ts';
import { gaussRule } from '../../numerics/legendre.ts';
import { directionOf, lengthOf, rectangleAround } from '../mesh/vectors.ts';
import { coarseSamples, fineSamples, type Sample, type Shape, sampleAt, shapeOf } from './shape.ts';

/** An element's part in one unknown current. */
interface Share {
  readonly unknown: number;
  /** See `momentsThrough`. Those left out are 0. */
  readonly moments: readonly number[];
  /** In a patch, the current that leaves it. In a post, the current toward the copper. */
  readonly flow: number;
}

/** A flat patch of current, or a post: a vertical sheet between the copper and one ground. */
export interface Element {
  /** 0 for a patch, 1 for a post to the lower ground and 2 for one to the cover. */
  readonly layer: number;
  /** A post has two points. */
  readonly outline: Polygon;
  readonly shape: Shape;
  readonly shares: Share[];
  /** Added to its static terms with itself: the vector potential, the scalar potential and the resistance. */
  self: readonly [number, number, number];
}

export const patchOf = (outline: Polygon): Element => ({
  layer: 0,
  outline,
  shape: shapeOf(outline),
  shares: [],
  self: [0, 0, 0],
});

export function postOf(edge: Edge, layer: number, unknown: number, flow: number): Element {
  const { from, to } = edge;
  const shape: Shape = {
    areaM2: 0,
    centre: midpoint(from, to),
    axis: directionOf(edge),
    spread: [lengthOf(edge) ** 2 / 12, 0],
  };
  return { layer, outline: [from, to], shape, shares: [{ unknown, moments: [], flow }], self: [0, 0, 0] };
}

/** Elements as the kernels read them: see assembly/records.ts. */
export interface PackedElements {
  readonly elements: Float64Array;
  readonly shares: Float64Array;
  readonly points: Float64Array;
}

export const ELEMENT_LENGTH = 18;
export const SHARE_LENGTH = 10;
/** Where the fields of a packed share are. The moment and its bulge have x and then y. */
export const SHARE = { moment: 0, bulge: 6, flow: 8, unknown: 9 } as const;

/** Some fields of a packed element. */
export function elementAt(
  elements: Float64Array,
  index: number,
): { centre: Point; areaM2: number; layer: number; firstShare: number; shareCount: number } {
  const record = elements.subarray(ELEMENT_LENGTH * index);
  return {
    centre: point(record[0], record[1]),
    areaM2: record[6],
    layer: record[7],
    firstShare: record[13],
    shareCount: record[14],
  };
}

/** The shares at a frequency whose guided waves have this β². */
export function sharesAt(shares: Float64Array, betaSquared: number): Float64Array {
  const bulged = shares.slice();
  for (let at = 0; at < shares.length; at += SHARE_LENGTH) {
    bulged[at + SHARE.moment] += betaSquared * shares[at + SHARE.bulge];
    bulged[at + SHARE.moment + 1] += betaSquared * shares[at + SHARE.bulge + 1];
  }
  return bulged;
}

function samplesOf({ layer, outline, shape }: Element, heightM: number): [Sample[], Sample[]] {
  if (layer === 0) return [coarseSamples(shape), fineSamples(outline, shape.areaM2, 1.4 * heightM)];
  const along = (count: number): Sample[] =>
    gaussRule(count).map(({ at, weight }) =>
      sampleAt(pointOn({ from: outline[0], to: outline[1] }, at), weight),
    );
  return [along(4), along(12)];
}

/** The integral around a thinner patch than this would be lost in rounding, so the patch is widened for it. */
const THINNEST = 1e-3;

function widened(element: Element): Element {
  const { centre, axis, spread } = element.shape;
  if (element.layer > 0 || spread[1] > THINNEST ** 2 * spread[0]) return element;
  const lengthM = Math.sqrt(12 * spread[0]);
  const outline = rectangleAround(centre, axis, lengthM, THINNEST * lengthM);
  return { ...element, outline, shape: shapeOf(outline) };
}

export function packElements(list: readonly Element[], heightM: number): PackedElements {
  const elements = new Float64Array(ELEMENT_LENGTH * list.length);
  const shares = new Float64Array(
    SHARE_LENGTH * list.reduce((sum, element) => sum + element.shares.length, 0),
  );
  const points: number[] = [];
  const stored = (samples: readonly (Point & { weight?: number })[]): number => {
    for (const { x, y, weight } of samples) points.push(x, y, weight ?? 0);
    return points.length / 3 - samples.length;
  };
  let share = 0;
  for (const [index, element] of list.map(widened).entries()) {
    const { layer, outline, shape, self } = element;
    const {
      centre,
      axis,
      spread: [along, across],
    } = shape;
    const [coarse, fine] = samplesOf(element, heightM);
    const record = [
      centre.x,
      centre.y,
      along * axis.x ** 2 + across * axis.y ** 2,
      (along - across) * axis.x * axis.y,
      along * axis.y ** 2 + across * axis.x ** 2,
      Math.max(...outline.map((corner) => distance(corner, centre))),
      shape.areaM2,
      layer,
      stored([...outline, outline[0]]),
      outline.length,
      stored(coarse),
      stored(fine),
      fine.length,
      share,
      element.shares.length,
      ...self,
    ];
    elements.set(record, ELEMENT_LENGTH * index);
    for (const { unknown, moments, flow } of element.shares) {
      shares.set(moments, SHARE_LENGTH * share);
      shares.set([flow, unknown], SHARE_LENGTH * share + SHARE.flow);
      share++;
    }
  }
  return { elements, shares, points: Float64Array.from(points) };
}
