import type { Placement } from '../geometry/placement.ts';
import { type Box, boundsOf, type Point, type Polygon } from '../geometry/plane.ts';

export const GROUND_NET = 'ground';

/** A simple polygon of copper. The shapes of one net abut or overlap, and a layer is their union. */
export interface CopperShape {
  readonly polygon: Polygon;
  /** Shapes that the circuit joins with copper share a net. */
  readonly net: string;
  /** Id of the element of the design that drew it. */
  readonly owner: string;
  /** It is a part of the signal's path. A shorted stub, and the line that it hangs on, are on the ground net all the same. */
  readonly isSignal?: boolean;
}

/** Ground at RF too, and not only at DC. */
export const isGround = ({ net, isSignal }: CopperShape): boolean => net === GROUND_NET && !isSignal;

export function byNet<Shape extends CopperShape>(shapes: readonly Shape[]): Map<string, Shape[]> {
  const nets = new Map<string, Shape[]>();
  for (const shape of shapes) if (!nets.get(shape.net)?.push(shape)) nets.set(shape.net, [shape]);
  return nets;
}

/** The middle of an edge across which the circuit takes the copper of two parts to be one. Its angle is square to that edge. */
export interface CopperJoint extends Placement {
  readonly widthM: number;
  readonly owner: string;
  /** How far its two sides are apart, in a loop that does not close. That has its own finding. */
  readonly missesM?: number;
}

/** A hole through the board: a via to ground, unless it is unplated. */
export interface Hole {
  readonly centre: Point;
  readonly diameterM: number;
  readonly unplated?: boolean;
  readonly owner: string;
}

export const viasOf = ({ holes }: Pick<Artwork, 'holes'>): Hole[] =>
  holes.filter(({ unplated }) => !unplated);
export const unplatedOf = ({ holes }: Pick<Artwork, 'holes'>): Hole[] =>
  holes.filter(({ unplated }) => unplated);

/** The outline of something soldered on. It is drawn on screen and never etched. */
export interface Body {
  readonly polygon: Polygon;
  readonly label: string;
  /** For a part that must go on one way round. */
  readonly pinOne?: Point;
  readonly owner: string;
}

/** A board's copper as it is simulated, which is as it should be after etching. */
export interface Artwork {
  /** The circuit. In stripline it is buried under the cover. */
  readonly top: readonly CopperShape[];
  readonly bottom: readonly CopperShape[];
  /** Stripline's upper laminate: its ground, and the windows that are cut through it where parts are soldered. */
  readonly cover?: { readonly copper: readonly CopperShape[]; readonly windows: readonly Polygon[] };
  readonly holes: readonly Hole[];
  readonly bodies: readonly Body[];
  /** Absent, nothing is known of the circuit, and copper of one net may touch anywhere. */
  readonly joints?: readonly CopperJoint[];
  /** The owners whose copper belongs at the edge of the board. */
  readonly launches?: readonly string[];
  /** Its lower left corner is the origin. */
  readonly outline: Polygon;
}

/** Round the copper of each edge connector. */
export const landingsOf = ({ top, launches = [] }: Pick<Artwork, 'top' | 'launches'>): Box[] =>
  launches.map((launch) =>
    boundsOf(top.filter(({ owner }) => owner === launch).flatMap(({ polygon }) => polygon)),
  );
