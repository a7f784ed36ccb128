import type { ReactElement, ReactNode } from 'react';
import type { ArraySpec } from '../../core/antennas/array-spec.ts';
import { envelopeRows, figureRows } from '../../core/antennas/figure-rows.ts';
import { scanGraph } from '../../core/graphs/scan-graph.ts';
import type { ArrayView } from '../../core/project/array-view.ts';
import { FactTable } from '../charts/fact-table.tsx';
import { LinePlot } from '../charts/line-plot.tsx';
import { csvExport, Panel } from '../charts/panel.tsx';
import { SheetTable } from '../charts/sheet-table.tsx';
import { Segments } from '../fields/buttons.tsx';
import type { SceneActions } from './scene/grips.ts';
import { SteeringTablePanel } from './steering-table-panel.tsx';
import { UvPanel } from './uv-panel.tsx';
import { WeightsPanel } from './weights-panel.tsx';

export type Detail = 'figures' | 'weights' | 'map' | 'scan' | 'table';

interface DetailProps {
  readonly array: ArraySpec;
  readonly view: ArrayView;
  readonly detail: Detail;
  readonly rangeDb: number;
  readonly selected: number | undefined;
  readonly actions: SceneActions;
  onDetail(detail: Detail): void;
}

function FiguresPanel({
  name,
  view,
  tools,
}: {
  name: string;
  view: ArrayView;
  tools: ReactNode;
}): ReactElement {
  const rows = figureRows(view, view.scanLossDb);
  const spread = view.envelope && envelopeRows(view.envelope);
  return (
    <Panel
      title="Figures"
      area="detail"
      tools={tools}
      exports={[csvExport(`${name} figures`, () => [...rows, ...(spread ?? [])])]}
    >
      {spread && <SheetTable rows={spread} />}
      <FactTable rows={rows} />
    </Panel>
  );
}

export function DetailPanel({
  array,
  view,
  detail,
  rangeDb,
  selected,
  actions,
  onDetail,
}: DetailProps): ReactElement {
  const { name } = array;
  const { map, activeMatch } = view;
  const choices: Partial<Record<Detail, string>> = {
    figures: 'Figures',
    weights: 'Weights',
    map: 'u–v',
    ...(activeMatch && { scan: 'Scan' }),
    ...(array.excitation.kind === 'design' && { table: 'Table' }),
  };
  const shown = detail in choices ? detail : 'figures';
  const tools = <Segments label="Detail" value={shown} choices={choices} onChange={onDetail} />;
  if (shown === 'weights')
    return (
      <WeightsPanel name={name} view={view} selected={selected} tools={tools} onSelect={actions.select} />
    );
  if (shown === 'map' && map)
    return <UvPanel name={name} view={view} map={map} rangeDb={rangeDb} actions={actions} tools={tools} />;
  if (shown === 'scan' && activeMatch)
    return (
      <LinePlot
        title="Match"
        area="detail"
        name={`${name} active match`}
        tools={tools}
        {...scanGraph(activeMatch, selected)}
      />
    );
  if (shown === 'table') return <SteeringTablePanel array={array} tools={tools} />;
  return <FiguresPanel name={name} view={view} tools={tools} />;
}
