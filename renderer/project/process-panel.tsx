import { type ReactElement, useRef } from 'react';
import { edgeDistance, type Process } from '../../core/artwork/process.ts';
import { formatQuantity } from '../../core/units/format.ts';
import { Panel } from '../charts/panel.tsx';
import { useSize } from '../charts/use-size.ts';
import { useLengths } from '../state/lengths.ts';

/** In pixels: beside the board, and above and below it for the dimensions. */
const [SIDE, ROOM, ROW] = [130, 56, 17];

/** The edge of a board, two tracks and a ground with a row of vias, as tight as the process allows and to scale. */
export function ProcessPanel({ process }: { process: Process }): ReactElement {
  const { restate } = useLengths();
  const chart = useRef<SVGSVGElement>(null);
  const { width, height } = useSize(chart);
  const { minTrackM: track, minGapM: gap, viaDrillM: drill, viaRingM: ring, viaPitchM: pitch } = process;
  const edge = edgeDistance(process);
  const pad = drill + 2 * ring;
  const tracks = [edge, edge + track + gap];
  const ground = edge + 2 * (track + gap);
  const vias = [0, 1, 2].map((index) => ground + pad / 2 + index * pitch);
  const length = 1.6 * pad;
  const [boardWidth, boardHeight] = [vias[2] + pad / 2 + edge, length + 2 * edge];
  const scale = Math.max(0, Math.min((width - 2 * SIDE) / boardWidth, (height - 2 * ROOM) / boardHeight));
  const toX = (metres: number): number => (metres - boardWidth / 2) * scale;
  const half = (boardHeight * scale) / 2;

  const strip = (className: string, from: number, size: number): ReactElement => (
    <rect
      key={from}
      className={className}
      x={toX(from)}
      y={(-length * scale) / 2}
      width={size * scale}
      height={length * scale}
    />
  );

  /** @param row counted from the board: upward where it is negative */
  const dimension = (
    label: string,
    from: number,
    size: number,
    row: number,
    side: 'start' | 'end',
  ): ReactElement => {
    const [left, right, y] = [toX(from), toX(from + size), Math.sign(row) * half + row * ROW];
    return (
      <g key={label}>
        <path className="marker-line" d={`M${left} 0V${y}M${right} 0V${y}`} />
        <path className="wire" d={`M${left} ${y - 3}v6m0 -3H${right}m0 -3v6`} />
        <text className="tick halo" textAnchor={side} x={side === 'end' ? left - 7 : right + 7} y={y + 3.5}>
          {label} <tspan className="reading">{restate(formatQuantity(size, 'length'))}</tspan>
        </text>
      </g>
    );
  };

  return (
    <Panel title="Finest features" area="process" tools={<span className="dim">To scale</span>}>
      <svg ref={chart} className="chart" role="img" aria-label="The process’s finest features">
        <g transform={`translate(${width / 2} ${height / 2})`}>
          <rect className="laminate" x={toX(0)} y={-half} width={boardWidth * scale} height={2 * half} />
          {tracks.map((left) => strip('copper', left, track))}
          {strip('ground-copper', ground, boardWidth - edge - ground)}
          {vias.map((middle) => (
            <circle key={middle} className="copper" cx={toX(middle)} r={(pad * scale) / 2} />
          ))}
          {vias.map((middle) => (
            <circle key={middle} className="holes" cx={toX(middle)} r={(drill * scale) / 2} />
          ))}
          {dimension('Edge distance', 0, edge, -1, 'end')}
          {dimension('Least gap', edge + track, gap, -2, 'end')}
          {dimension('Least track', edge, track, 1, 'end')}
          {dimension('Via pitch', vias[0], pitch, -1, 'start')}
          {dimension('Via drill', vias[0] - drill / 2, drill, 2, 'start')}
          {dimension('Via ring', vias[2] + drill / 2, ring, 1, 'start')}
        </g>
      </svg>
    </Panel>
  );
}
