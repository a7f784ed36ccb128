import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { analyseArray } from '../../core/antennas/analyse-array.ts';
import { type ArraySpec, BROADSIDE, newArray } from '../../core/antennas/array-spec.ts';
import type { Sources } from '../../core/antennas/radiator.ts';
import { type Vector, vectorAt } from '../../core/antennas/vectors.ts';
import type { Wires } from '../../core/antennas/wires/wire-forms.ts';
import { SPEED_OF_LIGHT } from '../../core/numerics/constants.ts';
import { powerDb, toRadians } from '../../core/numerics/scalar.ts';

/** The wavelength is one metre. */
export const UNIT_HZ = SPEED_OF_LIGHT;

export function toward(thetaDeg: number, phiDeg: number): Vector {
  const [theta, phi] = [toRadians(thetaDeg), toRadians(phiDeg)];
  return [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
}

/** The sources' fields summed one by one, at `UNIT_HZ`. */
export function powerToward(groups: readonly Sources[], [x, y, z]: Vector): number {
  const [total, own] = [[0, 0, 0, 0, 0, 0], new Float64Array(6)];
  for (const { element, positions, weights } of groups) {
    let [re, im] = [0, 0];
    for (let n = 0; n < weights.length / 2; n++) {
      const phase =
        2 * Math.PI * (x * positions[3 * n] + y * positions[3 * n + 1] + z * positions[3 * n + 2]);
      re += weights[2 * n] * Math.cos(phase) - weights[2 * n + 1] * Math.sin(phase);
      im += weights[2 * n] * Math.sin(phase) + weights[2 * n + 1] * Math.cos(phase);
    }
    element.field(x, y, z, own);
    for (const at of [0, 2, 4]) {
      total[at] += re * own[at] - im * own[at + 1];
      total[at + 1] += re * own[at + 1] + im * own[at];
    }
  }
  return total.reduce((sum, part) => sum + part * part, 0);
}

/** Unit waves whose phases aim at a direction. */
export function steeredWaves({ positions }: Wires, aim: Vector): Float64Array {
  return Float64Array.from({ length: (2 * positions.length) / 3 }, (_, at) => {
    const phase = -2 * Math.PI * aim.reduce((sum, part, i) => sum + part * positions[3 * (at >> 1) + i], 0);
    return at % 2 === 0 ? Math.cos(phase) : Math.sin(phase);
  });
}

/** What nec2c prints for a deck of cards. */
export function runNec(cards: readonly string[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'nec-'));
  try {
    writeFileSync(join(folder, 'in'), ['CE', ...cards, 'EN', ''].join('\n'));
    const run = spawnSync('nec2c', ['-i', 'in', '-o', 'out'], { cwd: folder, encoding: 'utf8' });
    if (run.status !== 0) throw new Error(`nec2c failed:\n${run.stderr}`);
    return readFileSync(join(folder, 'out'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Dipoles or rods, each with a generator of `feedOhm`. */
function necCards(
  { positions, axis, lengthM, thicknessM, form, feedOhm }: Wires,
  waves: Float64Array,
): string[] {
  const isRod = form === 'rod';
  // NEC's segments must stay longer than the wire is thick.
  const half = Math.min(10, Math.floor(lengthM / thicknessM / (isRod ? 1 : 2)));
  const [segments, fed] = isRod ? [half, 1] : [2 * half + 1, half + 1];
  const tags = Array.from({ length: positions.length / 3 }, (_, wire) => wire + 1);
  const end = (tag: number, share: number) =>
    axis.map((part, i) => (positions[3 * tag - 3 + i] + share * lengthM * part).toFixed(6)).join(' ');
  const volts = (at: number) => (2 * Math.sqrt(2 * feedOhm) * waves[at]).toFixed(6);
  return [
    ...tags.map(
      (tag) =>
        `GW ${tag} ${segments} ${end(tag, isRod ? 0 : -0.5)} ${end(tag, isRod ? 1 : 0.5)} ${(thicknessM / 2).toFixed(7)}`,
    ),
    ...(isRod ? ['GE 1', 'GN 1'] : ['GE 0']),
    'EK',
    // Interactions are not approximated within 100 wavelengths.
    'KH 0 0 0 0 100',
    `FR 0 1 0 0 ${UNIT_HZ / 1e6}`,
    ...tags.map((tag) => `LD 4 ${tag} ${fed} ${fed} ${feedOhm} 0`),
    ...tags.map((tag) => `EX 0 ${tag} ${fed} 0 ${volts(2 * tag - 2)} ${volts(2 * tag - 1)}`),
  ];
}

/** Dipoles along y, or rods, as a project holds them. */
function arrayOf(
  { positions, form, lengthM, thicknessM, feedOhm }: Wires,
  thetaDeg: number,
  phiDeg: number,
): ArraySpec {
  const [kind, nominalM] =
    lengthM > 0.75 ? (['full-wave-dipole', 1] as const) : (['half-wave-dipole', 0.5] as const);
  return {
    ...newArray('a', 'Wires', UNIT_HZ),
    geometry: {
      kind: 'list',
      points: Array.from({ length: positions.length / 3 }, (_, n) => [...vectorAt(positions, n)]),
    },
    element: form === 'rod' ? { kind: 'rod', heightM: lengthM, thicknessM } : { kind, axisDeg: 90 },
    coupling: { kind: 'wires', thicknessM, lengthShare: lengthM / nominalM, feedOhm },
    excitation: { ...BROADSIDE, steering: { kind: 'angle', thetaDeg, phiDeg } },
  };
}

/**
 * Realised gain against nec2c's: over the sphere at 5°, and at 0.25° on both coordinate lines through the aim, within
 * 20° of it. `patternDb` is the greatest difference wherever either pattern is above −15 dB.
 */
export function againstNec(wires: Wires, thetaDeg: number, phiDeg: number) {
  const waves = steeredWaves(wires, toward(thetaDeg, phiDeg));
  const sentW = waves.length / 2;
  const { field, realisedGainDbi, directivityDbi } = analyseArray(arrayOf(wires, thetaDeg, phiDeg));
  const output = runNec([
    ...necCards(wires, waves),
    'RP 0 37 72 1000 0 0 5 5',
    `RP 0 161 1 1000 ${thetaDeg - 20} ${phiDeg} 0.25 0`,
    `RP 0 1 161 1000 ${thetaDeg} ${phiDeg - 20} 0 0.25`,
  ]);
  const [sphere, ...cuts] = output
    .split('RADIATION PATTERNS')
    .slice(1)
    .map((block) =>
      block
        .split('\n')
        .map((line) => line.trim().split(/\s+/).map(Number))
        .filter((row) => row.length >= 11 && Number.isFinite(row[0]))
        .map((row) => {
          const direction = toward(row[0], row[1]);
          // Peak volts at 1 m: the gain is |r·E|² / 60 Ω·P.
          const theirs = (row[row.length - 4] ** 2 + row[row.length - 2] ** 2) / (59.96 * sentW);
          return {
            direction,
            theirs: powerDb(theirs),
            ours: field.dbi(field.power(direction)) + realisedGainDbi - directivityDbi,
          };
        }),
    );
  type Row = (typeof sphere)[number];
  const peak = (rows: Row[], whose: 'ours' | 'theirs') =>
    rows.reduce((a, b) => (b[whose] > a[whose] ? b : a));
  const all = [...sphere, ...cuts.flat()];
  const top = peak(all, 'theirs').theirs;
  const shifts = cuts.map((cut) => {
    // A cut along the crest of a fan beam has no peak to compare.
    if (cut.every(({ theirs }) => theirs > peak(cut, 'theirs').theirs - 0.5)) return 0;
    const [a, b] = [peak(cut, 'ours').direction, peak(cut, 'theirs').direction];
    return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) / toRadians(1);
  });
  const strong = all.filter(({ ours, theirs }) => Math.max(ours, theirs) > top - 15);
  return {
    gainDb: Math.abs(peak(all, 'ours').ours - top),
    directionDeg: Math.max(...shifts),
    patternDb: Math.max(...strong.map(({ ours, theirs }) => Math.abs(ours - theirs))),
  };
}

const grid = (columns: number, rows: number, dx: number, dy: number): Float64Array =>
  Float64Array.from({ length: 3 * columns * rows }, (_, at) => {
    const n = Math.floor(at / 3);
    return [(n % columns) * dx, Math.floor(n / columns) * dy, 0][at % 3];
  });

const dipoles = { axis: [0, 1, 0], lengthM: 0.48, thicknessM: 0.002, form: 'dipole', feedOhm: 50 } as const;
const rods = { axis: [0, 0, 1], lengthM: 0.24, thicknessM: 0.004, form: 'rod', feedOhm: 50 } as const;

/** Each with θ and φ of a broadside beam and of a scanned one. */
export const WIRE_ARRAYS: [name: string, wires: Wires, aims: [number, number][]][] = [
  [
    '8 dipoles side by side',
    { ...dipoles, positions: grid(8, 1, 0.5, 0) },
    [
      [0, 0],
      [45, 0],
    ],
  ],
  [
    '6 dipoles a quarter wave apart',
    { ...dipoles, positions: grid(6, 1, 0.25, 0) },
    [
      [0, 0],
      [30, 0],
    ],
  ],
  [
    '5 collinear dipoles',
    { ...dipoles, positions: grid(1, 5, 0, 0.55) },
    [
      [0, 90],
      [30, 90],
    ],
  ],
  [
    '4 × 3 dipoles',
    { ...dipoles, positions: grid(4, 3, 0.5, 0.6) },
    [
      [0, 0],
      [40, 30],
    ],
  ],
  [
    '4 full-wave dipoles',
    { ...dipoles, lengthM: 0.95, feedOhm: 600, positions: grid(4, 1, 0.5, 0) },
    [
      [0, 0],
      [35, 0],
    ],
  ],
  [
    '3 × 3 rods',
    { ...rods, positions: grid(3, 3, 0.4, 0.4) },
    [
      [90, 0],
      [60, 30],
    ],
  ],
  [
    '4 thick rods',
    { ...rods, lengthM: 0.2242, thicknessM: 0.0438, positions: grid(4, 1, 0.5254, 0) },
    [
      [90, 90],
      [90, 54.4],
    ],
  ],
];
