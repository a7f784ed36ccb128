import { formatFixed, formatNumber, formatQuantity } from '../../units/format.ts';
import { legendOf, type SteeringRow, type SteeringTable } from './rows.ts';

const SPELT: Readonly<Record<string, string>> = {
  '×': 'x',
  '−': '-',
  '°': ' deg',
  µ: 'u',
  μ: 'u',
  ε: 'eps',
  φ: 'phi',
  '’': "'",
  '–': '-',
  Ω: 'ohm',
};

const withoutAccents = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');

/** Printable ASCII that can neither end a comment nor start one, and holds no trigraph or line splice. */
function comment(text: string): string {
  const ascii = withoutAccents(text).replace(/[^ -~]/gu, (letter) => SPELT[letter] ?? '_');
  return ascii.replace(/[*\\?]/g, '_');
}

/** Upper case, with single underscores inside only. It may be empty or start with a digit. */
const word = (name: string): string =>
  withoutAccents(name)
    .toUpperCase()
    .match(/[A-Z0-9]+/g)
    ?.join('_') ?? '';

/** Names that come to the same word are told apart by a number. */
function distinctWords(names: readonly string[]): string[] {
  const words: string[] = [];
  for (const name of names) {
    const stem = word(name) || 'UNNAMED';
    let chosen = stem;
    for (let count = 2; words.includes(chosen); count++) chosen = `${stem}_${count}`;
    words.push(chosen);
  }
  return words;
}

const typeFor = (largest: number): string => (largest < 256 ? 'uint8_t' : 'uint16_t');

/** Ten to a line. */
const inLines = (values: readonly number[]): string[] =>
  Array.from(
    { length: Math.ceil(values.length / 10) },
    (_, line) => `  ${values.slice(10 * line, 10 * line + 10).join(', ')},`,
  );

const figuresOf = (row: SteeringRow): string =>
  `${formatNumber(row.angleDeg, 6)} deg: beam ${formatFixed(row.beamDeg, 1)} deg, ${formatFixed(row.realisedGainDbi, 2)} dBi, ` +
  `errors ${formatFixed(row.amplitudeErrorDb, 2)} dB and ${formatFixed(row.phaseErrorDeg, 1)} deg`;

/** The table as C99. Every name starts with STEER and the array's name, so that several can be included together. */
export function cHeader(table: SteeringTable): string {
  const { name, request, channelsHz, anglesDeg, inputs, columns, rows, notes, warnings } = table;
  const upper = ['STEER', word(name).slice(0, 32).replace(/_$/, '')].filter(Boolean).join('_');
  const lower = upper.toLowerCase();
  const byBeam = (declaration: string, cell: (row: SteeringRow) => string): string[] => [
    `static const ${declaration} = {`,
    ...channelsHz.flatMap((hertz, channel) => [
      `  { /* ${comment(formatQuantity(hertz, 'frequency', 9))} */`,
      ...rows
        .slice(channel * anglesDeg.length, (channel + 1) * anglesDeg.length)
        .map((row) => `    ${cell(row)}, /* ${comment(figuresOf(row))} */`),
      '  },',
    ]),
    '};',
  ];
  const size = `[${upper}_CHANNELS][${upper}_BEAMS]`;
  const largest = Math.max(...columns.map(({ bits }) => 2 ** bits - 1));
  const words = distinctWords(columns.map(({ control }) => control.name));
  const plane =
    request.plane === 'azimuth' ? 'from +y toward +x' : `from +z toward φ = ${formatNumber(request.phiDeg)}°`;
  const controls = [
    '/* The last index of the codes. */',
    'enum {',
    ...columns.map(
      (column, index) =>
        `  ${upper}_CONTROL_${words[index]}, /* ${comment(`${column.control.name}: ${legendOf(column)}`)} */`,
    ),
    `  ${upper}_CONTROLS`,
    '};',
  ];
  const codes = byBeam(
    `${typeFor(largest)} ${lower}_codes${size}[${upper}_CONTROLS]`,
    (row) => `{${row.codes.map((code) => `${code}`.padStart(`${largest}`.length)).join(', ')}}`,
  );
  const blocks = [
    [`Steering table of ${name}, written by Etchwave.`, ...notes, ...warnings].map(
      (line) => `/* ${comment(line)} */`,
    ),
    [`#ifndef ${upper}_H`, `#define ${upper}_H`],
    ['#include <stdint.h>'],
    [`#define ${upper}_CHANNELS ${channelsHz.length}`, `#define ${upper}_BEAMS ${anglesDeg.length}`],
    [
      `static const uint32_t ${lower}_channel_khz[${upper}_CHANNELS] = {`,
      ...inLines(channelsHz.map((hertz) => Math.round(hertz / 1e3))),
      '};',
    ],
    [
      `/* In hundredths of a degree, ${comment(plane)}. */`,
      `static const int16_t ${lower}_angle_cdeg[${upper}_BEAMS] = {`,
      ...inLines(anglesDeg.map((angle) => Math.round(100 * angle))),
      '};',
    ],
    ...(inputs > 1
      ? [
          [
            '/* The port to drive, from 1. */',
            ...byBeam(`${typeFor(inputs)} ${lower}_input${size}`, (row) => `${row.input}`),
          ],
        ]
      : []),
    ...(columns.length > 0 ? [controls, codes] : []),
    ['#endif'],
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
