import { entry } from '../../networks/network.ts';
import { abs } from '../../numerics/complex.ts';
import { type Board, componentOn } from '../../parts/board.ts';
import type { Site } from '../../parts/define-element.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatBand } from '../../units/format.ts';
import { type Bench, createBench } from '../bench.ts';
import { seenFrom } from '../chain.ts';
import { checkBand } from '../check-band.ts';
import { BAND_POINTS } from '../context.ts';
import type { Ladder } from '../element.ts';
import { noiseFault } from '../findings/noise-findings.ts';
import { withViasInData } from '../ground-vias.ts';
import { type MatchDesign, stageComponentIds, withLadders } from '../match-design.ts';
import { assemble, renumber, scaffoldFor } from '../scaffold.ts';
import { bandSweep, siteOf, tuningPoints } from '../site.ts';
import { benchesOn } from '../tolerance/variations.ts';
import { refine } from '../tuning/refine.ts';
import { untangled } from '../untangle.ts';
import { bodeFanoLimitDb } from './bode-fano.ts';
import { NO_LADDERS } from './damped-device.ts';
import { type Candidate, type Jury, lengthOf, rate, spanCost, USEFUL_MARGIN_DB } from './ranking.ts';
import { type SpanCandidate, searchSpan } from './span-search.ts';
import { idealGainsDb, type Stage, spanTasks } from './span-tasks.ts';
import { type Stabiliser, stabilisersFor } from './stabilise.ts';
import { NO_NETWORK, topologiesFor } from './topologies.ts';

export interface SynthesisOptions {
  /** Also finish the best board of every family, however poor. */
  readonly everyFamily?: boolean;
  /** The label of the first device's stabiliser, in place of the cheapest. */
  readonly stabiliser?: string;
}

export interface Synthesis {
  /** Best first. */
  readonly candidates: readonly Candidate[];
  /** For each device: what would make it stable, and what the candidates use. */
  readonly stabilisers: readonly { readonly offered: readonly Stabiliser[]; readonly used?: Stabiliser }[];
  /** For each connector: the best return loss that its side of the device allows, where that is known. */
  readonly limitsDb: readonly (number | undefined)[];
}

/** Whole boards that are tuned and ranked. */
const FINALISTS = 16;

/** A span that has margin and is shorter than this ends the search before its last resorts, in metres. */
const SHORT_ENOUGH = 50e-3;

/** Of the time, roughly. */
const SEARCH_SHARE = 0.55;

/** @throws InputError where no network can do what is asked */
function checkBrief(design: MatchDesign, site: Site): void {
  const { band, spec, componentId } = design;
  const devices = stageComponentIds(design).map((id) => componentOn(site.board, id));
  checkBand(devices, band);
  const gap = noiseFault(devices, band, spec);
  if (gap)
    throw new InputError(`${gap}, so the match cannot aim for noise. Bring noise data, or aim for gain.`);
  const { network } = bandSweep(site.board, band, BAND_POINTS).data(componentId);
  if (network.ports === 1 && network.frequencyHz.some((_, point) => abs(entry(network, point, 0, 0)) >= 1)) {
    throw new InputError(
      `Within ${formatBand(band.lowHz, band.highHz)}, ${devices[0].name} reflects all that it gets, or more, so no network can match it. Check its data and calibration.`,
    );
  }
}

/** Every way to take one of each list. */
const combinations = <Item>(lists: readonly (readonly Item[])[]): Item[][] =>
  lists.reduce<Item[][]>((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]]);

/** The best few of each span in every combination, and if asked the best of each family, from lists that are sorted. */
function finalists(
  found: readonly SpanCandidate[][],
  everyFamily: boolean,
  specDb: number,
): SpanCandidate[][] {
  const best = combinations(
    found.map((list) => list.slice(0, Math.max(2, Math.floor(FINALISTS ** (1 / found.length))))),
  );
  const families = new Set(everyFamily ? found.flat().map(({ family }) => family) : []);
  families.delete(NO_NETWORK);
  const kin = [...families].map((name) =>
    found.map(
      (list) =>
        list.find(
          ({ family, returnLossDb }) => family === name || (family === NO_NETWORK && returnLossDb >= specDb),
        ) ?? list[0],
    ),
  );
  return [...best.slice(0, 2 * FINALISTS), ...kin];
}

/**
 * Designs whole boards: bias, stabilising resistors where a device needs them, and every matching network. Each span
 * is searched by itself, the best are tuned together, and all are judged by simulating their copper.
 * @param report is told the share of the work that is done
 * @throws InputError where the band is outside the data, or the aim cannot be met or a device made stable
 */
export function synthesise(
  brief: MatchDesign,
  board: Board,
  { everyFamily = false, stabiliser }: SynthesisOptions = {},
  report: (share: number) => void = () => {},
): Synthesis {
  const { band, spec } = brief;
  const site = siteOf(board, band);
  checkBrief(brief, site);
  const scaffold = scaffoldFor(brief, site);
  const { bias } = scaffold;
  const ids = stageComponentIds(brief);
  const benchOn = (points: number, componentId = brief.componentId, on = board): Bench =>
    createBench({ componentId, bias }, site, bandSweep(on, band, points));

  const stabilisers = ids.map((componentId, k) => {
    const offered = stabilisersFor({ componentId, bias, band, spec }, site);
    return { offered, used: offered.find(({ label }) => k === 0 && label === stabiliser) ?? offered.at(0) };
  });
  const stagesOn = (points: number): Stage[] =>
    ids.map((id, k) => {
      const { input, output } = stabilisers[k].used?.ladders ?? NO_LADDERS;
      const own = (ladder: Ladder): Ladder =>
        ladder.map((element) => ({ ...element, id: `${k} ${element.id}` }));
      return { bench: benchOn(points, id), damping: { input: own(input), output: own(output) } };
    });

  const points = tuningPoints(band);
  const tasks = spanTasks(stagesOn(points > 5 ? 5 : 3), scaffold.stages, spec);
  const found = tasks.map((task, span) => {
    const topologies = topologiesFor(span, brief.parts, site);
    const list: SpanCandidate[] = [];
    for (const [index, topology] of topologies.entries()) {
      report((SEARCH_SHARE * (span + index / topologies.length)) / tasks.length);
      const isEnough = list.some(
        ({ returnLossDb, ladder }) =>
          returnLossDb >= spec.returnLossDb + USEFUL_MARGIN_DB && lengthOf(ladder, site) < SHORT_ENOUGH,
      );
      if (!(topology.lastResort && isEnough))
        list.push(...searchSpan(task, scaffold.frame(span, topology.passesDc), topology));
    }
    return list.sort((a, b) => spanCost(a, site, spec.returnLossDb) - spanCost(b, site, spec.returnLossDb));
  });

  const otherBoard = withViasInData(board, ids);
  const jury: Jury = {
    nominal: benchOn(BAND_POINTS),
    tuning: benchOn(points),
    strayed: benchesOn(brief.componentId, site, band, points),
    goal: {
      spec,
      idealGainDb: idealGainsDb(stagesOn(points), spec),
      otherReading: otherBoard && benchOn(points, brief.componentId, otherBoard),
    },
  };
  const chosen = finalists(found, everyFamily, spec.returnLossDb);
  const candidates = chosen
    .map((spans, index) => {
      report(SEARCH_SHARE + ((1 - SEARCH_SHARE) * index) / chosen.length);
      const start = assemble(
        brief,
        scaffold,
        spans.map(({ ladder }) => ladder),
      );
      const tuned = refine(
        jury.tuning,
        start,
        spans.flatMap(({ variables }) => variables),
        jury.goal,
      );
      return rate(untangled(renumber(withLadders(start, tuned)), site), spans, jury);
    })
    .sort((a, b) => a.cost - b.cost)
    .filter(
      ({ families }, index, all) => all.findIndex((other) => `${other.families}` === `${families}`) === index,
    );

  const chain = jury.tuning.chain(candidates[0].design);
  const ends = [seenFrom(chain, 1, 'load'), seenFrom(chain, 2 * ids.length, 'source')];
  const limitsDb = jury.tuning.subject.ladders.map((_, port) =>
    [spec.source, spec.load][port] ? undefined : bodeFanoLimitDb(jury.tuning.sweep.frequencyHz, ends[port]),
  );
  return { candidates, stabilisers, limitsDb };
}
