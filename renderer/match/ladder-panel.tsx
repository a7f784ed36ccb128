import { type ReactElement, useRef } from 'react';
import { CONNECTOR_IDS, DEVICE_ID } from '../../core/matching/board-circuit.ts';
import { describeElement } from '../../core/matching/describe.ts';
import { locate } from '../../core/matching/edit-ladder.ts';
import type { Element } from '../../core/matching/element.ts';
import { elementsOf, type LadderName, type MatchDesign } from '../../core/matching/match-design.ts';
import type { Span } from '../../core/matching/rungs.ts';
import { componentOn } from '../../core/parts/board.ts';
import { deviceElement } from '../../core/parts/device.ts';
import { findMatch } from '../../core/project/edits.ts';
import { Panel, pictureExports } from '../charts/panel.tsx';
import { useSize } from '../charts/use-size.ts';
import { Held } from '../fields/held.tsx';
import { StillInDrag } from '../fields/still-in-drag.tsx';
import type { Solved } from '../state/assessments.ts';
import { useLengths } from '../state/lengths.ts';
import { useWorkspace } from '../state/workspace.ts';
import { deleteElement, shiftElement, toggleLock } from './element-actions.ts';
import { hueOf } from './element-hue.ts';
import { Slot } from './ladder-slot.tsx';
import {
  ConnectorSymbol,
  ElementSymbol,
  LoadSymbol,
  SLOT,
  SLOT_BOTTOM,
  SLOT_TOP,
} from './ladder-symbols.tsx';
import { PaletteMenu } from './palette-menu.tsx';

interface LadderPanelProps {
  readonly design: MatchDesign;
  readonly solved: Solved;
  /** Where a part goes while none is selected. */
  readonly span: Span;
  readonly selected: string | undefined;
}

/** Below this the drawing scrolls instead of shrinking. */
const SMALLEST_SCALE = 0.78;

const labelFor = (element: Element): string =>
  `${element.id}: ${describeElement(element)}${element.locked ? ', locked' : ''}`;

export function LadderPanel({ design, solved, span, selected }: LadderPanelProps): ReactElement {
  const { unit } = useLengths();
  const chart = useRef<SVGSVGElement>(null);
  const palette = useRef<HTMLButtonElement>(null);
  const { width, height } = useSize(chart);
  const beforeDrag = useWorkspace(({ draft, history }) => draft && findMatch(history.present, design.id));
  const unmoved = new Set(beforeDrag && elementsOf(beforeDrag));
  const { site, centre } = solved.context;
  const { board } = site;
  const { ports } = solved.assessment.response;
  const { componentId, pinFeeds } = design;
  const deviceSlot = design.input.length + 1;
  const lastSlot = ports === 1 ? deviceSlot : deviceSlot + design.output.length + 1;
  const drawnWidth = (lastSlot + 1 + pinFeeds.length) * SLOT + 12;
  const scale = Math.min(width / drawnWidth, height / (SLOT_BOTTOM - SLOT_TOP + 6), 1.5);

  const openPalette = (): void => {
    palette.current?.focus();
    palette.current?.click();
  };
  const adding = { a: openPalette, insert: openPalette };
  const slotsOf = (name: LadderName): ReactElement[] => {
    const way = name === 'output' ? 1 : -1;
    const rungs = centre.rungs(name, design[name]);
    return design[name].map((element, index) => {
      const remove = (): void => deleteElement(design, element);
      return (
        <Held key={element.id} isHeld={unmoved.has(element)}>
          <Slot
            index={deviceSlot + way * (index + 1)}
            id={element.id}
            label={labelFor(element)}
            className={hueOf(design, element.id)}
            isSelected={element.id === selected}
            keys={{ ...adding, delete: remove, backspace: remove, l: () => toggleLock(design, element) }}
            onShift={(places) => shiftElement(design, element, places, ports)}
          >
            <ElementSymbol
              element={element}
              board={board}
              chainedFrom={rungs[index - 1]?.members.length === 0 ? way : undefined}
            />
          </Slot>
        </Held>
      );
    });
  };
  const fixed = (id: string, index: number, label: string, symbol: ReactElement): ReactElement => (
    <StillInDrag key={id}>
      <Slot
        index={index}
        id={id}
        label={`${id}: ${label}`}
        className="fixed"
        isSelected={id === selected}
        keys={adding}
      >
        {symbol}
      </Slot>
    </StillInDrag>
  );
  const device: Element = {
    id: DEVICE_ID,
    kind: deviceElement.kind,
    connection: 'series',
    side: 'up',
    params: { componentId },
  };
  const { input: inputId, output: outputId } = CONNECTOR_IDS;
  const slots = [
    fixed(inputId, 0, 'Input connector', <ConnectorSymbol id={inputId} facing={1} />),
    ...slotsOf('input').reverse(),
    fixed(
      DEVICE_ID,
      deviceSlot,
      componentOn(board, componentId).name,
      ports === 1 ? <LoadSymbol id={DEVICE_ID} /> : <ElementSymbol element={device} board={board} />,
    ),
    ...(ports === 1
      ? []
      : [
          ...slotsOf('output'),
          fixed(outputId, lastSlot, 'Output connector', <ConnectorSymbol id={outputId} facing={-1} />),
        ]),
    ...pinFeeds.map(({ stage = DEVICE_ID, pin, feed }, index) => (
      <Slot
        key={feed.id}
        index={lastSlot + 1 + index}
        id={feed.id}
        label={`${labelFor(feed)}, of ${stage} pin ${pin}`}
        className={hueOf(design, feed.id)}
        isSelected={feed.id === selected}
      >
        <ElementSymbol element={feed} board={board} onLine={false} />
        <text className="tick middle" y={65}>
          {stage} pin {pin}
        </text>
      </Slot>
    )),
  ];

  const beyond = locate(design, selected);
  const owner = span.from > 0 ? design.output[span.from - 1].id : DEVICE_ID;
  const tools = (
    <>
      <span className="dim">Lengths in {unit.symbol}. Drag a part to move it; L locks it.</span>
      <StillInDrag>
        <PaletteMenu
          ref={palette}
          design={design}
          site={site}
          place={beyond ? { ...beyond, index: beyond.index + 1 } : { name: span.name, index: span.from }}
          takesStages={ports > 1}
        >
          Add {beyond ? `beyond ${selected}` : `at the ${span.name} of ${owner}`}
        </PaletteMenu>
      </StillInDrag>
    </>
  );
  return (
    <Panel
      title="Ladder"
      area="ladder"
      tools={tools}
      exports={pictureExports(`${design.name} ladder`, chart)}
    >
      <svg
        ref={chart}
        className="chart"
        style={{ minWidth: drawnWidth * SMALLEST_SCALE }}
        aria-label="Ladder schematic"
      >
        <g
          transform={`translate(${(width - (drawnWidth - 12) * scale) / 2} ${(height - (SLOT_TOP + SLOT_BOTTOM) * scale) / 2}) scale(${scale})`}
        >
          {slots}
        </g>
      </svg>
    </Panel>
  );
}
