import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeOutput, writeProject } from '../../../cli/files.ts';
import { writeToFolder } from '../../../cli/output-folder.ts';
import { printReport } from '../../../cli/report.ts';
import { EMPTY_LIBRARY, libraryFormat } from '../../../core/library/user-library.ts';
import { emptyProject } from '../../../core/project/project.ts';
import { writeDocument } from '../../../core/text/document.ts';
import { etchwave } from '../../support/command-line.ts';
import { bytesOf, contentsOf, isPosix, projectText, scratchFolder } from '../shell/scratch.ts';

const filesOf = (texts: Record<string, string>) =>
  Object.entries(texts).map(([name, text]) => ({ name, bytes: bytesOf(text) }));

test('an export replaces its own earlier files, also after another design has gone to the same folder', () => {
  const out = scratchFolder({ 'notes.txt': 'mine' });
  for (const texts of [{ 'a.dxf': 'one' }, { 'b.dxf': 'b' }, { 'a.dxf': 'two' }])
    writeToFolder({ out }, filesOf(texts));
  expect(contentsOf(out)).toMatchObject({ 'a.dxf': 'two', 'b.dxf': 'b', 'notes.txt': 'mine' });
});

test('a file of the user’s, or an exported one that was edited, stops the whole export until it is forced', () => {
  const out = scratchFolder({ 'a.dxf': 'mine', 'a.drl': 'new' });
  writeToFolder({ out }, filesOf({ 'model.py': 'old' }));
  writeFileSync(join(out, 'model.py'), 'edited');
  const before = contentsOf(out);
  const next = { 'a.gbr': 'new', 'a.drl': 'new', 'a.dxf': 'new', 'model.py': 'new' };
  expect(() => writeToFolder({ out }, filesOf(next))).toThrow(
    /would replace a.dxf, model.py, which.*--force/,
  );
  expect(contentsOf(out)).toEqual(before);
  writeToFolder({ out, force: true }, filesOf(next));
  expect(contentsOf(out)).toMatchObject(next);
});

test('--out keeps a backup under a project, and spares a newer one', () => {
  const folder = scratchFolder({ a: projectText('old'), b: projectText('newer', 2) });
  writeProject(join(folder, 'a'), emptyProject());
  expect(() => writeProject(join(folder, 'b'), emptyProject())).toThrow('a newer Etchwave');
  expect(() => writeOutput(join(folder, 'a'), '# GHz')).toThrow('this is a project');
  expect(contentsOf(folder)).toMatchObject({ 'a.bak': projectText('old'), b: projectText('newer', 2) });
});

test.runIf(isPosix)('--out is not the input under another name', () => {
  const folder = scratchFolder({ 'a.s2p': 'measured' });
  symlinkSync('a.s2p', join(folder, 'b.s2p'));
  expect(() => writeOutput(join(folder, 'b.s2p'), '', join(folder, 'a.s2p'))).toThrow('names the input file');
});

test('retune saves over its own project, with a backup', () => {
  const text = readFileSync(
    new URL('../../../assets/examples/branch-line.etchwave', import.meta.url),
    'utf8',
  );
  const folder = scratchFolder({ 'a.etchwave': `${text}\n` });
  expect(etchwave(folder, 'retune', 'a.etchwave', '--out', 'a.etchwave').stdout).toMatch(
    /Written +a.etchwave/,
  );
  expect(contentsOf(folder)).toEqual({ 'a.etchwave': text, 'a.etchwave.bak': `${text}\n` });
});

test.each([
  ['match 25+j10 --band 1GHz:1.1GHz --er 4 --h 1mm --gain 0 --out a', 'is a one-port'],
  [
    'match 25+j10 --band 1GHz:1.1GHz --er 4 --h 1mm --library own.json --out own.json',
    'names the input file',
  ],
  ['example whip --out ', '--out is empty'],
])('%s writes nothing', (line, cause) => {
  const before = { 'own.json': writeDocument(EMPTY_LIBRARY, libraryFormat) };
  const folder = scratchFolder(before);
  expect(etchwave(folder, ...line.split(' '))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
  expect(contentsOf(folder)).toEqual(before);
});

test('a name cannot drive the terminal', () => {
  const writes = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  onTestFinished(() => void vi.restoreAllMocks());
  const name = 'a\x1b[2J\r\x9b';
  printReport({ json: {}, tables: [[[name]]], warnings: [name] }, false);
  expect(writes.map(({ mock }) => mock.calls[0][0])).toEqual(['a�[2J��\n', 'warning: a�[2J��\n']);
});
