import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { isMatch } from '../../../core/canvas/circuit-design.ts';
import { boundsOf } from '../../../core/geometry/plane.ts';
import { sealOf } from '../../../core/matching/solved-seal.ts';
import { contextOf } from '../../../core/project/boards.ts';
import { build } from '../../../core/project/builds.ts';
import { newCircuit } from '../../../core/project/circuits.ts';
import { generate } from '../../../core/project/generated.ts';
import { emptyProject, type Project } from '../../../core/project/project.ts';
import { writeProjectFile } from '../../../core/project/project-file.ts';
import { designReport } from '../../../core/report/report.ts';
import { etchwave } from '../../support/command-line.ts';
import { exampleNamed } from '../../support/examples.ts';

const [frontEnd, amplifier, arrays] = ['front-end', 'mga-83563', 'wlan-arrays'].map(exampleNamed);
const [match] = amplifier.designs.filter(isMatch);
const strict = { ...amplifier, designs: [{ ...match, spec: { ...match.spec, returnLossDb: 50 } }] };

const wordsOf = (html: string): string =>
  html
    .replace(/<style>.*<\/style>/s, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

const folder = mkdtempSync(join(tmpdir(), 'etchwave-report-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a project’s report has a chapter for each item, tells its progress, and refers to nothing outside', () => {
  const shares: number[] = [];
  const { html, items, misses } = designReport(frontEnd, {}, (share) => shares.push(share));
  const names = [...frontEnd.designs, ...frontEnd.arrays, ...frontEnd.chains].map(({ name }) => name);
  expect(items.map(({ name }) => name)).toEqual(names);
  expect(shares).toEqual(names.map((_, index) => (index + 1) / names.length));
  expect(misses).toEqual([]);
  for (const title of ['Smith chart', 'Artwork', 'Budget', 'Level diagram', 'Rate against range'])
    expect(html).toContain(`<h3>${title}</h3>`);
  // Friis: 20 log(4π · 2 m / 57.103 mm).
  expect(wordsOf(html)).toContain('Path loss 52.87 dB');
  expect(html).not.toMatch(/<script|<link|<img|src=|url\(|@import|href="[^#]|NaN|Infinity|undefined/);
  for (const [, anchor] of html.matchAll(/href="#([^"]*)"/g)) expect(html).toContain(`id="${anchor}"`);
});

test('an array’s report has its figures, cut and map', () => {
  const [{ id }] = arrays.arrays.filter(({ name }) => name.includes('Chebyshev'));
  const { html, items } = designReport(arrays, { topic: { collection: 'arrays', id } });
  expect(items).toHaveLength(1);
  expect(wordsOf(html)).toMatch(/Cut through the beam.*u–v map.*Highest sidelobe −30.00 dB/);
});

test('a generated design is judged by its generator’s merits, with its choices and sizes', () => {
  const order = { kind: 'wilkinson', substrateId: match.substrateId, frequencyHz: 5.25e9 };
  const { project, design } = generate(amplifier, order);
  const { html, specsMet, specsMissed } = designReport(project, {
    topic: { collection: 'designs', id: design.id },
  });
  expect([specsMet > 1, specsMissed]).toEqual([true, 0]);
  expect(wordsOf(html)).toMatch(/Isolation −[\d.]+ dB at most.*Generated for.*Tuned sizes.*Resistor/);
  // It does not use the amplifier.
  expect(html).not.toContain(amplifier.components[0].source.slice(-20));
});

test('a link’s sources reach through its chains and their designs', () => {
  const [{ id }] = frontEnd.chains.filter(({ kind }) => kind === 'link');
  const { html } = designReport(frontEnd, { topic: { collection: 'chains', id } });
  for (const { name } of [frontEnd.substrates[0], amplifier.components[0]])
    expect(html).toContain(`<h4>${name}</h4>`);
});

test('artwork is on paper at the scale that its caption gives', () => {
  const { html } = designReport(amplifier);
  const { left, right } = boundsOf(build(amplifier, match).layout.artwork.outline);
  const scale = /Scale ([\d.]+):1/.exec(html)?.[1];
  const [paperMm, units] =
    /class="board" width="([\d.]+)mm"[^>]*viewBox="\S+ \S+ (\S+)/.exec(html)?.slice(1) ?? [];
  const outline = /class="laminate" d="([^"]*)"/.exec(html)?.[1] ?? '';
  const xs = [...outline.matchAll(/[ML](\S+) /g)].map(([, x]) => Number(x));
  expect(units).toBe(paperMm);
  expect(html).toContain(`transform="scale(${scale} -${scale})`);
  expect(Math.max(...xs) - Math.min(...xs)).toBeCloseTo(1e3 * (right - left), 3);
});

test('in mil, every length is restated, and names, sources and drawings are not', () => {
  const name = 'R&D at 30 mm';
  const project = {
    ...amplifier,
    process: { ...amplifier.process, minGapM: 2.54e-3 },
    designs: [{ ...match, name }],
  };
  const [mm, mil] = (['mm', 'mil'] as const).map((lengths) => designReport(project, { lengths }));
  const [words, sources] = wordsOf(mil.html).split('What the figures rest on');
  expect(words).toMatch(/Laminate TLX-8 0.508 mm .*Height 20 mil.*Least gap 100 mil/);
  expect(words.replaceAll('R&#38;D at 30 mm', '').replaceAll('TLX-8 0.508 mm', '')).not.toMatch(/\bmm\b/);
  expect(mil.misses).toContainEqual(expect.stringMatching(/^R&D at 30 mm: .* 100 mil/));
  expect(wordsOf(mm.html)).toContain(sources);
  expect(mil.html.match(/<[^>]*>/g)).toEqual(mm.html.match(/<[^>]*>/g));
  const [{ id, params }] = match.input.filter(({ params }) => 'lengthM' in params);
  const inTable = new RegExp(` ${id} .*? L ([\\d.]+),`).exec(words.split('Dimensions')[1])?.[1];
  expect((Number(inTable) * 25.4e-6) / Number(params.lengthM)).toBeCloseTo(1, 3);
});

test('a spec on noise is missed where there is no noise data', () => {
  const design = { ...match, spec: { ...match.spec, maxNoiseFigureDb: 9 } };
  expect(designReport({ ...amplifier, designs: [design] })).toMatchObject({
    specsMissed: 1,
    misses: [expect.stringContaining('has no noise data')],
  });
});

test('a layout that was corrected to its spec is told apart from one that the model passes', () => {
  const [design] = strict.designs;
  const seal = sealOf(design, contextOf(strict, design));
  expect(designReport({ ...strict, designs: [{ ...design, seal }] })).toMatchObject({
    items: [{ standing: 'corrected' }],
    specsMissed: 0,
    misses: [],
  });
});

test('what cannot be worked out keeps its chapter, with the reason', () => {
  const [chain] = frontEnd.chains.filter((item) => item.kind === 'receive');
  const { html, items, notWorkedOut, misses } = designReport({
    ...amplifier,
    designs: [
      { ...match, band: { lowHz: 20e9, highHz: 21e9 } },
      newCircuit(amplifier, 'Blank', match.substrateId, match.band),
    ],
    chains: chain.kind === 'link' ? [] : [{ ...chain, stages: [] }],
  });
  expect(items.map(({ standing }) => standing)).toEqual(['unworked', 'unjudged', 'unworked']);
  expect(notWorkedOut).toBe(2);
  expect(misses[0]).toMatch(/MGA-83563.*4\.8/);
  expect(wordsOf(html)).toMatch(/Why it cannot be worked out.*Substrate.*has no port yet.*no copper yet/);
  expect(() => designReport(emptyProject())).toThrow('no design, array or chain');
});

test('no name, source or description becomes markup', () => {
  const odd = `</title></svg><b id="x">'&amp;`;
  const renamed: Project = JSON.parse(JSON.stringify(frontEnd), (key, value) =>
    ['name', 'state', 'source', 'description'].includes(key) && typeof value === 'string'
      ? value + odd
      : value,
  );
  const tagsOf = (project: Project): string[] => designReport(project).html.match(/<\/?\w+/g) ?? [];
  const { html } = designReport(renamed);
  expect(html.match(/<\/?\w+/g)).toEqual(tagsOf(frontEnd));
  expect(html).toContain('&#60;b id=&#34;x&#34;&#62;&#39;&#38;amp;');
  expect(html).not.toContain('id="x"');
});

test('the command writes the report, and ends with 2 where a spec is missed', () => {
  writeFileSync(join(folder, 'met.etchwave'), writeProjectFile(amplifier));
  writeFileSync(join(folder, 'missed.etchwave'), writeProjectFile(strict));
  const flags = ['--design', match.name, '--lengths', 'mil', '--out', 'a.html'];
  expect(etchwave(folder, 'report', 'met.etchwave', ...flags).status).toBe(0);
  expect(wordsOf(readFileSync(join(folder, 'a.html'), 'utf8'))).toContain('Height 20 mil');
  const missed = etchwave(folder, 'report', 'missed.etchwave', '--out', 'b.html', '--json');
  expect(missed.status).toBe(2);
  expect(missed.json()).toMatchObject({ specsMet: 1, specsMissed: 2, items: [{ standing: 'missed' }] });
  expect(wordsOf(readFileSync(join(folder, 'b.html'), 'utf8'))).toContain('at most −50 dB ✕ Missed');

  const both = etchwave(folder, 'report', 'met.etchwave', '--design', 'a', '--array', 'b', '--out', 'c.html');
  expect(both).toMatchObject({ status: 1, stderr: expect.stringContaining('at most one of') });
  expect(existsSync(join(folder, 'c.html'))).toBe(false);
});
