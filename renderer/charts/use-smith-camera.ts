import { type D3ZoomEvent, select, zoom, zoomIdentity } from 'd3';
import {
  type KeyboardEvent,
  type RefObject,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useState,
} from 'react';
import { type Complex, complex } from '../../core/numerics/complex.ts';
import { zoomByKey } from './zoom-keys.ts';

interface Camera {
  /** The point of the chart in the middle of the panel. */
  readonly centre: Complex;
  readonly magnification: number;
}

const FITTED: Camera = { centre: complex(0), magnification: 1 };
const MAGNIFICATIONS: [number, number] = [0.2, 1000];
/** How far the middle of the panel can go from the chart's centre, in radii of the rim. */
const FURTHEST_PAN = 5;

/**
 * Zoom and pan by wheel, drag and keys. What has its own d3 drag keeps the pointer to itself.
 * @param surface has its origin in the middle of the panel
 * @param fittedRadius of the rim before any zoom, in pixels
 */
export function useSmithCamera(
  surface: RefObject<SVGGElement | null>,
  fittedRadius: number,
): Camera & { fit(): void; moveByKey(event: KeyboardEvent): boolean } {
  const [camera, setCamera] = useState(FITTED);
  // With no extent, d3 takes the origin as the point to zoom about and to hold within bounds.
  const behaviour = useMemo(
    () =>
      zoom<SVGGElement, unknown>()
        .scaleExtent(MAGNIFICATIONS)
        .extent([
          [0, 0],
          [0, 0],
        ]),
    [],
  );
  const current = useEffectEvent(() => camera);

  // The camera is kept in the chart's own units, so that it stays on its subject when the panel changes size.
  useLayoutEffect(() => {
    if (!surface.current) return;
    const { centre, magnification } = current();
    const bound = FURTHEST_PAN * fittedRadius;
    behaviour
      .translateExtent([
        [-bound, -bound],
        [bound, bound],
      ])
      .on('zoom', null);
    select(surface.current)
      .call(behaviour)
      .on('dblclick.zoom', null)
      .call(
        behaviour.transform,
        zoomIdentity.scale(magnification).translate(-centre.re * fittedRadius, centre.im * fittedRadius),
      );
    behaviour.on('zoom', ({ transform }: D3ZoomEvent<SVGGElement, unknown>) => {
      const [x, y] = transform.invert([0, 0]);
      setCamera({ centre: complex(x / fittedRadius, -y / fittedRadius), magnification: transform.k });
    });
  }, [surface, behaviour, fittedRadius]);

  const fit = (): void => {
    if (surface.current) behaviour.transform(select(surface.current), zoomIdentity);
  };
  return { ...camera, fit, moveByKey: (event) => zoomByKey(event, behaviour, surface.current) };
}
