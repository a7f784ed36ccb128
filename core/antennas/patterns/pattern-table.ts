import { z } from 'zod';
import type { FarField } from '../../field/far-field.ts';
import { amplitudeDb, amplitudeFromDb, toDegrees, toRadians } from '../../numerics/scalar.ts';
import { dot, type Vector } from '../vectors.ts';

/** Stands for no field at all. */
const FLOOR_DBI = -200;
const CEILING_DBI = 100;

const componentSchema = z.strictObject({
  /** One row for each θ, so that it diffs line by line. */
  dbi: z.array(z.array(z.number().min(FLOOR_DBI).max(CEILING_DBI)).min(3)).min(2),
  /** Absent, it is zero everywhere. */
  phaseDeg: z.array(z.array(z.number())).optional(),
});
const vectorSchema = z.tuple([z.number(), z.number(), z.number()]);

/**
 * A pattern as a project embeds it. Rows are evenly spaced from θ = 0 to `lastThetaDeg`, beyond which nothing radiates.
 * Columns are evenly spaced from φ = 0 once round, without the first again. An absent component is zero.
 */
export const patternTableSchema = z
  .strictObject({
    frequencyHz: z.number().positive().optional(),
    /** Where the table's x, y and z point in the element's frame. Turning a table thus loses nothing. */
    axes: z.tuple([vectorSchema, vectorSchema, vectorSchema]).optional(),
    lastThetaDeg: z.number().positive().max(180),
    eTheta: componentSchema.optional(),
    ePhi: componentSchema.optional(),
  })
  .superRefine(({ axes, eTheta, ePhi }, context) => {
    const fault = (message: string) => context.addIssue({ code: 'custom', message });
    const grids = [eTheta?.dbi, eTheta?.phaseDeg, ePhi?.dbi, ePhi?.phaseDeg].filter(
      (grid) => grid !== undefined,
    );
    if (grids.length === 0) fault('needs eTheta or ePhi');
    if (
      grids.some(
        (grid) => grid.length !== grids[0].length || grid.some((row) => row.length !== grids[0][0].length),
      )
    )
      fault('its grids must have the same number of rows, all equally long');
    if (axes?.some((a, i) => axes.some((b, j) => Math.abs(dot(a, b) - (i === j ? 1 : 0)) > 1e-6)))
      fault('its axes must be unit vectors at right angles');
  });

export type PatternTable = z.infer<typeof patternTableSchema>;
type Axes = NonNullable<PatternTable['axes']>;

/** A table's numbers as fields: Eθ and Eφ at each node, row by row, each as a real and an imaginary part. */
export interface FieldGrid {
  readonly rows: number;
  readonly columns: number;
  readonly lastThetaDeg: number;
  readonly fields: Float64Array;
}

export const axesOf = ({ axes }: PatternTable): Axes =>
  axes ?? [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];

export const powerAt = (fields: ArrayLike<number>, node: number): number =>
  fields[4 * node] ** 2 + fields[4 * node + 1] ** 2 + fields[4 * node + 2] ** 2 + fields[4 * node + 3] ** 2;

/** The added zero turns −0, which JSON does not keep, into 0. */
const rounded = (value: number, parts: number): number => Math.round(value * parts) / parts + 0;

/** Keeps 0.01 dB and 0.1°, down to 100 dB under the peak. */
export function tableOfGrid(grid: FieldGrid, frequencyHz?: number): PatternTable {
  const { rows, columns, lastThetaDeg, fields } = grid;
  const faintest = 1e-5 * Math.sqrt(peakOfGrid(grid).gain);
  const [eTheta, ePhi] = [0, 2].map((part) => {
    const each = (none: number, value: (re: number, im: number) => number) =>
      Array.from({ length: rows }, (_, row) =>
        Array.from({ length: columns }, (_, column) => {
          const at = 4 * (row * columns + column) + part;
          return Math.hypot(fields[at], fields[at + 1]) > faintest ? value(fields[at], fields[at + 1]) : none;
        }),
      );
    const dbi = each(FLOOR_DBI, (re, im) =>
      Math.max(FLOOR_DBI, rounded(amplitudeDb(Math.hypot(re, im)), 100)),
    );
    if (dbi.every((row) => row.every((level) => level === FLOOR_DBI))) return undefined;
    const phaseDeg = each(0, (re, im) => rounded(toDegrees(Math.atan2(im, re)), 10));
    return phaseDeg.some((row) => row.some((phase) => phase !== 0)) ? { dbi, phaseDeg } : { dbi };
  });
  return {
    ...(frequencyHz && { frequencyHz }),
    lastThetaDeg,
    ...(eTheta && { eTheta }),
    ...(ePhi && { ePhi }),
  };
}

export function gridOfTable({ lastThetaDeg, eTheta, ePhi }: PatternTable): FieldGrid {
  const levels = (eTheta ?? ePhi)?.dbi ?? [[]];
  const [rows, columns] = [levels.length, levels[0].length];
  const fields = new Float64Array(4 * rows * columns);
  for (const [part, component] of [eTheta, ePhi].entries()) {
    component?.dbi.forEach((row, i) => {
      row.forEach((dbi, j) => {
        const size = dbi > FLOOR_DBI ? amplitudeFromDb(dbi) : 0;
        const phase = toRadians(component.phaseDeg?.[i][j] ?? 0);
        fields[4 * (i * columns + j) + 2 * part] = size * Math.cos(phase);
        fields[4 * (i * columns + j) + 2 * part + 1] = size * Math.sin(phase);
      });
    });
  }
  return { rows, columns, lastThetaDeg, fields };
}

/** The strongest node, in the table's own frame; of equal ones, the first. */
export function peakOfGrid({ rows, columns, lastThetaDeg, fields }: FieldGrid) {
  let peak = 0;
  for (let node = 1; node < rows * columns; node++)
    if (powerAt(fields, node) > powerAt(fields, peak) * (1 + 1e-9)) peak = node;
  return {
    gain: powerAt(fields, peak),
    theta: toRadians((Math.floor(peak / columns) * lastThetaDeg) / (rows - 1)),
    phi: (2 * Math.PI * (peak % columns)) / columns,
  };
}

/** The field solver's pattern, which ends at the ground plane. */
export function tableOfSolved({ theta, phi, eTheta, ePhi }: FarField, frequencyHz?: number): PatternTable {
  const [rows, columns] = [theta.length, phi.length - 1];
  const fields = Float64Array.from({ length: 4 * rows * columns }, (_, at) => {
    const node = (at >> 2) + Math.floor((at >> 2) / columns);
    return (at % 4 < 2 ? eTheta : ePhi)[2 * node + (at % 2)];
  });
  return tableOfGrid(
    { rows, columns, lastThetaDeg: rounded(toDegrees(theta[rows - 1]), 1e6), fields },
    frequencyHz,
  );
}

/** Turned the shortest way that brings its peak onto +z; from −z, about y. */
export function facingForward(table: PatternTable): PatternTable {
  const { theta, phi } = peakOfGrid(gridOfTable(table));
  const own = [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
  const axes = axesOf(table);
  const [x, y, z] = [0, 1, 2].map((part) => axes.reduce((sum, axis, i) => sum + own[i] * axis[part], 0));
  const sin = Math.hypot(x, y);
  const [u, v] = sin > 1e-9 ? [x / sin, y / sin] : [1, 0];
  const turned = ([a, b, c]: Vector): [number, number, number] => {
    const outward = a * u + b * v;
    const moved = outward * (z - 1) - c * sin;
    return [rounded(a + moved * u, 1e9), rounded(b + moved * v, 1e9), rounded(outward * sin + c * z, 1e9)];
  };
  return { ...table, axes: [turned(axes[0]), turned(axes[1]), turned(axes[2])] };
}
