import { between, impedanceOf, mismatch } from '../../networks/reflection.ts';
import { abs, type Complex } from '../../numerics/complex.ts';
import type { Board } from '../../parts/board.ts';
import { definitionOf } from '../../parts/registry.ts';
import { InputError } from '../../problems/input-error.ts';
import { type Bench, createBench } from '../bench.ts';
import { seenFrom } from '../chain.ts';
import { matchContext } from '../context.ts';
import { insertElement, newElement, replaceElement } from '../edit-ladder.ts';
import { isIdeal } from '../element.ts';
import { elementsOf, type Ladders, ladderElements, type MatchDesign, withLadders } from '../match-design.ts';
import { spansOf } from '../rungs.ts';
import { leadOf } from '../scaffold.ts';
import { bandSweep, tuningPoints } from '../site.ts';
import { trajectoryOf } from '../trajectory.ts';
import { untangled } from '../untangle.ts';
import { type Variable, variablesOf } from './knobs.ts';
import { minimise, settle } from './refine.ts';

/** Against it, a junction model that is a little out of its best range is the lesser harm. */
const MATCH_WEIGHT = 10;

/** What each port of each device sees. A lossless network is the same as another if it presents the same. */
function presented(bench: Bench, ladders: Ladders): Complex[] {
  const chain = bench.chain(ladders);
  return chain.devices.flatMap(({ network }, k) => [
    ...seenFrom(chain, 2 * k + 1, 'source'),
    ...(network.ports > 1 ? seenFrom(chain, 2 * k + 2, 'load') : []),
  ]);
}

/**
 * Every ideal part replaced by its nearest real one. Line goes between chips, so that each has pads of its own, and
 * between a last branch and the connector's ground pads.
 */
function realised(design: MatchDesign, centre: Bench): MatchDesign {
  const { site } = centre;
  const arcs = spansOf(design, centre.subject.ladders.length).flatMap((_, span) =>
    trajectoryOf(centre, design, { span, direction: 'outward' }),
  );
  const real = elementsOf(design).reduce((partly, element) => {
    const before = arcs.find(({ rung }) => rung?.element === element)?.points[0];
    const levelOhm = before ? abs(impedanceOf(before)) : 0;
    const part = definitionOf(element.kind).realise?.(element.params, site, levelOhm);
    if (!part) return partly;
    const changed = { ...element, ...part, bounds: undefined };
    const keepsName = definitionOf(part.kind).prefix === definitionOf(element.kind).prefix;
    return replaceElement(partly, keepsName ? changed : newElement(partly, changed), element.id);
  }, design);

  const { params, ...lead } = leadOf(site);
  const lengthM = [
    site.board.process.minTrackM,
    Math.max(2 * Number(params.lengthM), site.wavelengthM / 30),
  ] as const;
  const spacer = { ...lead, params, locked: undefined, bounds: { lengthM } };
  const isChip = (kind: string): boolean => 'size' in definitionOf(kind).fields;
  return (['input', 'output'] as const).reduce(
    (spaced, name) =>
      design[name].reduceRight((grown, element, index) => {
        const [here, next] = [real[name][index], real[name].at(index + 1)];
        const wasIdeal = isIdeal(element) || (next !== undefined && isIdeal(design[name][index + 1]));
        const isCrowded = next ? isChip(here.kind) && isChip(next.kind) : here.connection !== 'series';
        if (!wasIdeal || here.connection === 'chained' || !isCrowded) return grown;
        const lead = newElement(grown, spacer);
        return insertElement(grown, { name, index: index + 1 }, lead);
      }, spaced),
    real,
  );
}

/**
 * Turns ideal parts into lines and chips, and retunes all unlocked parts until the copper, with its junctions, pads
 * and vias, presents to the devices what the ideal network did.
 * @returns the design, and the largest reflection between what it presents and what it should
 * @throws InputError where nothing is ideal
 */
export function intoCopper(design: MatchDesign, board: Board): { design: MatchDesign; miss: number } {
  if (!elementsOf(design).some(isIdeal))
    throw new InputError(`${design.name} has no ideal parts: it is all copper.`);
  const { site, centre } = matchContext(board, design);
  const bench = createBench(design, site, bandSweep(board, design.band, tuningPoints(design.band)));
  const wanted = presented(bench, design);
  const real = realised(design, centre);
  const first = presented(bench, real);
  const missesOf = (ladders: Ladders, share = 1): Complex[] =>
    presented(bench, ladders).map((seen, k) => mismatch(seen, between(first[k], wanted[k], share)));
  const retune = (ladders: Ladders, free: readonly Variable[], share = 1): Ladders =>
    minimise(
      (tried) => missesOf(tried, share).flatMap(({ re, im }) => [MATCH_WEIGHT * re, MATCH_WEIGHT * im]),
      ladders,
      free,
      site,
    );

  const variables = variablesOf(ladderElements(real), site);
  // Small steps toward the goal keep it the same network, where a leap could land on quite another.
  const near = [0.25, 0.5, 0.75, 1].reduce<Ladders>(
    (ladders, share) => retune(ladders, variables, share),
    real,
  );
  const tuned = settle(near, variables, retune);
  return {
    design: untangled(withLadders(real, tuned), site).design,
    miss: Math.max(...missesOf(tuned).map(abs)),
  };
}
