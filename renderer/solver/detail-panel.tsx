import type { ReactElement } from 'react';
import { type Design, isMatch } from '../../core/canvas/circuit-design.ts';
import { pointsOf } from '../../core/measurements/overlay.ts';
import type { Network } from '../../core/networks/network.ts';
import type { Correction } from '../../core/project/field-correction.ts';
import type { FieldView } from '../../core/project/field-view.ts';
import { Panel } from '../charts/panel.tsx';
import { drivenOf } from '../circuit/circuit-response.tsx';
import { Segments } from '../fields/buttons.tsx';
import { Empty } from '../shell/empty.tsx';
import { CorrectionPanel } from './correction-panel.tsx';
import { GainCuts, GainPanel } from './radiation-panels.tsx';
import { ReflectionPanel } from './reflection-panel.tsx';
import type { DrivenState } from './use-driven.ts';

const DETAILS = { smith: 'Smith', pattern: 'Far field', cuts: 'Cuts' };
export type Detail = keyof typeof DETAILS | 'changes';

interface DetailProps {
  readonly design: Design;
  readonly view: FieldView;
  readonly driven: DrivenState;
  readonly correction: Correction | undefined;
  readonly detail: Detail;
  onDetail(detail: Detail): void;
}

function absence({ artwork, solved }: FieldView, { fault }: DrivenState): string {
  if (artwork.cover) return 'Stripline lies between two grounds, and has no far field.';
  return solved ? (fault ?? 'Working out the far field…') : 'Solve the copper to see its far field.';
}

export function DetailPanel({
  design,
  view,
  driven,
  correction,
  detail,
  onDetail,
}: DetailProps): ReactElement {
  const { name } = design;
  const { modelled, solved } = view;
  const tools = (
    <Segments
      label="Detail"
      value={detail}
      choices={correction ? { changes: 'Changes', ...DETAILS } : DETAILS}
      onChange={onDetail}
    />
  );
  if (correction && detail === 'changes')
    return <CorrectionPanel name={name} correction={correction} tools={tools} />;
  if (detail === 'smith') {
    const inBand = (network: Network): Network => {
      const part = pointsOf(network, Infinity, design.band);
      return part.frequencyHz.length > 0 ? part : network;
    };
    return (
      <ReflectionPanel
        name={name}
        ports={isMatch(design) ? [0, 1].slice(0, modelled.ports) : [drivenOf(design, modelled)]}
        modelled={inBand(modelled)}
        solved={solved && inBand(solved.plotted)}
        limitDb={isMatch(design) ? -design.spec.returnLossDb : undefined}
        tools={tools}
      />
    );
  }
  const pattern = driven.radiation?.pattern;
  const Shown = detail === 'pattern' ? GainPanel : GainCuts;
  if (pattern) return <Shown name={name} pattern={pattern} tools={tools} />;
  return (
    <Panel title="Gain" area="detail" tools={tools}>
      <Empty reason={absence(view, driven)} />
    </Panel>
  );
}
