// What a board of patches is judged by. Its first port is an input.
import { patchPattern } from '../../antennas/patch-pattern.ts';
import { antennasAsPorts, antennasIn } from '../../circuits/antennas.ts';
import { dielectricAt } from '../../lines/dielectric.ts';
import { traceDb } from '../../matching/figures.ts';
import { entry } from '../../networks/network.ts';
import { absSquared, add, type Complex, mul, polar, ZERO } from '../../numerics/complex.ts';
import { SPEED_OF_LIGHT } from '../../numerics/constants.ts';
import { findRoot } from '../../numerics/find-root.ts';
import { least } from '../../numerics/least.ts';
import { gaussRule } from '../../numerics/legendre.ts';
import { linspace, powerDb, toRadians } from '../../numerics/scalar.ts';
import type { ElementParams } from '../../parts/define-element.ts';
import { type Cavity, cavityOf, efficiencyOf, lossesOf, qualityOf } from '../../parts/patches/cavity.ts';
import { definitionOf } from '../../parts/registry.ts';
import { formatFixed, formatQuantity } from '../../units/format.ts';
import type { Merit, Plot, Sheet, Specimen } from '../define-generator.ts';
import { across, atCentre, decibels, figure, highestDb, leaks, overBand, reflections } from '../merits.ts';
import { modeller } from '../specimen.ts';
import type { PatchChosen } from './patch-sizes.ts';

type Wanted = Pick<PatchChosen, 'lengthM' | 'returnLossDb'>;

const SEARCH_POINTS = 61;
/** The bandwidth is that of this reflection. */
const EDGE_DB = -10;

/** Where the reflection is least, and how wide the dip is there, as far as it lies within the sweep. */
function dipOf(specimen: Specimen): { hertz: number; db: number; widthHz: number } {
  const levelsAt = (hertz: ArrayLike<number>): number[] => traceDb(specimen.response(hertz), 0, 0);
  const lowest = (levels: readonly number[]): number => least([...levels.keys()], (at) => levels[at]);
  const coarse = across(specimen.sweep, SEARCH_POINTS);
  const levels = levelsAt(coarse);
  const near = lowest(levels);
  const fine = linspace(coarse[Math.max(0, near - 1)], coarse[Math.min(near + 1, coarse.length - 1)], 41);
  const dip = levelsAt(fine);
  const [hertz, db] = [fine[lowest(dip)], dip[lowest(dip)]];
  if (db >= EDGE_DB) return { hertz, db, widthHz: 0 };
  const outside = [...coarse].filter((_, at) => levels[at] > EDGE_DB);
  const edge = (beyond: number | undefined, end: number): number =>
    beyond === undefined ? end : findRoot((at) => levelsAt([at])[0] - EDGE_DB, hertz, beyond);
  const lowHz = edge(
    outside.findLast((at) => at < hertz),
    specimen.sweep.lowHz,
  );
  const highHz = edge(
    outside.find((at) => at > hertz),
    specimen.sweep.highHz,
  );
  return { hertz, db, widthHz: highHz - lowHz };
}

export const patchMisses = ({ returnLossDb }: Wanted, specimen: Specimen): number[] => {
  const centre = atCentre(specimen);
  return leaks(centre, reflections(centre), returnLossDb);
};

/** The circuit model of a board's feed, with ports in place of its patches. */
export const feedOf = (specimen: Specimen): Specimen => modeller(specimen)(antennasAsPorts(specimen.netlist));

/** A board's patches as its first port drives them, by the circuit model. They are all taken for the first. */
interface Radiating {
  readonly cavity: Cavity;
  /** The share of the power into the board's port that reaches the patches. */
  readonly delivered: number;
  /** Toward a unit vector, as a ratio. */
  directivity(x: number, y: number, z: number): number;
}

/** @returns nothing for a design that has been broken into parts, and has lost its patches */
function radiatingOf(specimen: Specimen): Radiating | undefined {
  const { netlist, site } = specimen;
  const { board, frequencyHz } = site;
  const patches = antennasIn(netlist);
  if (patches.length === 0) return undefined;
  const feed = atCentre(feedOf(specimen));
  const waves: Complex[] = patches.map((_, k) => entry(feed, 0, netlist.ports.length + k, 0));
  const { antenna } = patches[0];
  const element = patchPattern({ ...dielectricAt(board.stackUp, frequencyHz), ...antenna }, frequencyHz);
  const [k0, field] = [(2 * Math.PI * frequencyHz) / SPEED_OF_LIGHT, new Float64Array(6)];
  const power = (x: number, y: number, z: number): number => {
    element.field(x, y, z, field);
    const sum = patches.reduce(
      (total, { centre }, k) => add(total, mul(waves[k], polar(1, k0 * (centre.x * x + centre.y * y)))),
      ZERO,
    );
    return absSquared(sum) * Math.hypot(...field) ** 2;
  };
  const nodes = element.detail + Math.ceil(k0 * (patches[patches.length - 1].centre.x - patches[0].centre.x));
  let mean = 0;
  for (const { at: z, weight } of gaussRule(nodes)) {
    const sine = Math.sqrt(1 - z * z);
    for (const phi of linspace(0, 2 * Math.PI, 2 * nodes + 1).subarray(1))
      mean += (weight * power(sine * Math.cos(phi), sine * Math.sin(phi), z)) / (4 * nodes);
  }
  return {
    cavity: cavityOf(antenna, board),
    delivered:
      waves.reduce((sum, wave) => sum + absSquared(wave), 0) / (1 - absSquared(entry(feed, 0, 0, 0))),
    directivity: (x, y, z) => power(x, y, z) / mean,
  };
}

/** The match is no part of the spec where the length is given. */
export function patchMerits({ lengthM, returnLossDb }: Wanted, specimen: Specimen): Merit[] {
  const [centre, band, dip] = [atCentre(specimen), overBand(specimen), dipOf(specimen)];
  const radiating = radiatingOf(specimen);
  const radiated = ({ cavity, delivered, directivity }: Radiating): Merit[] => {
    const efficiency = delivered * efficiencyOf(cavity, specimen.site.frequencyHz);
    return [
      figure('gainDbi', 'Gain', powerDb(efficiency * directivity(0, 0, 1)), 'dBi', 1),
      figure('directivityDbi', 'Directivity', powerDb(directivity(0, 0, 1)), 'dBi', 1),
      figure('efficiencyPercent', 'Efficiency', 100 * efficiency, '%', 0),
    ];
  };
  return [
    decibels(
      'matchDb',
      'Match',
      highestDb(centre, reflections(centre)),
      lengthM ? {} : { most: -returnLossDb },
    ),
    figure('resonanceGhz', 'Resonance', dip.hertz / 1e9, 'GHz', 3),
    figure('bandwidthMhz', 'Bandwidth', dip.widthHz / 1e6, 'MHz', dip.widthHz < 1e7 ? 1 : 0),
    ...(radiating ? radiated(radiating) : []),
    decibels('bestMatchDb', 'Best match', dip.db),
    decibels('bandMatchDb', 'Worst in band', highestDb(band, reflections(band))),
  ];
}

export function patchPlots(_: unknown, specimen: Specimen): Plot[] {
  const radiating = radiatingOf(specimen);
  if (!radiating) return [];
  const values = [...linspace(-89, 89, 179)];
  const topDb = 5 * Math.ceil(powerDb(radiating.directivity(0, 0, 1)) / 5);
  const cut = (label: string, x: number, y: number): Plot['series'][number] => ({
    label,
    values: values.map(toRadians).map((theta) => {
      const sine = Math.sin(theta);
      return Math.max(topDb - 60, powerDb(radiating.directivity(x * sine, y * sine, Math.cos(theta))));
    }),
  });
  return [
    {
      title: 'Directivity',
      along: { label: 'Angle', unit: '°' },
      values,
      unit: 'dBi',
      series: [cut('H-plane, along x', 1, 0), cut('E-plane, along y', 0, 1)],
      domain: [topDb - 35, topDb],
    },
  ];
}

export function patchSheets(_: unknown, { netlist, site }: Specimen): Sheet[] {
  const [first] = antennasIn(netlist);
  if (!first) return [];
  const { definition, params } = netlist.parts[first.part];
  const sizes = Object.entries(definitionOf(definition.kind).fields).map(([key, { label }]) => [
    label,
    formatQuantity(Number((params as ElementParams)[key]), 'length'),
  ]);
  const losses = lossesOf(cavityOf(first.antenna, site.board), site.frequencyHz);
  const share = (label: string, loss: number): string[] => [
    label,
    formatFixed(100 * loss * qualityOf(losses), 1),
    loss > 0 ? formatFixed(1 / loss, 0) : '∞',
  ];
  return [
    { title: 'Dimensions', rows: [['Patch', 'Size'], ...sizes] },
    {
      title: 'Where the power goes',
      rows: [
        ['Into', 'Share, %', 'Q'],
        share('Radiation', losses.space),
        share('Surface waves', losses.surface),
        share('Copper', losses.conductor),
        share('Dielectric', losses.dielectric),
        share('All', 1 / qualityOf(losses)),
      ],
    },
  ];
}
