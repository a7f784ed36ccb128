import type { Design } from '../canvas/circuit-design.ts';
import { type DesignField, fieldOf } from '../cosimulation/design-field.ts';
import { solvedBoard } from '../cosimulation/solved-chain.ts';
import type { FieldProblem } from '../field/problem.ts';
import { type Assessment, assess } from '../matching/assess.ts';
import type { MatchDesign } from '../matching/match-design.ts';
import { interpolate } from '../networks/interpolate.ts';
import type { Network } from '../networks/network.ts';
import { contextOf } from './boards.ts';
import { build } from './builds.ts';
import { designBoard } from './circuits.ts';
import { isGenerated } from './generated.ts';
import type { Project } from './project.ts';
import { solvedSpecimen, specimenOf, type Verdict, verdictOn } from './verdicts.ts';

/**
 * The copper that a design exports, as a problem for the field solver, and what joins it.
 * @throws InputError where the design cannot be built, has no port or no copper, or lacks data for the frequencies
 */
export function designField(project: Project, design: Design, frequencyHz: ArrayLike<number>): DesignField {
  const board = designBoard(project, design);
  return fieldOf(build(project, design), board, Float64Array.from(frequencyHz), design.field?.mesh);
}

/** Gives the copper's S-parameters at those frequencies. To cancel, let it reject. */
export type SolveCopper = (problem: FieldProblem, frequencyHz: Float64Array) => Promise<Network>;

/**
 * A match judged by its solved copper, and not by its circuit model.
 * @param copper over at least the band
 * @param wide the same over all of the devices' data, for stability; absent, the model tells that outside the band
 */
export function assessSolved(
  project: Project,
  design: MatchDesign,
  copper: Network,
  wide?: Network,
): Assessment {
  const context = contextOf(project, design);
  const { frequencyHz } = context.band.sweep;
  const field = designField(project, design, frequencyHz);
  const solved = solvedBoard(design, field, interpolate(copper, frequencyHz).network);
  return assess(design, context, { ...solved, whole: wide && solvedBoard(design, field, wide).chain });
}

/**
 * A generated design judged by its solved copper. Any other circuit has no spec.
 * @param copper over at least `judgedFrequencies`
 */
export function solvedVerdict(project: Project, design: Design, copper: Network): Verdict | undefined {
  if (!isGenerated(design)) return undefined;
  const built = build(project, design);
  const modelled = built.verdict && specimenOf(project, design, built.netlist);
  return modelled && verdictOn(design, solvedSpecimen(modelled, built, copper));
}
