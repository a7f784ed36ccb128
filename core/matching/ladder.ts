import type { CircuitBuilder, End } from '../circuits/circuit.ts';
import { rememberFor } from '../numerics/remember.ts';
import type { Board } from '../parts/board.ts';
import { capacitor, chipCapacitor } from '../parts/capacitor.ts';
import type { Site } from '../parts/define-element.ts';
import { type Part, portsOf } from '../parts/define-part.ts';
import { idealShort } from '../parts/ideal/outline.ts';
import type { Hand } from '../parts/junctions.ts';
import { launch, launchWidth } from '../parts/launch.ts';
import { type LineParams, line } from '../parts/line.ts';
import { radialStub } from '../parts/radial-stub.ts';
import { definitionOf } from '../parts/registry.ts';
import { supplyPad } from '../parts/supply-pad.ts';
import { via, viaPadSize } from '../parts/via.ts';
import { formatQuantity } from '../units/format.ts';
import { type Connection, type Element, isIdeal, partOf } from './element.ts';
import type { Bias } from './match-design.ts';
import type { Rung } from './rungs.ts';

/** Where rungs are being added. */
export interface Workshop {
  readonly builder: CircuitBuilder;
  readonly site: Site;
  readonly bias: Bias;
  /** The circuit is only to be solved, so its parts need no labels. */
  readonly isUnlabelled?: boolean;
}

const farWidthOf = (part: Part, { board }: Site): number => portsOf(part, board)[1].widthM;
const otherHand = (hand: Hand): Hand => (hand === 'left' ? 'right' : 'left');

/** Adds a capacitor whose far end is grounded. @returns its near end */
export function addGroundedCapacitor(
  { builder, site }: Omit<Workshop, 'bias'>,
  farads: number,
  owner: string,
): End {
  const chip = capacitor(chipCapacitor(farads, site));
  const part = builder.add(chip, owner, formatQuantity(farads, 'capacitance'));
  builder.append({ part, port: 1 }, via({ widthM: farWidthOf(chip, site) }), owner);
  return { part, port: 0 };
}

/** A fan that starts right at the main line couples to it, which its model leaves out. @returns the neck's free end */
export function addFan({ builder, site }: Omit<Workshop, 'bias'>, fan: Part, owner: string): End {
  const [{ widthM }] = portsOf(fan, site.board);
  const part = builder.add(line({ widthM, lengthM: 2 * site.board.stackUp.heightM }), owner);
  builder.append({ part, port: 1 }, fan, owner);
  return { part, port: 0 };
}

/** What follows each of a feed's capacitors. */
export const supplyTrack = ({ board: { process } }: Site): LineParams => ({
  widthM: Math.max(0.5e-3, process.minTrackM),
  lengthM: viaPadSize(process) + process.minGapM,
});

/** From the far end of a feed: any radial stub and the two capacitors to one side, then the pad for the wire. */
export function addSupplyTail(workshop: Workshop, from: End, hand: Hand, owner: string): void {
  const { builder, site, bias } = workshop;
  const track = line(supplyTrack(site));
  let end = from;
  const pass = (branch: End, onward: Part): void => {
    const part = builder.add(onward, owner);
    builder.join({ from: end, to: { part, port: 0 }, branches: [{ end: branch, hand }] });
    end = { part, port: 1 };
  };
  if (bias.radialStub) {
    const { onwardM, ...stub } = bias.radialStub;
    pass(addFan(workshop, radialStub(stub), owner), line({ widthM: stub.widthM, lengthM: onwardM }));
  }
  for (const farads of [bias.bypassF, bias.decouplingF])
    pass(addGroundedCapacitor(workshop, farads, owner), track);
  builder.append(end, supplyPad(null), owner);
}

type BranchEnding = (workshop: Workshop, end: End, element: Element, hand: Hand) => void;

const through =
  (capacitance: 'bypassF' | 'decouplingF'): BranchEnding =>
  (workshop, end, element) => {
    const { builder, bias } = workshop;
    if (isIdeal(element)) builder.append(end, idealShort({ atDc: 'gap' }), element.id);
    else builder.join({ from: end, to: addGroundedCapacitor(workshop, bias[capacitance], element.id) });
  };

const branchEndings: Record<Exclude<Connection, 'series'>, BranchEnding> = {
  open: () => {},
  // With no branch after it to lead into, it is open too.
  chained: () => {},
  ground: ({ builder, site }, end, element) => {
    const widthM = farWidthOf(partOf(element), site);
    builder.append(end, widthM > 0 ? via({ widthM }) : idealShort({ atDc: 'ground' }), element.id);
  },
  bypass: through('bypassF'),
  decoupled: through('decouplingF'),
  // The capacitors point away from the device, and so from the matching network.
  supply: (workshop, end, { id }, hand) => addSupplyTail(workshop, end, otherHand(hand), id),
};

export const labelOf = ({ id, kind, params }: Element, board: Board): string =>
  `${id} ${definitionOf(kind).caption(params, board)[0]}`;

/**
 * Adds one rung to the main line.
 * @param up the hand that is up on the board, for someone walking away from the device
 * @returns the rung's outer end, which for a stage is a port of the stage itself
 */
export function addRung(
  workshop: Workshop,
  from: End,
  { element, members, innerM, outerM, spacerM }: Rung,
  up: Hand,
): End {
  const { builder, site } = workshop;
  const { id, connection } = element;
  const label = (member: Element): string | undefined =>
    workshop.isUnlabelled ? undefined : labelOf(member, site.board);
  const append = (end: End, member: Element): End =>
    builder.append(end, partOf(member), member.id, label(member));
  const stump = line({ widthM: outerM, lengthM: 0 });
  if (members.length === 0) return from;
  if (connection === 'series') {
    const end = append(from, element);
    return isIdeal(element) ? builder.append(end, stump, id) : end;
  }

  const [first, ...rest] = members;
  const inner =
    spacerM > 0 ? builder.append(from, line({ widthM: innerM, lengthM: spacerM }), first.id) : from;
  const outer = builder.add(stump, first.id);
  const hands = { up: [up], down: [otherHand(up)], both: ['left', 'right'] as const }[first.side];
  const branches = hands.map((hand) => {
    if (definitionOf(first.kind).only === 'open')
      return { end: addFan(workshop, partOf(first), first.id), hand };
    const part = builder.add(partOf(first), first.id, label(first));
    branchEndings[connection](workshop, rest.reduce(append, { part, port: 1 }), element, hand);
    return { end: { part, port: 0 }, hand };
  });
  builder.join({ from: inner, to: { part: outer, port: 0 }, branches });
  return { part: outer, port: 1 };
}

const launchWidthOn = rememberFor((site: Site) => launchWidth(site));

/** Ends the main line in a connector's launch. @returns the port at the board's edge */
export function addLaunch({ builder, site }: Workshop, from: End, owner: string): End {
  const part = builder.add(launch({ widthM: launchWidthOn(site) }), owner);
  builder.join({ from, to: { part, port: 1 } });
  return { part, port: 0 };
}
