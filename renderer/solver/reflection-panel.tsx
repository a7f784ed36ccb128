import type { ReactElement, ReactNode } from 'react';
import { valuesOf } from '../../core/measurements/extension.ts';
import type { Network } from '../../core/networks/network.ts';
import { parameterName } from '../../core/networks/parameter-name.ts';
import { LociChart, type Locus } from '../charts/loci-chart.tsx';

interface ReflectionProps {
  readonly name: string;
  readonly ports: readonly number[];
  readonly modelled: Network;
  readonly solved: Network | undefined;
  readonly limitDb: number | undefined;
  readonly tools: ReactNode;
}

/** The reflections over the band, with the model's behind them. */
export function ReflectionPanel({
  name,
  ports,
  modelled,
  solved,
  limitDb,
  tools,
}: ReflectionProps): ReactElement {
  const lociOf = (network: Network, isModel: boolean): Locus[] =>
    ports.map((port, trace) => ({
      label: `${parameterName(network.ports, port, port)}${isModel ? ' model' : ''}`,
      trace,
      isBehind: isModel && solved !== undefined,
      points: valuesOf(network, { row: port, column: port }),
    }));
  return (
    <LociChart
      title="Band"
      area="detail"
      name={`${name} solved reflection`}
      frequencyHz={modelled.frequencyHz}
      loci={[...(solved ? lociOf(solved, false) : []), ...lociOf(modelled, true)]}
      limitDb={limitDb}
      isCloseUp
      tools={tools}
    />
  );
}
