import { isGround } from '../artwork/artwork.ts';
import { pour } from '../artwork/pour.ts';
import { checkRules } from '../artwork/rules.ts';
import { withSettings } from '../circuits/controls.ts';
import { type Layout, layOut } from '../circuits/lay-out.ts';
import { besideGround } from '../circuits/near-ground.ts';
import { elaborate, type Netlist } from '../circuits/netlist.ts';
import { modelFindings, simulate } from '../circuits/simulate.ts';
import type { Component } from '../components/component.ts';
import { diodeOf } from '../components/diode.ts';
import { midpoint } from '../geometry/measure.ts';
import { distance, point } from '../geometry/plane.ts';
import { checkBand, dataBand } from '../matching/check-band.ts';
import { BAND_POINTS } from '../matching/context.ts';
import { idealPartsFault } from '../matching/findings/ladder-findings.ts';
import { type Band, centreOf } from '../matching/match-design.ts';
import { bandSweep } from '../matching/site.ts';
import type { Network } from '../networks/network.ts';
import { type Board, componentOn, type Sweep } from '../parts/board.ts';
import { cornersOf } from '../parts/polygon.ts';
import { bySeverity, type Finding } from '../problems/finding.ts';
import { InputError } from '../problems/input-error.ts';
import { formatQuantity } from '../units/format.ts';
import { arrange } from './arrange.ts';
import { type Arrangement, flatten, freePortsOf } from './arrangement.ts';
import type { CircuitDesign } from './circuit-design.ts';
import { facingPairs } from './edit-joints.ts';
import { checkSize } from './nest.ts';
import type { Workbench } from './workbench.ts';

/** A circuit's copper, the netlist that stands for it, and what is wrong with either. */
export interface CircuitAssessment {
  readonly netlist: Netlist;
  readonly layout: Layout;
  /** Errors first. Their places are on the board, not on the canvas. */
  readonly findings: readonly Finding[];
}

export type Range = Band & { readonly points: number };

const NEAR_MISS_M = 1e-3;

/** Open ends that all but meet were meant to be joined. Those that touch are found by the rules. */
function nearMisses(arrangement: Arrangement, { origin }: Layout): Finding[] {
  return facingPairs(freePortsOf(arrangement), NEAR_MISS_M, 0.2).flatMap(([a, b]) => {
    if (distance(a, b) < 1e-6) return [];
    const { x, y } = midpoint(a, b);
    const message = `Open ends of ${a.ref[0]} and ${b.ref[0]} are ${formatQuantity(distance(a, b), 'length', 3)} apart, and not joined.`;
    return { severity: 'warning', message, owner: b.ref[0], at: point(x - origin.x, y - origin.y) };
  });
}

function withPour(layout: Layout, { pour: settings }: CircuitDesign, { process }: Board): Layout {
  if (!settings) return layout;
  const { artwork } = layout;
  const { shapes, holes, findings } = pour(artwork, settings, process);
  return {
    ...layout,
    artwork: { ...artwork, top: [...artwork.top, ...shapes], holes: [...artwork.holes, ...holes] },
    findings: [...layout.findings, ...findings],
  };
}

/** @throws InputError where a part cannot be built */
export function assessCircuit(design: CircuitDesign, bench: Workbench): CircuitAssessment {
  const { board } = bench.site;
  const arrangement = arrange(design, bench);
  checkSize(arrangement);
  const drawn = elaborate(withSettings(flatten(arrangement), design.settings), board);
  const layout = withPour(layOut(drawn, board, design.outline && cornersOf(design.outline)), design, board);
  const ground = layout.artwork.top.filter(isGround).map(({ polygon }) => polygon);
  const netlist = besideGround(drawn, layout.placements, ground, board);
  const ideal = idealPartsFault(layout.ideal);
  const findings: Finding[] = [
    ...arrangement.findings,
    ...(ideal ? [{ severity: 'warning', message: ideal, owner: layout.ideal[0] } as const] : []),
    ...layout.findings,
    ...nearMisses(arrangement, layout),
    ...checkRules(layout.artwork, board.process),
    ...bandFindings(netlist, board, design.band),
  ];
  return { netlist, layout, findings: findings.sort(bySeverity) };
}

/** Those whose data covers a band. A diode has a model instead. */
export function componentsIn({ parts }: Netlist, board: Board): Component[] {
  const ids = parts.flatMap(({ params }) => (params as { componentId?: string } | null)?.componentId ?? []);
  return [...new Set(ids)].map((id) => componentOn(board, id)).filter((component) => !diodeOf(component));
}

function bandFindings(netlist: Netlist, board: Board, band: Band): Finding[] {
  try {
    checkBand(componentsIn(netlist, board), band);
  } catch (error) {
    if (error instanceof InputError) return [{ severity: 'error', message: error.message }];
    throw error;
  }
  return modelFindings(netlist, bandSweep(board, band, BAND_POINTS));
}

/** The design's own sweep, or else its band with skirts, as far as its components have data. */
export function plottedRange({ band, sweep }: CircuitDesign, netlist: Netlist, board: Board): Range {
  if (sweep) return sweep;
  const components = componentsIn(netlist, board);
  const data = components.length > 0 ? dataBand(components) : { lowHz: 0, highHz: Infinity };
  const skirt = Math.max(band.highHz - band.lowHz, 0.2 * centreOf(band));
  return {
    lowHz: Math.min(band.lowHz, Math.max(data.lowHz, band.lowHz / 2, band.lowHz - skirt)),
    highHz: Math.max(band.highHz, Math.min(data.highHz, band.highHz + skirt)),
    points: 161,
  };
}

/** @throws InputError where the circuit has no port, or a component has no data for the range */
export function checkedSweep(netlist: Netlist, board: Board, range: Range): Sweep {
  if (netlist.ports.length === 0)
    throw new InputError('The circuit has no port yet. Add a port or a connector.');
  checkBand(componentsIn(netlist, board), range);
  return bandSweep(board, range, range.points);
}

/** @throws InputError as `checkedSweep` does */
export const circuitResponse = (netlist: Netlist, board: Board, range: Range): Network =>
  simulate(netlist, checkedSweep(netlist, board, range));
