import { range } from 'd3';
import type { ReactElement, ReactNode } from 'react';
import { vectorAt } from '../../core/antennas/vectors.ts';
import { abs, arg, type Complex, complex } from '../../core/numerics/complex.ts';
import { amplitudeDb, toDegrees } from '../../core/numerics/scalar.ts';
import type { ArrayView } from '../../core/project/array-view.ts';
import type { Table } from '../../core/text/csv.ts';
import type { DisplayUnit } from '../../core/units/dimensions.ts';
import { formatFixed } from '../../core/units/format.ts';
import { decimalsIn } from '../../core/units/lengths.ts';
import { csvExport, Panel } from '../charts/panel.tsx';
import { useLengths } from '../state/lengths.ts';

interface WeightsProps {
  readonly name: string;
  readonly view: ArrayView;
  readonly selected: number | undefined;
  readonly tools: ReactNode;
  onSelect(index: number): void;
}

/** The export has them all. */
const LISTED = 64;

const valueAt = (parts: Float64Array, index: number): Complex =>
  complex(parts[2 * index], parts[2 * index + 1]);

function columnsOf({ positions, weights, activeReflections }: ArrayView, unit: DisplayUnit) {
  const axes = positions.some((value, at) => at % 3 === 2 && value !== 0) ? ['x', 'y', 'z'] : ['x', 'y'];
  const column = (title: string, decimals: number, at: (index: number) => number) => ({
    title,
    decimals,
    at,
  });
  return [
    ...axes.map((name, axis) =>
      column(
        `${name} (${unit.symbol})`,
        decimalsIn(unit, 1),
        (index) => vectorAt(positions, index)[axis] / unit.size,
      ),
    ),
    column('Amplitude', 4, (index) => abs(valueAt(weights, index))),
    column('Phase (°)', 1, (index) => toDegrees(arg(valueAt(weights, index)))),
    ...(activeReflections
      ? [column('Match (dB)', 1, (index) => amplitudeDb(abs(valueAt(activeReflections, index))))]
      : []),
  ];
}

export function WeightsPanel({ name, view, selected, tools, onSelect }: WeightsProps): ReactElement {
  const { unit } = useLengths();
  const count = view.weights.length / 2;
  const columns = columnsOf(view, unit);
  const first = LISTED * Math.floor((selected ?? 0) / LISTED);
  const table = (): Table => [
    ['No.', ...columns.map(({ title }) => title)],
    ...range(count).map((index) => [
      index + 1,
      ...columns.map(({ at }) => (Number.isFinite(at(index)) ? at(index) : '')),
    ]),
  ];
  return (
    <Panel title="Weights" area="detail" tools={tools} exports={[csvExport(`${name} weights`, table)]}>
      <table className="numbers">
        <thead>
          <tr>
            <th>No.</th>
            {columns.map(({ title }) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {range(first, Math.min(count, first + LISTED)).map((index) => (
            <tr key={index} aria-current={index === selected}>
              <td>
                <button
                  type="button"
                  className="link"
                  aria-label={`Select element ${index + 1}`}
                  onClick={() => onSelect(index)}
                >
                  {index + 1}
                </button>
              </td>
              {columns.map(({ title, decimals, at }) => (
                <td key={title}>{Number.isFinite(at(index)) ? formatFixed(at(index), decimals) : '–'}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {count > LISTED && <p className="prose array-note">{count} in all. The CSV file has every one.</p>}
    </Panel>
  );
}
