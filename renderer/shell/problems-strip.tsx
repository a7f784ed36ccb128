import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Severity } from '../../core/problems/finding.ts';
import { Enlarger } from '../fields/enlarger.tsx';
import { useLengths } from '../state/lengths.ts';
import { useProblems } from '../state/problems.ts';
import { pointOut, useWorkspace } from '../state/workspace.ts';

const MOST_LISTED = 200;

const ICONS: Record<Severity, LucideIcon> = { error: CircleAlert, warning: TriangleAlert, note: Info };

export function ProblemsStrip(): ReactElement {
  const { restate } = useLengths();
  const problems = useProblems();
  const [isEnlarged, setEnlarged] = useState(false);
  const list = useRef<HTMLUListElement>(null);
  const shown = useWorkspace(({ view }) => view);
  useEffect(() => void list.current?.scrollTo(0, 0), [shown]);
  const countOf = (severity: Severity): number =>
    problems.filter((problem) => problem.severity === severity).length;
  const counts = (['error', 'warning', 'note'] as const).filter(countOf);
  return (
    <section className={isEnlarged ? 'problems enlarged' : 'problems'} aria-label="Problems">
      <header>
        <Enlarger title="Problems" isEnlarged={isEnlarged} onChange={setEnlarged} />
        {countOf('error') + countOf('warning') === 0 && (
          <p className="met">
            <CircleCheck size={13} aria-hidden="true" /> None
          </p>
        )}
        {counts.map((severity) => (
          <p key={severity} className={severity}>
            {countOf(severity)} {severity}
            {countOf(severity) > 1 && 's'}
          </p>
        ))}
      </header>
      <ul ref={list}>
        {problems.slice(0, MOST_LISTED).map((problem) => {
          const { severity, message, owner, at, subject, view } = problem;
          const Icon = ICONS[severity];
          return (
            <li key={`${subject} ${owner} ${message} ${at?.x} ${at?.y}`}>
              <button
                type="button"
                data-severity={severity}
                title={restate(message)}
                onClick={() => pointOut(problem, view)}
              >
                <Icon size={13} className={severity} aria-label={severity} />
                <span>{restate(message)}</span>
                <small>{[subject, owner].filter(Boolean).join(' · ')}</small>
              </button>
            </li>
          );
        })}
        {problems.length > MOST_LISTED && <li className="dim">and {problems.length - MOST_LISTED} more</li>}
      </ul>
    </section>
  );
}
