import { type ReactElement, useState } from 'react';
import { contourPath } from '../../core/artwork/svg-paths.ts';
import type { MatchDesign } from '../../core/matching/match-design.ts';
import { withCircuitOf } from '../../core/matching/match-design.ts';
import type { Candidate } from '../../core/matching/synthesis/ranking.ts';
import { parameterName } from '../../core/networks/parameter-name.ts';
import { formatFixed } from '../../core/units/format.ts';
import { Panel } from '../charts/panel.tsx';
import { Segments } from '../fields/buttons.tsx';
import type { Gallery } from '../state/design-jobs.ts';
import { useLengths } from '../state/lengths.ts';
import { attempt } from '../state/notices.ts';
import { editItem } from '../state/workspace.ts';

const ORDERS = { overall: 'Overall', margin: 'Margin', size: 'Size', sensitivity: 'Sensitivity' };

/** Lower comes first. */
const RANKS: Record<keyof typeof ORDERS, (candidate: Candidate) => number> = {
  overall: ({ cost }) => cost,
  margin: ({ marginDb }) => -marginDb,
  size: ({ sizeM }) => sizeM[0] * sizeM[1],
  sensitivity: ({ sensitivity }) => sensitivity,
};

function Card({
  candidate,
  design,
  widestM,
}: {
  candidate: Candidate;
  design: MatchDesign;
  widestM: number;
}): ReactElement {
  const { sides } = useLengths();
  const { families, artwork, sizeM, marginDb, sensitivity, figures, meetsSpec, ruleErrors } = candidate;
  const [width, height] = sizeM.map((metres) => metres * 1e3);
  const name = families.join(' / ');
  const rows = [
    ['Size', sides(sizeM[0], sizeM[1], 0)],
    ['Sensitivity', formatFixed(sensitivity, 3)],
    ...(figures.gainDb ? [['Gain', `${formatFixed(figures.gainDb.min, 1)} dB`]] : []),
    ...(figures.noise ? [['Noise', `${formatFixed(figures.noise.maxDb, 2)} dB`]] : []),
  ];
  return (
    <button
      type="button"
      className="candidate"
      aria-label={`Use ${name}`}
      aria-pressed={candidate.design.input === design.input}
      onClick={() =>
        attempt(() => editItem(`Use ${name}`, 'designs', withCircuitOf(design, candidate.design)))
      }
    >
      <b title={name}>{name}</b>
      <svg viewBox={`${width / 2 - widestM * 500} ${-height} ${widestM * 1e3} ${height}`} aria-hidden="true">
        <g transform="scale(1 -1)">
          <path className="laminate" d={contourPath([artwork.outline])} />
          <path className="copper" d={contourPath(artwork.top.map(({ polygon }) => polygon))} />
        </g>
      </svg>
      <dl>
        <dt>Margin</dt>
        <dd className={meetsSpec ? 'met' : 'missed'}>
          {formatFixed(marginDb, 1)} dB {meetsSpec ? '✓' : '✗'}
        </dd>
        {rows.flatMap(([label, value]) => [
          <dt key={label}>{label}</dt>,
          <dd key={`${label} value`}>{value}</dd>,
        ])}
      </dl>
      {ruleErrors > 0 && <small className="error">Breaks design rules</small>}
    </button>
  );
}

export function GalleryPanel({ design, gallery }: { design: MatchDesign; gallery: Gallery }): ReactElement {
  const [order, setOrder] = useState<keyof typeof ORDERS>('overall');
  const { candidates, limitsDb } = gallery;
  const limits = limitsDb.flatMap((limitDb, port) =>
    limitDb === undefined
      ? []
      : [`${parameterName(2, port, port)} ${limitDb > 60 ? 'below −60' : formatFixed(-limitDb, 1)} dB`],
  );
  const widestM = Math.max(...candidates.map(({ sizeM }) => sizeM[0]));
  const tools = (
    <>
      <span
        className="dim"
        title="The best that any lossless network can do over the band, for a load that acts as one resonance"
      >
        Bode-Fano limit: {limits.join(', ') || 'does not apply'}
      </span>
      <Segments label="Ranked by" value={order} choices={ORDERS} onChange={setOrder} />
    </>
  );
  return (
    <Panel title="Gallery" area="gallery" tools={tools}>
      <div className="gallery">
        {candidates
          .toSorted((a, b) => Number(b.meetsSpec) - Number(a.meetsSpec) || RANKS[order](a) - RANKS[order](b))
          .map((candidate) => (
            <Card key={candidate.families.join()} candidate={candidate} design={design} widestM={widestM} />
          ))}
      </div>
    </Panel>
  );
}
