import { Maximize2, Minimize2 } from 'lucide-react';
import type { ReactElement } from 'react';

interface EnlargerProps {
  readonly title: string;
  readonly isEnlarged: boolean;
  onChange(isEnlarged: boolean): void;
}

/** A pane's title, which enlarges it when clicked. */
export function Enlarger({ title, isEnlarged, onChange }: EnlargerProps): ReactElement {
  const [verb, Icon] = isEnlarged ? (['Shrink', Minimize2] as const) : (['Enlarge', Maximize2] as const);
  return (
    <h2>
      <button
        type="button"
        className="enlarger"
        aria-label={`${verb} ${title}`}
        title={verb}
        onClick={() => onChange(!isEnlarged)}
      >
        {title}
        <Icon size={10} aria-hidden="true" />
      </button>
    </h2>
  );
}
