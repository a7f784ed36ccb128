import { Download } from 'lucide-react';
import { type ReactElement, type ReactNode, type RefObject, useState } from 'react';
import { csvText, type Table } from '../../core/text/csv.ts';
import { MenuButton, type MenuItem } from '../fields/buttons.tsx';
import { Enlarger } from '../fields/enlarger.tsx';
import { StillInDrag } from '../fields/still-in-drag.tsx';
import { exportFile } from '../state/exports.ts';
import { pngBytes, svgText } from './snapshot.ts';

export function csvExport(name: string, table: () => Table): MenuItem {
  return {
    label: 'CSV',
    run: () => exportFile(`${name}.csv`, csvText(table())),
  };
}

export function pictureExports(name: string, chart: RefObject<SVGSVGElement | null>): MenuItem[] {
  return [
    { label: 'SVG', run: () => chart.current && exportFile(`${name}.svg`, svgText(chart.current)) },
    {
      label: 'PNG',
      run: async () => chart.current && exportFile(`${name}.png`, await pngBytes(chart.current)),
    },
  ];
}

interface PanelProps {
  readonly title: string;
  /** Its place in the editor's grid. */
  readonly area: string;
  readonly tools?: ReactNode;
  readonly exports?: readonly MenuItem[];
  readonly children: ReactNode;
}

export function Panel({ title, area, tools, exports, children }: PanelProps): ReactElement {
  const [isEnlarged, setEnlarged] = useState(false);
  return (
    <section
      className={isEnlarged ? 'panel enlarged' : 'panel'}
      style={{ gridArea: isEnlarged ? '1 / 1 / -1 / -1' : area }}
      aria-label={title}
    >
      <header>
        <StillInDrag>
          <Enlarger title={title} isEnlarged={isEnlarged} onChange={setEnlarged} />
        </StillInDrag>
        <div className="panel-tools">{tools}</div>
        {exports && (
          <StillInDrag>
            <MenuButton label={`Save ${title} as`} items={exports}>
              <Download size={14} aria-hidden="true" />
            </MenuButton>
          </StillInDrag>
        )}
      </header>
      <div className="panel-body">{children}</div>
    </section>
  );
}
