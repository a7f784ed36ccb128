import { type ReactElement, type ReactNode, useMemo } from 'react';
import { contourPath } from '../../core/artwork/svg-paths.ts';
import { type FilmSheet, type FilmSubject, filmSheets } from '../../core/fabrication/film.ts';
import { orFault } from '../../core/problems/input-error.ts';
import { companionsOf, settingsOf } from '../../core/project/outputs.ts';
import type { Project } from '../../core/project/project.ts';
import { Panel } from '../charts/panel.tsx';
import { Empty } from '../shell/empty.tsx';

function Sheet({ sheet }: { sheet: FilmSheet }): ReactElement {
  const [width, height] = [sheet.widthM * 1e3, sheet.heightM * 1e3];
  return (
    <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={`Film of the ${sheet.side}`}>
      <rect className="clear" width={width} height={height} />
      <g transform={`translate(0 ${height}) scale(1 -1)`}>
        {sheet.fills.map(({ ink, contours }) => (
          <path key={contourPath(contours.slice(-1))} className={ink} d={contourPath(contours)} />
        ))}
      </g>
      {sheet.labels.map(({ text, at, sizeM }) => (
        <text key={`${at.x} ${at.y}`} x={at.x * 1e3} y={height - at.y * 1e3} fontSize={sizeM * 1e3}>
          {text}
        </text>
      ))}
    </svg>
  );
}

interface FilmPanelProps {
  readonly subject: FilmSubject;
  readonly project: Project;
  readonly design: { readonly id: string };
  readonly tools: ReactNode;
}

/** The pages of the film, as they will be printed. */
export function FilmPanel({ subject, project, design, tools }: FilmPanelProps): ReactElement {
  const sheets = useMemo(
    () => orFault(() => filmSheets([subject, ...companionsOf(project, design)], settingsOf(project).film)),
    [subject, project, design],
  );
  return (
    <Panel title="Artwork" area="main" tools={tools}>
      <div className="film">
        {'fault' in sheets ? (
          <Empty reason={sheets.fault} />
        ) : (
          sheets.map((sheet) => <Sheet key={sheet.side} sheet={sheet} />)
        )}
      </div>
    </Panel>
  );
}
