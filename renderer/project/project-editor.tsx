import { FileText } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Project } from '../../core/project/project.ts';
import { Button } from '../fields/buttons.tsx';
import { Section } from '../fields/field-row.tsx';
import { TextField } from '../fields/text-field.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { runCommand } from '../state/run-command.ts';
import { edit } from '../state/workspace.ts';
import { DesignsPanel } from './designs-panel.tsx';
import { ProcessPanel } from './process-panel.tsx';
import { ProcessSection } from './process-section.tsx';

export function ProjectEditor({ project }: { project: Project }): ReactElement {
  const heading = (
    <>
      <h2>Project and process</h2>
      <Button
        label="Report the project…"
        icon={FileText}
        hint="One document of every design, array and chain"
        onClick={() => runCommand('report-project')}
      />
    </>
  );
  const inspector = (
    <>
      <Section title="Project">
        <TextField
          label="Name"
          value={project.name}
          onChange={(name) => edit('Rename the project', (current) => ({ ...current, name }))}
        />
      </Section>
      <ProcessSection process={project.process}>
        <p className="prose">
          Match keeps within the least track and gap, and every board is checked against them. The allowance
          makes up for undercut: it changes the artwork only, never the simulated copper.
        </p>
      </ProcessSection>
    </>
  );
  return (
    <EditorFrame layout="project" heading={heading} inspector={inspector}>
      <ProcessPanel process={project.process} />
      <DesignsPanel project={project} />
    </EditorFrame>
  );
}
