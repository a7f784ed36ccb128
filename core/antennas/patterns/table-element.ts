import { rememberFor } from '../../numerics/remember.ts';
import { clamp, toRadians } from '../../numerics/scalar.ts';
import type { ElementModel } from '../radiator.ts';
import {
  axesOf,
  type FieldGrid,
  gridOfTable,
  type PatternTable,
  peakOfGrid,
  powerAt,
} from './pattern-table.ts';

/** A node holds its field's x, y and z, each as a real and an imaginary part, and then the field's size. */
const NODE = 7;
/** A harmonic matters above this share of the mean power round the circle through the peak. */
const MATTERS = 0.01;

/** In x, y and z the field is smooth across the poles, where θ̂ and φ̂ are not. The first column stands again at the end. */
function cartesianNodes(
  { rows, columns, lastThetaDeg, fields }: FieldGrid,
  table: PatternTable,
): Float64Array {
  const [ex, ey, ez] = axesOf(table);
  const nodes = new Float64Array(NODE * rows * (columns + 1));
  for (let row = 0; row < rows; row++) {
    const theta = toRadians((row * lastThetaDeg) / (rows - 1));
    const [cosTheta, sinTheta] = [Math.cos(theta), Math.sin(theta)];
    for (let column = 0; column <= columns; column++) {
      const cos = Math.cos((2 * Math.PI * column) / columns);
      const sin = Math.sin((2 * Math.PI * column) / columns);
      const from = row * columns + (column % columns);
      const to = NODE * (row * (columns + 1) + column);
      for (let part = 0; part < 6; part++) {
        const i = part >> 1;
        const down = cosTheta * (cos * ex[i] + sin * ey[i]) - sinTheta * ez[i];
        const round = cos * ey[i] - sin * ex[i];
        nodes[to + part] = down * fields[4 * from + (part % 2)] + round * fields[4 * from + 2 + (part % 2)];
      }
      nodes[to + 6] = Math.sqrt(powerAt(fields, from));
    }
  }
  return nodes;
}

/** The highest Fourier harmonic of the power that matters, round the meridian and the parallel through the peak and two more meridians. */
function detailOf(grid: FieldGrid): number {
  const { rows, columns, lastThetaDeg, fields } = grid;
  const { theta, phi } = peakOfGrid(grid);
  const half = Math.round((180 * (rows - 1)) / lastThetaDeg);
  const power = (row: number, turns: number) =>
    row < rows ? powerAt(fields, row * columns + (Math.round(turns * columns) % columns)) : 0;
  const circles = [0, 1 / 8, 1 / 4].map((aside) =>
    Array.from({ length: 2 * half }, (_, at) =>
      power(Math.min(at, 2 * half - at), phi / (2 * Math.PI) + aside + (at > half ? 0.5 : 0)),
    ),
  );
  circles.push(
    Array.from({ length: columns }, (_, at) => power(Math.round((theta / Math.PI) * half), at / columns)),
  );
  const harmonic = (circle: number[], order: number): number => {
    const part = (wave: (angle: number) => number) =>
      circle.reduce((sum, value, at) => sum + value * wave((2 * Math.PI * order * at) / circle.length), 0);
    return Math.hypot(part(Math.cos), part(Math.sin)) / circle.length;
  };
  const least = MATTERS * harmonic(circles[0], 0);
  return circles.reduce((detail, circle) => {
    let order = circle.length >> 1;
    while (order > detail && harmonic(circle, order) <= least) order--;
    return Math.max(detail, order);
  }, 2);
}

function interpolated(table: PatternTable): ElementModel {
  const grid = gridOfTable(table);
  const { rows, columns } = grid;
  const nodes = cartesianNodes(grid, table);
  const [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = axesOf(table);
  const [perTheta, perPhi] = [(rows - 1) / toRadians(grid.lastThetaDeg), columns / (2 * Math.PI)];
  const stride = NODE * (columns + 1);
  return {
    detail: detailOf(grid),
    field(x, y, z, out) {
      const down = perTheta * Math.acos(clamp(x * zx + y * zy + z * zz, -1, 1));
      if (down > rows - 1 + 1e-6) {
        out.fill(0, 0, 6);
        return;
      }
      const turned = perPhi * Math.atan2(x * yx + y * yy + z * yz, x * xx + y * xy + z * xz);
      const round = turned < 0 ? turned + columns : turned;
      const row = Math.min(rows - 2, Math.floor(down));
      const column = Math.min(columns - 1, Math.floor(round));
      const s = down - row;
      const t = round - column;
      const a = row * stride + column * NODE;
      const b = a + stride;
      const wa = (1 - s) * (1 - t);
      const wb = s * (1 - t);
      const wc = (1 - s) * t;
      const wd = s * t;
      const size =
        wa * nodes[a + 6] + wb * nodes[b + 6] + wc * nodes[a + NODE + 6] + wd * nodes[b + NODE + 6];
      for (let i = 0; i < 6; i++)
        out[i] = wa * nodes[a + i] + wb * nodes[b + i] + wc * nodes[a + NODE + i] + wd * nodes[b + NODE + i];
      let power = transversePower(x, y, z, out);
      if (power < 1e-12 * size * size) {
        // Halfway between opposite phases, the stronger neighbour lends its own.
        const first = wa * nodes[a + 6] >= wb * nodes[b + 6] ? a : b;
        const corner = nodes[first + 6] * (1 - t) >= nodes[first + NODE + 6] * t ? first : first + NODE;
        for (let i = 0; i < 6; i++) out[i] = nodes[corner + i];
        power = transversePower(x, y, z, out);
      }
      // The size is interpolated by itself, because a mean of phasors sags wherever the phase turns.
      const factor = power > 0 ? size / Math.sqrt(power) : 0;
      for (let i = 0; i < 6; i++) out[i] *= factor;
    },
  };
}

/** Takes away the field's part along the direction, and returns the power of the rest. */
function transversePower(x: number, y: number, z: number, field: Float64Array): number {
  let power = 0;
  for (let i = 0; i < 2; i++) {
    const radial = x * field[i] + y * field[i + 2] + z * field[i + 4];
    field[i] -= radial * x;
    field[i + 2] -= radial * y;
    field[i + 4] -= radial * z;
    power += field[i] * field[i] + field[i + 2] * field[i + 2] + field[i + 4] * field[i + 4];
  }
  return power;
}

/** Its power is the gain. The same table gives the same object. */
export const tableElement: (table: PatternTable) => ElementModel = rememberFor(interpolated);
