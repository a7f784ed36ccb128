import { circuitResponse } from '../canvas/assess-circuit.ts';
import { type CircuitDesign, DEFAULT_CANVAS, NESTED } from '../canvas/circuit-design.ts';
import { wavesFrom } from '../canvas/column.ts';
import { canvasKindOf } from '../canvas/kinds.ts';
import { copperOf, optionsOf } from '../generators/choices.ts';
import type { Option } from '../generators/define-generator.ts';
import { meritText, standingOf } from '../generators/merits.ts';
import { generatorOf } from '../generators/registry.ts';
import { plotGraph, plotIn } from '../graphs/design-graphs.ts';
import { roundDomain } from '../graphs/graph.ts';
import { BAND_POINTS } from '../matching/context.ts';
import type { Network } from '../networks/network.ts';
import { orFault } from '../problems/input-error.ts';
import { type Built, build, plottedResponse } from '../project/builds.ts';
import { workbenchOf } from '../project/circuits.ts';
import { findItem, itemOf } from '../project/edits.ts';
import { briefOf, choicesOf, type Generated, isGenerated, isIntact } from '../project/generated.ts';
import type { Project } from '../project/project.ts';
import { chartsOf, specimenOf } from '../project/verdicts.ts';
import type { DisplayUnit } from '../units/dimensions.ts';
import { formatFixed, formatQuantity } from '../units/format.ts';
import { block, caption, facts, figuresLine, type Row, sheet } from './blocks.ts';
import type { DesignAccount } from './chapter.ts';
import { lineChart } from './line-chart.ts';
import type { Content } from './markup.ts';

const MOST_TRANSMISSIONS = 4;
/** Of the parts in one row. */
const MOST_NAMED = 6;
/** A sheet with more columns than this takes the whole width. */
const NARROW_COLUMNS = 4;

const drivenOf = ({ canvas = DEFAULT_CANVAS }: CircuitDesign, { ports }: Network): number =>
  Math.min(canvas.driven, ports - 1);

/** What `make` sets, or else why it cannot. The rest of the chapter stands without it. */
function orReason(title: string, make: () => Content): Content {
  const made = orFault(() => ({ content: make() }));
  return 'fault' in made ? block(title, 'half', caption(`Not worked out: ${made.fault}`)) : made.content;
}

function responseChart(design: CircuitDesign, response: Network): Content {
  const driven = drivenOf(design, response);
  const waves = wavesFrom(response, driven, MOST_TRANSMISSIONS);
  const series = waves.map(({ label, levelsDb }) => ({ label, values: levelsDb }));
  const [, top] = roundDomain([[-1], ...series.map(({ values }) => values.map((level) => level - 0.3))], 5);
  // A trace that is low all over, such as an isolation, is still shown.
  const weakest = Math.min(...series.map(({ values }) => Math.max(...values)));
  const bottom = weakest < -35 && weakest > -60 ? -70 : -40;
  const title = response.ports > 1 ? `Response, from port ${driven + 1}` : 'Response';
  const plot = {
    title,
    values: [...response.frequencyHz],
    unit: 'dB',
    series,
    domain: [bottom, top] as const,
  };
  return lineChart(title, 'half', plotGraph(plot, design.band));
}

/** Of a circuit that has no merits of its own. */
function bandRows(project: Project, design: CircuitDesign, { netlist }: Built): Row[] {
  const { board } = workbenchOf(project, design).site;
  const band = circuitResponse(netlist, board, { ...design.band, points: BAND_POINTS });
  const [reflection, ...others] = wavesFrom(band, drivenOf(design, band), MOST_TRANSMISSIONS);
  return [
    [`Worst ${reflection.label}`, `${formatFixed(Math.max(...reflection.levelsDb), 1)} dB`],
    ...others.map(({ label, centre: { levelDb, phaseDeg } }) => [
      `${label} at the centre`,
      `${formatFixed(levelDb, 2)} dB ∠ ${formatFixed(phaseDeg, 1)}°`,
    ]),
  ];
}

function generatorCharts(
  project: Project,
  design: Generated,
  { netlist }: Built,
  unit: DisplayUnit,
): Content {
  const specimen = specimenOf(project, design, netlist);
  if (!specimen) return undefined;
  const { plots, sheets } = chartsOf(design, specimen);
  return [
    plots.map((plot) => lineChart(plot.title, 'half', plotGraph(plotIn(plot, unit), design.band))),
    sheets.map(({ title, rows }) =>
      block(title, rows[0].length > NARROW_COLUMNS ? 'whole' : 'half', sheet(rows)),
    ),
  ];
}

function choiceText(project: Project, option: Option, value: number | string): string {
  if ('refers' in option)
    return findItem(project, option.refers, String(value))?.name ?? (String(value) || 'none');
  if ('choices' in option) return String(value);
  return option.zeroIsAuto && value === 0 ? 'auto' : formatQuantity(Number(value), option.dimension);
}

function choiceRows(project: Project, design: Generated): Row[] {
  const choices = choicesOf(design);
  return Object.entries(optionsOf(generatorOf(design.generator.kind)))
    .filter(([, option]) => option.when?.(choices) ?? true)
    .map(([key, option]) => [option.label, choiceText(project, option, choices[key])]);
}

function tunedSizes(project: Project, design: Generated): Content {
  const { kind, sizes } = design.generator;
  const choices = choicesOf(design);
  const named = copperOf(generatorOf(kind), choices)?.sizes(choices, briefOf(project, design)) ?? {};
  const rows = Object.entries(named)
    .filter(([key]) => key in sizes)
    .map(([key, { label, dimension }]) => [label, formatQuantity(sizes[key], dimension)]);
  return rows.length > 0 && block('Tuned sizes', 'half', facts(rows));
}

/** Parts that are alike share a row. Those with no size of their own, such as tees, are left out. */
function partRows(project: Project, design: CircuitDesign, unit: DisplayUnit): Row[] {
  const { board } = workbenchOf(project, design).site;
  const groups = new Map<string, { cells: Row; ids: string[] }>();
  for (const { id, kind, params } of design.parts) {
    const { label, caption: valuesOf } = canvasKindOf(kind);
    const values =
      kind === NESTED
        ? [itemOf(project, 'designs', String(params.designId)).name]
        : valuesOf(params, board, unit);
    if (values.length === 0) continue;
    const cells = [label, values.join(', ')];
    const group = groups.get(cells.join('\n')) ?? { cells, ids: [] };
    group.ids.push(id);
    groups.set(cells.join('\n'), group);
  }
  return [
    ['Kind', `Values (lengths in ${unit.symbol})`, 'Count', 'Parts'],
    ...Array.from(groups.values(), ({ cells, ids }) => [
      ...cells,
      String(ids.length),
      ids.slice(0, MOST_NAMED).join(' ') + (ids.length > MOST_NAMED ? ' …' : ''),
    ]),
  ];
}

/** @throws InputError where a part cannot be built */
export function circuitAccount(project: Project, design: CircuitDesign, unit: DisplayUnit): DesignAccount {
  const built = build(project, design);
  const { layout, findings, verdict } = built;
  const merits = verdict?.merits ?? [];
  const own = orFault(() =>
    verdict ? merits.map((merit) => [merit.label, meritText(merit)]) : bandRows(project, design, built),
  );
  const rows = 'fault' in own ? [] : own;
  // Those of the spec have a table of their own.
  const others = rows.filter((_, index) => !verdict || !standingOf(merits[index]));
  const ports = verdict?.portNames.map((name, port) => `${port + 1}\u00a0${name}`).join(', ');
  return {
    layout,
    findings,
    merits,
    headline: 'fault' in own ? own.fault : figuresLine(rows),
    blocks: [
      orReason('Response', () => responseChart(design, plottedResponse(project, design, built))),
      (others.length > 0 || ports) &&
        block('Figures', 'half', [facts(others), ports && caption(`Ports: ${ports}.`)]),
      isGenerated(design) && orReason('Charts', () => generatorCharts(project, design, built, unit)),
    ],
    dimensions: [
      isGenerated(design) && block('Generated for', 'half', facts(choiceRows(project, design))),
      isIntact(design) && orReason('Tuned sizes', () => tunedSizes(project, design)),
      design.parts.length > 0 && block('Dimensions', 'whole', sheet(partRows(project, design, unit))),
    ],
  };
}
