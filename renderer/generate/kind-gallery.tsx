import { Sparkles } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { completed } from '../../core/generators/choices.ts';
import { type Choices, generatorGroups } from '../../core/generators/define-generator.ts';
import { generatorOf, generators } from '../../core/generators/registry.ts';
import type { Order } from '../../core/project/generated.ts';
import type { Project } from '../../core/project/project.ts';
import { Button } from '../fields/buttons.tsx';
import { Section } from '../fields/field-row.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { JobOr } from '../shell/job-or.tsx';
import { startingHertz } from '../state/additions.ts';
import { GALLERY_JOB, runGenerate } from '../state/generating.ts';
import { ChoiceFields } from './choice-fields.tsx';
import { GeneratorCard, type Pictured } from './generator-card.tsx';
import { useInTurn } from './use-in-turn.ts';

export interface GalleryPageProps {
  /** With the substrate, which the saved project may not hold yet. */
  readonly project: Project;
  readonly substrateId: string;
  readonly heading: ReactNode;
  readonly substrateField: ReactNode;
}

const pictured = new Map<string, Pictured>();

/** Every kind of design that can be generated, each drawn for one frequency and substrate. */
export function KindGallery({
  project,
  substrateId,
  heading,
  substrateField,
}: GalleryPageProps): ReactElement {
  const [frequencyHz, setFrequency] = useState(() => startingHertz(project));
  const [kind, setKind] = useState(generators[0].kind);
  // Only those that were typed are kept, so the others follow the frequency.
  const [typed, setTyped] = useState<Readonly<Record<string, Choices | undefined>>>({});
  const orderOf = (of: string): Order => ({ kind: of, substrateId, frequencyHz, choices: typed[of] });
  const [own, ...pictures] = useInTurn(
    pictured,
    project,
    [kind, ...generators.map((each) => each.kind)].map(orderOf),
    (work, bare, order) => work.thumbnailOf(bare, order),
  );
  const generator = generatorOf(kind);
  const choices = completed(generator, typed[kind] ?? {}, frequencyHz);
  const fault = own && 'fault' in own ? own.fault : undefined;
  const onChoices = (changed: Choices): void => {
    const changes = Object.entries(changed).filter(([key, value]) => value !== choices[key]);
    setTyped({ ...typed, [kind]: { ...typed[kind], ...Object.fromEntries(changes) } });
  };

  return (
    <EditorFrame
      layout="sheet"
      heading={
        <>
          {heading}
          <JobOr designId={GALLERY_JOB}>
            <Button
              label="Generate"
              icon={Sparkles}
              look="primary"
              hint={fault}
              disabled={fault !== undefined}
              onClick={() => runGenerate(project, orderOf(kind))}
            />
          </JobOr>
        </>
      }
      inspector={
        <>
          <Section title="For">
            <NumberField
              label="Frequency"
              dimension="frequency"
              value={frequencyHz}
              min={1e6}
              max={1e11}
              onChange={setFrequency}
            />
            {substrateField}
          </Section>
          <Section title={generator.label}>
            <p className="prose">{generator.summary}</p>
            <ChoiceFields project={project} generator={generator} choices={choices} onChange={onChoices} />
            {fault && (
              <p className="field-error" role="alert">
                {fault}
              </p>
            )}
          </Section>
        </>
      }
    >
      <div className="generator-gallery">
        {generatorGroups.map((group) => (
          <section key={group} aria-label={group}>
            <h3>{group}</h3>
            <div>
              {generators.map(
                (each, index) =>
                  each.group === group && (
                    <GeneratorCard
                      key={each.kind}
                      generator={each}
                      pictured={pictures[index]}
                      isChosen={each === generator}
                      onChoose={() => setKind(each.kind)}
                      onTake={() => runGenerate(project, orderOf(each.kind))}
                    />
                  ),
              )}
            </div>
          </section>
        ))}
      </div>
    </EditorFrame>
  );
}
