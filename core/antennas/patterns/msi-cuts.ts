import { mean, sum } from '../../numerics/lists.ts';
import { amplitudeFromDb, toRadians, withinTurn } from '../../numerics/scalar.ts';
import { InputError, type SourcePlace } from '../../problems/input-error.ts';
import { quoted } from '../../text/lines.ts';
import { hertzIn, parseNumber } from '../../text/numbers.ts';
import { formatNumber } from '../../units/format.ts';
import { DIPOLE_DBI, MSI_AXES } from './msi-frame.ts';
import { numbersOfLine, type PatternFormat, type Sample, startsWithNumber } from './samples.ts';

const CUT = /^\s*"?(HORIZONTAL|VERTICAL)\b[\s:=;,"]*(\d*)[\s;,"]*$/i;
const NUMBER = /[-+−]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?/gi;
/** Levels this near count as the same. */
const SAME_DB = 0.3;

/** Decibels below the peak at each whole degree. */
function cutOf(lines: readonly string[], name: string, file: string, warnings: string[]): number[] {
  const starts = lines.flatMap((line, at) => (CUT.exec(line)?.[1].toUpperCase() === name ? [at] : []));
  if (starts.length === 0) throw new InputError(`there is no ${name} cut`, { file });
  if (starts.length > 1)
    throw new InputError(`here is a second ${name} cut; keep one antenna to a file`, {
      file,
      line: starts[1] + 1,
    });
  const place = { file, line: starts[0] + 1 };
  const points: number[][] = [];
  for (let at = place.line; at < lines.length && !/^\s*"?[a-z_]{3,}/i.test(lines[at]); at++) {
    if (/^[\s;,]*(#|!|\/\/|$)/.test(lines[at])) continue;
    const [angle, loss] = numbersOfLine(lines[at], 2, { file, line: at + 1 });
    points.push([withinTurn(angle), loss]);
  }
  const promised = Number(CUT.exec(lines[starts[0]])?.[2] || points.length);
  const closesCircle = points.length === promised + 1 && points[0][0] === points[promised][0];
  if (points.length !== promised && !closesCircle)
    throw new InputError(`the ${name} cut announces ${promised} points, but has ${points.length}`, place);
  if (points.length < 4) throw new InputError(`the ${name} cut has too few points`, place);
  const sign = sum(points.map(([, loss]) => loss)) < 0 ? -1 : 1;
  if (sign < 0) warnings.push(`The ${name} cut is negative, and is taken as gain below the peak.`);

  points.sort(([a], [b]) => a - b);
  const [first, last] = [points[0], points[points.length - 1]];
  const round = [[last[0] - 360, last[1]], ...points, [first[0] + 360, first[1]]];
  return Array.from({ length: 360 }, (_, degree) => {
    const next = round.findIndex(([angle]) => angle > degree);
    const [[a, atA], [b, atB]] = [round[next - 1], round[next]];
    return sign * (atA + ((atB - atA) * (degree - a)) / (b - a));
  });
}

/** The angle from −90° to 90° at which a cut's plane holds its peak, in front or, folded by `behind`, at the back. */
function frontPeak(
  cut: readonly number[],
  behind: (degree: number) => number,
): { peak: number; front: number } {
  const least = Math.min(...cut);
  const outward = Array.from({ length: 360 }, (_, at) => (at % 2 === 1 ? (at + 1) / 2 : -at / 2));
  const nearest = outward.find((degree) => cut[withinTurn(degree)] === least) ?? 0;
  // Rounding flattens the top of a broad beam, so its middle is taken.
  const [after, before] = [1, -1].map((way) =>
    cut.findIndex((_, by) => cut[withinTurn(nearest + way * by)] !== least),
  );
  const peak = withinTurn(nearest + Math.trunc((after - before) / 2) + 180) - 180;
  return { peak, front: Math.abs(peak) > 90 ? behind(peak) : peak };
}

/**
 * Loss over the sphere. The vertical cut, its front half blending into its back half, is corrected by the horizontal
 * one, less and less toward the zenith and the nadir. Both cuts are kept where they agree with each other.
 */
function lossFromCuts(horizontal: readonly number[], vertical: readonly number[]) {
  const azimuth = frontPeak(horizontal, (degree) => degree - 180 * Math.sign(degree));
  const down = frontPeak(vertical, (degree) => 180 * Math.sign(degree) - degree);
  // The cuts cross at the peak, unless they agree at boresight and that is the peak or one of them misses it.
  const missesPeak = Math.max(Math.min(...horizontal), Math.min(...vertical)) > SAME_DB;
  const atBoresight =
    Math.abs(horizontal[0] - vertical[0]) <= SAME_DB && (missesPeak || horizontal[0] <= SAME_DB);
  const [azimuth0, down0] = atBoresight ? [0, 0] : [azimuth.front, down.front];
  const loss = (azimuthDeg: number, downDeg: number): number => {
    const back = Math.max(0, -Math.cos(toRadians(azimuthDeg - azimuth0))) ** 2;
    const upright = (angle: number) =>
      (1 - back) * vertical[withinTurn(angle)] + back * vertical[withinTurn(180 - angle)];
    const share = Math.min(1, Math.cos(toRadians(downDeg)) / Math.max(1e-6, Math.cos(toRadians(down0))));
    return upright(downDeg) + share * (horizontal[withinTurn(azimuthDeg)] - upright(down0));
  };
  return { loss, atPeak: loss(azimuth.peak, down.front) };
}

function keyword(lines: readonly string[], name: string, file: string) {
  const pattern = new RegExp(`^\\s*"?${name}(?![a-z_])[\\s:=;,"]*(.*)`, 'i');
  const at = lines.findIndex((line) => pattern.test(line));
  const text = pattern.exec(lines[at] ?? '')?.[1].trim() ?? '';
  const place: SourcePlace = { file, line: at + 1 };
  return { text, place, numbers: (text.match(NUMBER) ?? []).flatMap((field) => parseNumber(field) ?? []) };
}

function gainOf(lines: readonly string[], file: string, warnings: string[]): number | undefined {
  const { text, numbers, place } = keyword(lines, 'GAIN', file);
  if (text === '') return undefined;
  if (numbers.length !== 1) throw new InputError(`the gain ${quoted(text)} is not one number`, place);
  if (/dBi/i.test(text)) return numbers[0];
  const dbi = numbers[0] + DIPOLE_DBI;
  const stated = /dBd/i.test(text) ? 'is in dBd' : 'is not marked dBi, so it is taken as dBd';
  warnings.push(`The gain ${stated}: ${formatNumber(numbers[0])} dBd is ${formatNumber(dbi)} dBi.`);
  return dbi;
}

/** In megahertz unless a unit is named. A band gives its middle. */
function frequencyOf(lines: readonly string[], file: string, warnings: string[]): number | undefined {
  const { text, numbers } = keyword(lines, 'FREQUENCY', file);
  const middle = mean(numbers.map(Math.abs));
  if (numbers.length > 1) warnings.push(`The frequency is taken as the middle of ${quoted(text)}.`);
  return middle > 0 ? Math.round(middle * (hertzIn(text) ?? 1e6)) : undefined;
}

export const msiCuts: PatternFormat = {
  name: 'MSI/Planet',
  recognises: (lines) => lines.some((line) => CUT.test(line)) && lines.some(startsWithNumber),
  read(lines, file) {
    const warnings = [
      'The file has only a horizontal and a vertical cut, so the pattern between them is an estimate.',
      'The file has no phase or fields. The antenna faces +z with its vertical along y, polarised vertically and with one phase.',
    ];
    const [horizontal, vertical] = ['HORIZONTAL', 'VERTICAL'].map((name) =>
      cutOf(lines, name, file, warnings),
    );
    const gainDbi = gainOf(lines, file, warnings);
    const { loss, atPeak } = lossFromCuts(horizontal, vertical);
    if (Math.abs(atPeak) > 0.5)
      warnings.push(
        `The cuts miss the stated peak by ${formatNumber(Math.abs(atPeak), 2)} dB, and are shifted to meet it.`,
      );
    const samples = Array.from({ length: 181 * 360 }, (_, at): Sample => {
      const [thetaDeg, phiDeg] = [Math.floor(at / 360), at % 360];
      const dbi = (gainDbi ?? 0) - Math.max(0, loss(-phiDeg, thetaDeg - 90) - atPeak);
      return { thetaDeg, phiDeg, field: [amplitudeFromDb(dbi), 0, 0, 0] };
    });
    const frequencyHz = frequencyOf(lines, file, warnings);
    return [
      {
        frequencyHz,
        samples,
        scale: { is: gainDbi === undefined ? 'relative' : 'gain' },
        axes: MSI_AXES,
        warnings,
      },
    ];
  },
};
