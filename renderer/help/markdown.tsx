import type { MarkedToken, Token, Tokens } from 'marked';
import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { anchorOf, findImage, findPage, type Page } from './pages.ts';

interface Reader {
  readonly page: Page;
  follow(address: string): void;
}

/** A page never changes, so its parts need no keys. */
const all = (tag: string | typeof Fragment, children: readonly ReactNode[], props = {}): ReactElement =>
  createElement(tag, props, ...children);

function link({ href }: Tokens.Link, text: ReactNode, { page, follow }: Reader): ReactNode {
  const address = href.startsWith('#') ? page.file + href : href;
  // The window cannot leave itself, so any other address is shown for copying.
  if (!findPage(address.split('#')[0])) return all(Fragment, [text, ` (${href})`]);
  return (
    <a
      href={`#${address}`}
      onClick={(event) => {
        event.preventDefault();
        follow(address);
      }}
    >
      {text}
    </a>
  );
}

/** One that the bundle does not hold is shown as its description, since nothing is fetched. */
function image({ href, text }: Tokens.Image): ReactNode {
  const source = findImage(href);
  return source ? <img src={source} alt={text} /> : text;
}

function table({ header, rows }: Tokens.Table, reader: Reader): ReactNode {
  const row = (cells: readonly Tokens.TableCell[]): ReactNode =>
    all(
      'tr',
      cells.map((cell) =>
        all(cell.header && cell.text ? 'th' : 'td', [nodesOf(cell.tokens, reader)], {
          'data-align': cell.align,
        }),
      ),
    );
  return (
    <table>
      <thead>{row(header)}</thead>
      {all('tbody', rows.map(row))}
    </table>
  );
}

function nodeOf(token: MarkedToken, reader: Reader): ReactNode {
  const inner = 'tokens' in token && token.tokens ? nodesOf(token.tokens, reader) : undefined;
  switch (token.type) {
    case 'heading':
      return all(`h${Math.min(token.depth + 1, 6)}`, [inner], { 'data-anchor': anchorOf(token.text) });
    case 'paragraph':
      return <p>{inner}</p>;
    case 'strong':
    case 'em':
    case 'del':
    case 'blockquote':
      return all(token.type, [inner]);
    case 'list':
      return all(token.ordered ? 'ol' : 'ul', [nodesOf(token.items, reader)], {
        start: token.start || undefined,
      });
    case 'list_item':
      return <li>{inner}</li>;
    case 'code':
      return <pre>{token.text}</pre>;
    case 'codespan':
      return <code>{token.text}</code>;
    case 'br':
    case 'hr':
      return all(token.type, []);
    case 'link':
      return link(token, inner, reader);
    case 'image':
      return image(token);
    case 'table':
      return table(token, reader);
    default:
      // HTML in a page is shown as the text that it is.
      return inner ?? ('text' in token ? token.text : null);
  }
}

/** With no extension of the parser, every token is one of its own. */
const nodesOf = (tokens: readonly Token[], reader: Reader): ReactElement =>
  all(
    Fragment,
    tokens.map((token) => nodeOf(token as MarkedToken, reader)),
  );

/** A page as React elements: no text of it is ever read as HTML. */
export const Markdown = (reader: Reader): ReactElement => nodesOf(reader.page.tokens, reader);
