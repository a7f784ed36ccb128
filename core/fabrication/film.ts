import type { Hole } from '../artwork/artwork.ts';
import { inMillimetres } from '../geometry/nanometres.ts';
import { boundsOf, grow, type Point, type Polygon, point, rectangle } from '../geometry/plane.ts';
import { contoursOf } from '../geometry/regions.ts';
import type { EtchedCopper } from './etched-layers.ts';
import { safeFileStem } from './file-text.ts';
import { cropMarks, drillMark, type Label, registrationMark, ruler } from './film-marks.ts';
import { BORDER_M, packBoards, SPACING_M } from './film-packing.ts';
import type { FilmSettings } from './settings.ts';
import type { Side } from './stack.ts';

/** Contours that are filled as one path, by the non-zero rule. */
interface Fill {
  readonly ink: 'black' | 'clear';
  readonly contours: readonly Polygon[];
}

/** A page, in metres from its lower left corner, as seen on its printed side. */
export interface FilmSheet {
  readonly side: Side;
  readonly widthM: number;
  readonly heightM: number;
  /** Each is painted over the ones before. */
  readonly fills: readonly Fill[];
  readonly labels: readonly Label[];
}

export interface FilmSubject {
  readonly name: string;
  readonly outline: Polygon;
  readonly holes: readonly Hole[];
  readonly allowanceM: number;
  readonly copper: EtchedCopper;
}

const MM = 1e-3;
/** Office printers leave up to this much of each edge blank. */
const UNPRINTABLE_M = 7 * MM;
/** As many letters of the legend as fit across the narrowest paper. */
const LONGEST_LINE = 110;

function legend(
  boards: readonly FilmSubject[],
  side: Side,
  film: FilmSettings,
  isMirrored: boolean,
): string[] {
  const facing = isMirrored === (side !== 'bottom') ? 'AGAINST' : 'AWAY FROM';
  const view = isMirrored ? 'mirrored' : 'seen from the top';
  const allowances = [...new Set(boards.map(({ allowanceM }) => inMillimetres(allowanceM)))].join(' or ');
  const names = boards.map(({ name }) => safeFileStem(name)).join(', ');
  return [
    names.length > LONGEST_LINE ? `${names.slice(0, LONGEST_LINE)}...` : names,
    `${side.toUpperCase()} copper, ${film.polarity}, ${view}, ${allowances} mm added to each edge. Print at actual size: each ruler is 100 mm.`,
    `This reads correctly on the printed (emulsion) side. Lay that side ${facing} the copper.`,
  ];
}

/** One board's side in its own coordinates, or nothing where it has no such side. */
function boardFills({ outline, holes, copper }: FilmSubject, side: Side, film: FilmSettings): Fill[] {
  const regions = copper[side];
  if (!regions) return [];
  const [metal, bare]: Fill['ink'][] = film.polarity === 'negative' ? ['clear', 'black'] : ['black', 'clear'];
  const marks = film.drillMarks ? holes.map(drillMark) : [];
  const contours = [
    ...regions.flatMap(contoursOf),
    ...marks.map(({ pad }) => pad),
    ...cropMarks(boundsOf(outline)),
  ];
  return [
    { ink: metal, contours },
    ...(marks.length > 0 ? [{ ink: bare, contours: marks.map(({ centre }) => centre) }] : []),
  ];
}

/**
 * One side's film at full size. The block of boards is centred, so the registration marks are at the same places on
 * every side's sheet whichever is turned over.
 * @throws InputError where the boards do not fit the paper
 */
function filmSheet(boards: readonly FilmSubject[], side: Side, film: FilmSettings): FilmSheet {
  const outlines = boards.map(({ outline }) => outline);
  const { widthM, heightM, block, places } = packBoards(outlines, film);
  // A cover's copper faces up, as the top's does.
  const isMirrored = film.mirror === 'both' || film.mirror === (side === 'bottom' ? side : 'top');

  const drawn = boards.map((board) => boardFills(board, side, film));
  const placed = places.flatMap(({ board, at }) => {
    const { left, bottom } = boundsOf(outlines[board]);
    const put = ({ x, y }: Point): Point => {
      const across = at.x + x - left;
      return point(isMirrored ? widthM - across : across, at.y + y - bottom);
    };
    return drawn[board].map(({ ink, contours }) => ({
      ink,
      contours: contours.map((each) => each.map(put)),
    }));
  });
  const field: Fill = { ink: 'black', contours: [rectangle(grow(block, SPACING_M / 2))] };
  const rulers = [ruler(point(BORDER_M, UNPRINTABLE_M), 'x'), ruler(point(UNPRINTABLE_M, BORDER_M), 'y')];
  const marks = [
    ...rectangle(grow(block, SPACING_M / 2 + 3.5 * MM)).flatMap(registrationMark),
    ...rulers.flatMap((each) => each.contours),
  ];
  const lines = legend(boards, side, film, isMirrored).map((text, line) => ({
    text,
    at: point(BORDER_M, heightM - UNPRINTABLE_M - (1.8 + 2.8 * line) * MM),
    sizeM: 2.5 * MM,
  }));
  return {
    side,
    widthM,
    heightM,
    fills: [...(film.polarity === 'negative' ? [field] : []), ...placed, { ink: 'black', contours: marks }],
    labels: [...lines, ...rulers.flatMap(({ labels }) => labels)],
  };
}

/** The top, the bottom and then, if any of the boards has one, the cover. */
export function filmSheets(boards: readonly FilmSubject[], film: FilmSettings): FilmSheet[] {
  return (['top', 'bottom', 'cover'] as const)
    .filter((side) => boards.some(({ copper }) => copper[side]))
    .map((side) => filmSheet(boards, side, film));
}
