import { csvParseRows } from 'd3';
import { strFromU8, unzipSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fabricationSet } from '../../../core/fabrication/fabrication-set.ts';
import { filmSheets } from '../../../core/fabrication/film.ts';
import { DEFAULT_FABRICATION, type FilmSettings, formatNames } from '../../../core/fabrication/settings.ts';
import { boundsOf } from '../../../core/geometry/plane.ts';
import { contoursOf, unite, without } from '../../../core/geometry/regions.ts';
import { contextOf } from '../../../core/project/boards.ts';
import { build } from '../../../core/project/builds.ts';
import { exampleProject, examples } from '../../../core/project/examples.ts';
import { fabricationOf } from '../../../core/project/outputs.ts';
import type { Project } from '../../../core/project/project.ts';
import { readProjectFile, writeProjectFile } from '../../../core/project/project-file.ts';
import { csvText } from '../../../core/text/csv.ts';
import { board, box, EXPORT_OPTIONS } from '../../support/artwork.ts';
import { smallBoardExamples } from '../../support/examples.ts';
import { adder } from '../../support/ladders.ts';

const example: Project = {
  ...exampleProject(examples[0]),
  fabrication: { ...DEFAULT_FABRICATION, formats: formatNames },
};
const layoutOf = (project: Project, design = project.designs[0]) => build(project, design).layout;
const filesOf = (project: Project) => fabricationOf(project, project.designs[0], layoutOf(project)).files;
const files = filesOf(example);
const bytesOf = (ending: string, among = files): Uint8Array =>
  among.find(({ name }) => name.endsWith(ending))?.bytes ?? new Uint8Array();
const textOf = (ending: string, among = files): string => new TextDecoder().decode(bytesOf(ending, among));
const contents = (among: typeof files) => among.map(({ name, bytes }) => [name, strFromU8(bytes, true)]);

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test('an example, once saved, gives the same bytes in another year and time zone', () => {
  const fabrication = {
    formats: formatNames,
    solderMask: true,
    film: { ...DEFAULT_FABRICATION.film, drillMarks: true },
  };
  const projects = smallBoardExamples.map((each): Project => ({ ...each, fabrication }));
  const exported = (project: Project) =>
    project.designs.map((design) =>
      contents(fabricationOf(project, design, layoutOf(project, design)).files),
    );
  const before = projects.map(exported);
  vi.useFakeTimers({ now: new Date('2041-07-03T23:59:00Z') });
  vi.stubEnv('TZ', 'Pacific/Kiritimati');
  expect(projects.map((project) => exported(readProjectFile(writeProjectFile(project), 'saved')))).toEqual(
    before,
  );
});

test('the zip holds the Gerbers, the drill and job files and the note, as they are beside it', () => {
  const entries = Object.entries(unzipSync(bytesOf('.zip')));
  expect(entries.map(([name]) => name.replace('MGA-83563-match', ''))).toEqual([
    ...['-top.gbr', '-bottom.gbr', '-outline.gbr', '.drl', '.gbrjob', '-note.txt'],
  ]);
  for (const [name, bytes] of entries) expect(strFromU8(bytes)).toBe(textOf(name));
});

test('the allowance changes the artwork, and neither the simulated copper nor KiCad’s', () => {
  const grown = { ...example, process: { ...example.process, etchAllowanceM: 60e-6 } };
  const others = filesOf(grown);
  expect(layoutOf(grown)).toEqual(layoutOf(example));
  const kept = files.filter(({ name }) => textOf(name) === textOf(name, others));
  expect(kept.map(({ name }) => name.replace('MGA-83563-match', ''))).toEqual([
    ...['-outline.gbr', '.drl', '.gbrjob', '.kicad_pcb', '.kicad_mod', '-parts.csv'],
  ]);
  expect(textOf('-note.txt', others)).toContain('0.06 mm is already added');
});

describe('the parts', () => {
  test('are all in the list once, with the bias capacitors and the connectors', () => {
    const [, ...rows] = csvParseRows(textOf('.csv'));
    const designators = rows.flatMap(([names]) => names.split(' '));
    const { bodies } = layoutOf(example).artwork;
    expect(designators.toSorted()).toEqual(
      [...bodies.map(({ label }) => label.split(' ')[0]), 'J1', 'J2'].sort(),
    );
    expect(new Set(designators).size).toBe(designators.length);
    expect(rows).toContainEqual(['C102 C104', '2', 'Capacitor', '10 nF', '0402', '±5 %']);
    for (const designator of designators) expect(textOf('-note.txt')).toContain(`\n  ${designator} `);
  });

  test('have their own designators on both sides of a line, and pads that lie on copper', () => {
    const [design] = example.designs;
    const added = adder(contextOf(example, design).site)(design, 'Shunt capacitor');
    const [first, ...rest] = added.output;
    const { parts, artwork } = layoutOf(example, { ...added, output: [{ ...first, side: 'both' }, ...rest] });
    expect(parts.filter(({ owner }) => owner === first.id).map(({ designator }) => designator)).toEqual([
      first.id,
      expect.stringMatching(/^C1\d\d$/),
    ]);
    expect(new Set(parts.map(({ designator }) => designator)).size).toBe(parts.length);
    const copper = unite(
      artwork.top.map(({ polygon }) => polygon),
      1e-7,
    ).flatMap(contoursOf);
    for (const { pads } of parts) expect([pads.length >= 2, without(pads, copper)]).toEqual([true, []]);
  });
});

describe('a user’s names', () => {
  const name = '=HYPERLINK("x"),\n(net 7 \\';
  const renamed = filesOf({
    ...example,
    components: example.components.map((item) => ({ ...item, name, description: '@SUM(A1)' })),
    substrates: example.substrates.map((item) => ({ ...item, name })),
    designs: example.designs.map((item) => ({ ...item, name })),
  });

  test('are not formulas in the parts list', () => {
    expect(csvParseRows(textOf('.csv', renamed)).at(-1)).toEqual([
      'U1',
      '1',
      "'@SUM(A1)",
      `'${name}`,
      'SOT-363',
      '',
    ]);
  });

  test('add no line to the note, and nothing outside quotes to KiCad’s files', () => {
    expect(textOf('-note.txt', renamed).split('\n')).toHaveLength(textOf('-note.txt').split('\n').length);
    const structure = (text: string): string => text.replace(/"(?:[^"\\\n]|\\.)*"/g, '""');
    for (const ending of ['.kicad_pcb', '.kicad_mod'])
      expect(structure(textOf(ending, renamed))).toBe(structure(textOf(ending)));
  });
});

test.each([
  ['=1+1', "'=1+1"],
  ['+A1', "'+A1"],
  ['-2+3', "'-2+3"],
  ['@A1', "'@A1"],
  [' =A1', "' =A1"],
  ['＝A1', "'＝A1"],
  ['a;=A1', "a;'=A1"],
  ['a\n-b', "a\n'-b"],
  ['a "b", c', 'a "b", c'],
  ['MGA-83563', 'MGA-83563'],
  ['-1.5e-3', '-1.5e-3'],
  [-2.5, '-2.5'],
])('the CSV cell %j is read back as %j', (cell, read) => {
  expect(csvParseRows(csvText([[cell, 1]]))).toEqual([[read, '1']]);
});

describe('film', () => {
  const sheetFor = (widthMm: number, heightMm: number, film: Partial<FilmSettings> = {}) =>
    filmSheets(
      [
        {
          name: '',
          outline: box(0, 0, widthMm, heightMm),
          holes: [],
          allowanceM: 0,
          copper: { top: [], bottom: [] },
        },
      ],
      { ...DEFAULT_FABRICATION.film, ...film },
    )[0];

  test('turns the paper for a board that only fits sideways, and keeps all ink 7 mm from its edges', () => {
    for (const [width, height, paperM] of [
      [160, 247, 0.21],
      [247, 160, 0.297],
    ]) {
      const { widthM, heightM, fills } = sheetFor(width, height, { polarity: 'negative' });
      const { left, bottom, right, top } = boundsOf(fills.flatMap(({ contours }) => contours.flat()));
      expect(widthM).toBe(paperM);
      expect(Math.min(left, bottom, widthM - right, heightM - top)).toBeGreaterThan(6.999e-3);
    }
  });

  test('refuses a board that does not fit, and says how many do', () => {
    expect(() => sheetFor(248, 30)).toThrow(
      'The board is 248 × 30 mm, and A4 film has room for 160 × 247 mm.',
    );
    expect(() => sheetFor(248, 30, { paper: 'A3' })).not.toThrow();
    expect(() => sheetFor(77, 78, { copies: 6 })).not.toThrow();
    expect(() => sheetFor(77, 78, { copies: 7 })).toThrow('room for 6 of these 77 × 78 mm boards, not 7');
  });

  test('does not stop the other formats of a board too large for it', () => {
    expect(() => fabricationSet(board([], { outline: box(0, 0, 500, 20) }), EXPORT_OPTIONS)).not.toThrow();
  });
});
