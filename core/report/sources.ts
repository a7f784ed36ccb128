import { isChain } from '../chains/chain-spec.ts';
import { type Component, portCount } from '../components/component.ts';
import { partFacts } from '../components/part-facts.ts';
import type { Substrate } from '../lines/substrate.ts';
import { itemOf } from '../project/edits.ts';
import type { Project } from '../project/project.ts';
import { block, list } from './blocks.ts';
import { type Content, html, type Markup } from './markup.ts';

type Lines = readonly (string | false | undefined)[];

function entry(name: string, source: string, held: Lines, assumed: Lines): Markup {
  const term = (label: string, lines: Lines): Content =>
    lines.some(Boolean) &&
    html`<dt>${label}</dt><dd>${lines.map((line) => line && html`<p>${line}</p>`)}</dd>`;
  return html`<div class="source"><h4>${name}</h4><dl>${term('From', [source.trim() || 'No source is recorded.'])}
    ${term('Holds', held)}${term('Assumed', assumed)}</dl></div>`;
}

const laminateEntry = ({ name, source, referenceHz, copperM, roughnessM }: Substrate): Markup =>
  entry(
    name,
    source,
    [],
    [
      referenceHz === undefined
        ? 'εr and tan δ are the same at every frequency.'
        : 'Away from their own frequency, εr and tan δ follow the wideband model.',
      copperM === 0 ? 'The copper is a perfect conductor.' : roughnessM === 0 && 'The copper is smooth.',
    ],
  );

function partEntry(project: Project, component: Component): Markup {
  const { name, source, designId, category, pins, groundViasInData, states = [] } = component;
  if (designId !== undefined)
    return entry(name, `The simulated input of ${itemOf(project, 'designs', designId).name}.`, [], []);
  const held = [
    ...partFacts(component),
    component.impedance && 'A typed impedance',
    component.loDrive && 'Gain against LO drive',
    ...states.map((state) => state.source && `The data of the state ${state.name} is from: ${state.source}`),
  ];
  const isDevice = category === 'amplifier';
  const hasData = portCount(component) > 0;
  return entry(name, source, held.some(Boolean) ? held : ['No data yet'], [
    isDevice && !hasData && 'It has no S-parameters, so its match to its neighbours is not known.',
    isDevice && !pins && 'Its pin-out is not known, so on a board its pads are placeholders.',
    isDevice &&
      hasData &&
      groundViasInData === undefined &&
      'Its source does not say whether the data holds ground vias. It is taken not to, and the board’s are added.',
  ]);
}

const arrayEntries = ({ arrays }: Project): Markup[] =>
  arrays.flatMap(({ name, element, coupling, measured = [] }) => [
    ...(element.kind === 'imported' ? [entry(`${name}: element`, element.source, [], [])] : []),
    ...(coupling?.kind === 'measured' ? [entry(`${name}: coupling`, coupling.source, [], [])] : []),
    ...measured.map((cut) => entry(`${name}: ${cut.name}`, cut.source, [], [])),
  ]);

function methodLines({ designs, arrays, chains }: Project): string[] {
  return [
    designs.length > 0 &&
      'Every figure of a design is by its circuit model, at nominal sizes and values, between ports of 50 Ω. The copper is not field-solved for this report, and nothing in it is a measurement of the board.',
    designs.length > 0 && 'Boards are bare: no solder mask and no enclosure.',
    arrays.length > 0 && 'Patterns are of the far field, with nothing near the array.',
    chains.some(isChain) &&
      'A chain’s levels are those of a small signal unless they say otherwise, and its source is at 290 K. A total that rests on an unknown figure is given as a bound.',
    !chains.every(isChain) && 'A link is in free space, between antennas of one polarisation.',
  ].filter((line) => line !== false);
}

export function sourceBlocks(project: Project): Content {
  const groups = [
    ['Laminates', project.substrates.map(laminateEntry)],
    ['Parts', project.components.map((component) => partEntry(project, component))],
    ['Antenna data', arrayEntries(project)],
  ] as const;
  const method = methodLines(project);
  return [
    groups.map(([title, entries]) => entries.length > 0 && block(title, 'whole', entries)),
    method.length > 0 && block('Assumed throughout', 'whole', list(method)),
  ];
}
