import type { ReactElement, ReactNode } from 'react';
import type { Budget } from '../../core/chains/budget.ts';
import type { Table } from '../../core/text/csv.ts';
import { formatShare } from '../../core/units/format.ts';
import { csvExport, Panel } from '../charts/panel.tsx';

function Bar({ share, hue }: { share: number | undefined; hue: number }): ReactElement {
  return (
    <td className={`share hue-${hue}`}>
      <span style={{ width: `${70 * (share ?? 0)}%` }} />
      {share === undefined ? 'unknown' : formatShare(share)}
    </td>
  );
}

/** Who contributes the noise and the distortion, among the stages whose figures are known. */
export function SharesPanel({
  name,
  budget: { stages },
  tools,
}: {
  name: string;
  budget: Budget;
  tools: ReactNode;
}): ReactElement {
  const table = (): Table => [
    ['Stage', 'Share of noise', 'Share of distortion'],
    ...stages.map(({ stage, noiseShare = 'unknown', distortionShare = 'unknown' }) => [
      stage.name,
      noiseShare,
      distortionShare,
    ]),
  ];
  return (
    <Panel title="Shares" area="detail" tools={tools} exports={[csvExport(`${name} shares`, table)]}>
      <table className="numbers chain-shares">
        <thead>
          <tr>
            <th>Stage</th>
            <th>Noise</th>
            <th>Third-order distortion</th>
          </tr>
        </thead>
        <tbody>
          {stages.map(({ stage, noiseShare, distortionShare }) => (
            <tr key={stage.id}>
              <td>{stage.name}</td>
              <Bar share={noiseShare} hue={1} />
              <Bar share={distortionShare} hue={0} />
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}
