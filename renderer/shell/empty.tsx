import type { ReactElement } from 'react';
import { useLengths } from '../state/lengths.ts';

/** Why a panel or an editor has nothing to show, with its lengths in the user's unit. */
export function Empty({ reason }: { reason: string }): ReactElement {
  return <p className="empty">{useLengths().restate(reason)}</p>;
}
