import type { Process } from '../artwork/process.ts';
import type { Component } from '../components/component.ts';
import { type LandPattern, PLACEHOLDER_PADS, patternOf } from '../components/packages.ts';
import { isInput, isOutput, type PinRole } from '../components/pins.ts';
import { EAST, NORTH, placePoint, SOUTH, WEST } from '../geometry/placement.ts';
import { type Box, boundsOf, boxAround, distance, type Point, point, rectangle } from '../geometry/plane.ts';
import { rememberFor } from '../numerics/remember.ts';
import { InputError } from '../problems/input-error.ts';
import type { Footprint, PartShape, Port } from './define-part.ts';
import { deviceGround } from './device-ground.ts';

/** The copper from a pin out to where other parts can join it. */
interface Lead {
  /** Counted from 1. */
  readonly pin: number;
  readonly port: Port;
  /** From the device's reference plane to the port. */
  readonly lengthM: number;
}

export interface DeviceFootprint extends Footprint {
  /** The input, the output, then the pins that take a supply only. */
  readonly leads: readonly Lead[];
  readonly vias: readonly Point[];
  /** Where the package meets its ground: at the heel of each ground pin, or else under its middle. */
  readonly grounds: readonly { readonly name: string; readonly at: Point }[];
  /** The side of the square that a pin touches. */
  readonly pinM: number;
}

export function pinoutOf(component: Component): { pattern: LandPattern; roles: readonly PinRole[] } {
  const pattern = patternOf(component);
  if (pattern && component.pins) return { pattern, roles: component.pins };
  // Nothing says which pins of an unknown amplifier take bias, so both can.
  const fed = component.category === 'amplifier';
  return { pattern: PLACEHOLDER_PADS, roles: fed ? ['input+supply', 'output+supply'] : ['input', 'output'] };
}

const sideways = (pad: Point): number => (pad.x < 0 ? WEST : EAST);

/** A pad at the end of its column can also leave along the column. */
function endways(pad: Point, { pads }: LandPattern): number | undefined {
  if (pad.y === 0 || pads.some(({ y }) => Math.abs(y) > Math.abs(pad.y))) return undefined;
  return pad.y > 0 ? NORTH : SOUTH;
}

/** The direction in which each lead leaves. Input and output must be opposite, since the board is straight. */
function exits({ name }: Component, pattern: LandPattern, pins: readonly number[]): number[] {
  const [input, output, ...supplies] = pins.map((pin) => pattern.pads[pin]);
  if (input.x * output.x < 0) {
    return [
      sideways(input),
      sideways(output),
      ...supplies.map((pad) => endways(pad, pattern) ?? sideways(pad)),
    ];
  }
  const [from, to] = [endways(input, pattern), endways(output, pattern)];
  if (from === undefined || to === undefined) {
    throw new InputError(
      `${name}: the input and output are neighbouring pins, which cannot be laid out in line`,
    );
  }
  return [from, to, ...supplies.map(sideways)];
}

/** Far enough to stand for a lead of any length. */
const LONG_WAY = 0.1;
const EXTRA_CLEARANCE = 0.2e-3;

/** What becomes of a package's pins, counted from 0. Those in neither list are soldered to nothing. */
interface Wiring {
  readonly leadPins: readonly number[];
  /** Absent, there is no ground under the package either. */
  readonly groundPins?: readonly number[];
  /** In which each lead leaves. Absent, all leave sideways. */
  readonly directions?: readonly number[];
}

/** @throws InputError where ground pins have no room for a via */
export function packageFootprint(
  name: string,
  pattern: LandPattern,
  wiring: Wiring,
  process: Process,
): DeviceFootprint {
  const { pads, padLengthM, padWidthM } = pattern;
  const { leadPins, groundPins, directions = leadPins.map((pin) => sideways(pads[pin])) } = wiring;
  const padBox = (pin: number): Box => boxAround(pads[pin], padLengthM, padWidthM);
  const along = (lead: number, runM: number): Point =>
    placePoint({ ...pads[leadPins[lead]], angle: directions[lead] }, point(runM, 0));
  const leadBox = (lead: number, end: Point): Box => boundsOf([...rectangle(padBox(leadPins[lead])), end]);

  const unused = [...pads.keys()]
    .filter((pin) => !leadPins.includes(pin) && !groundPins?.includes(pin))
    .map(padBox);
  const obstacles = [...leadPins.map((_, lead) => leadBox(lead, along(lead, LONG_WAY))), ...unused];
  const ground = groundPins
    ? deviceGround(
        pattern,
        groundPins.map((pin) => pads[pin]),
        obstacles,
        process,
      )
    : { boxes: [], vias: [] };
  if (!ground)
    throw new InputError(`${name}: there is no room for a ground via; choose a smaller drill or ring`);

  // A lead runs on at its pad's width until a wide line that starts there clears all the package's copper.
  const { left, right, bottom, top } = boundsOf(
    [...ground.boxes, ...pads.map((_, pin) => padBox(pin))].flatMap(rectangle),
  );
  const leads = leadPins.map((pin, lead): Lead => {
    const [angle, pad] = [directions[lead], pads[pin]];
    const isSideways = angle === sideways(pad);
    const toEdge = isSideways
      ? pad.x < 0
        ? pad.x - left
        : right - pad.x
      : pad.y < 0
        ? pad.y - bottom
        : top - pad.y;
    const runM = toEdge + process.minGapM + EXTRA_CLEARANCE;
    return {
      pin: pin + 1,
      port: { ...along(lead, runM), angle, widthM: isSideways ? padWidthM : padLengthM },
      lengthM: isSideways ? Math.abs(pad.x) + runM - pattern.leadSpanM / 2 : runM,
    };
  });

  const pinM = Math.min(padLengthM, padWidthM);
  const heels = (groundPins ?? []).map((pin) => {
    const { x, y } = pads[pin];
    return { name: `pin ${pin + 1}`, at: point(x - (Math.sign(x) * (padLengthM - pinM)) / 2, y) };
  });
  // Beside a via that is there, since a hole is no copper.
  const isDrilled = ground.vias.some((via) => distance(via, point(0, 0)) < process.viaDrillM);
  const underBody = point(0, isDrilled ? process.viaPitchM / 2 : 0);

  const shape = (box: Box, of: PartShape['of']): PartShape => ({ polygon: rectangle(box), of });
  return {
    leads,
    shapes: [
      ...leads.map(({ port }, lead) => shape(leadBox(lead, port), lead)),
      ...ground.boxes.map((box) => shape(box, 'ground')),
      ...unused.map((box) => shape(box, 'floating')),
    ],
    vias: ground.vias,
    grounds: groundPins?.length === 0 ? [{ name: 'ground', at: underBody }] : heels,
    pinM,
    pads: pads.map((_, pin) => rectangle(padBox(pin))),
    body: rectangle(boxAround(point(0, 0), pattern.bodyWidthM, pattern.bodyLengthM)),
    pinOne: point(-pattern.bodyWidthM / 4, pads[0].y),
  };
}

function draw(component: Component, process: Process): DeviceFootprint {
  const { pattern, roles } = pinoutOf(component);
  const pinsWith = (role: PinRole): number[] => [...roles.keys()].filter((pin) => roles[pin] === role);
  const leadPins = [roles.findIndex(isInput), roles.findIndex(isOutput), ...pinsWith('supply')];
  const directions = exits(component, pattern, leadPins);
  return packageFootprint(
    component.name,
    pattern,
    { leadPins, groundPins: pinsWith('ground'), directions },
    process,
  );
}

const drawnFor = rememberFor((process: Process) =>
  rememberFor((component: Component) => draw(component, process)),
);

/** The pads of a device, with its ground and its leads. */
export function deviceFootprint(component: Component, process: Process): DeviceFootprint {
  return drawnFor(process)(component);
}
