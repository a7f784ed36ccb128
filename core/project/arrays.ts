import type { Linked } from '../antennas/aperture.ts';
import { type ArraySpec, steeringChainOf } from '../antennas/array-spec.ts';
import { layoutOf } from '../antennas/layout.ts';
import type { Artwork } from '../artwork/artwork.ts';
import { checkedSweep } from '../canvas/assess-circuit.ts';
import type { Design } from '../canvas/circuit-design.ts';
import { antennaPhaseDeg } from '../chains/tuning.ts';
import { antennasAsPorts, antennasIn } from '../circuits/antennas.ts';
import { type Control, controlsOf, type Settings } from '../circuits/controls.ts';
import { tunable } from '../circuits/tunable.ts';
import { placePoint } from '../geometry/placement.ts';
import { type Point, point } from '../geometry/plane.ts';
import type { Network } from '../networks/network.ts';
import { remember } from '../numerics/remember.ts';
import type { Finding } from '../problems/finding.ts';
import { InputError } from '../problems/input-error.ts';
import { formatQuantity } from '../units/format.ts';
import { linkedPatches } from './array-patches.ts';
import { build } from './builds.ts';
import { designBoard } from './circuits.ts';
import { chainOf, itemOf } from './edits.ts';
import type { Project } from './project.ts';
import { designsWithin } from './references.ts';

/** A design as the feed of an array. */
export interface Feed {
  readonly ports: number;
  /** How many it is made for. Only a generated design, or one that holds its patches, knows. */
  readonly elements?: number;
  readonly hasPatches: boolean;
  /** It was generated for rods. */
  readonly hasRods: boolean;
  readonly artwork: Artwork;
  /** On the artwork: the centres of its patches, or else its ports. */
  readonly outputs: readonly Point[];
  readonly controls: readonly Control[];
  readonly findings: readonly Finding[];
  /** @throws InputError where a setting is not one of its controls', or it has no data at that frequency */
  response(frequencyHz: number, settings?: Settings): Network;
}

function checkSettings(controls: readonly Control[], settings: Settings, { name }: Design): void {
  for (const [key, setting] of Object.entries(settings)) {
    const control = controls.find((each) => each.name === key);
    if (!control) {
      const known = controls.map((each) => each.name).join(', ') || 'none';
      throw new InputError(`${name} has no control “${key}”; it has ${known}`);
    }
    const { low, high, dimension } = control;
    if (setting < low || setting > high) {
      const [from, to, given] = [low, high, setting].map((value) => formatQuantity(value, dimension));
      throw new InputError(`the control ${key} of ${name} goes from ${from} to ${to}, not to ${given}`);
    }
  }
}

/** Moving a control asks for the same feed again, in a copy of the project. */
const builtFeed = remember(
  ([project, design]: readonly [Project, Design]): Feed => {
    const board = designBoard(project, design);
    const { netlist: whole, layout, verdict, findings } = build(project, design);
    const netlist = antennasAsPorts(whole);
    const patches = antennasIn(whole).map(({ part, antenna }) =>
      placePoint(layout.placements[part], antenna.centre),
    );
    const named = verdict?.portNames.filter((name) => /^(Antenna|Element|Output|Rod) \d/.test(name)).length;
    const controls = controlsOf(netlist, board);
    const tunedAt = remember(
      (hertz: number) =>
        tunable(netlist, checkedSweep(netlist, board, { lowHz: hertz, highHz: hertz, points: 1 })),
      undefined,
      4,
    );
    return {
      ports: netlist.ports.length,
      elements: patches.length || named || undefined,
      hasPatches: patches.length > 0,
      hasRods: verdict?.portNames.includes('Rod 1') ?? false,
      artwork: layout.artwork,
      outputs: patches.length > 0 ? patches : layout.ports,
      controls,
      findings,
      response(hertz, settings = {}) {
        checkSettings(controls, settings, design);
        return tunedAt(hertz)(settings);
      },
    };
  },
  ([project, design]) =>
    JSON.stringify([
      design,
      [...designsWithin(project, design).keys()],
      project.substrates,
      project.process,
      project.components,
    ]),
  4,
);

/** @throws InputError where the design cannot be built */
export const feedOf = (project: Project, designId: string): Feed =>
  builtFeed([project, itemOf(project, 'designs', designId)]);

/** Places agree within this. */
const REGISTER_M = 0.5e-3;

/** The shift from a feed's board to the array, if its outputs lie as the elements do. */
export function registerOf({ outputs }: Feed, array: ArraySpec): Point | undefined {
  const { places } = layoutOf(array);
  const points = outputs.slice(-places.length);
  if (points.length < places.length) return undefined;
  const shifts = points.map(({ x, y }, index) => point(places[index].at[0] - x, places[index].at[1] - y));
  const [first] = shifts;
  return shifts.every(({ x, y }) => Math.hypot(x - first.x, y - first.y) <= REGISTER_M) ? first : undefined;
}

/**
 * What an array takes from the project's designs.
 * @throws InputError where one cannot be built, or does not suit the array
 */
export function linkedTo(project: Project, array: ArraySpec): Linked {
  const patches = linkedPatches(project, array);
  const { excitation } = array;
  const chainId = steeringChainOf(array);
  if (excitation.kind !== 'design')
    return {
      ...patches,
      stepDeg: chainId === undefined ? undefined : antennaPhaseDeg(chainOf(project, chainId)),
    };
  const feed = feedOf(project, excitation.designId);
  const { name } = itemOf(project, 'designs', excitation.designId);
  const { length } = layoutOf(array).places;
  if (feed.elements !== undefined && feed.elements !== length)
    throw new InputError(`${name} feeds ${feed.elements} elements, and the array has ${length}`);
  const misplaced =
    feed.hasPatches && !registerOf(feed, array)
      ? [`The elements do not stand where the patches of ${name} do.`]
      : [];
  return {
    ...patches,
    feed: (hertz) => feed.response(hertz, excitation.settings),
    warnings: [...(patches.warnings ?? []), ...misplaced],
  };
}
