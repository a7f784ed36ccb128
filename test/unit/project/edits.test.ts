import { expect, test } from 'vitest';
import { newArray } from '../../../core/antennas/array-spec.ts';
import { asGeometry, asSteering } from '../../../core/antennas/switch-kind.ts';
import { DEFAULT_FABRICATION } from '../../../core/fabrication/settings.ts';
import { importPart } from '../../../core/library/import-part.ts';
import { libraryParts } from '../../../core/library/parts.ts';
import { adopt, withItem, withoutItem } from '../../../core/project/edits.ts';
import { commit, redo, startHistory, undo } from '../../../core/project/history.ts';
import { startingBand, withBandEnd } from '../../../core/project/matches.ts';
import { itemCalled } from '../../../core/project/names.ts';
import { projectSchema } from '../../../core/project/project.ts';
import { encodeText } from '../../../core/text/encoding.ts';
import { workbench } from '../../support/boards.ts';
import { MGA_TEXT } from '../../support/touchstone.ts';

const { project: start, bare } = workbench();
const project = withItem(start, 'designs', bare);

test('undo and redo walk the labelled steps, and a new edit drops the redo branch', () => {
  const history = commit(commit(startHistory('a'), 'to b', 'b'), 'to c', 'c');
  expect(undo(history).future.map(({ label }) => label)).toEqual(['to c']);
  expect(undo(undo(undo(history))).present).toBe('a');
  expect(redo(redo(redo(undo(undo(history)))))).toEqual(history);
  expect(commit(undo(history), 'to d', 'd')).toMatchObject({ present: 'd', future: [] });
  expect(commit(history, 'nothing', 'c')).toBe(history);
});

test('a library entry is stored once, and an edited copy is kept apart from it', () => {
  expect(adopt(project, 'components', libraryParts[0]).project).toBe(project);
  const other = adopt(project, 'components', { ...libraryParts[0], groundViasInData: true });
  expect(other.project.components.map(({ name }) => name)).toEqual(['MGA-83563', 'MGA-83563 (2)']);
});

test('what a design uses cannot be deleted until the design is', () => {
  expect(() => withoutItem(project, 'substrates', bare.substrateId)).toThrow(/is used by MGA-83563 match/);
  expect(
    withoutItem(withoutItem(project, 'designs', bare.id), 'substrates', bare.substrateId).substrates,
  ).toEqual([]);
});

test('a deleted design leaves the film', () => {
  const film = { ...DEFAULT_FABRICATION.film, withDesignIds: [bare.id, 'other'] };
  const { fabrication } = withoutItem(
    { ...project, fabrication: { ...DEFAULT_FABRICATION, film } },
    'designs',
    bare.id,
  );
  expect(fabrication?.film.withDesignIds).toEqual(['other']);
});

test('any name gives an id that can be saved', () => {
  const named = adopt(project, 'components', { ...libraryParts[0], name: 'Constructor' });
  expect(projectSchema.safeParse(named.project).error).toBeUndefined();
});

test('of two items with one name, neither is taken without its id', () => {
  const items = ['a', 'b'].map((id) => ({ id, name: 'Feed' }));
  expect(() => itemCalled(items, 'Feed')).toThrow('2 are called “Feed”; choose one by its id: a, b');
  expect([itemCalled(items, 'b'), itemCalled(items.slice(1), 'FEED'), itemCalled(items, 'c')]).toEqual([
    items[1],
    items[1],
    undefined,
  ]);
});

test('a band can be moved one end at a time, but not out of the data', () => {
  const moved = (end, hertz: number) => withBandEnd(project, bare, end, hertz).designs[0].band;
  expect(moved('lowHz', 5e9)).toEqual({ lowHz: 5e9, highHz: 5.35e9 });
  expect(moved('lowHz', 5.9e9)).toEqual({ lowHz: 5.9e9, highHz: 6e9 });
  expect(moved('highHz', 5.1e9)).toEqual({ lowHz: 4.9e9, highHz: 5.1e9 });
  expect(() => moved('highHz', 7e9)).toThrow(
    /7 GHz is outside the data of MGA-83563, which covers 4.8–6 GHz/,
  );
  expect(startingBand(project, bare.componentId)).toEqual({ lowHz: 5.3e9, highHz: 5.5e9 });
});

test('a file is known by its name or its numbers, and a pin-out is never guessed', () => {
  const imported = (text: string, name: string) => importPart(encodeText(text), name, libraryParts);
  const other = MGA_TEXT.replace('5.35 -152', '5.00 -152');
  expect(imported(MGA_TEXT, 'renamed.s2p').part.pins).toEqual(libraryParts[0].pins);
  expect(imported(other, 'mga83563_3v.s2p').warnings.join()).toMatch(/taken to be the library's MGA-83563/);
  expect(imported(other, 'amp.s2p').part).toMatchObject({ name: 'amp', category: 'amplifier' });
  expect(imported(other, 'amp.s2p').part.pins).toBeUndefined();
  expect(imported(other, 'MGA-72543.s2p').part).toMatchObject({ package: 'SOT-343' });
  expect(imported(other, 'MGA-72543.s2p').part.pins).toBeUndefined();
});

test('switching the way of steering keeps the beam: +30° at half a wavelength is −90° an element', () => {
  const array = newArray('a', 'a', 5.25e9);
  const [angle, step] = [
    { kind: 'angle', thetaDeg: 30, phiDeg: 0 },
    { kind: 'phase-step', xDeg: -90, yDeg: 0 },
  ];
  expect(asSteering(array, angle, 'phase-step')).toEqual(step);
  expect(asSteering(array, step, 'angle')).toEqual(angle);
  expect(asGeometry({ ...array, geometry: asGeometry(array, 'planar') }, 'linear')).toEqual(array.geometry);
});
