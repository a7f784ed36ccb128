import { RadioTower, RefreshCw, Unlink } from 'lucide-react';
import type { ReactElement } from 'react';
import { limitText, meritText, standingOf } from '../../core/generators/merits.ts';
import { generatorOf } from '../../core/generators/registry.ts';
import { choicesOf, type Generated } from '../../core/project/generated.ts';
import type { Project } from '../../core/project/project.ts';
import type { Verdict } from '../../core/project/verdicts.ts';
import { Button } from '../fields/buttons.tsx';
import { Fact, Section } from '../fields/field-row.tsx';
import { addArrayFor } from '../state/additions.ts';
import { runRegenerate, useWanted } from '../state/generating.ts';
import { attempt } from '../state/notices.ts';
import { editItem } from '../state/workspace.ts';
import { ChoiceFields } from './choice-fields.tsx';

/** The groups of generators whose designs can be part of an array. */
const FEEDS = ['Dividers', 'Butler matrices', 'Antennas'];

export function GeneratorSection({
  project,
  design: saved,
}: {
  project: Project;
  design: Generated;
}): ReactElement {
  const design = useWanted(({ wanted }) => (wanted?.id === saved.id ? wanted : saved));
  const recipe = design.generator;
  const generator = generatorOf(recipe.kind);
  const actions = (
    <>
      <Button
        label="Regenerate"
        hint={
          recipe.isBroken
            ? 'Regenerate it, and lose the edits to its parts'
            : 'Regenerate it for its substrate and the process as they are now'
        }
        icon={RefreshCw}
        look="icon"
        onClick={() => runRegenerate('Regenerate', design)}
      />
      <Button
        label="Break into parts"
        icon={Unlink}
        look="icon"
        disabled={recipe.isBroken}
        onClick={() =>
          editItem('Break into parts', 'designs', {
            ...saved,
            generator: { ...saved.generator, isBroken: true },
          })
        }
      />
    </>
  );
  return (
    <Section title={generator.label} action={actions}>
      {recipe.isBroken ? (
        <p className="prose">
          It is broken into parts, which are yours to edit. It is still judged by its spec.
        </p>
      ) : (
        <ChoiceFields
          project={project}
          generator={generator}
          choices={choicesOf(design)}
          onChange={(choices, label) =>
            attempt(() => runRegenerate(`Set ${label}`, { ...design, generator: { ...recipe, choices } }))
          }
        />
      )}
      {FEEDS.includes(generator.group) && (
        <Button label="Add an array for it" icon={RadioTower} onClick={() => addArrayFor(saved)} />
      )}
    </Section>
  );
}

export function MeritSection({ verdict: { merits, portNames } }: { verdict: Verdict }): ReactElement {
  return (
    <Section title="Figures">
      {merits.map((merit) => (
        <Fact key={merit.key} label={merit.label}>
          <span className={standingOf(merit)} title={standingOf(merit) && `The spec is ${limitText(merit)}`}>
            {meritText(merit)}
          </span>
        </Fact>
      ))}
      <p className="prose">Ports: {portNames.map((name, port) => `${port + 1}\u00a0${name}`).join(', ')}.</p>
    </Section>
  );
}
