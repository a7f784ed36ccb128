import { describe, expect, test } from 'vitest';
import { etchedLayers } from '../../../core/fabrication/etched-layers.ts';
import { filmSheets } from '../../../core/fabrication/film.ts';
import { packBoards } from '../../../core/fabrication/film-packing.ts';
import { DEFAULT_FABRICATION, type FilmSettings } from '../../../core/fabrication/settings.ts';
import { contains } from '../../../core/geometry/measure.ts';
import { nearPairs } from '../../../core/geometry/near-pairs.ts';
import { boundsOf, point } from '../../../core/geometry/plane.ts';
import { seededRandom } from '../../../core/numerics/random.ts';
import { withItem, withoutItem } from '../../../core/project/edits.ts';
import { fabricationOf } from '../../../core/project/outputs.ts';
import type { Project } from '../../../core/project/project.ts';
import { readProjectFile, writeProjectFile } from '../../../core/project/project-file.ts';
import { board, box, hole, shape, striplineBoard } from '../../support/artwork.ts';
import { MM, workbench } from '../../support/boards.ts';

const { film } = DEFAULT_FABRICATION;
const subjectOf = (artwork = board([])) => ({
  ...artwork,
  name: '',
  allowanceM: 0,
  copper: etchedLayers(artwork, 0),
});

test.each([1, 2, 3, 4, 5])(
  'boards of random sizes are all on the sheet, 6 mm apart and 25 mm in (seed %i)',
  (seed) => {
    const random = seededRandom(seed);
    const outlines = Array.from({ length: 5 }, () => box(0, 0, 5 + 55 * random(), 5 + 30 * random()));
    const { places, widthM, heightM } = packBoards(outlines, { ...film, copies: 2 });
    expect(places.map(({ board }) => board).sort()).toEqual([0, 0, 1, 1, 2, 2, 3, 3, 4, 4]);
    const placed = places.map(({ board, at }) =>
      outlines[board].map(({ x, y }) => point(at.x + x, at.y + y)),
    );
    expect(nearPairs(placed, boundsOf, 5.999 * MM)).toEqual([]);
    const { left, bottom, right, top } = boundsOf(placed.flat());
    expect([widthM - right, heightM - top]).toEqual([left, bottom].map((edge) => expect.closeTo(edge, 9)));
    expect(Math.min(left, bottom)).toBeGreaterThan(24.999 * MM);
  },
);

test('different boards that do not fit are refused, with how many would', () => {
  const outlines = [box(0, 0, 150, 60), box(0, 0, 150, 40)];
  expect(() => packBoards(outlines, { ...film, copies: 3 })).toThrow(
    'room for 2 each of these 150 × 60 mm and 150 × 40 mm boards, not 3',
  );
  expect(() => packBoards([...outlines, box(0, 0, 150, 150)], film)).toThrow(
    'The boards are 150 × 60 mm and',
  );
});

test('there is a cover’s sheet if any board has a cover', () => {
  const sides = (...boards: ReturnType<typeof subjectOf>[]) =>
    filmSheets(boards, film).map(({ side }) => side);
  expect(sides(subjectOf())).toEqual(['top', 'bottom']);
  expect(sides(subjectOf(), subjectOf(striplineBoard()))).toEqual(['top', 'bottom', 'cover']);
});

test('a drill mark is a bare centre, and adds no copper that the drill leaves', () => {
  const subject = subjectOf(
    board([shape(box(4, 9, 6, 11))], { holes: [hole(5, 10), { ...hole(15, 10, 2), unplated: true }] }),
  );
  // The top is mirrored, about the middle of the page.
  const inks = (changes: Partial<FilmSettings>) => {
    const [{ fills }] = filmSheets([subject], { ...film, ...changes });
    return [5, 5.2, 15, 15.2, 16].map((x) => {
      const at = point((115 - x) * MM, 148.51 * MM);
      return fills.findLast(({ contours }) => contours.some((each) => contains(each, at)))?.ink ?? 'clear';
    });
  };
  expect(inks({})).toEqual(['black', 'black', 'clear', 'clear', 'clear']);
  expect(inks({ drillMarks: true })).toEqual(['clear', 'black', 'clear', 'black', 'clear']);
  expect(inks({ drillMarks: true, polarity: 'negative' })).toEqual([
    'black',
    'clear',
    'black',
    'clear',
    'black',
  ]);
});

describe('another design on the film', () => {
  const { project: empty, bare, assess } = workbench();
  const [first, second] = ['First', 'Second'].map((name) => ({ ...bare, id: name.toLowerCase(), name }));
  const project: Project = {
    ...withItem(withItem(empty, 'designs', first), 'designs', second),
    fabrication: { formats: ['ps'], film: { ...film, withDesignIds: ['first', 'second'] } },
  };
  const { layout } = assess(first);
  const legendOf = (of: Project) =>
    /\((First.*)\) show/.exec(new TextDecoder().decode(fabricationOf(of, first, layout).files[0].bytes))?.[1];

  test('is there once, until it is deleted', () => {
    expect(legendOf(project)).toBe('First, Second');
    expect(
      legendOf(readProjectFile(writeProjectFile(withoutItem(project, 'designs', 'second')), 'saved')),
    ).toBe('First');
  });

  test('has the errors in its copper reported under its name', () => {
    const coarse = { ...project, process: { ...project.process, etchAllowanceM: 0.3 * MM } };
    expect(fabricationOf(coarse, first, layout).findings).toContainEqual({
      severity: 'error',
      message: expect.stringMatching(/^Second, which is also on the film: The etch allowance/),
    });
  });
});
