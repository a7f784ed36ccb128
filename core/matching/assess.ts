import { type Layout, layOutTop } from '../circuits/lay-out.ts';
import type { Netlist } from '../circuits/netlist.ts';
import { modelFindings, simulate } from '../circuits/simulate.ts';
import { portCount } from '../components/component.ts';
import type { Network } from '../networks/network.ts';
import { type Board, componentOn } from '../parts/board.ts';
import { bySeverity, type Finding, isError } from '../problems/finding.ts';
import { withDevicesOf } from './bench.ts';
import { type Chain, responseOf } from './chain.ts';
import type { MatchContext } from './context.ts';
import { type Figures, isInSpec, judge, returnLossOf, specFindings } from './figures.ts';
import { biasFindings } from './findings/bias-findings.ts';
import { dataFindings } from './findings/data-findings.ts';
import { groundFindings } from './findings/ground-findings.ts';
import { ladderFindings } from './findings/ladder-findings.ts';
import { noiseFindings } from './findings/noise-findings.ts';
import { stabilityFindings } from './findings/stability-findings.ts';
import { matchCopper, matchNetlist } from './match-copper.ts';
import { type MatchDesign, stageComponentIds } from './match-design.ts';
import { isSealed } from './solved-seal.ts';

/** A design's copper, what that copper does, and what is wrong with either. */
export interface Assessment {
  readonly netlist: Netlist;
  readonly layout: Layout;
  /** Over the band. */
  readonly response: Network;
  readonly figures: Figures;
  readonly meetsSpec: boolean;
  /** Errors first. */
  readonly findings: readonly Finding[];
}

/** What a board does by something better than its circuit model, such as a field solver. */
export interface Solved {
  /** These two are over the band. */
  readonly chain: Chain;
  readonly response: Network;
  /** Over all of the data. Absent, stability outside the band is the model's. */
  readonly whole?: Chain;
}

const SOLVED_ADVICE = 'Correct the layout, add a resistor next to the device, or use a thinner laminate.';

export const SEALED: Finding = {
  severity: 'note',
  message:
    'The circuit model misses the spec, but the layout was corrected so that its solved copper meets it.',
};
const MODELLED_OUTSIDE: Finding = {
  severity: 'note',
  message:
    'Outside the band, stability is by the circuit model, which has too little inductance under a device.',
};

/** Whether the board could oscillate. */
export const hasAmplifier = (design: MatchDesign, board: Board): boolean =>
  stageComponentIds(design)
    .map((id) => componentOn(board, id))
    .some((component) => component.category === 'amplifier' && portCount(component) === 2);

/** An assessment without its findings and its ground planes, which are most of the work: for the frames of a drag. */
export function sketch(design: MatchDesign, { site, band }: MatchContext): Assessment {
  const netlist = matchNetlist(design, site);
  const chain = band.chain(design);
  const response = responseOf(chain);
  const figures = judge(chain, design.spec, response);
  const meetsSpec = isInSpec(design.spec, figures);
  return { netlist, layout: layOutTop(netlist, site.board), response, figures, meetsSpec, findings: [] };
}

export function assess(design: MatchDesign, context: MatchContext, solved?: Solved): Assessment {
  const { site, band, whole, otherReading } = context;
  const { board } = site;
  const { spec } = design;
  const devices = stageComponentIds(design).map((id) => componentOn(board, id));
  const { netlist, layout, broken } = matchCopper(design, site);
  const response = solved?.response ?? simulate(netlist, band.sweep);
  const chain = solved?.chain ?? band.chain(design);
  const figures = judge(chain, spec, response);
  const judged = [...specFindings(spec, figures), ...noiseFindings(devices, design.band, spec)];
  const meetsSpec = !judged.some(isError);
  const otherDb =
    otherReading && !solved ? returnLossOf(judge(withDevicesOf(otherReading, chain), spec)) : undefined;
  const other =
    otherDb === undefined
      ? undefined
      : { returnLossDb: otherDb, isDecisive: meetsSpec && otherDb < spec.returnLossDb };
  const hasSeal = !solved && isSealed(design, context);
  const isCorrected = hasSeal && !meetsSpec;
  const findings = [
    ...(isCorrected ? [SEALED] : judged),
    ...ladderFindings(design),
    ...layout.findings,
    ...broken,
    ...biasFindings(design, netlist, devices, context),
    ...(hasAmplifier(design, board)
      ? stabilityFindings(devices, chain, solved?.whole ?? whole.chain(design), solved && SOLVED_ADVICE)
      : []),
    ...(solved || hasSeal ? [] : groundFindings(chain, spec, board)),
    ...(solved ? [] : modelFindings(netlist, band.sweep)),
    ...(solved && !solved.whole && hasAmplifier(design, board) ? [MODELLED_OUTSIDE] : []),
    ...[...new Set(devices)].flatMap((device) =>
      dataFindings(device, other, solved !== undefined || isCorrected),
    ),
  ].sort(bySeverity);
  return { netlist, layout, response, figures, meetsSpec, findings };
}
