import type { ReactElement } from 'react';
import {
  DEFAULT_REQUIREMENT,
  limitFields,
  limitKeys,
  type Requirement,
} from '../../core/generators/shifters/requirement.ts';
import {
  ASPECT_HEADINGS,
  aspects,
  aspectTexts,
  POWER_NOTE,
  type ShifterRow,
  shifterKinds,
  shifterOrder,
} from '../../core/project/shifter-comparison.ts';
import { Section } from '../fields/field-row.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { RangeFields } from '../fields/range-fields.tsx';
import { EditorFrame } from '../shell/editor-frame.tsx';
import { JobOr } from '../shell/job-or.tsx';
import { GALLERY_JOB, runGenerate } from '../state/generating.ts';
import { useLengths } from '../state/lengths.ts';
import { attempt } from '../state/notices.ts';
import { edit } from '../state/workspace.ts';
import type { GalleryPageProps } from './kind-gallery.tsx';
import { useInTurn } from './use-in-turn.ts';

const judged = new Map<string, ShifterRow>();
/** All but the kind's name. */
const COLUMNS = aspects.length + 1;

function Cells({ row }: { row: ShifterRow | undefined }): ReactElement {
  const { restate } = useLengths();
  if (!row || 'fault' in row)
    return (
      <td colSpan={COLUMNS} className="words">
        {row ? `Cannot be built: ${restate(row.fault)}.` : 'Generating…'}
      </td>
    );
  const texts = aspectTexts(row);
  return (
    <>
      {aspects.map((aspect) => (
        <td key={aspect} className={row.meets[aspect] ? undefined : 'missed'}>
          {restate(texts[aspect])}
          {!row.meets[aspect] && (
            <span role="img" aria-label="missed">
              {' '}
              ✗
            </span>
          )}
        </td>
      ))}
      <td className="words">{restate(row.control)}</td>
    </>
  );
}

interface KindRowsProps {
  readonly label: string;
  readonly row: ShifterRow | undefined;
  onTake(): unknown;
}

function KindRows({ label, row, onTake }: KindRowsProps): ReactElement {
  const { restate } = useLengths();
  const built = row && !('fault' in row) ? row : undefined;
  return (
    <tbody aria-busy={!row}>
      <tr>
        <th scope="row">
          <button
            type="button"
            disabled={!built}
            title={built && 'Generate this design'}
            onClick={() => attempt(onTake)}
          >
            {label}
          </button>
          {built?.meetsAll && (
            <span className="met" role="img" aria-label="meets the requirement">
              {' '}
              ✓
            </span>
          )}
        </th>
        <Cells row={row} />
      </tr>
      {built && built.faults.length > 0 && (
        <tr>
          <td />
          <td colSpan={COLUMNS} className="words remarks missed">
            {restate(built.faults.join(' '))}
          </td>
        </tr>
      )}
    </tbody>
  );
}

/** Every kind of phase shifter, generated for the project's requirement. */
export function ShifterComparison({
  project,
  substrateId,
  heading,
  substrateField,
}: GalleryPageProps): ReactElement {
  const requirement = project.shifterRequirement ?? DEFAULT_REQUIREMENT;
  const rows = useInTurn(
    judged,
    project,
    shifterKinds.map(({ kind }) => ({ kind, substrateId, requirement })),
    async (work, bare, { kind }) => await work.shifterRow(bare, kind, substrateId, requirement),
  );
  const set = (label: string, change: Partial<Requirement>): void =>
    edit(`Set ${label}`, (saved) => ({ ...saved, shifterRequirement: { ...requirement, ...change } }));
  const inspector = (
    <>
      <Section title="For">
        <RangeFields name="Band" range={requirement.band} onChange={(band) => set('band', { band })} />
        {substrateField}
      </Section>
      <Section title="Requirement">
        {limitKeys.map((key) => (
          <NumberField
            key={key}
            {...limitFields[key]}
            value={requirement[key]}
            onChange={(value) => set(limitFields[key].label.toLowerCase(), { [key]: value })}
          />
        ))}
        <p className="prose">Each figure is the worst over the band. Click a row to generate that design.</p>
        <p className="prose">{POWER_NOTE}</p>
      </Section>
    </>
  );
  return (
    <EditorFrame
      layout="sheet"
      heading={
        <>
          {heading}
          <JobOr designId={GALLERY_JOB}>{null}</JobOr>
        </>
      }
      inspector={inspector}
    >
      <table className="shifter-comparison" aria-label="Phase shifters">
        <thead>
          <tr>
            {['Kind', ...ASPECT_HEADINGS, 'Control'].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        {shifterKinds.map(({ kind, label }, index) => (
          <KindRows
            key={kind}
            label={label}
            row={rows[index]}
            onTake={() => runGenerate(project, shifterOrder(kind, substrateId, requirement), true)}
          />
        ))}
      </table>
      <section className="shifter-assumptions" aria-label="Assumed">
        <h3>What the figures assume</h3>
        {rows.map(
          (row, index) =>
            row &&
            'warnings' in row &&
            row.warnings.length > 0 && (
              <p key={shifterKinds[index].kind} className="prose">
                <b>{shifterKinds[index].label}.</b> {row.warnings.join(' ')}
              </p>
            ),
        )}
      </section>
    </EditorFrame>
  );
}
