import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import * as etchwave from '../../../api/index.ts';
import { root } from '../../../scripts/project.js';

const { budget, example, generate, link, openProject, pattern, readNetwork, report, saveProject, simulate } =
  etchwave;

test('the manual’s example runs against the built package, and its types hold', () => {
  const folder = mkdtempSync(join(tmpdir(), 'etchwave-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules', 'etchwave'), 'junction');
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(join(root, 'docs/library.md'), 'utf8'));
  writeFileSync(join(folder, 'main.mjs'), code);
  const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  expect(Number(/S11 is (\S+) dB/.exec(node('main.mjs'))[1])).toBeLessThan(-15);
  expect(readdirSync(folder)).toEqual(
    expect.arrayContaining(['pa.etchwave', expect.stringMatching(/\.dxf$/)]),
  );
  expect(readFileSync(join(folder, 'pa.html'), 'utf8')).toMatch(/<style>.*\.board.*<td>20 mil</s);

  writeFileSync(
    join(folder, 'typed.mts'),
    "import { budget, example, report } from 'etchwave';\n// @ts-expect-error: no such unit\nreport(example(''), { lengths: 'in' });\n// @ts-expect-error: it may be unknown\nexport const figure: number = budget(example('')).noiseFigureDb;\n",
  );
  expect(
    node(
      join(root, 'node_modules/typescript/bin/tsc'),
      ...'--noEmit --strict --module nodenext --lib es2023 typed.mts'.split(' '),
    ),
  ).toBe('');
});

test('it exports just these', () => {
  expect(Object.keys(etchwave).sort().join(' ')).toBe(
    'budget example fabricate generate link match openProject pattern readNetwork report saveProject simulate',
  );
});

test('a file’s S21 is in row 2 and column 1', () => {
  const { network } = readNetwork({
    name: 'a.s2p',
    bytes: new TextEncoder().encode('# RI\n1 0 0 10 0 .01 0 0 0\n'),
  });
  expect(network).toEqual({
    frequencyHz: [1e9],
    referenceOhm: [
      [50, 0],
      [50, 0],
    ],
    s: [
      [
        [
          [0, 0],
          [0.01, 0],
        ],
        [
          [10, 0],
          [0, 0],
        ],
      ],
    ],
  });
});

test('an ideal Wilkinson is saved, opened and simulated to −j/√2', () => {
  const made = generate({
    kind: 'wilkinson',
    frequencyHz: 2e9,
    substrate: 'FR-4 1.6mm',
    choices: { build: 'ideal' },
  });
  const { network } = simulate(openProject({ name: 'w.etchwave', bytes: saveProject(made) }), {
    band: { lowHz: 2e9, highHz: 2e9 },
  });
  expect(network.s[0][1][0]).toEqual([expect.closeTo(0, 9), expect.closeTo(-Math.SQRT1_2, 9)]);
});

test('a sweep beyond the range of a model says so', () => {
  const made = generate({ kind: 'tee', frequencyHz: 2e9, substrate: 'FR-4 1.6mm' });
  const warningsAt = (hertz: number) =>
    simulate(made, { band: { lowHz: hertz, highHz: hertz } }).findings.filter(
      ({ severity }) => severity === 'warning',
    );
  expect(warningsAt(80e9).length).toBeGreaterThan(warningsAt(2e9).length);
});

test('arrays, chains and links give the worked example’s figures', () => {
  const eight = pattern(example('wlan-arrays'), { array: 'chebyshev' });
  expect([eight.directivityDbi, eight.realisedGainDbiAt(0, 0), eight.sidelobeDb]).toEqual(
    [8.282, 8.282, -30].map((db) => expect.closeTo(db, 2)),
  );
  const radio = example('front-end');
  expect(budget(radio, { chain: 'Receiver' })).toMatchObject({
    noiseFigureDb: expect.closeTo(10.95, 2),
    iip3Dbm: null,
  });
  expect(link(radio).rateMbps).toBe(54);
});

test('a report is of the item that is named, and lists what it misses', () => {
  const file = JSON.parse(new TextDecoder().decode(saveProject(example('front-end'))));
  const far = file.chains.find(({ kind }) => kind === 'link');
  far.distanceM = 30e3;
  const radio = openProject({ name: 'far.etchwave', bytes: new TextEncoder().encode(JSON.stringify(file)) });
  expect(report(radio, { link: far.id })).toMatchObject({
    title: far.name,
    // Friis: 20 log(4π · 30 km / 57.103 mm).
    html: expect.stringContaining('136.39 dB'),
    items: [{ name: far.name, standing: 'missed' }],
    specsMissed: 1,
    misses: [expect.stringContaining(`${far.name}: `)],
  });
});

test.each<[() => unknown, RegExp]>([
  [() => budget(example('front-end')), /name a chain; the project has “Receiver”/],
  [() => report(example('front-end'), { link: 'Receiver' }), /no link “Receiver”/],
  [() => report(example('front-end'), { chain: 'Receiver', array: 'a' }), /at most one/],
  [() => report(example('whip'), { lengths: 'in' }), /mm or mil/],
  [() => simulate({ ...example('mga-83563') }), /not a project/],
  [() => simulate(example('mga-83563'), { band: { lowHz: 1e9, highHz: 2e9 } }), /MGA-83563/],
  [
    () => generate({ kind: 'wilkinson', frequencyHz: Number.NaN, substrate: 'FR-4 1.6mm' }),
    /1 kHz to 1000 GHz/,
  ],
  [
    () => generate({ kind: 'wilkinson', frequencyHz: 1e9, substrate: 'FR-4 1.6mm', choices: { colour: 1 } }),
    /colour/,
  ],
])('bad input is an InputError: %#', (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
  );
});
