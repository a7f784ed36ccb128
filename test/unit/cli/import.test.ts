import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { strayHoleWarnings, withArtwork } from '../../../core/canvas/imported.ts';
import { signedArea } from '../../../core/geometry/measure.ts';
import { contoursOf, unite, without } from '../../../core/geometry/regions.ts';
import { readArtwork } from '../../../core/import/read-artwork.ts';
import { build } from '../../../core/project/builds.ts';
import { newCircuit } from '../../../core/project/circuits.ts';
import { exampleProject, examples } from '../../../core/project/examples.ts';
import { fabricationOf } from '../../../core/project/outputs.ts';
import { readProjectFile } from '../../../core/project/project-file.ts';
import { etchwave } from '../../support/command-line.ts';
import { scratchFolder } from '../shell/scratch.ts';

const example = exampleProject(examples[0]);
const project = { ...example, process: { ...example.process, etchAllowanceM: 0 } };
const [design] = project.designs;
const { layout } = build(project, design);
const { files } = fabricationOf(project, design, layout);
const [top, drill, outline] = ['-top.gbr', '.drl', '-outline.gbr'].map((end) =>
  files.find(({ name }) => name.endsWith(end)),
);
const read = ({ bytes, name }) => readArtwork(bytes, name);
const imported = (...artworks) =>
  artworks.reduce(
    (circuit, artwork) => withArtwork(circuit, artwork, 'file'),
    newCircuit(project, 'Copy', design.substrateId, design.band),
  );

test('an exported board comes back with its copper and its holes', () => {
  const folder = scratchFolder();
  for (const { name, bytes } of [top, drill, outline]) writeFileSync(join(folder, name), bytes);
  const flags = ['--substrate', 'TLX-8', '--band', '5GHz:6GHz', '--json', '--out'];
  const run = etchwave(folder, 'import', drill.name, top.name, outline.name, ...flags, 'copy.etchwave');
  expect(run.json()).toMatchObject({ holes: layout.artwork.holes.length });

  const copy = readProjectFile(readFileSync(join(folder, 'copy.etchwave')), 'copy');
  const [was, is] = [layout, build(copy, copy.designs[0]).layout].map(({ artwork }) =>
    artwork.top.map(({ polygon }) => polygon),
  );
  const beyond = (one, other) =>
    without(unite(one).flatMap(contoursOf), unite(other, 2e-6).flatMap(contoursOf)).map(({ outer }) =>
      signedArea(outer),
    );
  expect([beyond(was, is), beyond(is, was)]).toEqual([[], []]);

  writeFileSync(join(folder, 'notes.gbr'), 'no artwork');
  const refused = etchwave(folder, 'import', top.name, 'notes.gbr', ...flags, 'other.etchwave');
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('notes.gbr') });
  expect(existsSync(join(folder, 'other.etchwave'))).toBe(false);
});

test('holes find their copper in either order, and holes that miss it are reported', () => {
  const [first, second] = [imported(read(top), read(drill)), imported(read(drill), read(top))];
  expect(first.parts.map(({ params }) => params)).toEqual(second.parts.map(({ params }) => params));
  expect(first.parts.filter(({ params }) => params.net === 'ground').length).toBeGreaterThan(3);
  expect([first, imported(read(drill))].flatMap(strayHoleWarnings)).toEqual([]);

  const { holes, ...rest } = read(drill);
  const moved = holes.map((hole) => ({ ...hole, centre: { x: hole.centre.x + 0.1, y: hole.centre.y } }));
  expect(strayHoleWarnings(imported(read(top), { ...rest, holes: moved }))).toEqual([
    expect.stringContaining(`${holes.length} of the ${holes.length} plated holes`),
  ]);
});

test('a bottom layer that is imported as the circuit is pointed out', () => {
  const folder = scratchFolder();
  const bottom = files.find(({ name }) => name.endsWith('-bottom.gbr'));
  writeFileSync(join(folder, bottom.name), bottom.bytes);
  const flags = ['--substrate', 'TLX-8', '--band', '5GHz:6GHz', '--json', '--out', 'copy.etchwave'];
  expect(etchwave(folder, 'import', bottom.name, ...flags).json().warnings).toContainEqual(
    expect.stringContaining('is not a top layer'),
  );
});
