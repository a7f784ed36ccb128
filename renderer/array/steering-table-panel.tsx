import { Play } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { ArraySpec } from '../../core/antennas/array-spec.ts';
import { tidied } from '../../core/antennas/edit-array.ts';
import { cHeader } from '../../core/antennas/steering-table/c-header.ts';
import {
  cellsOf,
  choiceTitles,
  FIGURES,
  isOffBeam,
  legendOf,
  type SteeringRow,
  type SteeringTable,
  sheetOf,
} from '../../core/antennas/steering-table/rows.ts';
import { formatNumber, formatQuantity } from '../../core/units/format.ts';
import { csvExport, Panel } from '../charts/panel.tsx';
import { Button } from '../fields/buttons.tsx';
import { OptionsButton } from '../fields/options-button.tsx';
import { changeArray } from '../state/array-edits.ts';
import { exportFile } from '../state/exports.ts';
import { useJob } from '../state/jobs.ts';
import { attempt } from '../state/notices.ts';
import { computeTable, useSteeringTable } from '../state/steering-tables.ts';
import { SteeringRequestFields } from './steering-request-fields.tsx';

/** The exports have them all. */
const LISTED = 400;

function isShown({ excitation, frequencyHz, shownHz = frequencyHz }: ArraySpec, row: SteeringRow): boolean {
  if (excitation.kind !== 'design' || excitation.input !== row.input || shownHz !== row.frequencyHz)
    return false;
  return Object.entries(row.settings).every(([name, setting]) => excitation.settings?.[name] === setting);
}

function showRow(array: ArraySpec, { frequencyHz, angleDeg, input, codes, settings }: SteeringRow): void {
  if (array.excitation.kind !== 'design') return;
  changeArray(`Steer to ${formatNumber(angleDeg)}°`, array, {
    excitation: tidied({ ...array.excitation, input, settings: codes.length > 0 ? settings : undefined }),
    shownHz: frequencyHz === array.frequencyHz ? undefined : frequencyHz,
  });
}

interface RowsProps {
  readonly array: ArraySpec;
  readonly table: SteeringTable;
  readonly channel: number;
  readonly isStale: boolean;
}

function Rows({ array, table, channel, isStale }: RowsProps): ReactElement {
  const { anglesDeg, columns, rows, warnings } = table;
  const choices = choiceTitles(table);
  const legends = [
    ...Array(choices.length - columns.length).fill('The port to drive'),
    ...columns.map(legendOf),
  ];
  const first = channel * anglesDeg.length;
  return (
    <div className={isStale ? 'steering-rows stale' : 'steering-rows'}>
      {warnings.map((warning) => (
        <p key={warning} className="prose warning array-note">
          {warning}
        </p>
      ))}
      <table className="numbers">
        <thead>
          <tr>
            <th>
              Angle<small>°</small>
            </th>
            {choices.map((title, index) => (
              <th key={legends[index] + title} title={legends[index]}>
                {title}
                <small>&nbsp;</small>
              </th>
            ))}
            {FIGURES.map(({ label, short, unit }) => (
              <th key={label} title={label}>
                {short}
                <small>{unit}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(first, first + Math.min(anglesDeg.length, LISTED)).map((row) => {
            const [angle, ...cells] = cellsOf(table, row);
            return (
              <tr
                key={angle}
                aria-current={!isStale && isShown(array, row)}
                onClick={isStale ? undefined : () => attempt(() => showRow(array, row))}
              >
                <td>
                  <button
                    type="button"
                    className="link"
                    aria-label={`Show the beam for ${angle}°`}
                    disabled={isStale}
                  >
                    {angle}
                  </button>
                </td>
                {[...cells.entries()].map(([column, cell]) => (
                  <td
                    key={column}
                    className={
                      column < choices.length
                        ? 'code'
                        : column === choices.length && isOffBeam(row)
                          ? 'warning'
                          : undefined
                    }
                  >
                    {cell}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {anglesDeg.length > LISTED && (
        <p className="prose array-note">{anglesDeg.length} in all. The exports have every one.</p>
      )}
    </div>
  );
}

/** The editor's heading shows the progress of its job. */
export function SteeringTablePanel({ array, tools }: { array: ArraySpec; tools: ReactNode }): ReactElement {
  const { table, fault, isStale } = useSteeringTable(array);
  const isBusy = useJob(({ job }) => job?.designId === array.id);
  const [chosen, choose] = useState(0);
  const channel = chosen < (table?.channelsHz.length ?? 0) ? chosen : 0;
  const name = `${array.name} steering`;
  const exports =
    table && !isStale
      ? [
          csvExport(name, () => sheetOf(table)),
          {
            label: 'C header',
            run: () => exportFile(`${name.replaceAll(' ', '_')}.h`, cHeader({ ...table, name: array.name })),
          },
        ]
      : undefined;
  return (
    <Panel title="Steering" area="detail" tools={tools} exports={exports}>
      <div className="steering-table">
        <div className="steering-bar">
          {table && (
            <select
              aria-label="Channel"
              value={channel}
              onChange={({ target }) => choose(Number(target.value))}
            >
              {[...table.channelsHz.entries()].map(([index, hertz]) => (
                <option key={index} value={index}>
                  {formatQuantity(hertz, 'frequency', 9)}
                </option>
              ))}
            </select>
          )}
          <span className={isStale ? 'warning' : 'dim'}>
            {table && (isStale ? 'Out of date' : 'A row shows its beam')}
          </span>
          <OptionsButton label="Angles, channels and DACs">
            <SteeringRequestFields array={array} />
          </OptionsButton>
          <Button
            label="Compute"
            icon={Play}
            look={isStale ? 'primary' : 'plain'}
            disabled={isBusy}
            onClick={() => computeTable(array)}
          />
        </div>
        {table ? (
          <Rows array={array} table={table} channel={channel} isStale={isStale} />
        ) : (
          <p className={fault ? 'empty warning' : 'empty'}>
            {fault
              ? `No table: ${fault}.`
              : 'Compute finds the DAC codes, states or input that steer the beam to each angle on each channel.'}
          </p>
        )}
      </div>
    </Panel>
  );
}
