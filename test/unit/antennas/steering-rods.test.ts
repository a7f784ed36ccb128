import { describe, expect, test } from 'vitest';
import { analyseArray } from '../../../core/antennas/analyse-array.ts';
import { apertureOf } from '../../../core/antennas/aperture.ts';
import { type ArraySpec, newArray } from '../../../core/antennas/array-spec.ts';
import { drivenThrough, powerOf } from '../../../core/antennas/drive.ts';
import { initialWires } from '../../../core/antennas/imports.ts';
import type { TableRequest } from '../../../core/antennas/steering-table/request.ts';
import type { SteeringRow } from '../../../core/antennas/steering-table/rows.ts';
import { requestOf, type Steerable, steeringTable } from '../../../core/antennas/steering-table/table.ts';
import type { Settings } from '../../../core/circuits/controls.ts';
import { createNetwork, setEntry } from '../../../core/networks/network.ts';
import {
  abs,
  absSquared,
  add,
  type Complex,
  div,
  mul,
  polar,
  scale,
  sub,
  ZERO,
} from '../../../core/numerics/complex.ts';
import { SPEED_OF_LIGHT } from '../../../core/numerics/constants.ts';
import { applied, largestDifference } from '../../../core/numerics/matrix.ts';
import { toRadians } from '../../../core/numerics/scalar.ts';
import { feedOf, linkedTo } from '../../../core/project/arrays.ts';
import { readProjectFile, writeProjectFile } from '../../../core/project/project-file.ts';
import { steeringTableOf } from '../../../core/project/steering-tables.ts';
import { generated } from '../../support/generators.ts';
import { each, state } from '../../support/steering.ts';

const PITCH_M = 0.03;

const { project, design, response } = generated('rod-array');
const feed = feedOf(project, design.id);
const excitation = { kind: 'design', designId: design.id, input: 1 } as const;
const uncoupled: ArraySpec = {
  ...newArray('rods', 'Rods', 5.25e9),
  geometry: { kind: 'linear', count: 4, spacingM: PITCH_M },
  element: { kind: 'rod', heightM: 0.0128, thicknessM: 0.0025 },
};

function rods(request: Partial<TableRequest> = {}) {
  const channels = { firstHz: 5.18e9, stepHz: 140e6, count: 2 };
  const table = { ...requestOf(uncoupled), fromDeg: -45, toDeg: 45, stepDeg: 15, channels, ...request };
  return { ...uncoupled, excitation, coupling: initialWires(uncoupled), table };
}

/** From the codes alone, as 8-bit DACs over each range would set the board. */
function analysed({ codes, frequencyHz }: SteeringRow) {
  const settings = Object.fromEntries(
    feed.controls.map(({ name, low, high }, index) => [name, low + (high - low) * (codes[index] / 255)]),
  );
  const array = { ...rods(), shownHz: frequencyHz, excitation: { ...excitation, settings } };
  return analyseArray(array, linkedTo(project, array));
}

describe('the rod array’s table', () => {
  const shares: number[] = [];
  const { rows, columns, notes, warnings } = steeringTableOf(project, rods(), (share) => shares.push(share));

  test('finds each rod’s two controls, and reports its progress', () => {
    expect(columns.map(({ control, elements }) => `${control.name}:${elements}`).join(' ')).toBe(
      'V1:1 I1:1 V2:2 I2:2 V3:3 I3:3 V4:4 I4:4',
    );
    expect(warnings).toEqual([]);
    expect(notes).toContainEqual(expect.stringMatching(/C\(V\) curve/));
    expect(shares).toEqual(rows.map((_, index) => (index + 1) / 14));
  });

  test('each row’s codes put the beam where it says', () => {
    for (const row of rows) {
      const { cut, realisedGainDbi } = analysed(row);
      expect(cut.plane).toBe('azimuth');
      expect(cut.peakDeg).toBeCloseTo(row.beamDeg, 2);
      expect(cut.sidelobeDb).toBeCloseTo(Number(row.sidelobeDb), 2);
      expect(realisedGainDbi).toBeCloseTo(row.realisedGainDbi, 2);
      expect(Math.abs(row.beamDeg - row.angleDeg)).toBeLessThan(3);
      // One code is up to 2° of a shifter, and rounding to it leaves 2°/√12.
      expect(row.phaseErrorDeg).toBeLessThan(0.6);
    }
  });

  test('the attenuators cut the amplitude error, and one of them is all but open', () => {
    const shifters = {
      ...feed,
      name: design.name,
      controls: feed.controls.filter(({ name }) => name.startsWith('V')),
    };
    const mean = (all: readonly SteeringRow[]): number =>
      all.reduce((sum, row) => sum + row.amplitudeErrorDb, 0) / all.length;
    expect(mean(rows)).toBeLessThan(mean(steeringTable(rods(), {}, shifters).rows) / 5);
    for (const { codes } of rows)
      expect(Math.min(...codes.filter((_, index) => index % 2 === 1))).toBeLessThanOrEqual(1);
  });

  test('with the coupling undone, the currents have the phases of a plane wave and one size', () => {
    for (const row of steeringTableOf(project, rods({ undoesCoupling: true, channels: undefined })).rows) {
      const { setting, drive } = analysed(row);
      const currents = applied(setting.shown.coupled?.modes ?? new Float64Array(), drive.sent);
      const step = polar(
        1,
        (-2 * Math.PI * PITCH_M * row.frequencyHz * Math.sin(toRadians(row.angleDeg))) / SPEED_OF_LIGHT,
      );
      for (const rod of [1, 2, 3])
        expect(abs(sub(div(currents[rod], currents[rod - 1]), step))).toBeLessThan(0.035);
      expect(Math.abs(row.beamDeg - row.angleDeg)).toBeLessThan(0.3);
    }
  });
});

test('behind a junction that isolates nothing, the states are the best of all 4096', () => {
  const junction: Steerable = {
    name: 'Junction',
    ports: 5,
    controls: each(4, (rod) => state(`S${rod}`, 3)),
    response(hertz, settings) {
      const network = createNetwork(5, Float64Array.of(hertz));
      const paths = each(4, (rod) => polar(0.9, (-Math.PI * settings[`S${rod}`]) / 4));
      for (const [row, path] of paths.entries()) {
        setEntry(network, 0, row + 1, 0, scale(path, 0.5));
        setEntry(network, 0, 0, row + 1, scale(path, 0.5));
        for (const [column, other] of paths.entries())
          setEntry(network, 0, row + 1, column + 1, scale(mul(path, other), row === column ? -0.75 : 0.25));
      }
      return network;
    },
  };
  const array = rods({ fromDeg: -60, toDeg: 60, stepDeg: 5, channels: undefined });
  const aperture = apertureOf(array, {}, 5.25e9);
  const sent = (settings: Settings) => drivenThrough(aperture, junction.response(5.25e9, settings), 1).sent;
  const all = each(4096, (states) =>
    sent(Object.fromEntries(each(4, (rod) => [`S${rod}`, (states >> (3 * rod)) & 7]))),
  );
  for (const { angleDeg, settings } of steeringTable(array, {}, junction).rows) {
    const step = (2 * Math.PI * PITCH_M * Math.sin(toRadians(angleDeg))) / aperture.wavelengthM;
    const inShape = (waves: readonly Complex[]): number =>
      absSquared(waves.reduce((sum, wave, rod) => add(sum, mul(wave, polar(0.5, rod * step))), ZERO)) /
      powerOf(waves);
    // The price on loss may tip a near tie.
    expect(Math.max(...all.map(inShape)) - inShape(sent(settings))).toBeLessThan(1e-4);
  }
});

test('a feed that is solved once and then tuned equals the whole netlist', () => {
  const settings = { V1: 3.3, V3: 9, I2: 2e-5 };
  expect(
    largestDifference(feed.response(5.2e9, settings).s, response(Float64Array.of(5.2e9), settings).s),
  ).toBeLessThan(1e-12);
});

test('the request is saved with the array', () => {
  const arrays = [rods({ fullScale: { voltage: 10 }, undoesCoupling: true })];
  expect(readProjectFile(writeProjectFile({ ...project, arrays }), 'rods.etchwave').arrays).toEqual(arrays);
});

test('an array with ideal weights has no table', () => {
  expect(() => steeringTableOf(project, uncoupled)).toThrow(/Rods has ideal weights/);
});
