import type { Component } from '../components/component.ts';
import type { Diode } from '../components/diode.ts';
import { assumptionsOf, biasWarnings, diodeImpedance, padsOf } from '../components/diode-model.ts';
import { type Impedance, seriesImpedance } from '../networks/elements.ts';
import { InputError } from '../problems/input-error.ts';
import { type Board, componentOn } from './board.ts';
import { type ChipSize, impedanceChip } from './chip.ts';
import type { ElementDefinition, ElementParams } from './define-element.ts';
import type { Controlled } from './define-part.ts';
import { idealOutline } from './ideal/outline.ts';

export type DiodeParams = Controlled & { readonly componentId: string };

const NOUNS = { varactor: 'varactor', pin: 'PIN diode' };
type Family = keyof typeof NOUNS;

/** @throws InputError where the component is no diode of that family */
export function diodeOn<Name extends Family>(
  board: Board,
  id: string,
  family: Name,
): NonNullable<Component[Name]> {
  const component = componentOn(board, id);
  const diode = component[family];
  if (!diode) throw new InputError(`${component.name} is not a ${NOUNS[family]}`);
  return diode;
}

/** @throws InputError where the project has none */
export function firstDiode({ components }: Board, family: Family): string {
  const component = components.find((candidate) => candidate[family]);
  if (!component)
    throw new InputError(`The project has no ${NOUNS[family]}. Add one from the library first.`);
  return component.id;
}

/** What tells one kind of diode part from another. */
type Driven<Params> = Pick<
  ElementDefinition<Params>,
  'kind' | 'label' | 'fields' | 'symbol' | 'initial' | 'control'
> & {
  readonly family: Family;
  biasOf(params: Params): number;
  settingText(params: Params): string;
  /** Absent, its ideal version lacks only the pads. */
  idealImpedance?(params: Params, board: Board): Impedance;
};

const chip = impedanceChip<{ size: ChipSize; impedance: Impedance }>(({ impedance }) => impedance);

/** A diode on its pads, and its ideal version. The first port is the cathode. */
export function diodeElements<Params extends DiodeParams & ElementParams>(
  driven: Driven<Params>,
): [real: ElementDefinition<Params>, ideal: ElementDefinition<Params>] {
  const { family, biasOf, settingText, idealImpedance, ...own } = driven;
  const nameOf = ({ componentId }: Params, board: Board): string => componentOn(board, componentId).name;
  const dataOf = ({ componentId }: Params, board: Board): Diode => diodeOn(board, componentId, family);
  const chipOf = (params: Params, board: Board): { size: ChipSize; impedance: Impedance } => {
    const diode = dataOf(params, board);
    return { size: padsOf(diode), impedance: diodeImpedance(diode, biasOf(params)) };
  };
  const notesOn = (params: Params, board: Board): string[] => {
    const [name, diode] = [nameOf(params, board), dataOf(params, board)];
    return [...assumptionsOf(name, diode), ...biasWarnings(name, diode, biasOf(params))];
  };
  const shared = {
    ...own,
    prefix: 'D',
    only: 'canvas',
    // Which way it conducts depends on its bias, so it joins no nets.
    continuity: () => 'gap',
    caption: (params, board) => [nameOf(params, board), settingText(params)],
    knobs: () => [],
  } satisfies Partial<ElementDefinition<Params>>;
  return [
    {
      ...shared,
      ports: (params, board) => chip.ports(chipOf(params, board), board),
      network: (params, sweep) => chip.network(chipOf(params, sweep.board), sweep),
      copper: (params, board) => chip.copper(chipOf(params, board), board),
      mounting: (params, board) => {
        const mounting = chip.mounting?.(chipOf(params, board), board);
        return mounting && { ...mounting, warnings: () => notesOn(params, board) };
      },
      warnings: (params, { board }) => notesOn(params, board),
      purchase: (params, board) => ({
        prefix: 'D',
        description: own.label,
        value: nameOf(params, board),
        package: padsOf(dataOf(params, board)),
      }),
    },
    {
      ...shared,
      ...idealOutline,
      kind: `ideal ${own.kind}`,
      label: `Ideal ${own.kind}`,
      realise: (params) => ({ kind: own.kind, params }),
      network: (params, { board, frequencyHz }) =>
        seriesImpedance(frequencyHz, idealImpedance?.(params, board) ?? chipOf(params, board).impedance),
      warnings: (params, { board }) => (idealImpedance ? [] : notesOn(params, board)),
    },
  ];
}
