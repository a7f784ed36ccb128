import type { ReactElement } from 'react';
import type { ChartView } from '../../core/networks/chart-view.ts';
import type { Reading } from '../../core/networks/smith/reading.ts';
import { abs, arg, type Complex, complex, scale } from '../../core/numerics/complex.ts';
import { toDegrees } from '../../core/numerics/scalar.ts';
import { formatFixed, formatNumber } from '../../core/units/format.ts';
import { formatComplex } from '../../core/units/impedance.ts';
import type { Box } from './smith-labels.ts';
import type { Size } from './use-size.ts';

export interface LegendEntry {
  readonly label: string;
  readonly className: string;
  /** A path to draw in place of a line. */
  readonly swatch?: string;
}

const [INSET, ROW, LETTER] = [8, 14, 6];
const SWATCH = 19;

/** A part that is tiny beside the other shows as zero, not as a long row of decimals. */
function formatParts(value: Complex, digits: number): string {
  const shown = (part: number): number => (Math.abs(part) < abs(value) * 10 ** -(digits + 1) ? 0 : part);
  return formatComplex(complex(shown(value.re), shown(value.im)), digits);
}

export const formatOhms = ({ ohms }: Reading, digits: number): string =>
  ohms ? `${formatParts(ohms, digits)} Ω` : 'open';

export const sentenceOf = (reading: Reading): string =>
  `${formatOhms(reading, 3)}, return loss ${formatFixed(reading.returnLossDb, 1)} dB`;

/** Each tenfold zoom earns a digit. */
const extraDigits = (magnification: number): number => Math.max(0, Math.round(Math.log10(magnification)));

function referenceText({ referenceOhm: [re, im] }: ChartView): string {
  return `Ref ${im === 0 ? formatNumber(re) : formatComplex(complex(re, im), 4)} Ω`;
}

/** The room that the corners keep, whatever they show at the moment: top left, top right, bottom left, bottom right. */
export function cornerBoxes(
  { width, height }: Size,
  view: ChartView,
  magnification: number,
  legend: { readonly rows: number; readonly letters: number },
): Box[] {
  const extra = 2 * extraDigits(magnification);
  const corner = (right: number, down: number, wide: number, rows: number): Box => {
    const size = { width: wide + INSET, height: rows && rows * ROW + INSET };
    return { ...size, cx: (right * (width - size.width)) / 2, cy: (down * (height - size.height)) / 2 };
  };
  return [
    corner(-1, -1, (17 + extra) * LETTER, 3),
    corner(1, -1, (16 + extra) * LETTER, 3),
    corner(-1, 1, SWATCH + legend.letters * LETTER, legend.rows),
    corner(1, 1, Math.max(12, referenceText(view).length) * LETTER, 3),
  ];
}

interface SmithCornersProps {
  readonly size: Size;
  readonly view: ChartView;
  readonly magnification: number;
  readonly label?: string;
  readonly reading?: Reading;
  readonly legend: readonly LegendEntry[];
  /** Laid under the text, when the chart may run beneath it. */
  readonly plates: readonly Box[];
}

/** The read-out, the legend and the chart's own settings, in the corners of the panel. */
export function SmithCorners({
  size,
  view,
  magnification,
  label,
  reading,
  legend,
  plates,
}: SmithCornersProps): ReactElement {
  const { width, height } = size;
  const extra = extraDigits(magnification);
  const figure = (value: number | undefined): string =>
    value === undefined ? '–' : formatNumber(value, 3 + extra);
  const fromTop = (row: number): number => 16 + row * ROW;
  const fromBottom = (row: number): number => height - INSET - row * ROW;
  const right = width - INSET;
  return (
    <g className="smith-corners">
      {plates.map(({ cx, cy, ...plate }) => (
        <rect
          key={`${cx} ${cy}`}
          x={cx + (width - plate.width) / 2 - 4}
          y={cy + (height - plate.height) / 2 - 2}
          width={plate.width + 8}
          height={plate.height + 4}
          rx={4}
        />
      ))}
      {reading && (
        <g data-testid="smith-reading">
          <text className="tick" x={INSET} y={fromTop(0)}>
            {label}
          </text>
          <text className="reading" x={INSET} y={fromTop(1)}>
            {formatOhms(reading, 3 + extra)}
          </text>
          <text className="tick" x={INSET} y={fromTop(2)}>
            {reading.siemens ? `${formatParts(scale(reading.siemens, 1e3), 3 + extra)} mS` : 'short'}
          </text>
          <text className="tick end" x={right} y={fromTop(0)}>
            Γ {formatFixed(abs(reading.reflection), 3 + extra)} ∠
            {formatFixed(toDegrees(arg(reading.reflection)), 1 + extra)}°
          </text>
          <text className="reading end" x={right} y={fromTop(1)}>
            RL {formatFixed(reading.returnLossDb, 1 + extra)} dB
          </text>
          <text className="tick end" x={right} y={fromTop(2)}>
            VSWR {figure(reading.vswr)}
          </text>
          <text className="tick end" x={right} y={fromBottom(2)}>
            Q {figure(reading.q)}
          </text>
        </g>
      )}
      <text className="tick end" x={right} y={fromBottom(1)}>
        {magnification !== 1 && `×${formatNumber(magnification, 2)} · `}
        {view.grid !== 'admittance' && 'Ω '}
        {view.grid !== 'impedance' && <tspan className="admittance">mS </tspan>}
        grid
      </text>
      <text className="tick end" x={right} y={fromBottom(0)}>
        {referenceText(view)}
      </text>
      {legend.map((entry, index) => (
        <g key={entry.label} transform={`translate(${INSET} ${fromBottom(legend.length - 1 - index)})`}>
          <path className={entry.className} d={entry.swatch ?? 'M0 -3.5h14'} />
          <text className="tick" x={SWATCH}>
            {entry.label}
          </text>
        </g>
      ))}
    </g>
  );
}
