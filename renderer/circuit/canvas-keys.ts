import type { KeyboardEvent } from 'react';
import { rigidWith } from '../../core/canvas/edit-places.ts';
import { point } from '../../core/geometry/plane.ts';
import { ARROWS, LARGE_STEP } from '../charts/cursor-keys.ts';
import type { Stage } from '../state/circuits.ts';
import { attempt } from '../state/notices.ts';
import { AT_REST, selectionIn, selectParts, type Tool, takeTool, useCanvas } from './canvas-state.ts';
import {
  activateNextPort,
  deleteSelection,
  duplicateSelection,
  mirrorSelection,
  nudge,
  settingsOn,
  turnSelection,
} from './circuit-actions.ts';
import { applyTool, finishShape, type Surface } from './tools.ts';

export const toolKeys = {
  v: { is: 'select' },
  j: { is: 'join' },
  w: { is: 'route' },
  d: { is: 'measure', points: [] },
  p: { is: 'polygon', points: [] },
  o: { is: 'outline', points: [] },
} satisfies Record<string, Tool>;

/** Drops the drag, the tool or the active port, and with none of those, the selection. */
function backOut(): void {
  const { tool, gesture, activePort } = useCanvas.getState();
  if (tool.is === 'select' && gesture.is === 'idle' && !activePort) selectParts([]);
  useCanvas.setState(AT_REST);
}

function moveCursor(x: number, y: number): void {
  useCanvas.setState(({ cursor = point(0, 0) }) => ({ cursor: point(cursor.x + x, cursor.y + y) }));
}

function cursorToNextPort({ freePorts }: Stage): void {
  useCanvas.setState(({ cursor }) => ({
    cursor:
      freePorts.at(
        (freePorts.findIndex(({ x, y }) => x === cursor?.x && y === cursor.y) + 1) % freePorts.length,
      ) ?? cursor,
  }));
}

/** What a click would do with the tool in hand, where the keys have put its cursor. */
export function applyToolAtCursor(surface: Surface): void {
  applyTool(surface, useCanvas.getState().cursor ?? point(0, 0));
}

function actionFor(
  event: KeyboardEvent,
  stage: Stage,
  own: Readonly<Record<string, () => void>>,
): (() => void) | undefined {
  const key = event.key.toLowerCase();
  const { tool, gesture } = useCanvas.getState();
  const { arrangement, design } = stage;
  if (key === 'escape') return backOut;
  if (gesture.is !== 'idle') return undefined;
  if (event.ctrlKey || event.metaKey)
    return { a: () => selectParts(arrangement.indexOf.keys()), d: () => duplicateSelection(stage) }[key];
  if (key in toolKeys) return () => takeTool(toolKeys[key as keyof typeof toolKeys]);
  const way = ARROWS[event.key];
  if (way) {
    const [x, y] = way.map((sign) => sign * settingsOn(design).gridM * (event.shiftKey ? LARGE_STEP : 1));
    return () => (tool.is === 'select' ? nudge(stage, x, y) : moveCursor(x, y));
  }
  const erase = (): void =>
    'points' in tool ? takeTool({ ...tool, points: tool.points.slice(0, -1) }) : deleteSelection(stage);
  return {
    ...own,
    r: () =>
      tool.is === 'place'
        ? takeTool({ ...tool, turns: tool.turns + 1 })
        : turnSelection(stage, (event.shiftKey ? -0.5 : 0.5) * Math.PI),
    m: () => (tool.is === 'place' ? takeTool({ ...tool, mirrored: !tool.mirrored }) : mirrorSelection(stage)),
    n: () => (tool.is === 'select' ? activateNextPort(stage) : cursorToNextPort(stage)),
    g: () => selectParts(rigidWith(arrangement, selectionIn(arrangement))),
    enter: () => finishShape(stage),
    delete: erase,
    backspace: erase,
  }[key];
}

/** @param own further keys, in lower case */
export function onCanvasKey(
  event: KeyboardEvent,
  stage: Stage,
  own: Readonly<Record<string, () => void>> = {},
): void {
  const action = actionFor(event, stage, own);
  if (!action) return;
  event.preventDefault();
  void attempt(action);
}
