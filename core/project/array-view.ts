// All that the array editor shows, as plain data.
import { type ArrayAnalysis, type ArrayFigures, analyseArray } from '../antennas/analyse-array.ts';
import { type ArraySpec, designIdsOf } from '../antennas/array-spec.ts';
import { type Cut, circleOf, type Plane } from '../antennas/cut.ts';
import type { Circle } from '../antennas/cut-figures.ts';
import { inputsOf } from '../antennas/drive.ts';
import { type Envelope, envelopeOf } from '../antennas/envelope.ts';
import { type PatternGrid, sampleOn, samplePattern } from '../antennas/pattern-grid.ts';
import { type ActiveMatch, activeMatch, scanLossDb } from '../antennas/scan.ts';
import { type UvMap, uvMapOf, uvSideFor } from '../antennas/uv-map.ts';
import { blend, type Frame, UPRIGHT, type Vector } from '../antennas/vectors.ts';
import type { Control } from '../circuits/controls.ts';
import type { Polygon } from '../geometry/plane.ts';
import { orFault } from '../problems/input-error.ts';
import { feedOf, linkedTo, registerOf } from './arrays.ts';
import type { Project } from './project.ts';

export interface Viewing {
  /** Absent, it is the one through the beam. */
  readonly plane?: Plane;
  /** Of every input of the feed. */
  readonly showsAllBeams: boolean;
  readonly showsMap: boolean;
  /** It follows the pointer: the surface is coarser, and what is slow is left out. */
  readonly isDraft: boolean;
}

/** What is drawn under the pattern. Lengths are metres. */
interface Hardware {
  /** One element about its place, in its own frame: a wire's two ends, or a plate's corners. Absent, it is a point. */
  readonly outline?: readonly Vector[];
  /** Absent, all face +z. */
  readonly frames?: readonly Frame[];
  readonly board?: { readonly outline: Polygon; readonly copper: readonly Polygon[] };
}

export interface ArrayView extends ArrayFigures {
  readonly pattern: PatternGrid;
  readonly shownCut: Cut;
  readonly circle: Circle;
  /** At the angles of `shownCut`. */
  readonly crossPolarDbi: Float64Array;
  /** For each input of the feed, if they were asked for. */
  readonly beams?: readonly Cut[];
  readonly map?: UvMap;
  readonly hardware: Hardware;
  readonly scanLossDb: number | null;
  readonly activeMatch?: ActiveMatch;
  readonly envelope?: Envelope;
}

/** What the inspector needs of a feed, even where the array has a fault. */
export interface FeedView {
  readonly ports: number;
  readonly controls: readonly Control[];
}

export function feedView(project: Project, { excitation }: ArraySpec): FeedView | undefined {
  const feed = excitation.kind === 'design' ? orFault(() => feedOf(project, excitation.designId)) : undefined;
  return feed && !('fault' in feed) ? { ports: feed.ports, controls: feed.controls } : undefined;
}

/** That of the patches, or else the feed's, if it has an output at each element. */
function boardUnder(project: Project, array: ArraySpec): Hardware['board'] {
  const [found] = designIdsOf(array)
    .toReversed()
    .flatMap((id) => {
      const feed = feedOf(project, id);
      const shift = feed.artwork.top.length > 0 && registerOf(feed, array);
      return shift ? [{ feed, shift }] : [];
    });
  if (!found) return undefined;
  const { feed, shift } = found;
  const moved = (polygon: Polygon): Polygon =>
    polygon.map(({ x, y }) => ({ x: x + shift.x, y: y + shift.y }));
  return {
    outline: moved(feed.artwork.outline),
    copper: feed.artwork.top.map(({ polygon }) => moved(polygon)),
  };
}

function hardwareOf(project: Project, { setting: { spec, shown } }: ArrayAnalysis): Hardware {
  const { wire, plateM } = shown.element;
  const { places, isFlat } = shown.layout;
  const ends =
    wire &&
    (wire.form === 'rod' ? [0, 1] : [-0.5, 0.5]).map((share) => blend(share * wire.lengthM, wire.axis));
  const corners =
    plateM && [-0.5, 0.5].flatMap((x) => [x, -x].map((y): Vector => [x * plateM[0], y * plateM[1], 0]));
  return {
    outline: ends ?? corners,
    frames: isFlat ? undefined : places.map(({ frame }) => frame ?? UPRIGHT),
    board: boardUnder(project, spec),
  };
}

function allBeams(
  project: Project,
  { setting: { spec, linked, shown } }: ArrayAnalysis,
): ArrayAnalysis[] | undefined {
  const { excitation } = spec;
  if (excitation.kind !== 'design') return undefined;
  const length = inputsOf(feedOf(project, excitation.designId).ports, shown.layout.places.length);
  return Array.from({ length }, (_, index) =>
    analyseArray({ ...spec, excitation: { ...excitation, input: index + 1 } }, linked),
  );
}

const highest = (lists: readonly Float32Array[]): Float32Array =>
  lists.reduce((most, list) => most.map((value, at) => Math.max(value, list[at])));

/** @throws InputError where the array cannot stand or be fed as it is described, or radiates nothing */
export function arrayView(
  project: Project,
  array: ArraySpec,
  { plane, showsAllBeams, showsMap, isDraft }: Viewing,
): ArrayView {
  const analysis = analyseArray(array, linkedTo(project, array));
  const { setting, aim: _aim, drive: _drive, field, lobes, cutAt, crossPolarAt, ...figures } = analysis;
  const shownCut = plane ? cutAt(plane) : figures.cut;
  const beams = showsAllBeams ? allBeams(project, analysis) : undefined;
  const own = samplePattern(analysis, isDraft);
  const side = uvSideFor(field);
  const { errors } = array;
  const envelope = errors && !isDraft ? orFault(() => envelopeOf(analysis, shownCut, errors)) : undefined;
  return {
    ...figures,
    pattern: beams
      ? {
          ...own,
          dbi: highest(beams.map((beam) => sampleOn(beam.field, own))),
          peakDbi: Math.max(...beams.map(({ directivityDbi }) => directivityDbi)),
        }
      : own,
    shownCut,
    circle: circleOf(shownCut, setting.shown, lobes.beam.direction),
    crossPolarDbi: crossPolarAt(shownCut),
    beams: beams?.map((beam) => beam.cutAt(shownCut)),
    map: showsMap
      ? { side, dbi: highest((beams ?? [analysis]).map((beam) => uvMapOf(beam.field, side).dbi)) }
      : undefined,
    hardware: hardwareOf(project, analysis),
    scanLossDb: isDraft ? null : scanLossDb(analysis),
    activeMatch: activeMatch(analysis),
    ...(envelope &&
      ('fault' in envelope
        ? { warnings: [...figures.warnings, `No envelope: ${envelope.fault}.`] }
        : { envelope })),
  };
}
