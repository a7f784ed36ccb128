import type { ReactElement } from 'react';
import type { Contours, DeviceCircles } from '../../core/matching/charts/device-circles.ts';
import type { ChartSettings } from '../../core/matching/match-design.ts';
import { abs, add, complex, scale as times } from '../../core/numerics/complex.ts';
import type { SmithScale } from '../charts/smith-scale.ts';

interface ChartCirclesProps {
  readonly circles: DeviceCircles;
  readonly shown: ChartSettings['circles'];
  readonly scale: SmithScale;
}

/** Each circle is named where it is furthest from the rim. */
function Family({
  contours,
  scale,
  kind,
}: {
  contours: Contours;
  scale: SmithScale;
  kind: string;
}): ReactElement {
  const best = contours.best && { ...contours.best, ...scale.place(contours.best.gamma) };
  return (
    <g className={`circles ${kind}`} data-testid={`${kind} circles`}>
      {contours.circles.map(({ centre, radius, label }) => {
        const inward = abs(centre) > 1e-6 ? times(centre, -radius / abs(centre)) : complex(radius);
        const { cx, cy } = scale.place(add(centre, inward));
        return (
          <g key={label}>
            <path d={scale.region({ centre, radius }, 'inside')} />
            <text className="halo middle" x={cx} y={cy + 3}>
              {label.replace(' dB', '')}
            </text>
          </g>
        );
      })}
      {best && (
        <g>
          <circle cx={best.cx} cy={best.cy} r={2.5} />
          <text className="halo middle" x={best.cx} y={best.cy - 7}>
            {best.label}
          </text>
        </g>
      )}
    </g>
  );
}

export function ChartCircles({
  circles: { stability, gain, noise },
  shown,
  scale,
}: ChartCirclesProps): ReactElement {
  return (
    <g pointerEvents="none">
      {shown.includes('stability') && stability && (
        <>
          <path
            className="unstable"
            d={scale.region(stability, stability.unstable)}
            data-testid="unstable region"
          />
          <path className="unstable-edge" d={scale.circle(stability)} />
        </>
      )}
      {shown.includes('gain') && <Family contours={gain} scale={scale} kind="gain" />}
      {shown.includes('noise') && noise && <Family contours={noise} scale={scale} kind="noise" />}
    </g>
  );
}
