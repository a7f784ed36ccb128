import { boxIndex } from '../geometry/box-index.ts';
import { Figure } from '../geometry/figure.ts';
import { depthIn } from '../geometry/measure.ts';
import { boundsOf, grow, holds, type Polygon } from '../geometry/plane.ts';
import { WELD_M } from '../geometry/regions.ts';
import type { Finding } from '../problems/finding.ts';
import { type Artwork, type CopperShape, type Hole, landingsOf, unplatedOf, viasOf } from './artwork.ts';
import { DEFAULT_EDGE_M, edgeDistance, type Process } from './process.ts';
import { gapBreaches, narrowBreaches, outlineBreaches, type Rim } from './rules-copper.ts';
import {
  drillBreaches,
  holeBox,
  holeEdgeBreaches,
  ringBreaches,
  unplatedBreaches,
  unstitchedBreaches,
} from './rules-holes.ts';
import { contactBreaches, jointBreaches, jointTest } from './rules-joints.ts';
import { type Breach, findingsOf, type Layer, layerOf } from './rules-layer.ts';

function rimOf(artwork: Artwork, process: Process): Rim {
  const minEdgeM = edgeDistance(process);
  const landings = landingsOf(artwork).map((box) => grow(box, minEdgeM));
  return {
    outline: new Figure([artwork.outline]),
    minEdgeM,
    isLanding: (at) => landings.some((box) => holds(box, at)),
  };
}

/** A via in a window, or at its rim, is soldered on the circuit's layer and needs no ring on the cover. */
function underCover(vias: readonly Hole[], windows: readonly Polygon[], ringM: number): Hole[] {
  // The cover's copper keeps back from a window as from any cut edge, and furthest at a corner.
  const rimM = ringM + Math.SQRT2 * DEFAULT_EDGE_M;
  const windowsNear = boxIndex(windows, boundsOf);
  return vias.filter((via) =>
    windowsNear(grow(holeBox(via), rimM)).every(
      (window) => -depthIn(window, via.centre) >= via.diameterM / 2 + rimM,
    ),
  );
}

/** What the process cannot make, and copper that is not the circuit. Sizes are those after etching. */
export function checkRules(artwork: Artwork, process: Process): Finding[] {
  const { cover, holes, joints } = artwork;
  const { minTrackM, minGapM, viaRingM } = process;
  const vias = viasOf(artwork);
  const bare = unplatedOf(artwork);
  const rim = rimOf(artwork, process);
  const isJoint = joints && jointTest(joints);
  const isMissed = jointTest(joints?.filter(({ missesM }) => missesM !== undefined) ?? []);
  const reachM = vias.reduce(
    (most, { diameterM }) => Math.max(most, diameterM / 2 + viaRingM),
    3 * Math.max(minTrackM, minGapM),
  );
  // The weld is left on, so that shapes which meet only at a corner show as a track of no width.
  const layer = (side: Layer['side'], copper: readonly CopperShape[]): Layer =>
    layerOf(side, copper, WELD_M, reachM);
  const breachesIn = (copper: Layer, ringed: readonly Hole[]): Breach[] => [
    ...gapBreaches(copper, minGapM),
    ...contactBreaches(copper, isJoint).filter(({ at }) => !isMissed(at)),
    ...narrowBreaches(copper, process, isMissed),
    ...outlineBreaches(copper, rim),
    ...ringBreaches(copper, ringed, viaRingM),
    ...unplatedBreaches(copper, bare, minGapM),
  ];
  const top = layer('top', artwork.top);
  return findingsOf([
    ...breachesIn(top, vias),
    ...breachesIn(layer('bottom', artwork.bottom), vias),
    ...(cover ? breachesIn(layer('cover', cover.copper), underCover(vias, cover.windows, viaRingM)) : []),
    ...jointBreaches(top, joints ?? []),
    ...drillBreaches(holes),
    ...holeEdgeBreaches(holes, rim),
    ...unstitchedBreaches(top, vias),
  ]);
}
