import { max } from 'd3';
import { memo, type ReactElement, useMemo } from 'react';
import { missLabel } from '../../core/matching/figures.ts';
import type { Trial } from '../../core/matching/tolerance/monte-carlo.ts';
import { abs, complex } from '../../core/numerics/complex.ts';
import { amplitudeFromDb, clamp } from '../../core/numerics/scalar.ts';
import { formatNumber } from '../../core/units/format.ts';
import { SmithChart } from '../charts/smith-chart.tsx';
import type { SmithScale } from '../charts/smith-scale.ts';
import type { Count } from '../state/yields.ts';

/** More would only fill the cloud in, and slow the zoom. */
const MOST_DRAWN = 2000;
const CLOSEST = 64;

/** Each mark is a path from its own middle. */
const CLASSES = [
  { passes: true, label: 'Passes', className: 'cloud passing', mark: 'h0' },
  { passes: false, label: 'Fails', className: 'cloud failing', mark: 'm-2 -2l4 4m0 -4l-4 4' },
];

interface CloudProps {
  readonly trials: readonly Trial[];
  readonly port: number;
  readonly scale: SmithScale;
}

const Cloud = memo(({ trials, port, scale }: CloudProps) =>
  CLASSES.map(({ passes, className, mark }) => {
    const marks = trials
      .slice(0, MOST_DRAWN)
      .filter((trial) => trial.passes === passes)
      .flatMap(({ misses }) => misses[port].map(scale.place))
      .map(({ cx, cy }) => `M${cx.toFixed(1)} ${cy.toFixed(1)}${mark}`);
    return <path key={className} className={className} d={marks.join('')} />;
  }),
);

/** Where one port of every board lies, against the circle that the spec allows. */
export function CloudPanel({ count, port }: { count: Count; port: number }): ReactElement {
  const { name, spec } = count.design;
  const { trials, nominal } = count.result;
  const title = missLabel(spec, port);
  const radius = amplitudeFromDb(-spec.returnLossDb);
  const reach = useMemo(() => max(trials, ({ misses }) => max(misses[port], abs)) ?? 0, [trials, port]);
  const locus = nominal.misses[port];
  return (
    <SmithChart
      title={title}
      area={`port${port + 1}`}
      name={`${name} ${title} cloud`}
      tools={trials.length > MOST_DRAWN && <span className="dim">First {MOST_DRAWN} boards</span>}
      reach={reach}
      closeUp={clamp(0.85 / Math.max(reach, radius), 1, CLOSEST)}
      legend={[
        ...CLASSES.map(({ label, className, mark }) => ({
          label,
          className,
          swatch: `M3 -3.5${mark}M11 -3.5${mark}`,
        })),
        { label: 'As drawn', className: 'locus' },
        { label: `${formatNumber(spec.returnLossDb)} dB`, className: 'limit' },
      ]}
      table={() => [
        ['Board', 'Passes', 'Γ real', 'Γ imaginary'],
        ...trials.flatMap(({ passes, misses }, index) =>
          misses[port].map(({ re, im }) => [index + 1, Number(passes), re, im]),
        ),
      ]}
    >
      {(scale) => (
        <g pointerEvents="none">
          <path className="limit filled" d={scale.circle({ centre: complex(0), radius })} />
          <Cloud trials={trials} port={port} scale={scale} />
          <path className="locus" d={scale.path(locus)} />
        </g>
      )}
    </SmithChart>
  );
}
