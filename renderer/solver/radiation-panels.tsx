import { range } from 'd3';
import { type ReactElement, type ReactNode, useRef } from 'react';
import type { PatternGrid } from '../../core/antennas/pattern-grid.ts';
import { gainsAlong } from '../../core/antennas/solved-pattern.ts';
import { PatternView, type PatternViewHandle } from '../array/scene/pattern-view.tsx';
import { LinePlot } from '../charts/line-plot.tsx';
import { Panel } from '../charts/panel.tsx';
import { exportFile } from '../state/exports.ts';

interface RadiationProps {
  readonly name: string;
  readonly pattern: PatternGrid;
  readonly tools: ReactNode;
}

const RANGE_DB = 30;
const ANGLES_DEG = range(-90, 91, 2);

export function GainPanel({ name, pattern, tools }: RadiationProps): ReactElement {
  const view = useRef<PatternViewHandle>(null);
  const savePng = async (): Promise<unknown> =>
    view.current && exportFile(`${name} gain.png`, await view.current.toPng());
  return (
    <Panel title="Gain" area="detail" tools={tools} exports={[{ label: 'PNG', run: savePng }]}>
      <PatternView ref={view} pattern={pattern} floorDb={-RANGE_DB} />
    </Panel>
  );
}

export function GainCuts({ name, pattern, tools }: RadiationProps): ReactElement {
  const top = 5 * Math.ceil((pattern.peakDbi + 0.5) / 5);
  return (
    <LinePlot
      title="Gain"
      area="detail"
      name={`${name} gain cuts`}
      tools={tools}
      x={{ label: 'Angle from +z', unit: '°', values: ANGLES_DEG, ticks: range(-90, 91, 30) }}
      y={{ unit: 'dBi', domain: [top - RANGE_DB - 5, top] }}
      series={[
        { label: 'x–z plane', values: gainsAlong(pattern, 0, ANGLES_DEG), trace: 2 },
        { label: 'y–z plane', values: gainsAlong(pattern, 90, ANGLES_DEG), trace: 1 },
      ]}
    />
  );
}
