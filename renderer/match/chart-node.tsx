import { drag, select as selectNode } from 'd3';
import { type KeyboardEvent, type ReactElement, useEffect, useEffectEvent, useRef } from 'react';
import type { Complex } from '../../core/numerics/complex.ts';
import { ARROWS } from '../charts/cursor-keys.ts';
import { formatImpedance } from '../charts/smith-chart.tsx';
import type { SmithScale } from '../charts/smith-scale.ts';
import { commitDraft, dropDraft, select } from '../state/workspace.ts';

interface ChartNodeProps {
  readonly id: string;
  readonly gamma: Complex;
  readonly scale: SmithScale;
  readonly isSelected: boolean;
  /** Drafts the design with this node as near to `target` as it goes. */
  onMove(target: Complex, keys: { shiftKey: boolean; altKey: boolean }): void;
}

/** In pixels. */
const NUDGE = 4;

/** A node of the ladder. A drag shows a draft, release commits one undo step, and Escape drops it. */
export function ChartNode({ id, gamma, scale, isSelected, onMove }: ChartNodeProps): ReactElement {
  const node = useRef<SVGGElement>(null);
  const { cx, cy } = scale.place(gamma);
  const label = `Tune ${id}`;
  const grab = useEffectEvent(() => ({ x: cx, y: cy }));
  const moveTo = useEffectEvent((x: number, y: number, keys: MouseEvent) => onMove(scale.read(x, y), keys));

  useEffect(() => {
    if (!node.current) return undefined;
    let isDragging = false;
    const onEscape = ({ key }: globalThis.KeyboardEvent): void => {
      if (key !== 'Escape' || !isDragging) return;
      isDragging = false;
      dropDraft();
    };
    const behaviour = drag<SVGGElement, unknown>()
      .subject(() => grab())
      .on('start', () => {
        isDragging = true;
        node.current?.focus();
      })
      .on('drag', ({ x, y, sourceEvent }) => isDragging && moveTo(x, y, sourceEvent))
      .on('end', () => {
        if (isDragging) commitDraft(label);
        isDragging = false;
      });
    selectNode(node.current).call(behaviour);
    addEventListener('keydown', onEscape);
    return () => removeEventListener('keydown', onEscape);
  }, [label]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const way = ARROWS[event.key];
    if (!way) return;
    event.preventDefault();
    event.stopPropagation();
    onMove(scale.read(cx + NUDGE * way[0], cy - NUDGE * way[1]), event);
    commitDraft(label);
  };

  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      ref={node}
      className={isSelected ? 'node selected' : 'node'}
      transform={`translate(${cx} ${cy})`}
      role="button"
      tabIndex={0}
      aria-label={`Node after ${id}`}
      onFocus={() => select(id)}
      onKeyDown={onKeyDown}
    >
      <title>{`${id}: ${formatImpedance(gamma)}. Drag to tune; Alt changes between one part and two, and with Shift a line keeps its width.`}</title>
      <circle className="grip" r={9} />
      <circle r={4.5} />
    </g>
  );
}
