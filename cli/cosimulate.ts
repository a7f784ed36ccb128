import type { Range } from '../core/canvas/assess-circuit.ts';
import { type Design, isMatch } from '../core/canvas/circuit-design.ts';
import type { Assessment } from '../core/matching/assess.ts';
import { interpolate } from '../core/networks/interpolate.ts';
import { type Network, systemReference } from '../core/networks/network.ts';
import { readNetworkFile } from '../core/networks/read-network-file.ts';
import { renormalise } from '../core/networks/renormalise.ts';
import { linspace } from '../core/numerics/scalar.ts';
import { atPlace, orFault } from '../core/problems/input-error.ts';
import { contextOf } from '../core/project/boards.ts';
import { assessSolved, designField, solvedVerdict } from '../core/project/field-jobs.ts';
import { isGenerated } from '../core/project/generated.ts';
import type { Project } from '../core/project/project.ts';
import { judgedFrequencies, type Verdict } from '../core/project/verdicts.ts';
import { readBytes } from '../electron/files.ts';
import { withSolver } from './solved-designs.ts';

/** A design on its solved copper. */
export interface Cosimulated {
  readonly response: Network;
  readonly warnings: readonly string[];
  /** For a match whose band was solved. */
  readonly assessment?: Assessment;
  /** For a generated design. */
  readonly verdict?: Verdict;
}

export const frequenciesOf = ({ lowHz, highHz, points }: Range): Float64Array =>
  linspace(lowHz, highHz, lowHz === highHz ? 1 : points);

/** The frequencies that a design is judged at are solved too, whatever the range. */
export function onSolvedCopper(project: Project, design: Design, range: Range): Promise<Cosimulated> {
  const asked = frequenciesOf(range);
  const field = designField(project, design, asked);
  const ofRecipe = isGenerated(design) ? judgedFrequencies(project, design) : [];
  const judged = isMatch(design) ? contextOf(project, design).band.sweep.frequencyHz : ofRecipe;
  const isNew = (hertz: number): boolean => asked.every((other) => Math.abs(other / hertz - 1) > 1e-9);
  const frequencyHz = Float64Array.from([...asked, ...[...judged].filter(isNew)]).sort();
  return withSolver(async (solver) => {
    const copper = await solver.solve(field.problem, frequencyHz);
    return {
      response: field.respond(interpolate(copper, asked).network),
      warnings: [...solver.warnings(), ...field.warnings],
      assessment: isMatch(design) ? await solver.assess(project, design, copper) : undefined,
      verdict: solvedVerdict(project, design, copper),
    };
  });
}

/** @throws InputError where the copper lacks a frequency that the design's spec needs */
function judgedOn(
  project: Project,
  design: Design,
  copper: Network,
): Pick<Cosimulated, 'assessment' | 'verdict'> {
  return isMatch(design)
    ? { assessment: assessSolved(project, design, copper) }
    : { verdict: solvedVerdict(project, design, copper) };
}

/** @param range absent, the file's own frequencies */
export function onCopperFrom(path: string, project: Project, design: Design, range?: Range): Cosimulated {
  const file = readNetworkFile(readBytes(path), path);
  const copper = renormalise(file.network, systemReference(file.network.ports));
  return atPlace({ file: path }, () => {
    const { network, warnings } = interpolate(copper, range ? frequenciesOf(range) : copper.frequencyHz);
    const field = designField(project, design, network.frequencyHz);
    const response = field.respond(network);
    const said = [...file.warnings, ...warnings, ...field.warnings];
    const judged = orFault(() => judgedOn(project, design, copper));
    return 'fault' in judged
      ? { response, warnings: [...said, `With ${path} the spec is not judged: ${judged.fault}.`] }
      : { ...judged, response, warnings: said };
  });
}
