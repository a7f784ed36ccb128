import type { Impedance } from '../networks/elements.ts';
import { add, type Complex, complex, div, ONE } from '../numerics/complex.ts';
import { clamp } from '../numerics/scalar.ts';
import { formatQuantity } from '../units/format.ts';
import {
  biasRange,
  type Diode,
  type DiodeTable,
  type diodePads,
  isPin,
  type Pin,
  type Varactor,
} from './diode.ts';

type Pads = (typeof diodePads)[number];

/** The built-in voltage of silicon, for a curve of which only points are known. */
export const SILICON_V = 0.7;

/** Those of the SOD packages are from Infineon's BAR65 data sheet. The chips' are the generic ones of their sizes. */
const USUAL_H: Record<Pads, number> = {
  'SOD-523': 0.6e-9,
  'SOD-323': 1.8e-9,
  '0201': 0.2e-9,
  '0402': 0.25e-9,
  '0603': 0.35e-9,
};

export const padsOf = ({ pads }: Diode): Pads => pads ?? 'SOD-523';
export const inductanceOf = (diode: Diode): number => diode.packageH ?? USUAL_H[padsOf(diode)];

/** Straight on log-log axes from row to row, and onward past either end. */
function powerLaw(rows: DiodeTable, x: number): number {
  const next = rows.findIndex(([at], index) => index > 0 && (at >= x || index === rows.length - 1));
  const [[x0, y0], [x1, y1]] = [rows[next - 1], rows[next]];
  return y0 * (y1 / y0) ** (Math.log(x / x0) / Math.log(x1 / x0));
}

/** Without the package's. Between known points it follows the junction's law, C = C0/(1 + V/Vj)^M. */
export function junctionCapacitance(varactor: Varactor, volts: number): number {
  if ('grading' in varactor) return varactor.zeroBiasF / (1 + volts / varactor.junctionV) ** varactor.grading;
  const [lowV, highV] = biasRange(varactor);
  const rows: DiodeTable =
    'table' in varactor
      ? varactor.table
      : [
          [lowV, varactor.maxF],
          [highV, varactor.minF],
        ];
  return powerLaw(
    rows.map(([at, farads]) => [at + SILICON_V, farads - (varactor.packageF ?? 0)]),
    volts + SILICON_V,
  );
}

/** As a data sheet gives it: at the terminals, at a low frequency. */
export const capacitanceAt = (varactor: Varactor, volts: number): number =>
  junctionCapacitance(varactor, volts) + (varactor.packageF ?? 0);

/** Of the I layer, in siemens. It goes as the stored charge, and so as the current, wherever no table says otherwise. */
export function layerConductance(pin: Pin, amperes: number): number {
  if ('layerV' in pin) return amperes / pin.layerV;
  const rows: DiodeTable = pin.table.map(([at, ohm]) => [at, 1 / (ohm - pin.seriesOhm)]);
  const nearest = clamp(amperes, rows[0][0], rows[rows.length - 1][0]);
  return (powerLaw(rows, nearest) * amperes) / nearest;
}

export const resistanceAt = (pin: Pin, amperes: number): number =>
  pin.seriesOhm + 1 / layerConductance(pin, amperes);

const inverse = (value: Complex): Complex => div(ONE, value);

/**
 * Rs in series with the junction, the package's capacitance across both, and its inductance in series with all.
 * @param bias a varactor's reverse voltage, or a PIN diode's forward current
 */
export function diodeImpedance(diode: Diode, bias: number): Impedance {
  const { seriesOhm, packageF = 0 } = diode;
  const [siemens, farads] = isPin(diode)
    ? [layerConductance(diode, bias), diode.offF - packageF]
    : [0, junctionCapacitance(diode, bias)];
  const henries = inductanceOf(diode);
  return (hertz) => {
    const omega = 2 * Math.PI * hertz;
    const chip = add(complex(seriesOhm), inverse(complex(siemens, omega * farads)));
    return add(complex(0, omega * henries), inverse(add(inverse(chip), complex(0, omega * packageF))));
  };
}

/** What the model takes for granted, in sentences for the user. */
export function assumptionsOf(name: string, diode: Diode): string[] {
  const hasNoVolts = !isPin(diode) && !('table' in diode) && [diode.lowV, diode.highV].includes(undefined);
  const assumed = [
    hasNoVolts && `a bias of ${biasRange(diode).join('–')} V`,
    diode.pads === undefined && `${padsOf(diode)} pads`,
    diode.packageH === undefined && `${formatQuantity(inductanceOf(diode), 'inductance')} in its package`,
  ].filter(Boolean);
  return [
    'minF' in diode &&
      `Only the ends of ${name}’s C(V) curve are known, so the curve between them is assumed.`,
    assumed.length > 0 && `For want of data, ${name} is assumed to have ${assumed.join(', ')}.`,
    diode.note && `${name}: ${diode.note}`,
  ].filter((text): text is string => Boolean(text));
}

/** Where a bias lies outside what is known of the diode. */
export function biasWarnings(name: string, diode: Diode, bias: number): string[] {
  if (!isPin(diode)) {
    const [lowV, highV] = biasRange(diode);
    return bias < lowV || bias > highV
      ? [
          `${name} is known from ${lowV} to ${highV} V only; its curve is extended to ${formatQuantity(bias, 'voltage')}.`,
        ]
      : [];
  }
  if (!('table' in diode) || bias === 0) return [];
  const [low, high] = [diode.table[0][0], diode.table[diode.table.length - 1][0]];
  const known = [low, high].map((amperes) => formatQuantity(amperes, 'current')).join(' to ');
  return bias < low || bias > high
    ? [`${name}’s resistance is known from ${known}; beyond that its I layer’s is assumed to go as 1/I.`]
    : [];
}
