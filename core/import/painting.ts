import { area, Clipper64, ClipType, FillRule, type Path64, type Paths64 } from 'clipper2-ts';
import { toPath, toPolygon } from '../geometry/nanometres.ts';
import { type Box, boundsOf, distance, meet, type Polygon } from '../geometry/plane.ts';
import { nest, type Region } from '../geometry/regions.ts';
import type { Reading } from './reading.ts';

/** Contours that wind anticlockwise round what is filled and clockwise round its holes. */
export type Figure = readonly Polygon[];

/** A dark figure adds to the picture, and a clear one erases what came before it. */
export interface Exposure {
  readonly dark: boolean;
  readonly figure: Figure;
}

/** In nanometres. */
interface Contour {
  readonly path: Path64;
  readonly box: Box;
}

/** So many figures are united in one sweep. A sweep costs corners × width, so more are split by place. */
const BATCH = 16;
/** A contour of less than this mean width is left over from rounding. */
const SLIVER_NM = 4;

const boxed = (path: Path64): Contour => ({ path, box: boundsOf(path) });

function boxOfAll(contours: readonly Contour[]): Box {
  return boundsOf(
    contours.flatMap(({ box }) => [
      { x: box.left, y: box.bottom },
      { x: box.right, y: box.top },
    ]),
  );
}

function sweep(
  reading: Reading,
  type: ClipType,
  subject: Paths64,
  clip: Paths64,
  rule = FillRule.NonZero,
): Paths64 {
  const clipper = new Clipper64();
  clipper.preserveCollinear = false;
  // Called at each crossing: n lines can make n² of them.
  clipper.zCallback = () => reading.spend(1);
  clipper.addSubject(subject);
  clipper.addClip(clip);
  const result: Paths64 = [];
  clipper.execute(type, rule, result);
  reading.spend(0);
  return result;
}

/** Both are free of overlaps, so a contour that is nowhere near the other side stays as it is. */
function combine(reading: Reading, picture: Contour[], added: Contour[], dark: boolean): Contour[] {
  const kept: Contour[] = [];
  const near = (contours: Contour[], others: Contour[], keep: boolean): Paths64 => {
    const reach = boxOfAll(others);
    return contours.flatMap((contour) => {
      if (meet(contour.box, reach)) return [contour.path];
      if (keep) kept.push(contour);
      return [];
    });
  };
  const type = dark ? ClipType.Union : ClipType.Difference;
  const changed = sweep(reading, type, near(picture, added, true), near(added, picture, dark));
  return kept.concat(changed.map(boxed));
}

function uniteAll(reading: Reading, figures: { paths: Paths64; x: number; y: number }[]): Contour[] {
  if (figures.length <= BATCH) {
    return sweep(
      reading,
      ClipType.Union,
      figures.flatMap(({ paths }) => paths),
      [],
    ).map(boxed);
  }
  const { left, right, bottom, top } = boundsOf(figures);
  const axis = right - left > top - bottom ? 'x' : 'y';
  figures.sort((a, b) => a[axis] - b[axis]);
  const half = figures.length >> 1;
  return combine(
    reading,
    uniteAll(reading, figures.slice(0, half)),
    uniteAll(reading, figures.slice(half)),
    true,
  );
}

/** The picture that the exposures leave, in their order, as a figure with no overlaps. */
export function paint(reading: Reading, exposures: readonly Exposure[]): Figure {
  let picture: Contour[] = [];
  for (let start = 0, end = 0; start < exposures.length; start = end) {
    const { dark } = exposures[start];
    while (exposures[end]?.dark === dark) end++;
    const run = exposures.slice(start, end).flatMap(({ figure }) => {
      const paths = figure.filter((contour) => contour.length > 2).map(toPath);
      if (paths.length === 0) return [];
      const { left, right, bottom, top } = boundsOf(paths[0]);
      return [{ paths, x: left + right, y: bottom + top }];
    });
    picture = combine(reading, picture, uniteAll(reading, run), dark);
  }
  return picture.map(({ path }) => toPolygon(path));
}

/** What contours of either winding enclose. They may cross, and may reach a hole by a cut-in. */
export function filled(
  reading: Reading,
  contours: readonly Polygon[],
  rule: 'NonZero' | 'EvenOdd' = 'NonZero',
): Figure {
  return sweep(reading, ClipType.Union, contours.map(toPath), [], FillRule[rule]).map(toPolygon);
}

const perimeter = (path: Path64): number =>
  path.reduce((sum, corner, index) => sum + distance(corner, path[(index + 1) % path.length]), 0);

/** A painted figure as regions, the largest first. */
export function regionsOf(reading: Reading, figure: Figure): Region[] {
  const paths = figure.map(toPath).filter((path) => 2 * Math.abs(area(path)) > SLIVER_NM * perimeter(path));
  return nest(paths, () => reading.spend(0));
}
