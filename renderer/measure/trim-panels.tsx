import { type ReactElement, useMemo } from 'react';
import { contourPath } from '../../core/artwork/svg-paths.ts';
import type { MatchDesign } from '../../core/matching/match-design.ts';
import { readingsOf } from '../../core/measurements/compare.ts';
import { isAsBuilt, type Measurement } from '../../core/measurements/measurement.ts';
import type { Overlay } from '../../core/measurements/overlay.ts';
import { type Trim, verdictText } from '../../core/measurements/trim.ts';
import { artworkOf } from '../../core/measurements/trim-marks.ts';
import { formatFixed } from '../../core/units/format.ts';
import { BoardView } from '../charts/board-view.tsx';
import { Panel } from '../charts/panel.tsx';
import { Button } from '../fields/buttons.tsx';
import { useLengths } from '../state/lengths.ts';
import { applyTrim, type Diagnosis } from '../state/measurements.ts';

/** The board as it was built, with each step of the trim marked and numbered. */
export function TrimmedCopper({
  name,
  overlay,
  trim,
}: {
  name: string;
  overlay: Overlay;
  trim: Trim | undefined;
}): ReactElement {
  const { restate } = useLengths();
  const artwork = useMemo(() => artworkOf(overlay), [overlay]);
  return (
    <BoardView
      title="Built board"
      area="copper"
      name={`${name} trim`}
      artwork={artwork}
      copper={artwork.top.map(({ polygon }) => polygon)}
      findings={[]}
      overlay={(_, toScreen) =>
        trim?.instructions.map(({ action, text, at }, index) => (
          <text key={text} className={`trim-number middle halo ${action}`} {...toScreen(at)} dy={-6}>
            {index + 1}
          </text>
        ))
      }
    >
      <path className="bodies" d={contourPath(artwork.bodies.map(({ polygon }) => polygon))} />
      {trim?.instructions.map(({ action, text, shapes }) => (
        <g key={text} className={`trim-mark ${action}`} data-testid="trim-mark">
          <title>{restate(text)}</title>
          <path d={contourPath(shapes)} />
        </g>
      ))}
    </BoardView>
  );
}

interface TrimPanelProps {
  readonly design: MatchDesign;
  readonly measurement: Measurement;
  readonly overlay: Overlay;
  readonly diagnosis: Diagnosis | undefined;
}

const TONES: Record<Trim['verdict'], string> = {
  needless: 'met',
  restored: 'met',
  narrow: 'warning',
  short: 'missed',
};

function Steps({ overlay, fit, trim }: Diagnosis & { overlay: Overlay }): ReactElement {
  const { restate } = useLengths();
  const predicted = readingsOf(overlay, trim.figures).map(
    ({ label, valueDb }) => `${label} ${formatFixed(valueDb, 1)} dB`,
  );
  return (
    <>
      <p className={TONES[trim.verdict]}>{verdictText(trim)}</p>
      {trim.instructions.length > 0 && (
        <>
          {!fit.explains && (
            <p className="prose warning">It rests on a fit that does not explain the measurement.</p>
          )}
          <ol>
            {trim.instructions.map(({ action, text }) => (
              <li key={text} className={action}>
                {restate(text)}
              </li>
            ))}
          </ol>
          <p className="prose">Predicted, at worst: {predicted.join(', ')}.</p>
        </>
      )}
    </>
  );
}

export function TrimPanel({ design, measurement, overlay, diagnosis }: TrimPanelProps): ReactElement {
  const apply = diagnosis && diagnosis.trim.instructions.length > 0 && (
    <Button
      label="Apply to the design"
      hint="Give the design the copper of the trimmed board. It must still be as it was built."
      disabled={!isAsBuilt(design, measurement)}
      onClick={() => applyTrim(measurement, diagnosis.trim)}
    />
  );
  return (
    <Panel title="Trim" area="trim" tools={apply}>
      <div className="findings-sheet">
        {diagnosis ? (
          <Steps overlay={overlay} {...diagnosis} />
        ) : (
          <p className="prose">
            After the fit: the cuts, foil and chips that bring this board back into spec.
          </p>
        )}
      </div>
    </Panel>
  );
}
