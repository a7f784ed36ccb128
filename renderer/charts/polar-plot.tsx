import { areaRadial, bisectCenter, lineRadial, pointRadial, range, scaleLinear } from 'd3';
import type { ReactElement } from 'react';
import { clamp, toDegrees, toRadians } from '../../core/numerics/scalar.ts';
import { formatNumber } from '../../core/units/format.ts';
import { PlotFrame, type PlotProps, placeOf, usePlot } from './plot-frame.tsx';
import { legendPlaces, PlotLegend } from './plot-legend.tsx';
import { ScatterMarks } from './scatter-marks.tsx';

const [MARGIN, TOP, BOTTOM] = [34, 22, 20];
const MOST_NAMED = 8;

/** x is in degrees, clockwise from the top and ascending. Within ±90°, only the upper half is drawn. */
export function PolarPlot(graph: PlotProps): ReactElement {
  const { x, y, series, envelopes = [], scatters = [], decimals } = graph;
  const plot = usePlot(graph);
  const { width, height, cursor } = plot;
  const angles = Array.from(x.values);
  const reach = angles[angles.length - 1] > 90.5 ? 180 : 90;
  const radius = Math.max(10, Math.min(width / 2 - MARGIN, (height - TOP - BOTTOM) / (reach / 90)));
  const centre = [width / 2, (height + TOP - BOTTOM) / 2 + (reach === 90 ? radius / 2 : 0)];
  const toRadius = scaleLinear(y.domain, [0, radius]).clamp(true);
  const at = (degrees: number, pixels: number): [number, number] => pointRadial(toRadians(degrees), pixels);
  const ring = (pixels: number): string =>
    lineRadial<number>().angle(toRadians).radius(pixels)(range(-reach, reach + 1, 2)) ?? '';
  const indexAt = (px: number, py: number): number | undefined => {
    const degrees = toDegrees(Math.atan2(px - centre[0], centre[1] - py));
    return Math.abs(degrees) > reach ? undefined : bisectCenter(angles, degrees);
  };
  const levels = toRadius.ticks(clamp(radius / 34, 2, 5));
  const named = series.slice(0, MOST_NAMED);

  return (
    <PlotFrame graph={graph} plot={plot} noun="polar plot" indexAt={indexAt}>
      <g transform={`translate(${centre.join()})`}>
        {range(reach === 90 ? -90 : -150, reach + 1, 30).map((angle) => (
          <g key={angle}>
            <path className="grid" d={`M0 0L${at(angle, radius).join()}`} />
            <text className="tick middle" x={at(angle, radius + 17)[0]} y={at(angle, radius + 10)[1] + 3.5}>
              {formatNumber(angle)}°
            </text>
          </g>
        ))}
        <path className="grid major" d={ring(radius)} />
        {levels.map((level) => (
          <path key={level} className="grid" d={ring(toRadius(level))} />
        ))}
        {envelopes.map(({ label, low, high, trace }) => (
          <path
            key={label}
            className={`envelope trace-${trace}`}
            d={
              areaRadial<number>()
                .angle(toRadians)
                .innerRadius((_, i) => toRadius(low[i]))
                .outerRadius((_, i) => toRadius(high[i]))(angles) ?? ''
            }
          />
        ))}
        {series.map(({ label, values, trace }) => (
          <path
            key={label}
            className={`trace trace-${trace}`}
            data-series={label}
            d={
              lineRadial<number>()
                .angle(toRadians)
                .radius((_, i) => toRadius(values[i]))(angles) ?? ''
            }
          />
        ))}
        <ScatterMarks
          scatters={scatters}
          place={([angle, level]) => (Math.abs(angle) <= reach ? at(angle, toRadius(level)) : undefined)}
        />
        {levels
          .filter((level) => toRadius(level) > 8 && toRadius(level) < radius - 8)
          .map((level) => (
            <text key={level} className="tick middle halo" x={-toRadius(level)} y={12}>
              {formatNumber(level)}
            </text>
          ))}
        {cursor !== undefined && <path className="cursor" d={`M0 0L${at(angles[cursor], radius).join()}`} />}
      </g>
      <text className={cursor === undefined ? 'tick end' : 'reading end'} x={width - 10} y={15}>
        {cursor === undefined ? y.unit : placeOf(x, cursor)}
      </text>
      <PlotLegend
        series={named}
        left={10}
        places={legendPlaces(named, 0)}
        cursor={cursor}
        decimals={decimals}
      />
    </PlotFrame>
  );
}
