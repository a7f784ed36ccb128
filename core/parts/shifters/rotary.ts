import { straight, turn } from '../../geometry/track.ts';
import { lineFigures, mediumOf } from '../../lines/media.ts';
import { solveSection } from '../../lines/section/solve-section.ts';
import type { StackUp } from '../../lines/substrate.ts';
import { cascade, connect, type Link, type Terminal } from '../../networks/connect.ts';
import { type Network, SYSTEM_OHM } from '../../networks/network.ts';
import { clamp, toRadians } from '../../numerics/scalar.ts';
import { formatNumber } from '../../units/format.ts';
import { type Board, createSweep, type Sweep } from '../board.ts';
import { controlField } from '../control-field.ts';
import { stretchNetwork } from '../curved-bend.ts';
import type { ElementDefinition, NumberField, Site } from '../define-element.ts';
import type { Controlled, Part } from '../define-part.ts';
import { step } from '../junctions.ts';
import { etchableWidth, lineFor, onGrid } from '../line.ts';
import { stripWarnings } from '../strip-width.ts';
import { rotaryCopper, rotaryPorts, treeTee } from './rotary-artwork.ts';
import {
  arcOf,
  armRuns,
  type Discs,
  inputRuns,
  type Run,
  radiiOf,
  reachesOf,
  toRim,
} from './rotary-geometry.ts';
import { modelledWhole } from './shared.ts';

type RotaryParams = Discs & Controlled;

/**
 * The even stripline that stands for the two discs. Their tracks hold them two thicknesses of copper apart, and the
 * air between them lowers εr, by as much as it does in the cross-section of a track of this width.
 * @param foils 1 for a track on one disc, and 2 where it lies on the other disc's
 */
export function betweenDiscs(board: Board, widthM: number, foils: 1 | 2): Board {
  const { heightM, copperM, epsR, tanDelta } = board.stackUp;
  const stackUp: StackUp = {
    ...board.stackUp,
    kind: 'stripline',
    copperM: foils * copperM,
    coverM: heightM + (2 - foils) * copperM,
  };
  if (copperM === 0) return { ...board, stackUp };
  const lidM = 2 * (heightM + copperM);
  const section = {
    floorM: 0,
    lidM,
    layers: [0, lidM - heightM].map((bottomM) => ({ bottomM, topM: bottomM + heightM, epsR, tanDelta })),
    copper: { bottomM: heightM, topM: heightM + stackUp.copperM },
    strip: { leftM: 0, rightM: widthM / 2 },
  };
  const { epsEff } = solveSection(section, { ...stackUp, resistivityOhmM: 0 }, 1);
  return { ...board, stackUp: { ...stackUp, epsR: Math.max(1, epsEff) } };
}

function rotaryNetwork(params: RotaryParams, { board, frequencyHz }: Sweep): Network {
  const { widthM, turnDeg, setting } = params;
  const [single, double] = ([1, 2] as const).map((foils) =>
    createSweep(betweenDiscs(board, widthM, foils), frequencyHz),
  );
  const of = ({ definition, params: own }: Part): Network => definition.network(own, single);
  const along = (runs: readonly Run[]): Network =>
    cascade(
      runs.flatMap(({ widthM: toM, stretch }, index) => {
        const fromM = runs[index - 1]?.widthM ?? toM;
        return [...(fromM === toM ? [] : [of(step({ fromM, toM }))]), stretchNetwork(stretch, toM, single)];
      }),
    );
  const turned = toRadians(clamp(setting, 0, turnDeg));
  const tracks = radiiOf(params).map((radiusM) => {
    const apart = stretchNetwork(turn(radiusM, turned), widthM, single);
    const shared = stretchNetwork(turn(radiusM, arcOf(params) - turned), widthM, double);
    return cascade([apart, shared, apart, stretchNetwork(straight(toRim(params, radiusM)), widthM, single)]);
  });
  const junction = of(treeTee(params));
  const [tree] = reachesOf(params).reduceRight((loads, reachM) => {
    const arm = along(armRuns(params, reachM, 1));
    return Array.from({ length: loads.length / 2 }, (_, pair) =>
      fork(junction, arm, loads.slice(2 * pair, 2 * pair + 2)),
    );
  }, tracks);
  return connect(
    [along(inputRuns(params)), tree],
    [link(0, 1, 1)],
    [{ network: 0, port: 0 }, ...outputsOf(tree, 1)],
  );
}

const link = (network: number, port: number, onto: number): Link => [
  { network, port },
  { network: onto, port: 0 },
];

const outputsOf = ({ ports }: Network, network: number): Terminal[] =>
  Array.from({ length: ports - 1 }, (_, index) => ({ network, port: index + 1 }));

/** A tee with an arm to the first port of each of two loads. Its ports are the stem, and then the loads' others. */
const fork = (junction: Network, arm: Network, loads: readonly Network[]): Network =>
  connect(
    [junction, arm, arm, ...loads],
    [link(0, 0, 1), link(0, 1, 2), link(1, 1, 3), link(2, 1, 4)],
    [{ network: 0, port: 2 }, ...loads.flatMap((load, side) => outputsOf(load, 3 + side))],
  );

/** The site between the discs, for a track of the system impedance on one of them. */
export function siteBetweenDiscs({ board, frequencyHz }: Site): Site {
  const widthOn = (inner: Board): number => onGrid(etchableWidth(SYSTEM_OHM, { board: inner, frequencyHz }));
  const rough = widthOn({ ...board, stackUp: { ...board.stackUp, kind: 'stripline', coverM: undefined } });
  const lineWidthM = widthOn(betweenDiscs(board, rough, 1));
  const inner = betweenDiscs(board, lineWidthM, 1);
  const { wavelengthM } = lineFigures(inner.stackUp, lineWidthM, frequencyHz);
  return { board: inner, frequencyHz, lineWidthM, wavelengthM };
}

const size = (label: string, max = 0.05): NumberField => ({ label, dimension: 'length', min: 1e-5, max });

export const discFields = {
  tracks: { label: 'Tracks', choices: ['2', '4', '8'] },
  turnDeg: { label: 'Turn', dimension: 'degrees', min: 10, max: 150 },
} as const;

/** Both discs of a rotary shifter. Turning one lengthens each track in proportion to its radius. */
export const rotaryElement: ElementDefinition<RotaryParams> = {
  kind: 'rotary',
  label: 'Rotary discs',
  prefix: 'PS',
  only: 'canvas',
  continuity: () => 'copper',
  fields: {
    ...discFields,
    pitchM: size('Inner radius', 0.5),
    widthM: size('Track width'),
    quarterWidthM: size('Quarter wave’s width'),
    quarterM: size('Quarter wave', 1),
    clearanceM: size('Clearance'),
    control: controlField,
    setting: { label: 'Turned by', dimension: 'degrees', min: 0, max: 150 },
  },
  symbol: 'M0 0H9M31 0H40M9 0a11 11 0 1 0 22 0a11 11 0 1 0 -22 0M13 0a7 7 0 0 1 14 0M17 0a3 3 0 0 1 6 0',
  caption: ({ tracks, turnDeg }) => [`${tracks} tracks`, `${formatNumber(turnDeg)}°`],
  initial: (site) => {
    const inner = siteBetweenDiscs(site);
    const quarter = lineFor(Math.SQRT2 * SYSTEM_OHM, 90, inner);
    return {
      tracks: '4',
      turnDeg: 120,
      pitchM: Math.min(0.5, onGrid(inner.wavelengthM / toRadians(120))),
      widthM: inner.lineWidthM,
      quarterWidthM: quarter.widthM,
      quarterM: Math.min(1, quarter.lengthM),
      clearanceM: Math.min(0.05, onGrid(inner.lineWidthM + 4 * site.board.stackUp.heightM)),
      control: 'Turn',
      setting: 0,
    };
  },
  knobs: () => [],
  ports: rotaryPorts,
  network: rotaryNetwork,
  control: ({ turnDeg }) => ({ label: 'Turn', dimension: 'degrees', low: 0, high: turnDeg }),
  warnings: (params, { board, frequencyHz }) => [
    ...stripWarnings(params.widthM, createSweep(betweenDiscs(board, params.widthM, 1), frequencyHz)),
    'The discs’ tracks are taken to touch all along their overlap, with no contact resistance, and their two grounds to be one. Join the grounds by spring fingers wherever a track passes a rim, or power leaks between them.',
    ...(mediumOf(board.stackUp).isCovered
      ? ['The discs cover each other, so the model leaves out the board’s own cover.']
      : []),
  ],
  mounting: (params) =>
    modelledWhole(1 + Number(params.tracks), (sweep) => rotaryNetwork(params, sweep), 'two discs that turn'),
  copper: rotaryCopper,
};
