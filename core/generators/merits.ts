import { traceDb } from '../matching/figures.ts';
import { type Band, centreOf } from '../matching/match-design.ts';
import { entry, type Network } from '../networks/network.ts';
import { arg, type Complex, div } from '../numerics/complex.ts';
import { amplitudeFromDb, linspace, powerDb, toDegrees } from '../numerics/scalar.ts';
import type { Finding } from '../problems/finding.ts';
import { formatFixed, formatNumber } from '../units/format.ts';
import type { Merit, Option, Specimen } from './define-generator.ts';

/** Row and column of S, counted from 0. */
export type Entry = readonly [row: number, column: number];

export const HALF_POWER_DB = powerDb(2);

const BAND_POINTS = 11;

/** @param points an odd number, so that the middle one is the centre */
export const across = ({ lowHz, highHz }: Band, points = BAND_POINTS): Float64Array =>
  linspace(lowHz, highHz, lowHz < highHz ? points : 1);

export const overBand = (specimen: Specimen, points?: number): Network =>
  specimen.response(across(specimen.band, points));

export const atCentre = (specimen: Specimen): Network => specimen.response([centreOf(specimen.band)]);

/** The highest level of any of the entries at any frequency. */
export const highestDb = (network: Network, entries: readonly Entry[]): number =>
  Math.max(...entries.flatMap((at) => traceDb(network, ...at)));

export const lowestDb = (network: Network, entries: readonly Entry[]): number =>
  Math.min(...entries.flatMap((at) => traceDb(network, ...at)));

/** The furthest that any value is from zero. */
export const largest = (values: readonly number[]): number => Math.max(...values.map(Math.abs));

export const reflections = ({ ports }: Network): Entry[] =>
  Array.from({ length: ports }, (_, port) => [port, port]);

/** By how much one entry leads another, at each frequency. */
export const leadDeg = (network: Network, one: Entry, other: Entry): number[] =>
  Array.from(network.frequencyHz, (_, point) =>
    toDegrees(arg(div(entry(network, point, ...one), entry(network, point, ...other)))),
  );

/** Misses for entries that are to stay a number of decibels down. */
export function leaks(network: Network, entries: readonly Entry[], downDb: number): number[] {
  const scaled = ({ re, im }: Complex): number[] => [re, im].map((part) => part / amplitudeFromDb(-downDb));
  return [...network.frequencyHz.keys()].flatMap((point) =>
    entries.flatMap((at) => scaled(entry(network, point, ...at))),
  );
}

type MeritLimits = Pick<Merit, 'least' | 'most'>;

export const figure = (key: string, label: string, value: number, unit: string, decimals: number): Merit => ({
  key,
  label,
  value,
  unit,
  decimals,
});

export const decibels = (key: string, label: string, value: number, limits: MeritLimits = {}): Merit => ({
  ...figure(key, label, value, 'dB', Math.abs(value) < 10 ? 2 : 1),
  ...limits,
});

export const degrees = (key: string, label: string, value: number, limits: MeritLimits = {}): Merit => ({
  ...figure(key, label, value, '°', 1),
  ...limits,
});

/** The worst reflection at any port. */
export const matchMerit = (network: Network, returnLossDb: number): Merit =>
  decibels('matchDb', 'Match', highestDb(network, reflections(network)), { most: -returnLossDb });

const downBy = (label: string): Option<never> => ({
  label,
  hint: 'The least over the band',
  dimension: 'decibels',
  min: 1,
  max: 60,
});

export const [returnLossOption, isolationOption] = ['Return loss', 'Isolation'].map(downBy);

export const isMet = ({ value, least = -Infinity, most = Infinity }: Merit): boolean =>
  value >= least && value <= most;

/** @returns nothing where it is no part of the spec */
export function standingOf(merit: Merit): 'met' | 'missed' | undefined {
  if ((merit.least ?? merit.most) === undefined) return undefined;
  return isMet(merit) ? 'met' : 'missed';
}

const withUnit = (text: string, unit: string): string =>
  ['°', ''].includes(unit) ? text + unit : `${text} ${unit}`;

export const meritText = ({ value, decimals, unit }: Merit): string =>
  withUnit(formatFixed(value, decimals), unit);

/** Such as "at most −20 dB". It is empty where the spec has no limit. */
export function limitText({ least, most, unit }: Merit): string {
  const [low, high] = [least, most].map((limit) =>
    limit === undefined ? undefined : withUnit(formatNumber(limit), unit),
  );
  if (low && high) return `${low} to ${high}`;
  return low ? `at least ${low}` : high ? `at most ${high}` : '';
}

export const meritFindings = (merits: readonly Merit[]): Finding[] =>
  merits
    .filter((merit) => standingOf(merit) === 'missed')
    .map((merit) => ({
      severity: 'error',
      message: `${merit.label} is ${meritText(merit)}; the spec is ${limitText(merit)}.`,
    }));
