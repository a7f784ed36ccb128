import { type ReactElement, useState } from 'react';
import type { Substrate } from '../../core/lines/substrate.ts';
import { adopt, itemOf } from '../../core/project/edits.ts';
import type { Project } from '../../core/project/project.ts';
import { Segments } from '../fields/buttons.tsx';
import { SubstrateChoice } from '../match/substrate-picker.tsx';
import { startingSubstrate } from '../state/additions.ts';
import { KindGallery } from './kind-gallery.tsx';
import { ShifterComparison } from './shifter-comparison.tsx';

const PAGES = { kinds: 'All kinds', shifters: 'Compare phase shifters' };

/** Where designs are generated. Its substrate joins the project only with a design. */
export function GeneratorGallery({ project: saved }: { project: Project }): ReactElement {
  const [page, setPage] = useState<keyof typeof PAGES>('kinds');
  const [substrate, setSubstrate] = useState<Omit<Substrate, 'id'>>();
  const { project, id: substrateId } = substrate
    ? adopt(saved, 'substrates', substrate)
    : startingSubstrate(saved);
  const onSubstrate = (held: Project, id: string): void => {
    const { id: _id, ...chosen } = itemOf(held, 'substrates', id);
    setSubstrate(chosen);
  };
  const Page = page === 'kinds' ? KindGallery : ShifterComparison;
  return (
    <Page
      project={project}
      substrateId={substrateId}
      heading={
        <>
          <h2>Generate a design</h2>
          <div className="gallery-pages">
            <Segments label="Page" value={page} choices={PAGES} onChange={setPage} />
          </div>
        </>
      }
      substrateField={<SubstrateChoice project={project} substrateId={substrateId} onChange={onSubstrate} />}
    />
  );
}
