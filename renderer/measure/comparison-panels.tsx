import { extent } from 'd3';
import { type ReactElement, useState } from 'react';
import { frequencyAxis, type Limit } from '../../core/graphs/graph.ts';
import { traceDb } from '../../core/matching/figures.ts';
import type { Comparison } from '../../core/measurements/compare.ts';
import { valuesOf } from '../../core/measurements/extension.ts';
import { type Entry, type Overlay, pointsOf } from '../../core/measurements/overlay.ts';
import type { Network } from '../../core/networks/network.ts';
import { parameterName } from '../../core/networks/parameter-name.ts';
import { least } from '../../core/numerics/least.ts';
import { LinePlot } from '../charts/line-plot.tsx';
import { LociChart } from '../charts/loci-chart.tsx';
import { Segments } from '../fields/buttons.tsx';

interface ComparisonProps {
  readonly name: string;
  readonly overlay: Overlay;
  readonly comparison: Comparison;
}

/** Each has a dash of its own, as well as a colour. */
const CURVES = [
  { key: 'measured', label: 'Measured', trace: 0 },
  { key: 'drawn', label: 'Drawn', trace: 3 },
  { key: 'fitted', label: 'Fitted', trace: 1 },
  { key: 'trimmed', label: 'Trimmed', trace: 4 },
] as const;

const curvesOf = (comparison: Comparison): { label: string; trace: number; network: Network }[] =>
  CURVES.flatMap(({ key, label, trace }) => {
    const network = comparison[key];
    return network ? [{ label, trace, network }] : [];
  });

const nameOf = ({ row, column }: Entry): string => parameterName(2, row, column);

function limitOn({ spec }: Overlay, { row, column }: Entry): Pick<Limit, 'level' | 'keep'> | undefined {
  if (row === column)
    return [spec.source, spec.load][row] ? undefined : { level: -spec.returnLossDb, keep: 'below' };
  return row > column && spec.minGainDb !== undefined ? { level: spec.minGainDb, keep: 'above' } : undefined;
}

function Levels({
  name,
  overlay,
  comparison,
  which,
  tools,
}: ComparisonProps & { which: Entry; tools: ReactElement }): ReactElement {
  const { frequencyHz } = comparison.measured;
  const { x, size } = frequencyAxis('Frequency', frequencyHz);
  const [from, to] = [overlay.band.lowHz / size, overlay.band.highHz / size];
  const series = curvesOf(comparison).map(({ label, trace, network }) => ({
    label,
    trace,
    values: traceDb(network, which.row, which.column),
  }));
  const limit = limitOn(overlay, which);
  const [lowest = 0, highest = 0] = extent([
    ...series.flatMap(({ values }) => values),
    ...(limit ? [limit.level] : []),
  ]);
  const top = Math.ceil(which.row === which.column ? Math.max(0, highest) : highest + 0.2);
  return (
    <LinePlot
      title="Response"
      area="response"
      name={`${name} ${nameOf(which)}`}
      x={x}
      y={{
        unit: 'dB',
        domain: [Math.max(Math.floor(lowest - 0.2), Math.min(top - 35, (limit?.level ?? top) - 10)), top],
      }}
      series={series}
      span={[from, to]}
      limits={limit && [{ ...limit, from, to }]}
      tools={tools}
    />
  );
}

function Loci({ name, overlay, comparison, which }: ComparisonProps & { which: Entry }): ReactElement {
  const [range, setRange] = useState<'band' | 'all'>('band');
  const inBand = pointsOf(comparison.measured, Infinity, overlay.band).frequencyHz.length > 0;
  const shown = (network: Network): Network =>
    range === 'band' && inBand ? pointsOf(network, Infinity, overlay.band) : network;
  return (
    <LociChart
      title={nameOf(which)}
      area="smith"
      name={`${name} ${nameOf(which)} reflection`}
      frequencyHz={shown(comparison.measured).frequencyHz}
      loci={curvesOf(comparison).map(({ network, ...style }) => ({
        ...style,
        points: valuesOf(shown(network), which),
      }))}
      limitDb={limitOn(overlay, which)?.level}
      isCloseUp
      tools={
        <Segments
          label="Frequencies"
          value={range}
          choices={{ band: 'Band', all: 'All' }}
          onChange={setRange}
        />
      }
    />
  );
}

/** One S-parameter at a time, at first the worst reflection. For a transmission, the Smith chart keeps that one. */
export function ComparisonPanels(props: ComparisonProps): ReactElement {
  const { entries } = props.overlay;
  const [chosen, setChosen] = useState('');
  const worst = least(entries, ({ row, column }) =>
    row === column ? -props.comparison.figures.reflectionDb[row] : Infinity,
  );
  const which = entries.find((entry) => nameOf(entry) === chosen) ?? worst;
  const choices = Object.fromEntries(
    entries
      .map(nameOf)
      .sort()
      .map((label) => [label, label]),
  );
  return (
    <>
      {worst.row === worst.column && <Loci {...props} which={which.row === which.column ? which : worst} />}
      <Levels
        {...props}
        which={which}
        tools={<Segments label="S-parameter" value={nameOf(which)} choices={choices} onChange={setChosen} />}
      />
    </>
  );
}
