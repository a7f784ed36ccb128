import type { ReactElement, ReactNode } from 'react';
import { useWorkspace } from '../state/workspace.ts';
import { Held } from './held.tsx';

/** What a drag does not change, and so need not be drawn again until it ends. */
export function StillInDrag({ children }: { children: ReactNode }): ReactElement {
  return <Held isHeld={useWorkspace(({ draft }) => draft !== undefined)}>{children}</Held>;
}
