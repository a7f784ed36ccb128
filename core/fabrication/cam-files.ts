import type { Artwork } from '../artwork/artwork.ts';
import type { Build, Drawing } from './build.ts';
import { drillFunction, excellonDrill } from './excellon.ts';
import { areaGerber, copperFunction, type FileKind, PROFILE, profileGerber } from './gerber.ts';
import { maskOpenings } from './solder-mask.ts';
import { copperLayers } from './stack.ts';

export interface CamFile extends FileKind {
  /** Follows the board's name in the file's. */
  readonly ending: string;
  readonly role: string;
  readonly text: string;
}

const DRILLS = [
  { isPlated: true, ending: '.drl', role: 'Plated holes (Excellon)' },
  { isPlated: false, ending: '-npth.drl', role: 'Unplated holes (Excellon)' },
];

const MASKS = [
  { face: 'top', name: 'Top', fileFunction: 'Soldermask,Top' },
  { face: 'bottom', name: 'Bottom', fileFunction: 'Soldermask,Bot' },
] as const;

/** The Gerber and drill files that a job file lists. */
export function camFiles(artwork: Artwork, drawing: Drawing, build: Build): CamFile[] {
  const { version } = build.generator;
  const layers = copperLayers(artwork);
  const areas = (ending: string, role: string, kind: FileKind, pieces: Drawing['top']): CamFile => ({
    ...kind,
    ending: `-${ending}.gbr`,
    role: `${role} (Gerber X2)`,
    text: areaGerber(kind, pieces, version),
  });
  const openings = build.solderMask && maskOpenings(artwork, build);
  return [
    ...layers.map(({ side, name }, index) =>
      areas(
        side,
        `${name} copper`,
        { fileFunction: copperFunction(index + 1, layers.length) },
        drawing[side],
      ),
    ),
    ...(openings
      ? MASKS.map(({ face, name, fileFunction }) =>
          areas(`${face}-mask`, `${name} solder mask`, { fileFunction, isNegative: true }, openings[face]),
        )
      : []),
    ...(drawing.windows.length > 0
      ? [areas('windows', 'Windows in the cover', { fileFunction: 'Depthrout,Top' }, drawing.windows)]
      : []),
    {
      ...PROFILE,
      ending: '-outline.gbr',
      role: 'Board outline (Gerber X2)',
      text: profileGerber(drawing.outline, version),
    },
    ...DRILLS.flatMap(({ isPlated, ending, role }) => {
      const holes = drawing.holes.filter(({ unplated }) => !unplated === isPlated);
      // Readers refuse a drill file with no holes in it.
      if (holes.length === 0) return [];
      const run = { isPlated, layers: layers.length };
      return { ending, role, fileFunction: drillFunction(run), text: excellonDrill(holes, run, version) };
    }),
  ];
}
