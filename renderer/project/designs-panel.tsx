import type { ReactElement } from 'react';
import { type Design, isMatch } from '../../core/canvas/circuit-design.ts';
import { generatorOf } from '../../core/generators/registry.ts';
import { itemOf } from '../../core/project/edits.ts';
import { isGenerated } from '../../core/project/generated.ts';
import type { Project } from '../../core/project/project.ts';
import { formatBand } from '../../core/units/format.ts';
import { Panel } from '../charts/panel.tsx';
import { show } from '../state/workspace.ts';

function kindOf(design: Design): string {
  if (isMatch(design)) return 'Match';
  return isGenerated(design) ? generatorOf(design.generator.kind).label : 'Drawn circuit';
}

/** The boards that the process applies to. */
export function DesignsPanel({ project }: { project: Project }): ReactElement {
  return (
    <Panel title="Designs" area="designs">
      {project.designs.length === 0 ? (
        <p className="empty">There is no design yet. Press + beside Designs to add one.</p>
      ) : (
        <table className="numbers designs">
          <thead>
            <tr>
              {['Name', 'Kind', 'Substrate', 'Band'].map((title) => (
                <th key={title}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {project.designs.map((design) => (
              <tr key={design.id}>
                <td>
                  <button
                    type="button"
                    className="link"
                    aria-label={`Open ${design.name}`}
                    onClick={() => show({ is: 'designs', id: design.id })}
                  >
                    {design.name}
                  </button>
                </td>
                <td>{kindOf(design)}</td>
                <td>{itemOf(project, 'substrates', design.substrateId).name}</td>
                <td>{formatBand(design.band.lowHz, design.band.highHz)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Panel>
  );
}
