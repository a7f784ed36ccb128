import { amplitudeFromDb } from '../../numerics/scalar.ts';
import { InputError, type SourcePlace } from '../../problems/input-error.ts';
import { parseNumber } from '../../text/numbers.ts';
import {
  NO_PHASE,
  numbersOfLine,
  type PatternFormat,
  phasor,
  type Run,
  type Sample,
  startsWithNumber,
} from './samples.ts';

interface Listing {
  readonly frequencyHz?: number;
  /** The column heads. */
  readonly head: string;
  readonly rows: { readonly text: string; readonly place: SourcePlace }[];
}

/** Column heads are never more lines than this. */
const HEAD_LINES = 10;

/** The tables that follow each title, with the frequency last stated, in megahertz. */
function listings(lines: readonly string[], file: string, title: RegExp, frequency: RegExp): Listing[] {
  const found: Listing[] = [];
  let frequencyHz: number | undefined;
  for (let at = 0; at < lines.length; at++) {
    const megahertz = parseNumber(frequency.exec(lines[at])?.[1] ?? '');
    if (megahertz !== undefined && megahertz > 0) frequencyHz = Math.round(megahertz * 1e6);
    if (!title.test(lines[at])) continue;
    const headLength = lines.slice(at, at + 2 * HEAD_LINES).findIndex(startsWithNumber);
    if (headLength < 0) continue;
    const listing: Listing = { frequencyHz, head: lines.slice(at, at + headLength).join(' '), rows: [] };
    for (at += headLength; at < lines.length; at++) {
      if (startsWithNumber(lines[at])) listing.rows.push({ text: lines[at], place: { file, line: at + 1 } });
      else if (lines[at].trim() !== '') break;
    }
    found.push(listing);
    at--;
  }
  return found;
}

/** The total gain sets the size. The fields, whose scale depends on the source and the range, give polarisation and phase. */
function necSample(text: string, place: SourcePlace): Sample {
  // Fortran lets a minus sign touch the number before it.
  const spaced = text.replace(/LINEAR|RIGHT|LEFT/i, ' ').replace(/(?<=\d)-(?=\d+\.)/g, ' -');
  const [thetaDeg, phiDeg, , , totalDb, , , eTheta, thetaPhase, ePhi, phiPhase] = numbersOfLine(
    spaced,
    11,
    place,
  );
  const factor = amplitudeFromDb(totalDb) / (Math.hypot(eTheta, ePhi) || 1);
  return {
    thetaDeg,
    phiDeg,
    field: [...phasor(eTheta * factor, thetaPhase), ...phasor(ePhi * factor, phiPhase)],
  };
}

export const necOutput: PatternFormat = {
  name: 'NEC-2',
  recognises: (lines) =>
    lines.some((line) => /NUMERICAL ELECTROMAGNETICS? CODE|- RADIATION PATTERNS -/i.test(line)),
  read(lines, file) {
    const found = listings(lines, file, /- RADIATION PATTERNS -/i, /FREQUENCY\s*[:=]\s*(\S+)\s*MHZ/i);
    if (found.length === 0)
      throw new InputError('this NEC output has no radiation pattern; add an RP card', { file });
    return found.map(
      ({ frequencyHz, head, rows }): Run => ({
        frequencyHz,
        samples: rows.map(({ text, place }) => necSample(text, place)),
        scale: { is: 'gain' },
        warnings: /DIRECTIVE/i.test(head)
          ? ['The file gives directive gain, so losses are not counted.']
          : [],
      }),
    );
  },
};

export const mininecOutput: PatternFormat = {
  name: 'MININEC',
  recognises: (lines) =>
    lines.some((line) => /MINI-NUMERICAL ELECTROMAGNETICS|\*\s+PATTERN DATA\s+\*/i.test(line)),
  read(lines, file) {
    const found = listings(lines, file, /\*\s+PATTERN DATA\s+\*/i, /FREQUENCY \(MHZ\)\s*[:?]\s*(\S+)/i);
    const inDb = found.filter(({ head }) => /\(DB\)/i.test(head));
    if (inDb.length === 0) throw new InputError('this MININEC output has no far field in dBi', { file });
    return inDb.map(
      ({ frequencyHz, rows }): Run => ({
        frequencyHz,
        samples: rows.map(({ text, place }) => {
          const [thetaDeg, phiDeg, vertical, horizontal] = numbersOfLine(text, 5, place);
          return { thetaDeg, phiDeg, field: [amplitudeFromDb(vertical), 0, amplitudeFromDb(horizontal), 0] };
        }),
        scale: { is: 'gain' },
        warnings: [NO_PHASE],
      }),
    );
  },
};
