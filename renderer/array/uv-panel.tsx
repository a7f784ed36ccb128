import { pointer, range } from 'd3';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { UvMap } from '../../core/antennas/uv-map.ts';
import { anglesOf, directionOf, inFront } from '../../core/antennas/vectors.ts';
import { toRadians } from '../../core/numerics/scalar.ts';
import type { ArrayView } from '../../core/project/array-view.ts';
import type { Table } from '../../core/text/csv.ts';
import { formatFixed, formatNumber } from '../../core/units/format.ts';
import { Crosshair } from '../charts/crosshair.tsx';
import { ARROWS, isPlainKey, LARGE_STEP } from '../charts/cursor-keys.ts';
import { csvExport, Panel, pictureExports } from '../charts/panel.tsx';
import { Spoken } from '../charts/spoken.tsx';
import { useSize } from '../charts/use-size.ts';
import type { SceneActions } from './scene/grips.ts';
import { levelColour, levelCss } from './scene/surface.ts';

interface UvPanelProps {
  readonly name: string;
  readonly view: ArrayView;
  readonly map: UvMap;
  readonly rangeDb: number;
  readonly actions: SceneActions;
  readonly tools: ReactNode;
}

const MARGIN = 18;
const BAR_STEPS = 32;
/** Of u or v, for a press of an arrow key. */
const KEY_STEP = 0.02;

function pictureOf({ side, dbi }: UvMap, peakDbi: number, rangeDb: number): string {
  const image = new ImageData(side, side);
  for (const [at, level] of dbi.entries())
    image.data.set(
      levelColour(1 + (level - peakDbi) / rangeDb),
      4 * ((side - 1 - Math.floor(at / side)) * side + (at % side)),
    );
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** The half space in front against u = sin θ cos φ and v = sin θ sin φ. Dragging on it, or Enter, steers the beam. */
export function UvPanel({
  name,
  view: { pattern, beam },
  map,
  rangeDb,
  actions,
  tools,
}: UvPanelProps): ReactElement {
  const chart = useRef<SVGSVGElement>(null);
  const clip = useId();
  const { width, height } = useSize(chart);
  const [cursor, setCursor] = useState<readonly [u: number, v: number]>();
  const [isKeyed, setKeyed] = useState(false);
  const isSteering = useRef(false);
  const { peakDbi } = pattern;
  const picture = useMemo(() => pictureOf(map, peakDbi, rangeDb), [map, peakDbi, rangeDb]);
  const radius = Math.max(10, Math.min(width - 150, height) / 2 - MARGIN);
  const { side, dbi } = map;
  const half = radius * (side / (side - 1));
  const cosineAt = (index: number): number => (2 * index) / (side - 1) - 1;
  const indexAt = (cosine: number): number => Math.round(((cosine + 1) * (side - 1)) / 2);
  const table = (): Table => [
    ['u', 'v', 'Directivity (dBi)'],
    ...Array.from(dbi, (level, at) => [cosineAt(at % side), cosineAt(Math.floor(at / side)), level]).filter(
      ([u, v]) => Math.hypot(u, v) <= 1,
    ),
  ];
  const follow = (event: PointerEvent<SVGSVGElement>): void => {
    const [x, y] = pointer(event);
    const [u, v] = [(x - width / 2) / radius, (height / 2 - y) / radius];
    const reach = Math.max(1, Math.hypot(u, v));
    setCursor(reach > 1 ? undefined : [u, v]);
    setKeyed(false);
    if (event.type === 'pointerdown' && reach === 1) {
      event.currentTarget.setPointerCapture(event.pointerId);
      isSteering.current = true;
    }
    if (isSteering.current) actions.steer?.(inFront(u / reach, v / reach));
  };
  const release = (isKept: boolean): void => {
    if (isSteering.current) actions.release(isKept);
    isSteering.current = false;
  };
  const [beamU, beamV] = directionOf(beam.thetaDeg, beam.phiDeg);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isPlainKey(event)) return;
    if (event.key === 'Escape') release(false);
    if (event.key === 'Enter' && cursor) {
      actions.steer?.(inFront(...cursor));
      actions.release(true);
    }
    const way = ARROWS[event.key];
    if (!way && event.key !== 'Home') return;
    event.preventDefault();
    const step = KEY_STEP * (event.shiftKey ? LARGE_STEP : 1);
    const [u, v] = way && cursor ? [cursor[0] + step * way[0], cursor[1] + step * way[1]] : [beamU, beamV];
    const reach = Math.max(1, Math.hypot(u, v));
    setCursor([u / reach, v / reach]);
    setKeyed(true);
  };
  const angles = cursor && anglesOf(inFront(...cursor));
  const readings = cursor &&
    angles && [
      `u ${formatFixed(cursor[0], 2)}`,
      `v ${formatFixed(cursor[1], 2)}`,
      `θ ${formatFixed(angles.thetaDeg, 1)}°`,
      `φ ${formatFixed(angles.phiDeg, 1)}°`,
      `${formatFixed(dbi[indexAt(cursor[1]) * side + indexAt(cursor[0])], 1)} dBi`,
    ];
  const bar = 1.4 * radius;

  return (
    <Panel
      title="Map"
      area="detail"
      tools={tools}
      exports={[...pictureExports(`${name} map`, chart), csvExport(`${name} map`, table)]}
    >
      <svg
        ref={chart}
        className="chart uv-map"
        role="img"
        aria-label="u–v map"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys move its cursor
        tabIndex={0}
        onKeyDown={onKeyDown}
        onBlur={() => isKeyed && setCursor(undefined)}
        onPointerDown={follow}
        onPointerMove={follow}
        onPointerUp={() => release(true)}
        onPointerCancel={() => release(false)}
        onPointerLeave={() => isKeyed || setCursor(undefined)}
      >
        <g transform={`translate(${width / 2} ${height / 2})`}>
          <clipPath id={clip}>
            <circle r={radius} />
          </clipPath>
          <image
            href={picture}
            x={-half}
            y={-half}
            width={2 * half}
            height={2 * half}
            clipPath={`url(#${clip})`}
          />
          {[30, 60].map((theta) => (
            <circle key={theta} className="uv-grid" r={radius * Math.sin(toRadians(theta))} />
          ))}
          <path className="uv-grid" d={`M${-radius} 0H${radius}M0 ${-radius}V${radius}`} />
          <text className="tick" x={radius + 5} y={3.5}>
            u
          </text>
          <text className="tick middle" y={-radius - 5}>
            v
          </text>
          <circle className="uv-beam" cx={radius * beamU} cy={-radius * beamV} r={3.5} />
          {isKeyed && cursor && <Crosshair cx={radius * cursor[0]} cy={-radius * cursor[1]} />}
        </g>
        <g transform={`translate(${width - 52} ${(height - bar) / 2})`}>
          {range(BAR_STEPS).map((step) => (
            <rect
              key={step}
              y={(step * bar) / BAR_STEPS}
              width={8}
              height={bar / BAR_STEPS + 0.5}
              fill={levelCss(1 - step / (BAR_STEPS - 1))}
            />
          ))}
          <text className="tick" y={-8}>
            dBi
          </text>
          {[0, 0.5, 1].map((share) => (
            <text key={share} className="tick" x={13} y={share * bar + 3.5}>
              {formatNumber(Number((peakDbi - share * rangeDb).toFixed(1)))}
            </text>
          ))}
        </g>
        {readings?.map((text, row) => (
          <text key={text} className="reading" x={10} y={15 + 15 * row}>
            {text}
          </text>
        ))}
      </svg>
      <Spoken text={isKeyed ? readings?.join(', ') : undefined} />
    </Panel>
  );
}
