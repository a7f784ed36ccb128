import type { PortRef } from '../canvas/circuit-design.ts';
import type { Placement } from '../geometry/placement.ts';
import type { Site } from '../parts/define-element.ts';
import { onGrid } from '../parts/line.ts';
import { stripOn } from '../parts/strip-width.ts';
import type { Drawn } from './define-generator.ts';
import { Pen } from './pen.ts';

/** The plain line at a port or between two junctions: long enough for the fields of a junction to die away. */
export const leadLength = ({ lineWidthM, board }: Site): number =>
  Math.max(lineWidthM, 2 * board.stackUp.heightM);

/** Gentle enough to reflect next to nothing. */
export const bendRadius = (site: Site): number => onGrid(stripOn(site.lineWidthM, site).plateWidthM);

/** A design's first line. @returns the end for its port, and the end to go on from */
export function drawFirstLead(
  pen: Pen,
  lengthM = leadLength(pen.site),
  at?: Placement,
): [port: PortRef, onward: PortRef] {
  const id = pen.add('line', { widthM: pen.site.lineWidthM, lengthM }, { at });
  return [
    [id, 0],
    [id, 1],
  ];
}

/** A design of one piece, with a short line at each of its ports. */
export function withLeads(site: Site, draw: (pen: Pen) => PortRef[]): Drawn {
  const pen = new Pen(site);
  return pen.finish(draw(pen).map((end) => pen.line(end, site.lineWidthM, leadLength(site))));
}
