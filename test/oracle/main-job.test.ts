import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { etchwave } from '../support/command-line.ts';
import { hasExportJudges, judgeExport } from '../support/fabrication.ts';
import { askPython, hasPythonModule, hasReferenceData, referencePath } from '../support/judges.ts';

const folder = mkdtempSync(join(tmpdir(), 'etchwave-job-'));
const run = (line: string, ...more: string[]) => etchwave(folder, ...line.split(' '), ...more);
const textOf = (name: string) => readFileSync(join(folder, name), 'utf8');
const BAND = '--band 5.15GHz:5.35GHz';
const TLX = '--substrate TLX-8 --h 0.508mm';

beforeAll(() => {
  copyFileSync(new URL('../fixtures/MGA-83563.s2p', import.meta.url), join(folder, 'amp.s2p'));
  expect(run(`match amp.s2p ${BAND} ${TLX} --out pa.etchwave`).status).toBe(0);
});
afterAll(() => rmSync(folder, { recursive: true }));

test.skipIf(!hasPythonModule('skrf'))(
  'scikit-rf finds the matched board’s Touchstone file within the spec over the whole band',
  () => {
    expect(run('simulate pa.etchwave --sweep 5.15GHz:5.35GHz:201 --out pa.s2p').status).toBe(0);
    const [{ s }] = askPython('read_touchstone.py', [{ name: 'pa.s2p', text: textOf('pa.s2p') }]);
    const decibels = (entry: number) =>
      Array.from(
        { length: 201 },
        (_, i) => 20 * Math.log10(Math.hypot(s[8 * i + 2 * entry], s[8 * i + 2 * entry + 1])),
      );
    expect(Math.max(...decibels(0), ...decibels(3))).toBeLessThanOrEqual(-15);
    expect(Math.min(...decibels(2))).toBeGreaterThanOrEqual(16.3);
  },
);

test.skipIf(!hasExportJudges())(
  'gerbv and ezdxf read the exported board without complaint, and agree on its copper and holes',
  () => {
    const [plain, grown] = ['0', '50um'].map((allowance) => {
      expect(run(`export pa.etchwave --etch-allowance ${allowance} --out out-${allowance}`).status).toBe(0);
      const verdict = judgeExport(join(folder, `out-${allowance}`));
      expect(verdict.complaints).toEqual({ gerbv: [], ezdxf: [] });
      expect([verdict.top.strayPixels, verdict.bottom.strayPixels]).toEqual([0, 0]);
      expect(verdict.top.gerbv.area / verdict.top.ezdxf.area).toBeCloseTo(1, 1);
      expect(verdict.holes.gerbv.length).toBe(verdict.holes.ezdxf.length);
      expect(verdict.holes.gerbv.length).toBeGreaterThanOrEqual(25);
      return verdict;
    });
    expect(
      grown.top.ezdxf.bounds?.map((edge, i) =>
        Number((edge - Number(plain.top.ezdxf.bounds?.[i])).toFixed(5)),
      ),
    ).toEqual([-0.05, -0.05, 0.05, 0.05]);
    expect([grown.holes.ezdxf, grown.outline.ezdxf]).toEqual([plain.holes.ezdxf, plain.outline.ezdxf]);
  },
);

test('a missed spec is written all the same, with status 2', () => {
  const result = run(`match mga83563 ${BAND} ${TLX} --gain 25 --json --out greedy.etchwave`);
  expect(result.status).toBe(2);
  expect(result.json()).toMatchObject({
    meetsSpec: false,
    warnings: [expect.stringMatching(/gain falls to/), expect.stringMatching(/ground pads and ties/)],
  });
  expect(existsSync(join(folder, 'greedy.etchwave'))).toBe(true);
});

test('line, example and pattern keep their JSON', () => {
  const line = run('line microstrip --er 2.55 --h 0.508mm --t 0 --tand 0 --f 5.25GHz --z0 50 --json').json();
  expect(Object.keys(line)).toEqual([
    'widthM',
    'z0Ohm',
    'epsEff',
    'wavelengthM',
    'lossDbPerM',
    'conductorLossDbPerM',
    'warnings',
  ]);
  expect(line.widthM).toBeCloseTo(1.424e-3, 5);
  expect(run('example wlan-arrays --out arrays.etchwave').status).toBe(0);
  expect(run('pattern arrays.etchwave --json --array', 'Four at 30 mm').json().cut.peakDeg).toBeCloseTo(
    35.6,
    1,
  );
});

test('a user’s library supplies substrates and parts by name', () => {
  copyFileSync(new URL('../fixtures/formats/library-1.json', import.meta.url), join(folder, 'mine.json'));
  const [{ name, epsR }] = JSON.parse(textOf('mine.json')).substrates;
  const { epsEff } = run(
    'line microstrip --library mine.json --f 1GHz --w 50mm --json --substrate',
    name,
  ).json();
  expect(epsEff / epsR).toBeGreaterThan(0.95);
  expect(epsEff / epsR).toBeLessThan(1);
});

describe('bad input gets one message and status 1, and nothing is written', () => {
  beforeAll(() => {
    writeFileSync(join(folder, 'notes.s2p'), 'Dear colleague,\nthe data follows tomorrow.\n');
    writeFileSync(join(folder, 'cut.etchwave'), textOf('pa.etchwave').slice(0, 2000));
  });

  test.each([
    [`match notes.s2p ${BAND} ${TLX} --out pa.etchwave`, /notes.s2p.*not.*(Touchstone|network)/i],
    [
      `match amp.s2p --band 2.4GHz:2.5GHz ${TLX} --out pa.etchwave`,
      /2.4–2.5 GHz is outside the data.*4.8–6 GHz/,
    ],
    [`match amp.s2p --band 5.35GHz:5.15GHz ${TLX} --out pa.etchwave`, /--band.*ends below its start/],
    [`match amp.s2p --band 5:6 ${TLX} --out pa.etchwave`, /--band.*needs a unit/],
    [`match MGA-72543 ${BAND} ${TLX} --out pa.etchwave`, /has no S-parameters/],
    [`match nowhere.s2p ${BAND} ${TLX} --out pa.etchwave`, /nowhere.s2p: there is no such file/],
    [
      `match amp.s2p ${BAND} ${TLX} --package SOT-343 --pins input,ground --out pa.etchwave`,
      /SOT-343 has 4 pins/,
    ],
    [`match amp.s2p ${BAND} ${TLX} --out amp.s2p`, /names the input file/],
    ['export cut.etchwave --out new', /cut.etchwave, line \d+: the file is damaged/],
    ['export amp.s2p --out new', /not an Etchwave project/],
    ['export pa.etchwave --design other --out new', /no design “other”; it has “MGA-83563 match”/],
    ['export pa.etchwave --etch-allowance -5um --out new', /must be from 0/],
    ['simulate pa.etchwave --sweep 1GHz:6GHz:11 --out new.s2p', /outside the data/],
    ['simulate pa.etchwave --out new.s1p', /name the file .s2p/],
    ['example nothing --out new', /no example “nothing”/],
  ])('%s', (line, message) => {
    const snapshot = () => [readdirSync(folder), textOf('pa.etchwave'), textOf('amp.s2p')];
    const before = snapshot();
    const { status, stdout, stderr } = run(line);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
    expect(snapshot()).toEqual(before);
  });
});

describe.skipIf(!hasReferenceData())('makers’ files', () => {
  test.each([
    ['BFU520_05V0_010mA_NF_SP.s2p', '868MHz:928MHz', 'FR-4 0.8mm'],
    ['BFP450_3V040M.s2p', '2.4GHz:2.5GHz', 'RO4003C 0.508mm'],
    ['MMG3005N_SP.s2p', '900MHz:960MHz', 'FR-4 1.6mm'],
    ['f361632c.s2p', '10GHz:10.5GHz', '5880 0.254mm'],
  ])(
    '%s is matched over %s on %s, with a warning that its pads are placeholders',
    (file, band, substrate) => {
      const result = run(
        `match --band ${band} --json --out other.etchwave`,
        referencePath(`public/touchstone/amplifiers/${file}`),
        '--substrate',
        substrate,
      );
      expect(result.json()).toMatchObject({
        meetsSpec: true,
        warnings: expect.arrayContaining([expect.stringMatching(/pads are placeholders/)]),
      });
      expect(result.status).toBe(0);
    },
  );
});
