import { PackageOpen } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { Artwork } from '../../core/artwork/artwork.ts';
import { contourPath } from '../../core/artwork/svg-paths.ts';
import { type Design, isMatch } from '../../core/canvas/circuit-design.ts';
import type { FabricationSet } from '../../core/fabrication/fabrication-set.ts';
import { isFilm } from '../../core/fabrication/settings.ts';
import { boundsOf } from '../../core/geometry/plane.ts';
import { contoursOf } from '../../core/geometry/regions.ts';
import { orFault } from '../../core/problems/input-error.ts';
import type { Built } from '../../core/project/builds.ts';
import { allowanceOf, fabricationOf, settingsOf } from '../../core/project/outputs.ts';
import type { Project } from '../../core/project/project.ts';
import { formatQuantity } from '../../core/units/format.ts';
import { BoardView } from '../charts/board-view.tsx';
import { CircuitFigures } from '../circuit/circuit-response.tsx';
import { Button, Segments } from '../fields/buttons.tsx';
import { Section } from '../fields/field-row.tsx';
import { DesignHeading } from '../match/design-heading.tsx';
import { ProcessSection } from '../project/process-section.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { Empty } from '../shell/empty.tsx';
import { outcomeOf } from '../state/assessments.ts';
import { builtOf, etchingOf } from '../state/builds.ts';
import { runCommand } from '../state/run-command.ts';
import { FilmPanel } from './film-panel.tsx';
import { FilmSection, FormatSection } from './format-sections.tsx';

interface ExportProps {
  readonly project: Project;
  readonly design: Design;
  readonly built: Built;
}

/** What is soldered where, with a dot at pin 1. */
function Assembly({ artwork: { bodies } }: { artwork: Artwork }): ReactElement {
  return (
    <>
      <path className="bodies" d={contourPath(bodies.map(({ polygon }) => polygon))} />
      {bodies.map(({ polygon, label, pinOne }) => {
        const { left, right, bottom, top } = boundsOf(polygon);
        const isUpright = !pinOne && top - bottom > right - left;
        const [x, y] = isUpright
          ? [right * 1e3 + 0.3, (top + bottom) * 500 - 0.2]
          : [(left + right) * 500, top * 1e3 + 0.25];
        return (
          <g key={`${left} ${top}`}>
            {pinOne && <circle className="pin-one" cx={pinOne.x * 1e3} cy={pinOne.y * 1e3} r={0.16} />}
            <text
              className={isUpright ? 'body-name' : 'body-name middle'}
              transform={`translate(${x} ${y}) scale(0.06 -0.06)`}
            >
              {label}
            </text>
          </g>
        );
      })}
    </>
  );
}

const VIEWS = { top: 'Top', bottom: 'Bottom', parts: 'Assembly', film: 'Film' };

const STRIPLINE_VIEWS = { cover: 'Cover', ...VIEWS, top: 'Circuit' };

type View = keyof typeof STRIPLINE_VIEWS;

interface ArtworkProps extends ExportProps {
  readonly view: View;
  onView(view: View): void;
}

function ArtworkPanel({ project, design, built, view: chosen, onView }: ArtworkProps): ReactElement {
  const { artwork } = built.layout;
  const view = chosen === 'cover' && !artwork.cover ? 'top' : chosen;
  const etched = etchingOf(project, design, built.layout);
  const allowanceM = allowanceOf(project, design);
  const subject = useMemo(
    () => ({ ...artwork, name: design.name, allowanceM, copper: etched }),
    [design.name, artwork, allowanceM, etched],
  );
  const tools = (
    <>
      <span className="dim">
        {view === 'film' ? 'As printed' : 'Seen from the top'}, {formatQuantity(allowanceM, 'thickness')}{' '}
        added to each edge
      </span>
      <Segments
        label="Layer"
        value={view}
        choices={artwork.cover ? STRIPLINE_VIEWS : VIEWS}
        onChange={onView}
      />
    </>
  );
  if (view === 'film') return <FilmPanel subject={subject} project={project} design={design} tools={tools} />;
  return (
    <BoardView
      title="Artwork"
      area="main"
      name={`${design.name} ${view}`}
      artwork={artwork}
      copper={etched[view === 'parts' ? 'top' : view]?.flatMap(contoursOf) ?? []}
      findings={[...built.findings, ...etched.findings]}
      tools={tools}
    >
      {artwork.cover && view !== 'bottom' && (
        <path className="windows" d={contourPath(artwork.cover.windows)} />
      )}
      {view === 'parts' && <Assembly artwork={artwork} />}
    </BoardView>
  );
}

function FileList({ files }: FabricationSet): ReactElement {
  return (
    <Section title="Files">
      <ul className="files">
        {files.map(({ name, role }) => (
          <li key={name} title={name}>
            <span>{name}</span>
            <small>{role}</small>
          </li>
        ))}
      </ul>
      <Button label="Export S-parameters…" onClick={() => runCommand('export-network')} />
    </Section>
  );
}

export function ExportEditor({ project, design }: Omit<ExportProps, 'built'>): ReactElement {
  const outcome = builtOf(project, design);
  const [view, setView] = useState<View>('top');
  const settings = settingsOf(project);
  const set = useMemo(
    () => ('fault' in outcome ? outcome : orFault(() => fabricationOf(project, design, outcome.layout))),
    [project, design, outcome],
  );
  const fault = 'fault' in set ? set.fault : undefined;
  const props = 'layout' in outcome ? { project, design, built: outcome } : undefined;
  const action = (
    <Button
      label="Export…"
      icon={PackageOpen}
      look="primary"
      disabled={fault !== undefined}
      hint={fault}
      onClick={() => runCommand('export-artwork')}
    />
  );
  return (
    <EditorFrame
      layout={props ? 'single' : 'sheet'}
      heading={
        isMatch(design) ? (
          <DesignHeading design={design} outcome={outcomeOf(project, design)}>
            {action}
          </DesignHeading>
        ) : (
          <>
            <CircuitFigures design={design} />
            {action}
          </>
        )
      }
      inspector={
        <>
          {view !== 'film' && <ProcessSection process={project.process} />}
          <FormatSection settings={settings} />
          {(view === 'film' || settings.formats.some(isFilm)) && (
            <FilmSection settings={settings} designs={project.designs} shownId={design.id} />
          )}
          {'files' in set && <FileList {...set} />}
          {props && fault && (
            <Section title="Files">
              <p className="field-error" role="alert">
                {fault}
              </p>
            </Section>
          )}
        </>
      }
    >
      {props && <ArtworkPanel {...props} view={view} onView={setView} />}
      {'fault' in outcome && <Empty reason={outcome.fault} />}
    </EditorFrame>
  );
}
