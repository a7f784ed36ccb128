// What `import { … } from 'etchwave'` gives. Bad input throws an Error whose name is "InputError".
import { analyseArray } from '../core/antennas/analyse-array.ts';
import { directionOf } from '../core/antennas/vectors.ts';
import type { Figure } from '../core/chains/budget.ts';
import { isChain } from '../core/chains/chain-spec.ts';
import { importPart } from '../core/library/import-part.ts';
import { findSubstrate } from '../core/library/laminates.ts';
import { libraryParts } from '../core/library/parts.ts';
import { matchSchema } from '../core/matching/match-design.ts';
import { synthesise } from '../core/matching/synthesis/synthesise.ts';
import { bandSchema } from '../core/networks/band.ts';
import type { Network as Swept } from '../core/networks/network.ts';
import { readNetworkFile } from '../core/networks/read-network-file.ts';
import { complexPairs } from '../core/numerics/complex.ts';
import { InputError } from '../core/problems/input-error.ts';
import { linkedTo } from '../core/project/arrays.ts';
import { boardOf } from '../core/project/boards.ts';
import { build, responseOver } from '../core/project/builds.ts';
import { chainView, linkView } from '../core/project/chains.ts';
import { adopt, withItem } from '../core/project/edits.ts';
import { exampleProject, examples } from '../core/project/examples.ts';
import { newMatch } from '../core/project/matches.ts';
import { fabricationOf } from '../core/project/outputs.ts';
import { emptyProject } from '../core/project/project.ts';
import { readProjectFile, writeProjectFile } from '../core/project/project-file.ts';
import { generateToSpec } from '../core/project/to-spec.ts';
import { designReport } from '../core/report/report.ts';
import { lengthUnits } from '../core/units/lengths.ts';
import { chosen, handleFor, heldBy, topicOf } from './projects.ts';
import type {
  Band,
  Budget,
  Complex,
  File,
  Finding,
  GenerateRequest,
  Link,
  MatchRequest,
  Network,
  Pattern,
  Project,
  Report,
  ReportRequest,
} from './types.ts';

export type * from './types.ts';

const plain = (findings: readonly Finding[]): Finding[] =>
  findings.map(({ severity, message }) => ({ severity, message }));

function networkOf({ ports, frequencyHz, reference, s }: Swept): Network {
  const rowAt = (row: number): Complex[] => complexPairs(s.subarray(2 * ports * row, 2 * ports * (row + 1)));
  return {
    frequencyHz: [...frequencyHz],
    referenceOhm: reference.map(({ re, im }) => [re, im]),
    s: Array.from(frequencyHz, (_, point) => reference.map((_port, row) => rowAt(point * ports + row))),
  };
}

function checked(band: Band): Band {
  const { lowHz, highHz } = band;
  if (bandSchema.safeParse({ lowHz, highHz }).success) return { lowHz, highHz };
  throw new InputError('a band has lowHz and highHz, in that order, from 1 kHz to 1000 GHz');
}

/** Touchstone and the other formats of network data, with S referred as the file refers it. */
export function readNetwork({ name, bytes }: File): { network: Network; warnings: string[] } {
  const { network, warnings } = readNetworkFile(bytes, name);
  return { network: networkOf(network), warnings: [...warnings] };
}

export function openProject({ name, bytes }: File): Project {
  return handleFor(readProjectFile(bytes, name));
}

/** The bytes of its `.etchwave` file. */
export function saveProject(project: Project): Uint8Array {
  return writeProjectFile(heldBy(project));
}

/** One of those that `etchwave example` lists. */
export function example(name: string): Project {
  const found = examples.find((each) => each.name === name);
  if (!found)
    throw new InputError(
      `there is no example “${name}”; there are ${examples.map((each) => each.name).join(', ')}`,
    );
  return handleFor(exampleProject(found));
}

/** A project with the best match that was found. `simulate` tells whether it meets its spec. */
export function match({ device, band, substrate, returnLossDb }: MatchRequest): Project {
  const laminate = findSubstrate(substrate);
  const shipped = libraryParts.map((part) => ({ id: part.name, name: part.name, part }));
  const { part, warnings } =
    typeof device === 'string'
      ? { part: chosen(shipped, device, 'part', 'library').part, warnings: [] }
      : importPart(device.bytes, device.name, libraryParts);
  const start = adopt(emptyProject(part.name), 'substrates', laminate.substrate);
  const { project, id } = adopt(start.project, 'components', part);
  const bare = newMatch(project, id, start.id, checked(band));
  const brief = returnLossDb === undefined ? bare : { ...bare, spec: { ...bare.spec, returnLossDb } };
  if (!matchSchema.safeParse(brief).success)
    throw new InputError(`a return loss of ${returnLossDb} dB is out of range`);
  const [{ design }] = synthesise(brief, boardOf(project, brief)).candidates;
  return handleFor(withItem(project, 'designs', design), [...laminate.warnings, ...warnings]);
}

/** A project with a generated design. One that would miss its spec or a design rule is refused. */
export function generate({ kind, frequencyHz, substrate, choices }: GenerateRequest): Project {
  checked({ lowHz: frequencyHz, highHz: frequencyHz });
  const laminate = findSubstrate(substrate);
  const start = adopt(emptyProject(kind), 'substrates', laminate.substrate);
  const { project, shortfall } = generateToSpec(start.project, {
    kind,
    substrateId: start.id,
    frequencyHz,
    choices,
  });
  if (shortfall) throw new InputError(shortfall);
  return handleFor(project, laminate.warnings);
}

const MOST_POINTS = 100_001;

/** A design's S-parameters by its circuit model, referred to 50 Ω. Unless told, it takes 101 points over its band. */
export function simulate(
  project: Project,
  { design: name, band, points = 101 }: { design?: string; band?: Band; points?: number } = {},
): { network: Network; findings: Finding[] } {
  const held = heldBy(project);
  const design = chosen(held.designs, name, 'design');
  if (!(Number.isInteger(points) && points >= 1 && points <= MOST_POINTS))
    throw new InputError(`points must be a whole number from 1 to ${MOST_POINTS}`);
  const range = checked(band ?? design.band);
  const { response, findings } = responseOver(held, design, {
    ...range,
    points: range.lowHz < range.highHz ? points : 1,
  });
  return { network: networkOf(response), findings: plain(findings) };
}

/** A design's fabrication files, as the project's settings ask for them. */
export function fabricate(
  project: Project,
  { design: name }: { design?: string } = {},
): { files: File[]; findings: Finding[] } {
  const held = heldBy(project);
  const design = chosen(held.designs, name, 'design');
  const built = build(held, design);
  const { files, findings } = fabricationOf(held, design, built.layout);
  return {
    files: files.map((file) => ({ name: file.name, bytes: file.bytes })),
    findings: plain([...built.findings, ...findings]),
  };
}

export function pattern(project: Project, { array: name }: { array?: string } = {}): Pattern {
  const held = heldBy(project);
  const array = chosen(held.arrays, name, 'array');
  const { directivityDbi, gainDbi, realisedGainDbi, beam, cut, weights, warnings, field } = analyseArray(
    array,
    linkedTo(held, array),
  );
  return {
    directivityDbi,
    gainDbi,
    realisedGainDbi,
    beam: { thetaDeg: beam.thetaDeg, phiDeg: beam.phiDeg },
    beamwidthDeg: cut.halfPowerDeg && cut.halfPowerDeg[1] - cut.halfPowerDeg[0],
    sidelobeDb: cut.sidelobeDb,
    weights: complexPairs(weights),
    warnings,
    realisedGainDbiAt: (thetaDeg, phiDeg) =>
      field.dbi(field.power(directionOf(thetaDeg, phiDeg))) + realisedGainDbi - directivityDbi,
  };
}

export function budget(project: Project, { chain: name }: { chain?: string } = {}): Budget {
  const held = heldBy(project);
  const view = chainView(held, chosen(held.chains.filter(isChain), name, 'chain'));
  const { totals } = view.budget;
  const known = ({ value, isKnown }: Figure): number | null => (isKnown ? value : null);
  return {
    gainDb: totals.gainDb,
    outputDbm: totals.outputDbm,
    noiseFigureDb: known(totals.noiseFigureDb),
    noiseTemperatureK: known(totals.noiseTemperatureK),
    iip3Dbm: known(totals.iip3Dbm),
    inputP1dbDbm: known(totals.inputP1dbDbm),
    findings: plain(view.findings),
  };
}

export function link(project: Project, { link: name }: { link?: string } = {}): Link {
  const held = heldBy(project);
  const links = held.chains.filter((item) => item.kind === 'link');
  const { eirpDbm, receivedDbm, rateMbps, rangeM, findings } = linkView(held, chosen(links, name, 'link'));
  return { eirpDbm, receivedDbm, rateMbps, rangeM, findings: plain(findings) };
}

/** A design report of the whole project, or of one item. What cannot be worked out is in it with the reason. */
export function report(project: Project, request: ReportRequest = {}): Report {
  const held = heldBy(project);
  const { lengths = 'mm' } = request;
  if (!Object.hasOwn(lengthUnits, lengths))
    throw new InputError(`lengths are in mm or mil, not “${lengths}”`);
  const { title, html, items, specsMet, specsMissed, misses } = designReport(held, {
    topic: topicOf(held, request),
    lengths,
  });
  return { title, html, items, specsMet, specsMissed, misses };
}
