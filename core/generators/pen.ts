import { arrange } from '../canvas/arrange.ts';
import { portOn } from '../canvas/arrangement.ts';
import { endsOf, type Placed, type PortRef, type StoredJoint } from '../canvas/circuit-design.ts';
import { arrangedPart, namer } from '../canvas/edit-parts.ts';
import { placementOf, storedPlace } from '../canvas/groups.ts';
import { createWorkbench, type Workbench } from '../canvas/workbench.ts';
import { ORIGIN, type Placement, placePose } from '../geometry/placement.ts';
import { tidy } from '../numerics/scalar.ts';
import type { ElementParams, Site } from '../parts/define-element.ts';
import type { Port } from '../parts/define-part.ts';
import { portElement } from '../parts/fittings.ts';
import type { Hand } from '../parts/junctions.ts';
import { definitionOf } from '../parts/registry.ts';
import { InputError } from '../problems/input-error.ts';
import { formatQuantity } from '../units/format.ts';
import type { Drawn } from './define-generator.ts';

const PORT = portElement.kind;

interface Placing {
  readonly mirrored?: boolean;
  /** Absent, it lies against what it is joined to. The first part of all lies at the origin. */
  readonly at?: Placement;
}

/** A generated design holds no other design. */
export const benchOn = (site: Site): Workbench =>
  createWorkbench(site, () => {
    throw new RangeError('a generated design has no nested designs');
  });

/** Draws a circuit port by port. */
export class Pen {
  readonly site: Site;
  readonly #parts: Placed[] = [];
  readonly #joints: StoredJoint[] = [];
  readonly #fresh = namer({ parts: [] });
  readonly #bench: Workbench;

  constructor(site: Site) {
    this.site = site;
    this.#bench = benchOn(site);
  }

  /**
   * @param params those that are left out keep their initial values
   * @returns its id
   */
  add(kind: string, params: ElementParams = {}, { mirrored, at }: Placing = {}): string {
    const definition = definitionOf(kind);
    const id = this.#fresh(kind);
    const isWhole = Object.keys(definition.fields).every((key) => key in params);
    const place = at ?? (this.#parts.length === 0 ? ORIGIN : undefined);
    this.#parts.push({
      id,
      kind,
      params: isWhole ? params : { ...definition.initial(this.site, 'series'), ...params },
      ...(mirrored && { mirrored }),
      ...(place && { at: storedPlace(place) }),
    });
    return id;
  }

  /** Where both are placed already, this closes a loop: they must meet to within 0.1 µm. */
  join(a: PortRef, b: PortRef): void {
    this.#joints.push([...a, ...b]);
  }

  /** Joins a new part by its first port. @returns its second */
  append(from: PortRef, kind: string, params: ElementParams = {}, mirrored = false): PortRef {
    const id = this.add(kind, params, { mirrored });
    this.join(from, [id, 0]);
    return [id, 1];
  }

  /** @throws InputError where the length is negative, as when junctions take more room than a line has */
  line(from: PortRef, widthM: number, lengthM: number): PortRef {
    if (lengthM < -1e-9) {
      const short = formatQuantity(-lengthM, 'length', 2);
      throw new InputError(
        `the lines are too wide for their lengths: one lacks ${short}. Use a thinner substrate`,
      );
    }
    return this.append(from, 'line', { widthM, lengthM: tidy(Math.max(0, lengthM)) });
  }

  /** @param degrees positive to the left */
  bend(from: PortRef, widthM: number, radiusM: number, degrees: number): PortRef {
    return this.append(from, 'curved bend', { widthM, radiusM, degrees });
  }

  /**
   * A tee takes the widths of its neighbours. It is as long as its branch is wide, and as wide as the wider of the
   * other two.
   * @param by the port that is joined: 0 for one end, or 2 for the branch
   * @returns its ports: one end, the other end, and the branch
   */
  tee(from: PortRef, hand: Hand, by: 0 | 2 = 0): [PortRef, PortRef, PortRef] {
    const id = this.add('tee', {}, { mirrored: hand === 'right' });
    this.join(from, [id, by]);
    return [
      [id, 0],
      [id, 1],
      [id, 2],
    ];
  }

  /** Where a port lies so far. Its angle points out of its part. This places every part, so ask sparingly. */
  poseOf([id, port]: PortRef): Port {
    return portOn(arrangedPart(arrange({ parts: this.#parts, joints: this.#joints }, this.#bench), id), port);
  }

  /**
   * Draws the parts of another drawing, which has bare ports, under fresh names.
   * @param at where its origin is to lie. Absent, it lies against what it is joined to
   * @returns the ends at which it had its ports
   */
  include({ parts, joints }: Drawn, at?: Placement): PortRef[] {
    const ids = new Map<string, string>();
    for (const { id, kind, params, mirrored, at: own } of parts)
      if (kind !== PORT)
        ids.set(id, this.add(kind, params, { mirrored, at: at && own && placePose(at, placementOf(own)) }));
    const renamed = ([id, port]: PortRef): PortRef => [String(ids.get(id)), port];
    const links = joints.map(endsOf);
    for (const [a, b] of links) if (ids.has(b[0])) this.join(renamed(a), renamed(b));
    return links.flatMap(([a, b]) => (ids.has(b[0]) ? [] : [renamed(a)]));
  }

  /** Makes an end the design's next port. @returns the id of the part that stands for that */
  terminate(end: PortRef, kind = PORT, params: ElementParams = {}): string {
    const id = this.add(kind, params);
    this.join(end, [id, 1]);
    return id;
  }

  /** Ends the drawing with the design's ports, in their order. */
  finish(ports: readonly PortRef[]): Drawn {
    for (const port of ports) this.terminate(port);
    return { parts: this.#parts, joints: this.#joints };
  }
}
