import { type ReactElement, useEffect, useState } from 'react';
import type { Series } from '../../core/graphs/graph.ts';
import { analyseLine, type LineAnalysis, type LineRequest } from '../../core/lines/analyse-line.ts';
import { type Calculation, chartWidths } from '../../core/lines/calculator.ts';
import { type LineFigures, lossDbPerM } from '../../core/lines/line-model.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { LinePlot } from '../charts/line-plot.tsx';
import { useLengths } from '../state/lengths.ts';

/** A cross-section takes tens of milliseconds to solve, so the window gets its turn this often. */
const SLICE_MS = 12;

/** The line at each of the chart's widths, as far as it has been worked out. */
function useLinesOverWidth(request: LineRequest): readonly LineAnalysis[] {
  const [lines, setLines] = useState<readonly LineAnalysis[]>([]);
  useEffect(() => {
    const widths = chartWidths(request);
    const found: LineAnalysis[] = [];
    let timer: number | undefined;
    const advance = (): void => {
      const until = performance.now() + SLICE_MS;
      try {
        do found.push(analyseLine({ ...request, sizes: { ...request.sizes, widthM: widths[found.length] } }));
        while (found.length < widths.length && performance.now() < until);
        if (found.length < widths.length) timer = window.setTimeout(advance);
      } catch (error) {
        // The calculator beside the plots says why there is no such line.
        if (!(error instanceof InputError)) throw error;
      }
      setLines([...found]);
    };
    advance();
    return () => window.clearTimeout(timer);
  }, [request]);
  return lines;
}

/** Impedance and loss against the width, with the other sizes held. */
export function LinePlots({ name, calculation }: { name: string; calculation: Calculation }): ReactElement {
  const {
    unit: { symbol, size },
  } = useLengths();
  const { request } = calculation;
  const { widthM } = request.sizes;
  const lines = useLinesOverWidth(request);
  const x = { label: 'Width', unit: symbol, values: chartWidths(request).map((metres) => metres / size) };
  const isShown =
    widthM !== undefined && widthM / size >= x.values[0] && widthM / size <= Math.max(...x.values);

  const plot = (
    title: string,
    unit: string,
    trace: number,
    figure: (mode: LineFigures) => number,
  ): ReactElement => {
    const along = (modeOf: (line: LineAnalysis) => LineFigures | undefined): Float64Array =>
      x.values.map((_, point) => {
        const mode = lines[point] && modeOf(lines[point]);
        return mode ? figure(mode) : Number.NaN;
      });
    const series: Series[] = request.kind.isPair
      ? [
          { label: 'Even', values: along(({ pair }) => pair?.even), trace: 2 },
          { label: 'Odd', values: along(({ pair }) => pair?.odd), trace: 0 },
        ]
      : [{ label: title, values: along((line) => line), trace }];
    const highest = Math.max(
      0.1,
      ...series.flatMap(({ values }) => Array.from(values).filter(Number.isFinite)),
    );
    return (
      <LinePlot
        title={title}
        area={title.toLowerCase()}
        name={`${name} ${request.kind.name} ${title.toLowerCase()}`}
        x={x}
        y={{ unit, domain: [0, highest * 1.05] }}
        series={series}
        markers={isShown ? [widthM / size] : []}
      />
    );
  };
  return (
    <>
      {plot('Impedance', 'Ω', 2, ({ z0Ohm }) => z0Ohm)}
      {plot('Loss', 'dB/m', 0, lossDbPerM)}
    </>
  );
}
