import { type Artwork, unplatedOf, viasOf } from '../artwork/artwork.ts';
import type { MountedPart } from '../circuits/mounted-parts.ts';
import { inMillimetres } from '../geometry/nanometres.ts';
import { boundsOf, boxCentre, type Point, type Polygon, point } from '../geometry/plane.ts';
import type { Build } from './build.ts';
import { asLines, safeFileStem } from './file-text.ts';
import { anchorOf, type KicadNet, kicadNets, netAt } from './kicad-copper.ts';
import { circuitLayer, layerTable, quoted, stackUpLayers, WINDOW_LAYER } from './kicad-layers.ts';
import { maskOpenings } from './solder-mask.ts';
import { boardThickness, laminateHeights } from './stack.ts';

/** KiCad 6's file format, which later releases read too. */
const FORMAT = '(version 20211014) (generator etchwave)';
/** From the page's corner to the board's, which keeps it clear of the drawing frame. */
const INSET_M = 0.03;

/** KiCad's y runs down. */
const xy = ({ x, y }: Point, origin: Point): string =>
  `${inMillimetres(x - origin.x)} ${inMillimetres(origin.y - y)}`;

const corners = (polygon: Polygon, origin: Point): string =>
  `(pts ${polygon.map((corner) => `(xy ${xy(corner, origin)})`).join(' ')})`;

const netOf = ({ code, name }: KicadNet): string => `(net ${code} ${quoted(name)})`;

/** Unlike a zone, a pad keeps its shape when KiCad refills; unlike a drawing, it has a net. */
function pad(number: string, polygon: Polygon, layers: string, origin: Point, net?: KicadNet): string {
  const anchor = anchorOf(polygon);
  return [
    `(pad ${quoted(number)} smd custom (at ${xy(anchor, origin)}) (size 0.01 0.01) (layers ${layers})`,
    ...(net ? [netOf(net)] : []),
    '(zone_connect 2) (options (clearance outline) (anchor circle))',
    `(primitives (gr_poly ${corners(polygon, anchor)} (width 0) (fill yes))))`,
  ].join(' ');
}

function copperPads(artwork: Artwork, net: KicadNet, origin: Point, onBoard: boolean): string[] {
  const own = onBoard ? net : undefined;
  return [
    ...net.cover.map((piece) => pad(net.pad, piece, '"F.Cu"', origin, own)),
    ...net.top.map((piece) => pad(net.pad, piece, `"${circuitLayer(artwork)}"`, origin, own)),
    ...net.bottom.map((piece) => pad(net.pad, piece, '"B.Cu"', origin, own)),
  ];
}

function texts(reference: string, value: string): string[] {
  const effects = '(layer "F.Fab") (effects (font (size 0.4 0.4) (thickness 0.06)))';
  return [
    `(fp_text reference ${quoted(reference)} (at 0 -0.8) ${effects})`,
    `(fp_text value ${quoted(value)} (at 0 0.8) ${effects})`,
  ];
}

/** What is taken away: the mask's openings, which with no mask are the whole board, windows and unplated holes. */
function openings(artwork: Artwork, build: Build, origin: Point, nets: readonly KicadNet[] = []): string[] {
  const { outline, cover } = artwork;
  const bare = build.solderMask ? maskOpenings(artwork, build) : { top: [outline], bottom: [outline] };
  const areas = { 'F.Mask': bare.top, 'B.Mask': bare.bottom, [WINDOW_LAYER]: cover?.windows ?? [] };
  return [
    ...Object.entries(areas).flatMap(([layer, pieces]) =>
      pieces.map((piece) => `(fp_poly ${corners(piece, origin)} (layer "${layer}") (width 0) (fill solid))`),
    ),
    ...unplatedOf(artwork).map(({ centre, diameterM }) => {
      const size = inMillimetres(diameterM);
      // A connector's pin goes through its pad, and KiCad keeps other nets clear of a hole.
      const net = netAt(centre, nets);
      return `(pad "" np_thru_hole circle (at ${xy(centre, origin)}) (size ${size} ${size}) (drill ${size}) (layers *.Cu *.Mask)${net ? ` ${netOf(net)}` : ''})`;
    }),
  ];
}

const bodyOf = ({ body }: MountedPart, origin: Point): string[] =>
  body ? [`(fp_poly ${corners(body, origin)} (layer "F.Fab") (width 0.05) (fill none))`] : [];

const list = (head: string, items: readonly string[]): string[] => [
  `(${head}`,
  ...items.map((item) => `  ${item}`),
  ')',
];

function partFootprint(part: MountedPart, layers: string, nets: readonly KicadNet[], page: Point): string[] {
  const middle = boxCentre(boundsOf(part.pads.flat()));
  const name = safeFileStem(`${part.prefix}_${part.package ?? 'unknown'}`);
  return list(`footprint "Etchwave:${name}" (layer "F.Cu") (at ${xy(middle, page)})`, [
    '(attr smd)',
    ...texts(part.designator, part.value),
    ...bodyOf(part, middle),
    ...part.pads.map((polygon, index) =>
      pad(`${index + 1}`, polygon, layers, middle, netAt(anchorOf(polygon), nets)),
    ),
  ]);
}

const viaSize = (diameterM: number, { process }: Build): number =>
  inMillimetres(diameterM + 2 * process.viaRingM);

/** The simulated copper as one locked footprint, with a footprint for each part, the vias and the stack-up. */
export function kicadBoard(artwork: Artwork, build: Build): string {
  const { left, bottom, top } = boundsOf(artwork.outline);
  const [origin, page] = [point(left, bottom), point(left - INSET_M, top + INSET_M)];
  const nets = kicadNets(artwork);
  // No stencil reaches the floor of a window.
  const padLayers = `"${circuitLayer(artwork)}"${artwork.cover ? '' : ' "F.Paste" "F.Mask"'}`;
  const copper = `footprint "Etchwave:${safeFileStem(build.name)}" locked (layer "F.Cu") (at ${xy(origin, page)})`;
  return asLines(
    list(`kicad_pcb ${FORMAT}`, [
      `(general (thickness ${inMillimetres(boardThickness(build.stackUp))}))`,
      '(paper "A4")',
      `(title_block (title ${quoted(build.name)}))`,
      `(layers ${layerTable(artwork)})`,
      ...list('setup', [
        ...list('stackup', stackUpLayers(build)),
        `(pad_to_mask_clearance 0) (aux_axis_origin ${xy(origin, page)})`,
      ]),
      '(net 0 "")',
      ...nets.map(netOf),
      ...list(copper, [
        '(attr board_only exclude_from_pos_files exclude_from_bom)',
        ...texts('RF1', build.name),
        ...openings(artwork, build, origin, nets),
        ...nets.flatMap((net) => copperPads(artwork, net, origin, true)),
      ]),
      ...build.parts.flatMap((part) => partFootprint(part, padLayers, nets, page)),
      `(gr_poly ${corners(artwork.outline, page)} (layer "Edge.Cuts") (width 0.05) (fill none))`,
      ...viasOf(artwork).map(
        ({ centre, diameterM }) =>
          `(via (at ${xy(centre, page)}) (size ${viaSize(diameterM, build)}) (drill ${inMillimetres(diameterM)}) ` +
          `(layers "F.Cu" "B.Cu") (net ${nets[0].code}))`,
      ),
    ]),
  );
}

/** The simulated copper of every layer and its holes, to place on a larger board. Its origin is the board's. */
export function kicadFootprint(artwork: Artwork, build: Build): string {
  const { left, bottom } = boundsOf(artwork.outline);
  const origin = point(left, bottom);
  const nets = kicadNets(artwork);
  const laminate = `${build.stackUp.name}, ${laminateHeights(build.stackUp).map(inMillimetres).join(' mm over ')} mm`;
  return asLines(
    list(`footprint "${safeFileStem(build.name)}" ${FORMAT} (layer "F.Cu")`, [
      `(descr ${quoted(`${build.name}. Only for ${laminate}.`)})`,
      '(attr exclude_from_pos_files exclude_from_bom)',
      ...texts('REF**', build.name),
      `(fp_poly ${corners(artwork.outline, origin)} (layer "F.CrtYd") (width 0.05) (fill none))`,
      ...openings(artwork, build, origin),
      ...build.parts.flatMap((part) => bodyOf(part, origin)),
      ...nets.flatMap((net) => copperPads(artwork, net, origin, false)),
      ...viasOf(artwork).map(({ centre, diameterM }) => {
        const size = viaSize(diameterM, build);
        return (
          `(pad "${nets[0].pad}" thru_hole circle (at ${xy(centre, origin)}) (size ${size} ${size}) ` +
          `(drill ${inMillimetres(diameterM)}) (layers *.Cu) (zone_connect 2))`
        );
      }),
    ]),
  );
}
