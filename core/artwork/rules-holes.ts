import { boxIndex } from '../geometry/box-index.ts';
import { adrift, Figure } from '../geometry/figure.ts';
import { midpoint } from '../geometry/measure.ts';
import { nearPairs } from '../geometry/near-pairs.ts';
import { type Box, boxAround, distance, grow, holds, type Point } from '../geometry/plane.ts';
import { contoursOf } from '../geometry/regions.ts';
import { GROUND_NET, type Hole, isGround } from './artwork.ts';
import type { Rim } from './rules-copper.ts';
import { type Breach, type Layer, millimetres, SLACK_M } from './rules-layer.ts';

export const holeBox = ({ centre, diameterM }: Hole): Box => boxAround(centre, diameterM, diameterM);

/** How deep a point lies in a layer's united ground, up to a reach. */
export function groundDepth({ nets }: Layer): (at: Point, reachM: number) => number {
  const grounds = nets
    .filter(({ name }) => name === GROUND_NET)
    .map(({ core, regions }) => ({ core, figure: new Figure(regions.flatMap(contoursOf)) }));
  const near = boxIndex(grounds, ({ figure }) => figure.box);
  return (at, reachM) =>
    near(boxAround(at, 0, 0))
      .find(({ core }) => holds(core, at))
      ?.figure.depthAt(at, reachM) ?? -reachM;
}

/** A plated hole is a via to ground, so it needs a ring of ground and may cut no other net. */
export function ringBreaches(layer: Layer, vias: readonly Hole[], ringM: number): Breach[] {
  const { side, shapesNear } = layer;
  const depthAt = groundDepth(layer);
  return vias.flatMap((via) => {
    const { centre: at, diameterM, owner } = via;
    const radiusM = diameterM / 2;
    const near = shapesNear(holeBox(via));
    const cutsLive = near.some(
      ({ net, figure }) => net !== GROUND_NET && figure.depthAt(at, radiusM) > SLACK_M - radiusM,
    );
    if (cutsLive) {
      const message = `A ${millimetres(diameterM)} hole goes through ${side} copper that is not ground.`;
      return { subject: ['short', owner], missM: radiusM, message, owner, at };
    }
    // Most rings lie within one shape, which spares the search of the united ground.
    if (near.some(({ figure }) => figure.depthAt(at, radiusM + ringM) >= radiusM + ringM - SLACK_M))
      return [];
    const leftM = Math.max(0, depthAt(at, radiusM + ringM) - radiusM);
    if (leftM >= ringM - SLACK_M) return [];
    return {
      subject: ['ring', owner],
      missM: ringM - leftM,
      message: `A hole has ${millimetres(leftM)} of ${side} copper round it; the least ring is ${millimetres(ringM)}.`,
      owner,
      at,
    };
  });
}

/** An unplated hole may pierce its own part and the ground planes, and keeps the least gap from all else. */
export function unplatedBreaches(
  { side, shapesNear }: Layer,
  holes: readonly Hole[],
  minGapM: number,
): Breach[] {
  return holes.flatMap((hole) => {
    const { centre: at, diameterM, owner } = hole;
    return shapesNear(grow(holeBox(hole), minGapM)).flatMap((shape) => {
      if (shape.owner === owner || (side !== 'top' && isGround(shape))) return [];
      const gapM = -shape.figure.depthAt(at, diameterM / 2 + minGapM) - diameterM / 2;
      if (gapM >= minGapM - SLACK_M) return [];
      const fault = gapM < 0 ? 'cuts' : `is ${millimetres(gapM)} from`;
      const message = `An unplated hole ${fault} ${side} copper; the least gap is ${millimetres(minGapM)}.`;
      return { subject: ['unplated', owner, shape.owner], missM: minGapM - gapM, message, owner, at };
    });
  });
}

export function holeEdgeBreaches(holes: readonly Hole[], { outline, minEdgeM, isLanding }: Rim): Breach[] {
  return holes.flatMap(({ centre: at, diameterM, owner }) => {
    const leftM = outline.depthAt(at, diameterM / 2 + minEdgeM) - diameterM / 2;
    if (leftM >= minEdgeM - SLACK_M || (leftM > 0 && isLanding(at))) return [];
    const fault = leftM < 0 ? 'lies past' : `is ${millimetres(leftM)} from`;
    const message = `A hole ${fault} the edge of the board; the least distance is ${millimetres(minEdgeM)}.`;
    return { subject: ['hole edge', owner], missM: minEdgeM - leftM, message, owner, at };
  });
}

export function unstitchedBreaches({ shapes }: Layer, vias: readonly Hole[]): Breach[] {
  const ground = shapes.filter(({ net }) => net === GROUND_NET);
  return adrift(
    ground,
    vias.map(({ centre }) => centre),
  ).map(([{ owner, polygon }]) => ({
    subject: ['no via', owner],
    missM: 0,
    message: 'Top copper that should be ground has no via, so it floats.',
    owner,
    at: polygon[0],
    severity: 'warning',
  }));
}

export function drillBreaches(holes: readonly Hole[]): Breach[] {
  return nearPairs(holes, holeBox, 0).flatMap(([a, b]) => {
    const apartM = distance(a.centre, b.centre);
    const neededM = (a.diameterM + b.diameterM) / 2;
    if (apartM >= neededM - SLACK_M) return [];
    return {
      subject: ['drill', a.owner, b.owner],
      missM: neededM - apartM,
      message: `Two holes overlap: their centres are ${millimetres(apartM)} apart and need ${millimetres(neededM)}.`,
      owner: b.owner,
      at: midpoint(a.centre, b.centre),
    };
  });
}
