import type { PortRef } from '../../canvas/circuit-design.ts';
import type { Band } from '../../matching/match-design.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { findRoot } from '../../numerics/find-root.ts';
import { amplitudeDb, amplitudeFromDb } from '../../numerics/scalar.ts';
import type { ElementParams, Site } from '../../parts/define-element.ts';
import { definitionOf } from '../../parts/registry.ts';
import { ASSUMED_Q, qField, reactives } from '../../parts/shifters/variable-lc.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatNumber } from '../../units/format.ts';
import type { Brief, Choices, Copper, Generator, Size } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { withLeads } from '../leads.ts';
import { across, isMet } from '../merits.ts';
import type { Pen } from '../pen.ts';
import { restarted } from '../sizes.ts';
import { modeller } from '../specimen.ts';
import { netlistOf, type Sizes, tunedSizes } from '../tune.ts';
import { rangeMiss, shifterMerits, shifterOptions, twoPortShifter, type Wanted } from './figures.ts';
import { survey } from './survey.ts';

export type Lumped = Wanted & { readonly mostRatio: number; readonly q: number; readonly size: string };

export type Supplied = readonly [kind: string, params: ElementParams];

/** Gives a part whose value is `factor` times that of the family that `key` names. */
export type Supply<Key> = (key: Key, factor?: number) => Supplied;

/**
 * A network of inductors and capacitors that all grow together. x is the frequency over the one that they are
 * designed for, so that to scale them is to scale x.
 */
export interface Prototype<Key extends string> {
  /** Families of parts that are tuned as one, with their reactance or susceptance at x = 1, per system impedance. */
  readonly families: Record<Key, { label: string; kind: keyof typeof reactives; perUnit: number }>;
  /** Such as "sections". */
  readonly counted: string;
  /** From the smallest network to the largest. */
  readonly counts: readonly number[];
  lagDeg(count: number, x: number): number;
  /** x at the centre of the band, with the parts at their largest. */
  top(count: number, ratio: number, returnLossDb: number, band: Band): number;
  ideal(net: IdealNet, count: number, supply: Supply<Key>): readonly [string, string];
  /** @returns its two ends */
  draw(pen: Pen, count: number, supply: Supply<Key>, padM: number): PortRef[];
}

interface Plan {
  readonly count: number;
  readonly top: number;
  /** Of each part's largest value to its smallest. */
  readonly ratio: number;
}

/**
 * Each ideal network that gives the range, with the least ratio that it needs.
 * @throws InputError where none does
 */
function plansFor(prototype: Prototype<string>, choices: Lumped, { band, site }: Brief): Plan[] {
  const { rangeDeg, mostRatio, returnLossDb } = choices;
  const shares = Array.from(across(band, 5), (hertz) => hertz / site.frequencyHz);
  const plans = prototype.counts.flatMap((count) => {
    const topFor = (ratio: number): number => prototype.top(count, ratio, returnLossDb, band);
    const spare = (ratio: number): number => {
      const lagAt = (share: number): number => prototype.lagDeg(count, share * topFor(ratio));
      return Math.min(...shares.map((share) => lagAt(share) - lagAt(share / ratio))) - rangeDeg - 1e-6;
    };
    if (spare(mostRatio) < 0) return [];
    const ratio = findRoot(spare, 1, mostRatio);
    return { count, ratio, top: topFor(ratio) };
  });
  if (plans.length > 0) return plans;
  throw new InputError(
    `${prototype.counts.at(-1)} ${prototype.counted} do not give ${formatNumber(rangeDeg)}° with parts that tune ${formatNumber(mostRatio)} to 1. Ask for less range, or allow a higher ratio`,
  );
}

/** A family's value at a given x. */
function valueAt({ kind, perUnit }: Prototype<string>['families'][string], x: number, site: Site): number {
  return x * perUnit * reactives[kind].valueFor(SYSTEM_OHM, 2 * Math.PI * site.frequencyHz);
}

const variable = (to: number, ratio: number): ElementParams => ({
  from: to / ratio,
  to,
  control: 'Tuning',
  setting: 0,
});

/** The share of the allowed reflection from which tuning pushes back. */
const EASY_MATCH = 0.85;
/** How many larger networks are tried where the pads spoil the smallest. */
const TRIES = 3;

const logSize = (
  label: string,
  dimension: Size['dimension'],
  start: number,
  low: number,
  high: number,
): Size => ({ label, dimension, start, low, high, scale: 'log', grid: 'any' });

function copperFor(prototype: Prototype<string>): Copper<Lumped, string> {
  const families = Object.entries(prototype.families);
  const sizesFor = ({ count, top, ratio }: Plan, { mostRatio }: Lumped, site: Site): Record<string, Size> => {
    return Object.fromEntries([
      ['count', logSize(`Count of ${prototype.counted}`, 'number', count, count, count)],
      ...families.flatMap(([key, family]) => {
        const to = valueAt(family, top, site);
        const { dimension } = reactives[family.kind].value;
        return [
          [key, logSize(`${family.label}, at most`, dimension, to, to / 5, 4 * to)],
          [`${key}Ratio`, logSize(`${family.label}’s ratio`, 'number', ratio, 1, mostRatio)],
        ];
      }),
    ]);
  };
  const copper: Copper<Lumped, string> = {
    sizes: (choices, brief) => {
      const specimenOf = modeller(brief);
      let best: Record<string, Size> = {};
      let leastMiss = Infinity;
      const returnLossDb = choices.returnLossDb - amplitudeDb(EASY_MATCH);
      for (const plan of plansFor(prototype, { ...choices, returnLossDb }, brief).slice(0, TRIES)) {
        const sizes = sizesFor(plan, choices, brief.site);
        const tuned = tunedSizes({ ...copper, sizes: () => sizes }, choices, brief);
        const specimen = specimenOf(netlistOf(copper.draw(choices, tuned, brief), brief.site));
        const started = restarted(sizes, tuned);
        // More parts never bring the loss down.
        if (shifterMerits({ ...choices, mostLossDb: Infinity }, specimen).every(isMet)) return started;
        const miss = Math.hypot(...copper.misses(choices, specimen));
        if (miss < leastMiss) [best, leastMiss] = [started, miss];
      }
      return best;
    },
    draw: ({ size, q }, sizes: Sizes, { site }) => {
      const supply: Supply<string> = (key, factor = 1) => [
        `variable ${prototype.families[key].kind}`,
        { ...variable(factor * sizes[key], sizes[`${key}Ratio`]), size, q },
      ];
      const [kind, params] = supply(families[0][0]);
      const [{ widthM }] = definitionOf(kind).ports(params, site.board);
      return withLeads(site, (pen) => prototype.draw(pen, sizes.count, supply, widthM));
    },
    misses: ({ rangeDeg, returnLossDb }, specimen) => {
      const surveyed = survey(specimen, { points: 3, settings: 5 + Math.ceil(rangeDeg / 50), isFixed: true });
      const excess = (matchDb: number): number =>
        Math.max(0, amplitudeFromDb(matchDb + returnLossDb) - EASY_MATCH) / (1 - EASY_MATCH);
      return [
        ...surveyed.states.flatMap(({ matchDb }) => matchDb.map(excess)),
        rangeMiss(surveyed, rangeDeg + 1) / 5,
      ];
    },
  };
  return copper;
}

/** All of a generator but its names. */
export function lumpedShifter<Key extends string>(
  prototype: Prototype<Key>,
  wanted: Wanted,
): Omit<Generator<Lumped>, 'kind' | 'label' | 'summary'> {
  const general = prototype as Prototype<string>;
  const copper = copperFor(general);
  const isReal = (choices: Choices): boolean => choices.build !== 'ideal';
  return {
    ...twoPortShifter,
    options: {
      ...shifterOptions,
      mostRatio: {
        label: 'Most ratio',
        hint: 'Of a part’s largest value to its smallest',
        dimension: 'number',
        min: 1.1,
        max: 100,
      },
      q: { ...qField, hint: 'Of every variable part', when: isReal },
      size: { label: 'Size', choices: ['0201', '0402', '0603'], when: isReal },
    },
    initial: (frequencyHz) => ({
      ...wanted,
      mostRatio: 10,
      q: ASSUMED_Q,
      size: frequencyHz > 3e9 ? '0201' : '0402',
    }),
    copper: () => copper,
    ideal: (choices, brief) => {
      const [{ count, top, ratio }] = plansFor(general, choices, brief);
      const net = new IdealNet(brief.site);
      return net.finish(
        general.ideal(net, count, (key, factor = 1) => {
          const family = general.families[key];
          return [
            `ideal variable ${family.kind}`,
            variable(factor * valueAt(family, top, brief.site), ratio),
          ];
        }),
      );
    },
  };
}
