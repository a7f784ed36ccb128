import { inverseOf, type Placement, placePoint, placePose } from '../geometry/placement.ts';
import { type Box, boundsOf, boxCentre, type Point, rectangle } from '../geometry/plane.ts';
import { InputError } from '../problems/input-error.ts';
import type { Arrangement } from './arrangement.ts';
import { HANDED_FAULT, isHanded } from './assembly.ts';
import { type CircuitDesign, type Placed, ROUTE } from './circuit-design.ts';
import { arrangedPart, handedSettings, namer, type Scene, withoutJoints } from './edit-parts.ts';
import { anchored, storedPlace } from './groups.ts';

type Ids = ReadonlySet<string>;

/** These parts, and all that are joined rigidly to them. Routes follow by themselves. */
export function rigidWith({ parts, groups, indexOf }: Arrangement, ids: Ids): Set<string> {
  const touched = new Set([...ids].map((id) => groups[Number(indexOf.get(id))]));
  return new Set(
    parts.flatMap(({ placed }, part) =>
      touched.has(groups[part]) && placed.kind !== ROUTE ? placed.id : [],
    ),
  );
}

export const extentOfParts = (arrangement: Arrangement, ids: Ids): Box =>
  boundsOf([...ids].flatMap((id) => rectangle(arrangedPart(arrangement, id).box)));

export const middleOf = (arrangement: Arrangement, ids: Ids): Point =>
  boxCentre(extentOfParts(arrangement, ids));

function replaced(
  { arrangement }: Scene,
  design: CircuitDesign,
  ids: Ids,
  move: (from: Placement) => Placement,
): CircuitDesign {
  const whereIs = (id: string): Placement => {
    const { placement } = arrangedPart(arrangement, id);
    return ids.has(id) ? move(placement) : placement;
  };
  const parts = design.parts.map((part) =>
    part.at && ids.has(part.id) ? { ...part, at: storedPlace(whereIs(part.id)) } : part,
  );
  return anchored({ ...design, parts }, whereIs);
}

/** Moves just these parts, which parts them from any others that they were joined to, routes aside. */
export function moveParts(scene: Scene, ids: Ids, motion: Placement): CircuitDesign {
  const isRigid = (id: string): boolean => arrangedPart(scene.arrangement, id).placed.kind !== ROUTE;
  const parted = withoutJoints(
    scene.design,
    ([a, , b]) => ids.has(a) !== ids.has(b) && isRigid(a) && isRigid(b),
  );
  return replaced(scene, parted, ids, (from) => placePose(motion, from));
}

/** Puts a part at a place, with its group. From then on the group grows from it. */
export function pinPart({ design, arrangement }: Scene, id: string, placement: Placement): CircuitDesign {
  const group = rigidWith(arrangement, new Set([id]));
  const at = (part: Placed): Placed['at'] => (part.id === id ? storedPlace(placement) : undefined);
  return {
    ...design,
    parts: design.parts.map((part) => (group.has(part.id) ? { ...part, at: at(part) } : part)),
  };
}

/** The motion that turns the plane about a point. */
export const turnAbout = (centre: Point, angle: number): Placement => ({
  ...placePoint({ ...centre, angle }, inverseOf({ ...centre, angle: 0 })),
  angle,
});

/**
 * Whole groups are reflected from left to right. A part of a group is reflected where it stands, so that a bend turns
 * the other way and takes along what follows.
 * @throws InputError where one of them is a package
 */
export function mirrorParts(scene: Scene, ids: Ids): CircuitDesign {
  const { design, arrangement } = scene;
  const isMirrored = ({ id, kind }: Placed): boolean => ids.has(id) && kind !== ROUTE;
  const chosen = design.parts.filter(isMirrored);
  if (chosen.some(({ id, mirrored }) => !mirrored && isHanded(arrangedPart(arrangement, id).assembly)))
    throw new InputError(HANDED_FAULT);
  const parts = design.parts.map((part) =>
    isMirrored(part) ? { ...part, mirrored: !part.mirrored || undefined } : part,
  );
  const whole = rigidWith(arrangement, ids);
  if (whole.size > chosen.length) return { ...design, parts };
  const axis = middleOf(arrangement, whole).x;
  return replaced(scene, { ...design, parts }, whole, ({ x, y, angle }) => ({
    x: 2 * axis - x,
    y,
    angle: Math.PI - angle,
  }));
}

/** Copies parts, with the joints and routes among them. The copies are the design's last parts. */
export function duplicateParts({ design, arrangement }: Scene, ids: Ids, motion: Placement): CircuitDesign {
  const own = withoutJoints(design, ([a, , b]) => !ids.has(a) || !ids.has(b));
  const originals = own.parts.filter(({ id }) => ids.has(id));
  const fresh = namer(design);
  const names = new Map(originals.map(({ id, kind }) => [id, fresh(kind)]));
  const places = new Map(
    originals.map(({ id }) => [names.get(id), placePose(motion, arrangedPart(arrangement, id).placement)]),
  );
  const nameOf = (id: string): string => String(names.get(id));
  return anchored(
    {
      ...design,
      parts: [...design.parts, ...originals.map((part) => ({ ...part, id: nameOf(part.id), at: undefined }))],
      joints: [
        ...design.joints,
        ...own.joints.map(([a, portA, b, portB]) => [nameOf(a), portA, nameOf(b), portB] as const),
      ],
      ...handedSettings(design, (id) => (names.has(id) ? [id, nameOf(id)] : [id])),
    },
    (id) => places.get(id) ?? arrangedPart(arrangement, id).placement,
  );
}
