import type { ReactElement } from 'react';
import type { RoutePicture } from '../../core/matching/charts/route-picture.ts';
import type { MatchDesign } from '../../core/matching/match-design.ts';
import type { Complex } from '../../core/numerics/complex.ts';
import { formatQuantity } from '../../core/units/format.ts';
import { formatImpedance } from '../charts/smith-chart.tsx';
import type { SmithScale } from '../charts/smith-scale.ts';
import { arcNamePlaces } from './arc-names.ts';
import { ChartNode } from './chart-node.tsx';
import { hueOf } from './element-hue.ts';

interface RouteDrawingProps {
  readonly design: MatchDesign;
  readonly picture: RoutePicture;
  readonly selected: string | undefined;
  readonly scale: SmithScale;
  onMove(id: string, target: Complex, keys: { shiftKey: boolean; altKey: boolean }): void;
}

/** In pixels: shorter arcs are named only while selected, and nodes closer than this cover each other. */
const SHORTEST_NAMED = 14;
const COVERING = 12;

export function endOf<Item>(items: readonly Item[]): Item {
  return items[items.length - 1];
}

/** One arc for each part, the loci of the band, the aim, and a node after each part. */
export function RouteDrawing({ design, picture, selected, scale, onMove }: RouteDrawingProps): ReactElement {
  const { arcs, loci, markers, aim } = picture;
  const apart = (a: Complex, b: Complex): number => {
    const [p, q] = [scale.place(a), scale.place(b)];
    return Math.hypot(p.cx - q.cx, p.cy - q.cy);
  };
  const parts = arcs.flatMap(({ rung, points }) =>
    rung
      ? [
          {
            id: rung.element.id,
            points,
            isChosen: rung.members.some(({ id }) => id === selected),
            isLocked: rung.members.every(({ locked }) => locked),
          },
        ]
      : [],
  );
  const chosen = parts.find(({ isChosen }) => isChosen);
  const [start, finish, target] = [arcs[0].points[0], endOf(endOf(arcs).points), aim?.gamma].map(
    (gamma) => gamma && scale.place(gamma),
  );

  const named = parts.filter(
    ({ points, isChosen }) => isChosen || apart(points[points.length >> 1], points[0]) > SHORTEST_NAMED,
  );
  const namePlaces = arcNamePlaces(
    named.map(({ points }) => points),
    [arcs[0].points[0], ...parts.map(({ points }) => endOf(points))].map(scale.place),
    scale,
  );

  return (
    <>
      {aim?.circle && <path className="limit filled" d={scale.circle(aim.circle)} />}
      {target && picture.ends !== 'connector' && (
        <path className="limit" d={`M${target.cx - 7} ${target.cy}h14m-7 -7v14`} data-testid="aim" />
      )}
      <path className="locus faint" d={scale.path(loci.start)} />
      {[arcs[0], endOf(arcs)].map(({ points }, end) => (
        <path key={end ? 'last' : 'first'} className="arc launch" d={scale.path(points, 'straight')} />
      ))}
      {parts.map(({ id, points, isChosen }) => (
        <g key={id} className={hueOf(design, id)}>
          <path className={isChosen ? 'arc selected' : 'arc'} d={scale.path(points)} />
          {isChosen && loci.chosen && <path className="locus own" d={scale.path(loci.chosen)} />}
        </g>
      ))}
      {named.map(({ id }, k) => (
        <text
          key={id}
          className={`arc-name halo middle ${hueOf(design, id)}`}
          x={namePlaces[k].cx}
          y={namePlaces[k].cy + 4}
        >
          {id}
        </text>
      ))}
      <path className="locus" d={scale.path(loci.end)} />
      {finish && <circle className="device-mark" {...finish} r={2.5} />}
      {markers.map(({ hertz, gamma }) => {
        const { cx, cy } = scale.place(gamma);
        return (
          <g key={hertz} transform={`translate(${cx} ${cy})`} data-testid="marker">
            <title>{`${formatQuantity(hertz, 'frequency', 6)}: ${formatImpedance(gamma)}`}</title>
            <path className="device-mark" d="M0 0l-4 -8h8z" />
            <text className="reading halo middle" y={-11}>
              {formatQuantity(hertz, 'frequency', 6)}
            </text>
          </g>
        );
      })}
      {start && (
        <path className="device-mark" data-testid="start" d={`M${start.cx} ${start.cy - 6}l6 6l-6 6l-6 -6z`}>
          <title>The start, with the rest of the board in place</title>
        </path>
      )}
      {/* The first nodes lie on top. Those that cover the selected one let the pointer through. */}
      {parts.toReversed().map(({ id, points, isChosen, isLocked }) => (
        <g
          key={id}
          className={hueOf(design, id)}
          pointerEvents={
            isLocked ||
            (chosen && !chosen.isLocked && !isChosen && apart(endOf(points), endOf(chosen.points)) < COVERING)
              ? 'none'
              : undefined
          }
        >
          {isLocked ? (
            <circle className="dot" {...scale.place(endOf(points))} r={isChosen ? 3.5 : 2} />
          ) : (
            <ChartNode
              id={id}
              gamma={endOf(points)}
              scale={scale}
              isSelected={isChosen}
              onMove={(to, keys) => onMove(id, to, keys)}
            />
          )}
        </g>
      ))}
    </>
  );
}
