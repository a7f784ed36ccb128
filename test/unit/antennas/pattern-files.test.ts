import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  facingForward,
  patternTableSchema,
  tableOfSolved,
} from '../../../core/antennas/patterns/pattern-table.ts';
import { readPattern } from '../../../core/antennas/patterns/read-pattern.ts';
import { tableElement } from '../../../core/antennas/patterns/table-element.ts';
import { msiText } from '../../../core/antennas/patterns/write-msi.ts';
import type { Vector } from '../../../core/antennas/vectors.ts';
import { linspace, powerDb, toDegrees, toRadians } from '../../../core/numerics/scalar.ts';
import { encodeText } from '../../../core/text/encoding.ts';
import { hasReferenceData, referencePath } from '../../support/judges.ts';
import { dbiOf, fieldOf } from '../../support/patterns.ts';
import { toward } from '../../support/wires.ts';

const read = (lines: readonly string[], frequencyHz?: number) =>
  readPattern(encodeText(lines.join('\n')), 'a.txt', { frequencyHz });
const steps = (from: number, to: number, step: number) => [...linspace(from, to, (to - from) / step + 1)];
const over = (thetas: number[], phis: number[], row: (theta: number, phi: number) => string) =>
  thetas.flatMap((theta) => phis.map((phi) => row(theta, phi)));
const sphere = (row: (theta: number, phi: number) => string) =>
  over(steps(0, 180, 10), steps(0, 350, 10), row);

/** A Hertzian dipole along x, half a wavelength along y from the origin. */
const phaseOf = ([, y]: Vector) => Math.PI * y;
function dipole(thetaDeg: number, phiDeg: number, size = 1): number[] {
  const [theta, phi, phase] = [toRadians(thetaDeg), toRadians(phiDeg), phaseOf(toward(thetaDeg, phiDeg))];
  return [Math.cos(theta) * Math.cos(phi), -Math.sin(phi)].flatMap((part) =>
    [Math.cos(phase), Math.sin(phase)].map((turn) => size * Math.sqrt(1.5) * part * turn),
  );
}
const polarOf = ([a, b, c, d]: number[], level: (size: number) => number) => [
  level(Math.hypot(a, b)),
  toDegrees(Math.atan2(b, a)),
  level(Math.hypot(c, d)),
  toDegrees(Math.atan2(d, c)),
];
const db = (size: number) => Math.max(-200, powerDb(size ** 2));
const cst = (name: string, unit: string, size: number, level: (size: number) => number) => [
  `Theta [deg.]  Phi   [deg.]  Abs(${name})[${unit}]   Abs(Theta)[${unit}]  Phase(Theta)[deg.]  Abs(Phi  )[${unit}]  Phase(Phi  )[deg.]  Ax.Ratio[dB    ]`,
  '-'.repeat(80),
  ...over(steps(-180, 170, 10), steps(-90, 90, 10), (theta, phi) => {
    const field = dipole(theta, phi, size);
    return `  ${[theta, phi, level(Math.hypot(...field)), ...polarOf(field, level), 40].join('   ')}`;
  }),
];
/** Peak volts of an isotropic radiator of one watt. */
const VOLTS = Math.sqrt(59.96);
const ffd = [
  '0 180 19',
  '0 350 36',
  'Frequencies 2',
  'Frequency 1e9',
  ...sphere(() => '1 0 0 0'),
  'Frequency 2e9',
  ...sphere((theta, phi) => dipole(theta, phi, VOLTS).join(' ')),
];

test.each([
  ['HFSS .ffd', 'two frequencies', ffd],
  ['CST', 'dBi', cst('Gain', 'dBi   ', 1, db)],
  ['CST', 'linear gain', cst('Dir.', '      ', 1, (size) => size ** 2)],
  ['CST', 'volts', cst('E   ', 'V/m   ', VOLTS / Math.SQRT2, (size) => size)],
  [
    'CSV',
    'bare fields',
    [
      'theta,phi,Etheta_re,Etheta_im,Ephi_re,Ephi_im',
      ...sphere((t, p) => [t, p, ...dipole(t, p, 40)].join()),
    ],
  ],
  [
    'CSV',
    'decimal commas',
    [
      'θ (°);φ (°);Eθ (dBi);Eθ phase;Eφ (dBi);Eφ phase',
      ...sphere((t, p) => [t, p, ...polarOf(dipole(t, p), db)].join(';').replaceAll('.', ',')),
    ],
  ],
  [
    'CSV',
    'an HFSS report',
    [
      '"Freq [GHz]","Phi [deg]","Theta [deg]","re(rETheta) [mV]","im(rETheta) [mV]","re(rEPhi) [mV]","im(rEPhi) [mV]"',
      ...sphere((t, p) => [2, p, t, ...dipole(t, p, 1000 * VOLTS)].join()),
    ],
  ],
])(
  '%s with %s gives a dipole’s field, between the nodes, at the poles and across φ = 360°',
  (format, _name, lines) => {
    const pattern = read(lines, 1.9e9);
    expect(pattern.format).toBe(format);
    expect(pattern.peakGainDbi).toBeCloseTo(powerDb(1.5), 1);
    expect(patternTableSchema.parse(JSON.parse(JSON.stringify(pattern.table)))).toEqual(pattern.table);
    for (const [theta, phi] of [
      [0, 0],
      [180, 77],
      [3, 211],
      [176, 95],
      [45, 355],
      [45, 5],
      [125, 245],
      [85, 135],
    ]) {
      const direction = toward(theta, phi);
      const exact = direction.flatMap((part, axis) =>
        [Math.cos, Math.sin].map(
          (wave) => Math.sqrt(1.5) * ((axis === 0 ? 1 : 0) - direction[0] * part) * wave(phaseOf(direction)),
        ),
      );
      expect(
        Math.hypot(...fieldOf(pattern.table, direction).map((part, at) => part - exact[at])),
      ).toBeLessThan(0.03);
    }
    expect(tableElement(pattern.table).detail).toBe(2);
  },
);

test('a phase that turns by half a cycle between nodes makes no dip', () => {
  const { table } = read([
    'theta,phi,gain (dBi),phase',
    ...sphere((theta, phi) => `${theta},${phi},0,${18 * theta}`),
  ]);
  for (const theta of steps(0, 180, 2.5)) expect(dbiOf(table, toward(theta, 33))).toBeCloseTo(0, 1);
});

test('gain over part of the sphere says what is assumed', () => {
  const { table, warnings } = read([
    'Azimuth,Elevation,Gain (dBd)',
    ...over(steps(0, 90, 10), steps(0, 180, 10), (el, az) => `${az},${el},${el / 30}`),
  ]);
  expect(dbiOf(table, toward(30, 90))).toBeCloseTo(4.15, 1);
  expect([toward(91, 90), toward(45, 270)].map((direction) => dbiOf(table, direction))).toEqual([
    -Infinity,
    -Infinity,
  ]);
  for (const words of [/2.15 dB/, /no phase/, /polarisation/, /0° to 90° only/, /every φ/, /Elevation/])
    expect(warnings.join()).toMatch(words);
});

test.each([
  [90, 0],
  [40, 130],
  [180, 0],
  [0, 0],
])('a peak at θ = %d°, φ = %d° is turned onto +z', (thetaDeg, phiDeg) => {
  const peak = toward(thetaDeg, phiDeg);
  const level = (direction: Vector) => 6 * direction.reduce((sum, part, at) => sum + part * peak[at], 0) - 1;
  const turned = facingForward(
    read(['theta phi gain(dBi)', ...sphere((t, p) => `${t} ${p} ${level(toward(t, p))}`)]).table,
  );
  for (const table of [turned, patternTableSchema.parse(facingForward(turned))]) {
    expect(dbiOf(table, [0, 0, 1])).toBeCloseTo(5, 1);
    expect(dbiOf(table, toward(60, 200))).toBeCloseTo(2, 0);
    expect(Math.hypot(...fieldOf(table, [0, 0, 1]).subarray(4))).toBeLessThan(1e-9);
  }
});

test('the field solver’s pattern keeps its fields and ends at the ground', () => {
  const [thetas, phis] = [steps(0, 90, 10), steps(0, 360, 10)];
  const part = (from: number) =>
    Float64Array.from(thetas.flatMap((t) => phis.flatMap((p) => dipole(t, p).slice(from, from + 2))));
  const figures = { peakGain: 1.5, peakTheta: 0, peakPhi: 0, acceptedShare: 1, efficiency: 0.5 };
  const table = tableOfSolved({
    theta: Float64Array.from(thetas, toRadians),
    phi: Float64Array.from(phis, toRadians),
    eTheta: part(0),
    ePhi: part(2),
    ...figures,
  });
  expect(fieldOf(table, toward(30, 90))[1]).toBeCloseTo(Math.sqrt(1.5), 2);
  expect(dbiOf(table, toward(90, 270))).toBeCloseTo(powerDb(1.5), 1);
  expect(dbiOf(table, toward(90.1, 270))).toBe(-Infinity);
});

// The beams lie on whole degrees, which is all that the format can tell.
test.each([
  ['through a beam to the right and below', [-Math.sqrt(3) / 4, -0.5, 0.75], true],
  ['through +z', toward(20, 180), false],
] as const)('an MSI file cut %s comes back', (_name, beam, isNamed) => {
  const gainDbiToward = (direction: Vector) =>
    20 * direction.reduce((sum, part, at) => sum + part * beam[at], 0) - 8;
  const text = msiText({
    name: 'Two\nlines',
    frequencyHz: 5.25e9,
    peakDbi: 12,
    gainDbiToward,
    beam: isNamed ? beam : undefined,
  });
  expect(text).toMatch(/^NAME Two lines\r\nFREQUENCY 5250\r\nGAIN 9.85 dBd/);
  expect(text).toContain(isNamed ? '\n30 0.00' : '\n20 0.00');
  const { table, peakGainDbi } = read([text]);
  expect([table.frequencyHz, peakGainDbi]).toEqual([5.25e9, expect.closeTo(12, 2)]);
  const [x, y, z] = beam;
  const onCuts: Vector[] = [beam, [-x, y, z], [z, y, -x], isNamed ? [x, -y, z] : toward(40, 90)];
  for (const direction of onCuts) expect(dbiOf(table, direction)).toBeCloseTo(gainDbiToward(direction), 1);
  const [ex, , ey] = fieldOf(table, [0, 0, 1]);
  expect(Math.abs(ex / ey)).toBeLessThan(1e-9);
});

const msi = [
  'GAIN 3 dBi',
  'HORIZONTAL 4',
  '0 0',
  '90 3',
  '180 9',
  '270 3',
  'VERTICAL 4',
  '0 0',
  '90 9',
  '180 9',
  '270 9',
];

test.each([
  [[''], /empty/],
  [['# GHz S MA R 50', '1 0.5 30'], /not a pattern from/],
  [ffd.slice(0, -1), /line 1372: the sweeps call for 19 × 36 rows of fields, but there are 683/],
  [ffd.slice(0, 688), /announces 2 frequencies, but holds 1/],
  [ffd.with(6, '1 0 x 0'), /line 7: “x” is not a number/],
  [msi.slice(0, 6), /no VERTICAL cut/],
  [msi.slice(0, -1), /line 7: the VERTICAL cut announces 4 points, but has 3/],
  [msi.with(0, 'GAIN 300 dBi'), /300 dBi is not an antenna’s/],
  [['theta,phi,gain (dBi)', ...over(steps(0, 180, 10), [0], (t, p) => `${t},${p},1`)], /a single cut/],
  [['theta,phi,gain (dBi)', '0,0,1', '10,0,'], /line 3: column “gain \(dBi\)” is empty/],
  [['theta,phi,colour', '0,0,1'], /line 1: the header names neither a gain/],
  [['NUMERICAL ELECTROMAGNETICS CODE'], /add an RP card/],
])('a faulty pattern is refused with its cause: %#', (lines, message) => {
  expect(() => read(lines)).toThrow(message);
});

describe.skipIf(!hasReferenceData())('other people’s files', () => {
  test.each([
    ['12-el-5deg.pout', 'MININEC', 14.5, 148e6, toward(90, 90)],
    ['diphalf.nout', 'NEC-2', 5.23, 298e6, toward(90, 123)],
    // The greatest |r·E|² in the file is 294.99 V², and 1 W spread evenly gives 59.96 V².
    ['exportfield_0.ffd', 'HFSS .ffd', powerDb(294.99 / 59.96), 5e9, toward(5, -85)],
    // 32° clockwise and 4° down.
    ['AMB4520R8v06_1845_M45_04T_y1.msi', 'MSI/Planet', 16.87 + 2.15, 1845e6, [-0.5286, -0.0698, 0.846]],
    ['B800A065-18-4E.pln', 'MSI/Planet', 13.6 + 2.15, 851e6, [-0.0522, -0.0698, 0.9962]],
    ['SV460-SF2SNM_0920_00T.msi', 'MSI/Planet', 15 + 2.15, 920e6, [0, 0, 1]],
    ['anonymous.msi', 'MSI/Planet', 7.69 + 2.15, 2450e6, undefined],
  ] as const)('%s has its peak gain', (name, format, dbi, frequencyHz, peak) => {
    const pattern = readPattern(readFileSync(referencePath(`public/patterns/${name}`)), name);
    expect([pattern.format, pattern.table.frequencyHz]).toEqual([format, frequencyHz]);
    expect(Math.abs(pattern.peakGainDbi - dbi)).toBeLessThan(0.01);
    const found = peak ? dbiOf(pattern.table, peak) : dbiOf(facingForward(pattern.table), [0, 0, 1]);
    expect(Math.abs(found - dbi)).toBeLessThan(0.02);
  });
});
