import type { ReactElement } from 'react';

/** Where the keys have put a chart's read-out, in pixels. */
export function Crosshair({ cx, cy }: { cx: number; cy: number }): ReactElement {
  return <path className="crosshair" d={`M${cx - 11} ${cy}h8m6 0h8m-11 -11v8m0 6v8`} />;
}
