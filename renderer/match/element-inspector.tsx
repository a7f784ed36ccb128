import { ArrowLeft, ArrowRight, Lock, LockOpen, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { portCount } from '../../core/components/component.ts';
import { connectionLabels } from '../../core/matching/describe.ts';
import { locate, replaceElement, withStageComponent } from '../../core/matching/edit-ladder.ts';
import { connections, type Element, isStage } from '../../core/matching/element.ts';
import { elementsOf, type MatchDesign } from '../../core/matching/match-design.ts';
import { knobsOf, withValue } from '../../core/matching/tuning/knobs.ts';
import { componentOn } from '../../core/parts/board.ts';
import type { Site } from '../../core/parts/define-element.ts';
import { definitionOf } from '../../core/parts/registry.ts';
import { Button, Segments } from '../fields/buttons.tsx';
import { Section } from '../fields/field-row.tsx';
import { ParamFields } from '../fields/param-fields.tsx';
import { SelectField } from '../fields/select-field.tsx';
import { StillInDrag } from '../fields/still-in-drag.tsx';
import { editItem } from '../state/workspace.ts';
import { BoundsFields } from './bounds-fields.tsx';
import { deleteElement, shiftElement, toggleLock } from './element-actions.ts';

interface ElementProps {
  readonly design: MatchDesign;
  readonly site: Site;
  readonly element: Element;
}

const connectionChoices = connections.map((value) => ({ value, label: connectionLabels[value] }));

function LadderActions({ design, site, element }: ElementProps): ReactElement {
  const { id, locked } = element;
  const ports = portCount(componentOn(site.board, design.componentId));
  return (
    <>
      <Button
        label="Move left"
        icon={ArrowLeft}
        look="icon"
        onClick={() => shiftElement(design, element, -1, ports)}
      />
      <Button
        label="Move right"
        icon={ArrowRight}
        look="icon"
        onClick={() => shiftElement(design, element, 1, ports)}
      />
      <Button
        label={`${locked ? 'Unlock' : 'Lock'} ${id}`}
        icon={locked ? Lock : LockOpen}
        look="icon"
        onClick={() => toggleLock(design, element)}
      />
      <Button
        label={`Delete ${id}`}
        icon={Trash2}
        look="icon"
        onClick={() => deleteElement(design, element)}
      />
    </>
  );
}

export function ElementInspector({
  design,
  site,
  selected,
}: Omit<ElementProps, 'element'> & { selected: string | undefined }): ReactElement | null {
  const element = elementsOf(design).find(({ id }) => id === selected);
  if (!element) return null;
  const { id, params } = element;
  const props = { design, site, element };
  const definition = definitionOf(element.kind);
  const { label: kindLabel, only } = definition;
  const isInLadder = locate(design, id) !== undefined;
  const change = (label: string, changed: Element): void =>
    editItem(`Set ${id} ${label.toLowerCase()}`, 'designs', replaceElement(design, changed));

  return (
    <Section
      key={id}
      title={`${id} · ${kindLabel}`}
      action={
        isInLadder && (
          <StillInDrag>
            <LadderActions {...props} />
          </StillInDrag>
        )
      }
    >
      {isInLadder && !only && (
        <StillInDrag>
          <SelectField
            label="Connection"
            value={element.connection}
            choices={connectionChoices}
            onChange={(connection) => change('connection', { ...element, connection })}
          />
        </StillInDrag>
      )}
      <ParamFields
        kind={definition}
        params={params}
        site={site}
        gridOf={(name) => knobsOf(element, site).find(({ key }) => key === name)?.grid}
        onValue={(label, name, value) =>
          isStage(element)
            ? editItem(
                `Set ${id} ${label.toLowerCase()}`,
                'designs',
                withStageComponent(design, element, String(value), site),
              )
            : change(label, withValue(element, name, value))
        }
        onParams={(label, changed) => change(label, { ...element, params: changed })}
      />
      {element.connection !== 'series' && (
        <div className="field wide">
          <span>Side</span>
          <Segments
            label="Side of the board"
            value={element.side}
            choices={{ up: 'Up', down: 'Down', ...(isInLadder && { both: 'Both' }) }}
            onChange={(side) => change('side', { ...element, side })}
          />
        </div>
      )}
      {isInLadder && !element.locked && (
        <StillInDrag>
          <BoundsFields element={element} site={site} onChange={(changed) => change('bounds', changed)} />
        </StillInDrag>
      )}
    </Section>
  );
}
