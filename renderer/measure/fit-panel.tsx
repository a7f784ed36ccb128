import type { ReactElement } from 'react';
import type { BoardFit } from '../../core/measurements/fit.ts';
import { formatEstimate, isDetermined } from '../../core/measurements/fit-warnings.ts';
import type { Measurement } from '../../core/measurements/measurement.ts';
import { formatNumber, formatQuantity } from '../../core/units/format.ts';
import { Panel } from '../charts/panel.tsx';
import { Button } from '../fields/buttons.tsx';
import { useLengths } from '../state/lengths.ts';
import { applyFit } from '../state/measurements.ts';

interface FitPanelProps {
  readonly measurement: Measurement;
  readonly fit: BoardFit | undefined;
  /** About the measurement itself. */
  readonly warnings: readonly string[];
}

export function FitPanel({ measurement, fit, warnings }: FitPanelProps): ReactElement {
  const { restate } = useLengths();
  const tools = fit && (
    <>
      <span
        className={fit.explains ? 'dim' : 'missed'}
        title="The RMS difference from the measurement, before and after"
      >
        Residual {formatNumber(fit.residual.before, 2)} → {formatNumber(fit.residual.after, 2)}
      </span>
      <Button
        label="Use for the next board"
        hint="Give the substrate the fitted figures, and correct the etch allowance"
        onClick={() => applyFit(measurement, fit)}
      />
    </>
  );
  return (
    <Panel title="Fit" area="fit" tools={tools}>
      <div className="findings-sheet">
        {[...warnings, ...(fit?.warnings ?? [])].map((warning) => (
          <p key={warning} className="prose warning">
            {warning}
          </p>
        ))}
        {fit ? (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard scrolls it
          <table className="numbers" tabIndex={0}>
            <thead>
              <tr>
                <td />
                <th>Expected</th>
                <th>Fitted</th>
              </tr>
            </thead>
            <tbody>
              {fit.estimates.map((estimate) => (
                <tr key={estimate.key} className={isDetermined(estimate) ? undefined : 'dim'}>
                  <td>{estimate.label}</td>
                  <td>{restate(formatQuantity(estimate.expected, estimate.dimension))}</td>
                  <td>{restate(formatEstimate(estimate))}</td>
                </tr>
              ))}
            </tbody>
          </table>
        ) : (
          <p className="prose">
            Press Fit to find the substrate, the etch and the port extensions that explain the measurement as
            it is now set.
          </p>
        )}
      </div>
    </Panel>
  );
}
