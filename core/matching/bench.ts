import { CircuitBuilder, type End } from '../circuits/circuit.ts';
import { elaborate } from '../circuits/netlist.ts';
import { simulate } from '../circuits/simulate.ts';
import { cascade } from '../networks/connect.ts';
import type { Network } from '../networks/network.ts';
import { remember, rememberByTraits, rememberLast } from '../numerics/remember.ts';
import { mostKept, type Sweep } from '../parts/board.ts';
import type { Site } from '../parts/define-element.ts';
import { portsOf } from '../parts/define-part.ts';
import { type MountedDevice, mountedDevice } from '../parts/device.ts';
import { line } from '../parts/line.ts';
import { type Subject, subjectOf } from './board-circuit.ts';
import { type Chain, reversed } from './chain.ts';
import { componentIdOf, type Ladder, partOf } from './element.ts';
import { addLaunch, addRung, type Workshop } from './ladder.ts';
import { type LadderName, type Ladders, type MatchDesign, stageComponentIds } from './match-design.ts';
import { type Rung, rungsOf, type Span, spansOf } from './rungs.ts';

/**
 * A board cut into two-ports at the nodes of its main line, on one sweep. In cascade they are the board; apart,
 * they give the Smith chart its nodes, and spare the optimiser whatever has not changed. Each two-port has its
 * first port toward the device.
 */
export interface Bench {
  readonly site: Site;
  readonly sweep: Sweep;
  readonly componentId: string;
  readonly subject: Subject;
  mounted(componentId: string): MountedDevice;
  rungs(name: LadderName, ladder: Ladder): Rung[];
  section(rung: Rung): Network;
  /** A span from the plane of one device's data: its lead, each element, then the launch or the next device's lead. */
  sections(ladder: Ladder, span: Span): Network[];
  chain(ladders: Ladders): Chain;
}

/** Solves the small circuit that `build` makes, at the ports that it returns. */
export function solveCircuit(sweep: Sweep, build: (builder: CircuitBuilder) => End[]): Network {
  const builder = new CircuitBuilder();
  return simulate(elaborate(builder.finish(build(builder)), sweep.board), sweep);
}

function traitsOf({ members, innerM, outerM, spacerM }: Rung): unknown[] {
  const traits: unknown[] = [innerM, outerM, spacerM];
  for (const { kind, connection, side, params } of members) {
    traits.push(kind, connection, side === 'both');
    for (const key in params) {
      const value = params[key];
      traits.push(key, typeof value === 'object' ? JSON.stringify(value) : value);
    }
  }
  return traits;
}

/** The copper is drawn for `site`, and behaves as on the board of `sweep`. */
export function createBench(
  { componentId, bias }: Pick<MatchDesign, 'componentId' | 'bias'>,
  site: Site,
  sweep: Sweep,
): Bench {
  const subject = subjectOf(componentId, site);
  const mounted = remember((id: string): MountedDevice => {
    if (!subject.lead) return mountedDevice(id, sweep);
    const { definition, params } = subject.lead;
    return {
      atTips: { network: sweep.data(id).network, waves: [] },
      leads: [definition.network(params, sweep)],
    };
  });

  const twoPort = (widthM: number, build: (workshop: Workshop, from: End) => End): Network =>
    solveCircuit(sweep, (builder) => {
      const part = builder.add(line({ widthM, lengthM: 0 }), '');
      return [{ part, port: 0 }, build({ builder, site, bias, isUnlabelled: true }, { part, port: 1 })];
    });
  const section = rememberByTraits(
    (rung: Rung) => twoPort(rung.innerM, (workshop, from) => addRung(workshop, from, rung, 'left')),
    traitsOf,
    mostKept(sweep.frequencyHz),
  );
  const launch = remember((widthM: number) =>
    twoPort(widthM, (workshop, from) => addLaunch(workshop, from, '')),
  );
  const entrance = rememberByTraits(({ element, innerM }: Rung) => {
    const stump = line({ widthM: portsOf(partOf(element), site.board)[0].widthM, lengthM: 0 });
    const step = twoPort(innerM, ({ builder }, from) => builder.append(from, stump, ''));
    return cascade([step, mounted(String(componentIdOf(element))).leads[0]]);
  }, traitsOf);

  const portOf = (name: LadderName): number => subject.ladders.indexOf(name);
  const rungs: Bench['rungs'] = (name, ladder) => rungsOf(ladder, subject.widthsM[portOf(name)], site);
  const sections: Bench['sections'] = (ladder, { name, from, to }) => {
    const all = rungs(name, ladder);
    return [
      mounted((from > 0 && componentIdOf(ladder[from - 1])) || componentId).leads[portOf(name)],
      ...all.slice(from, to).map(section),
      to < all.length ? entrance(all[to]) : launch(all.at(-1)?.outerM ?? subject.widthsM[portOf(name)]),
    ];
  };
  const cascades = (ladders: Ladders, name: LadderName): Network[] =>
    spansOf(ladders, subject.ladders.length)
      .filter((span) => span.name === name)
      .map((span) => cascade(sections(ladders[name], span)));
  // An edit changes one ladder, and each view then asks for the same chain.
  const ahead = rememberLast((input: Ladder) => cascades({ input, output: [] }, 'input').map(reversed));
  const after = rememberLast((output: Ladder) => cascades({ input: [], output }, 'output'));
  const chain: Bench['chain'] = (ladders) => {
    const ids = subject.lead ? [componentId] : stageComponentIds({ componentId, output: ladders.output });
    return {
      passives: [...ahead(ladders.input), ...after(ladders.output)],
      devices: ids.map((id) => mounted(id).atTips),
      componentIds: ids,
    };
  };
  return { site, sweep, componentId, subject, mounted, rungs, section, sections, chain };
}

/** The same copper around the devices of another bench, such as those of another reading of their data. */
export function withDevicesOf(other: Bench, chain: Chain): Chain {
  return { ...chain, devices: chain.componentIds.map((id) => other.mounted(id).atTips) };
}
