import type { Placement } from '../geometry/placement.ts';
import type { ElementParams } from '../parts/define-element.ts';
import { InputError } from '../problems/input-error.ts';
import type { Arranged, Arrangement } from './arrangement.ts';
import {
  type CircuitDesign,
  endsOf,
  type Placed,
  type PortRef,
  placedIdOf,
  portKey,
  ROUTE,
  type StoredJoint,
} from './circuit-design.ts';
import { anchored, storedPlace } from './groups.ts';
import { canvasKindOf } from './kinds.ts';

/** A design, and where its parts lie. */
export interface Scene {
  readonly design: CircuitDesign;
  readonly arrangement: Arrangement;
}

/** A part before it has a name. */
export type Sketch = Omit<Placed, 'id' | 'at'>;

export const arrangedPart = ({ parts, indexOf }: Arrangement, id: string): Arranged =>
  parts[Number(indexOf.get(id))];

/** The changed design, with each group that has lost its place staying where it was. */
export const settled = ({ arrangement }: Scene, design: CircuitDesign): CircuitDesign =>
  anchored(design, (id) => arrangedPart(arrangement, id).placement);

/** Hands out the designators that follow the design's own. */
export function namer({ parts }: Pick<CircuitDesign, 'parts'>): (kind: string) => string {
  const highest = new Map<string, number>();
  for (const { id } of parts) {
    const [, prefix, number] = /^(.*?)(\d{1,9})$/.exec(id) ?? [];
    if (number) highest.set(prefix, Math.max(highest.get(prefix) ?? 0, Number(number)));
  }
  return (kind) => {
    const { prefix } = canvasKindOf(kind);
    const number = (highest.get(prefix) ?? 0) + 1;
    highest.set(prefix, number);
    return prefix + number;
  };
}

/** The new part is the design's last. */
export function addPart(design: CircuitDesign, sketch: Sketch, placement?: Placement): CircuitDesign {
  const part = { id: namer(design)(sketch.kind), ...sketch, at: placement && storedPlace(placement) };
  return { ...design, parts: [...design.parts, part] };
}

export const lastId = ({ parts }: CircuitDesign): string => parts[parts.length - 1].id;

export function changePart(design: CircuitDesign, id: string, changes: Partial<Sketch>): CircuitDesign {
  return { ...design, parts: design.parts.map((part) => (part.id === id ? { ...part, ...changes } : part)) };
}

export const withParams = (design: CircuitDesign, id: string, params: ElementParams): CircuitDesign =>
  changePart(design, id, { params });

/** Takes out the joints that `isCut`, and the routes that this leaves with a loose end. */
export function withoutJoints(design: CircuitDesign, isCut: (joint: StoredJoint) => boolean): CircuitDesign {
  const touched = new Set(design.joints.filter(isCut).flatMap(([a, , b]) => [a, b]));
  const loose = new Set(
    design.parts.filter(({ id, kind }) => kind === ROUTE && touched.has(id)).map(({ id }) => id),
  );
  return {
    ...design,
    parts: design.parts.filter(({ id }) => !loose.has(id)),
    joints: design.joints.filter((joint) => !isCut(joint) && !loose.has(joint[0]) && !loose.has(joint[2])),
  };
}

export const isAt =
  (ref: PortRef) =>
  (joint: StoredJoint): boolean =>
    endsOf(joint).some((end) => portKey(end) === portKey(ref));

/**
 * The settings of the controls of nested designs, which are stored under the ids of their parts.
 * @param idsFor those that take over a part's settings
 */
export function handedSettings(
  { settings }: CircuitDesign,
  idsFor: (id: string) => readonly string[],
): Pick<CircuitDesign, 'settings'> {
  if (!settings) return {};
  const handed = Object.entries(settings).flatMap(([name, setting]) => {
    const owner = placedIdOf(name);
    return idsFor(owner).map((id) => [id + name.slice(owner.length), setting]);
  });
  return { settings: Object.fromEntries(handed) };
}

export function removeParts(scene: Scene, ids: ReadonlySet<string>): CircuitDesign {
  const cut = withoutJoints(scene.design, ([a, , b]) => ids.has(a) || ids.has(b));
  const parts = cut.parts.filter(({ id }) => !ids.has(id));
  return settled(scene, { ...cut, parts, ...handedSettings(cut, (id) => (ids.has(id) ? [] : [id])) });
}

/** @throws InputError where another part has that name */
export function renamePart(design: CircuitDesign, id: string, name: string): CircuitDesign {
  if (name !== id && design.parts.some((part) => part.id === name))
    throw new InputError(`another part is called ${name}`);
  const renamed = (other: string): string => (other === id ? name : other);
  return {
    ...design,
    parts: design.parts.map((part) => (part.id === id ? { ...part, id: name } : part)),
    joints: design.joints.map(([a, portA, b, portB]) => [renamed(a), portA, renamed(b), portB]),
    ...handedSettings(design, (other) => [renamed(other)]),
  };
}

/** Gives a connector or a port marker another number, from 0. The one that had it takes the old number. */
export function renumberPort({ design, arrangement }: Scene, id: string, number: number): CircuitDesign {
  const from = Number(arrangement.indexOf.get(id));
  const to = arrangement.parts.findIndex(({ terminal }) => terminal === number);
  return { ...design, parts: design.parts.with(from, design.parts[to]).with(to, design.parts[from]) };
}

/** Sets one of the design's controls, or one of a design that is nested in it. */
export function withSetting(design: CircuitDesign, name: string, setting: number): CircuitDesign {
  if (name.includes('/')) return { ...design, settings: { ...design.settings, [name]: setting } };
  const parts = design.parts.map((part) =>
    part.params.control === name ? { ...part, params: { ...part.params, setting } } : part,
  );
  return { ...design, parts };
}
