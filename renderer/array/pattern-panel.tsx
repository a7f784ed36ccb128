import { type ReactElement, type ReactNode, useMemo, useRef } from 'react';
import type { ArraySpec } from '../../core/antennas/array-spec.ts';
import type { ArrayView } from '../../core/project/array-view.ts';
import { Panel } from '../charts/panel.tsx';
import { exportPattern } from '../state/array-results.ts';
import { exportFile } from '../state/exports.ts';
import { drawnArray } from './scene/elements.ts';
import type { SceneActions } from './scene/grips.ts';
import { PatternView, type PatternViewHandle } from './scene/pattern-view.tsx';

interface PatternPanelProps {
  readonly array: ArraySpec;
  readonly view: ArrayView;
  readonly rangeDb: number;
  readonly selected: number | undefined;
  readonly actions: SceneActions;
  readonly tools: ReactNode;
}

export function PatternPanel({
  array,
  view,
  rangeDb,
  selected,
  actions,
  tools,
}: PatternPanelProps): ReactElement {
  const scene = useRef<PatternViewHandle>(null);
  const drawn = useMemo(() => drawnArray(view), [view]);
  const name = `${array.name} pattern`;
  const exports = [
    {
      label: 'PNG',
      run: async () => scene.current && exportFile(`${name}.png`, await scene.current.toPng()),
    },
    {
      label: 'glTF',
      run: async () => scene.current && exportFile(`${name}.glb`, await scene.current.toGltf(name)),
    },
    { label: 'CSV', run: () => exportPattern(array, 'csv') },
    { label: 'MSI', run: () => exportPattern(array, 'msi') },
  ];
  return (
    <Panel title="Pattern" area="pattern" tools={tools} exports={exports}>
      <PatternView
        ref={scene}
        pattern={view.pattern}
        array={drawn}
        selected={selected}
        actions={actions}
        floorDb={-rangeDb}
        cut={view.circle}
      />
    </Panel>
  );
}
