import { type ReactElement, useState } from 'react';
import { plotGraph, plotIn } from '../../core/graphs/design-graphs.ts';
import type { Band } from '../../core/matching/match-design.ts';
import type { Charts } from '../../core/project/verdicts.ts';
import { LinePlot } from '../charts/line-plot.tsx';
import { csvExport, Panel } from '../charts/panel.tsx';
import { SheetTable } from '../charts/sheet-table.tsx';
import { useLengths } from '../state/lengths.ts';

/** A generated design's own plots and tables, one at a time. */
export function MeritCharts({
  name,
  band,
  charts,
}: {
  name: string;
  band: Band;
  charts: Charts;
}): ReactElement {
  const { unit, restate } = useLengths();
  const [chosen, setChosen] = useState<string>();
  const all = [...charts.plots, ...charts.sheets];
  const shown = all.find(({ title }) => title === chosen) ?? all[0];
  const { title } = shown;
  const tools = all.length > 1 && (
    <select
      className="chart-choice"
      aria-label="Chart shown"
      value={title}
      onChange={({ target }) => setChosen(target.value)}
    >
      {all.map((chart) => (
        <option key={chart.title}>{chart.title}</option>
      ))}
    </select>
  );
  const panel = { title: all.length > 1 ? 'Chart' : title, area: 'chart', tools };
  if ('rows' in shown)
    return (
      <Panel {...panel} exports={[csvExport(`${name} ${title}`, () => shown.rows)]}>
        <div className="findings-sheet">
          <SheetTable rows={shown.rows} />
        </div>
      </Panel>
    );
  const series = shown.series.map((each) => ({ ...each, label: restate(each.label) }));
  const plot = plotIn({ ...shown, series }, unit);
  return <LinePlot {...panel} name={`${name} ${title}`} decimals={2} {...plotGraph(plot, band)} />;
}
