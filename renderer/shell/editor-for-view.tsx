import type { ReactElement } from 'react';
import { diodeOf } from '../../core/components/diode.ts';
import { findItem } from '../../core/project/edits.ts';
import type { Project } from '../../core/project/project.ts';
import { ArrayEditor } from '../array/array-editor.tsx';
import { ChainEditor } from '../chain/chain-editor.tsx';
import { LinkEditor } from '../chain/link-editor.tsx';
import { CircuitEditor } from '../circuit/circuit-editor.tsx';
import { ExportEditor } from '../export/export-editor.tsx';
import { GeneratorGallery } from '../generate/generator-gallery.tsx';
import { ComponentEditor } from '../library/component-editor.tsx';
import { DiodeEditor } from '../library/diode-editor.tsx';
import { LibraryEditor } from '../library/library-editor.tsx';
import { SubstrateEditor } from '../library/substrate-editor.tsx';
import { MatchEditor } from '../match/match-editor.tsx';
import { MeasureEditor } from '../measure/measure-editor.tsx';
import { ProjectEditor } from '../project/project-editor.tsx';
import { FieldEditor } from '../solver/field-editor.tsx';
import { type DesignTab, useProject, useWorkspace, type View } from '../state/workspace.ts';
import { SynthesisEditor } from '../synthesis/synthesis-editor.tsx';
import { ToleranceEditor } from '../tolerance/tolerance-editor.tsx';
import { StartScreen } from './start-screen.tsx';

const designEditors: Record<DesignTab, typeof MatchEditor> = {
  tune: MatchEditor,
  synthesis: SynthesisEditor,
  tolerance: ToleranceEditor,
  field: FieldEditor,
  export: ExportEditor,
  measure: MeasureEditor,
};

const circuitEditors: Partial<Record<DesignTab, typeof CircuitEditor>> = {
  field: FieldEditor,
  export: ExportEditor,
};

function designEditor(project: Project, id: string, tab: DesignTab = 'tune'): ReactElement | undefined {
  const design = findItem(project, 'designs', id);
  if (design?.kind === 'circuit') {
    const Editor = circuitEditors[tab] ?? CircuitEditor;
    return <Editor key={design.id} project={project} design={design} />;
  }
  const Editor = designEditors[tab];
  return design && <Editor key={design.id} project={project} design={design} />;
}

/** Nothing, where the thing in view has been deleted or undone. */
function editorFor(view: View, project: Project): ReactElement | undefined {
  switch (view.is) {
    case 'start':
      return undefined;
    case 'gallery':
      return <GeneratorGallery project={project} />;
    case 'library':
      return <LibraryEditor />;
    case 'project':
      return <ProjectEditor project={project} />;
    case 'designs':
      return designEditor(project, view.id, view.tab);
    case 'arrays': {
      const array = findItem(project, 'arrays', view.id);
      return array && <ArrayEditor key={array.id} array={array} />;
    }
    case 'chains': {
      const item = findItem(project, 'chains', view.id);
      if (item?.kind === 'link') return <LinkEditor key={item.id} project={project} link={item} />;
      return item && <ChainEditor key={item.id} project={project} chain={item} />;
    }
    case 'substrates': {
      const substrate = findItem(project, 'substrates', view.id);
      return substrate && <SubstrateEditor key={substrate.id} project={project} substrate={substrate} />;
    }
    case 'components': {
      const component = findItem(project, 'components', view.id);
      if (component?.designId) return designEditor(project, component.designId);
      const diode = component && diodeOf(component);
      if (diode) return <DiodeEditor key={component.id} component={component} diode={diode} />;
      return component && <ComponentEditor key={component.id} component={component} />;
    }
  }
}

export function EditorForView(): ReactElement {
  const view = useWorkspace((state) => state.view);
  return editorFor(view, useProject()) ?? <StartScreen />;
}
