import type { ReactElement } from 'react';

/** A read-out for a screen reader. Give it text only while the keys move the cursor, or the pointer would make it chatter. */
export function Spoken({ text }: { text: string | undefined }): ReactElement {
  return (
    <p className="spoken" aria-live="polite" aria-atomic="true">
      {text}
    </p>
  );
}
