import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { MenuItemConstructorOptions as Item } from 'electron';
import { expect, test, vi } from 'vitest';
import { commandIds } from '../../../core/host/commands.ts';
import type { HostEvent, OpenedFile } from '../../../core/host/host.ts';
import { isOriginOf, originFormat, originOf, regainFile } from '../../../core/host/origin.ts';
import { readDocument, writeDocument } from '../../../core/text/document.ts';
import { createDesktop } from '../../../electron/desktop.ts';
import { menuTemplate } from '../../../electron/menu.ts';
import { bytesOf, contentsOf, projectText, scratchFolder } from './scratch.ts';

function start(userData = scratchFolder()) {
  const pick = vi.fn(async (): Promise<string | null> => null);
  const confirm = vi.fn(async () => false);
  const events: HostEvent[] = [];
  const setMenu = vi.fn<(template: Item[]) => void>();
  const dialogs = { pickFile: pick, pickDestination: pick, pickFolder: pick, confirm };
  const window = { dialogs, setMenu, send: events.push.bind(events), showState() {}, close() {} };
  const desktop = createDesktop(window, { userData, home: userData });
  async function call<Value>(method: string, ...payload: unknown[]): Promise<Value> {
    const reply = await desktop.answer(method, payload);
    if (!reply.ok) throw new Error(reply.message);
    return reply.value as Value;
  }
  const recentNames = async () => (await call<{ name: string }[]>('recentFiles')).map(({ name }) => name);
  return { desktop, call, recentNames, pick, confirm, events, setMenu, userData };
}

const itemsOf = (template: Item[]): Item[] => template.flatMap(({ submenu }) => (submenu ?? []) as Item[]);

test('a handle from one run saves without a dialog in the next', async () => {
  const path = join(scratchFolder(), 'a.etchwave');
  const first = start();
  first.pick.mockResolvedValueOnce(path);
  const saved = await first.call('saveProject', { name: 'a' }, bytesOf('one'));
  const second = start(first.userData);
  await second.call('saveProject', saved, bytesOf('two'));
  expect(second.pick).not.toHaveBeenCalled();
  expect(readFileSync(path, 'utf8')).toBe('two');
});

test.each<[string, (path: string) => void, string]>([
  ['unchanged', () => {}, 'restored'],
  ['changed', (path) => writeFileSync(path, 'theirs'), 'theirs'],
  ['changed', (path) => writeFileSync(path, '\0\0\0\x01'), '\0\0\0\x01'],
  ['out of reach', (path) => rmSync(path), undefined],
])(
  'after a crash, work whose file is %s is saved there only if that is safe',
  async (is, meanwhile, left) => {
    const folder = scratchFolder({ 'a.etchwave': 'old' });
    const first = start();
    first.pick.mockResolvedValueOnce(join(folder, 'a.etchwave'));
    const kept = originOf(await first.call<OpenedFile>('openFile', 'project'), 'restored');
    await first.call('writeStored', 'origin-1', writeDocument(kept, originFormat));
    meanwhile(join(folder, 'a.etchwave'));

    const { call } = start(first.userData);
    const origin = readDocument(await call('readStored', 'origin-1'), originFormat, 'origin-1');
    expect([isOriginOf(origin, 'restored'), isOriginOf(origin, 'other work')]).toEqual([true, false]);
    const regained = await regainFile(
      origin,
      { openRecent: (handle) => call('openRecent', handle) },
      undefined,
    );
    expect(regained).toMatchObject({ is, file: { name: 'a.etchwave' } });
    await call('saveProject', regained.file, bytesOf('restored'));
    expect(contentsOf(folder)['a.etchwave']).toBe(left);
  },
);

test('a file that is named at start again is regained only with the same name and content', async () => {
  const file = { name: 'a.etchwave', handle: 'first run', bytes: bytesOf('old') };
  const host = { openRecent: () => Promise.reject(new Error('unknown')) };
  const handleWith = async (open: Partial<OpenedFile>, was: OpenedFile = file) =>
    (await regainFile(originOf(was, ''), host, { ...file, handle: 'second run', ...open })).file.handle;
  expect(await handleWith({})).toBe('second run');
  expect(await handleWith({ name: 'b.etchwave' })).toBeUndefined();
  expect(await handleWith({ bytes: bytesOf('new') })).toBeUndefined();
  expect(await handleWith({}, { ...file, handle: undefined })).toBeUndefined();
});

test('a path given as a handle reaches no file', async () => {
  const path = join(scratchFolder({ 'a.etchwave': 'old' }), 'a.etchwave');
  const { call } = start();
  expect(await call('saveProject', { name: path, handle: path }, bytesOf('new'))).toBeNull();
  expect(await call('rereadProject', path)).toBeNull();
  await expect(call('openRecent', path)).rejects.toThrow('no longer among');
  expect(readFileSync(path, 'utf8')).toBe('old');
});

test('a Touchstone file gets no handle, even from the project dialog', async () => {
  const { call, pick, recentNames } = start();
  pick.mockResolvedValueOnce(join(scratchFolder({ 'a.s2p': '#' }), 'a.s2p'));
  expect(await call('openFile', 'project')).toEqual({ name: 'a.s2p', bytes: bytesOf('#') });
  expect(await recentNames()).toEqual([]);
});

test('adding the extension does not replace a project unasked', async () => {
  const folder = scratchFolder({ 'a.etchwave': 'old' });
  const { call, pick, confirm } = start();
  pick.mockResolvedValue(join(folder, 'a'));
  expect(await call('saveProject', { name: 'a' }, bytesOf('new'))).toBeNull();
  expect(readFileSync(join(folder, 'a.etchwave'), 'utf8')).toBe('old');
  confirm.mockResolvedValueOnce(true);
  await call('saveProject', { name: 'a' }, bytesOf('new'));
  expect(readFileSync(join(folder, 'a.etchwave'), 'utf8')).toBe('new');
});

test('names in an export stay inside the folder', async () => {
  const parent = scratchFolder();
  const { call, pick } = start();
  pick.mockResolvedValueOnce(join(parent, 'out'));
  await call(
    'exportFiles',
    'set',
    ['../a', 'b'].map((name) => ({ name, bytes: bytesOf(name) })),
  );
  expect(readdirSync(parent)).toEqual(['out']);
  expect(readdirSync(join(parent, 'out')).sort()).toEqual(['-a', 'b']);
});

test('an export replaces no project, and no other file without a yes', async () => {
  const before = { 'a.etchwave': projectText('a'), b: 'mine' };
  const folder = scratchFolder(before);
  const { call, pick, confirm } = start();
  const files = ['b', 'c'].map((name) => ({ name, bytes: bytesOf(name) }));
  pick.mockResolvedValueOnce(join(folder, 'a.etchwave')).mockResolvedValueOnce(folder);
  await expect(call('exportFiles', 'one', files.slice(1))).rejects.toThrow('this is a project');
  expect(await call('exportFiles', 'set', files)).toBeNull();
  expect(confirm).toHaveBeenCalledWith(expect.stringContaining('this file'), 'b', 'Replace');
  expect(contentsOf(folder)).toEqual(before);
});

test('recent files are the last ten, newest first, and a vanished one is dropped', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `${index}.etchwave`);
  const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, name])));
  const { desktop, call, recentNames, events, setMenu } = start();
  for (const name of [...names, names[5]]) await desktop.openPath(join(folder, name));
  expect(await recentNames()).toEqual([5, 11, 10, 9, 8, 7, 6, 4, 3, 2].map((index) => names[index]));

  await call('startEvents');
  rmSync(join(folder, names[5]));
  const menu = itemsOf(setMenu.mock.lastCall?.[0] ?? []).filter(({ id }) => id === 'open-recent');
  (itemsOf(menu)[0].click as () => void)();
  await expect
    .poll(() => events.at(-1))
    .toEqual({ is: 'problem', message: expect.stringMatching(/no such/) });
  expect(await recentNames()).not.toContain(names[5]);
});

test('a damaged list of recent files starts afresh', async () => {
  expect(await start(scratchFolder({ 'recent-files.json': '[1, ' })).recentNames()).toEqual([]);
});

test('stored documents are written, listed and deleted', async () => {
  const { call, userData } = start();
  expect(await call('storedKeys')).toEqual([]);
  await call('writeStored', 'recovery-a1', 'Ω');
  writeFileSync(join(userData, 'documents', 'stray.json'), '');
  expect(await call('storedKeys')).toEqual(['recovery-a1']);
  expect(await call('readStored', 'recovery-a1')).toBe('Ω');
  await call('writeStored', 'recovery-a1', null);
  expect(await call('readStored', 'recovery-a1')).toBeNull();
});

test.each([
  ['constructor', []],
  ['readStored', ['recovery-/../../recent-files']],
  ['saveProject', [{ name: 'a' }, 'text, not bytes']],
  ['exportFiles', ['set', []]],
  ['openFile', ['project', 'extra']],
])('a bad call of %s is refused', async (method, payload) => {
  await expect(start().call(method, ...payload)).rejects.toThrow(/unknown|malformed/);
});

test.each(['linux', 'darwin', 'win32'] as const)('the menu on %s has every command once', (platform) => {
  const template = menuTemplate({ platform, recent: [], runCommand() {}, openRecent() {} });
  const items = itemsOf(template);
  expect(items.filter(({ click }) => click).map(({ id }) => id)).toEqual(commandIds);
  const shortcuts = items.flatMap(({ accelerator }) => accelerator ?? []);
  expect(new Set(shortcuts).size).toBe(shortcuts.length);
  const quits = platform === 'darwin' ? 'appMenu' : 'quit';
  const roles = [...template, ...items].map(({ role }) => role);
  expect(roles).toEqual(expect.arrayContaining(['cut', 'copy', 'paste', 'zoomIn', quits]));
});
