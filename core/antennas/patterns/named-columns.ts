// Patterns whose header says what each column is: CST's text export, HFSS's reports, and any CSV.

import { toRadians } from '../../numerics/scalar.ts';
import { InputError } from '../../problems/input-error.ts';
import { quoted } from '../../text/lines.ts';
import { numberRows, readSheet, type Sheet } from '../../text/sheet.ts';
import { ELEVATION, isComplex, POWER, type Roles, rolesOf } from './column-roles.ts';
import { amplitudesOf, type Column, degreesOf, fieldsOf, frequenciesOf, wordsOf } from './column-values.ts';
import { NO_PHASE, type PatternFormat, phasor, type Run, type Sample, type Scale } from './samples.ts';

/** With no polarisation given: along x as Ludwig's third definition has it for a beam near +z, or else along θ̂. */
function polarised(samples: readonly Sample[], warnings: string[]): readonly Sample[] {
  const size = ({ field }: Sample) => Math.hypot(field[0], field[1]);
  const peak = samples.reduce((a, b) => (size(b) > size(a) ? b : a));
  const forward = Math.cos(toRadians(peak.thetaDeg)) > Math.SQRT1_2;
  warnings.push(
    `The file gives no Eθ and Eφ, so the polarisation is taken to be along ${forward ? 'x' : 'θ'}.`,
  );
  if (!forward) return samples;
  return samples.map((sample) => {
    const [[re, im], [cos, sin]] = [sample.field, phasor(1, sample.phiDeg)];
    return { ...sample, field: [re * cos, im * cos, -re * sin, -im * sin] };
  });
}

/** The columns that are read. */
interface Chosen extends Omit<Roles, 'totals'> {
  /** The level that sets the size of the field; −1 where the components do. */
  readonly total: number;
  /** The one whose heading tells the scale. */
  readonly scaled: Column;
  readonly hasPhase: boolean;
  column(index: number): Column;
}

/** @throws InputError unless the header names both angles and a level, and every row has them */
function chosenColumns(sheet: Sheet, warnings: string[]): Chosen {
  const { headings = [], place } = sheet;
  const { totals, ...roles } = rolesOf(headings);
  const { down, round, frequency, components, phase } = roles;
  if (down < 0 || round < 0)
    throw new InputError(
      'a pattern needs a header with the columns theta and phi, or elevation and azimuth',
      place,
    );
  if (components.length === 0 && totals.length === 0)
    throw new InputError(
      'the header names neither a gain nor both Eθ and Eφ; write, for example, “gain (dBi)”',
      place,
    );
  const total =
    totals.find((at) => POWER.test(headings[at].words)) ?? (components.length > 0 ? -1 : totals[0]);
  if (totals.length > 1 && total >= 0)
    warnings.push(`Of ${totals.length} columns of levels, ${quoted(headings[total].text)} is used.`);
  const parts =
    components.length > 0
      ? components.flatMap((part) => (isComplex(part) ? [part.re, part.im] : [part.size, part.phase]))
      : [phase];
  const levels = [total, ...components.filter((part) => !isComplex(part)).map(({ size }) => size)];
  const used = [down, round, frequency, total, ...parts].filter((at) => at >= 0);
  const rows = numberRows(sheet, used, warnings, levels);
  const column = (index: number): Column => ({ heading: headings[index], rows, at: used.indexOf(index) });
  return {
    ...roles,
    total,
    column,
    scaled: column(total >= 0 ? total : parts[0]),
    hasPhase: !parts.includes(-1),
  };
}

/** Eθ and Eφ of each row. A total alone stands as Eθ. */
function fieldsIn({ components, total, phase, scaled, column }: Chosen, warnings: string[]): number[][] {
  const isGain = POWER.test(wordsOf(scaled));
  const phasorsOf = (size: number, turn: number): number[][] => {
    const degrees = turn < 0 ? [] : degreesOf(column(turn));
    return amplitudesOf(column(size), isGain, warnings).map((amplitude, at) =>
      phasor(amplitude, degrees[at] ?? 0),
    );
  };
  if (components.length === 0) return phasorsOf(total, phase).map((field) => [...field, 0, 0]);
  const [first, second] = components.map((part) => {
    if (!isComplex(part)) return phasorsOf(part.size, part.phase);
    const imaginary = fieldsOf(column(part.im));
    return fieldsOf(column(part.re)).map((re, at) => [re, imaginary[at]]);
  });
  const fields = first.map((field, at) => [...field, ...second[at]]);
  if (total < 0) return fields;
  return amplitudesOf(column(total), isGain, warnings).map((size, at) => {
    const factor = size / (Math.hypot(...fields[at]) || 1);
    return fields[at].map((part) => part * factor);
  });
}

function thetasIn(down: Column, warnings: string[]): number[] {
  const degrees = degreesOf(down);
  if (!ELEVATION.test(down.heading.words)) return degrees;
  if (degrees.some((value) => Math.abs(value) >= 90.01)) {
    warnings.push('Elevation passes 90°, so it is taken as θ, from +z.');
    return degrees;
  }
  warnings.push('Elevation is taken from the x–y plane toward +z, and azimuth from +x toward +y.');
  return degrees.map((value) => 90 - value);
}

function scaleOf(scaled: Column, usualW: number, warnings: string[]): Scale {
  const { words } = scaled.heading;
  if (/\bdir/.test(words)) warnings.push('The file gives directivity, so losses are not counted.');
  if (/reali[sz]ed|grlz/.test(words))
    warnings.push('The file gives realised gain, so the element’s mismatch is already counted.');
  if (/\bm?v\b/.test(wordsOf(scaled))) return { is: 'volts', usualW };
  if (/norm|\brel|power/.test(words)) return { is: 'relative' };
  return { is: POWER.test(wordsOf(scaled)) ? 'gain' : 'unstated' };
}

function readColumns(sheet: Sheet, usualW: number): Run[] {
  const warnings: string[] = [];
  const chosen = chosenColumns(sheet, warnings);
  const { down, round, frequency, components, column } = chosen;
  const fields = fieldsIn(chosen, warnings);
  const [thetas, phis] = [thetasIn(column(down), warnings), degreesOf(column(round))];
  if (!chosen.hasPhase) warnings.push(NO_PHASE);
  const scale = scaleOf(chosen.scaled, usualW, warnings);
  const frequencies = frequency < 0 ? [] : frequenciesOf(column(frequency), warnings);
  const byFrequency = new Map<number | undefined, Sample[]>();
  for (const [at, field] of fields.entries()) {
    const group = byFrequency.get(frequencies[at]) ?? [];
    byFrequency.set(frequencies[at], group);
    group.push({ thetaDeg: thetas[at], phiDeg: phis[at], field });
  }
  return [...byFrequency].map(([frequencyHz, group]) => {
    const own = [...warnings];
    return {
      frequencyHz,
      samples: components.length > 0 ? group : polarised(group, own),
      scale,
      warnings: own,
    };
  });
}

function sheetOf(lines: readonly string[], file: string): Sheet {
  return readSheet(lines.join('\n'), file, (headings) => {
    const { down, round } = rolesOf(headings);
    return down >= 0 && round >= 0;
  });
}

export const cstText: PatternFormat = {
  name: 'CST',
  recognises: (lines) => lines.slice(0, 100).some((line) => /\[deg\.\].*Abs\(/i.test(line)),
  // CST feeds a port with 1 W at the peak of the cycle, and gives fields at 1 m.
  read: (lines, file) => readColumns(sheetOf(lines, file), 0.5),
};

export const csvColumns: PatternFormat = {
  name: 'CSV',
  recognises: (lines) => lines.slice(0, 100).some((line) => /theta|phi|[θϑφϕ]|azim|\baz\b/i.test(line)),
  read: (lines, file) => readColumns(sheetOf(lines, file), 1),
};
