import { boundsOf, distance, type Point, type Polygon } from '../geometry/plane.ts';
import { InputError } from '../problems/input-error.ts';
import { quoted } from '../text/lines.ts';
import { dxfLayers, type Layer, type Shape } from './dxf-entities.ts';
import { dxfDrawing } from './dxf-records.ts';
import { namesUnplated, purposeOfLayer } from './layer-names.ts';
import { closeLoops, outlineOf } from './loops.ts';
import { nestedMetal } from './nesting.ts';
import { filled, regionsOf } from './painting.ts';
import {
  CHOOSE_UNIT,
  type Content,
  checkReach,
  type ImportedHole,
  type Reading,
  UNITS_M,
} from './reading.ts';

/** Metres per unit, by the codes of $INSUNITS. */
const INSUNITS_M: Readonly<Record<number, number>> = {
  1: UNITS_M.inch,
  2: 0.3048,
  4: UNITS_M.mm,
  5: 0.01,
  6: 1,
  8: 25.4e-9,
  9: UNITS_M.mil,
  12: 1e-9,
  13: UNITS_M.um,
  14: 0.1,
};
/** Copper that spans more than this was probably drawn in another unit than the stated one. */
const LARGEST_LIKELY_M = 1;

interface Drawn extends Layer {
  readonly loops: readonly Polygon[];
  readonly open: number;
}

function unitOf(reading: Reading, code: number): number {
  const { unit } = reading.options;
  const stated = INSUNITS_M[code];
  if (unit && stated && stated !== UNITS_M[unit])
    reading.warn(`The file states another unit, but was read in ${unit} as chosen`);
  if (unit) return UNITS_M[unit];
  if (stated) return stated;
  if (code !== 0) throw new InputError(`the unit ($INSUNITS ${code}) is not one for boards; ${CHOOSE_UNIT}`);
  const named = /[-_ .](mm|inch|mil|um)\.[^.]*$/.exec(reading.name.toLowerCase())?.[1];
  const [, namedM] = Object.entries(UNITS_M).find(([name]) => name === named) ?? [];
  if (!namedM)
    reading.warn(
      'The file states no unit, so millimetres were assumed; choose the unit if that is wrong',
      'unit',
    );
  return namedM ?? UNITS_M.mm;
}

function drawn(reading: Reading, layer: Layer): Drawn {
  const lines = layer.shapes.flatMap(({ line, solids }) => (line && !solids ? [line] : []));
  const isClosed = (line: readonly Point[]): boolean =>
    line.length > 3 && distance(line[0], line[line.length - 1]) < 1e-9;
  const { loops, open } = closeLoops(
    reading,
    lines.filter((line) => !isClosed(line)),
  );
  return { ...layer, loops: [...lines.filter(isClosed), ...loops], open };
}

const namesOf = (layers: readonly Layer[]): string => layers.map(({ name }) => quoted(name)).join(', ');
const roleOf = ({ name }: Layer): Content['role'] | undefined => purposeOfLayer(name)?.role;

function copperLayers(reading: Reading, all: readonly Drawn[], closed: readonly Drawn[]): Drawn[] {
  const { layer } = reading.options;
  if (layer !== undefined) {
    const chosen = all.filter(({ name }) => name.toUpperCase() === layer.toUpperCase());
    if (chosen.length > 0) return chosen;
    throw new InputError(
      `nothing is drawn on a layer ${quoted(layer)}; the layers with closed shapes are ${namesOf(closed) || 'none'}`,
    );
  }
  const exact = closed.filter(({ name }) => name.toUpperCase() === 'TOP');
  const tops = exact.length > 0 ? exact : closed.filter(({ name }) => purposeOfLayer(name)?.side === 'top');
  const possible = closed.filter((each) => roleOf(each) !== 'drill' && roleOf(each) !== 'outline');
  const unnamed = possible.filter((each) => roleOf(each) === undefined);
  const chosen = tops.length > 0 ? tops : possible.length === 1 ? possible : unnamed;
  if (chosen.length > 1 || (tops.length === 0 && possible.length > 1 && chosen.length > 0)) {
    reading.warn(
      `No layer is named TOP, so the copper was taken from ${namesOf(chosen)}; choose a layer if that is wrong`,
      'layer',
    );
  }
  const unused = all.filter((each) => roleOf(each) === undefined && !chosen.includes(each));
  if (unused.length > 0) reading.warn(`These layers were left out: ${namesOf(unused)}`);
  if (chosen.length === 0 && possible.length > 0)
    reading.warn(`No layer is top copper; choose one of ${namesOf(possible)}`, 'layer');
  return chosen;
}

function holesOn(reading: Reading, { name, shapes }: Layer): ImportedHole[] {
  return shapes.flatMap(({ circle }) => {
    if (!circle?.diameter) {
      reading.warn(`A shape on ${quoted(name)} is not a circle, and was left out`);
      return [];
    }
    const hole = {
      centre: circle.centre,
      diameterM: circle.diameter,
      ...(namesUnplated(name) && { unplated: true }),
    };
    checkReach(hole);
    return hole;
  });
}

function checkSize(reading: Reading, shapes: readonly Shape[], unitM: number): void {
  const { left, right, bottom, top } = boundsOf(
    shapes.flatMap(({ line, solids }) => line ?? solids?.flat(2) ?? []),
  );
  const spanM = Math.max(right - left, top - bottom);
  if (!(spanM > LARGEST_LIKELY_M)) return;
  const cause = `drawing is ${spanM.toPrecision(3)} m across with a unit of ${unitM * 1e3} mm; ${CHOOSE_UNIT} that it was drawn in`;
  if (spanM >= 10 * LARGEST_LIKELY_M) throw new InputError(`the ${cause}`);
  reading.warn(`The ${cause}`);
}

export function readDxf(reading: Reading, text: string): Content {
  const drawing = dxfDrawing(reading, text);
  reading.line = undefined;
  const unitM = unitOf(reading, drawing.unitCode);
  const layers = dxfLayers(reading, drawing, unitM);
  reading.line = undefined;
  const all = layers.map((layer) => drawn(reading, layer));
  const closed = all.filter(({ loops, shapes }) => loops.length > 0 || shapes.some(({ solids }) => solids));
  const chosen = copperLayers(reading, all, closed);
  const [drills, edges] = ['drill', 'outline'].map((role) =>
    all.filter((each) => roleOf(each) === role && !chosen.includes(each)),
  );
  checkSize(
    reading,
    [...chosen, ...drills, ...edges].flatMap(({ shapes }) => shapes),
    unitM,
  );

  for (const { name, shapes, open } of chosen.length > 0
    ? chosen
    : all.filter((each) => ![...drills, ...edges].includes(each))) {
    for (const { remark } of shapes) if (remark) reading.warn(remark);
    for (let chain = 0; chain < open; chain++)
      reading.warn(`A line on ${quoted(name)} closes no loop, and was left out`);
  }
  const solids = chosen.flatMap(({ shapes }) => shapes.flatMap((shape) => shape.solids ?? []));
  const metal = nestedMetal(
    reading,
    chosen.flatMap(({ loops }) => loops),
    solids.map((loops) => filled(reading, loops, 'EvenOdd')),
  );
  const copper = regionsOf(reading, metal);
  const holes = drills.flatMap((layer) => holesOn(reading, layer));
  const edgeLines = edges.flatMap(({ shapes }) => shapes.flatMap(({ line }) => (line ? [line] : [])));
  const outline = edges.length > 0 ? outlineOf(reading, edgeLines) : undefined;
  const role = chosen.length > 0 ? 'copper' : holes.length > 0 ? 'drill' : outline ? 'outline' : 'copper';
  if (role === 'copper' && copper.length === 0) reading.warn('No closed shape was found to make copper from');
  const side = chosen.length > 0 ? purposeOfLayer(chosen[0].name)?.side : undefined;
  return {
    copper,
    holes,
    layers: closed.map(({ name }) => name),
    role,
    ...(outline && { outline }),
    ...(side && { side }),
  };
}
