import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onCopperFrom } from '../../../cli/cosimulate.ts';
import { readNetworkFile } from '../../../core/networks/read-network-file.ts';
import { renormalise } from '../../../core/networks/renormalise.ts';
import { writeTouchstone } from '../../../core/networks/touchstone/write.ts';
import { complex } from '../../../core/numerics/complex.ts';
import { writeProjectFile } from '../../../core/project/project-file.ts';
import { worstDifference } from '../../support/boards.ts';
import { etchwave } from '../../support/command-line.ts';
import { between, bothWays } from '../../support/cosimulation.ts';
import { generated } from '../../support/generators.ts';
import { scratchFolder } from '../shell/scratch.ts';

const drawing = between((on, from) => on.append(from, 'capacitor', { size: '1206' }));
const project = writeProjectFile(drawing.project);
const networkIn = (folder: string, name: string) =>
  readNetworkFile(readFileSync(join(folder, name)), name).network;

test('match --em brings the MGA-83563 to −15 dB at both ports on its solved copper, and keeps its gain', () => {
  const folder = scratchFolder({});
  const flags = [
    '--band',
    '5.15GHz:5.35GHz',
    '--substrate',
    'TLX-8 0.508mm',
    '--em',
    '--out',
    'pa.etchwave',
    '--json',
  ];
  const { status, json } = etchwave(folder, 'match', 'MGA-83563', ...flags);
  const { meetsSpec, worstS11Db, worstS22Db, minGainDb, warnings, notes } = json();
  expect([status, meetsSpec]).toEqual([0, true]);
  expect(Math.max(worstS11Db, worstS22Db)).toBeLessThan(-15);
  expect(minGainDb).toBeGreaterThan(15);
  expect([...warnings, ...notes].join()).not.toMatch(/oscillate|circuit model/);
  expect(etchwave(folder, 'export', 'pa.etchwave', '--formats', 'gerber', '--out', 'fab').status).toBe(0);
});

test('simulate gives the same with --em as with that copper from a file in other references', async () => {
  const { copper, response } = await bothWays(drawing, 5.25e9);
  const file = writeTouchstone(renormalise(copper, new Array(3).fill(complex(75))));
  const folder = scratchFolder({ 'c.etchwave': project, 'copper.s3p': file });
  const run = (...flags: string[]) => etchwave(folder, 'simulate', 'c.etchwave', ...flags).status;
  expect(run('--copper', 'copper.s3p', '--out', 'joined.s2p')).toBe(0);
  expect(run('--em', '--sweep', '5.25GHz:5.25GHz:1', '--out', 'solved.s2p')).toBe(0);
  for (const name of ['joined.s2p', 'solved.s2p'])
    expect(worstDifference(networkIn(folder, name), response)).toBeLessThan(1e-6);
});

test('a generated design is judged on copper from a file, or is said not to be', () => {
  const { project, design } = generated('tee');
  const judgedOn = (...gigahertz: number[]) => {
    // Every port reflects all that it is given.
    const rows = gigahertz.map((at) => `${at} 1 0 0 0 0 0\n0 0 1 0 0 0\n0 0 0 0 1 0\n`);
    const folder = scratchFolder({ 'copper.s3p': `# GHz S RI\n${rows.join('')}` });
    return onCopperFrom(join(folder, 'copper.s3p'), project, design);
  };
  expect(judgedOn(5.15, 5.35).verdict?.findings).toContainEqual(
    expect.objectContaining({ severity: 'error' }),
  );
  const short = judgedOn(5.2, 5.3);
  expect([short.verdict, short.warnings.at(-1)]).toEqual([undefined, expect.stringContaining('not judged')]);
});

test('correct writes the project, and lists what it changed', () => {
  const folder = scratchFolder({ 'c.etchwave': project });
  const { status, json } = etchwave(folder, 'correct', 'c.etchwave', '--out', 'd.etchwave', '--json');
  const { meetsSpec, miss, before, changes } = json();
  expect([status, meetsSpec]).toEqual([0, true]);
  expect(miss).toBeLessThan(before.miss);
  const [{ parts }] = JSON.parse(readFileSync(join(folder, 'd.etchwave'), 'utf8')).designs;
  const [{ id, key, after }] = changes;
  expect(parts.find((part) => part.id === id).params[key]).toBe(after);
});

test.each([
  [
    ['--copper', 'two.s2p'],
    /two\.s2p: the design’s copper has 3 ports \(P1, P2, C1\), and the network has 2/,
  ],
  [['--mesh', 'fine'], /add --em/],
])('simulate %j is refused', (flags, cause) => {
  const folder = scratchFolder({ 'c.etchwave': project, 'two.s2p': '# GHz S MA\n5 0 0 1 0 1 0 0 0' });
  const { status, stderr } = etchwave(folder, 'simulate', 'c.etchwave', ...flags, '--out', 'out.s2p');
  expect([status, existsSync(join(folder, 'out.s2p'))]).toEqual([1, false]);
  expect(stderr).toMatch(cause);
});
