import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simulate } from '../../../core/circuits/simulate.ts';
import { bandSweep } from '../../../core/matching/site.ts';
import { connect, type Link } from '../../../core/networks/connect.ts';
import { uniformLine } from '../../../core/networks/elements.ts';
import type { Network } from '../../../core/networks/network.ts';
import { readNetworkFile } from '../../../core/networks/read-network-file.ts';
import { workbenchOf } from '../../../core/project/circuits.ts';
import { MM, worstDifference } from '../../support/boards.ts';
import { generated } from '../../support/generators.ts';
import { askPython } from '../../support/judges.ts';
import { ladderForPeer, ladderOf, ladderSolver, lengthened } from './ladder.ts';
import { formatMs, leastMs, type Row } from './timing.ts';

const POINTS = 1001;
/** Each side runs for this long, so that both have the same chance of a quiet moment. */
const CONTEST_MS = 3000;
const BAND = { lowHz: 4e9, highHz: 6.5e9 };

interface Contest {
  readonly work: string;
  /** Its first run is the one that the peer is asked for. */
  ours(run: number): Network;
  readonly question: object;
  readonly leastRatio: number;
  /** The most that any S-parameter may differ, as a share of the largest. */
  readonly tolerance?: number;
}

function contest({ work, ours, question, leastRatio, tolerance = 1e-9 }: Contest): Row {
  const peer = askPython('../bench/speed/peers.py', { ...question, forMs: CONTEST_MS });
  const result = ours(0);
  const difference = worstDifference(result, peer) / worstDifference(result, { s: result.s.map(() => 0) });
  if (!(difference < tolerance)) throw new Error(`${work}: scikit-rf's result differs by ${difference}`);
  let [ms, run] = [Infinity, 0];
  for (const end = performance.now() + CONTEST_MS; performance.now() < end; )
    ms = Math.min(
      ms,
      leastMs(() => ours(++run), 1),
    );
  return {
    work,
    figure: `${formatMs(ms)}, ${(peer.ms / ms).toFixed(1)}×`,
    peer: `scikit-rf ${peer.version}: ${formatMs(peer.ms)}, differs by ${difference.toExponential(0)}`,
    target: { text: `${leastRatio}×`, isMet: peer.ms >= leastRatio * ms },
  };
}

function ladderRows(): Row[] {
  const design = ladderOf(10);
  const question = ladderForPeer(design, POINTS);
  const solve = ladderSolver(POINTS);
  return [
    contest({
      work: 'Ladder, after a length is edited',
      ours: (run) => solve(lengthened(design, 1e-4 * MM * run)),
      question: { ...question, edited: design.input.length + 1 },
      leastRatio: 20,
    }),
    contest({
      work: 'Ladder, with nothing kept',
      ours: () => ladderSolver(POINTS)(design),
      question,
      leastRatio: 20,
      // Here each side has its own model of microstrip.
      tolerance: 0.05,
    }),
  ];
}

/** A generated design's copper, solved with nothing kept. */
function copperOf(kind: string) {
  const { project, design, netlist } = generated(kind);
  const { site } = workbenchOf(project, design);
  const sweep = () => bandSweep(site.board, BAND, POINTS);
  return { site, sweep, parts: netlist.parts.length, solve: () => simulate(netlist, sweep()) };
}

function butlerRows(): Row[] {
  const { site, sweep, solve } = copperOf('branchline');
  const hybrid = solve();
  const line = (turns: number): Network =>
    uniformLine(sweep().line(site.lineWidthM), turns * site.wavelengthM);
  const networks = [hybrid, hybrid, hybrid, hybrid, line(9 / 8), line(1), line(1), line(9 / 8)];
  // Hybrid and port at the start of each line, and at its end.
  const links = [
    [0, 1, 2, 0],
    [0, 2, 3, 0],
    [1, 1, 2, 3],
    [1, 2, 3, 3],
  ].flatMap(([from, out, to, into], index): Link[] => [
    [
      { network: from, port: out },
      { network: 4 + index, port: 0 },
    ],
    [
      { network: 4 + index, port: 1 },
      { network: to, port: into },
    ],
  ]);
  const ports = [0, 1, 2, 3].flatMap((network) =>
    (network < 2 ? [0, 3] : [1, 2]).map((port) => ({ network, port })),
  );
  const whole = copperOf('butler');
  return [
    contest({
      work: 'Butler matrix, from hybrids and lines',
      ours: () => connect(networks, links, ports),
      question: {
        job: 'circuit',
        frequencyHz: [...hybrid.frequencyHz],
        networks: networks.map(({ s }) => [...s]),
        links,
        ports,
      },
      leastRatio: 10,
    }),
    {
      work: `Butler matrix, from its ${whole.parts} pieces of copper`,
      figure: formatMs(leastMs(whole.solve, 7)),
    },
  ];
}

/** As a network analyser writes it: decibels and degrees, to ten digits. */
export function touchstoneText(points: number): string {
  const rows = Array.from({ length: points }, (_, point) => {
    const pairs = [1, 2, 3, 4].flatMap((k) => [
      -10 * k + 5 * Math.sin(point / (70 * k)),
      180 * Math.sin(point / (90 * k)),
    ]);
    return [1e7 + 1e5 * point, ...pairs].map((value) => value.toExponential(9)).join(' ');
  });
  return `# Hz S DB R 50\n${rows.join('\n')}\n`;
}

function readingRow(folder: string): Row {
  const path = join(folder, 'long.s2p');
  writeFileSync(path, touchstoneText(10_000));
  return contest({
    work: 'Reading a two-port of 10,000 points',
    ours: () => readNetworkFile(readFileSync(path), path).network,
    question: { job: 'read', path },
    leastRatio: 3,
  });
}

export const peerRows = (folder: string): Row[] => [...ladderRows(), ...butlerRows(), readingRow(folder)];
