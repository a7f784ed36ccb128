import { pointer, select as selectNode, type ZoomTransform, zoom, zoomIdentity } from 'd3';
import { Maximize } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Artwork } from '../../core/artwork/artwork.ts';
import { contourPath, holesPath, mm } from '../../core/artwork/svg-paths.ts';
import { boundsOf, type Point, type Polygon } from '../../core/geometry/plane.ts';
import type { Finding } from '../../core/problems/finding.ts';
import { Button } from '../fields/buttons.tsx';
import { StillInDrag } from '../fields/still-in-drag.tsx';
import { useLengths } from '../state/lengths.ts';
import { Crosshair } from './crosshair.tsx';
import { Markers } from './markers.tsx';
import { Panel, pictureExports } from './panel.tsx';
import { Spoken } from './spoken.tsx';
import { useSize } from './use-size.ts';
import { zoomByKey } from './zoom-keys.ts';

interface BoardViewProps {
  readonly title: string;
  readonly area: string;
  /** Of exported files. */
  readonly name: string;
  readonly artwork: Artwork;
  /** The copper to draw, filled by the non-zero rule. */
  readonly copper: readonly Polygon[];
  readonly findings: readonly Finding[];
  readonly tools?: ReactNode;
  /** Drawn over the copper, in millimetres with y up. */
  readonly children?: ReactNode;
  /** Drawn over all that, in pixels. */
  overlay?(width: number, toScreen: (at: Point) => Point): ReactNode;
  /** What the read-out adds for a place on the board. */
  readingAt?(at: Point): string | undefined;
}

const MARGIN = { sides: 12, top: 8, bottom: 22 };

/** A board seen from the top. The wheel zooms it and dragging pans it. */
export function BoardView({
  title,
  area,
  name,
  artwork,
  copper,
  findings,
  tools,
  children,
  overlay,
  readingAt,
}: BoardViewProps): ReactElement {
  const { unit, fixed, sides } = useLengths();
  const chart = useRef<SVGSVGElement>(null);
  const { width, height } = useSize(chart);
  const [moved, setMoved] = useState<ZoomTransform>(zoomIdentity);
  // Once a key has moved the board, the read-out is of the panel's middle.
  const [pixel, setPixel] = useState<readonly [number, number] | 'middle'>();
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([0.5, 200])
        .on('zoom', ({ transform }) => setMoved(transform)),
    [],
  );
  useEffect(() => {
    if (chart.current) selectNode(chart.current).call(behaviour);
  }, [behaviour]);

  const { right, top } = boundsOf(artwork.outline);
  const [boardWidth, boardHeight] = [mm(right), mm(top)];
  const fit = Math.max(
    0.01,
    Math.min((width - 2 * MARGIN.sides) / boardWidth, (height - MARGIN.top - MARGIN.bottom) / boardHeight),
  );
  const [originX, originY] = moved.apply([
    (width - fit * boardWidth) / 2,
    (height + MARGIN.top - MARGIN.bottom + fit * boardHeight) / 2,
  ]);
  const perMm = fit * moved.k;
  const toScreen = ({ x, y }: Point): Point => ({ x: originX + mm(x) * perMm, y: originY - mm(y) * perMm });
  const readOutAt = ([x, y]: readonly [number, number]): string => {
    const at = { x: (x - originX) / perMm / 1e3, y: (originY - y) / perMm / 1e3 };
    const [reading, place] = [readingAt?.(at), `x ${fixed(at.x, 2)}, y ${fixed(at.y, 2)} ${unit.symbol}`];
    return reading ? `${reading} at ${place}` : place;
  };
  const isKeyed = pixel === 'middle';
  const readOut = pixel && readOutAt(isKeyed ? [width / 2, height / 2] : pixel);
  const refit = (
    <Button
      label="Fit the board"
      icon={Maximize}
      look="icon"
      onClick={() => chart.current && behaviour.transform(selectNode(chart.current), zoomIdentity)}
    />
  );

  return (
    <Panel
      title={title}
      area={area}
      tools={
        <>
          {tools}
          <StillInDrag>{refit}</StillInDrag>
        </>
      }
      exports={pictureExports(name, chart)}
    >
      <svg
        ref={chart}
        className="chart board"
        aria-label={`${title} drawing`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys that zoom and pan
        tabIndex={0}
        onKeyDown={(event) => zoomByKey(event, behaviour, chart.current) && setPixel('middle')}
        onBlur={() => isKeyed && setPixel(undefined)}
        onPointerMove={(event) => setPixel(pointer(event))}
        onPointerLeave={() => isKeyed || setPixel(undefined)}
      >
        <g transform={`translate(${originX} ${originY}) scale(${perMm} ${-perMm})`}>
          <path className="laminate" d={contourPath([artwork.outline])} />
          <path className="copper" d={contourPath(copper)} data-testid="copper" />
          <path className="holes" d={holesPath(artwork.holes)} />
          {children}
        </g>
        {overlay?.(width, toScreen)}
        <text className="reading halo" x={10} y={height - 7}>
          {sides(right, top, 1)}
        </text>
        {isKeyed && <Crosshair cx={width / 2} cy={height / 2} />}
        <text className="reading halo end" x={width - 10} y={height - 7}>
          {readOut}
        </text>
      </svg>
      <Spoken text={isKeyed ? readOut : undefined} />
      <Markers findings={findings} width={width} height={height} toScreen={toScreen} />
    </Panel>
  );
}
