import type { ReactElement } from 'react';
import type { StoredNetwork } from '../../core/components/stored-network.ts';
import { extentOf, frequencyAxis } from '../../core/graphs/graph.ts';
import { entry, type Network } from '../../core/networks/network.ts';
import { stabilityAt } from '../../core/networks/stability.ts';
import { formatBand } from '../../core/units/format.ts';
import { LinePlot } from '../charts/line-plot.tsx';
import { LociChart } from '../charts/loci-chart.tsx';
import { SHOWN_ENTRIES } from '../charts/network-plot.tsx';

export function Reflections({ name, network }: { name: string; network: Network }): ReactElement {
  const loci = SHOWN_ENTRIES.filter(({ row, column }) => row === column && row < network.ports).map(
    ({ label, row, trace }) => ({
      label,
      trace,
      points: Array.from(network.frequencyHz, (_, point) => entry(network, point, row, row)),
    }),
  );
  return (
    <LociChart
      title="Reflection"
      area="smith"
      name={`${name} reflection`}
      frequencyHz={network.frequencyHz}
      loci={loci}
      shape="smooth"
      tools={<span className="dim">Dots mark the lowest frequency</span>}
    />
  );
}

export function Stability({ name, network }: { name: string; network: Network }): ReactElement {
  const { frequencyHz } = network;
  const { x } = frequencyAxis('Frequency', frequencyHz);
  const points = Array.from(frequencyHz, (_, point) => stabilityAt(network, point));
  return (
    <LinePlot
      title="Stability"
      area="stability"
      name={`${name} stability`}
      x={x}
      y={{ unit: '', domain: [0, 2.5] }}
      decimals={3}
      series={[
        { label: 'K', values: points.map(({ k }) => k), trace: 0 },
        { label: 'μ', values: points.map(({ mu }) => mu), trace: 1 },
      ]}
      limits={[{ from: x.values[0], to: x.values[x.values.length - 1], level: 1, keep: 'above' }]}
    />
  );
}

export function NoisePlot({ name, noise }: { name: string; noise: StoredNetwork['noise'] }): ReactElement {
  const [lowHz, highHz] = [noise[0][0], noise[noise.length - 1][0]];
  const values = noise.map(([, nfMinDb]) => nfMinDb);
  return (
    <LinePlot
      title="Noise"
      area="noise"
      name={`${name} noise`}
      x={
        frequencyAxis(
          'Frequency',
          noise.map(([hertz]) => hertz),
        ).x
      }
      y={{ unit: 'dB', domain: [0, Math.ceil(Math.max(0, extentOf([values])[1]) + 0.2)] }}
      decimals={2}
      series={[{ label: 'NFmin', values, trace: 0 }]}
      tools={<span className="dim">{formatBand(lowHz, highHz)}</span>}
    />
  );
}
