// What a line plot and a polar plot share: the panel, its exports, and a cursor that the pointer or the keys move.
import { pointer } from 'd3';
import { type ReactElement, type ReactNode, type RefObject, useRef, useState } from 'react';
import type { Graph } from '../../core/graphs/graph.ts';
import type { Table } from '../../core/text/csv.ts';
import { formatFixed, formatNumber } from '../../core/units/format.ts';
import { indexAfterKey } from './cursor-keys.ts';
import { csvExport, Panel, pictureExports } from './panel.tsx';
import { Spoken } from './spoken.tsx';
import { type Size, useSize } from './use-size.ts';

export interface PlotProps extends Graph {
  readonly title: string;
  readonly area: string;
  /** Of exported files. */
  readonly name: string;
  /** Names what is `behind` the series. */
  readonly behindLabel?: string;
  /** Of the cursor's read-out. */
  readonly decimals?: number;
  readonly tools?: ReactNode;
}

interface Column {
  readonly label: string;
  readonly values: ArrayLike<number>;
}

interface Plot extends Size {
  readonly chart: RefObject<SVGSVGElement | null>;
  /** The point of x that is read out. */
  readonly cursor: number | undefined;
  setCursor(index: number | undefined): void;
}

export function usePlot({ x }: Graph): Plot {
  const chart = useRef<SVGSVGElement>(null);
  const [index, setCursor] = useState<number>();
  const cursor = index !== undefined && index < x.values.length ? index : undefined;
  return { ...useSize(chart), chart, cursor, setCursor };
}

export const readingOf = (value: number, decimals = 1): string =>
  Number.isNaN(value) ? '–' : formatFixed(value, decimals);

export const withUnit = (label: string, unit: string): string => (unit ? `${label} (${unit})` : label);

export const placeOf = ({ values, unit }: Graph['x'], index: number): string =>
  `${formatNumber(values[index], 5)}${unit === '°' ? '' : ' '}${unit}`;

export const seriesBehind = ({ series, behindLabel }: PlotProps): (Column & { trace: number })[] =>
  series.flatMap(({ label, behind, trace }) =>
    behind ? [{ label: `${label} ${behindLabel?.toLowerCase()}`, values: behind, trace }] : [],
  );

const columnsOf = (graph: PlotProps): Column[] => [
  ...graph.series,
  ...seriesBehind(graph),
  ...(graph.envelopes ?? []).flatMap(({ label, low, high }) => [
    { label: `${label} lowest`, values: low },
    { label: `${label} highest`, values: high },
  ]),
];

function tableOf(graph: PlotProps): Table {
  const { x, y } = graph;
  const columns = columnsOf(graph);
  return [
    [withUnit(x.label, x.unit), ...columns.map(({ label }) => withUnit(label, y.unit))],
    ...Array.from(x.values, (along, i) => [
      along,
      ...columns.map(({ values }) => (Number.isNaN(values[i]) ? '' : values[i])),
    ]),
  ];
}

function sentenceAt(graph: PlotProps, index: number): string {
  const readings = columnsOf(graph).map(({ label, values }) =>
    `${label} ${readingOf(values[index], graph.decimals)} ${graph.y.unit}`.trim(),
  );
  return `${placeOf(graph.x, index)}: ${readings.join(', ')}`;
}

interface PlotFrameProps {
  readonly graph: PlotProps;
  readonly plot: Plot;
  /** What a screen reader calls it, after its title. */
  readonly noun: string;
  readonly children: ReactNode;
  /** The point of x under a pixel. */
  indexAt(x: number, y: number): number | undefined;
}

export function PlotFrame({ graph, plot, noun, indexAt, children }: PlotFrameProps): ReactElement {
  const { title, area, name, tools, x } = graph;
  const { chart, cursor, setCursor } = plot;
  const [isKeyed, setKeyed] = useState(false);
  const move = (index: number | undefined, byKey = false): void => {
    setCursor(index);
    setKeyed(byKey);
  };
  return (
    <Panel
      title={title}
      area={area}
      tools={tools}
      exports={[...pictureExports(name, chart), csvExport(name, () => tableOf(graph))]}
    >
      <svg
        ref={chart}
        className="chart"
        role="img"
        aria-label={`${title} ${noun}`}
        aria-keyshortcuts="ArrowLeft ArrowRight Home End"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys move its cursor
        tabIndex={0}
        onKeyDown={(event) => {
          const index = indexAfterKey(event, ['ArrowLeft', 'ArrowRight'], cursor, x.values.length);
          if (index !== undefined) move(index, true);
          else if (event.key === 'Escape') move(undefined);
        }}
        onBlur={() => isKeyed && move(undefined)}
        onPointerMove={(event) => move(indexAt(...pointer(event)))}
        onPointerLeave={() => isKeyed || move(undefined)}
      >
        {children}
      </svg>
      <Spoken text={isKeyed && cursor !== undefined ? sentenceAt(graph, cursor) : undefined} />
    </Panel>
  );
}
