import { Search } from 'lucide-react';
import type { ReactElement } from 'react';
import { areSame } from '../../core/numerics/remember.ts';
import { Button } from '../fields/buttons.tsx';
import { DesignHeading } from '../match/design-heading.tsx';
import { DesignInspector } from '../match/design-inspector.tsx';
import type { DesignEditorProps } from '../match/match-editor.tsx';
import { ResponsePanel } from '../match/response-panel.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { Empty } from '../shell/empty.tsx';
import { Invitation } from '../shell/invitation.tsx';
import { outcomeOf } from '../state/assessments.ts';
import { briefOf, runGallery, useGalleries } from '../state/design-jobs.ts';
import { GalleryPanel } from './gallery-panel.tsx';
import { StabiliserPanel } from './stabiliser-panel.tsx';

const INVITATION =
  'Search tries L, Π and T networks, single and double stubs, quarter waves and stepped lines. It tunes each as a ' +
  'whole board, with any stabilising resistors that the device needs, and ranks them. Click one to use it.';

export function SynthesisEditor({ project, design }: DesignEditorProps): ReactElement {
  const outcome = outcomeOf(project, design);
  const found = useGalleries((galleries) => galleries[design.id]);
  const gallery = found && areSame(found.brief, briefOf(project, design)) ? found : undefined;
  const isShown = gallery && 'assessment' in outcome;
  const isTwoPort = isShown && outcome.assessment.response.ports > 1;
  return (
    <EditorFrame
      layout={isShown ? `synthesis ${isTwoPort ? 'with-stabilisers' : ''}` : 'sheet'}
      heading={
        <DesignHeading design={design} outcome={outcome}>
          <Button
            label="Search"
            icon={Search}
            look="primary"
            disabled={'fault' in outcome}
            onClick={() => runGallery(design)}
          />
        </DesignHeading>
      }
      inspector={<DesignInspector project={project} design={design} outcome={outcome} />}
    >
      {isShown ? (
        <>
          <GalleryPanel design={design} gallery={gallery} />
          {isTwoPort && <StabiliserPanel design={design} gallery={gallery} />}
          <ResponsePanel design={design} solved={outcome} />
        </>
      ) : 'fault' in outcome ? (
        <Empty reason={outcome.fault} />
      ) : (
        <Invitation
          icon={Search}
          title={found ? 'The design has changed since the last search' : 'Press Search to compare networks'}
          text={INVITATION}
        />
      )}
    </EditorFrame>
  );
}
