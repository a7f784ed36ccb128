import { type ReactElement, useState } from 'react';
import type { Component } from '../../core/components/component.ts';
import { type Diode, isPin } from '../../core/components/diode.ts';
import { assumptionsOf } from '../../core/components/diode-model.ts';
import { diodeGraph } from '../../core/graphs/diode-graph.ts';
import type { DiodeFit } from '../../core/project/diode-fit.ts';
import { LinePlot } from '../charts/line-plot.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { ItemSection } from '../shell/item-section.tsx';
import { KeepButton } from './component-editor.tsx';
import { DiodeFields } from './diode-fields.tsx';
import { DiodeFitPlot, DiodeFitSection } from './diode-fit-panel.tsx';

export function DiodeEditor({ component, diode }: { component: Component; diode: Diode }): ReactElement {
  const { name, description } = component;
  const [last, setLast] = useState<{ from: Component; fit: DiodeFit }>();
  // A fit is stale once the diode has changed in any other way than by taking it.
  const pending = last?.from === component ? last.fit : undefined;
  const shown = last?.fit.component === component ? last.fit : pending;
  const heading = (
    <>
      <h2>{name}</h2>
      <KeepButton component={component} />
    </>
  );
  const inspector = (
    <>
      <ItemSection title={isPin(diode) ? 'PIN diode' : 'Varactor'} collection="components" item={component}>
        {[description, ...assumptionsOf(name, { ...diode, note: undefined })].filter(Boolean).map((text) => (
          <p key={text} className="prose">
            {text}
          </p>
        ))}
      </ItemSection>
      <DiodeFields component={component} diode={diode} />
      <DiodeFitSection
        component={component}
        diode={diode}
        fit={pending}
        onFit={(fit) => setLast({ from: component, fit })}
      />
    </>
  );
  return (
    <EditorFrame layout={shown ? 'diode' : 'single'} heading={heading} inspector={inspector}>
      <LinePlot
        title={isPin(diode) ? 'R against I' : 'C against V'}
        area={shown ? 'curve' : 'main'}
        name={`${name} curve`}
        decimals={3}
        {...diodeGraph(diode)}
      />
      {shown && <DiodeFitPlot fit={shown} />}
    </EditorFrame>
  );
}
