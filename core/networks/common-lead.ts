import { add, type Complex, complex, div, mul, ONE, scale, sub } from '../numerics/complex.ts';
import type { Impedance } from './elements.ts';
import { createNetwork, entry, type Network, SYSTEM_OHM, setEntry } from './network.ts';
import { mixed, type NoisyTwoPort, thermalNoise, type WaveMixing } from './noise.ts';

/**
 * A network whose common terminal reaches ground through an impedance. That adds the impedance to every entry of Z;
 * this is the same rank-one update written in S, which exists even where Z does not.
 * @returns also, for each point and port, the share of a wave in the common lead that leaves there
 */
export function liftedOffGround(
  own: Network,
  impedance: Impedance,
): { network: Network; shares: Complex[][] } {
  const network = createNetwork(own.ports, own.frequencyHz);
  const ports = [...Array(own.ports).keys()];
  const shares = Array.from(own.frequencyHz, (hertz, point) => {
    const s = (row: number, column: number): Complex => entry(own, point, row, column);
    const rows = ports.map((i) => ports.reduce((rest, j) => sub(rest, s(i, j)), ONE));
    const columns = ports.map((j) => ports.reduce((rest, i) => sub(rest, s(i, j)), ONE));
    const z = scale(impedance(hertz), 0.5 / SYSTEM_OHM);
    const weight = div(z, add(ONE, mul(z, rows.reduce(add))));
    return rows.map((row, i) => {
      const share = mul(weight, row);
      for (const j of ports) setEntry(network, point, i, j, add(s(i, j), mul(share, columns[j])));
      return share;
    });
  });
  return { network, shares };
}

/** The same for a two-port with its noise, and an impedance at 290 K. */
export function withCommonImpedance(twoPort: NoisyTwoPort, impedance: Impedance): NoisyTwoPort {
  const { network, shares } = liftedOffGround(twoPort.network, impedance);
  if (!twoPort.waves.some(Boolean)) return { network, waves: twoPort.waves };
  const mixings = shares.map(
    ([first, second]): WaveMixing => [sub(ONE, first), scale(first, -1), scale(second, -1), sub(ONE, second)],
  );

  // Whatever the two-port sends out beyond thermal noise reaches the ports through the mixing. The rest is thermal.
  const [before, after] = [twoPort.network, network].map((either) => thermalNoise(either).waves);
  const waves = twoPort.waves.map((own, point) => {
    const [inner, outer] = [before[point], after[point]];
    if (!own || !inner || !outer) return undefined;
    const [total, thermal] = [own, inner].map((sent) => mixed(sent, mixings[point]));
    return {
      first: outer.first + total.first - thermal.first,
      second: outer.second + total.second - thermal.second,
      cross: add(outer.cross, sub(total.cross, thermal.cross)),
    };
  });
  return { network, waves };
}

/**
 * The wiring that refers an N-port to its ground pins, which are tied together; with none, to the ground itself. Its
 * ports are the N leads, the ground pins, and the N-port's own. Like any wiring it is S = 2P − I, where P projects on
 * the voltages that it allows.
 */
export function floatingSocket(frequencyHz: Float64Array, leads: number, grounds: number): Network {
  const count = 2 * leads + grounds;
  const network = createNetwork(count, frequencyHz);
  const isGround = (port: number): boolean => port >= leads && port < leads + grounds;
  // The voltages when the ground pins rise, less their part in those of a lead and its port rising together.
  const rise = (port: number): number => (isGround(port) ? 1 : port < leads ? 0.5 : -0.5);
  const weight = grounds > 0 ? 2 / (grounds + leads / 2) : 0;
  for (let row = 0; row < count; row++) {
    for (let column = 0; column < count; column++) {
      const own = isGround(row)
        ? -Number(row === column)
        : Number(Math.abs(row - column) === leads + grounds);
      const value = complex(own + weight * rise(row) * rise(column));
      for (const point of frequencyHz.keys()) setEntry(network, point, row, column, value);
    }
  }
  return network;
}
