import { select, type ZoomBehavior, zoomIdentity, zoomTransform } from 'd3';
import type { KeyboardEvent } from 'react';
import { ARROWS, isPlainKey, LARGE_STEP } from './cursor-keys.ts';

const ZOOM_KEYS: Record<string, number | undefined> = { '+': 2, '=': 2, '-': 0.5 };
const PAN_PIXELS = 8;

/** + and − zoom, the arrows pan, and 0 fits. @returns whether the key was one of these */
export function zoomByKey<Surface extends Element>(
  event: KeyboardEvent,
  behaviour: ZoomBehavior<Surface, unknown>,
  surface: Surface | null,
): boolean {
  if (!surface || !isPlainKey(event)) return false;
  const [factor, way] = [ZOOM_KEYS[event.key], ARROWS[event.key]];
  const step = (PAN_PIXELS * (event.shiftKey ? LARGE_STEP : 1)) / zoomTransform(surface).k;
  if (factor) behaviour.scaleBy(select(surface), factor);
  else if (way) behaviour.translateBy(select(surface), -way[0] * step, way[1] * step);
  else if (event.key === '0') behaviour.transform(select(surface), zoomIdentity);
  else return false;
  event.preventDefault();
  return true;
}
