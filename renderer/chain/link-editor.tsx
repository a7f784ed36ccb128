import type { ReactElement } from 'react';
import type { LinkSpec } from '../../core/chains/chain-spec.ts';
import { keepsLimit, type LinkBudget } from '../../core/chains/link.ts';
import { distanceText, linkRows, rateRows } from '../../core/chains/rows.ts';
import { rateGraph } from '../../core/graphs/chain-graphs.ts';
import type { Project } from '../../core/project/project.ts';
import { formatFixed, formatNumber } from '../../core/units/format.ts';
import { FactTable } from '../charts/fact-table.tsx';
import { LinePlot } from '../charts/line-plot.tsx';
import { csvExport, Panel } from '../charts/panel.tsx';
import { SheetTable } from '../charts/sheet-table.tsx';
import { EditorFrame, Figure } from '../shell/editor-frame.tsx';
import { Empty } from '../shell/empty.tsx';
import { useChainAnswer } from '../state/chains.ts';
import { LinkInspector } from './link-inspector.tsx';

function LinkFigures({
  budget: { receivedDbm, rateMbps, rangeM, eirpDbm, eirpLimitDbm },
}: {
  budget: LinkBudget;
}): ReactElement {
  const [range, unit] = distanceText(rangeM).split(' ');
  return (
    <div className="figures">
      <Figure
        label="EIRP"
        value={formatFixed(eirpDbm, 1)}
        unit="dBm"
        verdict={
          eirpLimitDbm === undefined ? undefined : keepsLimit(eirpDbm, eirpLimitDbm) ? 'met' : 'missed'
        }
      />
      <Figure label="Received" value={formatFixed(receivedDbm, 1)} unit="dBm" />
      <Figure
        label="Rate"
        {...(rateMbps > 0 ? { value: formatNumber(rateMbps), unit: 'Mbit/s' } : { value: 'none' })}
      />
      <Figure label="Range" value={range} unit={unit} />
    </div>
  );
}

export function LinkEditor({ project, link }: { project: Project; link: LinkSpec }): ReactElement {
  const answer = useChainAnswer(project, link);
  const budget = answer?.link;
  return (
    <EditorFrame
      layout={budget ? 'radio-link' : 'sheet'}
      stale={answer?.project !== project}
      heading={
        <>
          <h2>{link.name}</h2>
          {budget && <LinkFigures budget={budget} />}
        </>
      }
      inspector={<LinkInspector project={project} link={link} />}
    >
      {budget ? (
        <>
          <LinePlot
            title="Rate against range"
            area="rate"
            name={`${link.name} rate`}
            {...rateGraph(link, budget)}
          />
          <Panel
            title="Budget"
            area="budget"
            exports={[csvExport(`${link.name} budget`, () => linkRows(budget))]}
          >
            <FactTable rows={linkRows(budget)} />
          </Panel>
          <Panel
            title="Ranges"
            area="ranges"
            exports={[csvExport(`${link.name} ranges`, () => rateRows(budget))]}
          >
            <SheetTable rows={rateRows(budget)} />
          </Panel>
        </>
      ) : (
        <Empty reason={answer?.fault ?? 'Working out the link…'} />
      )}
    </EditorFrame>
  );
}
