import { type Artwork, unplatedOf, viasOf } from '../artwork/artwork.ts';
import { componentsIn } from '../canvas/assess-circuit.ts';
import type { Layout } from '../circuits/lay-out.ts';
import type { Netlist } from '../circuits/netlist.ts';
import type { FieldPort, FieldProblem, MeshSetting } from '../field/problem.ts';
import { circlePolygon } from '../geometry/arcs.ts';
import { distance } from '../geometry/plane.ts';
import { contoursOf, type Region, unite, without } from '../geometry/regions.ts';
import { stackUpSchema } from '../lines/substrate.ts';
import { checkBand } from '../matching/check-band.ts';
import type { Network } from '../networks/network.ts';
import type { Complex } from '../numerics/complex.ts';
import { type Board, createSweep } from '../parts/board.ts';
import type { Contact } from '../parts/mounting.ts';
import { InputError } from '../problems/input-error.ts';
import { incidentWaves, type Joining, responseOn } from './joining.ts';
import { type Landing, landingsOn } from './strip-ends.ts';
import { wiringOf } from './wiring.ts';

/** A design as copper for the field solver, and all the rest as networks that join it. */
export interface DesignField {
  /** In the board's coordinates. It is plain data, and the values of the bought parts are not in it. */
  readonly problem: FieldProblem;
  /** For each of the problem's ports. The design's own come first, as far as they lie on copper. */
  readonly portLabels: readonly string[];
  readonly warnings: readonly string[];
  readonly joining: Joining;
  /**
   * The design's S-parameters, from those of its copper at any frequencies.
   * @throws InputError where the copper has another count of ports, or a component has no data there
   */
  respond(copper: Network): Network;
  /** The wave into each of the copper's ports, when one of the design's is sent a unit wave and the others are matched. */
  wavesFor(copper: Network, point: number, port: number): Complex[];
}

/** Drops a substrate's name and notes, which would otherwise be part of the problem's key. */
const electricalOnly = stackUpSchema.strip();

/** Unplated holes take copper away, but for those that a probe fills. */
function copperOf({ top, holes }: Artwork, contacts: readonly Contact[]): Region[] {
  const whole = unite(top.map(({ polygon }) => polygon));
  const drilled = unplatedOf({ holes })
    .filter(({ centre }) => !contacts.some((at) => at.kind === 'probe' && distance(at.at, centre) < 1e-6))
    .map(({ centre, diameterM }) => circlePolygon(centre, diameterM / 2));
  return drilled.length > 0 ? without(whole.flatMap(contoursOf), drilled) : whole;
}

function bare({ name: _, ...port }: Exclude<Contact, { kind: 'end' }>): FieldPort {
  return port;
}

function caveats({ artwork, ideal }: Layout, pinned: readonly string[]): string[] {
  return [
    ...(ideal.length > 0
      ? [
          `${ideal.join(', ')} ${ideal.length > 1 ? 'are' : 'is'} ideal, and joined to the solved copper as such.`,
        ]
      : []),
    ...(pinned.length > 0
      ? [
          `The line has no room to run on at ${pinned.join(', ')}, so the port is a pin on its end, and the open end’s capacitance counts.`,
        ]
      : []),
    ...(artwork.cover?.windows.length
      ? [
          'The field solver knows no windows in the cover. Launches, leads and pads are corrected by their line models; the vias there count as covered.',
        ]
      : []),
  ];
}

/** @throws InputError where the design has no port or no copper, or a component has no data for the frequencies */
export function fieldOf(
  { netlist, layout }: { readonly netlist: Netlist; readonly layout: Layout },
  board: Board,
  frequencyHz: Float64Array,
  mesh: MeshSetting = 'normal',
): DesignField {
  if (netlist.ports.length === 0)
    throw new InputError('The circuit has no port yet. Add a port or a connector.');
  const wiring = wiringOf(netlist, layout, board);
  if (wiring.contacts.length === 0) throw new InputError('The design has no copper at its ports to solve.');
  const components = componentsIn(netlist, board);
  const sweepOver: Joining['sweepOver'] = (hertz) => {
    checkBand(components, { lowHz: hertz[0], highHz: hertz[hertz.length - 1] });
    return createSweep(board, hertz);
  };
  const sweep = sweepOver(frequencyHz);

  const stackUp = electricalOnly.parse(board.stackUp);
  const contacts = wiring.contacts.map(({ contact }) => contact);
  const replaced = netlist.parts
    .filter(({ definition, params }) => definition.mounting?.(params, board)?.replacesCopper)
    .map(({ owner }) => owner);
  const top = layout.artwork.top.filter(({ owner }) => !replaced.includes(owner));
  const drawn = copperOf({ ...layout.artwork, top }, contacts);
  const landingOf = landingsOn(
    drawn,
    contacts.filter((contact) => contact.kind === 'end'),
    stackUp,
  );
  const landings = contacts.map(
    (contact): Landing => (contact.kind === 'end' ? landingOf(contact) : { port: bare(contact) }),
  );
  const leads = landings.flatMap(({ lead }) => (lead ? [lead] : []));
  const portLabels = wiring.contacts.map(({ label }) => label);
  const isConnector = ({ to }: (typeof wiring.contacts)[number]): boolean =>
    'designPort' in to || wiring.ports.some((own) => own?.network === to.network);
  const pinned = portLabels.filter(
    (_, i) =>
      contacts[i].kind === 'end' && landings[i].port.kind === 'pin' && isConnector(wiring.contacts[i]),
  );

  const joining = { wiring, landings, sweepOver };
  return {
    problem: {
      stackUp,
      copper: leads.length > 0 ? unite(leads, 0, drawn.flatMap(contoursOf)) : drawn,
      vias: viasOf(layout.artwork).map(({ centre, diameterM }) => ({ centre, diameterM })),
      ports: landings.map(({ port }) => port),
      mesh,
    },
    portLabels,
    warnings: [
      ...new Set([
        ...caveats(layout, pinned),
        ...wiring.mountings.flatMap((mounting) => mounting.warnings?.(sweep) ?? []),
      ]),
    ],
    joining,
    respond: (copper) => responseOn(joining, copper),
    wavesFor: (copper, point, port) => incidentWaves(joining, copper, point, port),
  };
}
