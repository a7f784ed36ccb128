import type { FieldPort } from '../field/problem.ts';
import { groundDepths } from '../field/problem.ts';
import { signedArea } from '../geometry/measure.ts';
import { placePoint } from '../geometry/placement.ts';
import { type Polygon, point } from '../geometry/plane.ts';
import { common, contoursOf, type Region } from '../geometry/regions.ts';
import type { StackUp } from '../lines/substrate.ts';
import { seriesImpedance, uniformLine } from '../networks/elements.ts';
import type { Network } from '../networks/network.ts';
import { complex } from '../numerics/complex.ts';
import type { Sweep } from '../parts/board.ts';
import { strip } from '../parts/define-part.ts';
import type { StripEnd } from '../parts/mounting.ts';

/** The solver's port at the end of a strip. */
export interface Landing {
  readonly port: FieldPort;
  /** Copper that the port needs, and that the board does not have. */
  readonly lead?: Polygon;
  /** Leads from the port's plane to the strip's end. */
  shift?(sweep: Sweep): Network;
}

/** In substrate heights: the room that is sure to hold the solver's shortest feed. */
const FEED_ROOM = 3.6;
/** Edges this near are in line, in metres. */
const FLUSH = 2e-6;

const stripFrom = (end: StripEnd, fromM: number, toM: number, widthM: number): Polygon =>
  strip(fromM, toM, widthM).map((corner) => placePoint(end, corner));

const areaOf = (regions: readonly Region[]): number =>
  regions.flatMap(contoursOf).reduce((sum, contour) => sum + signedArea(contour), 0);

/** Whether the end is a whole straight edge of the copper, and no piece of a longer one. */
function isOwnEdge(end: StripEnd, contours: readonly Polygon[]): boolean {
  const depthM = 10 * FLUSH;
  const behind = areaOf(common([stripFrom(end, -depthM, 0, 1.5 * end.widthM)], contours));
  return Math.abs(behind / depthM - end.widthM) < 0.03 * end.widthM + depthM;
}

/** A pin's current enters the copper about this share of its width from the end, which cuts some inductance short. */
const PIN_INSET = 0.25;

function pinAt(end: StripEnd): Landing {
  const { widthM } = end;
  return {
    port: { kind: 'pin', at: placePoint(end, point(-FLUSH, 0)), widthM },
    shift: (sweep) => {
      const { frequencyHz, z0Ohm, beta } = sweep.line(widthM);
      return seriesImpedance(frequencyHz, (_, at) => complex(0, z0Ohm[at] * beta[at] * PIN_INSET * widthM));
    },
  };
}

/**
 * An edge port where the strip has room to run on, and else a pin on its end. An end that is not an edge of its own,
 * as at a tee, gets a short lead, which the line's model takes off again.
 * @param ends all that the board has, so that their feeds keep apart
 */
export function landingsOn(
  copper: readonly Region[],
  ends: readonly StripEnd[],
  stackUp: StackUp,
): (end: StripEnd) => Landing {
  const heightM = Math.min(...groundDepths(stackUp));
  const contours = copper.flatMap(contoursOf);
  const feeds = ends
    .map((end) => {
      const leadM = isOwnEdge(end, contours) ? 0 : 2 * heightM;
      return {
        end,
        leadM,
        room: [stripFrom(end, FLUSH, leadM + FEED_ROOM * heightM, end.widthM + 2 * FLUSH)],
      };
    })
    .filter(({ room }) => common(room, contours).length === 0);
  return (end) => {
    const feed = feeds.find((other) => other.end === end);
    if (!feed || feeds.some((other) => other !== feed && common(feed.room, other.room).length > 0))
      return pinAt(end);
    const { leadM } = feed;
    const port = { kind: 'edge', at: placePoint(end, point(leadM, 0)) } as const;
    if (leadM === 0) return { port };
    return {
      port,
      lead: stripFrom(end, 0, leadM, end.widthM),
      shift: (sweep) => uniformLine(sweep.line(end.widthM), -leadM),
    };
  };
}
