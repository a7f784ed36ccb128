import { type Design, isMatch } from '../../core/canvas/circuit-design.ts';
import { isChain } from '../../core/chains/chain-spec.ts';
import { bySeverity, type Finding, isError } from '../../core/problems/finding.ts';
import { findItem } from '../../core/project/edits.ts';
import type { Project } from '../../core/project/project.ts';
import { type ArrayAnswer, isFor, useArrayAnswers } from './array-results.ts';
import { builtOf, etchingOf } from './builds.ts';
import { type ChainAnswer, useChainAnswers } from './chains.ts';
import { type CircuitAnswer, useCircuitAnswers } from './circuits.ts';
import { type FieldAnswer, isCurrent, useFieldAnswers } from './field-solves.ts';
import { useWorkspace, type View } from './workspace.ts';

interface Problem extends Finding {
  readonly subject: string;
  readonly view: View;
}

type CircuitAnswers = Readonly<Record<string, CircuitAnswer | undefined>>;

/** While a circuit is being worked out again, its last findings stand. */
function findingsOf(project: Project, design: Design, answers: CircuitAnswers): readonly Finding[] {
  const answer = answers[design.id];
  const { fault, findings = [] }: { fault?: string; findings?: readonly Finding[] } = isMatch(design)
    ? builtOf(project, design)
    : { fault: answer?.fault, findings: answer?.view?.findings };
  return fault === undefined ? findings : [{ severity: 'error', message: fault }];
}

/** The artwork is only worked out, and so only judged, for the design whose export is in view. */
function designProblems(project: Project, shown: View, answers: CircuitAnswers): Problem[] {
  return project.designs.flatMap((design) => {
    const isExported = shown.is === 'designs' && shown.tab === 'export' && shown.id === design.id;
    const built = isExported ? builtOf(project, design) : undefined;
    const etching = built && 'layout' in built ? etchingOf(project, design, built.layout).findings : [];
    const about =
      (view: View) =>
      (finding: Finding): Problem => ({ ...finding, subject: design.name, view });
    return [
      ...findingsOf(project, design, answers).map(about({ is: 'designs', id: design.id })),
      ...etching.map(about(shown)),
    ];
  });
}

/** What the solved copper adds, for designs that have not changed since. */
function fieldProblems(
  project: Project,
  answers: Readonly<Record<string, FieldAnswer | undefined>>,
): Problem[] {
  return project.designs.flatMap((design) => {
    const answer = answers[design.id];
    const findings = (answer && isCurrent(answer, project, design) && answer.view?.solved?.findings) || [];
    const view = { is: 'designs', id: design.id, tab: 'field' } as const;
    return findings.map((finding) => ({ ...finding, subject: design.name, view }));
  });
}

function arrayProblems(
  project: Project,
  answers: Readonly<Record<string, ArrayAnswer | undefined>>,
): Problem[] {
  return project.arrays.flatMap((array): Problem[] => {
    const answer = answers[array.id];
    if (!answer || !isFor(answer, project, array)) return [];
    const about = { subject: array.name, view: { is: 'arrays', id: array.id } as const };
    if (answer.fault) return [{ ...about, severity: 'error', message: answer.fault }];
    return (answer.view?.warnings ?? []).map((message) => ({ ...about, severity: 'warning', message }));
  });
}

/** Those of the chain or the link in view, which is the one that is kept up to date. */
function chainProblems(
  project: Project,
  view: View,
  answers: Readonly<Record<string, ChainAnswer | undefined>>,
): Problem[] {
  const item = view.is === 'chains' ? findItem(project, 'chains', view.id) : undefined;
  const answer = item && answers[item.id];
  if (!answer || (isChain(item) && item.stages.length === 0)) return [];
  const findings: readonly Finding[] = answer.fault
    ? [{ severity: 'error', message: answer.fault }]
    : ((answer.chain ?? answer.link)?.findings ?? []);
  return findings.map((finding) => ({ ...finding, subject: item.name, view }));
}

const idOf = (view: View): string | undefined => ('id' in view ? `${view.is} ${view.id}` : undefined);

/** Errors come first, and then whatever concerns the thing in view. A drag is judged when it ends. */
export function useProblems(): Problem[] {
  const project = useWorkspace(({ history }) => history.present);
  const shown = useWorkspace(({ view }) => view);
  const rank = (problem: Problem): number =>
    (isError(problem) ? 0 : 2) + (idOf(problem.view) === idOf(shown) ? 0 : 1);
  return [
    ...chainProblems(project, shown, useChainAnswers()),
    ...designProblems(project, shown, useCircuitAnswers()),
    ...fieldProblems(project, useFieldAnswers()),
    ...arrayProblems(project, useArrayAnswers()),
  ].sort((a, b) => rank(a) - rank(b) || bySeverity(a, b));
}
