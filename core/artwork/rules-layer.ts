import { type BoxSearch, boxIndex } from '../geometry/box-index.ts';
import { Figure } from '../geometry/figure.ts';
import { depthIn } from '../geometry/measure.ts';
import { patchesOf } from '../geometry/patches.ts';
import type { Box, Point } from '../geometry/plane.ts';
import { type Region, unite } from '../geometry/regions.ts';
import { least } from '../numerics/least.ts';
import type { Finding, Severity } from '../problems/finding.ts';
import { formatQuantity } from '../units/format.ts';
import { byNet, type CopperShape } from './artwork.ts';

/** A size within this of its limit meets it. */
export const SLACK_M = 1e-6;

/** A net with more corners than this is united patch by patch. */
const PATCH_CORNERS = 6000;

export interface BoxedShape extends CopperShape {
  readonly box: Box;
  readonly figure: Figure;
}

/** The copper of one net, in and around a part of the board. */
export interface Net {
  readonly name: string;
  readonly shapes: readonly BoxedShape[];
  /** Its united copper. */
  readonly regions: readonly Region[];
  /** Where the regions are the whole of the net's copper. */
  readonly core: Box;
}

/** One layer of copper, sorted for checking. */
export interface Layer {
  readonly side: 'top' | 'bottom' | 'cover';
  readonly shapes: readonly BoxedShape[];
  readonly shapesNear: BoxSearch<BoxedShape>;
  readonly nets: readonly Net[];
}

/** A broken rule. Of those that share a subject, only the one that misses by most is reported. */
export interface Breach {
  readonly subject: readonly string[];
  readonly missM: number;
  readonly message: string;
  readonly owner: string;
  readonly at: Point;
  /** Absent, it is an error. */
  readonly severity?: Severity;
}

export function boxed({ polygon, net, owner, isSignal }: CopperShape): BoxedShape {
  const figure = new Figure([polygon]);
  return { polygon, net, owner, isSignal, figure, box: figure.box };
}

/** @param reachM how far round a place its checks look. With it, a large net comes as several that overlap by that. */
export function layerOf(
  side: Layer['side'],
  copper: readonly CopperShape[],
  growM: number,
  reachM = Infinity,
): Layer {
  const shapes = copper.map(boxed);
  const nets = [...byNet(shapes)].flatMap(([name, members]) =>
    patchesOf(members, reachM, PATCH_CORNERS).map(({ core, items }) => {
      const polygons = items.map(({ polygon }) => polygon);
      return { name, shapes: items, regions: unite(polygons, growM), core };
    }),
  );
  return { side, shapes, shapesNear: boxIndex(shapes, ({ box }) => box), nets };
}

/** The shape that a point lies deepest in, or else nearest to. */
export function shapeAt({ shapes }: Pick<Net, 'shapes'>, at: Point): CopperShape {
  return least(shapes, ({ polygon }) => -depthIn(polygon, at));
}

/** To the micrometre, so that a size that fails never reads the same as its limit. */
export function millimetres(lengthM: number): string {
  return formatQuantity(Math.round(lengthM * 1e6) / 1e6, 'length', 6);
}

export function findingsOf(breaches: readonly Breach[]): Finding[] {
  const worst = new Map<string, Breach>();
  for (const breach of breaches) {
    const key = JSON.stringify(breach.subject.toSorted());
    if (breach.missM > (worst.get(key)?.missM ?? -Infinity)) worst.set(key, breach);
  }
  return [...worst.values()].map(({ severity = 'error', message, owner, at }) => ({
    severity,
    message,
    owner,
    at,
  }));
}
