import type { Hole } from '../artwork/artwork.ts';
import { inMillimetres } from '../geometry/nanometres.ts';
import { boundsOf, boxCentre, type Point, type Polygon, point } from '../geometry/plane.ts';
import type { Drawing } from './build.ts';
import { asLines } from './file-text.ts';

/** Group codes, each followed by its value. */
type Tags = readonly (string | number)[];

/** By AutoCAD's colour numbers. */
const LAYER_COLOURS = { 0: 7, OUTLINE: 2, BOTTOM: 5, TOP: 1, DRILL: 3 };
/** Left out of a drawing that has nothing on them. */
const OPTIONAL_COLOURS = { COVER: 30, WINDOW: 6, NPTH: 4 };
const CLOSED = [70, 1];
const SOLID_LINE = [3, 'Solid line', 72, 65, 73, 0, 40, 0];

const xy = ({ x, y }: Point, code = 10): Tags => [code, inMillimetres(x), code + 10, inMillimetres(y)];
const xyz = (place: Point): Tags => [...xy(place), 30, 0];
const circle = ({ centre, diameterM }: Hole): Tags => [...xyz(centre), 40, inMillimetres(diameterM / 2)];
const section = (name: string, tags: Tags): Tags => [0, 'SECTION', 2, name, ...tags, 0, 'ENDSEC'];

const fileOf = (...sections: Tags[]): string =>
  asLines([...sections.flat(), 0, 'EOF'].map((item, index) => String(item).padStart(index % 2 ? 0 : 3)));

function extents(outline: Polygon): Tags {
  const { left, bottom, right, top } = boundsOf(outline);
  return [9, '$EXTMIN', ...xyz(point(left, bottom)), 9, '$EXTMAX', ...xyz(point(right, top))];
}

/** A view of the whole board, for the drawing to open on. */
function viewport(outline: Polygon): Tags {
  const box = boundsOf(outline);
  const middle = xy(boxCentre(box), 12);
  const height = inMillimetres(1.1 * Math.max(box.top - box.bottom, (box.right - box.left) / 1.5));
  return [10, 0, 20, 0, 11, 1, 21, 1, ...middle, 16, 0, 26, 0, 36, 1, 40, height, 41, 1.5, 42, 50];
}

const contoursByLayer = ({ outline, bottom, top, cover, windows }: Drawing): [string, Polygon][] =>
  Object.entries({ OUTLINE: [outline], BOTTOM: bottom, TOP: top, COVER: cover, WINDOW: windows }).flatMap(
    ([layer, contours]) => contours.map((contour): [string, Polygon] => [layer, contour]),
  );

const drillLayer = ({ unplated }: Hole): string => (unplated ? 'NPTH' : 'DRILL');

function layerColours(drawing: Drawing): [string, number][] {
  const used = new Set([
    ...contoursByLayer(drawing).map(([layer]) => layer),
    ...drawing.holes.map(drillLayer),
  ]);
  return [
    ...Object.entries(LAYER_COLOURS),
    ...Object.entries(OPTIONAL_COLOURS).filter(([name]) => used.has(name)),
  ];
}

/** Closed polylines with no width, in millimetres. R12 has no way to state its unit. */
export function dxfR12(drawing: Drawing): string {
  const table = (kind: string, records: [string, Tags][]): Tags => [
    ...[0, 'TABLE', 2, kind, 70, records.length],
    ...records.flatMap(([name, tags]) => [0, kind, 2, name, 70, 0, ...tags]),
    ...[0, 'ENDTAB'],
  ];
  const layers = layerColours(drawing).map(([name, colour]): [string, Tags] => [
    name,
    [62, colour, 6, 'CONTINUOUS'],
  ]);
  return fileOf(
    section('HEADER', [9, '$ACADVER', 1, 'AC1009', ...extents(drawing.outline)]),
    section('TABLES', [...table('LTYPE', [['CONTINUOUS', SOLID_LINE]]), ...table('LAYER', layers)]),
    section('ENTITIES', [
      ...contoursByLayer(drawing).flatMap(([layer, contour]) => [
        ...[0, 'POLYLINE', 8, layer, 66, 1, ...xyz(point(0, 0)), ...CLOSED],
        ...contour.flatMap((corner) => [0, 'VERTEX', 8, layer, ...xyz(corner)]),
        ...[0, 'SEQEND', 8, layer],
      ]),
      ...drawing.holes.flatMap((hole) => [0, 'CIRCLE', 8, drillLayer(hole), ...circle(hole)]),
    ]),
  );
}

/** Closed polylines with no width, in millimetres, among the tables, blocks and dictionaries that R2000 requires. */
export function dxfR2000(drawing: Drawing): string {
  let count = 0;
  const handle = (): string => (++count).toString(16).toUpperCase();
  const [root, groups, plotStyles, plotStyle, model, paper] = Array.from({ length: 6 }, handle);

  const table = (kind: string, subclass: string, records: [string, Tags, string?][]): Tags => {
    const owner = handle();
    const isDimensionStyle = kind === 'DIMSTYLE';
    return [
      ...[0, 'TABLE', 2, kind, 5, owner, 330, 0, 100, 'AcDbSymbolTable', 70, records.length],
      ...(isDimensionStyle ? [100, 'AcDbDimStyleTable'] : []),
      ...records.flatMap(([name, tags, own = handle()]) => [
        ...[0, kind, isDimensionStyle ? 105 : 5, own, 330, owner],
        ...[100, 'AcDbSymbolTableRecord', 100, `AcDb${subclass}TableRecord`, 2, name, ...tags],
      ]),
      ...[0, 'ENDTAB'],
    ];
  };
  const entity = (kind: string, subclass: string, layer: string, tags: Tags, owner = model): Tags => [
    ...[0, kind, 5, handle(), 330, owner, 100, 'AcDbEntity', 8, layer, 100, subclass],
    ...tags,
  ];
  const block = (name: string, owner: string): Tags => [
    ...entity('BLOCK', 'AcDbBlockBegin', '0', [2, name, 70, 0, ...xyz(point(0, 0)), 3, name, 1, ''], owner),
    ...entity('ENDBLK', 'AcDbBlockEnd', '0', [], owner),
  ];
  const dictionary = (kind: string, own: string, owner: string, entries: Record<string, string>): Tags => [
    ...[0, kind, 5, own, 330, owner, 100, 'AcDbDictionary', 281, 1],
    ...Object.entries(entries).flatMap(([name, target]) => [3, name, 350, target]),
  ];

  const tables = [
    table('VPORT', 'Viewport', [['*Active', [70, 0, ...viewport(drawing.outline)]]]),
    table(
      'LTYPE',
      'Linetype',
      ['ByBlock', 'ByLayer', 'Continuous'].map((name) => [name, [70, 0, ...SOLID_LINE]]),
    ),
    table(
      'LAYER',
      'Layer',
      layerColours(drawing).map(([name, colour]) => [
        name,
        [70, 0, 62, colour, 6, 'Continuous', 370, 0, 390, plotStyle],
      ]),
    ),
    table('STYLE', 'TextStyle', [['Standard', [70, 0, 40, 0, 41, 1, 50, 0, 71, 0, 42, 1, 3, 'txt', 4, '']]]),
    table('VIEW', 'View', []),
    table('UCS', 'UCS', []),
    table('APPID', 'RegApp', [['ACAD', [70, 0]]]),
    table('DIMSTYLE', 'DimStyle', [['Standard', [70, 0]]]),
    table('BLOCK_RECORD', 'Block', [
      ['*Model_Space', [], model],
      ['*Paper_Space', [], paper],
    ]),
  ].flat();
  const blocks = [...block('*Model_Space', model), ...block('*Paper_Space', paper)];
  const entities = [
    ...contoursByLayer(drawing).flatMap(([layer, contour]) => {
      const corners = contour.flatMap((corner) => xy(corner));
      return entity('LWPOLYLINE', 'AcDbPolyline', layer, [90, contour.length, ...CLOSED, 43, 0, ...corners]);
    }),
    ...drawing.holes.flatMap((hole) => entity('CIRCLE', 'AcDbCircle', drillLayer(hole), circle(hole))),
  ];
  // Some programs take the unit from $MEASUREMENT (1 is metric) and not from $INSUNITS.
  const units = [9, '$INSUNITS', 70, 4, 9, '$MEASUREMENT', 70, 1];
  return fileOf(
    section('HEADER', [
      ...[9, '$ACADVER', 1, 'AC1015', 9, '$DWGCODEPAGE', 3, 'ANSI_1252', 9, '$HANDSEED', 5, handle()],
      ...units,
      ...extents(drawing.outline),
    ]),
    section('CLASSES', []),
    section('TABLES', tables),
    section('BLOCKS', blocks),
    section('ENTITIES', entities),
    section('OBJECTS', [
      ...dictionary('DICTIONARY', root, '0', { ACAD_GROUP: groups, ACAD_PLOTSTYLENAME: plotStyles }),
      ...dictionary('DICTIONARY', groups, root, {}),
      ...dictionary('ACDBDICTIONARYWDFLT', plotStyles, root, { Normal: plotStyle }),
      ...[100, 'AcDbDictionaryWithDefault', 340, plotStyle],
      ...[0, 'ACDBPLACEHOLDER', 5, plotStyle, 330, plotStyles],
    ]),
  );
}
