import { lexer, type Token, type Tokens } from 'marked';

interface Section {
  readonly title: string;
  readonly anchor: string;
  readonly text: string;
}

export interface Page {
  /** As links name it: `lines.md`. */
  readonly file: string;
  readonly title: string;
  readonly tokens: readonly Token[];
  /** The first is the page's opening, under its title. */
  readonly sections: readonly Section[];
}

export const FIRST_PAGE = 'window.md';

/** The anchor that GitHub gives a heading, so that one link serves both there and here. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

function pageOf(path: string, text: string): Page {
  const file = path.slice(path.lastIndexOf('/') + 1);
  const tokens = lexer(text);
  const headings = tokens.filter((token): token is Tokens.Heading => token.type === 'heading');
  const starts = headings.map((heading) => tokens.indexOf(heading));
  const sections = headings.map((heading, index) => ({
    title: heading.text.replaceAll('`', ''),
    anchor: anchorOf(heading.text),
    text: tokens
      .slice(starts[index], starts[index + 1])
      .map(({ raw }) => raw)
      .join(''),
  }));
  return { file, title: sections.at(0)?.title ?? file, tokens, sections };
}

const sortKey = ({ file, title }: Page): string =>
  [FIRST_PAGE, 'tutorial.md'].includes(file) ? '' : title.replace(/^(The|An?) /, '');

const texts = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });

export const pages: readonly Page[] = Object.entries(texts)
  .map(([path, text]) => pageOf(path, text))
  .sort((a, b) => sortKey(a).localeCompare(sortKey(b), 'en'));

export const findPage = (file: string): Page | undefined => pages.find((page) => page.file === file);

const images = import.meta.glob<string>('../../docs/images/*.{png,svg}', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** Where the bundle holds an image that a page names, as `images/window.png`. */
export const findImage = (path: string): string | undefined => images[`../../docs/${path}`];
