import type { ReactElement } from 'react';
import { type Connection, type Element, isIdeal } from '../../core/matching/element.ts';
import type { Board } from '../../core/parts/board.ts';
import { definitionOf } from '../../core/parts/registry.ts';
import { useLengths } from '../state/lengths.ts';

/** The main line runs along y = 0, and each slot is this wide. */
export const SLOT = 56;
export const [SLOT_TOP, SLOT_BOTTOM] = [-34, 66];

const HALF = SLOT / 2;
/** Where a branch ends, and where the parts that it is chained to lie. */
const DEPTH = 40;
const LONGEST_CAPTION = 11;

const THROUGH_CAPACITOR = 'M0 0V2M-6 2H6M-6 5.5H6M0 5.5V10M-7 10H7M-4.5 13H4.5M-2 16H2';

/** What is drawn at the far end of a branch, from (0, 0) downward. */
const ENDINGS: Record<Connection, string> = {
  series: '',
  chained: '',
  open: 'M0 0a2.5 2.5 0 1 0 0.01 0',
  ground: 'M0 0V5M-7 5H7M-4.5 8.5H4.5M-2 12H2',
  bypass: THROUGH_CAPACITOR,
  decoupled: THROUGH_CAPACITOR,
  supply: 'M0 0V7M-5 7H5L0 15Z',
};

const PADLOCK = 'M-3 0h6v4.5h-6zM-2 0v-1.5a2 2 0 0 1 4 0v1.5';

export const shortened = (text: string): string =>
  text.length > LONGEST_CAPTION ? `${text.slice(0, LONGEST_CAPTION - 1)}…` : text;

/** A kind of part and the way that it is connected, with no text. */
export function PartSymbol({ kind, connection }: Pick<Element, 'kind' | 'connection'>): ReactElement {
  const { symbol, only } = definitionOf(kind);
  const isSeries = connection === 'series';
  return (
    <>
      <path className="symbol" d={symbol} transform={isSeries ? 'translate(-20)' : 'rotate(90)'} />
      {!only && <path className="symbol" d={ENDINGS[connection]} transform={`translate(0 ${DEPTH})`} />}
    </>
  );
}

interface ElementSymbolProps {
  readonly element: Element;
  readonly board: Board;
  /** For a part that the one before is chained to: +1 where that lies to its left, and −1 to its right. */
  readonly chainedFrom?: 1 | -1;
  /** False for a pin's feed, which does not touch the main line. */
  readonly onLine?: boolean;
}

export function ElementSymbol({
  element,
  board,
  chainedFrom,
  onLine = true,
}: ElementSymbolProps): ReactElement {
  const { unit } = useLengths();
  const { id, kind, connection, params, side, locked } = element;
  const { symbol, caption, only } = definitionOf(kind);
  const isSeries = connection === 'series';
  const lines = caption(params, board, unit).map(shortened);
  const name = side === 'both' && !isSeries && !chainedFrom ? `${id} ×2` : id;
  const [nameY, captionY] = chainedFrom
    ? [16, 28]
    : isSeries
      ? [only ? -20 : -16, only ? 28 : 24]
      : [-21, -8];
  return (
    <g className={isIdeal(element) ? 'ideal' : undefined}>
      {onLine && (
        <path className="wire" d={isSeries ? `M${-HALF} 0H-20M20 0H${HALF}` : `M${-HALF} 0H${HALF}`} />
      )}
      {chainedFrom ? (
        <g transform={`translate(0 ${DEPTH}) scale(${chainedFrom} 1)`}>
          <path className="wire" d={`M${-SLOT} 0H-20`} />
          <path className="symbol" d={symbol} transform="translate(-20)" />
          {!only && <path className="symbol" d={ENDINGS[connection]} transform="translate(20)" />}
        </g>
      ) : (
        <PartSymbol kind={kind} connection={connection} />
      )}
      {!isSeries && !chainedFrom && <circle className="junction" r={2.5} />}
      <text className="designator middle" y={nameY}>
        {name}
      </text>
      {locked && (
        <path
          className="padlock"
          d={PADLOCK}
          transform={`translate(${3.4 * name.length + 6} ${nameY - 5})`}
        />
      )}
      {lines.slice(0, isSeries ? 2 : 1).map((text, row) => (
        <text key={row} className="tick middle" y={captionY + 13 * row}>
          {text}
        </text>
      ))}
    </g>
  );
}

export function ConnectorSymbol({ id, facing }: { id: string; facing: 1 | -1 }): ReactElement {
  return (
    <>
      <path className="wire" d={`M0 0H${facing * HALF}M0 -7a7 7 0 1 0 0.01 0`} />
      <circle className="junction" r={2.5} />
      <text className="designator middle" y={-16}>
        {id}
      </text>
      <text className="tick middle" y={24}>
        50 Ω
      </text>
    </>
  );
}

export function LoadSymbol({ id }: { id: string }): ReactElement {
  return (
    <>
      <path className="wire" d={`M${-HALF} 0H0V8M-6 8H6V34H-6ZM0 34V42M-7 42H7M-4.5 45.5H4.5M-2 49H2`} />
      <text className="designator middle" y={-20}>
        {id}
      </text>
    </>
  );
}
