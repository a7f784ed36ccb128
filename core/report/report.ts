import { APPLICATION } from '../fabrication/file-text.ts';
import { InputError, orFault } from '../problems/input-error.ts';
import { itemOf } from '../project/edits.ts';
import { namesIn } from '../project/names.ts';
import type { Project } from '../project/project.ts';
import { groundsOf } from '../project/uses.ts';
import type { DisplayUnit } from '../units/dimensions.ts';
import { type LengthUnitName, lengthUnits, restateLengths } from '../units/lengths.ts';
import { VERSION } from '../version.ts';
import { arraySubject } from './array-chapter.ts';
import { radioSubject } from './chain-chapter.ts';
import {
  type Chapter,
  chapterSection,
  chapterStanding,
  type Standing,
  type Subject,
  section,
} from './chapter.ts';
import { designSubject } from './design-chapter.ts';
import { html, Markup, withLengthsIn } from './markup.ts';
import { sourceBlocks } from './sources.ts';
import boardStyle from './styles/board.css?raw';
import chartsStyle from './styles/charts.css?raw';
import pageStyle from './styles/page.css?raw';
import tablesStyle from './styles/tables.css?raw';
import { missesOf, summaryOf, type Tally, tallyOf } from './summary.ts';
import type { Topic } from './topics.ts';

/** It is plain data. */
export interface DesignReport extends Tally {
  readonly title: string;
  /** One whole document, with no script and nothing to fetch. */
  readonly html: string;
  readonly items: readonly { readonly name: string; readonly kind: string; readonly standing: Standing }[];
  /** Each missed spec and broken rule, and the reason for each item that cannot be worked out. */
  readonly misses: readonly string[];
}

/** With more than these, each starts a page. */
const FEW_CHAPTERS = 3;

const topicCollections = ['designs', 'arrays', 'chains'] as const;

function subjectOf(project: Project, { collection, id }: Topic, unit: DisplayUnit): Subject {
  if (collection === 'designs') return designSubject(project, itemOf(project, collection, id), unit);
  if (collection === 'arrays') return arraySubject(project, itemOf(project, collection, id));
  return radioSubject(project, itemOf(project, collection, id));
}

export interface ReportRequest {
  /** Absent, it is of the whole project. */
  readonly topic?: Topic;
  readonly lengths?: LengthUnitName;
}

/**
 * @param onProgress is told the share of the items that are done
 * @throws InputError where the project has nothing to report
 */
export function designReport(
  project: Project,
  { topic, lengths = 'mm' }: ReportRequest = {},
  onProgress?: (share: number) => void,
): DesignReport {
  const [unit, names] = [lengthUnits[lengths], namesIn(project)];
  const topics = topic
    ? [topic]
    : topicCollections.flatMap((collection) => project[collection].map(({ id }) => ({ collection, id })));
  if (topics.length === 0) throw new InputError('The project has no design, array or chain to report yet.');
  const chapters = topics.map((each, index): Chapter => {
    const { work, ...subject } = subjectOf(project, each, unit);
    const account = orFault(work);
    onProgress?.((index + 1) / topics.length);
    return { ...subject, account };
  });
  const title = topic ? chapters[0].name : project.name;
  const sections = chapters.map((chapter, index) => chapterSection(chapter, index + 1));
  // Sources are quoted, so they keep their own units.
  const sources = sourceBlocks(topic ? groundsOf(project, topic) : project);
  const document = html`<!doctype html>
    <html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}: design report</title><style>${new Markup(pageStyle + tablesStyle + chartsStyle + boardStyle)}</style></head>
    <body><main class="${chapters.length > FEW_CHAPTERS && 'long'}"><header class="cover"><p>Design report</p><h1>${title}</h1>
    <p>${topic && html`From the project ${project.name}. `}Simulated by ${APPLICATION} ${VERSION}.</p></header>
    ${withLengthsIn([summaryOf(chapters), sections], unit, names)}
    ${section(chapters.length + 1, 'Sources and assumptions', 'What the figures rest on', undefined, sources)}
    </main></body></html>\n`;
  return {
    title,
    html: document.text,
    items: chapters.map((chapter) => ({
      name: chapter.name,
      kind: chapter.kind,
      standing: chapterStanding(chapter),
    })),
    misses: missesOf(chapters).map((miss) => restateLengths(miss, unit, names)),
    ...tallyOf(chapters),
  };
}
