import type { Complex } from '../../core/numerics/complex.ts';
import type { SmithScale, Spot } from '../charts/smith-scale.ts';

/** In pixels: from an arc to the middle of its name, and the room that a name needs from the middle of anything else. */
const [ACROSS, ROOM] = [{ cx: 19, cy: 12 }, 22];

/** Inside the arc's bend and outside it, at its middle and then toward its ends. */
function placesBeside(points: readonly Complex[], scale: SmithScale): Spot[] {
  return [0.5, 0.3, 0.7].flatMap((share) => {
    const index = Math.round(share * (points.length - 1));
    const [before, at, after] = [-1, 0, 1].map((by) => scale.place(points[index + by] ?? points[index]));
    const heading = Math.atan2(after.cy - before.cy, after.cx - before.cx);
    const bend = (at.cx - before.cx) * (after.cy - at.cy) - (at.cy - before.cy) * (after.cx - at.cx);
    return (bend > 0 ? [1, -1] : [-1, 1]).map((side) => ({
      cx: at.cx - side * ACROSS.cx * Math.sin(heading),
      cy: at.cy + side * ACROSS.cy * Math.cos(heading),
    }));
  });
}

/** Where each arc's name goes: beside it, and clear of the marks and the other names where it can be. */
export function arcNamePlaces(
  arcs: readonly (readonly Complex[])[],
  marks: readonly Spot[],
  scale: SmithScale,
): Spot[] {
  const taken = [...marks];
  return arcs.map((points) => {
    const places = placesBeside(points, scale);
    const place =
      places.find(({ cx, cy }) => taken.every((other) => Math.hypot(other.cx - cx, other.cy - cy) > ROOM)) ??
      places[0];
    taken.push(place);
    return place;
  });
}
