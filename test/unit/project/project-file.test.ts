import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { originFormat } from '../../../core/host/origin.ts';
import { settingsFormat } from '../../../core/host/settings.ts';
import { libraryFormat } from '../../../core/library/user-library.ts';
import { build } from '../../../core/project/builds.ts';
import { exampleProject, examples } from '../../../core/project/examples.ts';
import { projectFormat, readProjectFile, writeProjectFile } from '../../../core/project/project-file.ts';
import { readDocument, writeDocument } from '../../../core/text/document.ts';
import { decodeText, encodeText } from '../../../core/text/encoding.ts';
import { fixtureBytes } from '../../support/boards.ts';

const [{ text }] = examples;
const read = (content: string) => readProjectFile(encodeText(content), 'a.etchwave');

describe.each([
  ['project', projectFormat],
  ['library', libraryFormat],
  ['settings', settingsFormat],
  ['origin', originFormat],
])('the %s format', (name, format) => {
  const versions = Array.from({ length: format.migrations.length + 1 }, (_, index) => index + 1);
  const files = readdirSync(new URL('../../fixtures/formats', import.meta.url));
  const textOf = (version: number) =>
    decodeText(fixtureBytes(`formats/${files.find((file) => file.startsWith(`${name}-${version}.`))}`));

  test.each(versions)('opens a real file of version %d, and keeps it through another save', (version) => {
    expect(JSON.parse(textOf(version)).version).toBe(version);
    const content = readDocument(textOf(version), format, name);
    expect(readDocument(writeDocument(content, format), format, name)).toEqual(content);
  });

  test('writes a file of the newest version back byte for byte', () => {
    const newest = textOf(versions.length);
    expect(writeDocument(readDocument(newest, format, name), format)).toBe(newest);
  });
});

test('key order does not depend on how the project was made', () => {
  const reversed = (value) =>
    Array.isArray(value)
      ? value.map(reversed)
      : value && typeof value === 'object'
        ? Object.fromEntries(
            Object.entries(value)
              .reverse()
              .map(([key, item]) => [key, reversed(item)]),
          )
        : value;
  expect(decodeText(writeProjectFile(reversed(read(text))))).toBe(text);
});

test('migrations run in order, from the file’s own version', () => {
  const format = {
    tag: 'note',
    noun: 'a note',
    schema: z.strictObject({ steps: z.string() }),
    migrations: ['a', 'b'].map((mark) => (older) => ({ steps: older.steps + mark })),
  };
  const opened = [1, 2, 3].map(
    (version) => readDocument(JSON.stringify({ format: 'note', version, steps: '' }), format, 'n').steps,
  );
  expect(opened).toEqual(['ab', 'b', '']);
});

test.each([
  ['cut short', text.slice(0, 900), /^a.etchwave, line \d+: the file is damaged: it ends early/],
  [
    'with a comma gone',
    text.replace('"epsR": 2.55,', '"epsR": 2.55'),
    /^a.etchwave, line 11: the file is damaged/,
  ],
  [
    'with a stray word',
    text.replace('"epsR": 2.55', '"epsR": abc'),
    /^a.etchwave, line 10: the file is damaged/,
  ],
  ['empty', '', /is empty/],
  ['of another kind', '{"name": "x"}', /not an Etchwave project/],
  ['from the future', text.replace('"version": 1', '"version": 7'), /a newer Etchwave wrote this \(format 7/],
  [
    'with a value out of range',
    text.replace('"epsR": 2.55', '"epsR": 0.5'),
    /substrates\[0\].epsR: Too small/,
  ],
  ['with a key missing', text.replace('"epsR": 2.55,', ''), /substrates\[0\].epsR: is missing/],
  [
    'with an unknown key',
    text.replace('"epsR"', '"colour": 1, "epsR"'),
    /substrates\[0\]: Unrecognized key: "colour"/,
  ],
  [
    'that refers to nothing',
    text.replace(/"substrateId": "[^"]*"/, '"substrateId": "gone"'),
    /designs\[0\].substrateId: nothing has the id “gone”/,
  ],
  ['with two parts of one name', text.replace('"TL2"', '"TL1"'), /two elements are called TL1/],
  ['with a short row of data', text.replace('[5000000000, ', '['), /network.s\[1\]: needs 9 numbers, not 8/],
  [
    'with two inputs',
    text.replace('"supply", "ground"', '"input", "ground"'),
    /pins: exactly one pin must be the input/,
  ],
])('a project %s is refused with the cause', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('every example opens, and its designs meet their specs with no warning but of a diode’s missing data and an amplifier’s ground', () => {
  const findings = examples
    .map(exampleProject)
    .flatMap((project) => project.designs.flatMap((design) => build(project, design).findings));
  expect(
    findings.filter(
      ({ severity, message }) =>
        severity !== 'note' && !/ground pads and ties|(MA27V11|BAP50-02).* assumed/.test(message),
    ),
  ).toEqual([]);
});
