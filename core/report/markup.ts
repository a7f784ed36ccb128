import { oneLine } from '../fabrication/file-text.ts';
import type { DisplayUnit } from '../units/dimensions.ts';
import { restateLengths } from '../units/lengths.ts';

/** HTML that is ready to be written. Any other text is escaped on its way in. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** A number is a place in a drawing, and is written to two decimals. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

function written(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  if (typeof content === 'string')
    return oneLine(content).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return content ? content.map(written).join('') : '';
}

/** The template is markup, and all that is put into it is text, unless it came from here. */
export const html = (template: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(template.map((part, at) => part.replace(/\n\s*/g, '\n') + written(contents[at])).join(''));

/** With the lengths of its text in `unit`. Its tags, and so the geometry of its drawings, stay as they are. */
export function withLengthsIn(content: Content, unit: DisplayUnit, names: readonly string[]): Markup {
  const escaped = names.map(written);
  return new Markup(written(content).replace(/>[^<]+/g, (text) => restateLengths(text, unit, escaped)));
}
