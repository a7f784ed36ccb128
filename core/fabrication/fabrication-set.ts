import { zipSync } from 'fflate';
import type { Artwork } from '../artwork/artwork.ts';
import { holeFreePieces } from '../geometry/hole-free.ts';
import { type Region, unite } from '../geometry/regions.ts';
import type { Finding } from '../problems/finding.ts';
import { encodeText } from '../text/encoding.ts';
import type { Build, Drawing } from './build.ts';
import { camFiles } from './cam-files.ts';
import { dxfR12, dxfR2000 } from './dxf.ts';
import { type EtchedLayers, etchedLayers } from './etched-layers.ts';
import { safeFileStem } from './file-text.ts';
import { type FilmSheet, type FilmSubject, filmSheets } from './film.ts';
import { filmPdf, filmPostScript } from './film-files.ts';
import { jobFile } from './job-file.ts';
import { kicadBoard, kicadFootprint } from './kicad.ts';
import { fabricationNote } from './note.ts';
import { partsList } from './parts-list.ts';
import { type FabricationSettings, type Format, formatNames } from './settings.ts';
import { copperLayers } from './stack.ts';
import { copperSvg } from './svg.ts';

export type FabricationOptions = Build &
  FabricationSettings & {
    /** Other boards that share the film. */
    readonly companions?: readonly FilmSubject[];
  };

interface FabricationFile {
  readonly name: string;
  /** What it is, for people. */
  readonly role: string;
  readonly bytes: Uint8Array;
}

export interface FabricationSet {
  readonly files: FabricationFile[];
  /** Only what the allowance causes; `checkRules` judges the copper itself. */
  readonly findings: Finding[];
}

/** What every format is written from. Of its three views of the copper, only `artwork` has no allowance. */
interface Source extends FabricationOptions {
  readonly artwork: Artwork;
  readonly copper: EtchedLayers;
  readonly drawing: Drawing;
}

function file({ name }: Source, ending: string, role: string, content: string | Uint8Array): FabricationFile {
  const bytes = typeof content === 'string' ? encodeText(content) : content;
  return { name: safeFileStem(name) + ending, role, bytes };
}

function gerberFiles(source: Source): FabricationFile[] {
  const files = camFiles(source.artwork, source.drawing, source);
  return [
    ...files.map(({ ending, role, text }) => file(source, ending, role, text)),
    file(source, '.gbrjob', 'Board size and stack-up (Gerber job)', jobFile(source.artwork, source, files)),
  ];
}

function svgFiles(source: Source): FabricationFile[] {
  const { name, artwork, copper, drawing } = source;
  const svg = (layer: string, role: string, regions: readonly Region[] = []): FabricationFile => {
    const text = copperSvg(`${name}, ${role.toLowerCase()}`, regions, artwork.outline);
    return file(source, `-${layer}.svg`, `${role} (SVG, 1:1)`, text);
  };
  return [
    ...copperLayers(artwork).map((layer) => svg(layer.side, `${layer.name} copper`, copper[layer.side])),
    ...(drawing.windows.length > 0 ? [svg('windows', 'Windows in the cover', unite(drawing.windows))] : []),
  ];
}

const noteFile = (source: Source): FabricationFile =>
  file(source, '-note.txt', 'Stack-up, holes and where parts go', fabricationNote(source.artwork, source));

/** An entry must have a date, so each gets the first that the format has. A zip's dates are in local time. */
const zipped = (files: readonly FabricationFile[]): Uint8Array =>
  zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), {
    mtime: new Date(1980, 0, 1, 12),
  });

const sheetsOf = ({ name, artwork, allowanceM, copper, companions = [], film }: Source): FilmSheet[] =>
  filmSheets([{ ...artwork, name, allowanceM, copper }, ...companions], film);

const writers: Record<Format, (source: Source) => FabricationFile[]> = {
  gerber: gerberFiles,
  zip: (source) => [
    file(
      source,
      '-gerber.zip',
      'All that a board house needs',
      zipped([...gerberFiles(source), noteFile(source)]),
    ),
  ],
  dxf: (source) => [file(source, '.dxf', 'All layers (DXF R2000, mm)', dxfR2000(source.drawing))],
  'dxf-r12': (source) => [file(source, '-r12-mm.dxf', 'All layers (DXF R12, mm)', dxfR12(source.drawing))],
  svg: svgFiles,
  pdf: (source) => [file(source, '-film.pdf', 'Film of each layer (PDF, 1:1)', filmPdf(sheetsOf(source)))],
  ps: (source) => [
    file(source, '-film.ps', 'Film of each layer (PostScript, 1:1)', filmPostScript(sheetsOf(source))),
  ],
  kicad: (source) => [
    file(source, '.kicad_pcb', 'KiCad board, with no allowance', kicadBoard(source.artwork, source)),
    file(source, '.kicad_mod', 'KiCad footprint, with no allowance', kicadFootprint(source.artwork, source)),
  ],
  parts: (source) => [file(source, '-parts.csv', 'Parts list', partsList(source.parts))],
  note: (source) => [noteFile(source)],
};

/**
 * The files that make the board. They hold no date, so the same input gives the same bytes.
 * @throws InputError where a film is asked for and the boards do not fit its paper
 */
export function fabricationSet(artwork: Artwork, options: FabricationOptions): FabricationSet {
  if ((options.stackUp.kind === 'stripline') !== (artwork.cover !== undefined))
    throw new RangeError(`the artwork was not laid out as ${options.stackUp.kind}`);
  const copper = etchedLayers(artwork, options.allowanceM);
  const [top, bottom, cover] = [copper.top, copper.bottom, copper.cover ?? []].map((regions) =>
    regions.flatMap(holeFreePieces),
  );
  const { outline, holes } = artwork;
  const drawing = { top, bottom, cover, windows: artwork.cover?.windows ?? [], outline, holes };
  const source = { ...options, artwork, copper, drawing };
  const chosen = formatNames.filter((format) => options.formats.includes(format));
  return { files: chosen.flatMap((format) => writers[format](source)), findings: copper.findings };
}
