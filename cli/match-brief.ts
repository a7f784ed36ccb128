import { existsSync } from 'node:fs';
import { type LibraryPart, portCount } from '../core/components/component.ts';
import { libraryParts } from '../core/library/parts.ts';
import { addStage } from '../core/matching/edit-ladder.ts';
import { type Band, centreOf, type MatchDesign } from '../core/matching/match-design.ts';
import { siteOf } from '../core/matching/site.ts';
import { SYSTEM_OHM } from '../core/networks/network.ts';
import { InputError } from '../core/problems/input-error.ts';
import { boardOf } from '../core/project/boards.ts';
import { adopt } from '../core/project/edits.ts';
import { typedLoad } from '../core/project/loads.ts';
import { newMatch } from '../core/project/matches.ts';
import { emptyProject, type Project } from '../core/project/project.ts';
import { parseImpedance } from '../core/units/impedance.ts';
import { type DeviceFlags, deviceFromFlags } from './device-flags.ts';
import { readLibrary } from './files.ts';
import { bandFlag } from './flags.ts';
import { type SpecFlags, specFromFlags } from './spec-flags.ts';
import { type BoardOptions, boardFromFlags } from './substrate-flags.ts';

export interface BriefFlags extends BoardOptions, DeviceFlags, SpecFlags {
  readonly band: string;
  readonly stage?: readonly string[];
  readonly parts?: MatchDesign['parts'];
  readonly feed?: MatchDesign['bias']['feed'];
  readonly library?: string;
}

/** Digits, signs, j and the signs of a unit or an angle, and nothing else. */
const LOOKS_LIKE_IMPEDANCE = /^(?=.*\d)[-+−\d.,\sj<∠°Ω]+(ohms?)?$/i;

function subjectFrom(
  device: string,
  flags: DeviceFlags,
  library: readonly LibraryPart[],
  band: Band,
): { part: LibraryPart; warnings: string[] } {
  if (existsSync(device) || !LOOKS_LIKE_IMPEDANCE.test(device))
    return deviceFromFlags(device, flags, library);
  return {
    part: typedLoad(parseImpedance(device, SYSTEM_OHM), centreOf(band)),
    warnings: [
      `${device} is taken to be a resistor with one inductor or capacitor in series, at the centre of the band.`,
    ],
  };
}

/** The bare board that is to be matched, and a project with its substrate and its devices. */
export function briefFromFlags(
  device: string,
  flags: BriefFlags,
): { project: Project; brief: MatchDesign; warnings: string[] } {
  const library = readLibrary(flags.library);
  const parts = [...libraryParts, ...library.parts];
  const band = bandFlag('--band', flags.band);
  const spec = specFromFlags(flags);
  const { substrate, warnings: substrateWarnings } = boardFromFlags(flags, library.substrates);
  const first = subjectFrom(device, flags, parts, band);
  const later = (flags.stage ?? []).map((stage) => deviceFromFlags(stage, {}, parts));
  const onePort = [first, ...later].find(({ part }) => portCount(part) === 1);
  const needsTwoPorts =
    later.length > 0 ||
    spec.source?.is === 'noise' ||
    (spec.load ?? spec.minGainDb ?? spec.maxNoiseFigureDb) !== undefined;
  if (onePort && needsTwoPorts)
    throw new InputError(
      `${onePort.part.name} is a one-port, so stages, --load, gain and noise do not apply`,
    );

  const withSubstrate = adopt(emptyProject(first.part.name), 'substrates', substrate);
  let { project, id } = adopt(withSubstrate.project, 'components', first.part);
  const bare = newMatch(project, id, withSubstrate.id, band);
  let brief: MatchDesign = { ...bare, spec, parts: flags.parts, bias: { ...bare.bias, feed: flags.feed } };
  for (const { part } of later) {
    ({ project, id } = adopt(project, 'components', part));
    brief = addStage(brief, id, siteOf(boardOf(project, brief), band));
  }
  const warnings = [...substrateWarnings, ...[first, ...later].flatMap((each) => each.warnings)];
  return { project, brief, warnings };
}
