import { least } from '../numerics/least.ts';
import type { Site } from '../parts/define-element.ts';
import { type MatchCopper, matchCopper } from './match-copper.ts';
import { elementsOf, type MatchDesign, mapElements } from './match-design.ts';

export interface Drawn {
  readonly design: MatchDesign;
  readonly copper: MatchCopper;
}

/** The design, with branches turned over where that clears copper which collides. */
export function untangled(start: MatchDesign, site: Site): Drawn {
  const drawn = (design: MatchDesign): Drawn => ({ design, copper: matchCopper(design, site) });
  const branches = elementsOf(start).filter(
    ({ connection, side }) => connection !== 'series' && side !== 'both',
  );
  let best = drawn(start);
  for (const { id } of branches) {
    if (best.copper.broken.length === 0) break;
    const turned = mapElements(best.design, (element) =>
      element.id === id ? { ...element, side: element.side === 'up' ? 'down' : 'up' } : element,
    );
    best = least([best, drawn(turned)], ({ copper }) => copper.broken.length);
  }
  return best;
}
