import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

interface InvitationProps {
  readonly icon: LucideIcon;
  readonly title: string;
  /** What to do next. */
  readonly text: string;
  readonly children?: ReactNode;
}

/** Fills an editor that has nothing to show yet. */
export function Invitation({ icon: Icon, title, text, children }: InvitationProps): ReactElement {
  return (
    <div className="empty invitation">
      <Icon size={26} strokeWidth={1.5} aria-hidden="true" />
      <b>{title}</b>
      <p>{text}</p>
      {children}
    </div>
  );
}
