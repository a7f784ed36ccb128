import { select as selectNode, zoom, zoomIdentity } from 'd3';
import { type RefObject, useLayoutEffect, useMemo, useState } from 'react';
import { type Box, type Point, point } from '../../core/geometry/plane.ts';
import { clamp } from '../../core/numerics/scalar.ts';
import { type Size, useSize } from '../charts/use-size.ts';

/** How the canvas lies on the screen. */
export interface Camera extends Size {
  readonly pixelsPerM: number;
  /** The user has zoomed or panned since it was last framed. */
  readonly isMoved: boolean;
  /** From millimetres, with y up, to pixels. */
  readonly matrix: DOMMatrix;
  toScreen(at: Point): Point;
  toCanvas(pixel: Point): Point;
  /** Brings a box to the middle, as large as fits, but at no more than so many pixels to the millimetre. */
  frame(box: Box, mostPerMm: number): void;
}

const PER_MM: [number, number] = [0.1, 4000];
const MARGIN = 44;

/** The wheel zooms. The middle button pans, and so does the left one while `mayPan`. */
export function useCamera(surface: RefObject<HTMLDivElement | null>, mayPan: () => boolean): Camera {
  const { width, height } = useSize(surface);
  const [{ view, isMoved }, setState] = useState({ view: zoomIdentity, isMoved: false });
  const behaviour = useMemo(
    () =>
      zoom<HTMLDivElement, unknown>()
        .scaleExtent(PER_MM)
        .clickDistance(4)
        .filter(
          (event: MouseEvent) =>
            event.type === 'wheel' ||
            event.button === 1 ||
            (event.type !== 'dblclick' && !event.button && mayPan()),
        )
        .on('zoom', ({ transform, sourceEvent }) =>
          setState({ view: transform, isMoved: Boolean(sourceEvent) }),
        ),
    [mayPan],
  );
  useLayoutEffect(() => {
    if (surface.current) selectNode(surface.current).call(behaviour);
  }, [behaviour, surface]);

  return useMemo(() => {
    const pixelsPerM = view.k * 1e3;
    return {
      width,
      height,
      pixelsPerM,
      isMoved,
      matrix: new DOMMatrix([view.k, 0, 0, -view.k, view.x, view.y]),
      toScreen: ({ x, y }) => point(view.x + x * pixelsPerM, view.y - y * pixelsPerM),
      toCanvas: ({ x, y }) => point((x - view.x) / pixelsPerM, (view.y - y) / pixelsPerM),
      frame: ({ left, right, bottom, top }, mostPerMm) => {
        if (!surface.current) return;
        const { clientWidth, clientHeight } = surface.current;
        const fits =
          Math.min((clientWidth - 2 * MARGIN) / (right - left), (clientHeight - MARGIN) / (top - bottom)) /
          1e3;
        const k = clamp(fits, PER_MM[0], mostPerMm);
        const middle = zoomIdentity.translate(
          clientWidth / 2 - k * (left + right) * 500,
          clientHeight / 2 + k * (bottom + top) * 500,
        );
        behaviour.transform(selectNode(surface.current), middle.scale(k));
      },
    };
  }, [view, isMoved, width, height, behaviour, surface]);
}
