import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type Ref,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Circle } from '../../../core/antennas/cut-figures.ts';
import type { PatternGrid } from '../../../core/antennas/pattern-grid.ts';
import { X, Z } from '../../../core/antennas/vectors.ts';
import { formatFixed } from '../../../core/units/format.ts';
import { Spoken } from '../../charts/spoken.tsx';
import { useTheme } from '../../state/preferences.ts';
import { type DrawnArray, elementAt } from './elements.ts';
import { gltfOf } from './gltf.ts';
import { type Grip, gripAt, type SceneActions } from './grips.ts';
import { STANDARD_VIEWS, type StandardView } from './orbit-camera.ts';
import { PatternScene, type Reading } from './pattern-scene.ts';
import { surfaceOf } from './surface.ts';

export interface PatternViewHandle {
  toPng(): Promise<Uint8Array>;
  toGltf(name: string): Promise<Uint8Array>;
}

interface PatternViewProps {
  readonly pattern: PatternGrid;
  readonly array?: DrawnArray;
  readonly selected?: number;
  readonly actions?: SceneActions;
  /** The level at the centre against the peak, such as −40. */
  readonly floorDb: number;
  /** The plane to outline. Absent, it is x–z. */
  readonly cut?: Circle;
  readonly ref?: Ref<PatternViewHandle>;
}

const X_Z: Circle = { zero: Z, side: X, isOneSided: true };
/** A press that moves less than this is a click. */
const CLICK_PIXELS = 4;

const sentenceOf = ({ thetaDeg, phiDeg, dbi }: Reading): string =>
  `θ ${formatFixed(thetaDeg, 1)}°, φ ${formatFixed(phiDeg, 1)}°: ${formatFixed(dbi, 1)} dBi`;

function ReadOut({ thetaDeg, phiDeg, dbi }: Reading): ReactElement {
  return (
    <div className="pattern-view-reading" data-testid="pattern-reading">
      <span>θ</span> <b>{formatFixed(thetaDeg, 1)}°</b> <span>φ</span> <b>{formatFixed(phiDeg, 1)}°</b>{' '}
      <b>{formatFixed(dbi, 1)}</b> <span>dBi</span>
    </div>
  );
}

/** The pattern in 3D over the array's elements. It fills its parent. */
export function PatternView(props: PatternViewProps): ReactElement {
  const { pattern, array, selected, actions, floorDb, cut = X_Z, ref } = props;
  const theme = useTheme();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [scene, setScene] = useState<PatternScene>();
  const [hasWebGl, setHasWebGl] = useState(true);
  // A reading belongs to the surface that it was taken from.
  const [hover, setHover] = useState<{ reading: Reading | null; of: unknown; isKeyed?: boolean }>();
  const surface = useMemo(() => surfaceOf(pattern, Math.abs(floorDb)), [pattern, floorDb]);
  const canTurnCut = actions?.turnCut !== undefined;
  const content = useMemo(
    () => ({ surface, array, selected, cut, canTurnCut, theme }),
    [surface, array, selected, cut, canTurnCut, theme],
  );
  const press = useRef<{ x: number; y: number; grip?: Grip }>(undefined);

  useEffect(() => {
    if (!canvas.current) return undefined;
    const made = new PatternScene(canvas.current, setHasWebGl);
    setScene(made);
    return () => made.dispose();
  }, []);
  useEffect(() => scene?.show(content), [scene, content]);
  useImperativeHandle(
    ref,
    () => ({
      toPng: () => scene?.toPng() ?? Promise.reject(new Error('the pattern is not drawn yet')),
      toGltf: (name) => gltfOf(surface, name),
    }),
    [scene, surface],
  );

  /** A press on a handle is kept from the camera. */
  function onPointerDown(event: PointerEvent): void {
    const { offsetX: x, offsetY: y } = event.nativeEvent;
    if (!scene || !actions || event.button !== 0) return;
    press.current = { x, y, grip: gripAt(scene.view, content, actions, x, y) };
    if (!press.current.grip) return;
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerMove({
    buttons,
    currentTarget,
    nativeEvent: { offsetX: x, offsetY: y },
  }: PointerEvent<HTMLElement>): void {
    press.current?.grip?.(x, y);
    const isHovering = scene && buttons === 0;
    setHover(isHovering ? { reading: scene.read(x, y), of: surface } : undefined);
    if (isHovering && actions)
      currentTarget.style.cursor = gripAt(scene.view, content, actions, x, y) ? 'grab' : '';
  }

  function onPointerUp({ nativeEvent: { offsetX: x, offsetY: y } }: PointerEvent): void {
    const start = press.current;
    press.current = undefined;
    if (!start || !scene) return;
    if (start.grip) actions?.release(true);
    else if (Math.hypot(x - start.x, y - start.y) < CLICK_PIXELS)
      actions?.select(array && elementAt(scene.view, array, x, y));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && press.current?.grip) {
      press.current = undefined;
      actions?.release(false);
    }
    if (event.ctrlKey || event.metaKey || event.altKey || !scene?.camera.press(event.key)) return;
    event.preventDefault();
    setHover({ reading: scene.read(...scene.view.origin), of: surface, isKeyed: true });
  }

  const reading = hover?.of === surface ? hover.reading : null;
  const keyed = hover?.isKeyed ? reading : null;

  return (
    <div className="pattern-view">
      <canvas
        ref={canvas}
        data-testid="pattern-3d"
        data-painter={hasWebGl ? 'webgl' : 'software'}
        tabIndex={0}
        aria-label="Radiation pattern in 3D. The arrow keys turn it; plus and minus zoom."
        onPointerDownCapture={onPointerDown}
        onPointerMove={onPointerMove}
        onPointerUp={onPointerUp}
        onPointerLeave={() => setHover(undefined)}
        onWheel={() => setHover(undefined)}
        onKeyDown={onKeyDown}
        onBlur={() => setHover(undefined)}
      />
      <fieldset className="segments" aria-label="Standard views">
        {(Object.keys(STANDARD_VIEWS) as StandardView[]).map((view) => (
          <button key={view} type="button" onClick={() => scene?.camera.show(view)}>
            {view}
          </button>
        ))}
      </fieldset>
      <div className="pattern-view-status">
        {keyed && <span>Toward you</span>}
        {reading && <ReadOut {...reading} />}
        <Spoken text={keyed ? sentenceOf(keyed) : undefined} />
        {!hasWebGl && <span>WebGL is not available, so this view is drawn in software.</span>}
      </div>
    </div>
  );
}
