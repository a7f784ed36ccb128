import { basename, extname } from 'node:path';
import { Command, Option } from 'commander';
import { strayHoleWarnings, withArtwork } from '../../core/canvas/imported.ts';
import { boundsOf } from '../../core/geometry/plane.ts';
import { type ImportOptions, readArtwork } from '../../core/import/read-artwork.ts';
import { UNITS_M } from '../../core/import/reading.ts';
import { build } from '../../core/project/builds.ts';
import { newCircuit } from '../../core/project/circuits.ts';
import { adopt, withItem } from '../../core/project/edits.ts';
import { emptyProject } from '../../core/project/project.ts';
import { formatSides } from '../../core/units/lengths.ts';
import { readBytes } from '../../electron/files.ts';
import { withFindings } from '../design-figures.ts';
import { LIBRARY_FLAG, readLibrary, writeProject } from '../files.ts';
import { bandFlag, JSON_FLAG } from '../flags.ts';
import { printReport } from '../report.ts';
import { addBoardFlags, type BoardOptions, boardFromFlags } from '../substrate-flags.ts';

interface ImportFlags extends BoardOptions, ImportOptions {
  readonly band: string;
  readonly library?: string;
  readonly out: string;
  readonly json?: boolean;
}

function importFiles(paths: readonly string[], flags: ImportFlags): void {
  const { substrate, warnings } = boardFromFlags(flags, readLibrary(flags.library).substrates);
  const name = basename(paths[0], extname(paths[0]));
  const { project: bare, id } = adopt(emptyProject(name), 'substrates', substrate);
  const files = paths.map((path) => ({ path, artwork: readArtwork(readBytes(path), path, flags) }));
  const design = files.reduce(
    (circuit, { path, artwork }) => withArtwork(circuit, artwork, path),
    newCircuit(bare, name, id, bandFlag('--band', flags.band)),
  );
  const project = withItem(bare, 'designs', design);
  const { layout, findings } = build(project, design);
  writeProject(flags.out, project, ...paths, flags.library);

  const { right, top } = boundsOf(layout.artwork.outline);
  const areas = files.reduce((sum, { artwork }) => sum + artwork.copper.length, 0);
  const holes = layout.artwork.holes.length;
  const layers = files.filter(({ artwork }) => artwork.copper.length > 0).length;
  const report = {
    json: { project: flags.out, design: design.name, areas, holes, boardM: [right, top] },
    tables: [
      [
        ['Copper', `${areas} separate areas`],
        ['Holes', String(holes)],
        ['Board', formatSides([right, top], 1)],
        ['Written', flags.out],
      ],
    ],
    warnings: [
      ...warnings,
      ...files.flatMap(({ artwork }) => artwork.warnings),
      ...files
        .filter(({ artwork: { role, side = 'top' } }) => role === 'copper' && side !== 'top')
        .map(
          ({ path }) =>
            `${path} is not a top layer, but is taken as the circuit. Ground planes are made for it.`,
        ),
      ...strayHoleWarnings(design),
      ...(layers > 1 ? [`${layers} files hold copper, and all of it went on the circuit's one layer.`] : []),
    ],
  };
  printReport(withFindings(report, findings), flags.json);
}

export const importCommand = addBoardFlags(
  new Command('import')
    .description('make a project from the DXF, Gerber and drill files of a board')
    .argument('<files...>', 'its copper, and perhaps its holes and outline')
    .requiredOption('--band <lo:hi>', 'such as 5.15GHz:5.35GHz')
    .requiredOption('--out <project>', 'the project file to write')
    .option('--layer <name>', 'the DXF layer that holds the copper')
    .addOption(new Option('--unit <unit>', 'of a file that states none').choices(Object.keys(UNITS_M))),
)
  .option(...LIBRARY_FLAG)
  .option(...JSON_FLAG)
  .action(importFiles);
