// What a match and a circuit have in common.
import { edgeDistance } from '../artwork/process.ts';
import { type Design, isMatch } from '../canvas/circuit-design.ts';
import { etchedLayers } from '../fabrication/etched-layers.ts';
import { partsRows } from '../fabrication/parts-list.ts';
import { generatorOf } from '../generators/registry.ts';
import type { Substrate } from '../lines/substrate.ts';
import { SEALED } from '../matching/assess.ts';
import { bySeverity } from '../problems/finding.ts';
import { itemOf } from '../project/edits.ts';
import { isGenerated } from '../project/generated.ts';
import { allowanceOf } from '../project/outputs.ts';
import type { Project } from '../project/project.ts';
import type { DisplayUnit } from '../units/dimensions.ts';
import { formatBand, formatNumber, formatQuantity } from '../units/format.ts';
import { block, facts, sheet } from './blocks.ts';
import { boardDrawing } from './board-drawing.ts';
import type { Account, Subject } from './chapter.ts';
import { circuitAccount } from './circuit-account.ts';
import type { Markup } from './markup.ts';
import { matchAccount } from './match-account.ts';

const length = (metres: number): string => formatQuantity(metres, 'length');
const thickness = (metres: number): string => formatQuantity(metres, 'thickness');

function substrateFacts(substrate: Substrate): Markup {
  const { name, kind, epsR, epsRTolerance, tanDelta, referenceHz, heightM, copperM } = substrate;
  const { heightTolerancePercent: percent, coverM = heightM } = substrate;
  return facts([
    ['Laminate', name],
    ['Build', kind],
    ['Permittivity εr', formatNumber(epsR) + (epsRTolerance ? ` ±${formatNumber(epsRTolerance)}` : '')],
    ['Loss tangent', formatNumber(tanDelta)],
    ['εr and tan δ at', referenceHz ? formatQuantity(referenceHz, 'frequency') : 'all frequencies'],
    ['Height', length(heightM) + (percent ? ` ±${formatNumber(percent)} %` : '')],
    kind === 'stripline' && ['Cover', length(coverM)],
    ['Copper', copperM > 0 ? thickness(copperM) : 'perfect, of no thickness'],
    copperM > 0 && ['Roughness, RMS', thickness(substrate.roughnessM)],
  ]);
}

function processFacts(project: Project, design: Design): Markup {
  const { process } = project;
  return facts([
    ['Etch allowance, per edge', thickness(allowanceOf(project, design))],
    process.etchToleranceM !== undefined && ['Edge tolerance', `±${thickness(process.etchToleranceM)}`],
    ['Least track', length(process.minTrackM)],
    ['Least gap', length(process.minGapM)],
    ['Least distance to the edge', length(edgeDistance(process))],
    ['Via drill', length(process.viaDrillM)],
    ['Via ring', length(process.viaRingM)],
    ['Via pitch', length(process.viaPitchM)],
  ]);
}

function designAccount(project: Project, design: Design, unit: DisplayUnit): Account {
  const { layout, dimensions, ...account } = isMatch(design)
    ? matchAccount(project, design, unit)
    : circuitAccount(project, design, unit);
  const etched = etchedLayers(layout.artwork, allowanceOf(project, design));
  const findings = [...account.findings, ...etched.findings].sort(bySeverity);
  return {
    ...account,
    findings,
    isCorrected: findings.includes(SEALED),
    blocks: [
      account.blocks,
      boardDrawing(layout, findings),
      dimensions,
      layout.parts.length > 0 && block('Parts to buy', 'whole', sheet(partsRows(layout.parts))),
    ],
  };
}

const kindOf = (design: Design): string =>
  isGenerated(design) ? generatorOf(design.generator.kind).label : isMatch(design) ? 'Match' : 'Circuit';

export const designSubject = (project: Project, design: Design, unit: DisplayUnit): Subject => ({
  name: design.name,
  kind: `${kindOf(design)}, ${formatBand(design.band.lowHz, design.band.highHz)}`,
  given: [
    block('Substrate', 'half', substrateFacts(itemOf(project, 'substrates', design.substrateId))),
    block('Process', 'half', processFacts(project, design)),
  ],
  work: () => designAccount(project, design, unit),
});
