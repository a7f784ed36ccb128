import { limitText, meritText } from '../core/generators/merits.ts';
import { type Figures, figuresOf } from '../core/matching/figures.ts';
import type { Network } from '../core/networks/network.ts';
import { type Finding, findingText, isError } from '../core/problems/finding.ts';
import type { Verdict } from '../core/project/verdicts.ts';
import type { Report, Row } from './report.ts';

/** Errors and warnings go out as warnings, and any error makes the exit status 2. Notes are listed apart. */
export function withFindings(report: Report, findings: readonly Finding[]): Report {
  const notes = findings.filter(({ severity }) => severity === 'note').map(findingText);
  return {
    json: { ...report.json, notes },
    tables: notes.length > 0 ? [...report.tables, notes.map((note) => [`note: ${note}`])] : report.tables,
    warnings: [
      ...report.warnings,
      ...findings.filter(({ severity }) => severity !== 'note').map(findingText),
    ],
    missed: findings.some(isError),
  };
}

export function figureKeys({ reflectionDb, missDb, gainDb, noise }: Figures): Record<string, unknown> {
  return {
    worstS11Db: reflectionDb[0],
    worstS22Db: reflectionDb[1],
    missDb,
    minGainDb: gainDb?.min,
    maxGainDb: gainDb?.max,
    noiseFigureDb: noise?.centreDb,
    maxNoiseFigureDb: noise?.maxDb,
    noiseBandHz: noise && [noise.over.lowHz, noise.over.highHz],
  };
}

/** What a response alone tells. */
export function responseKeys(response: Network): Record<string, unknown> {
  const { worstS11Db, worstS22Db, minGainDb, maxGainDb } = figureKeys(figuresOf(response));
  return { worstS11Db, worstS22Db, minGainDb, maxGainDb };
}

export const meritRows = (verdict: Verdict | undefined): Row[] =>
  verdict?.merits.map((merit) => [merit.label, meritText(merit), limitText(merit)]) ?? [];

export const meritKeys = (verdict: Verdict | undefined): Record<string, unknown> =>
  verdict
    ? {
        meetsSpec: verdict.findings.length === 0,
        merits: Object.fromEntries(verdict.merits.map(({ key, value }) => [key, value])),
      }
    : {};
