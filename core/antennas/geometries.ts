import { z } from 'zod';
import { indices } from '../numerics/lists.ts';
import { toRadians } from '../numerics/scalar.ts';
import {
  angleParameter,
  countParameter,
  defineKind,
  type Kind,
  lengthParameter,
  schemasOf,
} from './kinds.ts';
import { blend, cross, type Frame, frameFacing, type Vector, Y, Z } from './vectors.ts';

export interface Place {
  /** In metres. */
  readonly at: Vector;
  /** Absent, it faces +z. */
  readonly frame?: Frame;
  /** In a grid: the column along x and the row along y, from 0. */
  readonly cell?: readonly [column: number, row: number];
}

interface Grid {
  readonly counts: readonly [columns: number, rows: number];
  /** 0 along a side of one element. */
  readonly pitchM: readonly [x: number, y: number];
  /** Every second row lies half a pitch further along x. */
  readonly isStaggered?: boolean;
}

export interface Arrangement {
  readonly places: readonly Place[];
  readonly grid?: Grid;
}

/** About the origin, with x running fastest. */
function gridded(columns: number, rows: number, xM: number, yM: number, isStaggered = false): Arrangement {
  const stagger = isStaggered && rows > 1 ? 0.5 : 0;
  const places = indices(rows).flatMap((row) =>
    indices(columns).map(
      (column): Place => ({
        at: [(column + stagger * ((row % 2) - 0.5) - (columns - 1) / 2) * xM, (row - (rows - 1) / 2) * yM, 0],
        cell: [column, row],
      }),
    ),
  );
  const pitchM = [columns > 1 || stagger ? xM : 0, rows > 1 ? yM : 0] as const;
  return { places, grid: { counts: [columns, rows], pitchM, isStaggered: stagger > 0 } };
}

export const lineParameters = {
  count: countParameter('Elements', 1024),
  spacingM: lengthParameter('Spacing'),
};

export const linear = defineKind({
  kind: 'linear',
  label: 'Linear',
  cliName: 'linear',
  parameters: lineParameters,
  defaults: { count: 4, spacingM: 0.5 },
  model: ({ count, spacingM }) => gridded(count, 1, spacingM, 0),
});

export const gridParameters = {
  columns: countParameter('Columns', 128),
  rows: countParameter('Rows', 128),
  spacingXM: lengthParameter('Spacing along x'),
  spacingYM: lengthParameter('Spacing along y'),
};

const planar = defineKind({
  kind: 'planar',
  label: 'Rectangular',
  cliName: 'planar',
  parameters: gridParameters,
  defaults: { columns: 4, rows: 4, spacingXM: 0.5, spacingYM: 0.5 },
  model: ({ columns, rows, spacingXM, spacingYM }) => gridded(columns, rows, spacingXM, spacingYM),
});

const triangular = defineKind({
  kind: 'triangular',
  label: 'Triangular',
  cliName: 'triangular',
  parameters: gridParameters,
  defaults: { columns: 6, rows: 6, spacingXM: 1 / Math.sqrt(3), spacingYM: 0.5 },
  model: ({ columns, rows, spacingXM, spacingYM }) => gridded(columns, rows, spacingXM, spacingYM, true),
});

const round = { count: countParameter('Elements', 1024, 2), radiusM: lengthParameter('Radius') };

/** Rounding would give a pair on one axis a width. */
const exactly = (cosine: number): number => (Math.abs(cosine) < 1e-12 ? 0 : cosine);

const spokes = (count: number): Vector[] =>
  indices(count).map((n) => [
    exactly(Math.cos((2 * Math.PI * n) / count)),
    exactly(Math.sin((2 * Math.PI * n) / count)),
    0,
  ]);

const circular = defineKind({
  kind: 'circular',
  label: 'Circular',
  cliName: 'circular',
  parameters: round,
  defaults: { count: 12, radiusM: 0.95 },
  model: ({ count, radiusM }): Arrangement => ({
    places: spokes(count).map((out) => ({ at: blend(radiusM, out) })),
  }),
});

const ring = defineKind({
  kind: 'ring',
  label: 'Outward ring',
  cliName: 'ring',
  parameters: round,
  defaults: { count: 12, radiusM: 0.95 },
  model: ({ count, radiusM }): Arrangement => ({
    places: spokes(count).map((out) => ({ at: blend(radiusM, out), frame: [cross(Z, out), Z, out] })),
  }),
});

/** Its axis is y, and the middle of its arc faces +z. Each column takes an equal share of the arc. */
const cylindrical = defineKind({
  kind: 'cylindrical',
  label: 'Cylindrical',
  cliName: 'cylindrical',
  parameters: {
    columns: gridParameters.columns,
    rows: gridParameters.rows,
    radiusM: round.radiusM,
    spacingYM: gridParameters.spacingYM,
    arcDeg: angleParameter('Arc', 360, 1),
  },
  defaults: { columns: 16, rows: 4, radiusM: 1.25, spacingYM: 0.5, arcDeg: 360 },
  model: ({ columns, rows, radiusM, spacingYM, arcDeg }): Arrangement => ({
    places: indices(rows).flatMap((row) =>
      indices(columns).map((column) => {
        const angle = (toRadians(arcDeg) * (column - (columns - 1) / 2)) / columns;
        const out: Vector = [Math.sin(angle), 0, Math.cos(angle)];
        return {
          at: blend(radiusM, out, (row - (rows - 1) / 2) * spacingYM, Y),
          frame: [cross(Y, out), Y, out],
        };
      }),
    ),
  }),
});

const cubic = defineKind({
  kind: 'cubic',
  label: 'Cubic',
  cliName: 'cubic',
  parameters: {
    columns: countParameter('Columns', 24),
    rows: countParameter('Rows', 24),
    layers: countParameter('Layers', 24),
    spacingM: lengthParameter('Spacing'),
  },
  defaults: { columns: 4, rows: 4, layers: 4, spacingM: 0.4 },
  model: ({ columns, rows, layers, spacingM }): Arrangement => {
    const { places, grid } = gridded(columns, rows, spacingM, spacingM);
    return {
      grid,
      places: indices(layers).flatMap((layer) =>
        places.map(({ at, cell }) => ({ at: blend(1, at, (layer - (layers - 1) / 2) * spacingM), cell })),
      ),
    };
  },
});

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A Fibonacci spiral from +z, which gives each element the same area of the cap. */
const spherical = defineKind({
  kind: 'spherical',
  label: 'Spherical',
  cliName: 'spherical',
  parameters: { ...round, capDeg: angleParameter('Down to θ', 180, 1) },
  defaults: { count: 64, radiusM: 1.1, capDeg: 180 },
  model: ({ count, radiusM, capDeg }): Arrangement => ({
    places: indices(count).map((n) => {
      const height = 1 - ((1 - Math.cos(toRadians(capDeg))) * (n + 0.5)) / count;
      const reach = Math.sqrt(1 - height * height);
      const out: Vector = [reach * Math.cos(n * GOLDEN_ANGLE), reach * Math.sin(n * GOLDEN_ANGLE), height];
      return { at: blend(radiusM, out), frame: frameFacing(out) };
    }),
  }),
});

const registry = [linear, planar, triangular, circular, ring, cylindrical, cubic, spherical] as const;

export const shapeSchema = z.discriminatedUnion('kind', schemasOf(registry));
export type ShapeSpec = z.infer<typeof shapeSchema>;
export const shapeKinds: readonly Kind<ShapeSpec, Arrangement>[] = registry;
