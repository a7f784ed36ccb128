import { area as areaShape, bisectCenter, line, scaleLinear } from 'd3';
import { type ReactElement, useId } from 'react';
import type { Envelope } from '../../core/graphs/graph.ts';
import { clamp } from '../../core/numerics/scalar.ts';
import { BandMarks } from './band-marks.tsx';
import { PlotFrame, type PlotProps, placeOf, seriesBehind, usePlot, withUnit } from './plot-frame.tsx';
import { PlotGrid, ticksOf } from './plot-grid.tsx';
import { legendPlaces, PlotLegend } from './plot-legend.tsx';
import { ScatterLegend, ScatterMarks } from './scatter-marks.tsx';

const MARGIN = { left: 38, right: 14, top: 26, bottom: 34 };

export function LinePlot(graph: PlotProps): ReactElement {
  const { x, y, series, behindLabel, span, decimals } = graph;
  const { envelopes = [], scatters = [], bands = [], limits = [], markers = [] } = graph;
  const plot = usePlot(graph);
  const { width, height, cursor } = plot;
  const clip = useId();
  const [left, right, bottom] = [MARGIN.left, width - MARGIN.right, height - MARGIN.bottom];
  const legend = legendPlaces(series, width - left, decimals);
  const top = MARGIN.top + (legend.at(-1)?.[1] ?? 0);
  const xs = Array.from(x.values);
  const toX = scaleLinear([xs[0], xs[xs.length - 1]], [left, right]);
  const toY = scaleLinear(y.domain, [bottom, top]);
  const placeY = (value: number): number => clamp(toY(clamp(value || 0, -1e6, 1e6)), top - 1e3, bottom + 1e3);
  const pathOf = (values: ArrayLike<number>): string =>
    line<number>(
      (value) => toX(value),
      (_, i) => placeY(values[i]),
    ).defined((_, i) => !Number.isNaN(values[i]))(xs) ?? '';
  const outlineOf = ({ low, high }: Envelope): string =>
    areaShape<number>(
      (value) => toX(value),
      (_, i) => placeY(low[i]),
      (_, i) => placeY(high[i]),
    )(xs) ?? '';
  const placeMark = ([along, level]: readonly [number, number]): [number, number] | undefined => {
    const [px, py] = [toX(along), toY(level)];
    return px >= left - 1 && px <= right + 1 && py >= top - 1 && py <= bottom + 1 ? [px, py] : undefined;
  };
  const faint = seriesBehind(graph);

  return (
    <PlotFrame graph={graph} plot={plot} noun="plot" indexAt={(pixel) => bisectCenter(xs, toX.invert(pixel))}>
      <clipPath id={clip}>
        <rect x={left} y={top} width={Math.max(0, right - left)} height={Math.max(0, bottom - top)} />
      </clipPath>
      {span && (
        <rect
          className="span"
          x={toX(span[0])}
          y={top}
          width={Math.max(1, toX(span[1]) - toX(span[0]))}
          height={Math.max(0, bottom - top)}
          clipPath={`url(#${clip})`}
        />
      )}
      <PlotGrid
        across={ticksOf(toX, x.ticks ?? toX.ticks(Math.max(2, width / 70)))}
        up={ticksOf(toY, toY.ticks(clamp(height / 42, 2, 10)))}
        {...{ left, right, top, bottom }}
      />
      <text className="tick end" x={left - 6} y={15}>
        {y.unit}
      </text>
      <text
        className={cursor === undefined ? 'tick middle' : 'reading middle'}
        x={(left + right) / 2}
        y={height - 5}
      >
        {cursor === undefined ? withUnit(x.label, x.unit) : placeOf(x, cursor)}
      </text>
      <g clipPath={`url(#${clip})`}>
        <BandMarks bands={bands} toX={toX} top={top} bottom={bottom} />
        {markers.map((at) => (
          <line key={at} className="marker-line" x1={toX(at)} x2={toX(at)} y1={top} y2={bottom} />
        ))}
        {envelopes.map((envelope) => (
          <path key={envelope.label} className={`envelope trace-${envelope.trace}`} d={outlineOf(envelope)} />
        ))}
        {limits.map(({ from, to, level, keep }) => {
          const lip = keep === 'below' ? -5 : 5;
          return (
            <path
              key={keep}
              className="limit"
              d={`M${toX(from)} ${toY(level) + lip}v${-lip}H${toX(to)}v${lip}`}
            />
          );
        })}
        {faint.map(({ label, values, trace }) => (
          <path
            key={label}
            className={`trace behind trace-${trace}`}
            d={pathOf(values)}
            data-series={label}
          />
        ))}
        {series.map(({ label, values, trace }) => (
          <path
            key={label}
            className={`trace trace-${trace}`}
            d={xs.length > 1 ? pathOf(values) : `${pathOf(values).replace('Z', '')}h0.1`}
            data-series={label}
          />
        ))}
        {cursor !== undefined && (
          <g transform={`translate(${toX(xs[cursor])})`}>
            <line className="cursor" y1={top} y2={bottom} />
            {series
              .filter(({ values }) => !Number.isNaN(values[cursor]))
              .map(({ label, values, trace }) => (
                <circle key={label} className={`dot trace-${trace}`} cy={placeY(values[cursor])} r={3} />
              ))}
          </g>
        )}
      </g>
      <ScatterMarks scatters={scatters} place={placeMark} />
      <ScatterLegend scatters={scatters} x={right} y={height - 5} />
      {faint.length > 0 && (
        <g transform={`translate(${left + 4} ${height - 5})`}>
          <path className="trace behind fixed" d="M0 -4h14" />
          <text className="tick" x={19}>
            {behindLabel}
          </text>
        </g>
      )}
      <PlotLegend series={series} left={left + 4} places={legend} cursor={cursor} decimals={decimals} />
    </PlotFrame>
  );
}
