import { type ReactElement, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { Arranged } from '../../core/canvas/arrangement.ts';
import { canvasKindOf } from '../../core/canvas/kinds.ts';
import { type Cell, schematicOf } from '../../core/canvas/schematic.ts';
import { findItem } from '../../core/project/edits.ts';
import type { Project } from '../../core/project/project.ts';
import type { DisplayUnit } from '../../core/units/dimensions.ts';
import { Panel } from '../charts/panel.tsx';
import { useSize } from '../charts/use-size.ts';
import { shortened } from '../match/ladder-symbols.tsx';
import type { Stage } from '../state/circuits.ts';
import { useLengths } from '../state/lengths.ts';
import { onCanvasKey } from './canvas-keys.ts';
import { clickPart } from './canvas-state.ts';

interface SchematicProps {
  readonly project: Project;
  readonly stage: Stage;
  readonly selection: ReadonlySet<string>;
}

/** In pixels. */
const [ACROSS, DOWN, MARGIN] = [60, 54, 8];

const middleOf = ({ row, column }: Cell): [number, number] => [
  MARGIN + (column + 0.5) * ACROSS,
  (row + 0.5) * DOWN,
];

/** From the right of the part that it hangs from, or for a branch, from below that. */
function wireTo(cell: Cell): string {
  const [x, y] = middleOf(cell);
  if (cell.parentRow === undefined) return '';
  const from =
    cell.parentRow === cell.row
      ? `M${x - ACROSS + 20} ${y}`
      : `M${x - ACROSS} ${(cell.parentRow + 0.5) * DOWN + 11}V${y}`;
  return `${from}H${x - 20}`;
}

function captionOf(
  { placed, params, terminal }: Arranged,
  project: Project,
  { bench }: Stage,
  unit: DisplayUnit,
): string {
  if (terminal !== undefined) return `Port ${terminal + 1}`;
  const nested = findItem(project, 'designs', String(params.designId));
  return nested?.name ?? canvasKindOf(placed.kind).caption(params, bench.site.board, unit)[0] ?? '';
}

/** The circuit as symbols, drawn from its joints. Only the cells in view are in the page. */
export function SchematicPanel({ project, stage, selection }: SchematicProps): ReactElement {
  const { unit } = useLengths();
  const { arrangement } = stage;
  const { cells, rows, columns } = useMemo(() => schematicOf(arrangement), [arrangement]);
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(scroller);
  const [[left, top], setScroll] = useState([0, 0]);

  const [first] = selection;
  const reveal = useEffectEvent((id: string | undefined): void => {
    const cell = cells.find(({ part }) => arrangement.parts[part].placed.id === id);
    if (!cell) return;
    const [x, y] = middleOf(cell);
    if (
      Math.abs(x - left - width / 2) > (width - ACROSS) / 2 ||
      Math.abs(y - top - height / 2) > (height - DOWN) / 2
    )
      scroller.current?.scrollTo(x - width / 2, y - height / 2);
  });
  useEffect(() => reveal(first), [first]);

  const inColumns = cells.filter(
    (cell) => Math.abs(middleOf(cell)[0] - left - width / 2) < width / 2 + 2 * ACROSS,
  );
  const wired = inColumns.filter(
    ({ row, parentRow = row }) => (row + 1) * DOWN > top && parentRow * DOWN < top + height,
  );
  return (
    <Panel
      title="Schematic"
      area="schematic"
      tools={
        cells.length > 0 && (
          <span className="dim">Lengths in {unit.symbol}. Ends with the same ↺ are joined.</span>
        )
      }
    >
      {cells.length === 0 && <p className="empty">What you add to the canvas is drawn here.</p>}
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it hands its buttons' keys on to the canvas */}
      <div
        ref={scroller}
        className="schematic"
        hidden={cells.length === 0}
        onScroll={({ currentTarget }) => setScroll([currentTarget.scrollLeft, currentTarget.scrollTop])}
        onKeyDown={(event) => event.key !== 'Enter' && onCanvasKey(event, stage)}
      >
        <div style={{ width: 2 * MARGIN + columns * ACROSS, height: rows * DOWN }}>
          <svg
            style={{ left, top, width, height }}
            viewBox={`${left} ${top} ${width} ${height}`}
            aria-hidden="true"
          >
            <path className="symbol" d={wired.map(wireTo).join('')} />
          </svg>
          {wired
            .filter(({ row }) => row * DOWN < top + height)
            .map((cell) => {
              const part = arrangement.parts[cell.part];
              const { id, kind } = part.placed;
              const { symbol, label } = canvasKindOf(kind);
              const [x, y] = middleOf(cell);
              return (
                <button
                  key={id}
                  type="button"
                  style={{ left: x - ACROSS / 2, top: y - DOWN / 2, width: ACROSS, height: DOWN }}
                  aria-label={`${id} ${label}`}
                  aria-pressed={selection.has(id)}
                  onClick={({ shiftKey }) => clickPart(arrangement, id, shiftKey)}
                >
                  <svg viewBox={`${-ACROSS / 2} ${-DOWN / 2} ${ACROSS} ${DOWN}`} aria-hidden="true">
                    <path
                      className="symbol"
                      d={symbol}
                      transform={`scale(${cell.reversed ? -1 : 1} 1) translate(-20)`}
                    />
                    <text className="name" y={-15}>
                      {shortened(id)}
                      <tspan>{cell.loops.map((loop) => ` ↺${loop}`).join('')}</tspan>
                    </text>
                    <text y={23}>{shortened(captionOf(part, project, stage, unit))}</text>
                  </svg>
                </button>
              );
            })}
        </div>
      </div>
    </Panel>
  );
}
