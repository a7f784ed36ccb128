import { areNear, type Box } from '../geometry/plane.ts';
import { html, type Markup } from './markup.ts';

/** In millimetres of paper: a letter's width and height, and the gap from a name to its part. */
const [LETTER, LINE, GAP] = [1.4, 2.2, 0.4];

/** Its y goes down the page, so `bottom` is its upper edge there. */
export interface Named {
  readonly name: string;
  readonly box: Box;
}

/** Above, to the right, to the left and below. */
function placesFor({ name, box: { left, right, bottom, top } }: Named): Box[] {
  const width = LETTER * name.length;
  const [x, y] = [(left + right - width) / 2, (bottom + top - LINE) / 2];
  return [
    [x, bottom - GAP - LINE],
    [right + GAP, y],
    [left - GAP - width, y],
    [x, top + GAP],
  ].map(([from, upper]) => ({ left: from, right: from + width, bottom: upper, top: upper + LINE }));
}

/** Each name goes beside its part, clear of the other parts and names. One that finds no room is left out. */
export function partNames(parts: readonly Named[]): Markup[] {
  const taken = parts.map(({ box }) => box);
  return parts.flatMap((part) => {
    const place = placesFor(part).find((box) => !taken.some((other) => areNear(box, other)));
    if (!place) return [];
    taken.push(place);
    return html`<text class="middle halo name" x="${(place.left + place.right) / 2}" y="${place.top - 0.35}">${part.name}</text>`;
  });
}
