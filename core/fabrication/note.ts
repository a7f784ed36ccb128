import type { Artwork } from '../artwork/artwork.ts';
import type { MountedPart } from '../circuits/mounted-parts.ts';
import { inMillimetres } from '../geometry/nanometres.ts';
import { boundsOf, boxCentre } from '../geometry/plane.ts';
import { unite } from '../geometry/regions.ts';
import { formatNumber } from '../units/format.ts';
import type { Build } from './build.ts';
import { APPLICATION, asLines, oneLine, safeFileStem } from './file-text.ts';
import { byDesignator } from './parts-list.ts';
import { boardThickness, copperLayers, laminateHeights } from './stack.ts';

const mm = (metres: number): string => `${Number(inMillimetres(metres).toFixed(4))} mm`;

function section(title: string, rows: readonly (readonly string[])[]): string[] {
  if (rows.length === 0) return [];
  const cells = rows.map((row) => row.map(oneLine));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const lines = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  '));
  return ['', title, ...lines.map((line) => `  ${line}`.trimEnd())];
}

function stackUpRows(artwork: Artwork, { name, stackUp }: Build): string[][] {
  const { copperM, epsR, epsRTolerance, heightTolerancePercent } = stackUp;
  const copper = copperM > 0 ? `${mm(copperM)}, finished` : 'not chosen: simulated with no thickness';
  const laminates = laminateHeights(stackUp).map((heightM) => [
    ['Laminate', stackUp.name],
    ['Height', `${mm(heightM)}${heightTolerancePercent ? ` ±${heightTolerancePercent} %` : ''}`],
    ['Permittivity', `${formatNumber(epsR)}${epsRTolerance ? ` ±${epsRTolerance}` : ''}`],
    ['Loss tangent', formatNumber(stackUp.tanDelta)],
  ]);
  return [
    ...copperLayers(artwork).flatMap((layer, index) => {
      // The file called top is an inner layer here, which nobody would guess.
      const file = artwork.cover ? ` (${safeFileStem(name)}-${layer.side}.gbr)` : '';
      return [[`${layer.name} copper (L${index + 1})`, copper + file], ...(laminates.at(index) ?? [])];
    }),
    ['Total', mm(boardThickness(stackUp))],
  ];
}

function coverRows({ cover }: Artwork): string[][] {
  if (!cover) return [];
  const windows = `${unite(cover.windows).length}, through L1 and its laminate only: L2 must be left whole`;
  return [
    ['Bond', 'simulated with no bonding film or air between the laminates'],
    ['Windows', cover.windows.length > 0 ? windows : 'none'],
    ['Plated holes', 'join L1 to L3; those in a window join L2 to L3'],
  ];
}

function holeRows({ holes }: Artwork): string[][] {
  return [false, true].flatMap((isUnplated) => {
    const sizes = holes
      .filter(({ unplated = false }) => unplated === isUnplated)
      .map(({ diameterM }) => diameterM)
      .sort((a, b) => a - b)
      .map(mm);
    return [...new Set(sizes)].map((size) => [
      size,
      `${sizes.filter((each) => each === size).length} ${isUnplated ? 'not plated' : 'plated through, to ground'}`,
    ]);
  });
}

function partRow({ designator, value, pads, owner }: MountedPart): string[] {
  const middle = boxCentre(boundsOf(pads.flat()));
  const [x, y] = [middle.x, middle.y].map((metres) => inMillimetres(metres).toFixed(2));
  return [designator, value, `x ${x}`, `y ${y}`, owner === designator ? '' : `with ${owner}`];
}

/** What a board house, or whoever etches and assembles the board, must know beyond the artwork. */
export function fabricationNote(artwork: Artwork, build: Build): string {
  const { left, right, bottom, top } = boundsOf(artwork.outline);
  const { allowanceM, process } = build;
  const allowance =
    allowanceM > 0
      ? `${mm(allowanceM)} is already added to every copper edge: do not compensate again`
      : 'none: the artwork is the finished copper, so compensate for your own etch';
  const [kind, seat] = artwork.cover
    ? ['three-layer stripline', 'on L2 in the windows']
    : ['two-layer microstrip', 'on the top'];
  const mask = build.solderMask
    ? 'both sides: keep the openings as drawn, since the lines were simulated bare'
    : 'none: the board was simulated bare';
  return asLines([
    `Fabrication note for ${oneLine(build.name)}`,
    `Written by ${APPLICATION} ${oneLine(build.generator.version)}`,
    ...section('Board', [
      ['Size', `${mm(right - left)} × ${mm(top - bottom)}`],
      ['Build', `${kind}: the copper's sizes and the laminate set the circuit's response`],
      ['Solder mask', mask],
      ['Legend', 'none'],
      ['Coordinates', 'mm from the lower left corner, seen from the top on every layer'],
    ]),
    ...section('Stack-up, from the top', stackUpRows(artwork, build)),
    ...section('Cover', coverRows(artwork)),
    ...section('Etching', [
      ['Allowance', allowance],
      ...(process.etchToleranceM ? [['Edge tolerance', `±${mm(process.etchToleranceM)}`]] : []),
      ['Track rule', `${mm(process.minTrackM)} or more`],
      ['Gap rule', `${mm(process.minGapM)} or more`],
      ['Added copper', 'none: no thieving, pour or maker’s mark on the top'],
    ]),
    ...section('Holes', holeRows(artwork)),
    ...section(`Parts, all ${seat}, at the middle of their pads`, byDesignator(build.parts).map(partRow)),
  ]);
}
