import { pointer } from 'd3';
import {
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import { extentOfParts } from '../../core/canvas/edit-places.ts';
import {
  boundsOf,
  boxAround,
  distance,
  grow,
  type Point,
  point,
  rectangle,
} from '../../core/geometry/plane.ts';
import { cornersOf } from '../../core/parts/polygon.ts';
import type { CircuitView } from '../../core/project/circuit-view.ts';
import type { Project } from '../../core/project/project.ts';
import { Markers } from '../charts/markers.tsx';
import { Panel } from '../charts/panel.tsx';
import type { Stage } from '../state/circuits.ts';
import { attempt } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { CanvasBar } from './canvas-bar.tsx';
import { applyToolAtCursor, onCanvasKey } from './canvas-keys.ts';
import { CanvasLayers } from './canvas-layers.tsx';
import { AT_REST, useCanvas } from './canvas-state.ts';
import { settingsOn } from './circuit-actions.ts';
import { doubleClick, glide, press, release } from './gestures.ts';
import { PortMarks } from './port-marks.tsx';
import { ToolMarks } from './tool-marks.tsx';
import { useCamera } from './use-camera.ts';

interface CanvasPanelProps {
  readonly project: Project;
  readonly stage: Stage;
  readonly view: CircuitView | undefined;
  readonly selection: ReadonlySet<string>;
}

/** Pixels to the millimetre: the most when the whole board is fitted, and the least when a finding is sought out. */
const [FITTED, CLOSE] = [30, 40];
const EMPTY_VIEW = boxAround(point(0.02, 0), 0.06, 0.025);

const isIdle = (): boolean => useCanvas.getState().gesture.is === 'idle';

export function CanvasPanel({ project, stage, view, selection }: CanvasPanelProps): ReactElement {
  const { design, arrangement } = stage;
  const { hidden } = settingsOn(design);
  const element = useRef<HTMLDivElement>(null);
  const palette = useRef<HTMLButtonElement>(null);
  const pressedAt = useRef<Point>(undefined);
  const camera = useCamera(element, isIdle);
  const surface = useMemo(() => ({ ...stage, pixelM: 1 / camera.pixelsPerM }), [stage, camera.pixelsPerM]);
  const lifted = useCanvas(({ gesture }) => (gesture.is === 'moving' ? gesture.ids : undefined));
  const inHand = useCanvas(({ tool }) => tool.is);
  const onCanvas = ({ x, y }: Point): Point => point(x + (view?.origin.x ?? 0), y + (view?.origin.y ?? 0));

  const fit = (): void => {
    const corners = [
      ...arrangement.parts.flatMap(({ box }) => rectangle(box)),
      ...cornersOf(design.outline ?? []),
    ];
    camera.frame(corners.length > 0 ? grow(boundsOf(corners), 1.5e-3) : EMPTY_VIEW, FITTED);
  };
  const start = useEffectEvent(fit);
  const refits = useWorkspace((state) => state.refits);
  useLayoutEffect(() => start(), [refits]);
  const followSize = useEffectEvent(() => camera.isMoved || fit());
  useLayoutEffect(() => void followSize(), [camera.width, camera.height]);
  useEffect(() => () => useCanvas.setState({ ...AT_REST, cursor: undefined }), []);

  const sought = useWorkspace(({ pointedOut }) => (pointedOut?.isSought ? pointedOut : undefined));
  const seek = useEffectEvent((at: Point | undefined): void => {
    const perMm = Math.max(CLOSE, camera.pixelsPerM / 1e3);
    if (at) camera.frame(boundsOf([onCanvas(at)]), perMm);
    else if (selection.size > 0) camera.frame(extentOfParts(arrangement, selection), perMm);
  });
  useEffect(() => sought && seek(sought.finding.at), [sought]);

  const pixelOf = (event: MouseEvent): Point => point(...pointer(event, element.current));
  const placeOf = (event: MouseEvent): Point => camera.toCanvas(pixelOf(event));
  const onPointerDown = (event: PointerEvent<HTMLDivElement>): void => {
    if (event.button !== 0) return;
    event.currentTarget.focus();
    event.currentTarget.setPointerCapture(event.pointerId);
    pressedAt.current = pixelOf(event);
    const flag = event.target instanceof Element ? event.target.closest('[data-part]') : null;
    press(surface, placeOf(event), event, flag?.getAttribute('data-part') ?? undefined);
  };
  const onPointerUp = (event: PointerEvent): void => {
    const from = pressedAt.current;
    pressedAt.current = undefined;
    if (from)
      void attempt(() => release(surface, placeOf(event), event, distance(from, pixelOf(event)) <= 4));
  };
  const marks = { camera, selection, lifted };

  return (
    <Panel
      title="Canvas"
      area="canvas"
      tools={
        <CanvasBar
          project={project}
          stage={stage}
          palette={palette}
          onFit={fit}
          onChosen={() => element.current?.focus()}
        />
      }
    >
      <div
        ref={element}
        className={`canvas ${inHand}`}
        role="application"
        aria-label="Layout canvas"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys of its tools
        tabIndex={0}
        onPointerDown={onPointerDown}
        onPointerMove={(event) => glide(surface, placeOf(event), event)}
        onPointerUp={onPointerUp}
        onPointerCancel={() => useCanvas.setState({ gesture: AT_REST.gesture })}
        onPointerLeave={() => useCanvas.setState({ cursor: undefined })}
        onDoubleClick={(event) => attempt(() => doubleClick(surface, placeOf(event)))}
        onKeyDown={(event) =>
          onCanvasKey(event, stage, {
            f: fit,
            a: () => palette.current?.click(),
            ' ': () => applyToolAtCursor(surface),
          })
        }
      >
        <CanvasLayers {...marks} surface={surface} view={view} />
        <svg className="chart" aria-hidden="true">
          {!hidden.includes('ports') && <PortMarks {...marks} stage={stage} />}
          <ToolMarks {...marks} surface={surface} />
        </svg>
        {design.parts.length === 0 && inHand === 'select' && (
          <p className="empty">
            Add a connector or a port to begin. Each part that you add then joins on to the one before.
          </p>
        )}
      </div>
      {view && !hidden.includes('markers') && !lifted && inHand === 'select' && (
        <Markers {...camera} findings={view.findings} toScreen={(at) => camera.toScreen(onCanvas(at))} />
      )}
    </Panel>
  );
}
