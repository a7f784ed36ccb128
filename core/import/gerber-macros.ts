import { arcPoints, circlePolygon } from '../geometry/arcs.ts';
import { boxAround, distance, type Point, type Polygon, point, rectangle } from '../geometry/plane.ts';
import { toDegrees, toRadians } from '../numerics/scalar.ts';
import { InputError } from '../problems/input-error.ts';
import { quoted } from '../text/lines.ts';
import { inTurn, mapped, shift, turn } from './affine.ts';
import { type Exposure, type Figure, filled, paint } from './painting.ts';
import { numberOf, type Reading } from './reading.ts';
import { bearing, TURN } from './strokes.ts';

const DEEPEST_BRACKETS = 100;

/** Sums, products (written x), quotients and brackets. A variable that was never set is 0. */
function evaluate(expression: string, variables: ReadonlyMap<number, number>): number {
  const tokens = expression.toLowerCase().match(/\$\d+|[\d.]+(?:e[+-]?\d+)?|./g) ?? [];
  const fault = (): InputError => new InputError(`the macro's expression ${quoted(expression)} has no value`);
  let next = 0;
  const take = (token: string): boolean => tokens[next] === token && ++next > 0;
  const factor = (depth: number): number => {
    if (depth > DEEPEST_BRACKETS) throw fault();
    if (take('-')) return -factor(depth + 1);
    if (take('+')) return factor(depth + 1);
    if (take('(')) {
      const value = sum(depth + 1);
      return take(')') ? value : Number.NaN;
    }
    const token = tokens[next++] ?? '?';
    return /^\$\d/.test(token) ? (variables.get(Number(token.slice(1))) ?? 0) : Number(token);
  };
  const product = (depth: number): number => {
    let value = factor(depth);
    for (;;) {
      if (take('x')) value *= factor(depth);
      else if (take('/')) value /= factor(depth);
      else return value;
    }
  };
  const sum = (depth: number): number => {
    let value = product(depth);
    while (tokens[next] === '+' || tokens[next] === '-') value += product(depth);
    return value;
  };
  const value = sum(0);
  if (next !== tokens.length || !Number.isFinite(value)) throw fault();
  return value;
}

export function regularPolygon(centre: Point, diameterM: number, corners: number, degrees = 0): Polygon {
  if (!(Number.isInteger(corners) && corners >= 3 && corners <= 360)) {
    throw new InputError(`a polygon aperture cannot have ${corners} corners`);
  }
  return arcPoints(centre, diameterM / 2, toRadians(degrees), TURN, corners).slice(0, -1);
}

interface Primitive {
  /** The fewest values that it takes. */
  readonly needs: number;
  /** Its parts, and their turn about the macro's origin. `size` holds the `values` as metres. */
  draw(values: number[], size: number[], reading: Reading): [Exposure[], degrees?: number];
}

const exposed = (exposure: number, ...figure: Polygon[]): Exposure => ({ dark: exposure !== 0, figure });
const bar = (centre: Point, width: number, height: number): Polygon =>
  rectangle(boxAround(centre, Math.abs(width), Math.abs(height)));
const disc = (x: number, y: number, diameter: number): Polygon =>
  diameter > 0 ? circlePolygon(point(x, y), diameter / 2) : [];
const ring = (x: number, y: number, outer: number, inner: number): Exposure =>
  exposed(1, disc(x, y, outer), disc(x, y, Math.min(inner, outer)).toReversed());
const cross = (exposure: number, centre: Point, length: number, width: number): Exposure =>
  exposed(exposure, bar(centre, length, width), bar(centre, width, length));

const vectorLine: Primitive = {
  needs: 6,
  draw: (values, [, width, x0, y0, x1, y1]) => {
    const [from, to] = [point(x0, y0), point(x1, y1)];
    const length = distance(from, to);
    const place = inTurn(turn(toDegrees(bearing(from, to))), shift(from));
    return [[exposed(values[0], mapped(bar(point(length / 2, 0), length, width), place))], values[6]];
  },
};

/** By their codes in Ucamco's specification: circle, line, outline, polygon, moiré, thermal and rectangles. */
const PRIMITIVES: Readonly<Record<number, Primitive>> = {
  1: {
    needs: 2,
    draw: (values, [, size, x = 0, y = 0]) => [[exposed(values[0], disc(x, y, size))], values[4]],
  },
  2: vectorLine,
  4: {
    needs: 8,
    draw: (values, size, reading) => {
      const count = values[1] + 1;
      if (!(Number.isInteger(count) && count > 0 && values.length >= 2 + 2 * count)) {
        throw new InputError(`a macro's outline does not have the ${values[1]} corners that it announces`);
      }
      const corners = Array.from({ length: count }, (_, at) => point(size[2 + 2 * at], size[3 + 2 * at]));
      return [[{ dark: values[0] !== 0, figure: filled(reading, [corners]) }], values[2 + 2 * count]];
    },
  },
  5: {
    needs: 5,
    draw: (values, [, , x, y, size]) => [
      [exposed(values[0], regularPolygon(point(x, y), size, values[1]))],
      values[5],
    ],
  },
  6: {
    needs: 8,
    draw: (values, [x, y, size, width, gap, , hair, length], reading) => {
      const parts = [cross(1, point(x, y), length, hair)];
      for (let outer = size; parts.length <= values[5] && outer > 0; outer -= 2 * (width + gap)) {
        const part = ring(x, y, outer, outer - 2 * width);
        reading.spend(2 * part.figure[0].length);
        parts.push(part);
      }
      return [parts, values[8]];
    },
  },
  7: {
    needs: 5,
    draw: (values, [x, y, outer, inner, gap]) => [
      [ring(x, y, outer, inner), cross(0, point(x, y), 2 * outer, gap)],
      values[5],
    ],
  },
  20: vectorLine,
  21: {
    needs: 5,
    draw: (values, [, width, height, x, y]) => [
      [exposed(values[0], bar(point(x, y), width, height))],
      values[5],
    ],
  },
  22: {
    needs: 5,
    draw: (values, [, width, height, x, y]) => [
      [exposed(values[0], bar(point(x + width / 2, y + height / 2), width, height))],
      values[5],
    ],
  },
};

/** What a macro clears is cleared from the aperture only, never from the picture under it. */
export function macroFigure(
  reading: Reading,
  body: readonly string[],
  parameters: readonly number[],
  unitM: number,
): Figure {
  const variables = new Map(parameters.map((value, index) => [index + 1, value]));
  const exposures: Exposure[] = [];
  for (const statement of body) {
    const assignment = /^\$(\d+)=(.*)$/.exec(statement);
    if (assignment) variables.set(Number(assignment[1]), evaluate(assignment[2], variables));
    if (assignment || /^0(?!\d)/.test(statement)) continue;
    const [code, ...expressions] = statement.replace(/,$/, '').split(',');
    const primitive = PRIMITIVES[numberOf(code)];
    if (!primitive || expressions.length < primitive.needs) {
      throw new InputError(`the macro's primitive ${quoted(statement)} is unknown or incomplete`);
    }
    const values = expressions.map((expression) => evaluate(expression, variables));
    const [parts, degrees = 0] = primitive.draw(
      values,
      values.map((value) => value * unitM),
      reading,
    );
    // A thermal's gaps are its own, and do not clear the primitives before it.
    const own = parts.length > 1 ? { dark: true, figure: paint(reading, parts) } : parts[0];
    reading.spend(own.figure.flat().length + values.length);
    exposures.push({ dark: own.dark, figure: own.figure.map((contour) => mapped(contour, turn(degrees))) });
  }
  return paint(reading, exposures);
}
