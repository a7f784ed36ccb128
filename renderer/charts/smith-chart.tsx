import { pointer } from 'd3';
import { Maximize } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, type ReactNode, useMemo, useRef, useState } from 'react';
import { type ChartView, DEFAULT_CHART_VIEW } from '../../core/networks/chart-view.ts';
import { SYSTEM_OHM } from '../../core/networks/network.ts';
import { readingAt } from '../../core/networks/smith/reading.ts';
import { abs, type Complex, complex } from '../../core/numerics/complex.ts';
import { clamp } from '../../core/numerics/scalar.ts';
import type { Table } from '../../core/text/csv.ts';
import { Button } from '../fields/buttons.tsx';
import { StillInDrag } from '../fields/still-in-drag.tsx';
import { Crosshair } from './crosshair.tsx';
import { indexAfterKey } from './cursor-keys.ts';
import { csvExport, Panel, pictureExports } from './panel.tsx';
import { cornerBoxes, formatOhms, type LegendEntry, SmithCorners, sentenceOf } from './smith-corners.tsx';
import { SmithGrid } from './smith-grid.tsx';
import { SmithOptions } from './smith-options.tsx';
import { pointAt, type SmithScale, smithScale } from './smith-scale.ts';
import { Spoken } from './spoken.tsx';
import { useSize } from './use-size.ts';
import { useSmithCamera } from './use-smith-camera.ts';

export const formatImpedance = (gamma: Complex): string =>
  formatOhms(readingAt(gamma, complex(SYSTEM_OHM)), 3);

interface Subject {
  readonly label: string;
  readonly gamma: Complex;
}

interface SmithChartProps {
  readonly title: string;
  readonly area: string;
  /** Of exported files. */
  readonly name: string;
  readonly tools?: ReactNode;
  /** Further rows among the chart's options. */
  readonly menu?: ReactNode;
  /** What the read-out shows while the pointer is elsewhere. */
  readonly resting?: Subject;
  /** Points that Page Up and Page Down take the read-out through. */
  readonly stops?: { readonly count: number; at(index: number): Subject };
  /** The largest reflection to keep in view. */
  readonly reach: number;
  /** Magnifies the fitted chart about its centre. */
  readonly closeUp?: number;
  readonly legend: readonly LegendEntry[];
  /** Without `onView`, the chart keeps its own. */
  readonly view?: ChartView;
  onView?(view: ChartView): void;
  table(): Table;
  children(scale: SmithScale): ReactNode;
}

const LABEL_ROOM = 20;
const FURTHEST_REACH = 3;

export function SmithChart(props: SmithChartProps): ReactElement {
  const {
    title,
    area,
    name,
    tools,
    menu,
    resting,
    stops,
    reach,
    closeUp = 1,
    legend,
    table,
    children,
  } = props;
  const [ownView, setOwnView] = useState(DEFAULT_CHART_VIEW);
  const { view = ownView, onView = setOwnView } = props;
  const chart = useRef<SVGSVGElement>(null);
  const surface = useRef<SVGGElement>(null);
  const size = useSize(chart);
  const { width, height } = size;
  const fittedRadius =
    (closeUp * Math.max(20, Math.min(width - 32, height) / 2 - LABEL_ROOM)) /
    clamp(reach || 1, 1, FURTHEST_REACH);
  const { centre, magnification, fit, moveByKey } = useSmithCamera(surface, fittedRadius);
  const isMoved = magnification !== 1 || abs(centre) > 0;

  // The grid is drawn again only when one of these changes, and not as a node or the pointer moves.
  const frame = useMemo(
    () => ({ ...size, centre, radius: fittedRadius * magnification }),
    [size, centre, fittedRadius, magnification],
  );
  const letters = Math.max(0, ...legend.map(({ label }) => label.length));
  const corners = useMemo(
    () => cornerBoxes(size, view, magnification, { rows: legend.length, letters }),
    [size, view, magnification, legend.length, letters],
  );

  const referenceOhm = complex(...view.referenceOhm);
  const scale = useMemo(() => smithScale(frame, complex(...view.referenceOhm)), [frame, view.referenceOhm]);
  const [hover, setHover] = useState<[number, number]>();
  const isOnChart = hover && (isMoved || abs(pointAt(frame, ...hover)) <= Math.max(1, reach));
  // Once a key has moved the chart, the read-out is of its middle.
  const [keyedTo, setKeyedTo] = useState<'middle' | number>();
  const stop = typeof keyedTo === 'number' && stops && keyedTo < stops.count ? keyedTo : undefined;
  const middle = keyedTo === 'middle' ? { label: 'Cursor', gamma: scale.read(0, 0) } : undefined;
  const keyed = stop === undefined ? middle : stops?.at(stop);
  const subject = keyed ?? (isOnChart ? { label: 'Pointer', gamma: scale.read(...hover) } : resting);
  const reading = subject && readingAt(subject.gamma, referenceOhm);
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = moveByKey(event)
      ? 'middle'
      : indexAfterKey(event, ['PageDown', 'PageUp'], stop, stops?.count ?? 0);
    // A node that has the focus keeps the read-out.
    if (event.target === event.currentTarget && (next !== undefined || event.key === 'Escape'))
      setKeyedTo(next);
  };

  return (
    <Panel
      title={title}
      area={area}
      tools={
        <>
          {tools}
          <StillInDrag>
            <span className="smith-tools">
              <Button label="Fit the chart" icon={Maximize} look="icon" disabled={!isMoved} onClick={fit} />
              <SmithOptions view={view} onView={onView}>
                {menu}
              </SmithOptions>
            </span>
          </StillInDrag>
        </>
      }
      exports={[...pictureExports(name, chart), csvExport(name, table)]}
    >
      <svg
        ref={chart}
        className="chart smith"
        aria-label={`${title} plot`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys zoom and pan it
        tabIndex={0}
        onKeyDown={onKeyDown}
        onDoubleClick={({ target }) => (target as Element).closest('[role=button]') || fit()}
        onBlur={() => setKeyedTo(undefined)}
        onPointerMove={(event) => {
          setHover(event.buttons === 0 ? pointer(event, surface.current) : undefined);
          setKeyedTo(undefined);
        }}
        onPointerLeave={() => setHover(undefined)}
      >
        <g ref={surface} transform={`translate(${width / 2} ${height / 2})`}>
          <rect className="smith-ground" x={-width / 2} y={-height / 2} width={width} height={height} />
          <SmithGrid frame={frame} view={view} reserved={corners} />
          {children(scale)}
          {keyed && <Crosshair {...scale.place(keyed.gamma)} />}
        </g>
        <SmithCorners
          size={size}
          view={view}
          magnification={closeUp * magnification}
          label={subject?.label}
          reading={reading}
          legend={legend}
          plates={
            isMoved || closeUp > 1 ? corners.slice(subject ? 0 : 2).filter((box) => box.height > 0) : []
          }
        />
      </svg>
      <Spoken text={keyed && reading && `${keyed.label}: ${sentenceOf(reading)}`} />
    </Panel>
  );
}
