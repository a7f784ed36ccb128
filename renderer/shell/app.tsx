import type { ReactElement } from 'react';
import { Overlays } from '../help/overlays.tsx';
import { PasteDialog } from '../library/paste-dialog.tsx';
import { closeOverlay } from '../state/overlay.ts';
import { closePaste } from '../state/paste.ts';
import { EditorForView } from './editor-for-view.tsx';
import { Notices, QuestionDialog } from './notices.tsx';
import { ProblemsStrip } from './problems-strip.tsx';
import { ProjectTree } from './project-tree.tsx';
import { Shield } from './shield.tsx';
import { TopBar } from './top-bar.tsx';

export function App(): ReactElement {
  return (
    <div className="app">
      <TopBar />
      <Shield place="tree">
        <ProjectTree />
      </Shield>
      <Shield place="editor">
        <EditorForView />
      </Shield>
      <Shield place="problems">
        <ProblemsStrip />
      </Shield>
      <Shield place={closeOverlay}>
        <Overlays />
      </Shield>
      <Shield place={closePaste}>
        <PasteDialog />
      </Shield>
      <Notices />
      <QuestionDialog />
    </div>
  );
}
